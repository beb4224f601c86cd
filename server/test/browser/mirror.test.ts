import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { globSync } from 'tinyglobby';
import { createConnection } from 'vscode-languageserver';
import {
  createMessageConnection,
  createProtocolConnection,
  PortMessageReader,
  PortMessageWriter,
} from 'vscode-languageserver/node';
import { MIRROR_LIMITS } from '../../src/browser/mirror';
import { serveMirrored } from '../../src/browser/mirrored-server';
import { MemoryHost } from '../support';

const SHIPPED = Object.fromEntries(
  globSync('**', { cwd: 'server/units' }).map((name) => [name, readFileSync(`server/units/${name}`, 'utf8')]),
);
const ROOT = '/~vfs-host/repo';
const uriOf = (name: string) => `file://${ROOT}/${name}`;
const unit = (name: string, text: string) => `unit ${name}; interface ${text} implementation end.`;

const FILES = {
  'main.pas': 'uses Upper, SysUtils;\nbegin WriteLn(IntToStr(Top), Missing) end.',
  'lib/upper.pas': unit('Upper', 'uses Lower; const Top = Base + 1;'),
  'lib/deep/lower.pas': unit('Lower', '{$I base.inc}'),
  'lib/deep/base.inc': 'const Base = 1;',
  'other/user.pas': 'uses Upper; begin WriteLn(Top) end.',
};
const ON_TOP = { textDocument: { uri: uriOf('main.pas') }, position: { line: 1, character: 24 } };

describe('the server on mirrored files', () => {
  let close: () => void;
  afterEach(() => close());

  /** A client whose file system answers late. */
  async function start(files: Record<string, string>, limits = MIRROR_LIMITS) {
    const disk = new MemoryHost(Object.fromEntries(Object.entries(files).map(([name, it]) => [`${ROOT}/${name}`, it])));
    const { port1, port2 } = new MessageChannel();
    close = () => port1.close();
    const connect = (reader, writer) =>
      createConnection((logger) => createProtocolConnection(reader, writer, logger), {
        shutdownReceived: false,
        initialize() {},
        exit() {},
      });
    serveMirrored(
      { reader: new PortMessageReader(port2), writer: new PortMessageWriter(port2), connect },
      SHIPPED,
      limits,
    );

    const client = createMessageConnection(new PortMessageReader(port1), new PortMessageWriter(port1));
    const seen = { read: [] as string[], codes: [] as string[][], warnings: [] as string[] };
    client.onRequest('pascal/list', ({ path }) => sleep(2, disk.list(path)));
    client.onRequest('pascal/read', ({ path, most }) => {
      seen.read.push(path.slice(ROOT.length + 1));
      return sleep(2, disk.read(path).length > most ? null : disk.read(path));
    });
    client.onNotification('window/showMessage', ({ message }) => void seen.warnings.push(message));
    client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      if (uri === uriOf('main.pas')) seen.codes.push(diagnostics.map(({ code }) => code));
    });
    client.listen();
    const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
    await client.sendRequest('initialize', { capabilities, rootUri: `file://${ROOT}` });
    await client.sendNotification('initialized', {});
    const textDocument = { uri: uriOf('main.pas'), languageId: 'pascal', version: 1, text: files['main.pas'] };
    await client.sendNotification('textDocument/didOpen', { textDocument });
    const published = async (codes: string[]) => {
      while (seen.codes.at(-1)?.join() !== codes.join()) await sleep(5);
    };
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests look into messages freely
    const ask = (method: string, params: object) => client.sendRequest<any>(method, params);
    return { client, disk, seen, published, ask };
  }

  it('publishes nothing until the units have arrived, and reads no others', async () => {
    const { seen, published } = await start({ ...FILES, 'notes.txt': 'long' });
    await published(['undeclared-name']);
    assert.deepEqual(new Set(seen.codes.flat()), new Set(['undeclared-name']));
    assert.ok(seen.read.includes('lib/deep/base.inc') && !seen.read.includes('notes.txt'));
  });

  it('answers a request that came before the files, from all of them', async () => {
    const { ask } = await start(FILES);
    const [hover, edit] = await Promise.all([
      ask('textDocument/hover', ON_TOP),
      ask('textDocument/rename', { ...ON_TOP, newName: 'Peak' }),
    ]);
    assert.match(hover.contents.value, /Top = Base \+ 1 \/\/ 2/);
    assert.deepEqual(
      edit.documentChanges.map(({ textDocument }) => textDocument.uri).sort(),
      ['lib/upper.pas', 'main.pas', 'other/user.pas'].map(uriOf),
    );
  });

  it('drops a waiting request whose text has changed', async () => {
    const { client, ask } = await start(FILES);
    const hover = ask('textDocument/hover', ON_TOP);
    const textDocument = { uri: uriOf('main.pas'), version: 2 };
    await client.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text: 'begin end.' }] });
    await assert.rejects(hover, { code: -32801 });
  });

  it('leads into the shipped interfaces, and gives their text', async () => {
    const { ask } = await start(FILES);
    const { uri, range } = await ask('textDocument/definition', { ...ON_TOP, position: { line: 1, character: 16 } });
    const text = await ask('pascal/shippedText', { path: uri.replace('file://', '') });
    assert.match(text.split('\n')[range.start.line], /function IntToStr/);
  });

  it('checks a form against its unit, which it fetches', async () => {
    const form = 'object Box: TBox\n  object Lost: TComponent\n  end\nend\n';
    const source =
      'unit Box; {$mode objfpc} interface uses Classes; type TBox = class(TComponent) end; implementation end.';
    const { client, ask } = await start({ 'main.pas': 'begin end.', 'box.lfm': form, 'box.pas': source });
    const textDocument = { uri: uriOf('box.lfm'), languageId: 'pascal-form', version: 1, text: form };
    await client.sendNotification('textDocument/didOpen', { textDocument });
    const { contents } = await ask('textDocument/hover', { textDocument, position: { line: 0, character: 13 } });
    assert.match(contents.value, /TBox = class\(TComponent\)/);
  });

  it('follows files that change and appear', async () => {
    const { client, disk, published } = await start(FILES);
    await published(['undeclared-name']);
    disk.write(`${ROOT}/lib/upper.pas`, unit('Upper', 'uses Fresh; const Top = 1; Missing = Two;'));
    disk.write(`${ROOT}/new/fresh.pas`, unit('Fresh', 'const Two = 2;'));
    const changes = [
      { uri: uriOf('lib/upper.pas'), type: 2 },
      { uri: uriOf('new/fresh.pas'), type: 1 },
    ];
    await client.sendNotification('workspace/didChangeWatchedFiles', { changes });
    await published([]);
  });

  it('says once that the limit is reached, and refuses a rename that would be incomplete', async () => {
    const files = { ...FILES, 'other/user.pas': FILES['other/user.pas'] + ' '.repeat(5000) };
    const { seen, ask } = await start(files, { ...MIRROR_LIMITS, bytes: 1000 });
    await assert.rejects(ask('textDocument/rename', { ...ON_TOP, newName: 'Peak' }));
    assert.equal(seen.warnings.filter((message) => message.includes('`user.pas` is the first')).length, 1);
  });
});
