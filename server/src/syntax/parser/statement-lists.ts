import { wanted } from '../../diagnostics/catalogue/syntax';
import { Token, tokenSet, type TokenSet } from '../lexer/token';
import { endsStatementPart } from './layout';
import type { Statement } from '../tree';
import type { ListRule } from './lists';
import type { Parser } from './parser';
import { parseStatement } from './statements';

/** A list of items with `;` between them, which ends at one of `closers` or where the routine must have ended. */
export function separatedList<T>(closers: TokenSet, read: (p: Parser, items: T[]) => void): ListRule<T> {
  const ends = (p: Parser): boolean => closers[p.kind] === 1 || endsStatementPart(p, p.pos, p.kind);
  return {
    ends,
    item(p, items) {
      const { pos } = p;
      read(p, items);
      if (!p.accept(Token.Semicolon) && !ends(p)) p.fail(p.pos === pos ? wanted.statement : Token.Semicolon);
    },
  };
}

export function statementsUpTo(...closers: Token[]): ListRule<Statement> {
  return separatedList(tokenSet(Token.End, Token.EndOfFile, ...closers), (p, statements) => {
    const statement = parseStatement(p);
    if (statement.kind !== 'empty') statements.push(statement);
  });
}
