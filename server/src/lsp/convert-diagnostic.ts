import { type Diagnostic as ProtocolDiagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { type Diagnostic, render, severityOf } from '../diagnostics/diagnostic';
import { rangeOf } from './documents';
import type { Session } from './session';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
} as const;
const TAGS = { unnecessary: DiagnosticTag.Unnecessary, deprecated: DiagnosticTag.Deprecated } as const;

export function convertDiagnostic(diagnostic: Diagnostic, { documents, locale }: Session): ProtocolDiagnostic {
  const { message, args, span, related } = diagnostic;
  return {
    range: rangeOf(span),
    severity: SEVERITIES[severityOf(diagnostic)],
    code: message.code,
    source: 'pascal',
    message: render(message, args, locale),
    tags: message.tag && [TAGS[message.tag]],
    relatedInformation: related?.map((place) => ({
      location: documents.locationOf(place.span),
      message: render(place.note, args, locale),
    })),
  };
}
