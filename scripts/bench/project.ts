// Lazarus's IDE with the LCL, opened at its root with no settings.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Position } from 'vscode-languageserver';
import { compile, inTemporaryFolder, percentile, printRow, searching, timeOf } from './measure';
import { ServerProcess } from './server-process';

const FOLDERS = `ide ide/frames ide/include ide/include/linux ide/include/unix converter debugger debugger/frames designer
  packager packager/frames packager/registration lcl lcl/forms lcl/include lcl/widgetset lcl/nonwin32 lcl/interfaces/nogui
  components/lazutils components/freetype components/codetools components/buildintf components/ideintf components/synedit
  components/synedit/design components/lazcontrols components/lazcontrols/design components/debuggerintf components/lazdebuggergdbmi
  components/lazdebuggers/cmdlinedebuggerbase`;
/** The widgetset that needs no libraries. */
const OPTIONS = ['-MObjFPC', '-Scghi', '-dLCL', '-dLCLnogui', ...searching(FOLDERS)];
/** Longer than the server waits before it goes on in the background. */
const PAUSE_MS = 700;

async function withServer<Result>(
  root: string,
  job: (server: ServerProcess, at: (start: string) => Position) => Promise<Result>,
): Promise<Result> {
  const path = join(root, 'lcl/controls.pp');
  const text = readFileSync(path, 'utf8');
  const at = (start: string): Position => ({
    line: text.split('\n').findIndex((line) => line.startsWith(start)),
    character: start.length,
  });
  const server = new ServerProcess(path);
  try {
    await server.open(text, null, root);
    server.openAlso(join(root, 'ide/lazarus.pp'));
    return await job(server, at);
  } finally {
    server.stop();
  }
}

async function measureChecking(root: string, fpc: number): Promise<void> {
  const start = performance.now();
  await withServer(root, async (server, at) => {
    const faulty = await server.filesWithErrors();
    printRow('first check of every file', performance.now() - start, fpc);
    console.log(`  closed files with errors: ${faulty.length}; peak memory: ${server.megabytes('peak')} MB`);

    const editedAt = performance.now();
    let firstAt = NaN;
    server.edit(at('function FindControlAtPosition'), 0, 'X');
    const broken = await server.filesWithErrors((uri) => {
      if (!faulty.includes(uri)) firstAt ||= performance.now();
    });
    assert.ok(broken.length > faulty.length, 'the edit broke no closed file');
    printRow('edit in Controls to a closed error', firstAt - editedAt, fpc);
    printRow(`and to all ${broken.length - faulty.length} files that it breaks`, performance.now() - editedAt, fpc);
    console.log(`  peak memory: ${server.megabytes('peak')} MB`);
  });
}

/** Bursts of keys in a body, with pauses in which the project's check goes on. */
async function keysBesideCheck(server: ServerProcess, { line }: Position): Promise<number[]> {
  const times = [];
  for (let burst = 0; burst < 8; burst++) {
    await sleep(PAUSE_MS);
    for (let character = 0; character < 25; character++) {
      server.edit({ line: line + 1, character }, 0, ' ');
      times.push(await timeOf(() => server.errors()));
    }
  }
  return times;
}

async function measureSearching(root: string, fpc: number): Promise<void> {
  const start = performance.now();
  await withServer(root, async (server, at) => {
    const position = { ...at('  TControl = class('), character: 3 };
    const search = (): Promise<unknown[]> => server.ask('references', { position, context: {} });
    const { length } = await search();
    assert.ok(length > 1000, `only ${length} references were found`);
    printRow(`${length} references to TControl, cold`, performance.now() - start, fpc);
    printRow('the same, warm', await timeOf(search), fpc);
    console.log(`  peak memory: ${server.megabytes('peak')} MB`);
    await server.errors();
    printRow('keystroke beside the check, p95', percentile(await keysBesideCheck(server, at('begin')), 0.95));
  });
}

export async function measureProject(root: string): Promise<void> {
  console.log("Lazarus's IDE with the LCL");
  const fpc = await inTemporaryFolder((output) => compile(root, [...OPTIONS, 'ide/lazarus.pp'], output));
  if (fpc) printRow('fpc', fpc);
  await measureChecking(root, fpc);
  await measureSearching(root, fpc);
}
