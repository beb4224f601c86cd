import { Char, nextHash, Sort, SORTS, SYMBOLS } from './characters';
import type { Scanner } from './scanner';
import { intern, spellings } from './spellings';
import { Token } from './token';
import { Cell, type TokenStore } from './token-store';

// Nine tokens in ten are ASCII words, signs and small numbers. One loop over bytes reads them several times as fast as
// the scanner does, and leaves it the rest.

/** A longer window is one huge line, and is left to the scanner. */
const LONGEST_WINDOW = 1 << 15;
const WIDE = /[^\0-\xff]/g;

/** The window that was last read, with one byte for each character and a stop after the last. */
const bytes = Buffer.alloc(LONGEST_WINDOW + 1);
let windowOf: Scanner | undefined;

/** Recent words, each in one line of the processor's cache: its spelling's number, then its kind, length and letters. */
const enum Entry {
  Kind = 4,
  Length,
  Letters,
  Size = 32,
}
const ENTRIES = 1 << 14;
const recent = new Uint8Array(ENTRIES * Entry.Size);
const recentSpellings = new Int32Array(recent.buffer);

/** Those that start no comment, literal or escaped name, but for `(` before `*`. */
const PLAIN_SIGNS = new Uint8Array(256);
for (const sign of ';,:.()[]=<>+-*@') PLAIN_SIGNS[sign.charCodeAt(0)] = 1;

function load(scanner: Scanner): void {
  const length = bytes.write(scanner.text.replace(WIDE, '\xff'), 'latin1');
  bytes[length] = Char.FirstWide;
  windowOf = scanner;
}

function remember(entry: number, text: string, start: number, end: number, hash: number): void {
  const spelling = (recentSpellings[entry >> 2] = intern(text, start, end, hash));
  const fits = end - start <= Entry.Size - Entry.Letters;
  recent[entry + Entry.Kind] = spellings[spelling].kind;
  recent[entry + Entry.Length] = fits ? end - start : 0;
  for (let at = start; fits && at < end; at++) recent[entry + Entry.Letters + at - start] = bytes[at];
}

/** Appends to a store, whose gap is at its end, the plain tokens that the scanner would read next, while there is room. */
export function takePlainTokens(scanner: Scanner, base: number, store: TokenStore): void {
  if (scanner.text.length > LONGEST_WINDOW) return;
  if (windowOf !== scanner) load(scanner);
  const { data } = store;
  let slot = store.count * Cell.Size;
  let end = scanner.end;
  for (; slot < data.length; slot += Cell.Size) {
    let start = end;
    let code = bytes[start];
    while (SORTS[code] === Sort.Blank) code = bytes[++start];
    let at = start + 1;
    let kind = Token.Integer;
    let value = 0;
    if (SORTS[code] === Sort.Letter) {
      let hash = nextHash(0, code);
      while (SORTS[(code = bytes[at])] >= Sort.Digit) {
        hash = nextHash(hash, code);
        at++;
      }
      if (code >= Char.FirstWide) break;
      const entry = (hash & (ENTRIES - 1)) * Entry.Size;
      let same = recent[entry + Entry.Length] === at - start ? start : at + 1;
      while (same < at && recent[entry + Entry.Letters + same - start] === bytes[same]) same++;
      if (same !== at) remember(entry, scanner.text, start, at, hash);
      kind = recent[entry + Entry.Kind];
      value = recentSpellings[entry >> 2];
    } else if (SORTS[code] === Sort.Digit) {
      while (SORTS[(code = bytes[at])] === Sort.Digit) at++;
      if (code === Char.Dot || SORTS[code] === Sort.Letter) break;
    } else {
      const following = bytes[at];
      if (PLAIN_SIGNS[code] === 0 || following >= Char.FirstWide) break;
      if (code === Char.OpenParen && following === Char.Star) break;
      const pair = following > 0 ? SYMBOLS[code + following * Char.FirstWide] : 0;
      if (pair) at++;
      kind = pair || SYMBOLS[code];
    }
    end = at;
    data[slot + Cell.Tag] = kind;
    data[slot + Cell.Value] = value;
    data[slot + Cell.Start] = base + start;
    data[slot + Cell.End] = base + end;
  }
  scanner.end = end;
  store.count = store.gap = slot / Cell.Size;
}
