import type { Argument, Diagnostic, Message, Phrase } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import type { Span } from '../../text/span';
import type { CompileOptions, Dialect, Switches } from '../dialect';
import { Token } from '../lexer/token';
import type { DeclaredSoFar } from '../parsed-module';
import { Preprocessor, type Environment } from '../preprocessor/preprocessor';
import type { Checkpoint } from '../preprocessor/state';
import type { Body, BodySlot, Declaration, NodeBase, UnitName } from '../tree';
import { Cursor } from './cursor';
import type { ListRule, Site } from './lists';
import { type Grammar, grammarOf } from './grammar';

/** Thrown at a syntax error, and caught by the innermost list, which repairs the tokens and reads its item again. */
export const FAULT = Symbol('fault');
/** Thrown past the limit on nesting. */
export const TOO_DEEP = Symbol('too deep');

/** A token, or the name of a construct. */
export type Expectation = Token | Phrase;

/** What has been read so far, for `{$IF}` to ask about. */
export interface Declared {
  moduleName: UnitName | undefined;
  uses: readonly UnitName[];
  readonly lists: (readonly Declaration[])[];
  /** For a body parsed alone: makes the list that belongs after the first. */
  readonly before?: () => readonly Declaration[];
}

function soFarOf(declared: Declared): (switches: Switches) => DeclaredSoFar {
  let before: readonly Declaration[] | undefined;
  return (switches) => {
    const { moduleName, uses, lists } = declared;
    before ??= declared.before?.();
    return { moduleName, switches, uses, lists: before ? lists.toSpliced(1, 0, before) : [...lists] };
  };
}

/** All that must be restored to read an item again. */
export interface Mark {
  readonly pos: number;
  /** Of the items before it in its list. */
  readonly count: number;
  readonly reportCount: number;
  readonly depth: number;
  readonly listCount: number;
  readonly demoted: readonly Token[];
  readonly block: OpenBlock | undefined;
  readonly routineDepth: number;
}

/** The statement part being read. */
export interface OpenBlock {
  readonly mark: Mark;
  /** It ends with the module. */
  readonly isFinal: boolean;
  /** Reads it again from `mark`, with what must follow it. */
  readonly parse: (p: Parser) => unknown;
}

/** What a `Token.Cut` closes. */
export interface Cut {
  readonly index: number;
  /** The `start` of the outermost site that ends at it. */
  readonly closes: number;
  /** The first thing that a rule did without. */
  lacks?: Expectation;
}

/** The two places where the grammar hands over to recovery. */
export interface Recovery {
  /** A rule has failed. Reports that, changes the tokens so that the parser gets on, and tells where to read from. */
  recover(p: Parser, site: Site): Mark;
  /** Statements follow what seemed to be the `end` of a routine. Throws a `Restart` if it was not. */
  reconsiderEnd(p: Parser, block: OpenBlock): void;
}

/**
 * Reads the declarations outside types and routines in place of their lists, so as to keep them for the next parse.
 * Where there is one, each of them and each member of a type starts a region.
 */
export interface ItemReader {
  /** Adds items that it has kept, if any start here, and moves past them. */
  skip<T>(p: Parser, rule: ListRule<T>, items: T[]): boolean;
  read<T>(p: Parser, rule: ListRule<T>, items: T[]): void;
  /** Told before the parser goes back to a token, in a trial too. */
  goBackTo?(index: number): void;
}

export type BodyRule = (p: Parser) => Body;

