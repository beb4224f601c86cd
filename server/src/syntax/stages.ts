import { files } from '../diagnostics/catalogue/files';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { LIMITS } from '../diagnostics/limits';
import { Anchor, anchoredSpan } from '../text/anchor';
import { SourceFile } from '../text/source-file';
import { endOf, startOf } from '../text/span';
import { ItemKeeper, NEEDS_TOKENS, type KeptItem } from './kept-items';
import { RoutineKeeper, type SpareRoutines } from './kept-routines';
import { Token } from './lexer/token';
import { diagnosticsIn, OutermostBody, readBody, sameWords, type Entry } from './outermost-body';
import { followsRoutine } from './parser/bodies';
import { NONE } from './parser/lists';
import { parseHead, parseTail } from './parser/modules';
import { Parser, type BodyRule, type Declared } from './parser/parser';
import { startOfFile } from './preprocessor/directives';
import type { Environment } from './preprocessor/preprocessor';
import { readAlike, TextRegion, type Checkpoint, type Note } from './preprocessor/state';
import { Field } from './preprocessor/token-buffer';
import { RECOVERY } from './recovery/recover';
import type { ModuleHead, ModuleTail, NodeBase } from './tree';

/** What was met in a stage outside its outermost bodies. */
export interface Stage {
  readonly notes: readonly Note[];
  readonly diagnostics: readonly Diagnostic[];
  readonly isEntangled: boolean;
}

export interface HeadStage extends Stage {
  readonly head: ModuleHead;
  readonly items: readonly KeptItem[];
  /** The word `implementation`. */
  readonly keyword: NodeBase | undefined;
  /** Where the tail starts; undefined if nothing more can be read. */
  readonly rest: Checkpoint | undefined;
  readonly demoted: readonly Token[];
  /** The last character that the head depends on; undefined if that is not in the main file. */
  readonly reach: Anchor | undefined;
}

export interface TailStage extends Stage {
  readonly tail: ModuleTail;
  /** The head that it follows. Another may take its place, if that leaves the parser in the same state. */
  follows: HeadStage;
  /** In the order of reading. */
  readonly bodies: readonly OutermostBody[];
}

function stageOf(p: Parser, notes: readonly Note[]): Stage {
  const diagnostics = [...diagnosticsIn(notes), ...p.repairs, ...p.reports];
  return { notes, diagnostics, isEntangled: p.source.isEntangled };
}

function refusedHead(file: SourceFile, environment: Environment): HeadStage {
  const { state, frame } = startOfFile(file, environment.options);
  const settled = { origin: new TextRegion(frame, 0, state.switches, false), start: 0, end: 0 };
  const { head } = readHead(new SourceFile(file.path, ''), environment);
  const diagnostics = [
    { message: files.tooLarge, span: anchoredSpan(file, 0, 0), args: [file.path, LIMITS.fileCharacters] },
  ];
  const nothing = { keyword: undefined, rest: undefined, reach: undefined, demoted: NONE, notes: NONE, items: NONE };
  return { ...nothing, head: { ...head, settled }, diagnostics, isEntangled: true };
}

/** Is given the notes of a stage as it starts; they grow while it is read. */
export type Watcher = (notes: readonly Note[]) => void;

/** The current token, in a span that edits before it leave valid. */
function inRegionOfItsOwn(p: Parser): NodeBase {
  const { frame, region } = p.buffer.runAt(p.pos);
  return {
    origin: new TextRegion(frame, startOf(p.span), region.switches, region.fromMacro),
    start: 0,
    end: p.end - p.start,
  };
}

/** `spare` is given when the head may be edited. Only then is it worth keeping items for the next parse. */
export function readHead(
  file: SourceFile,
  environment: Environment,
  watch?: Watcher,
  spare?: readonly KeptItem[],
): HeadStage {
  if (file.length > LIMITS.fileCharacters) return refusedHead(file, environment);
  const declared: Declared = { moduleName: undefined, uses: NONE, lists: [] };
  const p = new Parser(environment, startOfFile(file, environment.options), declared, RECOVERY, 'heading');
  watch?.(p.source.notes);
  const keeper = (p.itemReader = spare && new ItemKeeper(spare));
  let head: ModuleHead;
  try {
    head = parseHead(p);
  } catch (signal) {
    if (signal !== NEEDS_TOKENS) throw signal;
    return readHead(file, environment, watch, NONE);
  }
  const { buffer, demoted } = p;
  const { state, frame, noteCount } = buffer.runAt(p.pos);
  const hasKeyword = head.moduleKind === 'unit' && p.kind === Token.Implementation;
  const at = new Anchor(frame.file, buffer.field(p.pos, hasKeyword ? Field.End : Field.Start));
  const isInMainFile = buffer.runAt(p.furthest).frame.parent === undefined;
  return {
    ...stageOf(p, p.source.notes.slice(0, noteCount)),
    head,
    items: keeper?.kept ?? NONE,
    keyword: hasKeyword ? inRegionOfItsOwn(p) : undefined,
    rest: p.isFinished ? undefined : { state, frame, at },
    demoted,
    reach: isInMainFile && !p.isFinished ? new Anchor(file, buffer.field(p.furthest, Field.End) - 1) : undefined,
  };
}

