import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { LEGACY_ENCODINGS } from './legacy-encodings';

/** A file's text, with what is needed to write the same bytes again. */
export interface DecodedSource {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
}

const MARKS: Readonly<Record<string, readonly number[]>> = {
  utf8: [0xef, 0xbb, 0xbf],
  utf16le: [0xff, 0xfe],
  utf16be: [0xfe, 0xff],
};

/** How many bytes above 127 are enough to tell encodings apart. */
const SAMPLE_BYTES = 4096;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- its tables are large, and most files are UTF-8
const iconv = (): typeof Iconv => require('iconv-lite');

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** Never fails, and never loses a byte: what fits no encoding is read as Latin-1. */
export function decodeSource(data: Uint8Array): DecodedSource {
  const whole = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const marked = Object.keys(MARKS).find((name) => MARKS[name].every((byte, index) => whole[index] === byte));
  const bytes = marked ? whole.subarray(MARKS[marked].length) : whole;
  const bom = marked !== undefined;
  const unicode = marked ?? unmarkedUtf16(bytes) ?? 'utf8';
  if (unicode === 'utf8' ? isUtf8(bytes) : bytes.length % 2 === 0) {
    return { text: decode(bytes, unicode), encoding: unicode, bom };
  }
  if (unicode !== 'utf8') return { text: decode(whole, 'latin1'), encoding: 'latin1', bom: false };
  for (const encoding of likelyEncodings(bytes)) {
    const text = decode(bytes, encoding);
    if (!text.includes('\ufffd') && encode(text, encoding).equals(bytes)) return { text, encoding, bom };
  }
  return { text: decode(bytes, 'latin1'), encoding: 'latin1', bom };
}

/** The inverse of `decodeSource`, byte for byte. */
export function encodeSource({ text, encoding, bom }: DecodedSource): Uint8Array {
  const mark = bom ? (MARKS[encoding] ?? MARKS.utf8) : [];
  return Buffer.concat([Buffer.from(mark), encode(text, encoding)]);
}

function decode(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf16be') return Buffer.from(bytes).swap16().toString('utf16le');
  return Buffer.isEncoding(encoding) ? bytes.toString(encoding) : iconv().decode(bytes, encoding);
}

function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16();
  return Buffer.isEncoding(encoding) ? Buffer.from(text, encoding) : iconv().encode(text, encoding);
}

/** Pascal starts with ASCII, so UTF-16 shows as a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 4) return undefined;
  if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return 'utf16le';
  return !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? 'utf16be' : undefined;
}

function likelyEncodings(bytes: Buffer): string[] {
  const raw = bytes.toString('latin1');
  const named = /\{\$codepage\s+'?([\w-]+)/i.exec(raw)?.[1].toLowerCase();
  const sample = sampleOf(raw);
  const guesses = Object.entries(LEGACY_ENCODINGS)
    .map(([encoding, likelihood]) => ({ encoding, score: likelihood(decode(sample, encoding), sample) }))
    .sort((a, b) => b.score - a.score)
    .map(({ encoding }) => encoding);
  return named && !named.startsWith('utf') && iconv().encodingExists(named) ? [named, ...guesses] : guesses;
}

/** The first words that are not plain ASCII. */
function sampleOf(raw: string): Buffer {
  let sample = '';
  for (const [word] of raw.matchAll(/[@-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word)) sample += `${word.slice(0, SAMPLE_BYTES)} `;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return Buffer.from(sample, 'latin1');
}
