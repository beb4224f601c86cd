import type { Locale } from '../diagnostics/diagnostic';
import { routinesOf } from '../semantics/declarations/implementations';
import type { PascalSymbol } from '../semantics/model/symbols';
import { overriddenMethod } from '../semantics/rules/structures';
import { tokensAfter, tokensBefore } from '../syntax/written-tokens';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { commentMarkdown } from './comment-markdown';
import { withoutDeadCode } from './dead-code';
import { isFormatSwitch } from './format/untouched';
import { shippedTwin } from './shipped-twin';

const MOST_CHARACTERS = 4000;
/** The words that may stand between a comment and the declaration that it is about. */
const LEADING_WORDS = /^(?:var|const|type|class|generic|threadvar|resourcestring|label|unit|program|library)$/i;

const lineBreaksIn = (file: SourceFile, start: number, end: number): number =>
  file.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0;

/** Without its brackets, and without the rules and the stars that frame some comments. */
function contentOf(comment: string): string {
  return comment
    .slice(0, MOST_CHARACTERS)
    .replace(/^(?:\/\/+[!<]?|\{[!<:*]?|\(\*+[!<]?) ?|(?:\}|\*+\))$/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*[-=*#~_/]{4,}[ \t]*$/gm, '')
    .replace(comment.startsWith('(*') || comment.startsWith('{*') ? /^[ \t]*\*(?: |$)/gm : /$^/, '');
}

/** The comments that end on the line above `span`, or before it on its line, and do not trail other code. */
function commentsAbove(span: Span): string[] {
  const file = fileOf(span);
  const comments: string[] = [];
  let next = startOf(span);
  let isInAttribute = false;
  for (const { kind, start, end } of tokensBefore(file, next)) {
    const [text, breaks] = [file.slice(start, end), lineBreaksIn(file, end, next)];
    if (breaks > 1) break;
    if (kind === 'comment') {
      if (file.slice(file.lineStartAt(start), start).trim() || /^(?:\{|\/\/|\(\*)[<%]/.test(text)) break;
      if (!isFormatSwitch(text)) comments.unshift(text);
    } else if (comments.length) break;
    else if (isInAttribute || text === ']') isInAttribute = text !== '[';
    else if (breaks > 0 || !LEADING_WORDS.test(text)) break;
    next = start;
  }
  return comments;
}

/** The comment that follows `span` on its line, with no other declaration between. */
function commentBeside(span: Span): string[] {
  const file = fileOf(span);
  for (const { kind, start, end } of tokensAfter(file, endOf(span))) {
    const text = file.slice(start, end);
    const pointsBack = /^(?:\{|\/\/|\(\*)</.test(text);
    if (!pointsBack && lineBreaksIn(file, endOf(span), start) > 0) break;
    if (kind === 'comment') return text.startsWith('{%') ? [] : [text];
    if (text !== ';' && text !== ',') break;
  }
  return [];
}

/** The comment above or beside a stretch of text, as Markdown. One that only repeats `name` says nothing. */
export function commentOn(span: Span, name: string): string {
  for (const find of [commentsAbove, commentBeside]) {
    const text = withoutDeadCode(find(span).map(contentOf)).join('\n').slice(0, MOST_CHARACTERS);
    if (/[\p{L}\d]/u.test(text) && text.trim().toLowerCase() !== name.toLowerCase()) return commentMarkdown(text);
  }
  return '';
}

function declarationOf(symbol: PascalSymbol): Span | undefined {
  if (symbol.kind === 'unit') return symbol.unit?.syntax.head().name;
  return ('declaration' in symbol && symbol.declaration) || symbol.name;
}

/** Those whose comment also tells of a symbol that has none. */
function relativesOf(symbol: PascalSymbol): (PascalSymbol | undefined)[] {
  if (symbol.kind === 'variable') return [symbol.declaredAs];
  if (symbol.kind === 'property') return [symbol.shape.redeclares];
  if (symbol.kind !== 'routine') return [];
  const [first] = routinesOf(symbol.scope?.get(symbol.key));
  const isOverride = symbol.owner && symbol.has('override');
  return [isOverride ? overriddenMethod(symbol) : undefined, first === symbol ? undefined : first];
}

/** A shipped interface may describe a name twice: `{ English. ru: По-русски. }`. */
function inLocale(text: string, locale: Locale): string {
  const [en, ru = en] = text.split(/\sru: /);
  return { en, ru }[locale];
}

/** A symbol's comment as Markdown, else that of what it overrides or of its first overload; empty if there is none. */
export function documentationOf(workspace: Workspace, symbol: PascalSymbol, locale: Locale = 'en'): string {
  const twin = shippedTwin(workspace, symbol);
  const shipped = twin && documentationOf(workspace, twin, locale);
  if (shipped) return shipped;
  const declaration = declarationOf(symbol);
  let text = declaration ? commentOn(declaration, symbol.text) : '';
  if (declaration && fileOf(declaration).path.startsWith(workspace.host.shippedUnits)) text = inLocale(text, locale);
  for (const relative of relativesOf(symbol)) if (relative) text ||= documentationOf(workspace, relative, locale);
  return text;
}
