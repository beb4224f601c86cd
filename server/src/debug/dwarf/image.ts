import { Reader } from './reader';

export type Cpu = 'x86_64' | 'i386' | 'aarch64' | 'arm';

export interface Section {
  readonly data: Buffer;
  /** Where it would be loaded. On Windows, references between DWARF 2 entries count from this. */
  readonly address: number;
  readonly size: number;
}

/** An executable file: its sections by name, and the machine that it is for. */
export interface Image {
  readonly os: 'linux' | 'windows';
  readonly cpu: Cpu;
  readonly pointerSize: 4 | 8;
  readonly sections: ReadonlyMap<string, Section>;
}

const ELF_CPUS: Readonly<Record<number, Cpu>> = { 3: 'i386', 40: 'arm', 62: 'x86_64', 183: 'aarch64' };
const PE_CPUS: Readonly<Record<number, Cpu>> = { 0x14c: 'i386', 0x8664: 'x86_64', 0xaa64: 'aarch64' };

function readElf(file: Buffer): Image | undefined {
  const pointerSize = file[4] === 2 ? 8 : 4;
  const cpu = ELF_CPUS[file.readUInt16LE(18)];
  const table = new Reader(file, 24 + 2 * pointerSize).unsigned(pointerSize);
  const counts = new Reader(file, 34 + 3 * pointerSize);
  const [entrySize, count, namesIndex] = [counts.unsigned(2), counts.unsigned(2), counts.unsigned(2)];
  const headers = Array.from({ length: count }, (_, index) => {
    const reader = new Reader(file, table + index * entrySize);
    const name = reader.unsigned(4);
    reader.at += 4 + pointerSize;
    const [address, start, size] = [0, 1, 2].map(() => reader.unsigned(pointerSize));
    return { name, address, size, data: file.subarray(start, start + size) };
  });
  const sections = new Map(headers.map((each) => [new Reader(headers[namesIndex].data, each.name).string(), each]));
  return cpu && { os: 'linux', cpu, pointerSize, sections };
}

function readPe(file: Buffer): Image | undefined {
  const header = file.readUInt32LE(0x3c) + 4;
  const cpu = PE_CPUS[file.readUInt16LE(header)];
  const pointerSize = cpu === 'i386' ? 4 : 8;
  const longNames = file.readUInt32LE(header + 8) + 18 * file.readUInt32LE(header + 12);
  const optionalHeader = header + 20;
  const imageBase = new Reader(file, optionalHeader + 32 - pointerSize).unsigned(pointerSize);
  const reader = new Reader(file, optionalHeader + file.readUInt16LE(header + 16));
  const sections = new Map<string, Section>();
  for (let left = file.readUInt16LE(header + 2); left > 0; left--) {
    const [short] = reader.bytes(8).toString('latin1').split('\0');
    const [size, address, paddedSize, start] = [0, 1, 2, 3].map(() => reader.unsigned(4));
    reader.at += 16;
    const name = short.startsWith('/') ? new Reader(file, longNames + Number(short.slice(1))).string() : short;
    const data = file.subarray(start, start + Math.min(size || paddedSize, paddedSize));
    sections.set(name, { address: imageBase + address, size, data });
  }
  return cpu && { os: 'windows', cpu, pointerSize, sections };
}

/** Undefined for anything but a whole ELF or PE file of a known processor. */
export function readImage(file: Buffer): Image | undefined {
  const magic = file.toString('latin1', 0, 4);
  try {
    if (magic === '\x7fELF') return readElf(file);
    return magic.startsWith('MZ') ? readPe(file) : undefined;
  } catch (fault) {
    if (fault instanceof RangeError) return undefined;
    throw fault;
  }
}
