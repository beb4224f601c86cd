import { Level } from '../lexer/precedence';
import { Token } from '../lexer/token';
import type { Expression, FieldValue } from '../tree';
import { parseSelectors } from './designators';
import { closeParentheses, parseExpression, parseOperators } from './expressions';
import { missingHere, parseName } from './leaves';
import { parseCommaList } from './lists';
import type { Parser } from './parser';

function parseFieldValues(p: Parser): FieldValue[] {
  const fields: FieldValue[] = [];
  const takesCommas = p.dialect.separatesFieldValuesByCommas;
  do {
    const { region: origin, start } = p;
    const name = parseName(p);
    p.expect(Token.Colon);
    const value = parseInitialValue(p);
    fields.push({ kind: 'fieldValue', origin, start, end: p.endIn(origin, start), name, value });
  } while ((p.accept(Token.Semicolon) || (takesCommas && p.accept(Token.Comma))) && p.kind !== Token.CloseParen);
  return fields;
}

function parseBracketedValue(p: Parser): Expression {
  const { region: origin, start, pos } = p;
  p.advance();
  if (p.kind === Token.Name && p.peek(1) === Token.Colon) {
    const fields = parseFieldValues(p);
    p.expect(Token.CloseParen);
    return { kind: 'recordValue', origin, start, end: p.endIn(origin, start), fields, typeSlot: undefined };
  }
  const elements: Expression[] = [];
  if (p.kind !== Token.CloseParen) {
    const first = parseInitialValue(p);
    if (!p.at(Token.Comma)) {
      return parseOperators(p, parseSelectors(p, closeParentheses(p, origin, start, first)), Level.Relation);
    }
    elements.push(first);
    while (p.accept(Token.Comma)) elements.push(parseInitialValue(p));
  }
  if (p.isDamagedSince(pos) && !elements.some((element) => element.kind === 'missing')) elements.push(missingHere(p));
  p.expect(Token.CloseParen);
  return { kind: 'arrayValue', origin, start, end: p.endIn(origin, start), elements, typeSlot: undefined };
}

/** Delphi writes a dynamic array's value in square brackets, and its elements may be records. */
function parseListedValues(p: Parser): Expression {
  const { region: origin, start } = p;
  p.advance();
  const elements = parseCommaList(p, parseInitialValue);
  p.expect(Token.CloseBracket);
  return { kind: 'arrayValue', origin, start, end: p.endIn(origin, start), elements, typeSlot: undefined };
}

const startsListOfRecords = (p: Parser): boolean =>
  p.kind === Token.OpenBracket &&
  p.peek(1) === Token.OpenParen &&
  p.peek(2) === Token.Name &&
  p.peek(3) === Token.Colon;

/** The value of a typed constant or of a variable. */
export function parseInitialValue(p: Parser): Expression {
  if (p.kind !== Token.OpenParen && !startsListOfRecords(p)) return parseExpression(p);
  p.descend();
  const value = p.kind === Token.OpenParen ? parseBracketedValue(p) : parseListedValues(p);
  p.depth--;
  return value;
}
