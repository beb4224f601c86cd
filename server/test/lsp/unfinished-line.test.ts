import assert from 'node:assert/strict';
import { TestClient } from '../support';

const PUSHED = { settings: { pushDiagnostics: true } };
const PROGRAM = `var Count: Integer;
procedure Show(A, B: Integer); begin WriteLn(A, B) end;
begin
  Count := 0;
  <|>
  Show(Count, 1);
end.`;

async function typist(source = PROGRAM) {
  const client = await TestClient.start(source, PUSHED);
  let { line, character } = client.at().position;
  let version = 0;
  const errors = async () => (await client.pushed()).flatMap(({ code, severity }) => (severity === 1 ? [code] : []));
  /** The errors that are pushed after each key. */
  const type = async (text: string) => {
    const seen = [];
    for (const key of text) {
      const range = { start: { line, character }, end: { line, character } };
      const textDocument = { uri: client.uri(), version: ++version };
      await client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text: key }] });
      [line, character] = key === '\n' ? [line + 1, 0] : [line, character + 1];
      seen.push(await errors());
    }
    return seen;
  };
  await client.pushed();
  return { client, type, errors };
}

describe('the errors of a line that is being typed', () => {
  for (const statement of ['Show(Count, Count * 2);', "if Count > 0 then WriteLn('many');", 'begin Count := 1 end;']) {
    it(`are not shown at any key of ${statement}`, async () => {
      const { type } = await typist();
      assert.deepEqual((await type(statement)).flat(), []);
    });
  }

  it('are not shown inside the brackets of a finished statement', async () => {
    const { type } = await typist('var Count: Integer;\nbegin\n  WriteLn(<|>);\nend.');
    assert.deepEqual((await type('Count + 1')).flat(), []);
  });

  it('are all in the answer to a request, and come when typing pauses', async () => {
    const { client, type, errors } = await typist();
    await type('Count := Cou');
    const pulled = await client.errorCodes();
    assert.ok(pulled.length > 0);
    assert.deepEqual(await errors(), pulled);
  });

  it('come with the end of the statement, with Enter, and when the cursor leaves', async () => {
    assert.deepEqual((await (await typist()).type('Count := Cou;')).at(-1), ['undeclared-name']);
    assert.notDeepEqual((await (await typist()).type('Count :=\n')).at(-1), []);
    const { client, type } = await typist();
    await type('Cou');
    await client.notify('pascal/view', { ...client.document(), position: { line: 0, character: 0 } });
    await client.request('textDocument/hover', client.at());
    await client.request('textDocument/hover', client.at());
    assert.ok(client.received.some(({ params }) => params.diagnostics?.length > 0));
  });

  it('do not hold back a finished name, or hide the errors of other lines', async () => {
    assert.deepEqual((await (await typist('begin\n  WriteLn(<|>);\nend.')).type('Cnt, 1')).at(-1), ['undeclared-name']);
    const { type } = await typist(PROGRAM.replace(':= 0', ':= Lost'));
    for (const errors of await type('Count := 1')) assert.deepEqual(errors, ['undeclared-name']);
  });

  it('are not pulled by a client that asks for them to be pushed', async () => {
    assert.equal((await typist()).client.initialized.capabilities.diagnosticProvider, undefined);
  });
});
