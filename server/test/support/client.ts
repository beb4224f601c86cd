import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import {
  type ClientCapabilities,
  createConnection as createServerConnection,
  type Diagnostic,
  type InitializeResult,
  type Location,
  type Range,
  type TextEdit,
} from 'vscode-languageserver';
import {
  type CancellationToken,
  createMessageConnection,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { textbookIdOf } from '../../src/languages';
import { FEATURES } from '../../src/lsp/features';
import { serve } from '../../src/lsp/server';
import type { Feature } from '../../src/lsp/session';
import { pathOfUri, uriOfPath } from '../../src/lsp/uris';
import { SourceFile } from '../../src/text/source-file';
import { pathsOf } from '../../src/workspace/file-names';
import { Fixture, type FixtureOptions, type Found } from './fixture';

export interface ClientOptions extends FixtureOptions {
  /** Those of a modern editor that pulls diagnostics, unless given. */
  readonly capabilities?: ClientCapabilities;
  readonly locale?: string;
  /** The files to open at the start: the first one, and those that hold a cursor, unless given. */
  readonly open?: readonly string[];
  readonly folders?: readonly string[];
  readonly extraFeatures?: readonly Feature[];
}

export const CAPABILITIES: ClientCapabilities = {
  textDocument: {
    diagnostic: {},
    rename: { prepareSupport: true },
    hover: { contentFormat: ['markdown'] },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      isPreferredSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
    documentSymbol: { symbolKind: { valueSet: [] }, hierarchicalDocumentSymbolSupport: true },
  },
  workspace: {
    diagnostics: { refreshSupport: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] },
    symbol: { symbolKind: { valueSet: [] } },
    workspaceFolders: true,
  },
  window: { workDoneProgress: true },
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests look into messages freely
type Json = any;

/** Marked sources, used through real LSP messages to a server in this process. */
export class TestClient extends Fixture {
  /** The notifications and requests that the server has sent and `next` has not taken. */
  readonly received: { method: string; params: Json }[] = [];
  /** The answer to `workspace/configuration`. */
  section: object | null = null;
  /** What the client does, and answers, when the server makes one of these requests. */
  readonly answers: Record<string, (params: Json) => unknown> = { 'workspace/configuration': () => [this.section] };
  initialized!: InitializeResult;
  private readonly connection;
  private readonly buffers = new Map<string, SourceFile>();
  private wake = () => {};

  constructor(source: string, options: ClientOptions) {
    super(source, options);
    const [up, down] = [new PassThrough(), new PassThrough()];
    const server = createServerConnection(
      (logger) => createProtocolConnection(new StreamMessageReader(up), new StreamMessageWriter(down), logger),
      { shutdownReceived: false, initialize() {}, exit() {} },
    );
    serve(server, { host: this.host }, [...FEATURES, ...(options.extraFeatures ?? [])]);
    this.connection = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
    const receive = (method: string, params: unknown) => {
      this.received.push({ method, params });
      this.wake();
      return this.answers[method]?.(params) ?? null;
    };
    this.connection.onNotification((method, params) => void receive(method, params));
    this.connection.onUnhandledProgress((params) => void receive('$/progress', params));
    this.connection.onRequest(receive);
    this.connection.listen();
  }

  static async start(source: string, options: ClientOptions = {}) {
    const client = new TestClient(source, options);
    client.initialized = await client.request('initialize', {
      processId: null,
      locale: options.locale,
      workspaceFolders: (options.folders ?? ['.']).map((name) => ({ uri: client.uri(name), name })),
      initializationOptions: options.settings,
      capabilities: options.capabilities ?? CAPABILITIES,
    });
    await client.notify('initialized', {});
    const withCursors = client.marks.flatMap(({ kind, file }) => (kind === 'cursor' ? [file] : []));
    for (const name of options.open ?? new Set([client.main, ...withCursors])) await client.open(name);
    return client;
  }

  request(method: string, params: object, token?: CancellationToken): Promise<Json> {
    return token ? this.connection.sendRequest(method, params, token) : this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(method, params);
  }

  /** Waits for a message from the server, and returns its parameters. */
  async next(method: string, isWanted: (params: Json) => boolean = () => true): Promise<Json> {
    for (;;) {
      const index = this.received.findIndex((message) => message.method === method && isWanted(message.params));
      if (index >= 0) return this.received.splice(index, 1)[0].params;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  /** Waits for the next diagnostics pushed for a file. */
  async pushed(name = this.main): Promise<Diagnostic[]> {
    return (await this.next('textDocument/publishDiagnostics', ({ uri }) => uri === this.uri(name))).diagnostics;
  }

  /** A name with a scheme, such as `untitled:1`, is its own URI. */
  uri(name = this.main) {
    return /^\w\w+:/.test(name) ? name : uriOfPath(this.host.pathOf(name), this.host.platform);
  }

  document(name = this.main) {
    return { textDocument: { uri: this.uri(name) } };
  }

  /** The parameters of a request at a cursor: `request('textDocument/hover', client.at())`. */
  at(cursorName = '') {
    const { file, start } = this.cursor(cursorName);
    return { ...this.document(file), position: this.buffer(file).positionAt(start) };
  }

  /** The parameters of a request about the first range mark of that name. */
  over(rangeName?: string) {
    const [{ file, start, end }] = this.ranges(rangeName);
    return { ...this.document(file), range: this.rangeOf(file, start, end) };
  }

  /** A location in the form that `ranges` gives. */
  placeOf({ uri, range }: Location) {
    const path = pathOfUri(uri, this.host.platform);
    const file = path ? pathsOf(this.host).relative(this.host.root, path).replaceAll('\\', '/') : uri;
    return { file, start: this.buffer(file).offsetAt(range.start), end: this.buffer(file).offsetAt(range.end) };
  }

  open(name = this.main, text = this.texts[name], languageId: string = textbookIdOf(name) ?? 'pascal') {
    this.buffers.set(name, new SourceFile(name, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri: this.uri(name), languageId, version: 0, text } });
  }

  close(name = this.main) {
    this.buffers.delete(name);
    return this.notify('textDocument/didClose', this.document(name));
  }

  /** Types `text` over the first occurrence of `old`. */
  replace(old: string, text: string, name = this.main) {
    const buffer = this.buffer(name);
    const start = buffer.text.indexOf(old);
    assert.ok(start >= 0, `${name} lacks ${old}`);
    const range = this.rangeOf(name, start, start + old.length);
    buffer.replace(start, start + old.length, text);
    const textDocument = { uri: this.uri(name), version: buffer.version };
    return this.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text }] });
  }

  /** What the file's text would be after these edits. */
  textAfter(edits: readonly TextEdit[], name = this.main) {
    const buffer = this.buffer(name);
    const result = new SourceFile(name, buffer.text);
    const placed = edits.map(
      ({ range, newText }) => [buffer.offsetAt(range.start), buffer.offsetAt(range.end), newText] as const,
    );
    for (const edit of placed.sort((a, b) => a[0] - b[0]).reverse()) result.replace(...edit);
    return result.text;
  }

  async diagnostics(name = this.main): Promise<Diagnostic[]> {
    return (await this.request('textDocument/diagnostic', this.document(name))).items;
  }

  async errorCodes(name = this.main) {
    return (await this.diagnostics(name)).flatMap(({ code, severity }) => (severity === 1 ? [code] : []));
  }

  /** Asserts that the pulled diagnostics of every file match its marks one to one. */
  async checkMarks() {
    const found: Found[] = [];
    for (const name of this.sourceNames) {
      for (const { range, code, severity, message } of await this.diagnostics(name)) {
        const place = this.placeOf({ uri: this.uri(name), range });
        found.push({ ...place, code: String(code), isError: severity === 1, message: String(message) });
      }
    }
    this.assertMatchesMarks(found);
  }

  private buffer(name: string) {
    return (
      this.buffers.get(name) ?? new SourceFile(name, Buffer.from(this.host.read(this.host.pathOf(name))).toString())
    );
  }

  private rangeOf(name: string, start: number, end: number): Range {
    return { start: this.buffer(name).positionAt(start), end: this.buffer(name).positionAt(end) };
  }
}
