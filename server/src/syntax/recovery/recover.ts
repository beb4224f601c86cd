import { syntax } from '../../diagnostics/catalogue/syntax';
import { textOfKind, Token } from '../lexer/token';
import type { ListRule } from '../parser/lists';
import type { Mark, OpenBlock, Parser } from '../parser/parser';

export class Restart {
  constructor(readonly block: OpenBlock) {}
}

export interface Site {
  readonly rule?: ListRule<never>;
  readonly mark: Mark;
  readonly previous?: Mark | undefined;
  readonly parse: (p: Parser) => unknown;
}

export function recover(p: Parser, site: Site): Mark {
  const { pos, expected } = p;
  const what = typeof expected === 'number' ? `\`${textOfKind(expected)}\`` : expected;
  if (p.repairs.length < 1000) p.repairs.push({ message: syntax.expected, span: p.span, args: [what, p.textAt(pos)] });
  let end = pos;
  while (![Token.Semicolon, Token.End, Token.Begin, Token.EndOfFile].includes(p.kindAt(end))) end++;
  p.splice(pos, end - pos, []);
  p.forgiven = pos;
  p.damage.push(pos);
  return site.mark;
}
