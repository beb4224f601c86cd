import { constructs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { textOfKind, Token } from '../lexer/token';
import type {
  ConstantDeclaration,
  Declaration,
  Directive,
  Section,
  TypeDeclaration,
  TypeNode,
  VariablesDeclaration,
} from '../tree';
import { CONVENTIONS, HINTS, VARIABLE_DIRECTIVES, words } from './directive-words';
import { parseDirective, parseDirectives, parseTrailingDirectives } from './directives';
import { parseExpression } from './expressions';
import { forbid, refuse } from './features';
import { parseInitialValue } from './initial-values';
import { missingHere, parseName } from './leaves';
import { NONE, parseCommaList, parseList, type Draft, type ListRule } from './lists';
import type { Parser } from './parser';
import { startsGenericRoutine } from './routines';
import { parseAttributes, parseTypeParameters } from './signatures';
import { parseType } from './types';
import { startsVisibility } from './visibility';

type Item = Section['items'][number];

const POINTER_SIZES = words('far huge near');
const FIELD_DIRECTIVES = words('static');

function parseHints(p: Parser): readonly Directive[] {
  if (p.kind === Token.Semicolon) return NONE;
  const directives: Directive[] = [];
  parseDirectives(p, HINTS, directives);
  return directives;
}

/** The last member of a type needs no `;`. */
function endItem(p: Parser, isMember: boolean): void {
  if (!isMember || (p.kind !== Token.End && p.kind !== Token.CloseParen)) p.expect(Token.Semicolon);
}

/** In `var p: procedure; cdecl = nil` the word is the type's, while in a `type` section it would start a declaration. */
function parseValuedType(p: Parser): TypeNode {
  const type = parseType(p);
  if (type.kind !== 'procedureType' || p.kind !== Token.Semicolon || !CONVENTIONS.has(p.peekWord(1))) return type;
  if (p.peek(2) === Token.Equal) {
    p.advance();
    parseDirective(p, type.signature.directives as Directive[]);
  }
  return type;
}

function parseConstant(p: Parser, items: Item[], isMember: boolean): void {
  const name = parseName(p);
  const { origin, start } = name;
  const type = p.accept(Token.Colon) ? parseValuedType(p) : undefined;
  p.expect(Token.Equal);
  const value = type ? parseInitialValue(p) : parseExpression(p);
  const directives = type ? [...parseHints(p)] : parseHints(p);
  const end = p.endIn(origin, start);
  const constant: Draft<ConstantDeclaration> = { kind: 'constant', origin, start, end, name, type, value, directives };
  items.push(constant);
  if (type && !isMember) parseTrailingDirectives(p, VARIABLE_DIRECTIVES, directives as Directive[]);
  constant.end = p.endIn(origin, start);
  endItem(p, isMember);
}

function parseTypeDeclaration(p: Parser, items: Item[], isMember: boolean): void {
  const { region: origin, start } = p;
  const isGeneric = p.word === 'generic' && p.peek(1) === Token.Name;
  if (isGeneric) p.advance();
  const name = parseName(p);
  if (isGeneric && p.kind !== Token.Less) p.fail(Token.Less);
  const typeParameters = parseTypeParameters(p);
  if (typeParameters.length > 0 && !isGeneric && !p.dialect.hasBareGenerics) forbid(p, syntax.genericMissing, name);
  const type = missingHere(p);
  const declaration: Draft<TypeDeclaration> = {
    kind: 'type',
    origin,
    start,
    end: p.endIn(origin, start),
    name,
    typeParameters,
    type,
    directives: NONE,
  };
  items.push(declaration);
  p.expect(Token.Equal);
  declaration.type = parseType(p);
  declaration.directives = parseHints(p);
  if (declaration.type.kind === 'procedureType') {
    const directives = [...declaration.directives];
    parseTrailingDirectives(p, CONVENTIONS, declaration.type.signature.directives as Directive[]);
    parseTrailingDirectives(p, HINTS, directives);
    declaration.directives = directives;
  } else if (declaration.type.kind === 'pointerType') parseTrailingDirectives(p, POINTER_SIZES, []);
  declaration.end = p.endIn(origin, start);
  endItem(p, isMember);
}

export function parseVariables(p: Parser, items: (Item | Declaration)[], isMember: boolean): void {
  if (p.grammar) return p.grammar.variables(p, items);
  const names = parseCommaList(p, parseName);
  const { origin, start } = names[0];
  p.expect(Token.Colon);
  const type = parseValuedType(p);
  const directives: Directive[] = [];
  let value;
  if (p.kind !== Token.Semicolon) {
    parseDirectives(p, HINTS, directives);
    if (!isMember && p.word === 'absolute') parseDirective(p, directives);
    else if (!isMember && p.at(Token.Equal)) {
      if (!p.dialect.hasInitializedVariables) refuse(p, constructs.initialValues, '{$mode fpc}');
      else if (names.length > 1) p.report(syntax.severalInitialized, p.span);
      p.advance();
      value = parseInitialValue(p);
    }
    parseDirectives(p, HINTS, directives);
    parseDirectives(p, isMember ? FIELD_DIRECTIVES : VARIABLE_DIRECTIVES, directives);
  }
  const end = p.endIn(origin, start);
  const variables: Draft<VariablesDeclaration> = {
    kind: 'variables',
    origin,
    start,
    end,
    names,
    type,
    value,
    directives,
  };
  items.push(variables);
  parseTrailingDirectives(p, isMember ? FIELD_DIRECTIVES : VARIABLE_DIRECTIVES, directives);
  variables.end = p.endIn(origin, start);
  endItem(p, isMember);
}

/** Whether the attributes here mark a name, and not a routine or a property after the section. */
function attributesPrecedeName(p: Parser): boolean {
  let distance = 0;
  for (let depth = 0; depth > 0 || p.peek(distance) === Token.OpenBracket; distance++) {
    const kind = p.peek(distance);
    if (kind === Token.OpenBracket) depth++;
    else if (kind === Token.CloseBracket) depth--;
    else if (kind === Token.Semicolon || kind === Token.EndOfFile) return true;
  }
  return p.peek(distance) === Token.Name;
}

function itemsOf(read: typeof parseConstant, isMember: boolean): ListRule<Item> {
  return {
    holdsDeclarations: !isMember,
    isSection: true,
    ends(p) {
      if (p.kind === Token.Name)
        return startsGenericRoutine(p) || (isMember && startsVisibility(p)) || !!p.grammar?.startsMember(p);
      return p.kind === Token.OpenBracket ? !attributesPrecedeName(p) : p.kind > Token.Bar;
    },
    item(p, items) {
      if (p.kind === Token.OpenBracket) items.push(...parseAttributes(p));
      else read(p, items, isMember);
    },
  };
}

const rulesFor = (isMember: boolean): Record<Section['keyword'], ListRule<Item>> => ({
  const: itemsOf(parseConstant, isMember),
  resourcestring: itemsOf(parseConstant, isMember),
  type: itemsOf(parseTypeDeclaration, isMember),
  var: itemsOf(parseVariables, isMember),
  threadvar: itemsOf(parseVariables, isMember),
});
const MEMBER_RULES = rulesFor(true);
const OTHER_RULES = rulesFor(false);

/** Call at the section's keyword or the `class` before it, unless a section is `resumed`. */
export function parseSection(
  p: Parser,
  declarations: Declaration[],
  isMember: boolean,
  resumed?: Section['keyword'],
): void {
  const { region: origin, start, end } = p;
  const isClass = p.accept(Token.Class);
  const keyword = resumed ?? (textOfKind(p.kind) as Section['keyword']);
  const items: Item[] = [];
  const section: Draft<Section> = { kind: 'section', origin, start, end, keyword, isClass, items };
  declarations.push(section);
  if (!resumed) p.advance();
  const rule = (isMember ? MEMBER_RULES : OTHER_RULES)[keyword];
  if (!isMember && (rule.ends(p) || p.at(Token.Cut))) p.fail(wanted.name);
  parseList(p, rule, items);
  section.end = p.endIn(origin, start);
}
