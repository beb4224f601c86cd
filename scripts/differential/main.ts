// Compares our verdict with fpc's on assignments, `var` arguments, casts and operators over pairs of types.
// Arguments keep only those modes.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages } from '../debian';
import { type Mode, MODES, statementsOf } from './cases';
import { NO_VERDICT, ourRefusals, type Refusals, refusalsOfFpc } from './judges';
import { isKnownToDiffer } from './known';

const DIFFERENCES_SHOWN = 30;

const hasFpc = (): boolean => spawnSync('fpc', ['-iV']).status === 0;

function differences(statements: readonly string[], theirs: Refusals, ours: Refusals): string[] {
  return [...new Set([...statements, ...ours.keys()])].flatMap((statement) => {
    const [their, our] = [theirs.get(statement), ours.get(statement)];
    if (their === NO_VERDICT || (their === undefined) === (our === undefined)) return [];
    return [`${statement}: ${their ? `only fpc refuses: ${their}` : `only we refuse: ${our}`}`];
  });
}

function compare(folder: string, mode: Mode): number {
  const statements = statementsOf(mode).filter((statement) => !isKnownToDiffer(mode, statement));
  const theirs = refusalsOfFpc(folder, mode, statements);
  const found = differences(statements, theirs, ourRefusals(folder, mode, statements, { fpcOptions: [`-M${mode}`] }));
  console.log(`${mode.padEnd(16)}${statements.length} statements, ${theirs.size} refused, ${found.length} differences`);
  for (const difference of found.slice(0, DIFFERENCES_SHOWN)) console.log(`  ${difference}`);
  return found.length;
}

function main(names: readonly string[]): number {
  const unknown = names.find((name) => !MODES.some((mode) => mode === name));
  if (unknown) {
    console.error(`There is no mode ${unknown}. The modes are ${MODES.join(', ')}.`);
    return 2;
  }
  if (!hasFpc()) installPackages('fp-compiler', 'fp-units-rtl');
  if (!hasFpc()) {
    console.error('The differential test needs Free Pascal 3.2.2. Install the Debian package fp-compiler.');
    return 2;
  }
  const folder = mkdtempSync(join(tmpdir(), 'pascal-differential-'));
  try {
    const counts = MODES.filter((mode) => !names.length || names.includes(mode)).map((mode) => compare(folder, mode));
    return counts.some((count) => count > 0) ? 1 : 0;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

process.exitCode = main(process.argv.slice(2));
