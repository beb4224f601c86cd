import { Scanner } from '../lexer/scanner';
import { Token } from '../lexer/token';
import type { BufferedToken, TokenBuffer } from '../preprocessor/token-buffer';

/** A doubled brace is text. A hole with a string in it is left as text too, since its quotes are doubled. */
const HOLE = /\{\{|\{([^{}'#]*)\}/g;
const BRACKET_STEPS: Partial<Record<Token, number>> = {
  [Token.OpenParen]: 1,
  [Token.OpenBracket]: 1,
  [Token.CloseParen]: -1,
  [Token.CloseBracket]: -1,
};

/** The tokens of a hole's expression, which ends where its width or format starts. */
function tokensOfHole(text: string, base: number, run: number, kinds: Uint8Array): BufferedToken[] {
  const tokens: BufferedToken[] = [];
  const scanner = new Scanner(text);
  let depth = 0;
  let openChoices = 0;
  for (let kind = scanner.next(); kind !== Token.EndOfFile; kind = scanner.next()) {
    const { value, start, end } = scanner;
    if (depth === 0 && text[start] === '?') openChoices++;
    if (depth === 0 && (kind === Token.Comma || (kind === Token.Colon && openChoices-- === 0))) break;
    depth += BRACKET_STEPS[kind] ?? 0;
    tokens.push({ kind: kinds[kind], value, start: base + start, end: base + end, run });
  }
  return tokens;
}

function piecesOf({ start, end, run }: BufferedToken, text: string, kinds: Uint8Array): BufferedToken[] {
  const pieces: BufferedToken[] = [];
  let from = start;
  for (const { 1: inside, index } of text.matchAll(HOLE)) {
    const base = start + index + 1;
    const hole = inside === undefined ? [] : tokensOfHole(inside, base, run, kinds);
    if (hole.length === 0) continue;
    pieces.push({ kind: Token.Text, value: 0, start: from, end: base, run }, ...hole);
    from = hole.at(-1)!.end;
  }
  return [...pieces, { kind: Token.Text, value: 0, start: from, end, run }];
}

/**
 * Turns each `$'…'` among the tokens from `first` on into pieces of text with the tokens of its holes between them.
 * Every piece but the last ends with `{`.
 */
export function splitInterpolations(buffer: TokenBuffer, first: number, kinds: Uint8Array): void {
  for (let index = Math.max(first, buffer.first + 1); index < buffer.count; index++) {
    const [before, token] = [buffer.at(index - 1), buffer.at(index)];
    if (token.kind !== Token.Text || before.kind !== Token.Illegal || before.end !== token.start) continue;
    const { file } = buffer.runAt(index).frame;
    if (file.slice(before.start, before.end) !== '$') continue;
    const pieces = piecesOf(token, file.slice(token.start, token.end), kinds);
    buffer.splice(index, 1, pieces);
    index += pieces.length - 1;
  }
}
