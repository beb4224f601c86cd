import { names } from '../diagnostics/catalogue/semantic-names';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { endOf, fileOf, startOf } from '../text/span';

const isUndeclared = ({ message }: Diagnostic): boolean =>
  message === names.undeclared || message === names.likelyUndeclared || message === names.foreignHabit;

/** Where the parser had to guess at the structure, only an undeclared name is a sure mistake, unless it is half typed. */
function beyondGuesses(diagnostics: readonly Diagnostic[], slips: readonly Diagnostic[]): readonly Diagnostic[] {
  const guesses = slips.flatMap(({ doubts, isUnfinished }) =>
    doubts ? [{ file: fileOf(doubts), start: startOf(doubts), end: endOf(doubts), isUnfinished }] : [],
  );
  return diagnostics.filter(({ span, message }) => {
    const [file, offset] = [fileOf(span), startOf(span)];
    const isSure = message === names.undeclared;
    return !guesses.some(
      (guess) => guess.start <= offset && offset <= guess.end && guess.file === file && (!isSure || guess.isUnfinished),
    );
  });
}

/** An undeclared name is one mistake however often it is used: only its first use is shown. */
function oncePerName(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const first = new Map<string, Diagnostic>();
  const nameOf = ({ args }: Diagnostic): string => String(args[0]).toLowerCase();
  const precedes = ({ span: a }: Diagnostic, { span: b }: Diagnostic): boolean =>
    fileOf(a) === fileOf(b) && startOf(a) < startOf(b);
  for (const diagnostic of diagnostics.filter(isUndeclared)) {
    const earlier = first.get(nameOf(diagnostic));
    if (!earlier || precedes(diagnostic, earlier)) first.set(nameOf(diagnostic), diagnostic);
  }
  if (first.size === 0) return diagnostics;
  return diagnostics.filter((diagnostic) => !isUndeclared(diagnostic) || first.get(nameOf(diagnostic)) === diagnostic);
}

/** What the checker found in a part of a module, short of what repeats a mistake or follows from its syntax errors. */
export const firstReports = (found: readonly Diagnostic[], slips: readonly Diagnostic[]): readonly Diagnostic[] =>
  found.length ? beyondGuesses(oncePerName(found), slips) : found;
