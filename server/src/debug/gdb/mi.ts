export type MiValue = string | MiValue[] | MiTuple;
export interface MiTuple {
  readonly [name: string]: MiValue | undefined;
}

/** One line from gdb's machine interface. */
export type MiRecord =
  | { readonly kind: 'console'; readonly text: string }
  | { readonly kind: 'result' | 'event'; readonly token?: number; readonly name: string; readonly fields: MiTuple };

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', e: '\x1b', a: '\x07', b: '\b', f: '\f' };
const STRING = /"((?:[^"\\]+|\\.)*)"/y;
const FIELD_NAME = /([\w-]+)=/y;

/** The line holds one character for each byte, and so do octal escapes. */
function unescape(text: string): string {
  const bytes = text.replace(/\\([0-7]{1,3}|.)/g, (_, code: string) =>
    /^[0-7]/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
  return /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

class MiParser {
  constructor(
    private readonly line: string,
    private at: number,
  ) {}

  value(): MiValue {
    const text = this.take(STRING);
    if (text !== undefined) return unescape(text);
    const opener = this.line[this.at++];
    const items = this.items();
    return opener === '{' ? tupleOf(items) : items.map(([, value]) => value);
  }

  /** Reads up to and including a closing bracket, or to the end of the line. */
  items(): [string, MiValue][] {
    const items: [string, MiValue][] = [];
    while (this.at < this.line.length && !'}]'.includes(this.line[this.at])) {
      if (this.line[this.at] === ',') this.at++;
      items.push([this.take(FIELD_NAME) ?? '', this.value()]);
    }
    this.at++;
    return items;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.line);
    if (match) this.at = pattern.lastIndex;
    return match?.[1];
  }
}

/** Of a name that comes twice, as the `reason` of a stop may, the first counts. */
const tupleOf = (items: [string, MiValue][]): MiTuple => Object.fromEntries(items.toReversed());

/** Undefined for the prompt, the log and anything else that is of no use. */
export function parseRecord(line: string): MiRecord | undefined {
  if (line.startsWith('~"')) return { kind: 'console', text: String(new MiParser(line, 1).value()) };
  const head = /^(\d*)([\^*=])([\w-]+)(?=,|$)/.exec(line);
  if (!head) return undefined;
  const [{ length }, token, sign, name] = head;
  const fields = tupleOf(new MiParser(line, length).items());
  return { kind: sign === '^' ? 'result' : 'event', token: token ? Number(token) : undefined, name, fields };
}

/** A parameter of a command: whatever the text holds, it stays one parameter on one line. */
export const quote = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/[^ -\uffff]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;

export function textIn(tuple: MiTuple, name: string): string {
  const value = tuple[name];
  return typeof value === 'string' ? value : '';
}

/** The tuples of a list, or the one tuple. */
export const tuplesIn = (tuple: MiTuple, name: string): MiTuple[] =>
  [tuple[name]].flat().filter((item): item is MiTuple => typeof item === 'object' && !Array.isArray(item));
