import { FIRST_RESERVED, Token, tokenSet } from '../lexer/token';
import { keyOf } from '../names';
import { startsLine } from './layout';
import type { Expression, Link, Member, Name, Specialization } from '../tree';
import { parseElement, parseExpression, STARTS_EXPRESSION } from './expressions';
import { missingHere, omittedHere, parseName, takeName } from './leaves';
import { NONE, parseCommaList } from './lists';
import type { Parser } from './parser';
import { parseTypeArguments } from './types';

const IN_TYPE_ARGUMENTS = tokenSet(Token.Name, Token.Dot, Token.Comma, Token.String, Token.File);
const IN_CONSTANT_ARGUMENTS = tokenSet(Token.Integer, Token.Real, Token.Text, Token.Nil);
export const STARTS_SELECTOR = tokenSet(Token.Dot, Token.OpenParen, Token.OpenBracket, Token.Caret, Token.Less);
const MEMORY_ARRAYS = ['mem', 'memw', 'meml'].map(keyOf);
/** Bounds the look-ahead that tells `A<B>` from a comparison. */
const LONGEST_TYPE_ARGUMENTS = 200;

export const startsSpecialize = (p: Parser): boolean => p.word === 'specialize' && p.peek(1) === Token.Name;

/** Whether the `<` here is closed by a `>` with only types between, and no operand after it. */
function startsTypeArguments(p: Parser): boolean {
  let depth = 1;
  for (let distance = 1; distance < LONGEST_TYPE_ARGUMENTS; distance++) {
    const kind = p.peek(distance);
    if (kind === Token.Less) depth++;
    else if (kind === Token.Greater) depth--;
    else if (kind === Token.ShiftRight) depth -= 2;
    else if (!IN_TYPE_ARGUMENTS[kind] && !(IN_CONSTANT_ARGUMENTS[kind] && p.dialect.hasConstGenerics)) return false;
    if (depth <= 0) {
      const after = p.peek(distance + 1);
      return depth === 0 && (after === Token.OpenParen || !STARTS_EXPRESSION[after]);
    }
  }
  return false;
}

/** Delphi takes any reserved word after a dot, and fpc takes `System.String`. */
function parseMemberName(p: Parser): Name {
  const isAllowed = p.kind === Token.String || (p.kind >= FIRST_RESERVED && p.dialect.takesReservedWordsAsMembers);
  return isAllowed && !startsLine(p, p.pos) ? takeName(p) : parseName(p);
}

/** Call after the dot. */
export function parseMember(p: Parser, target: Expression): Member {
  const name = parseMemberName(p);
  const { origin, start } = target;
  return { kind: 'member', origin, start, end: p.endIn(origin, start), target, name, typeSlot: undefined };
}

export function parseSpecialization(p: Parser, target: Name | Member, keyword?: Name): Specialization {
  const args = parseTypeArguments(p);
  const { origin, start } = keyword ?? target;
  const end = p.endIn(origin, start);
  const hasKeyword = keyword !== undefined;
  return { kind: 'specialization', origin, start, end, target, args, hasKeyword, typeSlot: undefined };
}

/** `specialize A.B<C>`, by itself or after `owner.` */
export function parseSpecialized(p: Parser, owner: Expression | undefined): Specialization {
  const keyword = takeName(p);
  const { depth } = p;
  let target = owner ? parseMember(p, owner) : parseName(p);
  while (!p.options.strict && p.accept(Token.Dot)) {
    p.descend();
    target = parseMember(p, target);
  }
  p.depth = depth;
  const node = parseSpecialization(p, target, keyword);
  return owner ? { ...node, origin: owner.origin, start: owner.start, end: p.endIn(owner.origin, owner.start) } : node;
}

function parseArgument(p: Parser): Expression {
  const value = parseExpression(p);
  if (p.kind !== Token.Colon) return value;
  p.advance();
  const width = parseExpression(p);
  const decimals = p.accept(Token.Colon) ? parseExpression(p) : undefined;
  const { origin, start } = value;
  return { kind: 'formatted', origin, start, end: p.endIn(origin, start), value, width, decimals, typeSlot: undefined };
}

