import type { SourceFile } from './source-file';

/** A point in a file that spans are measured from. An edit moves origins, so the spans after it stay valid. */
export interface Origin {
  readonly file: SourceFile;
  readonly base: number;
}

/** A stretch of text. `start` and `end` are relative to the origin: use `startOf` and `endOf` for offsets. */
export interface Span {
  readonly origin: Origin;
  readonly start: number;
  readonly end: number;
}

export const startOf = (span: Span): number => span.origin.base + span.start;
export const endOf = (span: Span): number => span.origin.base + span.end;
export const fileOf = (span: Span): SourceFile => span.origin.file;
export const textOf = (span: Span): string => span.origin.file.slice(startOf(span), endOf(span));

/** A span at fixed offsets: it does not follow later edits. */
export const spanIn = (file: SourceFile, start: number, end: number): Span => ({
  origin: { file, base: 0 },
  start,
  end,
});

/** Whether a cursor at `offset` is in the span or at one of its edges. */
export const touches = (span: Span, file: SourceFile, offset: number): boolean =>
  span.origin.file === file && startOf(span) <= offset && offset <= endOf(span);

/** From the start of `first` to the end of `last`; just `first` when they lie in different files. */
export function spanOver(first: Span, last: Span): Span {
  if (first.origin.file !== last.origin.file) return first;
  return { origin: first.origin, start: first.start, end: Math.max(first.end, endOf(last) - first.origin.base) };
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}
