import { keyOfFolded, type NameKey } from '../names';
import { nextHash } from './characters';
import { FIRST_RESERVED, RESERVED_WORDS, Token } from './token';

/** A word exactly as written. Each is made once, so reading a known word allocates nothing. */
export interface Spelling {
  readonly text: string;
  readonly folded: string;
  readonly key: NameKey;
  /** The reserved word that it is in some mode, or `Name`. */
  readonly kind: Token;
  /** Long, or not ASCII: some dialect refuses it. */
  readonly isUnusual: boolean;
  readonly hash: number;
}

/** The longest name that every dialect takes. */
export const PORTABLE_NAME_LENGTH = 127;

const KINDS = new Map<NameKey, Token>(RESERVED_WORDS.map((word, index) => [keyOfFolded(word), FIRST_RESERVED + index]));
export const NOT_ASCII = /[^\0-\x7f]/;

/** Indexed by a token's value. A token that is no word has the value 0. */
export const spellings: Spelling[] = [describe('', 0)];
let table = new Int32Array(1 << 15);

function describe(text: string, hash: number): Spelling {
  const folded = text.toLowerCase();
  const isUnusual = text.length > PORTABLE_NAME_LENGTH || NOT_ASCII.test(text);
  const key = keyOfFolded(folded);
  return { text, folded, key, kind: KINDS.get(key) ?? Token.Name, isUnusual, hash };
}

/** The number of the spelling `source[start..end)`, whose hash the caller has worked out while reading it. */
export function intern(source: string, start: number, end: number, hash: number): number {
  const mask = table.length - 1;
  for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
    const id = table[slot];
    if (id === 0) return add(source.slice(start, end), hash, slot);
    const known = spellings[id];
    if (known.hash === hash && known.text.length === end - start && source.startsWith(known.text, start)) return id;
  }
}

export function internText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = nextHash(hash, text.charCodeAt(index));
  return intern(text, 0, text.length, hash);
}

/** V8 makes a slice of 13 or more characters a view, which would keep its whole file in memory. */
const detached = (slice: string): string => (slice.length < 13 ? slice : [slice[0], slice.slice(1)].join(''));

function add(text: string, hash: number, slot: number): number {
  const id = spellings.push(describe(detached(text), hash)) - 1;
  table[slot] = id;
  if (id * 2 > table.length) grow();
  return id;
}

function grow(): void {
  table = new Int32Array(table.length * 4);
  const mask = table.length - 1;
  for (let id = 1; id < spellings.length; id++) {
    let slot = spellings[id].hash & mask;
    while (table[slot] !== 0) slot = (slot + 1) & mask;
    table[slot] = id;
  }
}
