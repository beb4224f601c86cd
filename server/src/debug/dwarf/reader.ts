/** Reads little-endian data from a buffer, moving on as it goes. */
export class Reader {
  constructor(
    readonly data: Buffer,
    public at = 0,
  ) {}

  byte(): number {
    return this.data.readUInt8(this.at++);
  }

  bytes(length: number): Buffer {
    return this.data.subarray(this.at, (this.at += length));
  }

  /** Exact below 2^53, which addresses and offsets are. */
  unsigned(size: number): number {
    const start = this.at;
    this.at += size;
    return size === 8 ? Number(this.data.readBigUInt64LE(start)) : this.data.readUIntLE(start, size);
  }

  /** A zero-terminated string. */
  string(): string {
    const start = this.at;
    this.skipString();
    return this.data.toString('utf8', start, this.at - 1);
  }

  skipString(): void {
    while (this.byte() !== 0);
  }

  /** Unsigned LEB128. */
  variable(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** LEB128 of any size. */
  wideVariable(sign: 'signed' | 'unsigned'): bigint {
    let value = 0n;
    for (let bits = 7; ; bits += 7) {
      const byte = this.byte();
      value |= BigInt(byte & 127) << BigInt(bits - 7);
      if (byte < 128) return sign === 'signed' ? BigInt.asIntN(bits, value) : value;
    }
  }

  signedVariable(): number {
    return Number(this.wideVariable('signed'));
  }
}
