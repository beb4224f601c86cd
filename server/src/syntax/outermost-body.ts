import type { Diagnostic } from '../diagnostics/diagnostic';
import { Anchor } from '../text/anchor';
import { countWhile } from '../text/chunked-text';
import type { SourceFile } from '../text/source-file';
import { Token } from './lexer/token';
import { tokensOf, type Damage } from './lexer/token-list';
import { NONE } from './parser/lists';
import { Parser, type BodyRule, type Declared } from './parser/parser';
import { ROUTINE_KEYWORDS } from './parser/routines';
import type { Environment } from './preprocessor/preprocessor';
import { readAlike, type Checkpoint, type Note, type State } from './preprocessor/state';
import { Field } from './preprocessor/token-buffer';
import { RECOVERY } from './recovery/recover';
import type { Body, BodySlot, NodeBase } from './tree';

/** Where a body ends, and in what state. */
interface Exit {
  readonly state: State;
  readonly demoted: readonly Token[];
  /** The first written token after the body that is not a comment; undefined after the final `end.`. */
  readonly next: Anchor | undefined;
}

/** One parse of a body. */
export interface Reading {
  readonly body: Body;
  readonly diagnostics: readonly Diagnostic[];
  readonly notes: readonly Note[];
  /** Undefined when the body cannot be told apart from the text around it, as when it ends in another file. */
  readonly exit: Exit | undefined;
}

/** The parser's state at the first token of a body. */
export interface Entry extends Checkpoint {
  readonly demoted: readonly Token[];
  /** How far into the body the text before it had looked, in characters. */
  readonly guard: number;
  readonly header: NodeBase | undefined;
}

export const diagnosticsIn = (notes: readonly Note[]): Diagnostic[] =>
  notes.filter((note) => note.kind === 'diagnostic').map(({ value }) => value);

export function nextWritten(file: SourceFile, offset: number): number {
  const tokens = tokensOf(file);
  let index = tokens.indexAfter(offset);
  while (tokens.has(index) && tokens.kind(index) === Token.Comment) index++;
  return tokens.has(index) ? tokens.start(index) : file.length;
}

function exitOf(p: Parser, first: number): Exit | undefined {
  const { buffer, demoted } = p;
  if (p.isFinished) return { state: p.source.state, demoted, next: undefined };
  const { state, frame, region } = buffer.runAt(Math.max(first, p.pos - 1));
  // A header is at least three tokens long, so looking that far leaves the next body alone.
  const mayLook = ROUTINE_KEYWORDS[p.kind] || p.kind === Token.Class || p.kind === Token.End ? 2 : 0;
  if (p.pos === first || p.furthest > p.pos + mayLook) return undefined;
  if (frame !== buffer.runAt(first).frame || region.fromMacro) return undefined;
  // Recovery may have dropped the body's last tokens, but must have left those after it as they were.
  const isCutShort = p.forgiven === p.pos && buffer.runAt(p.pos) === buffer.runAt(p.pos - 1);
  if (p.damage.some((index) => index > p.pos || (index === p.pos && !isCutShort))) return undefined;
  const next = isCutShort
    ? buffer.field(p.pos, Field.Start)
    : nextWritten(frame.file, buffer.field(p.pos - 1, Field.End));
  return { state, demoted, next: new Anchor(frame.file, next) };
}

/** Reads a body from the floor. Its errors and notes are taken out of those of the text around it. */
export function readBody(p: Parser, rule: BodyRule): Reading {
  const { pos, buffer, reports, repairs, source, site } = p;
  const outerReports = reports.splice(0);
  const outerRepairs = repairs.splice(0);
  p.resetRecovery();
  const firstNote = buffer.runAt(pos).noteCount;
  p.site = undefined;
  const body = rule(p);
  p.site = site;
  const lastNote = p.isFinished ? source.notes.length : buffer.runAt(Math.max(pos, p.pos - 1)).noteCount;
  const notes = lastNote > firstNote ? source.notes.slice(firstNote, lastNote) : NONE;
  const isClean = notes.length + reports.length + repairs.length === 0;
  const diagnostics = isClean ? NONE : [...diagnosticsIn(notes), ...repairs.splice(0), ...reports.splice(0)];
  reports.push(...outerReports);
  repairs.push(...outerRepairs);
  return { body, diagnostics, notes, exit: exitOf(p, pos) };
}

