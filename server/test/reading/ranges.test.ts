import assert from 'node:assert/strict';
import type { FoldingRange, SelectionRange } from 'vscode-languageserver';
import { TestClient } from '../support';

/** Each range mark reaches from the first line of a fold to its last, and is named after its kind. */
async function checkFolds(source: string, rangeLimit?: number) {
  const client = await TestClient.start(source, { capabilities: { textDocument: { foldingRange: { rangeLimit } } } });
  const folds: FoldingRange[] = await client.request('textDocument/foldingRange', client.document());
  const lineAt = (offset = 0) => client.texts[client.main].slice(0, offset).split('\n').length - 1;
  assert.deepEqual(
    folds.map(({ startLine, endLine, kind = '' }) => [startLine, endLine, kind]),
    client.marks.map(({ start, end, name }) => [lineAt(start), lineAt(end), name]),
  );
}

describe('folding', () => {
  it('follows declarations and statements', () =>
    checkFolds(`[|#imports uses Math,
        SysUtils;|]
      [|type
        [|TPoint = record
          X: Byte;|]
        end;|]
      [|procedure Go;
      [|begin
        [|try
          [|repeat
            Go|]
          until True
        finally|]
        end|]
      end;|]
      begin end.`));

  it('follows comments, regions and conditionals', () =>
    checkFolds(`[|#comment { One
        two }|]
      [|#comment // Three
      // four|]
      var A: Byte; // five
      // six
      [|#region {$REGION 'Outer'}
      [|#region {%region inner}
      {%endregion}|]
      [|{$IFDEF X}
      const B = 1;|]
      [|{$ELSE}
      const B = 2;|]
      {$ENDIF}
      {$ENDREGION}|]
      {$ENDREGION}
      begin end.`));

  it("keeps the longest folds within the client's limit", () =>
    checkFolds('[|begin\nrepeat\nWriteLn\nuntil True|]\nend.', 1));
});

describe('selection ranges', () => {
  async function selections(source: string) {
    const client = await TestClient.start(source);
    const { position, ...document } = client.at();
    const [first] = await client.request('textDocument/selectionRange', { ...document, positions: [position] });
    const texts = [];
    for (let step: SelectionRange | undefined = first; step; step = step.parent) {
      const { start, end } = client.placeOf({ uri: client.uri(), range: step.range });
      texts.push(client.texts[client.main].slice(start, end));
    }
    return texts;
  }

  it('grow from the word to the file', async () => {
    assert.deepEqual(await selections('procedure P; begin Q(1, Abc<|> + 2); R end; begin end.'), [
      'Abc',
      'Abc + 2',
      '1, Abc + 2',
      'Q(1, Abc + 2)',
      'Q(1, Abc + 2); R',
      'begin Q(1, Abc + 2); R end',
      'begin Q(1, Abc + 2); R end;',
      'procedure P; begin Q(1, Abc + 2); R end;',
      'procedure P; begin Q(1, Abc + 2); R end; begin end.',
    ]);
  });

  it('are given in a comment and in an empty file', async () => {
    assert.deepEqual(await selections('{ a<|> } begin end.'), ['{ a }', '{ a } begin end.']);
    assert.deepEqual(await selections('<|>'), ['']);
  });
});
