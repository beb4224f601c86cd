/** A token that is code. */
export interface Word {
  /** In lower case. Empty for a name after a dot, which may be spelt like a keyword. */
  readonly text: string;
  readonly isName: boolean;
  readonly startsLine: boolean;
  readonly previous: string;
  readonly next: string;
}

export type FrameKind =
  | 'module'
  | 'routine'
  | 'anonymousRoutine'
  | 'section'
  /** `uses` and its like: names up to a semicolon. */
  | 'clause'
  | 'structure'
  | 'variants'
  | 'block'
  | 'asm'
  /** A `case` up to its `of`, and from there on. */
  | 'selector'
  | 'case'
  /** The one statement after `then`, after `else` or `do`, and after a case's labels. */
  | 'then'
  | 'branch'
  | 'arm'
  | 'bracket';

/** A construct that is open. */
export interface Frame {
  kind: FrameKind;
  /** The column of the line that opened it. */
  readonly margin: number;
  /** The column of its items: that of the last one, so that an author's own depth is followed. */
  inner: number;
  /** The column of the item that is under way, and how many words it has. */
  item?: { readonly margin: number; words: number };
  hasItems: boolean;
}

/** The open constructs, with the module at the bottom. */
export class Frames {
  private readonly stack: Frame[] = [{ kind: 'module', margin: 0, inner: 0, hasItems: false }];

  constructor(readonly step: number) {}

  get top(): Frame {
    return this.stack[this.stack.length - 1];
  }

  is(...kinds: FrameKind[]): boolean {
    return kinds.includes(this.top.kind);
  }

  innermostOtherThan(...kinds: FrameKind[]): Frame {
    return this.stack.findLast(({ kind }) => !kinds.includes(kind)) ?? this.stack[0];
  }

  open(kind: FrameKind, margin: number): void {
    this.stack.push({ kind, margin, inner: margin + this.step, hasItems: false });
  }

  close(): Frame {
    const { top } = this;
    if (this.stack.length > 1) this.stack.pop();
    return top;
  }

  closeWhile(...kinds: FrameKind[]): void {
    while (this.is(...kinds)) this.stack.pop();
  }

  /** Closes all that lies inside the innermost frame of these kinds. With no such frame it closes nothing. */
  returnTo(...kinds: FrameKind[]): Frame | undefined {
    const index = this.stack.findLastIndex(({ kind }) => kinds.includes(kind));
    if (index >= 0) this.stack.length = index + 1;
    return this.stack[index];
  }
}