export const sameWords = (a: readonly Token[], b: readonly Token[]): boolean => a === b || a.join() === b.join();

function leaveAlike(a: Exit, b: Exit): boolean {
  if (!a.next || !b.next) return a.next === b.next;
  const isSameState = a.state.conditionals === b.state.conditionals && readAlike(a.state, b.state);
  return a.next.base === b.next.base && isSameState && sameWords(a.demoted, b.demoted);
}

/** An outermost body, with what it takes to parse it again alone. */
export class OutermostBody implements BodySlot {
  /** How many of the tail's declarations have begun before it. */
  place = 0;
  /** Whether the header of its routine can be kept with it. */
  hasPlainHeader = false;

  constructor(
    private readonly rule: BodyRule,
    public entry: Entry,
    public reading: Reading,
  ) {}

  get current(): Body {
    return this.reading.body;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.reading.diagnostics;
  }

  /** Parses the body again after an edit in it. False if the text around it may now read differently. */
  reparse(environment: Environment, damage: Damage, declared: Declared): boolean {
    const { entry } = this;
    const { exit } = this.reading;
    const { file } = entry.frame;
    if (!exit || damage.start < entry.at.base + entry.guard) return false;
    // Recovery goes by indentation, so what follows the body must keep its line too.
    if (exit.next && damage.end >= file.lineStartAt(exit.next.base)) return false;
    const p = new Parser(environment, entry, declared, RECOVERY);
    p.header = entry.header;
    p.demoted = entry.demoted;
    p.moveTo(0);
    const reading = readBody(p, this.rule);
    if (p.source.isEntangled || !reading.exit || !leaveAlike(exit, reading.exit)) return false;
    this.reading = reading;
    return true;
  }

  /** Where the body ends, if it is correct and neither depends on declarations nor changes how later text reads. */
  get reusableEnd(): number | undefined {
    const { exit, diagnostics, notes, body } = this.reading;
    if (!exit?.next || diagnostics.length > 0 || body.isDamaged || this.entry.guard === Infinity) return undefined;
    if (notes.some(({ kind }) => kind === 'question' || kind === 'inclusion' || kind === 'missingInclude'))
      return undefined;
    const { state, demoted } = this.entry;
    const isNeutral = exit.state.conditionals === state.conditionals && readAlike(exit.state, state);
    return isNeutral && sameWords(exit.demoted, demoted) ? exit.next.base : undefined;
  }

  /** Makes it a body of a new parse, if that parse would make the same of its text. */
  reuseAt(rule: BodyRule, entry: Entry): boolean {
    const old = this.entry;
    if (rule !== this.rule || !sameWords(entry.demoted, old.demoted)) return false;
    if (entry.frame.includedAt !== old.frame.includedAt || !readAlike(entry.state, old.state)) return false;
    this.enterAt(entry);
    return true;
  }

  /** For a reusable body, and an entry that reads alike. The open conditionals may differ. */
  enterAt(entry: Entry): void {
    this.entry = entry;
    this.reading = { ...this.reading, exit: { ...this.reading.exit!, state: entry.state } };
  }
}

/** How many of the bodies, sorted by their starts, start at or before `offset`. */
export const countUpTo = (bodies: readonly OutermostBody[], offset: number): number =>
  countWhile(bodies.length, (index) => bodies[index].entry.at.base <= offset);

export const bodyAt = (bodies: readonly OutermostBody[], offset: number): OutermostBody | undefined =>
  bodies[countUpTo(bodies, offset) - 1];

export function bodiesUntouchedBy(bodies: readonly OutermostBody[], damage: Damage): OutermostBody[] {
  const [before, after] = [countUpTo(bodies, damage.start - 1), countUpTo(bodies, damage.end)];
  const first = before > 0 && (bodies[before - 1].reusableEnd ?? Infinity) >= damage.start ? before - 1 : before;
  // The edit may lie in its header.
  if (after < bodies.length) bodies[after].hasPlainHeader = false;
  return bodies.toSpliced(first, after - first);
}
