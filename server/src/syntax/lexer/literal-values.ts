export const LARGEST_INTEGER = 2n ** 64n - 1n;

const PREFIXES: Partial<Record<string, string>> = { $: '0x', '%': '0b', '&': '0o' };
const PIECES = /'((?:[^']|'')*)'|#([$%&]?[\da-f]+)|\^([^])/gi;

/** Most literals are small, and share these. */
const SMALL = Array.from({ length: 256 }, (_, value) => BigInt(value));

/** The value of an `Integer` token. */
export function integerValue(text: string): bigint {
  const small = text.length < 4 ? SMALL[Number(text)] : undefined;
  if (small !== undefined) return small;
  const digits = text.includes('_') ? text.replaceAll('_', '') : text;
  const prefix = PREFIXES[digits[0]];
  return BigInt(prefix ? prefix + digits.slice(1) : digits);
}

export const realValue = (text: string): number => Number(text.replaceAll('_', ''));

export interface TextValue {
  readonly value: string;
  readonly isWide: boolean;
  /** Every `#` code is a character. */
  readonly isValid: boolean;
}

/** The value of quoted pieces, `#` codes and `^` controls written together. */
export function textValue(text: string): TextValue {
  if (text[0] === "'" && text.indexOf("'", 1) === text.length - 1) {
    return { value: text.slice(1, -1), isWide: false, isValid: true };
  }
  let isWide = false;
  let isValid = true;
  const value = text.replace(PIECES, (_, quoted?: string, digits?: string, control?: string) => {
    if (control !== undefined) return String.fromCharCode(control.toUpperCase().charCodeAt(0) ^ 64);
    if (digits === undefined) return quoted?.replaceAll("''", "'") ?? '';
    const code = Number(integerValue(digits));
    isWide ||= code > 255 || (digits[0] === '$' && digits.length > 3);
    isValid &&= code <= 0x10ffff;
    return isValid ? String.fromCodePoint(code) : '';
  });
  return { value, isWide, isValid };
}

/** All between backticks; or the lines between triple quotes, less the indentation of the closing ones. */
export function multilineValue(text: string): string {
  if (text[0] === '`') return text.slice(1, -1).replaceAll('``', '`');
  const lines = text.split(/\r\n?|\n/);
  const indent = lines[lines.length - 1].indexOf("'");
  return lines
    .slice(1, -1)
    .map((line) => line.slice(indent))
    .join('\n');
}
