import { constructs, remedies, syntax } from '../../diagnostics/catalogue/syntax';
import type { Argument, Message, Phrase } from '../../diagnostics/diagnostic';
import { fileOf, type Span } from '../../text/span';
import type { ModeSwitch } from '../dialect';
import type { Trait } from '../dialects/row';
import type { Parser } from './parser';

/** What `{$mode objfpc}` turns on. Advising that is kinder than advising the single switch. */
const OBJECT_PASCAL: readonly ModeSwitch[] = ['class', 'objpas', 'exceptions', 'out', 'defaultparameters'];

/** Reports what the switches forbid, unless an include that was not found may have changed them. */
export function forbid(p: Parser, message: Message, span: Span, ...args: Argument[]): void {
  if (p.switches.missingInclude === undefined) p.report(message, span, ...args);
}

export function refuse(p: Parser, construct: Phrase, directive: string, span: Span = p.span): void {
  forbid(p, syntax.notInMode, span, construct, p.dialect.label, directive);
}

/** Reports a construct that needs a mode switch which is off. */
export function requireFeature(p: Parser, feature: ModeSwitch, construct: Phrase, span: Span = p.span): void {
  if (p.switches.features[feature]) return;
  refuse(p, construct, OBJECT_PASCAL.includes(feature) ? '{$mode objfpc}' : `{$modeswitch ${feature}}`, span);
}

/** Reports a construct of Delphi's that the dialect lacks. A file that names none is not Delphi's if it is a `.lpr`. */
export function requireDelphi(p: Parser, trait: Trait, construct: Phrase, span: Span = p.span): void {
  const isLacking = !p.dialect[trait] || (p.dialect.isUnion && /\.lpr$/i.test(fileOf(span).path));
  if (isLacking) forbid(p, syntax.onlyInDelphi, span, construct, remedies.delphiDialect);
}

/** The same for one that Free Pascal's next release has under a mode switch. */
export function requireDelphiOrSwitch(p: Parser, trait: Trait, feature: ModeSwitch, construct: Phrase): void {
  if (p.dialect[trait] || p.switches.features[feature]) return;
  forbid(p, syntax.needsTrunkSwitch, p.span, construct, feature, remedies.delphiDialect);
}

/** Reports a construct of Free Pascal's own modes that the dialect lacks. */
export function requireFreePascal(p: Parser, trait: Trait, construct: Phrase, span: Span = p.span): void {
  if (!p.dialect[trait]) refuse(p, construct, '{$mode objfpc}', span);
}

export function requireGoto(p: Parser): void {
  if (!p.switches.allowsGoto) forbid(p, syntax.switchedOff, p.span, constructs.labels, '{$goto on}');
}
