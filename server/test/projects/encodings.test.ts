import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeSource, encodeSource } from '../../src/text/encodings';
import { runs } from '../support/properties';

const SAMPLES = {
  cp1251: ['Введите число', 'нет', 'СУММА ЧИСЕЛ', 'Відповідь'],
  cp866: ['Введите число', 'да или нет', 'СУММА ЧИСЕЛ', '╔════╗'],
  cp1252: ['Größe ändern', 'número de opções', 'été à Paris'],
  cp850: ['Größe für', 'café'],
  gbk: ['请输入一个整数', '最短路径', '初始化'],
  shift_jis: ['数を入力してください', 'ソート表'],
  utf8: ['Привет, 世界'],
};

describe('encodings', () => {
  for (const [encoding, samples] of Object.entries(SAMPLES)) {
    it(`recognises ${encoding}`, () => {
      for (const sample of samples) {
        const text = `begin {${sample}}\r\nend.`;
        assert.deepEqual(decodeSource(iconv.encode(text, encoding)), { text, encoding, bom: false });
      }
    });
  }

  it('reads Unicode with and without a byte order mark', () => {
    for (const encoding of ['utf8', 'utf16le', 'utf16be']) {
      for (const bom of [true, false]) {
        const text = "const s = 'я𝛑';";
        assert.deepEqual(decodeSource(iconv.encode(text, encoding, { addBOM: bom })), { text, encoding, bom });
      }
    }
  });

  it('obeys {$codepage}', () => {
    const text = "{$codepage cp1250} 'Łódź'";
    assert.equal(decodeSource(iconv.encode(text, 'cp1250')).text, text);
  });

  it('writes any bytes back as they were (property)', () => {
    const start = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [65, 0, 66, 0]);
    const roundTrip = fc.property(start, fc.uint8Array({ maxLength: 40 }), (first, rest) => {
      const bytes = Buffer.from([...first, ...rest]);
      assert.deepEqual(encodeSource(decodeSource(bytes)), bytes);
    });
    fc.assert(roundTrip, runs(500));
  });
});
