import { constructs, syntax } from '../../diagnostics/catalogue/syntax';
import { Token, tokenSet } from '../lexer/token';
import type { Directive, Expression } from '../tree';
import { HINTS, METHOD_DIRECTIVES, PROPERTY_CLAUSES, ROUTINE_DIRECTIVES, words } from './directive-words';
import { parseExpression, STARTS_EXPRESSION } from './expressions';
import { requireFeature } from './features';
import { NONE, parseCommaList } from './lists';
import type { Parser } from './parser';

const AFTER_COLON = words('alias compilerproc internconst internproc');
const WITH_ARGUMENT = words('absolute asmname dispid enumerator index message name read section write');
const LINKS = words('export external public weakexternal');
const LINK_OPTIONS = words('delayed index name');
/** After these, a word is the name in the next declaration. */
const AFTER_DECLARED_NAME = tokenSet(Token.Colon, Token.Comma, Token.Equal, Token.Less, Token.Assign);

/** The current token as a directive's word. */
export const directiveWord = (p: Parser): string => (p.kind === Token.Library ? 'library' : p.word);

/** Whether the word `distance` tokens ahead is one of `known`, and not the name that a declaration starts with. */
export function isDirectiveAt(p: Parser, known: ReadonlySet<string>, distance: number): boolean {
  const word = p.peekWord(distance);
  if (!known.has(word)) return false;
  const next = p.peek(distance + 1);
  return !AFTER_DECLARED_NAME[next] || (next === Token.Colon && known === ROUTINE_DIRECTIVES && AFTER_COLON.has(word));
}

function parseOptional(p: Parser, isPresent: boolean): readonly Expression[] {
  return isPresent ? [parseExpression(p)] : NONE;
}

function parseDirectiveArguments(p: Parser, word: string): readonly Expression[] {
  if (AFTER_COLON.has(word)) return parseOptional(p, p.accept(Token.Colon));
  if (WITH_ARGUMENT.has(word)) {
    const first = parseExpression(p);
    return word === 'absolute' && p.accept(Token.Colon) ? [first, parseExpression(p)] : [first];
  }
  const hasOperand = STARTS_EXPRESSION[p.kind] === 1;
  switch (word) {
    case 'deprecated':
      return parseOptional(p, p.kind === Token.Text || p.kind === Token.MultilineText);
    case 'external':
    case 'weakexternal':
      return parseOptional(p, hasOperand && !LINK_OPTIONS.has(p.word) && !ROUTINE_DIRECTIVES.has(p.word));
    case 'virtual':
      return parseOptional(
        p,
        hasOperand && !METHOD_DIRECTIVES.has(p.word) && p.rawKindAt(p.pos + 1) === Token.Semicolon,
      );
    case 'default':
      return parseOptional(p, hasOperand);
    case 'stored':
      return parseOptional(p, hasOperand && !PROPERTY_CLAUSES.has(p.word));
    case 'implements':
      return parseCommaList(p, parseExpression);
    case 'syscall':
      while (p.kind === Token.Name || p.kind === Token.Integer) p.advance();
      return NONE;
    default:
      return NONE;
  }
}

/** Reads the directive at the current word, with the `name` and `index` of one that links. */
export function parseDirective(p: Parser, directives: Directive[]): void {
  const { region: origin, start } = p;
  const word = directiveWord(p);
  p.advance();
  const args = parseDirectiveArguments(p, word);
  directives.push({ kind: 'directive', origin, start, end: p.endIn(origin, start), word, args });
  while (LINKS.has(word) && LINK_OPTIONS.has(p.word)) parseDirective(p, directives);
}

function checkHint(p: Parser, earlier: readonly Directive[]): void {
  requireFeature(p, 'hintdirective', constructs.hints);
  const hasMessage = ({ word, args }: Directive): boolean => word === 'deprecated' && args.length > 0;
  if (p.word === 'deprecated' && earlier.some(hasMessage)) p.report(syntax.extra, p.span, '`deprecated`');
}

/** Reads directives that follow each other with no `;` between them. */
export function parseDirectives(p: Parser, known: ReadonlySet<string>, directives: Directive[]): void {
  while (known.has(directiveWord(p)) && (known === PROPERTY_CLAUSES || !startsDeclaration(p, known))) {
    if (known === HINTS) checkHint(p, directives);
    parseDirective(p, directives);
  }
}

/** A hint or a convention may stand before the `=` of an initial value. */
function startsDeclaration(p: Parser, known: ReadonlySet<string>): boolean {
  return !isDirectiveAt(p, known, 0) && p.peek(1) !== Token.Equal;
}

/** Reads `; word` for as long as the word is one of `known`, and stops at the last `;`. */
export function parseTrailingDirectives(p: Parser, known: ReadonlySet<string>, directives: Directive[]): void {
  while (p.kind === Token.Semicolon && isDirectiveAt(p, known, 1)) {
    p.advance();
    parseDirectives(p, known, directives);
    if (p.rawKindAt(p.pos - 1) === Token.Semicolon) return;
  }
}
