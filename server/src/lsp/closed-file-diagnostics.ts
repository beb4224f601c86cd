import type { Diagnostic } from 'vscode-languageserver';
import type { Session } from './session';

/** Diagnostics by the URI of their file. */
export type Sheet = ReadonlyMap<string, readonly Diagnostic[]>;

/**
 * Publishes what lies in files that the client has not opened, and so never asks about: errors in the includes of an
 * open unit, and in project files.
 */
export class ClosedFileDiagnostics {
  private readonly sheets = new Map<object, Sheet>();
  private readonly published = new Map<string, string>();

  constructor(private readonly session: Session) {}

  /** Replaces all that came from `source`. */
  set(source: object, sheet: Sheet): void {
    if (sheet.size > 0) this.sheets.set(source, sheet);
    else if (!this.sheets.delete(source)) return;
    this.publish();
  }

  /** Call too when a document opens or closes. */
  publish(): void {
    const sheets = [...this.sheets.values()];
    for (const uri of new Set([...this.published.keys(), ...sheets.flatMap((sheet) => [...sheet.keys()])])) {
      // Of two units that share an include, one speaks for it.
      const speaker = this.session.documents.at(uri) ? undefined : sheets.find((sheet) => sheet.has(uri));
      const diagnostics = [...(speaker?.get(uri) ?? [])];
      const identity = speaker && JSON.stringify(diagnostics);
      if (identity === this.published.get(uri)) continue;
      if (identity === undefined) this.published.delete(uri);
      else this.published.set(uri, identity);
      this.session.guard('publishing', () => this.session.connection.sendDiagnostics({ uri, diagnostics }));
    }
  }
}
