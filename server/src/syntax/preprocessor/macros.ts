import { limits } from '../../diagnostics/catalogue/limits';
import type { Message } from '../../diagnostics/diagnostic';
import { LIMITS } from '../../diagnostics/limits';
import { anchoredSpan } from '../../text/anchor';
import { type Span } from '../../text/span';
import { Scanner } from '../lexer/scanner';
import { internText, spellings } from '../lexer/spellings';
import { Token } from '../lexer/token';
import { isTrue, roleOf } from './conditionals';
import { define } from './directives';
import { factToken } from './includes';
import { kindTableOf } from './modes';
import type { Preprocessor } from './preprocessor';
import { directiveIn, type WrittenDirective } from './written-directive';

/** `seeking` is skipped while no branch has been taken; `done` is skipped for good. */
type Branch = 'taken' | 'seeking' | 'done';

const isActive = (branches: readonly Branch[]): boolean => branches.every((branch) => branch === 'taken');

/** A macro may define symbols, and may hold conditionals that end within it. */
function obeyInMacro(source: Preprocessor, directive: WrittenDirective, branches: Branch[]): void {
  const role = roleOf(source, directive.word);
  if (!role)
    return isActive(branches) && /^(define|undef)$/.test(directive.word) ? define(source, directive) : undefined;
  const before = role === 'if' ? 'seeking' : branches.pop();
  if (role === 'endif' || !before) return;
  if (before !== 'seeking' || !isActive(branches)) branches.push('done');
  else branches.push(role === 'else' || isTrue(source, directive) ? 'taken' : 'seeking');
}

/** Appends the kind and value of each token that `text` expands to. Returns the limit that it ran into, if any. */
function expand(source: Preprocessor, text: string, use: Span, depth: number, cells: number[]): Message | undefined {
  if (depth > LIMITS.macroDepth) return limits.macroDepth;
  const scanner = new Scanner(text, source.style);
  const branches: Branch[] = [];
  for (let kind = scanner.next(); kind !== Token.EndOfFile; kind = scanner.next()) {
    if (++source.spent.macroTokens > LIMITS.macroTokens) return limits.macroTokens;
    if (kind === Token.Directive) {
      const directive = directiveIn(text.slice(scanner.start, scanner.end), spellings[scanner.value].folded, use);
      obeyInMacro(source, { ...directive, argumentStart: 0 }, branches);
      const isFact = /^(i|include)$/.test(directive.word) && directive.argument.startsWith('%');
      if (isFact && isActive(branches)) cells.push(...factToken(directive.argument.trim()));
    }
    if (!isActive(branches)) continue;
    if (kind === Token.Comment && text[scanner.start] === '/') cells.push(kind, 0);
    if (kind === Token.Comment || kind === Token.Directive) continue;
    const inner = source.macroNamed(scanner.value);
    // The file holds only the macro's name at this place, so each token carries its own text.
    if (inner === undefined) cells.push(kind, scanner.value || internText(text.slice(scanner.start, scanner.end)));
    else {
      const limit = expand(source, inner, use, depth + 1, cells);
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
  const use = anchoredSpan(source.frame.file, start, end);
  const limit = expand(source, source.macroNamed(name) ?? '', use, 1, cells);
  if (limit) {
    const bound = limit === limits.macroDepth ? LIMITS.macroDepth : LIMITS.macroTokens;
    if (!wasExhausted) source.report(limit, use, spellings[name].text, bound);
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
