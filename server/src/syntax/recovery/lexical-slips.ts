import { lexical } from '../../diagnostics/catalogue/lexical';
import { constructs, remedies, repairs, syntax } from '../../diagnostics/catalogue/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Scanner } from '../lexer/scanner';
import { Token } from '../lexer/token';
import type { Parser } from '../parser/parser';
import { kindTableOf } from '../preprocessor/modes';
import type { BufferedToken } from '../preprocessor/token-buffer';
import { code, fixOf } from './explanations';
import { startsLine } from '../parser/layout';
import { tokenInPlaceOf, type Fault, type Patch } from './patches';

/** Bounds the search along a line for a string that is not closed, and for the place where it should be. */
const LONGEST_SEARCH = 60;
const MAY_FOLLOW_STRING = /(?<!\s)\s+|[),;:\]+]|$/g;

const BACKTICKS = [constructs.multilineStrings, 'multilinestrings', remedies.plainQuotes];
const LONGEST_BACKTICKED = 2000;

function visible(text: string): string {
  const point = text.codePointAt(0) ?? 0;
  return /[\p{C}\p{Z}`]/u.test(text) ? `U+${point.toString(16).toUpperCase().padStart(4, '0')}` : text;
}

function explainOpenString(p: Parser, index: number, closeAt: number | undefined): Diagnostic {
  const span = p.spanAt(index);
  if (closeAt === undefined) return { message: lexical.openString, span, args: [] };
  const place = { origin: span.origin, start: span.start + closeAt, end: span.start + closeAt };
  const quote = /[’‘”`´"]$/.exec(p.textAt(index).slice(0, closeAt))?.[0];
  if (quote) {
    const wrong = { ...place, start: place.start - 1 };
    return {
      message: lexical.typographicQuotes,
      span: wrong,
      args: [quote],
      fix: fixOf(repairs.replace, code("'"), wrong, "'"),
    };
  }
  return { message: lexical.openString, span, args: [], fix: fixOf(repairs.insert, code("'"), place, "'") };
}

/** The error that a token is by itself, if it is one. */
export function explainToken(p: Parser, index: number): Diagnostic | undefined {
  const kind = p.rawKindAt(index);
  if (kind < Token.OpenText || kind > Token.Illegal) return undefined;
  const span = p.spanAt(index);
  const text = p.textAt(index);
  if (kind === Token.OpenText) return explainOpenString(p, index, undefined);
  if (text === '`') return { message: syntax.needsTrunkSwitch, span, args: BACKTICKS };
  if (kind === Token.OpenComment) {
    const closer = text[0] === '{' ? '}' : '*)';
    return { message: lexical.openComment, span: { ...span, end: span.start + closer.length }, args: [closer] };
  }
  if (kind === Token.DoubleQuoted) {
    const quoted = `'${text.slice(1, -1).replaceAll("'", "''")}'`;
    const fix = fixOf(repairs.replace, code(quoted), span, quoted);
    if (text[0] === '"') return { message: lexical.doubleQuotes, span, args: [], fix };
    return { message: lexical.typographicQuotes, span, args: [`${text[0]}…${text.at(-1)}`], fix };
  }
  const message = kind === Token.Illegal ? lexical.illegalCharacter : lexical.unopenedComment;
  return { message, span, args: [visible(text)], fix: fixOf(repairs.remove, code(visible(text)), span, '') };
}

function closingBacktick(p: Parser, opener: number): number | undefined {
  for (let index = opener + 1; index < opener + LONGEST_BACKTICKED && p.rawKindAt(index) !== Token.EndOfFile; index++) {
    if (p.textAt(index).includes('`')) return index;
  }
  return undefined;
}

/** A token that is no Pascal is dropped, or stands for an operand or an operator. */
export function standIns(p: Parser, index: number, diagnostic: Diagnostic): Patch[] {
  const closer = p.textAt(index) === '`' ? closingBacktick(p, index) : undefined;
  if (closer) {
    const tokens = [tokenInPlaceOf(p, index, Token.Hole)];
    return [{ index, removed: closer + 1 - index, tokens, isGuess: true, explain: () => diagnostic }];
  }
  const isOperand = p.rawKindAt(index) === Token.DoubleQuoted;
  const choices = isOperand ? [[Token.Hole], []] : [[], [Token.Hole], [Token.Equal], [Token.Semicolon]];
  return choices.map((kinds) => {
    const tokens = kinds.map((kind) => tokenInPlaceOf(p, index, kind));
    return { index, removed: 1, tokens, isGuess: true, isEvident: isOperand, explain: () => diagnostic };
  });
}

/** The string that is not closed: at `index`, or later on its line if a string before `index` may have run on. */
export function openStringFrom(p: Parser, index: number): number | undefined {
  if (p.rawKindAt(index) === Token.OpenText) return index;
  let before = index;
  while (before > index - LONGEST_SEARCH && p.rawKindAt(before) !== Token.Text && !startsLine(p, before)) before--;
  if (p.rawKindAt(before) !== Token.Text) return undefined;
  for (let at = index + 1; at < index + LONGEST_SEARCH; at++) {
    const kind = p.rawKindAt(at);
    if (startsLine(p, at)) break;
    if (kind === Token.OpenText) return at;
  }
  return undefined;
}

/** The tokens of `text`, which stands at the end of `model`'s line; undefined if it is not plain code. */
function lexRest(p: Parser, text: string, model: BufferedToken): BufferedToken[] | undefined {
  const kinds = kindTableOf(p.buffer.runs[model.run].state.switches);
  const scanner = new Scanner(text);
  const base = model.end - text.length;
  const tokens: BufferedToken[] = [];
  for (let kind = scanner.next(); kind !== Token.EndOfFile; kind = scanner.next()) {
    if (kind >= Token.OpenText && kind <= Token.Illegal) return undefined;
    if (kind === Token.Comment || kind === Token.Directive) continue;
    tokens.push({
      ...model,
      kind: kinds[kind],
      value: scanner.value,
      start: base + scanner.start,
      end: base + scanner.end,
    });
  }
  return tokens;
}

/** Makes one operand of the tokens from `first` on. It ends late if it can: text taken for code would bring errors. */
function* endingsFrom(p: Parser, first: number, open: number): Generator<Patch, undefined> {
  const last = p.buffer.at(open);
  const { start } = p.buffer.at(first);
  const text = p.buffer.runAt(open).frame.file.slice(start, last.end);
  const cuts = Array.from(text.matchAll(MAY_FOLLOW_STRING), ({ index }) => index).slice(-LONGEST_SEARCH);
  for (const cut of cuts.reverse()) {
    const rest = lexRest(p, text.slice(cut), last);
    if (!rest) continue;
    yield {
      index: first,
      removed: open - first + 1,
      tokens: [{ ...tokenInPlaceOf(p, first, Token.Hole), end: start + cut }, ...rest],
      isGuess: true,
      explain: () => explainOpenString(p, open, first === open ? cut : undefined),
    };
  }
}

/** The ways to close a string. Any quote on the line before the error may be the one that lost its partner. */
export function* stringEndings(p: Parser, { at, site }: Fault, open: number): Generator<Patch, undefined> {
  const { run } = p.buffer.at(open);
  for (
    let first = at;
    first >= Math.max(site.mark.pos, at - LONGEST_SEARCH) && p.buffer.at(first).run === run;
    first--
  ) {
    if (first === open || p.rawKindAt(first) === Token.Text) yield* endingsFrom(p, first, open);
    if (startsLine(p, first)) return;
  }
}
