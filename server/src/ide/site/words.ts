import { writtenTokens, type WrittenKind } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../text/span';

/** A token of code. */
export interface Word {
  readonly kind: WrittenKind;
  /** In lower case. */
  readonly text: string;
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

const DIGRAPHS: Partial<Record<string, string>> = { '(.': '[', '.)': ']' };

/** The code between two offsets, without comments, directives and the inactive branches that end before `end`. */
export function wordsBetween(file: SourceFile, start: number, end: number, inactive: readonly Span[] = []): Word[] {
  const tokens = writtenTokens(file, start, end);
  const skipped = (tokens.some(({ kind }) => kind === 'directive') ? inactive : [])
    .filter((span) => fileOf(span) === file && startOf(span) >= start && endOf(span) < end)
    .map((span) => [startOf(span), endOf(span)]);
  const source = file.slice(start, end);
  const words: Word[] = [];
  for (const token of tokens) {
    if (token.kind === 'comment' || token.kind === 'directive' || token.kind === 'invalid' || token.start < start)
      continue;
    if (skipped.some(([from, to]) => from <= token.start && token.start < to)) continue;
    const text = source.slice(token.start - start, token.end - start).toLowerCase();
    const isMember = token.kind === 'keyword' && words.at(-1)?.text === '.' && words.at(-1)?.end === token.start;
    words.push({
      kind: isMember ? 'name' : token.kind,
      // A member may be called `End`.
      text: isMember ? `&${text}` : token.kind === 'symbol' ? (DIGRAPHS[text] ?? text) : text,
      file,
      start: token.start,
      // In `(List.)` the cursor parts what the lexer reads as one mark.
      end: token.kind === 'symbol' ? Math.min(token.end, end) : token.end,
    });
  }
  return words;
}

/** The text of the last word, or of the one `back` places before it; empty when there is none. */
export const lastText = (words: readonly Word[], back = 0): string => words.at(-1 - back)?.text ?? '';

export const hasWord = (words: readonly Word[], text: string): boolean => words.some((word) => word.text === text);

const OPERAND_ENDS = new Set([')', ']', '^', 'nil', 'string', 'end']);

export const endsOperand = (word: Word | undefined): boolean =>
  word !== undefined && (OPERAND_ENDS.has(word.text) || !['keyword', 'symbol'].includes(word.kind));

/** The index of the `<` that a `>` closes, when only names of types lie between them. */
function typeArgumentsStart(words: readonly Word[], close: number): number | undefined {
  let depth = 0;
  for (let index = close; index > 0; index--) {
    const { kind, text } = words[index];
    if (text === '>' || text === '>>') depth += text.length;
    else if (text === '<' && --depth === 0) return index;
    else if (kind !== 'name' && !['<', ',', '.', 'string', 'specialize'].includes(text)) return undefined;
  }
  return undefined;
}

/** The operand that the words end with, such as `A.B[I]^.C(1)`. A pair of brackets is two words, with nothing between. */
export function lastOperand(words: readonly Word[]): readonly Word[] {
  let index = words.length - 1;
  for (;;) {
    const word = words[index] as Word | undefined;
    if (!word) return [];
    const { text } = word;
    const before = words[index - 1] as Word | undefined;
    if (text === '^') index--;
    else if (text === ')' || text === ']') {
      const target = words[index - 2] as Word | undefined;
      const isSpecialized = target?.text.startsWith('>') && typeArgumentsStart(words, index - 2) !== undefined;
      if (!isSpecialized && (!endsOperand(target) || target?.text === 'end'))
        return words.slice(Math.max(0, index - 1));
      index -= 2;
    } else if (text === '>' || text === '>>') index = (typeArgumentsStart(words, index) ?? 0) - 1;
    else if (!endsOperand(word)) return [];
    else if (before?.text === '.') index -= 2;
    else return words.slice(before?.text === 'inherited' || before?.text === 'specialize' ? index - 1 : index);
  }
}
