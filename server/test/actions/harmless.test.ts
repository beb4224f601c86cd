import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { type Diagnostic, render } from '../../src/diagnostics/diagnostic';
import { pascalFixes } from '../../src/ide/fixes/fixes';
import { finish } from '../../src/ide/language';
import { offersAt, perform } from '../../src/ide/refactorings/perform';
import { Refusal } from '../../src/ide/refactorings/refactoring';
import { Selection } from '../../src/ide/refactorings/selection';
import { writtenTokens } from '../../src/syntax/written-tokens';
import { SourceFile } from '../../src/text/source-file';
import { spanIn } from '../../src/text/span';
import { REPOSITORY, runs, TestProject } from '../support';
import { errorsOf, textAfter } from './support';

const SAMPLES = ['examples/grades.pas', 'examples/counters.pas', 'test-fixtures/refactoring/turbo.pas'].map((path) =>
  readFileSync(join(REPOSITORY, path), 'utf8'),
);

/** Each turns a piece of correct text into a mistake. */
const MISTAKES: readonly (readonly [RegExp, (text: string) => string])[] = [
  [/\b[a-z]{3,}\b/gi, (word) => word.slice(1)],
  [/\b[a-z]{3,}\b/gi, (word) => word[1] + word[0] + word.slice(2)],
  [/\b[a-z]\w*(?= :=)/gi, () => 'Fresh'],
  [/\bWrite(Ln)?\b/g, () => 'print'],
  [/\bWrite(Ln)?\b/g, () => 'Display'],
  [/[;,()]|\b(then|do|begin|end)\b/gi, () => ''],
  [/:=/g, () => '='],
  [/ = /g, () => ' == '],
  [/\b\w+ := /g, () => 'return '],
  [/ \+ 1\b/g, () => '++'],
  [/'[^'\n]*'/g, (text) => `‘${text.slice(1, -1)}’`],
  [/'[^'\n]*'/g, (text) => `"${text.slice(1, -1)}"`],
  [/'[^'\n]*'/g, (text) => `${text} + 1`],
  [/ - /g, () => ' – '],
  [/ /g, () => '\u00a0'],
  [/\b\d+\b/g, (number) => `'${number}'`],
  [/\b\d+\b/g, (number) => `${number} / 2`],
  [/\b\d+\b/g, (number) => `${number},5`],
  [/ [<>] \w+/g, (rest) => `${rest} and 1 < 2`],
  [/ [<>] \w+/g, (rest) => `${rest} < 9`],
  [/\bInteger\b/g, () => 'string'],
  [/^uses .*|^ *(procedure|function) .*/gim, () => ''],
];

const mistaken = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.constantFrom(...MISTAKES), fc.noBias(fc.nat()))
  .map(([sample, [pattern, spoil], choice]) => {
    const matches = [...sample.matchAll(pattern)];
    const { index, 0: text } = matches[choice % matches.length] ?? { index: 0, 0: '' };
    return { index, text: sample.slice(0, index) + (text && spoil(text)) + sample.slice(index + text.length) };
  });

function assertKeepsComments(before: SourceFile, after: string) {
  for (const { kind, start, end, isMalformed } of writtenTokens(before))
    if (kind === 'comment' && !isMalformed) assert.ok(after.includes(before.slice(start, end)), after);
}

describe('no harm', () => {
  const { workspace, host } = new TestProject('begin end.');
  const file = workspace.open(host.pathOf('main.pas'), '');
  const describeError = ({ message, args }: Diagnostic) => render(message, args, 'en');
  const errorsIn = (text: string) => {
    workspace.setText(file, text);
    return errorsOf(workspace, file);
  };

  it('property: a fix removes its diagnostic, adds none and keeps the comments', () => {
    let tried = 0;
    const check = ({ text }: { text: string }) => {
      const errors = errorsIn(text);
      const before = errors.map(describeError);
      const outcomes = errors.slice(0, 2).flatMap((error) =>
        finish(pascalFixes(workspace, error)).map((fix) => ({
          mended: describeError(error),
          text: textAfter(file, fix),
        })),
      );
      for (const outcome of outcomes) {
        tried++;
        assertKeepsComments(new SourceFile('', text), outcome.text);
        const after = errorsIn(outcome.text).map(describeError);
        const times = (all: string[]) => all.filter((each) => each === outcome.mended).length;
        assert.ok(
          times(after) < times(before) && after.length < before.length,
          `${before}\nbecame ${after}\n${outcome.text}`,
        );
      }
    };
    fc.assert(fc.property(mistaken, check), runs(150));
    assert.ok(tried > 50, `only ${tried} fixes were offered`);
  });

  it('property: in any text a refactoring is refused, or adds no error and keeps the comments', () => {
    const check = (
      { text, index }: { text: string; index: number },
      isSpoilt: boolean,
      shift: number,
      length: number,
    ) => {
      const source = isSpoilt ? text : SAMPLES[index % SAMPLES.length];
      const count = errorsIn(source).length;
      const tokens = writtenTokens(file);
      const first = (index + shift) % tokens.length;
      const span = spanIn(
        file,
        tokens[first].start,
        length ? tokens.slice(first, first + length).at(-1)!.end : tokens[first].start,
      );
      const selection = Selection.of(workspace, span, { isAsked: true })!;
      const outcomes = offersAt(selection).map((offer) => finish(perform(selection, offer)));
      for (const after of outcomes.flatMap((outcome) =>
        outcome instanceof Refusal ? [] : [textAfter(file, outcome)],
      )) {
        assertKeepsComments(new SourceFile('', source), after);
        assert.ok(errorsIn(after).length <= count, after);
      }
    };
    const length = fc.oneof(fc.constant(0), fc.nat(12));
    fc.assert(fc.property(mistaken, fc.boolean(), fc.noBias(fc.nat()), length, check), runs(150));
  });
});
