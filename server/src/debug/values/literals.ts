import type { OrdinalType, RealType } from './types';

/** Shorter runs of a set are easier to read one by one. */
const SHORTEST_RANGE = 5;
const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;

export const addressText = (address: number | bigint): string =>
  address ? `$${address.toString(16).toUpperCase().padStart(8, '0')}` : 'nil';

export function stringText(text: string): string {
  const pieces = text.matchAll(/([\p{Cc}\p{Cs}\u2028\u2029])|[^\p{Cc}\p{Cs}\u2028\u2029]+/gu);
  const written = [...pieces].map(([piece, code]) =>
    code ? `#${code.charCodeAt(0)}` : `'${piece.replaceAll("'", "''")}'`,
  );
  return written.join('') || "''";
}

export function ordinalText(type: OrdinalType, value: bigint): string {
  switch (type.kind) {
    case 'boolean':
      return value ? 'True' : 'False';
    case 'enum':
      return type.members.get(value) ?? `${type.name}(${value})`;
    case 'char':
      // One byte above 127 is a letter only in some code page, or a part of one in UTF-8.
      return type.size === 1 && value > 127n ? `#${value}` : stringText(String.fromCharCode(Number(value)));
    case 'integer':
      return String(value);
  }
}

export function setText(element: OrdinalType, members: ReadonlySet<bigint>): string {
  const runs: bigint[][] = [];
  for (const member of [...members].sort((a, b) => Number(a - b))) {
    const run = runs.at(-1);
    if (run?.at(-1) === member - 1n) run.push(member);
    else runs.push([member]);
  }
  const items = runs.flatMap((run) => {
    const texts = run.map((member) => ordinalText(element, member));
    return element.kind !== 'enum' && run.length >= SHORTEST_RANGE ? `${texts[0]}..${texts.at(-1)}` : texts;
  });
  return `[${items.join(', ')}]`;
}

/** The fewest digits that give the same value again in a type of that size. */
function rounded(value: number, size: number): number {
  if (size === 6) return Number(value.toPrecision(11));
  if (size !== 4) return value;
  const candidates = Array.from({ length: 9 }, (_, digits) => Number(value.toPrecision(digits + 1)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}

export function realText({ size, format }: RealType, value: number): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return value > 0 ? '+Inf' : '-Inf';
  const text = String(rounded(value, size)).replace('e+', 'e').toUpperCase();
  if (format !== 'dateTime' || value <= 0 || value > LAST_DAY) return text;
  const moment = new Date(DAY_ZERO + Math.round(value * DAY_MS)).toISOString();
  return `${text} (${moment.slice(0, 10)} ${moment.slice(11, 19)})`;
}
