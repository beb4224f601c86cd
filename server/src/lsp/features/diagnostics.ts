import { type Diagnostic as ProtocolDiagnostic, DocumentDiagnosticRequest, ResponseError } from 'vscode-languageserver';
import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import { groupByFile } from '../../ide/tidy-diagnostics';
import type { SourceFile } from '../../text/source-file';
import { fileOf } from '../../text/span';
import { ClosedFileDiagnostics, type Sheet } from '../closed-file-diagnostics';
import { convertDiagnostic } from '../convert-diagnostic';
import type { OpenDocument } from '../documents';
import { cancelled, type Feature, type Session, type SessionEvent } from '../session';
import { runInSlices } from '../slices';
import { nextTurn } from '../timers';

/** A client that pulls is asked to pull again only when typing pauses for this long. */
const REFRESH_DELAY_MS = 150;

class Reporter {
  private readonly closedFiles: ClosedFileDiagnostics;
  private readonly clientPulls: boolean;
  /** The documents to publish, the most urgent first. */
  private queue: OpenDocument[] = [];
  private isPublishing = false;
  private refreshTimer: NodeJS.Timeout | undefined;

  constructor(private readonly session: Session) {
    this.closedFiles = new ClosedFileDiagnostics(session);
    this.clientPulls = session.client.textDocument?.diagnostic !== undefined;
  }

  async check<Answer>(
    file: SourceFile,
    isUnwanted: () => boolean,
    deliver: (items: ProtocolDiagnostic[]) => Answer,
  ): Promise<Answer> {
    const { session } = this;
    const language = await session.languageOf(file);
    const checkpoint = (): void => {
      if (isUnwanted()) throw cancelled();
    };
    try {
      const begin = (): ReturnType<typeof language.diagnostics> => language.diagnostics(file);
      return await runInSlices(session.workspace, begin, (all) => deliver(this.sortOut(file, all)), { checkpoint });
    } catch (fault) {
      if (!(fault instanceof ResponseError)) session.workspace.forgetAnalysis();
      throw fault;
    }
  }

  onEvent({ kind, document }: SessionEvent): void {
    const { workspace, documents } = this.session;
    if (kind === 'closed' && document) {
      this.queue = this.queue.filter((queued) => queued !== document);
      if (!this.clientPulls) this.push(document.uri, []);
      this.closedFiles.set(document, new Map());
    }
    if (kind === 'opened' || kind === 'closed') this.closedFiles.publish();

    const stale = workspace.takeStale().flatMap((file) => documents.of(file) ?? []);
    if (this.clientPulls) {
      // The client pulls for the document that it changed without being asked.
      if (stale.some((other) => other !== document)) this.askForPull();
    } else {
      const urgent = stale.filter((other) => other === document);
      this.queue = [...new Set([...urgent, ...this.queue, ...stale])];
      if (!this.isPublishing && this.queue.length > 0) void this.publishQueue();
    }
  }

  /** Returns the file's own diagnostics, and publishes those that lie in closed files. */
  private sortOut(file: SourceFile, all: readonly Diagnostic[]): ProtocolDiagnostic[] {
    const { workspace, documents } = this.session;
    const isOwn = ({ span }: Diagnostic): boolean => fileOf(span).path === file.path;
    const problems = workspace.projects.problems();
    this.closedFiles.set(workspace, this.sheetOf(problems));
    const document = documents.of(file);
    // A hint is only seen in the text.
    const elsewhere = all.filter((diagnostic) => !isOwn(diagnostic) && severityOf(diagnostic) !== 'hint');
    if (document) this.closedFiles.set(document, this.sheetOf(elsewhere));
    return [...problems, ...all].filter(isOwn).map((diagnostic) => convertDiagnostic(diagnostic, this.session));
  }

  private sheetOf(diagnostics: readonly Diagnostic[]): Sheet {
    return new Map(
      Array.from(groupByFile(diagnostics), ([file, group]) => [
        this.session.documents.uriOf(file.path),
        group.map((diagnostic) => convertDiagnostic(diagnostic, this.session)),
      ]),
    );
  }

  private askForPull(): void {
    const { client, connection } = this.session;
    if (!client.workspace?.diagnostics?.refreshSupport) return;
    clearTimeout(this.refreshTimer);
    const refresh = (): void => this.session.guard('refreshing', () => connection.languages.diagnostics.refresh());
    this.refreshTimer = setTimeout(refresh, REFRESH_DELAY_MS).unref();
  }

  private async publishQueue(): Promise<void> {
    this.isPublishing = true;
    // Changes that have already arrived are applied first.
    for (await nextTurn(); this.queue.length > 0; await nextTurn()) {
      const [document] = this.queue;
      try {
        await this.check(
          document.file,
          () => this.queue[0] !== document,
          (items) => {
            this.queue = this.queue.filter((queued) => queued !== document);
            this.push(document.uri, items, document.version);
          },
        );
      } catch (fault) {
        if (fault instanceof ResponseError) continue;
        this.queue = this.queue.filter((queued) => queued !== document);
        this.session.logFault(`checking ${document.uri}`, fault);
      }
    }
    this.isPublishing = false;
  }

  private push(uri: string, diagnostics: ProtocolDiagnostic[], version?: number): void {
    const { session } = this;
    session.guard('publishing', () => session.connection.sendDiagnostics({ uri, version, diagnostics }));
  }
}

/** A client that can pull diagnostics does so; to any other they are pushed. None gets both. */
export const diagnostics: Feature = (session) => {
  const reporter = new Reporter(session);
  session.listen((event) => reporter.onEvent(event));
  session.onRequest(DocumentDiagnosticRequest.type, async ({ params, token }) => {
    const file = session.documents.fileAt(params.textDocument.uri);
    const isUnwanted = (): boolean => token.isCancellationRequested;
    const items = file ? await reporter.check(file, isUnwanted, (found) => found) : [];
    return { kind: 'full' as const, items };
  });
  return { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false } };
};
