import assert from 'node:assert/strict';
import { encode } from 'iconv-lite';
import { assertAt } from '../navigation/helpers';
import { TestClient } from '../support';

const UNIT = 'unit Counts; interface var <|>Total: Integer; implementation end.';
const SAME_LINE = "uses Counts;\nbegin\n  WriteLn('こんにちは'); Total := 1\nend.";
const OTHER_LINE = SAME_LINE.replace('; Total', ';\n  Total');

const start = (user: Uint8Array | string | Error, settings = {}) =>
  TestClient.start(UNIT, { name: 'counts.pas', files: { 'user.pas': user }, settings });
const rename = (client: TestClient, params = client.at()) =>
  client.request('textDocument/rename', { ...params, newName: 'Sum' });
const editedUris = (edit: { documentChanges: { textDocument: { uri: string } }[] }) =>
  edit.documentChanges.map(({ textDocument }) => textDocument.uri);

describe('an edit that spans files', () => {
  it('is made in a closed file only where every decoding gives the same columns', async () => {
    await assert.rejects(rename(await start(encode(SAME_LINE, 'shift_jis'))), /Open user\.pas/);
    for (const content of [encode(OTHER_LINE, 'shift_jis'), SAME_LINE, encode(`\ufeff${SAME_LINE}`, 'utf16le')])
      assert.equal(editedUris(await rename(await start(content))).length, 2);
  });

  it('has an editor that can do so open the file, and uses its reading', async () => {
    const bytes = encode(SAME_LINE, 'shift_jis');
    const client = await start(bytes, { opensDocuments: true });
    const asLatin = bytes.toString('latin1');
    client.answers['pascal/openDocuments'] = () => client.open('user.pas', asLatin);
    const { documentChanges } = await rename(client);
    assert.equal(client.textAfter(documentChanges[1].edits, 'user.pas'), asLatin.replace('Total', 'Sum'));
  });

  it('is refused in a file that the editor has misread', async () => {
    const bytes = encode(OTHER_LINE, 'shift_jis');
    const client = await start(bytes);
    await client.open('user.pas', bytes.toString());
    await assert.rejects(rename(client), /user\.pas in the wrong encoding/);
  });

  it('is refused once when a file has changed unseen', async () => {
    const client = await start(SAME_LINE);
    await rename(client);
    client.host.write('user.pas', `\n${SAME_LINE}`);
    await assert.rejects(rename(client), /changed on disk/);
    assert.equal((await rename(client)).documentChanges[1].edits[0].range.start.line, 3);
  });

  it('leaves alone a copy under another scheme, and is refused inside one', async () => {
    const client = await start(SAME_LINE);
    await client.open('git:/project/user.pas', SAME_LINE);
    assert.deepEqual(editedUris(await rename(client)), [client.uri(), client.uri('user.pas')]);
    const inCopy = { ...client.document('git:/project/user.pas'), position: { line: 2, character: 22 } };
    await assert.rejects(rename(client, inCopy), /is a copy/);
  });
});

describe('a search that cannot see the whole workspace', () => {
  it('says so, and a rename refuses', async () => {
    const client = await start(new Error('permission denied'));
    await client.request('textDocument/references', client.at());
    assert.match((await client.next('window/showMessage')).message, /incomplete.*user\.pas/);
    await assert.rejects(rename(client), /could miss some uses.*user\.pas/);
  });
});

describe('a unit that several builds read differently', () => {
  const project = (name: string, symbol: string) => `//- ${name}/${name}.lpi
    <CONFIG><ProjectOptions><Units><Unit><Filename Value="${name}.lpr"/><IsPartOfProject Value="True"/></Unit></Units></ProjectOptions>
    <CompilerOptions><SearchPaths><OtherUnitFiles Value=".."/></SearchPaths><Other><CustomOptions Value="-d${symbol}"/></Other></CompilerOptions></CONFIG>
    //- ${name}/${name}.lpr
    program ${name}; uses Counts, Shared; begin [|Total|] := 0 end.`;
  const source = `unit Counts; interface var [|<|>Total|]: Integer; implementation end.
    //- shared.pas
    unit Shared; interface implementation uses Counts;
    begin {$ifdef ONE} [|Total|] := 1; {$endif} {$ifdef TWO} [|Total|] := 2; {$endif} end.
    ${project('one', 'ONE')}
    ${project('two', 'TWO')}`;

  it('is searched and renamed in each', async () => {
    const client = await TestClient.start(source, { name: 'counts.pas' });
    assertAt(client, await client.request('textDocument/references', client.at()));
    const { documentChanges } = await rename(client);
    assert.equal(documentChanges.flatMap(({ edits }: { edits: unknown[] }) => edits).length, client.ranges().length);
    assert.ok(!client.received.some(({ method }) => method === 'window/showMessage'));
  });
});
