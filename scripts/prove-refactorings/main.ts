// Refactors copies of programs and packages at sampled places, and has fpc judge them. See docs/refactoring.md.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { program } from 'commander';
import { render } from '../../server/src/diagnostics/diagnostic';
import { editsByFile } from '../../server/src/ide/editing/change';
import { finish } from '../../server/src/ide/language';
import { REFACTORINGS } from '../../server/src/ide/refactorings';
import { perform } from '../../server/src/ide/refactorings/perform';
import { Refusal } from '../../server/src/ide/refactorings/refactoring';
import { nodeHost } from '../../server/src/node/node-host';
import { writtenTokens } from '../../server/src/syntax/written-tokens';
import { applyEdits } from '../../server/src/text/edits';
import type { SourceFile } from '../../server/src/text/source-file';
import { startOf, textOf } from '../../server/src/text/span';
import { Workspace } from '../../server/src/workspace/workspace';
import { inTemporaryFolder } from '../bench/measure';
import { type Pick, sampleOffer, seededPick } from './sampling';
import { Subject } from './subject';

interface Options {
  readonly rounds: number;
  readonly batch: number;
  readonly seed: number;
  readonly only: string;
  readonly fpc: string;
  readonly input: string;
  readonly verbose?: boolean;
}

/** One refactoring that was made. */
interface Step {
  readonly description: string;
  readonly files: readonly { readonly path: string; readonly before: string; readonly after: string }[];
}

const host = nodeHost(join(__dirname, '../..'));
const tally = new Map<string, number>();
const count = (what: string): void => void tally.set(what, (tally.get(what) ?? 0) + 1);

const commentsOf = (file: SourceFile): string[] =>
  writtenTokens(file).flatMap(({ kind, start, end }) => (kind === 'comment' ? [file.slice(start, end).trimEnd()] : []));

function makeStep(workspace: Workspace, subject: Subject, { only, verbose }: Options, pick: Pick): Step | undefined {
  const wanted = REFACTORINGS.filter(({ kind }) => kind.includes(only));
  // Extraction has the most ways to go wrong.
  const refactoring = pick(pick([wanted, wanted, wanted.slice(0, 1)]));
  const module = workspace.moduleAt(pick(subject.modules));
  const [selection, offer] = (module && sampleOffer(workspace, module, refactoring, pick)) ?? [];
  if (!selection || !offer) return undefined;
  const { file, start } = selection;
  const place = `${basename(file.path)}:${file.positionAt(start).line + 1}`;
  const heading = `${render(offer.title, offer.args ?? [], 'en')} at ${place}`;
  const outcome = finish(perform(selection, offer));
  count(`${outcome instanceof Refusal ? 'refused' : 'made'}: ${offer.title.en}`);
  if (outcome instanceof Refusal) {
    if (verbose) console.log(`  refused ${heading}: ${render(outcome.reason, outcome.args, 'en')}`);
    return undefined;
  }
  const edits = outcome.edits.map(
    ({ span, text }) => `@${span.origin.file.positionAt(startOf(span)).line + 1}\n--- ${textOf(span)}\n+++ ${text}`,
  );
  const description = [heading, ...edits].join('\n');
  const files = [...editsByFile(outcome.edits)].map(([changed, own]) => {
    const after = applyEdits(changed.text, own);
    const lost = commentsOf(changed).find((comment) => !after.includes(comment));
    if (lost) fail(`the comment ${lost} is lost`, description);
    return { path: changed.path, before: changed.text, after };
  });
  for (const { path, after } of files) subject.write(path, after);
  workspace.changedOnDisk(files.map(({ path }) => ({ path })));
  return { description, files };
}

function fail(what: string, description: string): void {
  count('BROKEN');
  console.log(`BROKEN: ${what}\nafter ${description}\n`);
  process.exitCode = 1;
}

/** Puts the files as they were after so many of the steps. */
function rewind(subject: Subject, steps: readonly Step[], made: number): void {
  for (const { path, before } of steps.flatMap(({ files }) => files).reverse()) subject.write(path, before);
  for (const { path, after } of steps.slice(0, made).flatMap(({ files }) => files)) subject.write(path, after);
}

/** Finds, by halving, a step that changes the verdict. */
function blame(subject: Subject, steps: readonly Step[], expected: ReturnType<Subject['verdict']>): void {
  let [good, bad, verdict] = [0, steps.length, subject.verdict()];
  if (isDeepStrictEqual(verdict, expected)) return;
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    rewind(subject, steps, middle);
    const now = subject.verdict();
    if (isDeepStrictEqual(now, expected)) good = middle;
    else [bad, verdict] = [middle, now];
  }
  const lines = expected.output?.split('\n') ?? [];
  const other = verdict.output?.split('\n').find((line, index) => line !== lines[index]);
  fail(verdict.error ?? `it prints ${other}`, steps[bad - 1].description);
}

function prove(source: string, options: Options, temporary: string): void {
  const subject = new Subject(source, temporary, options.fpc.split(' ').filter(Boolean), options.input);
  const expected = subject.verdict();
  const isSteady = !subject.isProgram || isDeepStrictEqual(subject.verdict(), expected);
  if (expected.error || !isSteady || subject.modules.length === 0)
    return count('left out: fpc does not build it, or its output varies');
  const pick = seededPick(options.seed + source.length);
  for (let round = 0; round < options.rounds; round++) {
    const workspace = new Workspace(host, {
      settings: { fpcOptions: subject.fpcOptions },
      folders: [subject.folder],
      trusted: false,
    });
    const steps = Array.from({ length: options.batch }).flatMap(
      () => makeStep(workspace, subject, options, pick) ?? [],
    );
    if (steps.length > 0) blame(subject, steps, expected);
    rewind(subject, steps, 0);
  }
}

void program
  .name('npm run refactor:prove --')
  .argument('<paths...>', 'programs, and folders of units')
  .option('--rounds <count>', 'how often to build each', Number, 2)
  .option('--batch <count>', 'how many refactorings to try, one upon another, before each build', Number, 30)
  .option('--seed <number>', 'chooses the sample', Number, 1)
  .option('--only <text>', 'only the kinds of code action that hold this', '')
  .option('--fpc <options>', 'options for fpc', '')
  .option('--input <text>', 'what each program reads', '')
  .option('--verbose', 'print each refusal')
  .action(async (paths: string[], options: Options) => {
    const missing = paths.find((path) => !existsSync(path));
    if (missing) program.error(`${missing} does not exist.`, { exitCode: 2 });
    await inTemporaryFolder(async (temporary) => paths.forEach((path) => prove(path, options, temporary)));
    for (const [what, times] of [...tally].sort()) console.log(`${String(times).padStart(6)} ${what}`);
  })
  .parseAsync();