/** The cursor with the state of one parse. The grammar is in free functions that take it. */
export class Parser extends Cursor {
  readonly options: CompileOptions;
  readonly grammar: Grammar | undefined;
  /** Errors that reading the same tokens again would find again. */
  readonly reports: Diagnostic[] = [];
  /** Errors whose cause has been taken out of the tokens. */
  readonly repairs: Diagnostic[] = [];
  /** The indices at which tokens were repaired since the floor. */
  damage: number[] = [];
  /** Up to this token errors have been reported, so the rules do without what is absent. */
  forgiven = -1;
  /** Up to this token errors are repaired in silence: they follow from one that was reported. */
  quietUntil = -1;
  cuts: readonly Cut[] = [];
  /** How many tokens recovery has read again since the floor. */
  effort = 0;
  expected: Expectation = 0;
  depth = 0;
  /** How many routines enclose the current token. */
  routineDepth = 0;
  block: OpenBlock | undefined = undefined;
  /** The innermost of the open items. */
  site: Site | undefined = undefined;
  /** The header of the last outermost routine, which lies before the floor. */
  header: NodeBase | undefined = undefined;
  /** The final `end.` has been read, or the text has ended unfinished. */
  isFinished = false;
  itemReader: ItemReader | undefined = undefined;
  /** Reads an outermost body. A module replaces it with one that keeps bodies for reuse. */
  readOutermost = (rule: BodyRule): BodySlot => ({ current: rule(this), diagnostics: [] });

  constructor(
    environment: Environment,
    from: Checkpoint,
    readonly declared: Declared,
    readonly recovery: Recovery,
    start: 'heading' | 'within' = 'within',
  ) {
    super(new Preprocessor(environment, from, soFarOf(declared)));
    this.options = environment.options;
    this.source.isAtHeading = start === 'heading';
    this.moveTo(0);
    this.grammar = grammarOf(this.dialect);
  }

  get switches(): Switches {
    return this.region.switches;
  }

  get dialect(): Dialect {
    return this.region.switches.dialect;
  }

  /** The span of the current token. */
  get span(): Span {
    return { origin: this.region, start: this.start, end: this.end };
  }

  /** Returns only where the error has been reported. The caller then goes on without what it expected. */
  fail(expected: Expectation): void {
    const cut = this.cutHere();
    if (cut) cut.lacks ??= expected;
    if (cut || this.pos <= this.forgiven) return;
    this.expected = expected;
    throw FAULT;
  }

  /** Moves past a cut, unless it closes more than the item that began at `start`. */
  passCut(start: number): boolean {
    const cut = this.cutHere();
    if (!cut || start > cut.closes) return false;
    this.advance();
    this.isFinished ||= this.kind === Token.EndOfFile;
    return true;
  }

  expect(kind: Token): boolean {
    const isThere = this.kind === kind;
    if (isThere) this.advance();
    else this.fail(kind);
    return isThere;
  }

  /** Reports an error that does not hinder parsing. */
  report(message: Message, span: Span, ...args: Argument[]): void {
    if (this.reports.length <= LIMITS.errorsPerFile) this.reports.push({ message, span, args });
  }

  /** Call on entering a rule that can hold itself, and lower `depth` on leaving it. */
  descend(): void {
    if (++this.depth > LIMITS.nesting) throw TOO_DEEP;
  }

  isDamagedSince(index: number): boolean {
    return this.damage.length > 0 && this.damage.some((at) => at >= index && at <= this.pos);
  }

  mark(count: number): Mark {
    const { pos, depth, demoted, block, routineDepth } = this;
    const listCount = this.declared.lists.length;
    return { pos, count, reportCount: this.reports.length, depth, listCount, demoted, block, routineDepth };
  }

  rewind(mark: Mark): void {
    this.itemReader?.goBackTo?.(mark.pos);
    this.reports.length = Math.min(this.reports.length, mark.reportCount);
    this.declared.lists.length = mark.listCount;
    this.depth = mark.depth;
    this.demoted = mark.demoted;
    this.block = mark.block;
    this.routineDepth = mark.routineDepth;
    this.isFinished = false;
    this.moveTo(mark.pos);
  }

  /** Forgets the errors before the current token, at an edge of an outermost body. */
  resetRecovery(): void {
    if (this.damage.length > 0) this.damage = [];
    if (this.cuts.length > 0) this.cuts = this.cuts.filter(({ index }) => index >= this.pos);
    this.forgiven = this.quietUntil = -1;
    this.effort = 0;
  }

  private cutHere(): Cut | undefined {
    return this.kind === Token.Cut ? this.cuts.find(({ index }) => index === this.pos) : undefined;
  }
}
