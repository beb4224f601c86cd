import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  type MessageConnection,
  type Position,
  WorkspaceDiagnosticRequest,
} from 'vscode-languageserver/node';

export const LAUNCHER = resolve('dist/pascal-lsp.js');

/** The built server in a process of its own, with one file open. */
export class ServerProcess {
  capabilities: InitializeResult['capabilities'] = {};
  private readonly child: ChildProcess;
  private readonly connection: MessageConnection;
  private readonly textDocument: { uri: string };
  private version = 0;

  constructor(private readonly path: string) {
    const child = spawn(process.execPath, [LAUNCHER, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.child = child;
    this.connection = createMessageConnection(child.stdout, child.stdin);
    this.connection.listen();
    this.textDocument = { uri: pathToFileURL(path).href };
  }

  async open(text: string, fpcOptions: readonly string[] | null, folder = dirname(this.path)): Promise<this> {
    const { capabilities } = await this.connection.sendRequest<InitializeResult>('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(folder).href,
      initializationOptions: { fpcOptions },
      capabilities: { textDocument: { diagnostic: {} } },
    });
    this.capabilities = capabilities;
    void this.connection.sendNotification('initialized', {});
    const textDocument = { ...this.textDocument, languageId: 'pascal', version: this.version, text };
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
    return this;
  }

  openAlso(path: string): void {
    const textDocument = {
      uri: pathToFileURL(path).href,
      languageId: 'pascal',
      version: 0,
      text: readFileSync(path, 'utf8'),
    };
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  /** The closed files that have errors once the project has been checked. `onFound` is told of each as it comes. */
  async filesWithErrors(onFound?: (uri: string) => void): Promise<string[]> {
    const faulty = new Set<string>();
    const partialResultToken = `errors ${this.version}`;
    const listening = this.connection.onProgress(
      WorkspaceDiagnosticRequest.partialResult,
      partialResultToken,
      ({ items }) => {
        for (const report of items) {
          if (report.kind !== 'full' || report.items.length === 0) continue;
          faulty.add(report.uri);
          onFound?.(report.uri);
        }
      },
    );
    await this.connection.sendRequest('workspace/diagnostic', { previousResultIds: [], partialResultToken });
    listening.dispose();
    return [...faulty];
  }

  edit(start: Position, removed: number, text: string): void {
    const range = { start, end: { ...start, character: start.character + removed } };
    const textDocument = { ...this.textDocument, version: ++this.version };
    void this.connection.sendNotification('textDocument/didChange', {
      textDocument,
      contentChanges: [{ range, text }],
    });
  }

  ask<Answer>(feature: string, params: object = {}): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${feature}`, { textDocument: this.textDocument, ...params });
  }

  async errors(): Promise<Diagnostic[]> {
    const { items } = await this.ask<{ items: Diagnostic[] }>('diagnostic');
    return items.filter(({ severity }) => severity === 1);
  }

  /** Resident memory. Only Linux records the peak; elsewhere it is the present size. */
  megabytes(which: 'now' | 'peak'): number {
    const status = `/proc/${this.child.pid}/status`;
    const kilobytes = existsSync(status)
      ? new RegExp(`${which === 'peak' ? 'VmHWM' : 'VmRSS'}:\\s*(\\d+)`).exec(readFileSync(status, 'utf8'))?.[1]
      : process.platform === 'darwin' && execFileSync('ps', ['-o', 'rss=', '-p', String(this.child.pid)]);
    return Math.round(parseInt(String(kilobytes)) / 1024);
  }

  stop(): void {
    this.connection.dispose();
    this.child.kill();
  }
}
