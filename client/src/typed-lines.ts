/** One replacement of an edit, at its place in the text before that edit. */
export interface Change {
  readonly line: number;
  readonly character: number;
  readonly endLine: number;
  readonly text: string;
}

/** Between two brackets the editor answers Enter with two lines. */
const ENTER = /^(\r?\n[ \t]*){1,2}$/;

const lineEndsIn = (text: string): number => text.split('\n').length - 1;

/** The run of lines that the user has just typed, and has not indented by hand. No other line is ever indented. */
export class TypedLines {
  range: { first: number; last: number } | undefined;
  private indentedByHand: number | undefined;
  /** The line that was changed last, as it read then without its margin. */
  private latest: { line: number; text: string } | undefined;

  /** `textOf` gives a line as it is after the changes. */
  follow(changes: readonly Change[], textOf: (line: number) => string): void {
    // With a key, the editor also removes the margin that it had given to a line that stayed blank.
    const own = changes.length > 1 ? changes.filter(({ text }) => text !== '') : changes;
    const [change] = own;
    if (own.length !== 1 || change.endLine !== change.line) this.forget();
    else if (ENTER.test(change.text)) this.addLines(change.line, lineEndsIn(change.text));
    else if (change.text.includes('\n')) this.forget();
    else this.changeLine(change, textOf(change.line));
  }

  private forget(): void {
    this.range = this.indentedByHand = undefined;
  }

  private holds(line: number): boolean {
    return this.range !== undefined && this.range.first <= line && line <= this.range.last;
  }

  private addLines(line: number, count: number): void {
    if (this.range && this.holds(line)) this.range.last += count;
    else this.range = { first: line + 1, last: line + count };
    this.indentedByHand = undefined;
  }

  private changeLine({ line, character, text }: Change, lineText: string): void {
    const isLetterDeleted = this.latest?.line === line && this.latest.text.length > lineText.trim().length;
    const isInMargin = !isLetterDeleted && text.trim() === '' && lineText.slice(0, character).trim() === '';
    this.latest = { line, text: lineText.trim() };
    if (isInMargin) {
      this.range = undefined;
      this.indentedByHand = line;
    } else if (!this.holds(line)) {
      const wasBlank = lineText.trim() === text.trim() && line !== this.indentedByHand;
      this.range = wasBlank ? { first: line, last: line } : undefined;
    }
  }
}
