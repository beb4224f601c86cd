import type { Dialect } from '../dialect';
import { pascalAbcGrammar } from '../pascalabc/grammar';
import type { Declaration, Expression, ModuleHead, Section, Statement, TypeNode } from '../tree';
import type { BodyRule, Parser } from './parser';
import type { Place } from './routines';

/**
 * The rules that a dialect puts in place of the common ones, where it differs by more than traits can say. A rule that
 * answers `undefined` or `false` has read nothing, and leaves the text to the common rule.
 */
export interface Grammar {
  expression(p: Parser): Expression;
  factor(p: Parser): Expression;
  statement(p: Parser): Statement | undefined;
  /** `common` reads the types that other Pascal has. */
  type(p: Parser, common: (p: Parser) => TypeNode): TypeNode;
  variables(p: Parser, items: (Section['items'][number] | Declaration)[]): void;
  routine(p: Parser, place: Place, declarations: Declaration[]): void;
  /** Whether the word here starts a member, and so ends a section. */
  startsMember(p: Parser): boolean;
  member(p: Parser, members: Declaration[]): boolean;
  /** Reads a program's heading that is no `program` line, and tells whether there was one. */
  heading(p: Parser): boolean;
  /** The rule for the main block of a module that has it bare, if that starts here. */
  bareBlock(p: Parser, head: ModuleHead): BodyRule | undefined;
}

const GRAMMARS = { pascalabc: () => pascalAbcGrammar() };

export const grammarOf = ({ extension }: Dialect): Grammar | undefined =>
  extension ? GRAMMARS[extension]() : undefined;
