import { type Diagnostic, type Locale, render, type Severity, severityOf } from '../diagnostics/diagnostic';
import { endOf, fileOf, type Span, startOf } from '../text/span';

/** Lines and columns count from 1; columns count UTF-16 units, and the end is exclusive. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A diagnostic as plain data, ready to print. */
export interface Finding extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly sourceLine: string;
  readonly related: readonly (Place & { readonly message: string })[];
}

/** One checked file. Some of its findings may lie in the files that it includes. */
export interface Report {
  readonly file: string;
  readonly text: string;
  readonly findings: readonly Finding[];
}

export interface Style {
  readonly hasColour: boolean;
  readonly locale: Locale;
}

/** `failures` say what could not be checked. They go to standard error in any case. */
export type Format = (reports: readonly Report[], style: Style, failures?: readonly string[]) => string;

/** How paths and messages are put to the user. */
export interface Wording {
  readonly locale: Locale;
  shown(path: string): string;
}

export function placeOf(span: Span, wording: Wording): Place {
  const file = fileOf(span);
  const [start, end] = [file.positionAt(startOf(span)), file.positionAt(endOf(span))];
  return {
    file: wording.shown(file.path),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

export function findingOf(diagnostic: Diagnostic, wording: Wording): Finding {
  const place = placeOf(diagnostic.span, wording);
  return {
    ...place,
    severity: severityOf(diagnostic),
    code: diagnostic.message.code,
    message: render(diagnostic.message, diagnostic.args, wording.locale),
    sourceLine: fileOf(diagnostic.span).lineText(place.line - 1),
    related: (diagnostic.related ?? []).map(({ span, note }) => ({
      ...placeOf(span, wording),
      message: render(note, diagnostic.args, wording.locale),
    })),
  };
}

export const findingsOf = (reports: readonly Report[]): Finding[] => reports.flatMap((report) => report.findings);
