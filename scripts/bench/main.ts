// `npm run bench [PART...]`. docs/performance.md describes each part.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, parse } from 'node:path';
import { globSync } from 'tinyglobby';
import { generatedUnit } from '../../server/test/support/generated-unit';
import { type EditingFigures, measureEditing, measureEndurance } from './editing';
import { compile, hasFpc, inTemporaryFolder, medianOf, printRow, searching, timeOf } from './measure';
import { measureProject } from './project';
import { LAUNCHER } from './server-process';

const newest = (pattern: string): string | undefined =>
  globSync(pattern, { onlyDirectories: true, expandDirectories: false, absolute: true, cwd: '/' }).sort().at(-1);
const fpcSources = process.env.FPCDIR ?? newest('usr/share/fpcsrc/[0-9]*');
const lazarus = process.env.LAZARUSDIR ?? newest('usr/lib/lazarus/[0-9]*');

/** The sources of the units that fpc has compiled into `output`. */
function compiledUnits(folder: string, searched: string, output: string): string[] {
  const names = new Set(
    readdirSync(output).flatMap((file) => (file.endsWith('.ppu') ? [parse(file).name.toLowerCase()] : [])),
  );
  const sources = searched
    .split(' ')
    .flatMap((sub) => globSync('*.{pas,pp}', { cwd: join(folder, sub), absolute: true }));
  return sources.filter((path) => names.delete(parse(path).name.toLowerCase()));
}

const TIMES: readonly [Exclude<keyof EditingFigures, 'megabytes'>, string][] = [
  ['cold', 'start to first diagnostics'],
  ['key', 'keystroke in a body, p95'],
  ['hover', 'hover after a keystroke, p95'],
  ['completion', 'completion after a keystroke, p95'],
  ['declaration', 'keystroke in the interface, median'],
  ['member', 'keystroke in a class, median'],
  ['implementation', 'keystroke between routines, median'],
];

/** Saves the generated unit, since a file that is not on disk is not what people edit. */
function withGeneratedUnit<Result>(
  lines: number,
  job: (path: string, text: string) => Promise<Result>,
): Promise<Result> {
  return inTemporaryFolder((folder) => {
    const [path, text] = [join(folder, 'shapes.pas'), generatedUnit(lines)];
    writeFileSync(path, text);
    return job(path, text);
  });
}

async function besideFpc(path: string, text: string): Promise<void> {
  const { base, dir } = parse(path);
  console.log(`Editing ${base}, ${text.split('\n').length} lines`);
  // A copy on its own, so that fpc takes the units that it uses precompiled.
  const fpc = await medianOf(3, () =>
    inTemporaryFolder((folder) => {
      writeFileSync(join(folder, base), text, 'latin1');
      return compile(folder, [`-Fi${dir}`, base], folder);
    }),
  );
  if (hasFpc) printRow('fpc', fpc);
  const figures = await measureEditing(path, text);
  for (const [key, name] of TIMES) printRow(name, figures[key], fpc);
  console.log(`  peak memory: ${figures.megabytes} MB`);
}

const PARTS: Record<string, () => Promise<void>> = {
  editing() {
    if (!fpcSources) return withGeneratedUnit(30_000, besideFpc);
    const path = join(fpcSources, 'packages/fcl-passrc/src/pasresolver.pp');
    return besideFpc(path, readFileSync(path, 'latin1'));
  },

  async growth() {
    console.log('Growth from 30,000 to 300,000 generated lines (linear is x10)');
    const small = await withGeneratedUnit(30_000, measureEditing);
    const large = await withGeneratedUnit(300_000, measureEditing);
    for (const [key, name] of [...TIMES, ['megabytes', 'peak memory'] as const]) {
      const [from, to] = [small[key], large[key]].map((value) => value.toFixed(1).padStart(9));
      const unit = key === 'megabytes' ? 'MB' : 'ms';
      console.log(`  ${name.padEnd(40)}${from} ${to} ${unit}  x${(large[key] / small[key]).toFixed(1)}`);
    }
  },

  async endurance() {
    console.log('Memory at the start and after each quarter of 10,000 edits to 30,000 generated lines');
    const sizes = await withGeneratedUnit(30_000, (path, text) => measureEndurance(path, text, 10_000));
    console.log(`  ${sizes.join(', ')} MB`);
  },

  async batch() {
    if (!fpcSources || !hasFpc) return console.log('Batch: skipped, since it needs fpc and its sources (FPCDIR)');
    const [folder, searched] = [join(fpcSources, 'compiler'), '. x86_64 x86 systems'];
    const options = ['-dEXTERN_MSG', '-dx86_64', ...searching(searched)];
    await inTemporaryFolder(async (output) => {
      const fpc = await compile(folder, [...options, 'pp.pas'], output);
      const units = compiledUnits(folder, searched, output);
      console.log(`Checking the compiler's ${units.length} units`);
      printRow('fpc', fpc);
      const check = (...flags: string[]): void => {
        const args = [LAUNCHER, 'check', ...flags, ...options, ...units];
        const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, maxBuffer: 1 << 28 });
        assert.equal(status, 0, String(stdout).slice(0, 1000));
      };
      printRow('pascal-lsp check', await timeOf(check), fpc);
      for (const jobs of ['1', '2']) printRow(`with --jobs ${jobs}`, await timeOf(() => check('--jobs', jobs)), fpc);
    });
  },

  async project() {
    if (!lazarus) return console.log("Project: skipped, since it needs Lazarus's sources (LAZARUSDIR)");
    await measureProject(lazarus);
  },
};

async function main(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) {
    console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
    process.exit(2);
  }
  console.log(
    `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}${hasFpc ? '' : '; no fpc to compare with'}`,
  );
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    console.log();
    await PARTS[name]().catch((fault: Error) => {
      console.error(`${name} failed: ${fault.message}`);
      process.exitCode = 1;
    });
  }
}

void main(process.argv.slice(2));
