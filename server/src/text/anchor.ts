import type { Revision, SourceFile } from './source-file';
import { endOf, fileOf, type Origin, type Span, startOf } from './span';

/**
 * An origin that stays with the character after it as the file is edited. It catches up when it is read, so an edit
 * costs nothing for the anchors that nobody looks at.
 */
export class Anchor implements Origin {
  private seen: Revision;

  constructor(
    readonly file: SourceFile,
    private offset: number,
  ) {
    this.seen = file.revision;
  }

  get base(): number {
    if (this.seen.next !== undefined) this.catchUp();
    return this.offset;
  }

  private catchUp(): void {
    for (let change = this.seen.next; change; change = change.next) {
      if (this.offset >= change.start + change.removed) this.offset += change.inserted - change.removed;
      else if (this.offset > change.start) this.offset = change.start;
      this.seen = change;
    }
  }
}

/** A span that moves with edits before it. */
export const anchoredSpan = (file: SourceFile, start: number, end: number): Span => ({
  origin: new Anchor(file, start),
  start: 0,
  end: end - start,
});

/** The same text, in a span that moves with edits and keeps no tree alive. */
export const anchored = (span: Span): Span => anchoredSpan(fileOf(span), startOf(span), endOf(span));
