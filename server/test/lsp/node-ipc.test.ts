import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { FullDocumentDiagnosticReport, Hover, MarkupContent } from 'vscode-languageserver';
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node';
import { CAPABILITIES } from '../support';

describe('the server over Node IPC', () => {
  let server: ChildProcess;
  afterEach(() => server.kill());

  async function connect() {
    server = fork(join(__dirname, 'forked-server.ts'), ['--node-ipc'], { execArgv: ['--import=tsx'] });
    const connection = createMessageConnection(new IPCMessageReader(server), new IPCMessageWriter(server));
    connection.onRequest(() => null);
    connection.listen();
    await connection.sendRequest('initialize', {
      processId: null,
      capabilities: CAPABILITIES,
      initializationOptions: { toolchain: 'off' },
    });
    await connection.sendNotification('initialized', {});
    return connection;
  }

  it('answers, and ends when it is told to', async () => {
    const connection = await connect();
    const textDocument = { uri: 'untitled:1' };
    const text = "var N: Byte; begin WriteLn('Привет', N, Missing) end.";
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { ...textDocument, languageId: 'pascal', version: 1, text },
    });
    const report: FullDocumentDiagnosticReport = await connection.sendRequest('textDocument/diagnostic', {
      textDocument,
    });
    assert.deepEqual(
      report.items.map(({ code, range }) => [code, range.start.character]),
      [['undeclared-name', text.indexOf('Missing')]],
    );
    const position = { line: 0, character: text.indexOf('N,') };
    const hover: Hover = await connection.sendRequest('textDocument/hover', { textDocument, position });
    assert.match((hover.contents as MarkupContent).value, /var N: Byte/);

    const exit = once(server, 'exit');
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    assert.deepEqual(await exit, [0, null]);
  });
});
