import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  DiagnosticTag,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  MessageType,
  type Position,
  type ProgressToken,
  type RequestType,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Locale, Phrase } from '../diagnostics/diagnostic';
import type { PartialLanguage, Work } from '../ide/language';
import { languageOf } from '../languages';
import type { SourceFile } from '../text/source-file';
import { Footprints } from '../workspace/footprints';
import type { Host, Watch } from '../workspace/host';
import { causeOf } from '../workspace/refusal';
import { chooseLocale, type RawSettings } from '../workspace/settings';
import { Workspace } from '../workspace/workspace';
import { Documents, type OpenDocument } from './documents';
import { checkDocumentParams, checkParams } from './params';
import { Progress } from './progress';
import { runInSlices } from './slices';
import { pathOfUri } from './uris';

/** A feature registers its handlers and returns the capabilities that it brings. List it in features/index.ts. */
export type Feature = (session: Session) => ServerCapabilities;

export interface Environment {
  readonly host: Host;
  /** For the folders that the client does not watch. */
  readonly watch?: Watch;
  /** Files that were asked for are still on their way, so a verdict may be false. */
  readonly isIncomplete?: () => boolean;
}

interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

/** Does long work in slices, showing progress. `deliver` turns its result into the answer before any edit comes. */
type Runner = <Result, Answer>(
  title: Phrase,
  begin: () => Work<Result>,
  deliver: (result: Result) => Answer,
) => Promise<Answer>;

export interface Request<Params> {
  readonly params: Params;
  readonly token: CancellationToken;
  /** An edit to the request's document ends the work, and any other change begins it again. */
  readonly run: Runner;
  /** For a `Search`, which goes on across edits. */
  readonly runSearch: Runner;
}

export interface DocumentRequest<Params> extends Request<Params> {
  readonly file: SourceFile;
  readonly language: PartialLanguage;
  /** Of `params.position`; 0 when the request has none. */
  readonly offset: number;
}

export interface SessionEvent {
  readonly kind: 'initialized' | 'opened' | 'edited' | 'closed' | 'workspace' | 'shutdown';
  readonly document?: OpenDocument;
}

/** What a client may say of itself in `initializationOptions`, beside the settings. */
interface ClientOptions {
  /** It wants diagnostics pushed, although it could pull them. */
  readonly pushDiagnostics: boolean;
  /** It answers `pascal/openDocuments`. */
  readonly opensDocuments: boolean;
}

export const cancelled = (): ResponseError => new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled');

export const asSettings = (value: unknown): RawSettings =>
  typeof value === 'object' && value !== null ? (value as RawSettings) : {};

function dimsHints(client: ClientCapabilities | undefined): boolean {
  const tags = client?.textDocument?.publishDiagnostics?.tagSupport?.valueSet;
  return Array.isArray(tags) && tags.includes(DiagnosticTag.Unnecessary);
}

/** What the features share from `initialize` on. */
export class Session {
  readonly workspace: Workspace;
  readonly footprints: Footprints;
  readonly documents: Documents;
  readonly client: ClientCapabilities;
  readonly options: ClientOptions;
  isShutDown = false;
  private awaitedJobs = 0;
  private readonly listeners: ((event: SessionEvent) => void)[] = [];

  constructor(
    readonly connection: Connection,
    readonly environment: Environment,
    private readonly params: InitializeParams,
  ) {
    this.footprints = new Footprints(environment.host);
    const { host } = this.footprints;
    const options = asSettings(params.initializationOptions);
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    this.workspace = new Workspace(host, {
      settings: { ...options, ...asSettings(options.pascal) },
      folders: uris.flatMap((uri) => pathOfUri(uri, host.platform) ?? []),
      trusted: options.trusted === true,
      dimsHints: dimsHints(params.capabilities),
    });
    this.documents = new Documents(this.workspace, (fault) => this.logFault('an edit', fault));
    this.client = params.capabilities ?? {};
    this.options = {
      pushDiagnostics: options.pushDiagnostics === true,
      opensDocuments: options.opensDocuments === true,
    };
  }

  get settings(): RawSettings {
    return this.workspace.configuration.settings;
  }

  get locale(): Locale {
    return chooseLocale(this.settings.locale, this.params.locale);
  }

  /** The editor's own commands, which an answer may ask it to run. */
  get clientCommands(): readonly unknown[] {
    const { commands } = asSettings(this.params.initializationOptions);
    return Array.isArray(commands) ? commands : [];
  }

