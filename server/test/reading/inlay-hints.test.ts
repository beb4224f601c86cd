import assert from 'node:assert/strict';
import type { InlayHint } from 'vscode-languageserver';
import { TestClient } from '../support';

/** The marked range with its hints written into it. */
async function withHints(source: string, inlayHints?: object) {
  const client = await TestClient.start(source, { settings: { dialect: 'delphi', inlayHints } });
  const hints: InlayHint[] = await client.request('textDocument/inlayHint', client.over());
  const text = client.textAfter(
    hints.map(({ position, label }) => ({ range: { start: position, end: position }, newText: `«${label}»` })),
  );
  const [{ start, end }] = client.ranges();
  return text.slice(start, end + text.length - client.texts[client.main].length);
}

const CALLS = `var Width, Size: Integer; Draw: procedure(Left, Top: Integer);
  procedure Box(AWidth, Height: Integer); overload; begin end;
  procedure Box(Title: string; Bold: Boolean); overload; begin end;
  procedure Show(Visible: Boolean); begin Box(1, 2) end;
  begin [|Box(Width, Size); Box('a', True); Show(False); Draw(-1, 2); Sleep(3); WriteLn(1, 2)|] end.`;

describe('inlay hints', () => {
  it('name the parameters of literals, by the overload that is called', async () => {
    assert.equal(
      await withHints(CALLS),
      "Box(Width, Size); Box(«Title:»'a', «Bold:»True); Show(«Visible:»False); Draw(«Left:»-1, «Top:»2); Sleep(3); WriteLn(1, 2)",
    );
  });

  it('name all that the argument does not, or none, as the setting says', async () => {
    assert.match(await withHints(CALLS, { parameterNames: 'all' }), /^Box\(Width, «Height:»Size\)/);
    assert.doesNotMatch(await withHints(CALLS, { parameterNames: 'off' }), /«/);
  });

  it('show inferred types', async () => {
    const source =
      "[|const A = 1; B = A / 2; begin var C := A > 0; var D: Byte := 1; for var E in 'ab' do var F := Wrong|] end.";
    assert.equal(
      await withHints(source),
      "const A = 1; B«: Double» = A / 2; begin var C«: Boolean» := A > 0; var D: Byte := 1; for var E«: Char» in 'ab' do var F := Wrong",
    );
    assert.doesNotMatch(await withHints(source, { types: false }), /«/);
  });
});
