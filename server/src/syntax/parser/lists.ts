import { Token } from '../lexer/token';
import { recover } from '../recovery/recover';
import { FAULT, type Mark, type Parser } from './parser';

/** A run of statements, declarations or the like. Its items are the units of recovery. */
export interface ListRule<T> {
  ends(p: Parser): boolean;
  /** Reads one item with its separator. */
  item(p: Parser, items: T[]): void;
  /** A `begin`, `var` or other keyword may have been lost before one of its items. */
  readonly holdsDeclarations?: boolean;
  /** The `end` of a type may have been lost before one of its items. */
  readonly holdsMembers?: boolean;
}

export function parseList<T>(p: Parser, rule: ListRule<T>, items: T[]): T[] {
  let previous: Mark | undefined;
  while (!p.isFinished && !rule.ends(p) && p.kind !== Token.EndOfFile) {
    const mark = p.mark(items.length);
    try {
      rule.item(p, items);
    } catch (signal) {
      if (signal !== FAULT || p.isTrial) throw signal;
      const resume = recover(p, { rule, mark, previous, parse: () => parseList(p, rule, []) });
      if (resume === previous) previous = undefined;
      items.length = resume.count;
      p.rewind(resume);
      continue;
    }
    if (p.pos === mark.pos && !rule.ends(p)) {
      p.advance();
      p.forgiven = Math.max(p.forgiven, p.pos);
    }
    previous = mark;
  }
  return items;
}

/** Reads a construct that is in no list, with the same recovery. */
export function attempt<T>(p: Parser, parse: (p: Parser) => T): T {
  const mark = p.mark(0);
  for (;;) {
    try {
      return parse(p);
    } catch (signal) {
      if (signal !== FAULT || p.isTrial) throw signal;
      p.rewind(recover(p, { mark, parse }));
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
