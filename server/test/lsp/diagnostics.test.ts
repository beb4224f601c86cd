import assert from 'node:assert/strict';
import type { Feature } from '../../src/lsp/session';
import { CAPABILITIES, TestClient } from '../support';

const PUSHED = { capabilities: {} };
const WITH_UNIT = `uses Tools; begin WriteLn(Size) end.
//- tools.pas
unit Tools; interface const Size = 1; implementation end.`;

const codesOf = (diagnostics: { code?: unknown }[]) => diagnostics.map(({ code }) => code);

describe('diagnostics over LSP', () => {
  it('follow edits, in UTF-16 columns, and are not also pushed', async () => {
    const client = await TestClient.start("begin WriteLn('😀я', <!undeclared-name Missing!>) end.");
    await client.checkMarks();
    assert.deepEqual((await client.diagnostics())[0].range.start, { line: 0, character: 21 });
    await client.replace('Missing', '1');
    assert.deepEqual(await client.diagnostics(), []);
    assert.deepEqual(client.received, []);
  });

  it('are pushed to a client that does not pull, and cleared on closing', async () => {
    const client = await TestClient.start('begin end.', PUSHED);
    assert.deepEqual(await client.pushed(), []);
    await client.replace('end', 'Missing end');
    const { version, diagnostics } = await client.next('textDocument/publishDiagnostics');
    assert.deepEqual([version, codesOf(diagnostics)], [1, ['undeclared-name']]);
    await client.close();
    assert.deepEqual(await client.pushed(), []);
  });

  it('are pushed before the warnings when a check is long', async () => {
    let areErrorsShown = false;
    const slow: Feature = (session) => {
      const languageOf = session.languageOf.bind(session);
      session.languageOf = async (file) => {
        const language = await languageOf(file);
        function* diagnostics() {
          const all = yield* language.diagnostics(file);
          while (!areErrorsShown) yield;
          return all;
        }
        return { ...language, diagnostics };
      };
      return {};
    };
    const source = 'procedure P; var Unset: Byte; begin WriteLn(Unset) end; begin P; Missing end.';
    const client = await TestClient.start(source, { ...PUSHED, open: [], extraFeatures: [slow] });
    await client.open();
    assert.deepEqual(codesOf(await client.pushed()), ['undeclared-name']);
    areErrorsShown = true;
    assert.deepEqual(
      (await client.pushed()).map(({ severity }) => severity),
      [2, 1],
    );
  });

  it('link to the related declaration', async () => {
    const client = await TestClient.start('var [|a|]: Integer; a: Char; begin end.');
    const [{ relatedInformation = [] }] = await client.diagnostics();
    assert.deepEqual(
      relatedInformation.map(({ location }) => client.placeOf(location)),
      client.ranges(),
    );
  });

  it("are pushed again for a unit's users when its interface changes", async () => {
    const client = await TestClient.start(WITH_UNIT, { ...PUSHED, open: ['main.pas', 'tools.pas'] });
    assert.deepEqual(await client.pushed(), []);
    await client.replace('Size', 'Other', 'tools.pas');
    assert.deepEqual(codesOf(await client.pushed()), ['unused-unit', 'undeclared-name']);
  });

  it('are refreshed in a client that pulls when a file changes on disk', async () => {
    const client = await TestClient.start(WITH_UNIT);
    assert.deepEqual(await client.errorCodes(), []);
    client.host.write('tools.pas', 'unit Tools; interface implementation end.');
    await client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: client.uri('tools.pas'), type: 2 }] });
    await client.next('workspace/diagnostic/refresh');
    assert.deepEqual(await client.errorCodes(), ['undeclared-name']);
  });

  it('in a closed include are published until it is opened', async () => {
    const client = await TestClient.start('{$I part.inc} begin end.\n//- part.inc\nconst A = B;');
    assert.deepEqual(await client.errorCodes(), ['error-in-include']);
    assert.deepEqual(codesOf(await client.pushed('part.inc')), ['undeclared-name']);
    await client.open('part.inc');
    assert.deepEqual(await client.pushed('part.inc'), []);
    assert.deepEqual(await client.errorCodes('part.inc'), ['undeclared-name']);
  });

  it('name a malformed project file, and checking goes on', async () => {
    const client = await TestClient.start('begin Missing end.\n//- pascal.json\n{ "version": ');
    assert.deepEqual(await client.errorCodes(), ['undeclared-name']);
    assert.deepEqual(codesOf(await client.pushed('pascal.json')), ['bad-project-file']);
  });

  it("speak the client's language unless a setting names another", async () => {
    const client = await TestClient.start('begin Missing end.', { locale: 'ru-RU' });
    assert.match(String((await client.diagnostics())[0].message), /[а-я]/);
    await client.notify('workspace/didChangeConfiguration', { settings: { pascal: { locale: 'en' } } });
    assert.doesNotMatch(String((await client.diagnostics())[0].message), /[а-я]/);
  });

  it('work in untitled documents of any language', async () => {
    const client = await TestClient.start(WITH_UNIT, { open: [] });
    await client.open('untitled:Untitled-1', 'uses Tools; begin WriteLn(Size, Missing) end.');
    assert.deepEqual(await client.errorCodes('untitled:Untitled-1'), ['undeclared-name']);
    await client.open('untitled:Untitled-2', 'MODULE M; BEGIN x := 1 END M.', 'oberon0');
    assert.deepEqual(await client.errorCodes('untitled:Untitled-2'), ['undeclared-name']);
  });

  it('find units in a workspace folder that is added later', async () => {
    const files = { '/library/tools.pas': 'unit Tools; interface implementation end.' };
    const client = await TestClient.start('uses Tools; begin end.', { files, capabilities: CAPABILITIES });
    assert.deepEqual(codesOf(await client.diagnostics()), ['unit-not-found']);
    const added = [{ uri: client.uri('/library'), name: 'library' }];
    await client.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed: [] } });
    assert.deepEqual(await client.diagnostics(), []);
  });
});
