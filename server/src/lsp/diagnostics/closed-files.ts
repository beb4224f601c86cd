import type { Diagnostic as ProtocolDiagnostic } from 'vscode-languageserver';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { groupByFile } from '../../ide/tidy-diagnostics';
import { cached } from '../../workspace/projects/lazy';
import { convertDiagnostic, publish } from '../convert-diagnostic';
import type { Session } from '../session';

type Items = ProtocolDiagnostic[];

/**
 * What lies in files that the client has not opened: errors in the project's units, in includes and in project files.
 * They are pushed, until the client first asks for the workspace's diagnostics.
 */
export class ClosedFiles {
  isPulled = false;
  /** For each path, what each source says of it. Of two units that share an include, the first speaks for it. */
  private readonly sayings = new Map<string, Map<string, Items>>();
  private readonly pathsBySource = new Map<string, readonly string[]>();
  /** By path, the JSON of what the client has been given, where that is not nothing. */
  private readonly told = new Map<string, string>();
  private results = 0;
  /** For a client that pulls: the last result's id for each path that has ever had one. */
  private readonly resultIds = new Map<string, string>();

  constructor(private readonly session: Session) {}

  /** Replaces all that came from `source`, and tells whether that is news to the client. */
  set(source: string, diagnostics: readonly Diagnostic[]): boolean {
    if (diagnostics.length > 0 && this.session.environment.isIncomplete?.()) return false;
    const { results } = this;
    const old = this.pathsBySource.get(source) ?? [];
    const paths = Array.from(groupByFile(diagnostics), ([{ path }, group]) => {
      const items = group.map((diagnostic) => convertDiagnostic(diagnostic, this.session));
      cached(this.sayings, path, () => new Map()).set(source, items);
      return path;
    });
    if (paths.length > 0) this.pathsBySource.set(source, paths);
    else this.pathsBySource.delete(source);
    for (const path of old) if (!paths.includes(path)) this.sayings.get(path)?.delete(source);
    for (const path of new Set([...old, ...paths])) this.update(path);
    return this.results > results;
  }

  /** Call when a document has opened or closed. */
  noteTab(path: string): void {
    this.update(path);
    // A client that pulls keeps what it was told of the open document until it is told otherwise.
    if (this.isPulled) this.resultIds.set(path, String(++this.results));
  }

  /** From now on the client asks. */
  stopPushing(): void {
    if (this.isPulled) return;
    this.isPulled = true;
    for (const path of this.told.keys()) publish(this.session, this.session.documents.uriOf(path), []);
  }

  reports(): { uri: string; resultId: string; items: Items }[] {
    const { documents, workspace } = this.session;
    return [...this.resultIds]
      .filter(([path]) => !workspace.isOpen(path))
      .map(([path, resultId]) => ({ uri: documents.uriOf(path), resultId, items: this.itemsOf(path) }));
  }

  private itemsOf(path: string): Items {
    const [items = []] = this.sayings.get(path)?.values() ?? [];
    return this.session.workspace.isOpen(path) ? [] : items;
  }

  private update(path: string): void {
    const items = this.itemsOf(path);
    const identity = items.length > 0 ? JSON.stringify(items) : undefined;
    if (identity === this.told.get(path)) return;
    if (identity) this.told.set(path, identity);
    else this.told.delete(path);
    this.resultIds.set(path, String(++this.results));
    if (!this.isPulled) publish(this.session, this.session.documents.uriOf(path), items);
  }
}
