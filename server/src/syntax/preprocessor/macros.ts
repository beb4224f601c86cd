import { limits } from '../../diagnostics/catalogue/limits';
import type { Message } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import { anchoredSpan } from '../../text/anchor';
import { Scanner } from '../lexer/scanner';
import { internText, spellings } from '../lexer/spellings';
import { Token } from '../lexer/token';
import { kindTableOf } from './modes';
import type { Preprocessor } from './preprocessor';

/** Appends the kind and value of each token that `text` expands to. Returns the limit that it ran into, if any. */
function expand(source: Preprocessor, text: string, depth: number, cells: number[]): Message | undefined {
  if (depth > LIMITS.macroDepth) return limits.macroDepth;
  const scanner = new Scanner(text, source.style);
  for (let kind = scanner.next(); kind !== Token.EndOfFile; kind = scanner.next()) {
    if (++source.spent.macroTokens > LIMITS.macroTokens) return limits.macroTokens;
    if (kind === Token.Comment && text[scanner.start] === '/') cells.push(kind, 0);
    if (kind === Token.Comment || kind === Token.Directive) continue;
    const inner = source.macroNamed(scanner.value);
    // The file holds only the macro's name at this place, so each token carries its own text.
    if (inner === undefined) cells.push(kind, scanner.value || internText(text.slice(scanner.start, scanner.end)));
    else {
      const limit = expand(source, inner, depth + 1, cells);
      if (limit) return limit;
    }
  }
  return undefined;
}

/** Emits the tokens that the written token at `index` stands for, all with its span. */
export function expandMacro(source: Preprocessor, index: number): void {
  const { tokens } = source;
  const [name, start, end] = [tokens.value(index), tokens.start(index), tokens.end(index)];
  const wasExhausted = source.spent.macroTokens > LIMITS.macroTokens;
  let cells: number[] = [];
  const limit = expand(source, source.macroNamed(name) ?? '', 1, cells);
  if (limit) {
    const bound = limit === limits.macroDepth ? LIMITS.macroDepth : LIMITS.macroTokens;
    if (!wasExhausted) source.report(limit, anchoredSpan(source.frame.file, start, end), spellings[name].text, bound);
    cells = [Token.Hole, 0];
  }
  const kinds = kindTableOf(source.state.switches);
  for (let cell = 0; cell < cells.length; cell += 2) {
    if (cells[cell] !== Token.Comment) source.emit(kinds[cells[cell]], cells[cell + 1], start, end, true);
  }
  // A macro that ends in `//` comments out the rest of the line where it is used.
  if (cells.at(-2) !== Token.Comment) return;
  const { file } = source.frame;
  while (tokens.has(source.index) && file.lineStartAt(tokens.start(source.index)) <= start) source.index++;
}
