import { isUtf8 } from 'node:buffer';
import { decodeSource } from '../../text/encodings';
import type { Machine } from '../machine';
import { DebugError, reading } from '../messages';
import type { StringType } from './types';
import { addressIn, bytesOf, partOf, type Value } from './value';

/** No more of a string is read, so a huge one is compared and copied only so far. */
const MOST_CHARACTERS = 1 << 20;
const CHUNK = 256;

/** Where a string's characters are. */
export interface Characters {
  readonly first: Value;
  /** In elements, as `Length` counts. */
  readonly length: number;
  readonly codePage?: number;
}

function decoderOf(codePage = 0): { decode(bytes: Buffer): string } | undefined {
  if (codePage === 866) return new TextDecoder('ibm866');
  return codePage >= 1250 && codePage <= 1258 ? new TextDecoder(`windows-${codePage}`) : undefined;
}

/** Most strings name no code page and hold the bytes of their source file, so theirs is guessed as a source's is. */
export function decode(bytes: Buffer, charSize: number, codePage?: number): string {
  if (charSize === 2) return bytes.toString('utf16le');
  if (isUtf8(bytes)) return bytes.toString();
  return decoderOf(codePage)?.decode(bytes) ?? decodeSource(Buffer.concat([Buffer.from('    '), bytes])).text.slice(4);
}

/** The header holds the code page and the size of a character, then a reference count, and last the length. */
async function headerOf(
  machine: Machine,
  address: number,
  charSize: number,
): Promise<Omit<Characters, 'first'> | undefined> {
  const { pointerSize } = machine;
  const header = await machine.read(address - 3 * pointerSize, 3 * pointerSize);
  const length = Number(await machine.integerAt(address - pointerSize));
  // On 64-bit systems it shrank from 24 bytes to 16 after Free Pascal 3.2.2.
  const start = [0, pointerSize].find((each) => header.readUInt16LE(each + 2) === charSize);
  if (start === undefined || length < 0 || length > 2 ** 40) return undefined;
  return { length, codePage: header.readUInt16LE(start) };
}

async function terminatedLength(machine: Machine, address: number, charSize: number): Promise<number> {
  for (let length = 0; length < MOST_CHARACTERS;) {
    // Reading ends at a multiple of the chunk, so it never crosses into a page that is absent.
    const at = address + length * charSize;
    const chunk = await machine.read(at, Math.max(charSize, CHUNK - (at % CHUNK)));
    for (let index = 0; index + charSize <= chunk.length; index += charSize, length++) {
      if (chunk.readUIntLE(index, charSize) === 0) return length;
    }
  }
  return MOST_CHARACTERS;
}

export async function charactersOf(machine: Machine, value: Value<StringType>): Promise<Characters> {
  const { type } = value;
  if (type.form === 'short') {
    const [length] = await bytesOf(machine, value, 1);
    return { first: partOf(value, type, 1), length: Math.min(length, type.size - 1) };
  }
  const address = await addressIn(machine, value);
  const first = { type, address };
  if (!address) return { first, length: 0 };
  const header = type.form === 'terminated' ? undefined : await headerOf(machine, address, type.charSize);
  if (header) return { first, ...header };
  if (type.form === 'counted') throw new DebugError(reading.notSet);
  return { first, length: await terminatedLength(machine, address, type.charSize) };
}

export async function readString(
  machine: Machine,
  value: Value<StringType>,
  most = MOST_CHARACTERS,
): Promise<{ text: string; length: number; isCut: boolean }> {
  if (typeof value.datum === 'string') {
    const { length } = value.datum;
    return { text: value.datum.slice(0, most), length, isCut: length > most };
  }
  const { first, length, codePage } = await charactersOf(machine, value);
  const { charSize } = value.type;
  const isCut = length > most;
  let bytes = await bytesOf(machine, first, Math.min(length, most) * charSize);
  // A letter of UTF-8 that is cut in two would make the rest look like a legacy encoding.
  if (isCut && charSize === 1) bytes = [0, 1, 2, 3].map((cut) => bytes.subarray(0, most - cut)).find(isUtf8) ?? bytes;
  return { text: decode(bytes, charSize, codePage), length, isCut };
}
