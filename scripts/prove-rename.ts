// Renames sampled symbols in a copy of a package, and has fpc build the result. docs/navigation.md describes it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { program } from 'commander';
import { globSync } from 'tinyglobby';
import { finish } from '../server/src/ide/language';
import { pascalRename } from '../server/src/ide/rename/rename';
import type { Change } from '../server/src/ide/rename/trial';
import { mapOccurrences } from '../server/src/ide/search/occurrences';
import { roleOf } from '../server/src/ide/search/roles';
import { nodeHost } from '../server/src/node/node-host';
import { applyEdits } from '../server/src/text/edits';
import { decodeSource, encodeSource } from '../server/src/text/encodings';
import { fileOf, startOf } from '../server/src/text/span';
import { isUnitText } from '../server/src/workspace/projects/source-heading';
import { Workspace } from '../server/src/workspace/workspace';
import { inTemporaryFolder } from './bench/measure';

interface Options {
  readonly rounds: number;
  readonly batch: number;
  readonly seed: number;
  readonly clash?: boolean;
}

interface Declared {
  readonly path: string;
  readonly offset: number;
  readonly text: string;
  readonly kind: string;
}

const host = nodeHost(join(__dirname, '..'));

function randomNumbers(seed: number): (below: number) => number {
  let state = seed;
  return (below) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % below;
}

/** A copy of a package, with the units of it that fpc builds. */
class Copy {
  units: string[];
  private readonly output: string;

  constructor(
    readonly folder: string,
    private readonly fpcOptions: readonly string[],
  ) {
    this.output = `${folder}-output`;
    const all = globSync('*.{pas,pp}', { cwd: folder, absolute: true }).sort();
    mkdirSync(this.output);
    this.units = all.filter((path) => isUnitText(readFileSync(path, 'latin1')) && !this.errorIn(path));
  }

  workspace(): Workspace {
    return new Workspace(host, { settings: { fpcOptions: this.fpcOptions }, folders: [this.folder], trusted: false });
  }

  /** fpc's first complaint about a build from nothing. */
  build(): string | undefined {
    rmSync(this.output, { recursive: true });
    mkdirSync(this.output);
    return this.units.reduce<string | undefined>((error, path) => error ?? this.errorIn(path), undefined);
  }

  apply({ edits, movedFiles }: Change): void {
    for (const path of new Set(edits.map(({ span }) => fileOf(span).path))) {
      const source = decodeSource(readFileSync(path));
      const own = edits.filter(({ span }) => fileOf(span).path === path);
      writeFileSync(path, encodeSource({ ...source, text: applyEdits(source.text, own) }));
    }
    for (const { from, to } of movedFiles) {
      renameSync(from, to);
      this.units = this.units.map((path) => (path === from ? to : path));
    }
  }

  private errorIn(path: string): string | undefined {
    const args = ['-s', '-Cn', `-FE${this.output}`, ...this.fpcOptions, path];
    const { status, stdout } = spawnSync('fpc', args, { cwd: this.folder, encoding: 'utf8' });
    return status === 0 ? undefined : (/^.*\b(?:Error|Fatal): .*$/m.exec(stdout ?? '')?.[0] ?? 'fpc did not run');
  }
}

function declarationsOf(workspace: Workspace, path: string): Declared[] {
  const module = workspace.moduleAt(path);
  const names = { words: undefined, isCandidate: ({ kind }: { kind: string }): boolean => kind === 'name' };
  if (!module) return [];
  return finish(
    mapOccurrences(module, names, (occurrence) => {
      const { node, symbol } = occurrence;
      if (!symbol || roleOf(occurrence) !== 'declaration') return undefined;
      const kind = `${symbol.owner ? 'member ' : ''}${symbol.kind === 'variable' ? symbol.role : symbol.kind}`;
      return { path: fileOf(node).path, offset: startOf(node), text: symbol.text, kind };
    }),
  );
}

/** Makes the renames of one round in place, and returns their descriptions. */
function renameSome(
  copy: Copy,
  { batch, clash }: Options,
  random: (below: number) => number,
  tally: Map<string, number>,
): string[] {
  const pick = <T>(items: readonly T[]): T => items[random(items.length)];
  const workspace = copy.workspace();
  const made: string[] = [];
  for (let count = 0; count < batch; count++) {
    const all = declarationsOf(workspace, pick(copy.units));
    if (all.length === 0) continue;
    // Each kind is as likely as another, or nearly all would be variables.
    const kind = pick([...new Set(all.map((each) => each.kind))]);
    const chosen = pick(all.filter((each) => each.kind === kind));
    const near = all.slice(Math.max(0, all.indexOf(chosen) - 30), all.indexOf(chosen) + 30);
    const name = clash ? pick(near).text : `${chosen.text}_R${random(1000)}`;
    const result = finish(pascalRename(workspace, workspace.file(chosen.path), chosen.offset, name, 'en'));
    const what = `${kind} ${chosen.text} in ${relative(copy.folder, chosen.path)} to ${name}`;
    const outcome = 'refusal' in result ? 'refused' : result.warnings.length ? 'warned of' : 'made';
    tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
    if ('refusal' in result) {
      if (!clash) console.log(`  refused ${what}: ${result.refusal}`);
    } else if (result.warnings.length) console.log(`  left out ${what}: ${result.warnings.join(' ')}`);
    else {
      copy.apply(result);
      const moved = result.movedFiles.flatMap(({ from, to }) => [from, to]);
      const changed = new Set([...result.edits.map(({ span }) => fileOf(span).path), ...moved]);
      workspace.changedOnDisk([...changed].map((path) => ({ path })));
      made.push(what);
    }
  }
  return made;
}

function prove(source: string, fpcOptions: readonly string[], options: Options, temporary: string): number {
  const folder = join(temporary, 'package');
  const restore = (): void => {
    rmSync(folder, { recursive: true, force: true });
    cpSync(source, folder, { recursive: true, dereference: true });
  };
  restore();
  const copy = new Copy(folder, fpcOptions);
  const { units } = copy;
  if (units.length === 0) program.error(`fpc builds no unit of ${source}.`, { exitCode: 2 });
  const random = randomNumbers(options.seed);
  const tally = new Map<string, number>();
  let broken = 0;
  for (let round = 0; round < options.rounds; round++) {
    const made = renameSome(copy, options, random, tally);
    const error = copy.build();
    if (error) console.log(`BROKEN: ${error}\n${made.map((what) => `    after ${what}`).join('\n')}`);
    broken += Number(error !== undefined);
    restore();
    copy.units = units;
  }
  const counts = [...tally].map(([outcome, count]) => `${count} ${outcome}`).join(', ');
  console.log(`${units.length} units; renames: ${counts}; ${broken} of ${options.rounds} builds broken`);
  return broken ? 1 : 0;
}

void program
  .name('npm run rename:prove --')
  .argument('<folder>', 'a folder of units')
  .argument('[fpcOptions...]', 'after a second `--`')
  .option('--rounds <count>', 'how often to build', Number, 3)
  .option('--batch <count>', 'how many renames to try before each build', Number, 20)
  .option('--seed <number>', 'chooses the sample', Number, 1)
  .option('--clash', 'take new names from the declarations nearby, so that many must be refused')
  .action(async (folder: string, fpcOptions: string[], options: Options) => {
    if (host.kindOf(folder) !== 'folder') program.error(`${folder} is not a folder.`, { exitCode: 2 });
    process.exitCode = await inTemporaryFolder(async (temporary) => prove(folder, fpcOptions, options, temporary));
  })
  .parseAsync();
