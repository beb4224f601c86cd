import assert from 'node:assert/strict';
import { render, severityOf } from '../../src/diagnostics/diagnostic';
import { pascalDiagnostics } from '../../src/ide/diagnostics';
import type { Change } from '../../src/ide/editing/change';
import { finish } from '../../src/ide/language';
import { REFACTORINGS } from '../../src/ide/refactorings';
import { offersAt, perform } from '../../src/ide/refactorings/perform';
import { Refusal } from '../../src/ide/refactorings/refactoring';
import { Selection } from '../../src/ide/refactorings/selection';
import { applyEdits } from '../../src/text/edits';
import { SourceFile } from '../../src/text/source-file';
import { fileOf, spanIn } from '../../src/text/span';
import type { Workspace } from '../../src/workspace/workspace';
import { type FixtureOptions, TestProject } from '../support';

export const errorsOf = (workspace: Workspace, file: SourceFile) =>
  finish(pascalDiagnostics(workspace, file)).filter((it) => severityOf(it) === 'error');

/** Takes off the margin that a source has in the code around it. */
export function dedent(source: string) {
  const margin = /^\n( *)/.exec(source)?.[1];
  return margin === undefined ? source : source.slice(1).replace(new RegExp(`^${margin}`, 'gm'), '');
}

/** The text of a file after a change; with `showsCaret`, `<|>` is where the cursor goes. */
export function textAfter(file: SourceFile, { edits, caret }: Change, showsCaret = false) {
  const own = edits.filter(({ span }) => fileOf(span) === file);
  const text = applyEdits(file.text, own);
  if (!showsCaret || caret?.file !== file) return text;
  const offset = new SourceFile('', text).offsetAt(caret.position);
  return `${text.slice(0, offset)}<|>${text.slice(offset)}`;
}

/** The refactorings at the cursor or the range of a marked source. */
export class Bench extends TestProject {
  constructor(
    source: string,
    options?: FixtureOptions,
    readonly among = REFACTORINGS,
  ) {
    super(dedent(source), options);
  }

  private get selection() {
    const { file, start, end } = this.marks.find(({ kind }) => kind !== 'diagnostic')!;
    return Selection.of(this.workspace, spanIn(this.open(file), start, end!), { isAsked: true })!;
  }

  titles() {
    return offersAt(this.selection, this.among).map(({ title, args = [] }) => render(title, args, 'en'));
  }

  /** Of the first offer whose title starts so. */
  outcome(title: string) {
    const { selection } = this;
    const index = this.titles().findIndex((each) => each.startsWith(title));
    assert.ok(index >= 0, `${title} is not among: ${this.titles().join(' | ')}`);
    return finish(perform(selection, offersAt(selection, this.among)[index]));
  }

  change(title: string) {
    const outcome = this.outcome(title);
    if (outcome instanceof Refusal) assert.fail(`refused: ${render(outcome.reason, outcome.args, 'en')}`);
    return outcome;
  }
}

/** The first file after the refactoring. */
export function refactored(source: string, title: string, options?: FixtureOptions) {
  const bench = new Bench(source, options);
  const change = bench.change(title);
  return textAfter(bench.file(), change);
}

/** Asserts that the result holds each piece, whatever the blanks. */
export function gives(source: string, title: string, ...pieces: string[]) {
  const flat = (text: string) => text.replace(/\s+/g, ' ');
  const text = refactored(source, title);
  for (const piece of pieces) assert.ok(flat(text).includes(flat(piece)), `${piece}\nis not in\n${text}`);
}

export function refuses(source: string, title: string, reason: RegExp) {
  const bench = new Bench(source);
  const outcome = bench.outcome(title);
  if (!(outcome instanceof Refusal)) assert.fail(`not refused:\n${textAfter(bench.file(), outcome)}`);
  assert.match(render(outcome.reason, outcome.args, 'en'), reason);
}

export const offered = (source: string) => new Bench(source).titles();
