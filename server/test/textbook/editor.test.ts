import assert from 'node:assert/strict';
import { TestClient } from '../support';

const OBERON = `MODULE Shapes;
  CONST Sides = 2 + 2;
  TYPE Box = RECORD [|#field width|]: INTEGER END;
  VAR box: Box; <|count|>count: INTEGER;
  PROCEDURE <|grow|>Grow(VAR b: Box);
    VAR <|step|>step: INTEGER;
  BEGIN step := <|sides|>Sides; b.[|#field <|width|>width|] := step + count; <|write|>WriteLn END Grow;
BEGIN box.[|#field width|] := 0; Grow(box) END Shapes.`;

const oberon = () => TestClient.start(OBERON, { name: 'a.ob0' });
const hoverAt = async (client: TestClient, cursor = '') =>
  (await client.request('textDocument/hover', client.at(cursor))).contents.value;

async function renamed(client: TestClient, cursor: string, newName: string) {
  const edit = await client.request('textDocument/rename', { ...client.at(cursor), newName });
  return client.textAfter(edit.documentChanges[0].edits);
}

describe('teaching languages in the editor', () => {
  it('follow edits with their diagnostics', async () => {
    const client = await oberon();
    await client.replace(':= 0', ':= TRUE');
    assert.deepEqual(await client.errorCodes(), ['incompatible-types']);
    await client.replace('TRUE', '1');
    assert.deepEqual(await client.errorCodes(), []);
  });

  it('show types and values on hover', async () => {
    const client = await oberon();
    assert.match(await hoverAt(client, 'sides'), /CONST Sides: INTEGER = 4/);
    assert.match(await hoverAt(client, 'width'), /width: INTEGER/);
    assert.match(await hoverAt(client, 'grow'), /PROCEDURE Grow\(VAR b: Box\)/);
    assert.match(
      await hoverAt(await TestClient.start('program var r: real; begin read(<|>r) end.', { name: 'a.mlang' })),
      /r: real/,
    );
  });

  it('find the references of a field', async () => {
    const client = await oberon();
    const found = await client.request('textDocument/references', {
      ...client.at('width'),
      context: { includeDeclaration: true },
    });
    assert.deepEqual(
      found.map((location) => client.placeOf(location)),
      client.ranges('field'),
    );
  });

  it("take a KISS name's first assignment for its definition", async () => {
    const client = await TestClient.start('a = <|>sum\n[|SUM|] = 1\nSum = 2\nEND', { name: 'a.kiss' });
    const [location] = [await client.request('textDocument/definition', client.at())].flat();
    assert.deepEqual([client.placeOf(location)], client.ranges());
  });

  it('outline nested declarations', async () => {
    const client = await oberon();
    const names = (items) =>
      items.map(({ name, children }) => (children?.length ? `${name}(${names(children)})` : name)).join(' ');
    assert.equal(
      names(await client.request('textDocument/documentSymbol', client.document())),
      'Shapes(Sides Box(width) box count Grow(b step))',
    );
  });

  it('rename a procedure with the name after its END', async () => {
    const client = await oberon();
    assert.equal(await renamed(client, 'grow', 'Widen'), client.texts['a.ob0'].replaceAll('Grow', 'Widen'));
  });

  it('refuse a name that clashes, captures, is captured or is no name', async () => {
    const client = await oberon();
    await assert.rejects(renamed(client, 'count', 'box'), /would clash .*line 4/);
    await assert.rejects(renamed(client, 'step', 'count'), /would clash .*line 7/);
    await assert.rejects(renamed(client, 'count', 'step'), /would clash .*line 7/);
    await assert.rejects(renamed(client, 'step', 'WriteLn'), /would clash/);
    await assert.rejects(renamed(client, 'write', 'Print'), /belongs to the language/);
    for (const name of ['END', '1a', 'a b', 'a_b', ''])
      await assert.rejects(renamed(client, 'step', name), /is not a name/);
    await assert.rejects(renamed(await TestClient.start('<|>a = b END', { name: 'a.kiss' }), '', 'B'), /would clash/);
  });
});
