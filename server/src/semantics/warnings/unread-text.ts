import { spellings } from '../../syntax/lexer/spellings';
import { FIRST_RESERVED, Token } from '../../syntax/lexer/token';
import { tokensOf } from '../../syntax/lexer/token-list';
import { keyOf, type NameKey } from '../../syntax/names';
import { countWhile } from '../../text/chunked-text';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../text/span';

/** Stands among names for an include that was not read, and so for any name. */
export const ANY_KEY: NameKey = -1;

const INCLUDE = /^(?:\{|\(\*)\$(?:i|include)\s+[^%\s]/i;
const CONDITION = /^(?:\{|\(\*)\$(?:if|elseif)\b/i;

/** The names written in text that the checker has not understood: an inactive branch, or a damaged body. */
export function namesWrittenIn(span: Span): Set<NameKey> {
  const file = fileOf(span);
  const tokens = tokensOf(file);
  const end = endOf(span);
  const keys = new Set<NameKey>();
  for (let index = tokens.indexAfter(startOf(span)); tokens.has(index) && tokens.start(index) < end; index++) {
    const kind = tokens.kind(index);
    if (kind === Token.Name || kind >= FIRST_RESERVED) keys.add(spellings[tokens.value(index)].key);
    else if (kind === Token.Directive) {
      const text = file.slice(tokens.start(index), tokens.end(index));
      if (INCLUDE.test(text)) keys.add(ANY_KEY);
      else if (CONDITION.test(text)) for (const word of text.match(/\w+/g) ?? []) keys.add(keyOf(word));
    }
  }
  return keys;
}

/** A span is made anew whenever its text changes. */
const namesBySpan = new WeakMap<Span, ReadonlySet<NameKey>>();

function namesOf(span: Span): ReadonlySet<NameKey> {
  let keys = namesBySpan.get(span);
  if (!keys) namesBySpan.set(span, (keys = namesWrittenIn(span)));
  return keys;
}

/** The end of the comments and directives that follow `offset`. */
function endOfTrivia(file: SourceFile, offset: number): number {
  const tokens = tokensOf(file);
  let index = tokens.indexAfter(offset);
  while (tokens.has(index) && (tokens.kind(index) === Token.Comment || tokens.kind(index) === Token.Directive)) index++;
  return tokens.has(index) ? tokens.start(index) : file.length;
}

/** Tells which names the inactive `{$IFDEF}` branches of a module hold. It reads a branch only when asked about it. */
export class InactiveText {
  private readonly byFile = new Map<SourceFile, Span[]>();
  private union: Set<NameKey> | undefined = undefined;

  constructor(private spans: readonly Span[]) {}

  /** Whether a list holds the very branches that it knows. */
  takes(spans: readonly Span[]): boolean {
    if (spans === this.spans) return true;
    if (spans.length !== this.spans.length || spans.some((span, index) => span !== this.spans[index])) return false;
    this.spans = spans;
    return true;
  }

  get names(): ReadonlySet<NameKey> {
    if (!this.union) {
      const union = (this.union = new Set());
      for (const span of this.spans) namesOf(span).forEach((key) => union.add(key));
    }
    return this.union;
  }

  /** Whether a branch within the text, or one straight after it such as a routine's other body, has the name. */
  mentionsNear(text: Span, key: NameKey): boolean {
    const spans = this.spansIn(fileOf(text));
    let index = countWhile(spans.length, (each) => endOf(spans[each]) < startOf(text));
    if (index === spans.length) return false;
    const end = endOfTrivia(fileOf(text), endOf(text));
    for (; index < spans.length && startOf(spans[index]) <= end; index++) {
      const keys = namesOf(spans[index]);
      if (keys.has(key) || keys.has(ANY_KEY)) return true;
    }
    return false;
  }

  private spansIn(file: SourceFile): readonly Span[] {
    let spans = this.byFile.get(file);
    if (!spans) {
      spans = this.spans.filter((span) => fileOf(span) === file).sort((a, b) => startOf(a) - startOf(b));
      this.byFile.set(file, spans);
    }
    return spans;
  }
}
