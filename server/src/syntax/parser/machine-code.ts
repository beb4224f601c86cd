import { Token, tokenSet } from '../lexer/token';
import { Field } from '../preprocessor/token-buffer';
import type { AsmBlock, Name } from '../tree';
import { parseFactor } from './expressions';
import { nameAt } from './leaves';
import { NONE } from './lists';
import type { Parser } from './parser';

const ENDS_TEXT = tokenSet(Token.EndOfFile, Token.Cut);

/** An `end` that is part of an assembler label, as in `@@end` or `.end`. */
function isLabelPart(p: Parser): boolean {
  const before = p.rawKindAt(p.pos - 1);
  const touches = p.buffer.field(p.pos - 1, Field.End) === p.buffer.field(p.pos, Field.Start);
  return touches && (before === Token.At || before === Token.Dot);
}

export function parseAsm(p: Parser): AsmBlock {
  const { region: origin, start } = p;
  const names: Name[] = [];
  p.advance();
  while (!ENDS_TEXT[p.kind] && (p.kind !== Token.End || isLabelPart(p))) {
    if (p.kind === Token.Name) names.push(nameAt(p.region, p.start, p.end, p.textAt(p.pos)));
    p.advance();
  }
  p.expect(Token.End);
  // The registers that the block changes.
  if (p.at(Token.OpenBracket)) parseFactor(p);
  return { kind: 'asm', origin, start, end: p.endIn(origin, start), names };
}

/** Whether the current token is followed by Turbo Pascal's `($CD/$05)`, which fpc does not have. */
export function startsMachineCode(p: Parser): boolean {
  return p.dialect.hasMachineCode && p.peek(1) === Token.OpenParen;
}

export function parseMachineCode(p: Parser): AsmBlock {
  const { region: origin, start } = p;
  p.advance();
  for (let depth = 0; p.kind !== Token.Semicolon && !ENDS_TEXT[p.kind]; p.advance()) {
    if (p.kind === Token.OpenParen) depth++;
    else if (p.kind === Token.CloseParen && --depth === 0) break;
  }
  p.expect(Token.CloseParen);
  return { kind: 'asm', origin, start, end: p.endIn(origin, start), names: NONE };
}
