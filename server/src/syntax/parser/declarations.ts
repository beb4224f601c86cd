import { wanted } from '../../diagnostics/catalogue/syntax';
import { Token, tokenSet } from '../lexer/token';
import type { Declaration, Directive, ExportItem } from '../tree';
import { parseDirective } from './directives';
import { requireGoto } from './features';
import { parseLabel } from './leaves';
import { parseCommaList } from './lists';
import type { Parser } from './parser';
import { parseProperty, parseRoutine, startsRoutine, type Place } from './routines';
import { parseSection } from './sections';
import { parseAttributes, parseParameters } from './signatures';
import { parseTypeReference } from './types';

const SECTIONS = tokenSet(Token.Const, Token.Type, Token.Var, Token.Threadvar, Token.Resourcestring);

function parseLabels(p: Parser, declarations: Declaration[]): void {
  const { region: origin, start } = p;
  requireGoto(p);
  p.advance();
  const names = parseCommaList(p, parseLabel);
  declarations.push({ kind: 'labels', origin, start, end: p.endIn(origin, start), names });
  p.expect(Token.Semicolon);
}

function parseExport(p: Parser): ExportItem {
  const target = parseTypeReference(p);
  const { origin, start } = target;
  const parameters = p.kind === Token.OpenParen ? parseParameters(p, Token.CloseParen) : undefined;
  const directives: Directive[] = [];
  while (p.word === 'name' || p.word === 'index' || p.word === 'resident') parseDirective(p, directives);
  return { kind: 'export', origin, start, end: p.endIn(origin, start), target, parameters, directives };
}

/** One section or routine outside a type. */
export function parseDeclaration(p: Parser, place: Place, declarations: Declaration[]): void {
  if (SECTIONS[p.kind]) parseSection(p, declarations, false);
  else if (startsRoutine(p)) parseRoutine(p, place, declarations);
  else if (p.kind === Token.Label) parseLabels(p, declarations);
  else if (p.kind === Token.OpenBracket) declarations.push(...parseAttributes(p));
  else if (p.kind === Token.Property && p.routineDepth === 0) {
    parseProperty(p, declarations);
    // One `property` may head several global properties.
    while (p.at(Token.Name) && p.peek(1) === Token.Colon) parseProperty(p, declarations);
  } else if (p.routineDepth === 0 && p.accept(Token.Exports)) {
    for (const item of parseCommaList(p, parseExport)) declarations.push(item);
    p.expect(Token.Semicolon);
  } else p.fail(place === 'interface' ? wanted.declaration : wanted.declarationOrBegin);
}