  languageOf(file: SourceFile): Promise<PartialLanguage> {
    return languageOf(this.workspace, file, this.documents.of(file)?.languageId);
  }

  listen(listener: (event: SessionEvent) => void): void {
    this.listeners.push(listener);
  }

  announce(event: SessionEvent): void {
    if (!this.isShutDown) for (const listener of this.listeners) this.guard(event.kind, () => listener(event));
  }

  /** Whether the user is waiting for something, so that work in the background should wait too. */
  get isBusy(): boolean {
    return this.awaitedJobs > 0;
  }

  async foreground<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    this.awaitedJobs++;
    try {
      return await job();
    } finally {
      this.awaitedJobs--;
    }
  }

  /** Within a request, waits for work in the background without holding it up. */
  async aside<Result>(job: () => Promise<Result>): Promise<Result> {
    this.awaitedJobs--;
    try {
      return await job();
    } finally {
      this.awaitedJobs++;
    }
  }

  shutDown(): void {
    this.announce({ kind: 'shutdown' });
    this.isShutDown = true;
  }

  refuseAfterShutdown(): void {
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down');
  }

  /** Runs something that no request waits for. A fault in it is logged, and the server goes on. */
  guard(what: string, job: () => unknown): void {
    try {
      const result = job();
      if (result instanceof Promise) result.catch((fault) => this.logFault(what, fault));
    } catch (fault) {
      this.logFault(what, fault);
    }
  }

  /** A fault in the handler is logged and answered as an error. Throw a `ResponseError` to refuse. */
  onRequest<Params, Result>(
    type: RequestType<Params, Result, unknown>,
    handle: (request: Request<Params>) => NoInfer<Result> | Promise<NoInfer<Result>>,
  ): void {
    this.connection.onRequest(type.method, async (params: Params, token: CancellationToken): Promise<unknown> => {
      this.refuseAfterShutdown();
      checkParams(type.method, params);
      try {
        const run = this.runnerFor(params, token, { followsEdits: false });
        const runSearch = this.runnerFor(params, token, { followsEdits: true });
        return await this.foreground(() => handle({ params, token, run, runSearch }));
      } catch (fault) {
        if (fault instanceof ResponseError) throw fault;
        this.logFault(type.method, fault);
        throw new ResponseError(ErrorCodes.InternalError, `${type.method} failed: ${causeOf(fault)}`);
      }
    });
  }

  /** The same for a request about one document. It is answered with null when there is no such document. */
  onDocumentRequest<Params extends DocumentParams, Result>(
    type: RequestType<Params, Result | null, unknown>,
    handle: (request: DocumentRequest<Params>) => NoInfer<Result> | undefined | Promise<NoInfer<Result> | undefined>,
  ): void {
    this.onRequest(type, async (request) => {
      checkDocumentParams(type.method, request.params);
      const { textDocument, position } = request.params;
      const file = this.documents.fileAt(textDocument.uri);
      if (!file) return null;
      const language = await this.languageOf(file);
      const offset = position ? file.offsetAt(position) : 0;
      return (await handle({ ...request, file, language, offset })) ?? null;
    });
  }

  /** Shows a warning to the user. */
  warn(message: string): void {
    const { type } = ShowMessageNotification;
    this.guard('a warning', () => this.connection.sendNotification(type, { type: MessageType.Warning, message }));
  }

  logFault(what: string, fault: unknown): void {
    this.connection.console.error(`Fault in ${what}: ${fault instanceof Error ? fault.stack : String(fault)}`);
  }

  private runnerFor(params: unknown, token: CancellationToken, { followsEdits }: { followsEdits: boolean }): Runner {
    return async (title, begin, deliver) => {
      const { textDocument, workDoneToken } = asSettings(params) as Partial<DocumentParams> & {
        workDoneToken?: ProgressToken;
      };
      const file = followsEdits ? undefined : textDocument && this.documents.at(textDocument.uri)?.file;
      const version = file?.version;
      const progress = new Progress(this.connection, title[this.locale], workDoneToken);
      try {
        return await runInSlices(this.workspace, begin, deliver, {
          followsEdits,
          onPause: (done) => progress.report(done),
          checkpoint: () => {
            if (token.isCancellationRequested || progress.isCancelled || this.isShutDown) throw cancelled();
            // The request's position means nothing in a changed text.
            if (file?.version !== version) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed');
          },
        });
      } finally {
        progress.end();
      }
    };
  }
}