/** What had been declared when a body began. It is copied only if an `{$IF}` in the body asks about it. */
export function declaredBefore({ place }: OutermostBody, { follows: { head }, tail }: TailStage): Declared {
  return {
    moduleName: head.name,
    uses: [head, tail].flatMap(({ uses }) => uses?.units ?? NONE),
    lists: [head.declarations],
    before: () => tail.declarations.slice(0, place),
  };
}

function enterBody(p: Parser): Entry {
  const { buffer, furthest, demoted } = p;
  const { state, frame, region } = p.startRegion();
  const isAsWritten = !region.fromMacro && p.damage.every((index) => index < p.pos);
  const isApart = isAsWritten && buffer.runAt(furthest).frame === frame;
  const guard = isApart ? buffer.field(furthest, Field.End) - region.base : Infinity;
  return { state, frame, at: region, demoted, guard, header: p.header };
}

/** Moves the parser past a body that ends at `end`, unless what now follows could change how that body reads. */
function skipBody(p: Parser, { state, frame, at }: Entry, end: number): boolean {
  const { noteCount } = p.buffer.runAt(p.pos);
  const jumpTo = (offset: number): void => {
    p.source.notes.length = noteCount;
    p.skipTo(state, frame, offset);
  };
  jumpTo(end);
  if (followsRoutine(p)) return true;
  jumpTo(at.base);
  return false;
}

/**
 * `spare` finds a body of an earlier parse that starts at an offset and has not been edited since.
 * `routines` is given when the tail may be edited.
 */
export function readTail(
  first: HeadStage,
  environment: Environment,
  spare: (file: SourceFile, offset: number) => OutermostBody | undefined,
  watch: Watcher,
  routines: SpareRoutines | undefined,
): TailStage {
  const { head, keyword, rest, demoted } = first;
  const bodies: OutermostBody[] = [];
  if (!rest) {
    const tail = { keyword, uses: undefined, declarations: NONE, blocks: NONE };
    return { tail, follows: first, bodies, notes: NONE, diagnostics: NONE, isEntangled: true };
  }
  const declared = { moduleName: head.name, uses: head.uses?.units ?? NONE, lists: [head.declarations] };
  const p = new Parser(environment, rest, declared, RECOVERY);
  p.demoted = demoted;
  p.moveTo(0);
  watch(p.source.notes);
  const taken = new Set<Note>();
  const keeper = (p.itemReader = routines && !p.grammar ? new RoutineKeeper(routines, bodies) : undefined);
  p.readOutermost = (rule: BodyRule) => {
    const hasPlainHeader = keeper?.hasPlainHeader(p) ?? false;
    const entry = enterBody(p);
    const mayReuse = p.furthest <= p.pos + 1 && entry.guard < Infinity && p.kind !== Token.Initialization;
    let body = mayReuse ? spare(entry.frame.file, entry.at.base) : undefined;
    const end = body?.reusableEnd;
    p.itemReader = undefined;
    if (end === undefined || !body?.reuseAt(rule, entry) || !skipBody(p, entry, end))
      body = new OutermostBody(rule, entry, readBody(p, rule));
    p.itemReader = keeper;
    body.place = p.declared.lists[1].length;
    body.hasPlainHeader = hasPlainHeader;
    for (const note of body.reading.notes) taken.add(note);
    bodies.push(body);
    if (!p.isFinished) p.startRegion();
    p.resetRecovery();
    return body;
  };
  const tail = parseTail(p, head, keyword);
  const notes = p.source.notes.filter((note) => !taken.has(note));
  return { ...stageOf(p, notes), tail, follows: first, bodies };
}

/** Whether a tail whose text is unchanged, and asks about no declaration, reads the same after a new head. */
export function mayFollow({ follows: old, isEntangled }: TailStage, next: HeadStage): boolean {
  const [from, to] = [old.rest, next.rest];
  if (!from || !to || !old.keyword || !next.keyword || isEntangled || next.isEntangled) return false;
  const isAtSamePlace =
    !from.frame.parent && !to.frame.parent && from.at.base === to.at.base && endOf(old.keyword) === endOf(next.keyword);
  const isInSameState = !from.state.conditionals && !to.state.conditionals && readAlike(from.state, to.state);
  return isAtSamePlace && isInSameState && sameWords(old.demoted, next.demoted);
}