/** The method of a late-bound object takes its arguments by name too, and does without some. */
function parseMethodArgument(p: Parser): Expression {
  if (p.kind === Token.Comma && !p.isTrial) return omittedHere(p);
  const name = parseArgument(p);
  if (name.kind !== 'name' || !p.accept(Token.Assign)) return name;
  const { origin, start } = name;
  const value = parseExpression(p);
  return { kind: 'namedArgument', origin, start, end: p.endIn(origin, start), name, value, typeSlot: undefined };
}

const isMemoryArray = (p: Parser, target: Expression): boolean =>
  !p.options.strict && target.kind === 'name' && MEMORY_ARRAYS.includes(target.key);

/** Turbo Pascal's `Mem[segment:offset]`, as the one index `segment + offset`. */
function parseAddress(p: Parser): Expression {
  const first = parseElement(p);
  const { region, start, end } = p;
  if (!p.accept(Token.Colon)) return first;
  const operand = parseExpression(p);
  const link: Link = {
    kind: 'link',
    origin: region,
    start,
    end,
    operator: '+',
    operand,
    typeSlot: undefined,
    symbolSlot: undefined,
  };
  const { origin } = first;
  return {
    kind: 'chain',
    origin,
    start: first.start,
    end: p.endIn(origin, first.start),
    first,
    links: [link],
    typeSlot: undefined,
  };
}

/** A name that is yet to be typed after a dot leaves no doubt about the arguments around it. */
function isGuessedSince(p: Parser, opener: number): boolean {
  const isMemberName = (index: number): boolean =>
    p.rawKindAt(index) === Token.Hole && p.rawKindAt(index - 1) === Token.Dot;
  return p.damage.some((index) => index >= opener && index <= p.pos && !isMemberName(index));
}

/** Call at the bracket. A list that had to be repaired holds a missing node, since the repair is only a guess. */
export function parseArguments(p: Parser, closer = Token.CloseParen, item = parseArgument): readonly Expression[] {
  const opener = p.pos;
  p.advance();
  const args = closer === Token.CloseParen && p.kind === closer ? NONE : parseCommaList(p, item);
  const isGuessed =
    p.damage.length > 0 &&
    closer === Token.CloseParen &&
    isGuessedSince(p, opener) &&
    !args.some((argument) => argument.kind === 'missing');
  const all = isGuessed ? [...args, missingHere(p)] : args;
  p.expect(closer);
  return all;
}

/** Reads the members, indices, arguments and carets after an operand. */
export function parseSelectors(p: Parser, operand: Expression): Expression {
  const { depth } = p;
  const { origin, start } = operand;
  for (let target = operand; ; p.descend()) {
    if (p.kind === Token.Dot) {
      p.advance();
      target = startsSpecialize(p) ? parseSpecialized(p, target) : parseMember(p, target);
    } else if (p.kind === Token.OpenParen) {
      const args = parseArguments(p, Token.CloseParen, target.kind === 'member' ? parseMethodArgument : parseArgument);
      target = { kind: 'call', origin, start, end: p.endIn(origin, start), callee: target, args, typeSlot: undefined };
    } else if (p.kind === Token.OpenBracket) {
      const indices = parseArguments(p, Token.CloseBracket, isMemoryArray(p, target) ? parseAddress : parseElement);
      const end = p.endIn(origin, start);
      target = { kind: 'index', origin, start, end, target, indices, typeSlot: undefined, symbolSlot: undefined };
    } else if (p.kind === Token.Caret) {
      p.advance();
      target = { kind: 'dereference', origin, start, end: p.endIn(origin, start), target, typeSlot: undefined };
    } else if (
      p.kind === Token.Less &&
      (target.kind === 'name' || target.kind === 'member') &&
      p.dialect.hasBareGenerics &&
      startsTypeArguments(p)
    ) {
      target = parseSpecialization(p, target);
    } else {
      p.depth = depth;
      return target;
    }
  }
}
