import { endOf, fileOf, type Span, startOf, type TextEdit } from '../../../text/span';
import { CARET_TO_RENAME, editedText } from '../../editing/change';
import { declarationPartOf, removeDeclarations } from '../../editing/declarations';
import { qualifierOf } from '../../editing/headers';
import { Layout } from '../../editing/layout';
import { addMembers } from '../../editing/members';
import { freshName } from '../../editing/new-names';
import { isCompound } from '../../editing/statements';
import type { Node, Statement } from '../../../syntax/tree';
import { descendantsOf, hasConditionals, haveSameSwitches } from '../analysis/movable';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import { type Ending, Exits } from './exits';
import { type Declared, Header, type Parameter } from './header';
import { Hoisting } from './hoisting';
import type { Region } from './region';

/** `A, B: Integer` for each run of neighbours that are declared alike. */
function grouped<T extends Declared>(all: readonly T[], prefixOf: (item: T) => string): string[] {
  const runs: T[][] = [];
  for (const item of all) {
    const run = runs.at(-1);
    if (run && item.type === run[0].type && prefixOf(item) === prefixOf(run[0])) run.push(item);
    else runs.push([item]);
  }
  return runs.map(
    (run) => `${prefixOf(run[0])}${run.map(({ name }) => name).join(', ')}${run[0].type && `: ${run[0].type}`}`,
  );
}

/** Writes the routine that a region becomes, and the call that stands for it. */
export class NewRoutine {
  private readonly layout: Layout;
  private readonly exits: Exits;
  private readonly hoisting: Hoisting;
  private readonly header: Header;
  private readonly name: string;
  private readonly resultType: string | undefined;
  /** The new routine goes before this. */
  private readonly next: Node;
  /** The text that moves, with the comments at its edges. */
  private readonly start: number;
  private readonly end: number;

  constructor(private readonly region: Region) {
    const { facts, selection, span, target, spot } = region;
    const layout = (this.layout = Layout.at(span));
    const nameFor = (word: string): string => freshName(spot, target === 'method' ? 'NewMethod' : `New${word}`);
    this.exits = new Exits(region);
    this.hoisting = new Hoisting(region);
    this.header = new Header(region, this.exits, this.hoisting, nameFor('Function'));
    this.resultType = this.exits.signalType ?? this.header.returned?.type;
    this.name = nameFor(this.resultType ? 'Function' : 'Procedure');
    const [root] = selection.path;
    const outermost = root.kind === 'routine' ? root : declarationPartOf(facts.module, facts.body).next;
    this.next = target === 'nested' ? facts.body.block : outermost;

    const isExact = selection.start === startOf(span);
    const trailing = isExact ? layout.comments(endOf(span), endOf(selection.whole)) : [];
    this.start = isExact ? startOf(selection.whole) : startOf(span);
    this.end = trailing.length > 0 ? endOf(selection.whole) : endOf(span);
    const last = descendantsOf(region.statements[region.statements.length - 1]).at(-1)!;
    const isAlike = [region.statements[0], last].every((node) => haveSameSwitches(node, this.next));
    const hasEdgeDirective =
      layout.hasDirective(this.start, startOf(span)) || layout.hasDirective(endOf(span), this.end);
    if (!isAlike || hasEdgeDirective || hasConditionals(selection.whole)) refuse(reasons.amongDirectives);
    if (fileOf(this.next) !== layout.file) refuse(reasons.noPlace);
  }

  edits(): TextEdit[] {
    const { header, hoisting, layout, region } = this;
    const { facts, selection } = region;
    const bodies = selection.path.filter((node) => node.kind === 'body');
    const declarations = bodies.flatMap((body) => declarationPartOf(facts.module, body).declarations);
    const removals = removeDeclarations(declarations, header.unneeded);
    const isGone = (node: Node): boolean =>
      removals.some(({ span }) => startOf(span) < endOf(node) && endOf(node) <= endOf(span));
    return [...removals, ...hoisting.edits(layout, ({ type }) => isGone(type)), ...this.declaration(), this.call()];
  }

  private readonly cased = (keyword: string): string =>
    this.layout.cased(keyword, startOf(this.region.facts.body.block));

  /** The header from the name on. */
  private get signature(): string {
    const modeOf = ({ passing }: Parameter): string => (passing === 'value' ? '' : `${this.cased(passing)} `);
    const groups = grouped(this.header.parameters, modeOf);
    return `${this.name}${groups.length ? `(${groups.join('; ')})` : ''}${this.resultType ? `: ${this.resultType}` : ''};`;
  }

