import { teachingMeaning } from '../../diagnostics/catalogue/teaching';
import type { Diagnostic, Message } from '../../diagnostics/diagnostic';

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
  private stretches = 0;
  /** By the offset of each token read. */
  private readonly stretchAt = new Map<number, number>();

  noteToken(offset: number, opensStretch: boolean): void {
    this.stretchAt.set(offset, opensStretch ? ++this.stretches : this.stretches);
  }

  kept(): Diagnostic[] {
    const slips = new Map<number | undefined, Diagnostic>();
    const slipNear = ({ span }: Diagnostic): Diagnostic | undefined => slips.get(this.stretchAt.get(span.start));
    for (const error of this.syntax) if (!slipNear(error)) slips.set(this.stretchAt.get(error.span.start), error);
    const isSure = (error: Diagnostic): boolean => {
      const slip = slipNear(error);
      return !slip || (ABOUT_NAMES.has(error.message) && error.span.start < slip.span.start);
    };
    return [...slips.values(), ...this.meaning.filter(isSure)];
  }
}
