import assert from 'node:assert/strict';
import { parseRecord, quote } from '../../src/debug/gdb/mi';
import { realText, setText, stringText } from '../../src/debug/values/literals';
import { realIn } from '../../src/debug/values/numbers';
import { CHAR, DOUBLE } from '../../src/debug/values/types';

describe("gdb's machine interface", () => {
  it('is read with its lists, tuples and escapes', () => {
    assert.deepEqual(parseRecord('7^done,stack=[frame={file="\\321\\217 \\"a\\".pas",args=[]}],ids=["1"]'), {
      kind: 'result',
      token: 7,
      name: 'done',
      fields: { stack: [{ file: 'я "a".pas', args: [] }], ids: ['1'] },
    });
    assert.equal(parseRecord('(gdb) '), undefined);
  });

  it('is given any text as one parameter on one line', () => {
    assert.equal(quote('a "b"\\\n-gdb-exit'), '"a \\"b\\"\\\\\\012-gdb-exit"');
  });
});

describe('values written as Pascal', () => {
  it('quote strings, and give control characters by number', () => {
    assert.deepEqual(['', "it's", '\r\nя\0'].map(stringText), ["''", "'it''s'", "#13#10'я'#0"]);
  });

  it('join long runs of a set', () => {
    assert.equal(
      setText(CHAR, new Set([...'0123456xy'].map((char) => BigInt(char.charCodeAt(0))))),
      "['0'..'6', 'x', 'y']",
    );
  });

  it('give reals of each format with the fewest digits', () => {
    assert.equal(realText({ ...DOUBLE, size: 4 }, Math.fround(0.1)), '0.1');
    assert.equal(realIn({ ...DOUBLE, size: 10 }, Buffer.from('00000000000000a000c0', 'hex')), -2.5);
    assert.equal(realIn({ ...DOUBLE, size: 6, format: 'real48' }, Buffer.from('820000000020', 'hex')), 2.5);
  });
});
