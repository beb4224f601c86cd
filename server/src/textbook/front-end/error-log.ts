import { teachingMeaning } from '../../diagnostics/catalogue/teaching';
import type { Diagnostic, Message } from '../../diagnostics/diagnostic';
import type { Span } from '../../text/span';

/** These hold whatever comes after the name. */
const ABOUT_NAMES = new Set<Message>([teachingMeaning.undeclared, teachingMeaning.declaredTwice]);

/**
 * Collects a parser's errors, so that one slip is one error. A stretch of text runs to a `;`, `then`, `do` or
 * line end. Where one has a syntax error, the parser has only guessed at the rest of it, and its other errors
 * are dropped.
 */
export class ErrorLog {
  readonly syntax: Diagnostic[] = [];
  readonly meaning: Diagnostic[] = [];
  /** Slips that another error explains already. They are not shown, but they end the trust in their stretch. */
  private readonly echoes = new Set<Diagnostic>();
  private stretches = 0;
  /** By the offset of each token read. */
  private readonly stretchAt = new Map<number, number>();

  noteToken(offset: number, opensStretch: boolean): void {
    this.stretchAt.set(offset, opensStretch ? ++this.stretches : this.stretches);
  }

  noteSlip(slip: Diagnostic, isEcho: boolean): void {
    this.syntax.push(slip);
    if (isEcho) this.echoes.add(slip);
  }

  /** Whether the last error of meaning is that this word is not declared. */
  isUndeclared(word: Span | undefined): boolean {
    const last = this.meaning.at(-1);
    return last?.message === teachingMeaning.undeclared && last.span === word;
  }

  kept(): Diagnostic[] {
    const slips = new Map<number | undefined, Diagnostic>();
    const slipNear = ({ span }: Diagnostic): Diagnostic | undefined => slips.get(this.stretchAt.get(span.start));
    for (const error of this.syntax) if (!slipNear(error)) slips.set(this.stretchAt.get(error.span.start), error);
    const isSure = (error: Diagnostic): boolean => {
      const slip = slipNear(error);
      return !slip || (ABOUT_NAMES.has(error.message) && error.span.start < slip.span.start);
    };
    return [...slips.values()].filter((slip) => !this.echoes.has(slip)).concat(this.meaning.filter(isSure));
  }
}
