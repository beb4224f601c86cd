import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const percentile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];

/** In milliseconds. */
export async function timeOf(job: () => unknown): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

export async function medianOf(rounds: number, measure: () => Promise<number>): Promise<number> {
  const times = [];
  while (times.length < rounds) times.push(await measure());
  return percentile(times, 0.5);
}

export async function inTemporaryFolder<Result>(job: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'pascal-bench-'));
  try {
    return await job(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const hasFpc = spawnSync('fpc', ['-iV']).status === 0;

export const searching = (folders: string): string[] =>
  folders.split(/\s+/).flatMap((folder) => [`-Fu${folder}`, `-Fi${folder}`]);

/** Compiles into `output` without assembling or linking, and returns the time; NaN when there is no fpc. */
export async function compile(folder: string, args: readonly string[], output: string): Promise<number> {
  if (!hasFpc) return NaN;
  return timeOf(() => {
    const { status, stdout } = spawnSync('fpc', ['-s', '-Cn', `-FE${output}`, ...args], {
      cwd: folder,
      maxBuffer: 1 << 28,
    });
    if (status !== 0) throw new Error(`fpc ${args.join(' ')} failed:\n${String(stdout).slice(-1000)}`);
  });
}

export function printRow(name: string, milliseconds: number, fpcMilliseconds = NaN): void {
  const share = Number.isNaN(fpcMilliseconds) ? '' : `${(milliseconds / fpcMilliseconds).toFixed(4)} of fpc's time`;
  console.log(`  ${name.padEnd(40)}${milliseconds.toFixed(1).padStart(10)} ms  ${share}`.trimEnd());
}
