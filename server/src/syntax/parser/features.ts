import { constructs, remedies, syntax } from '../../diagnostics/catalogue/syntax';
import type { Phrase } from '../../diagnostics/diagnostic';
import type { Span } from '../../text/span';
import type { ModeSwitch } from '../dialect';
import { isDelphiMode } from '../preprocessor/modes';
import type { Parser } from './parser';

/** What `{$mode objfpc}` turns on. Advising that is kinder than advising the single switch. */
const OBJECT_PASCAL: readonly ModeSwitch[] = ['class', 'objpas', 'exceptions', 'out', 'defaultparameters'];

export function refuse(p: Parser, construct: Phrase, directive: string, span: Span = p.span): void {
  p.report(syntax.notInMode, span, construct, p.switches.mode, directive);
}

/** Reports a construct that needs a mode switch which is off. */
export function requireFeature(p: Parser, feature: ModeSwitch, construct: Phrase, span: Span = p.span): void {
  if (p.switches.features[feature]) return;
  refuse(p, construct, OBJECT_PASCAL.includes(feature) ? '{$mode objfpc}' : `{$modeswitch ${feature}}`, span);
}

/** Whether the text may be meant for Delphi itself, which has constructs that fpc refuses in every mode. */
export function mayBeDelphi(p: Parser): boolean {
  const { mode, modernDelphi } = p.switches;
  return modernDelphi || (!p.options.strict && isDelphiMode(mode));
}

export const allowsDelphiSyntax = (p: Parser): boolean => p.switches.mode === 'lenient' || mayBeDelphi(p);

export function requireDelphi(p: Parser, construct: Phrase, span: Span = p.span): void {
  if (!allowsDelphiSyntax(p)) p.report(syntax.onlyInDelphi, span, construct, remedies.delphiDialect);
}

/** Whether `A<B>` with no `specialize` before it is a generic. */
export function hasDelphiGenerics(p: Parser): boolean {
  const { mode } = p.switches;
  return mode === 'lenient' || isDelphiMode(mode);
}

/** Reports a construct that fpc has only in its own modes. */
export function requireFreePascal(p: Parser, construct: Phrase): void {
  const { mode } = p.switches;
  if (mode === 'tp' || (isDelphiMode(mode) && !mayBeDelphi(p))) refuse(p, construct, '{$mode objfpc}');
}

export function requireGoto(p: Parser): void {
  if (!p.switches.allowsGoto) p.report(syntax.switchedOff, p.span, constructs.labels, '{$goto on}');
}
