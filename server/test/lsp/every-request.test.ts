import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { LSPErrorCodes, type Position, type ResponseError } from 'vscode-languageserver';
import { SourceFile } from '../../src/text/source-file';
import { CAPABILITIES, parseMarks, REPOSITORY, runs, TestClient } from '../support';

const LONGEST = 12_000;

/** The examples, the fixtures and the shorter shipped units: real text of every dialect. */
const SOURCES = ['examples', 'scripts/build', 'test-fixtures', 'server/units']
  .flatMap((folder) =>
    (readdirSync(join(REPOSITORY, folder), { recursive: true }) as string[]).sort().map((name) => join(folder, name)),
  )
  .filter((path) => /\.(pas|pp|dpr|lpr|ob0|mlang|kiss)$/.test(path))
  .map((path) => ({ path, text: readFileSync(join(REPOSITORY, path), 'utf8') }))
  .filter(({ text }) => text.length < LONGEST);

const PIECES =
  `begin end; if then else with do case of try except class record generic specialize inherited property procedure
  function type var const uses as is in nil Self Result System. TObject .Create . , ; : := = ( ) [ ] < > ^ @ ' { } {$ 1`.split(
    /\s+/,
  );

const step = fc.record({
  where: fc.noBias(fc.nat(1_000_000)),
  removed: fc.oneof(fc.constant(0), fc.nat(8), fc.nat(80)),
  /** A number stands for some of the text's own words, which keep more of their meaning than any piece. */
  text: fc.oneof(fc.constantFrom('', '\n', ...PIECES.map((piece) => ` ${piece}`)), fc.noBias(fc.nat(1_000_000))),
  askedAt: fc.noBias(fc.nat(1_000_000)),
});

const AT_POSITION = `hover definition declaration typeDefinition implementation references documentHighlight
  signatureHelp prepareRename rename onTypeFormatting selectionRange inlayHint semanticTokens/range rangeFormatting`;
const OF_DOCUMENT = 'diagnostic documentSymbol documentLink foldingRange formatting semanticTokens/full';
const OWN = 'counterpart dialect tokens tree';
const TOOLS = ['listing', 'tokens', 'tree', 'xref', 'calls', 'style'];

/** Sends every request about a place, and those that follow from their answers. Only a refusal may fail. */
async function askEverything(client: TestClient, position: Position, end: Position) {
  const ask = (method: string, params: object) =>
    client.request(method, params).catch((fault: ResponseError) => {
      if (fault.code !== LSPErrorCodes.RequestFailed) assert.fail(faultsOf(client)[0] ?? `${method}: ${fault.message}`);
    });
  const params = {
    ...client.document(),
    position,
    positions: [position],
    range: { start: position, end },
    context: { diagnostics: [], includeDeclaration: true },
    options: { tabSize: 2, insertSpaces: true },
    newName: 'Renamed',
    ch: ';',
  };
  for (const name of `${AT_POSITION} ${OF_DOCUMENT}`.split(/\s+/)) await ask(`textDocument/${name}`, params);
  for (const name of OWN.split(' ')) await ask(`pascal/${name}`, params);
  await ask('pascal/tool', { ...params, tool: TOOLS[position.line % TOOLS.length] });
  await ask('workspace/symbol', { query: 'a' });
  for (const item of (await ask('textDocument/completion', params))?.items.slice(0, 3) ?? [])
    await ask('completionItem/resolve', item);
  for (const action of (await ask('textDocument/codeAction', params)) ?? [])
    if (action.data) await ask('codeAction/resolve', action);
  for (const item of (await ask('textDocument/prepareCallHierarchy', params)) ?? [])
    for (const name of ['incomingCalls', 'outgoingCalls']) await ask(`callHierarchy/${name}`, { item });
  for (const item of (await ask('textDocument/prepareTypeHierarchy', params)) ?? [])
    for (const name of ['supertypes', 'subtypes']) await ask(`typeHierarchy/${name}`, { item });
}

const faultsOf = (client: TestClient): string[] =>
  client.received.flatMap(({ method, params }) => (method === 'window/logMessage' ? params.message : []));

describe('every request', () => {
  it('property: is answered without a fault at any place in edited text', async () => {
    const source = fc.noBias(fc.constantFrom(...SOURCES.map(({ path }) => path)));
    const property = fc.asyncProperty(source, fc.array(step, { minLength: 1, maxLength: 4 }), async (path, steps) => {
      const marked = SOURCES.find((each) => each.path === path)!.text;
      const { files } = path.includes('marked') ? parseMarks(marked) : { files: { [basename(path)]: marked } };
      const [name] = Object.keys(files);
      const client = await TestClient.start('', { name, files, open: [], capabilities: CAPABILITIES });
      await client.open(name, files[name]);
      const file = new SourceFile(name, files[name]);
      for (const { where, removed, text, askedAt } of steps) {
        const words = file.text.match(/\w+\W{0,2}/g) ?? [''];
        const inserted = typeof text === 'string' ? text : words[text % words.length];
        const start = where % (file.length + 1);
        const range = { start: file.positionAt(start), end: file.positionAt(Math.min(start + removed, file.length)) };
        file.replace(file.offsetAt(range.start), file.offsetAt(range.end), inserted);
        const textDocument = { uri: client.uri(), version: file.version };
        await client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text: inserted }] });
        for (const offset of [start + inserted.length, askedAt % (file.length + 1)]) {
          const end = Math.min(offset + removed, file.length);
          await askEverything(client, file.positionAt(Math.min(offset, end)), file.positionAt(end));
        }
      }
      await client.request('shutdown', {});
      assert.deepEqual(faultsOf(client), []);
    });
    await fc.assert(property, { ...runs(8), endOnFailure: true });
  });
});
