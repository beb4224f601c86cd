import { Token, tokenSet } from '../lexer/token';
import { parseArguments, parseMember, parseSpecialization } from '../parser/designators';
import { parseExpression } from '../parser/expressions';
import { takeName } from '../parser/leaves';
import type { Parser } from '../parser/parser';
import type { Expression } from '../tree';
import { acceptMark, isMarkAt } from './marks';

const ENDS_BOUND = tokenSet(Token.Colon, Token.Comma, Token.CloseBracket);
const IN_TYPE_ARGUMENTS = tokenSet(Token.Name, Token.Dot, Token.Comma, Token.String, Token.Array, Token.Of);
const LONGEST_TYPE_ARGUMENTS = 40;

/** A value, `name := value`, or `value:width:decimals`. */
export function parseAbcArgument(p: Parser): Expression {
  const { region: origin, start } = p;
  if (p.kind === Token.Name && p.peek(1) === Token.Assign) {
    const name = takeName(p);
    p.advance();
    const value = parseExpression(p);
    return { kind: 'namedArgument', origin, start, end: p.endIn(origin, start), name, value, typeSlot: undefined };
  }
  const value = parseExpression(p);
  if (!p.accept(Token.Colon)) return value;
  const width = parseExpression(p);
  const decimals = p.accept(Token.Colon) ? parseExpression(p) : undefined;
  const end = p.endIn(origin, start);
  return { kind: 'formatted', origin, start, end, value, width, decimals, typeSlot: undefined };
}

function parseIndexOrSlice(p: Parser): Expression {
  const { region: origin, start } = p;
  const bounds = p.kind === Token.Colon ? [] : [parseExpression(p)];
  if (!p.at(Token.Colon)) return bounds[0];
  for (let colons = 0; colons < 2 && p.accept(Token.Colon); colons++) {
    if (!ENDS_BOUND[p.kind]) bounds.push(parseExpression(p));
  }
  return { kind: 'slice', origin, start, end: p.endIn(origin, start), bounds, typeSlot: undefined };
}

/** Without a `&` before it, `<` opens type arguments only where a member follows them: `List<T>.Create`. */
function startsTypeArguments(p: Parser): boolean {
  let distance = 1;
  while (distance < LONGEST_TYPE_ARGUMENTS && IN_TYPE_ARGUMENTS[p.peek(distance)]) distance++;
  return p.peek(distance) === Token.Greater && p.peek(distance + 1) === Token.Dot;
}

function parseSelector(p: Parser, target: Expression): Expression | undefined {
  const { origin, start } = target;
  // `?.` and `?[` differ from the plain forms only in what happens at run time.
  if (isMarkAt(p, 0, '?') && (p.peek(1) === Token.Dot || (p.peek(1) === Token.OpenBracket && p.start === p.lastEnd)))
    p.advance();
  if (p.accept(Token.Dot)) return parseMember(p, target);
  if (p.kind === Token.OpenParen) {
    const args = parseArguments(p, Token.CloseParen, parseAbcArgument);
    return { kind: 'call', origin, start, end: p.endIn(origin, start), callee: target, args, typeSlot: undefined };
  }
  if (p.kind === Token.OpenBracket) {
    const indices = parseArguments(p, Token.CloseBracket, parseIndexOrSlice);
    const end = p.endIn(origin, start);
    return { kind: 'index', origin, start, end, target, indices, typeSlot: undefined, symbolSlot: undefined };
  }
  if (p.accept(Token.Caret))
    return { kind: 'dereference', origin, start, end: p.endIn(origin, start), target, typeSlot: undefined };
  if (target.kind !== 'name' && target.kind !== 'member') return undefined;
  const isSpecialized = p.kind === Token.Less ? startsTypeArguments(p) : p.peek(1) === Token.Less && acceptMark(p, '&');
  return isSpecialized ? parseSpecialization(p, target) : undefined;
}

export function parseAbcSelectors(p: Parser, operand: Expression): Expression {
  const { depth } = p;
  let target = operand;
  for (let next = parseSelector(p, target); next; next = parseSelector(p, target)) {
    target = next;
    p.descend();
  }
  p.depth = depth;
  return target;
}