  private declaration(): TextEdit[] {
    const { layout, next, signature, region } = this;
    const { target, facts, uses } = region;
    const indent = layout.indentAt(startOf(next)) + (target === 'nested' ? layout.step : '');
    const keyword = this.cased(this.resultType ? 'function' : 'procedure');
    const hoisted = this.hoisting.lines(layout, indent);
    const before = (lines: readonly string[]): TextEdit =>
      layout.linesBefore(startOf(next), [...hoisted, ...lines, '']);
    if (target === 'method') {
      const { owner, hasInstance, self } = facts.frame;
      const keywords = hasInstance ? keyword : `${this.cased('class')} ${keyword}`;
      const isStatic = !hasInstance && self?.type.kind !== 'classReference';
      const methods = [`${keywords} ${signature}${isStatic ? ' static;' : ''}`];
      const members = addMembers(owner!, { visibility: 'private', fields: [], methods });
      if (members.length === 0) refuse(reasons.noPlace);
      return [...members, before(this.lines(`${keywords} ${qualifierOf(owner)}${signature}`, indent))];
    }
    const lines = this.lines(`${keyword} ${signature}`, indent);
    const isRecursive = uses.some(({ symbol }) => symbol?.kind === 'routine' && symbol.declaration === next);
    if (!isRecursive || next.kind !== 'routine') return [before(lines)];
    // It calls the routine that calls it, so its body must come second.
    const after = layout.linesAfter(layout.endWithSemicolon(next.body!.current), ['', ...lines]);
    return [before([`${lines[0]} ${this.cased('forward')};`]), after];
  }

  private lines(heading: string, indent: string): string[] {
    const { layout, header, exits, cased } = this;
    const ending = this.ending();
    const inner = indent + layout.step;
    const statements = (all: readonly string[]): string[] => all.map((statement) => `${inner}${statement};`);
    const locals = grouped(header.locals, () => '');
    const subjects = this.region.subjects.map((subject) =>
      editedText(layout.file, startOf(subject), endOf(subject), this.renamingsIn(subject)),
    );
    const opened = [`${inner}${cased('with')} ${subjects.join(', ')} ${cased('do')}`, inner + cased('begin')];
    return [
      indent + heading,
      ...(locals.length > 0 ? [indent + cased('var'), ...statements(locals)] : []),
      indent + cased('begin'),
      ...statements([...exits.prologue(ending), ...header.prologue]),
      ...(subjects.length > 0
        ? [...opened, ...this.moved(inner + layout.step, ending), `${inner}${cased('end')};`]
        : this.moved(inner, ending)),
      ...statements(header.epilogue),
      `${indent}${cased('end')};`,
    ];
  }

  private ending(): Ending {
    const { header, region } = this;
    const { spot, selection, statements } = region;
    // A file that never says `Result` may be built in a mode without it, and a `with` may hide it.
    const isHidden =
      region.subjects.length > 0 || statements.flatMap(descendantsOf).some(({ kind }) => kind === 'with');
    const isNamed = region.uses.some(({ name, symbol }) => name.text.toLowerCase() === 'result' && symbol?.name);
    const saysResult = spot.switches.features.result && /\bresult\s*:=/i.test(selection.file.text);
    const newResult = saysResult && !isHidden && !isNamed ? 'Result' : this.name;
    return { oldResult: header.oldResult, newResult, epilogue: header.epilogue };
  }

  private renamingsIn(node: Span): TextEdit[] {
    return this.header.renamings.filter(({ span }) => startOf(span) >= startOf(node) && endOf(span) <= endOf(node));
  }

  /** The statements as they stand in the new routine. A lone `begin ... end` gives up its two words. */
  private moved(indent: string, ending: Ending): string[] {
    const { layout, region } = this;
    const [only] = region.statements;
    const isWrapped = region.statements.length === 1 && isCompound(only) && only.statements.length > 0;
    const isBare = isWrapped && this.start === startOf(only) && this.end === endOf(only);
    const [start, end] = isBare ? layout.inside(only) : [this.start, this.end];
    const last: Statement = (isBare ? only.statements : region.statements).at(-1)!;
    const semicolon = layout.next(endOf(last));
    const isClosed = semicolon?.text === ';' && semicolon.end <= end;
    const jumps = this.exits.edits(layout, ending);
    const isFree = ({ span }: TextEdit): boolean =>
      !jumps.some((jump) => startOf(jump.span) < endOf(span) && startOf(span) < endOf(jump.span));
    const margin = layout.indentAt(start);
    const edits = [
      ...jumps,
      ...this.renamingsIn(region.span),
      ...layout.shift(start, end, margin, indent).filter(isFree),
      ...(isClosed ? [] : [layout.insert(endOf(last), ';')]),
    ];
    return [indent + editedText(layout.file, start, end, edits)];
  }

  private call(): TextEdit {
    const { layout, header, start, end, region } = this;
    const list = header.parameters.map(({ argument }) => argument).join(', ');
    const call = `${header.returned ? `${header.returned.target} := ` : ''}${CARET_TO_RENAME}${this.name}${list && `(${list})`}`;
    const [only] = region.statements;
    // Where `begin` stood under its `if`, the call is indented as a single statement is.
    const owner = region.ancestors[0];
    const isUnderOwner =
      owner.kind !== 'block' && layout.startsLine(start) && layout.indentAt(start) === layout.indentAt(startOf(owner));
    const step = isUnderOwner && isCompound(only) ? layout.step : '';
    const text = this.exits.callText(call, layout, layout.indentAt(start) + step, this.cased);
    const semicolon = layout.next(endOf(region.span));
    const isClosed = semicolon?.text === ';' && semicolon.end <= end;
    return layout.replace(start, end, `${step}${text}${isClosed ? ';' : ''}`);
  }
}
