import { wanted } from '../../diagnostics/catalogue/syntax';
import { Token } from '../lexer/token';
import type { Visibility, VisibilityMark } from '../tree';
import { VISIBILITY_WORDS } from './directive-words';
import { isDirectiveAt } from './directives';
import type { Parser } from './parser';

export const startsVisibility = (p: Parser): boolean => p.kind === Token.Name && isDirectiveAt(p, VISIBILITY_WORDS, 0);

export function parseVisibility(p: Parser): VisibilityMark {
  const { region: origin, start } = p;
  let level = p.word === 'automated' ? 'public' : p.word;
  p.advance();
  if (level === 'strict') {
    level = p.word === 'protected' ? 'strict protected' : 'strict private';
    if (!p.acceptWord('protected') && !p.acceptWord('private')) p.fail(wanted.strictLevel);
  }
  return { kind: 'visibility', origin, start, end: p.endIn(origin, start), level: level as Visibility };
}
