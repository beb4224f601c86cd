import { Token } from '../lexer/token';
import { FAULT, type Mark, type Parser } from './parser';

/** A run of statements, declarations or the like. Its items are the units of recovery. */
export interface ListRule<T> {
  ends(p: Parser): boolean;
  /** Reads one item with its separator. */
  item(p: Parser, items: T[]): void;
  /** A `begin`, `var` or other keyword may have been lost before one of its items. */
  readonly holdsDeclarations?: boolean;
  /** It ends at any keyword, and the list around it goes on there. */
  readonly isSection?: boolean;
  /** The `end` of a type may have been lost before one of its items. */
  readonly holdsMembers?: boolean;
}

/** An open item of a list, or a lone construct: what can be read again after a repair. */
export class Site {
  /** The item before it. */
  previous: Mark | undefined = undefined;

  constructor(
    public mark: Mark,
    readonly outer: Site | undefined,
    readonly rule: ListRule<unknown> | undefined,
    private readonly read?: (p: Parser) => unknown,
  ) {}

  /** What a cut names to close it. A construct that nothing encloses may share its first token with an item in it. */
  get start(): number {
    return this.rule || this.outer ? this.mark.pos : -Infinity;
  }

  /** Reads the construct, or the list from the current item on, and keeps nothing. */
  parse(p: Parser): unknown {
    return this.rule ? parseList(p, this.rule, []) : this.read?.(p);
  }
}

/** Thrown after a repair that lies before the innermost item, to have the item at `mark` read again. */
export class Restart {
  constructor(readonly mark: Mark) {}
}

/** Where to read from after a signal; one that is not for this site is thrown on. */
function resumption(p: Parser, site: Site, signal: unknown): Mark {
  const mark = signal === FAULT && !p.isTrial ? p.recovery.recover(p, site) : signal instanceof Restart && signal.mark;
  if (!mark) throw signal;
  if (mark !== site.mark && mark !== site.previous) throw new Restart(mark);
  return mark;
}

export function parseList<T>(p: Parser, rule: ListRule<T>, items: T[]): T[] {
  const outer = p.site;
  const reader = p.depth === 0 && rule.holdsDeclarations && !p.isTrial ? p.itemReader : undefined;
  const splitsMembers = p.itemReader && !reader && !p.isTrial && (rule.holdsMembers || rule.isSection);
  let site: Site | undefined;
  while (!p.isFinished && p.kind !== Token.EndOfFile) {
    if (p.kind === Token.Cut) {
      if (p.passCut(site?.mark.pos ?? p.pos)) continue;
      break;
    }
    if (rule.ends(p)) break;
    if (reader?.skip(p, rule, items)) continue;
    if (splitsMembers) p.splitRegion();
    const mark = p.mark(items.length);
    p.site = site ??= new Site(mark, outer, rule);
    site.mark = mark;
    try {
      if (reader) reader.read(p, rule, items);
      else rule.item(p, items);
    } catch (signal) {
      const resume = resumption(p, site, signal);
      if (resume === site.previous) site.previous = undefined;
      items.length = resume.count;
      p.rewind(resume);
      continue;
    }
    if (p.pos === mark.pos && !rule.ends(p)) {
      p.advance();
      p.forgiven = Math.max(p.forgiven, p.pos);
    }
    site.previous = mark;
  }
  p.site = outer;
  return items;
}

/** Reads a construct that is in no list, with the same recovery. */
export function attempt<T>(p: Parser, parse: (p: Parser) => T, mark = p.mark(0)): T {
  const site = new Site(mark, p.site, undefined, parse);
  for (;;) {
    try {
      p.site = site;
      const result = parse(p);
      p.site = site.outer;
      if (p.kind === Token.Cut) p.passCut(site.start);
      return result;
    } catch (signal) {
      p.rewind(resumption(p, site, signal));
    }
  }
}

/** Reads one or more items with commas between them. */
export function parseCommaList<T>(p: Parser, item: (p: Parser) => T): T[] {
  const items = [item(p)];
  while (p.accept(Token.Comma)) items.push(item(p));
  return items.length > 1 ? trimmed(items) : items;
}

/** A list that has grown has room for 16 more items, which the tree would keep for good. */
export const trimmed = <T>(items: T[]): T[] => items.slice();

/** Shared by every node that has none of something. */
export const NONE: readonly never[] = [];

/** Lets a rule fill in a node that it has already put in its list, where an `{$IF}` within it can see it. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };
