import { constructs, syntax } from '../../diagnostics/catalogue/syntax';
import { textOfKind, Token } from '../lexer/token';
import type {
  Attribute,
  Directive,
  ParameterGroup,
  ParameterMode,
  ProcedureTypeNode,
  Region,
  RoutineKeyword,
  Signature,
  TypeNode,
  TypeParameter,
} from '../tree';
import { parseArguments } from './designators';
import { CONVENTIONS } from './directive-words';
import { parseDirectives, parseTrailingDirectives } from './directives';
import { parseExpression } from './expressions';
import { forbid, requireDelphi, requireFeature } from './features';
import { missingHere, parseName } from './leaves';
import { NONE, parseCommaList, trimmed, type Draft } from './lists';
import type { Parser } from './parser';
import { closeAngle, parseArrayType, parseNamedType, parseTypeReference } from './types';

function parseAttribute(p: Parser): Attribute {
  // A target such as `Result:` says what the attribute is for.
  if (p.kind === Token.Name && p.peek(1) === Token.Colon) {
    p.advance();
    p.advance();
  }
  const type = parseTypeReference(p);
  const { origin, start } = type;
  const args = p.kind === Token.OpenParen ? parseArguments(p) : NONE;
  return { kind: 'attribute', origin, start, end: p.endIn(origin, start), type, args };
}

export function parseAttributes(p: Parser): readonly Attribute[] {
  if (p.kind !== Token.OpenBracket) return NONE;
  const groups: Attribute[][] = [];
  while (p.at(Token.OpenBracket)) {
    const { span } = p;
    p.advance();
    groups.push(parseCommaList(p, parseAttribute));
    p.expect(Token.CloseBracket);
    requireDelphi(p, 'hasAttributes', constructs.attributes, span);
  }
  return groups.flat();
}

type ConstraintWord = TypeParameter['keywords'][number];
const CONSTRAINT_WORDS: readonly string[] = ['class', 'record', 'constructor', 'interface'];

function parseTypeParameterGroup(p: Parser): TypeParameter[] {
  const isConstant = p.kind === Token.Const;
  if (isConstant && !p.dialect.hasConstGenerics) forbid(p, syntax.needsTrunk, p.span, constructs.constantGenerics);
  p.accept(Token.Const);
  const names = parseCommaList(p, parseName);
  const keywords: ConstraintWord[] = [];
  const constraints: TypeNode[] = [];
  if (isConstant && p.accept(Token.Colon)) constraints.push(parseNamedType(p));
  else if (p.accept(Token.Colon)) {
    do {
      const word = p.peekWord(0);
      if (CONSTRAINT_WORDS.includes(word) || (word === 'unmanaged' && p.dialect.hasUnmanagedConstraint)) {
        keywords.push(word as ConstraintWord);
        p.advance();
      } else constraints.push(parseTypeReference(p));
    } while (p.accept(Token.Comma));
  }
  return names.map((name) => {
    const { origin, start, end } = name;
    return { kind: 'typeParameter', origin, start, end, name, isConstant, keywords, constraints };
  });
}

export function parseTypeParameters(p: Parser): readonly TypeParameter[] {
  if (!p.accept(Token.Less)) return NONE;
  const groups = [parseTypeParameterGroup(p)];
  while (p.accept(Token.Semicolon)) groups.push(parseTypeParameterGroup(p));
  closeAngle(p);
  return groups.flat();
}

function parseParameterMode(p: Parser): ParameterMode {
  if (p.accept(Token.Const)) return 'const';
  if (p.accept(Token.Var)) return 'var';
  const { word } = p;
  if ((word !== 'out' && word !== 'constref') || (p.peek(1) !== Token.Name && p.peek(1) !== Token.OpenBracket)) {
    return 'value';
  }
  if (word === 'out') requireFeature(p, 'out', constructs.outParameters);
  p.advance();
  return word;
}

function parseParameterType(p: Parser): TypeNode {
  const isPacked = p.kind === Token.Packed && p.peek(1) === Token.Array;
  if (p.kind !== Token.Array && !isPacked) return parseNamedType(p);
  const type = parseArrayType(p, isPacked ? 'packed' : 'none', true);
  if (type.kind === 'arrayType' && type.indices.length > 0 && !p.dialect.hasConformantArrays) {
    p.report(syntax.unnamedType, type);
  }
  return type;
}

function procedureTypeOf(signature: Signature, flavor: ProcedureTypeNode['flavor']): ProcedureTypeNode {
  const { origin, start, end } = signature;
  return { kind: 'procedureType', origin, start, end, flavor, signature, typeSlot: undefined };
}

function parseParameterGroup(p: Parser): ParameterGroup {
  const { region: origin, start } = p;
  let attributes = parseAttributes(p);
  const mode = parseParameterMode(p);
  if (p.kind === Token.OpenBracket) attributes = attributes.concat(parseAttributes(p));
  let isUniversal = false;
  let names, type, defaultValue;
  if ((p.kind === Token.Procedure || p.kind === Token.Function) && p.switches.features.nestedprocvars) {
    const keyword = takeRoutineKeyword(p);
    names = [parseName(p)];
    type = procedureTypeOf(parseSignature(p, origin, start, keyword, true), 'nested');
  } else {
    names = [parseName(p)];
    while (p.accept(Token.Comma)) {
      if (p.kind === Token.OpenBracket) attributes = attributes.concat(parseAttributes(p));
      names.push(parseName(p));
    }
    if (names.length > 1) names = trimmed(names);
    if (mode === 'value' || p.kind === Token.Name ? p.expect(Token.Colon) : p.accept(Token.Colon)) {
      isUniversal = p.dialect.hasUniversalParameters && p.acceptWord('univ');
      type = parseParameterType(p);
      if (p.at(Token.Equal)) requireFeature(p, 'defaultparameters', constructs.defaultParameters);
      if (p.accept(Token.Equal)) defaultValue = parseExpression(p);
    } else if (mode === 'value') type = missingHere(p);
  }
  const end = p.endIn(origin, start);
  return { kind: 'parameters', origin, start, end, attributes, mode, isUniversal, names, type, defaultValue };
}

/** Call at the opening bracket. */
export function parseParameters(p: Parser, closer: Token): readonly ParameterGroup[] {
  p.advance();
  if (p.accept(closer)) return NONE;
  p.descend();
  const groups = [parseParameterGroup(p)];
  while (p.accept(Token.Semicolon)) {
    // Mac Pascal's `...` for C's variable arguments.
    if (p.dialect.hasEllipsisParameter && p.accept(Token.DotDot)) p.expect(Token.Dot);
    else groups.push(parseParameterGroup(p));
  }
  p.depth--;
  p.expect(closer);
  return trimmed(groups);
}

export function takeRoutineKeyword(p: Parser): RoutineKeyword {
  const keyword = textOfKind(p.kind) as RoutineKeyword;
  p.advance();
  return keyword;
}

export type DraftSignature = Draft<Signature> & { readonly directives: Directive[] };

/** Reads the parameters and the result. The caller adds the directives. */
export function parseSignature(
  p: Parser,
  origin: Region,
  start: number,
  keyword: RoutineKeyword,
  needsResult: boolean,
): DraftSignature {
  const first = p.pos;
  const parameters = p.kind === Token.OpenParen ? parseParameters(p, Token.CloseParen) : undefined;
  const mayNameResult = keyword === 'operator' || (keyword === 'function' && p.block && p.peek(1) === Token.Colon);
  const resultName = mayNameResult && p.kind === Token.Name ? parseName(p) : undefined;
  let result: TypeNode | undefined;
  if (keyword === 'function' || keyword === 'operator') {
    if (p.accept(Token.Colon)) result = parseNamedType(p);
    else if (keyword === 'function' && (needsResult || p.kind !== Token.Semicolon)) {
      p.fail(Token.Colon);
      result = missingHere(p);
    }
  }
  const end = p.endIn(origin, start);
  const isDamaged = p.isDamagedSince(first);
  return { kind: 'signature', origin, start, end, keyword, parameters, resultName, result, directives: [], isDamaged };
}

/** Call at `procedure`, `function` or `reference`. */
export function parseProcedureType(p: Parser): TypeNode {
  const { region: origin, start } = p;
  let flavor: ProcedureTypeNode['flavor'] = p.acceptWord('reference') ? 'reference' : 'plain';
  if (flavor === 'reference') p.expect(Token.To);
  if (p.kind !== Token.Procedure && p.kind !== Token.Function) {
    p.fail(Token.Procedure);
    return missingHere(p);
  }
  const signature = parseSignature(p, origin, start, takeRoutineKeyword(p), true);
  parseDirectives(p, CONVENTIONS, signature.directives);
  if (p.accept(Token.Of)) {
    p.expect(Token.Object);
    flavor = 'method';
  } else if (p.peekWord(0) === 'is' && p.peekWord(1) === 'nested') {
    requireFeature(p, 'nestedprocvars', constructs.nestedProcedureTypes);
    p.advance();
    p.advance();
    flavor = 'nested';
  }
  parseDirectives(p, CONVENTIONS, signature.directives);
  parseTrailingDirectives(p, CONVENTIONS, signature.directives);
  signature.end = p.endIn(origin, start);
  return procedureTypeOf(signature, flavor);
}
