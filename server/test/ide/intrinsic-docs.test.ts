import assert from 'node:assert/strict';
import { builtInDocs } from '../../src/ide/intrinsic-docs';
import { builtinSymbols } from '../../src/semantics/intrinsics/built-ins';

describe('the documentation of built-in names', () => {
  it('covers each of them in both languages, and each intrinsic with a signature', () => {
    for (const { text, kind } of builtinSymbols().values()) {
      const docs = builtInDocs(text);
      assert.ok(docs, text);
      assert.match(docs.summary.ru, /[а-я]/, text);
      assert.equal(docs.signatures.length > 0, kind === 'intrinsic', text);
    }
  });

  it('tells functions from procedures', () => {
    assert.deepEqual(builtInDocs('EXIT')?.signatures, ['procedure Exit', 'procedure Exit(Value: T)']);
    assert.deepEqual(builtInDocs('addr')?.signatures, ['function Addr(var X): Pointer']);
  });
});
