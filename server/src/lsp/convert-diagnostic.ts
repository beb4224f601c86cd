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

/** Pushes a file's diagnostics, without the parts that the client has not asked for. */
export function publish(session: Session, uri: string, items: readonly ProtocolDiagnostic[], version?: number): void {
  const client = session.client.textDocument?.publishDiagnostics;
  const diagnostics = items.map((item) => ({
    ...item,
    tags: client?.tagSupport && item.tags,
    relatedInformation: client?.relatedInformation ? item.relatedInformation : undefined,
  }));
  session.guard('publishing', () => session.connection.sendDiagnostics({ uri, version, diagnostics }));
}
