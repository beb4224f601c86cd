import assert from 'node:assert/strict';
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { installPackages } from '../../../scripts/debian';

const ADAPTER = process.env.ADAPTER ?? 'dist/pascal-lsp.js';
export const DWARF_2 = ['-gw2', '-godwarfsets'];

function hasTools() {
  const folder = mkdtempSync(path.join(tmpdir(), 'pascal-debug-test-'));
  writeFileSync(path.join(folder, 'probe.pas'), 'uses cthreads, Contnrs, Generics.Collections; begin end.');
  const builds = spawnSync('fpc', ['probe.pas'], { cwd: folder }).status === 0;
  rmSync(folder, { recursive: true });
  return builds && spawnSync('gdb', ['--version']).status === 0;
}

if (!hasTools()) installPackages('fp-compiler', 'fp-units-rtl', 'fp-units-fcl', 'libc6-dev', 'gdb');

const open: Debugging[] = [];

/** Ends the sessions of a test, and removes its files. */
export async function cleanUp() {
  for (const session of open.splice(0)) await session.close();
}

/** A program built by fpc, and the adapter that debugs it. A comment `{@name}` in a source names its line. */
export class Debugging extends DebugClient {
  readonly folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'pascal-debug-test-')));
  readonly program = path.join(this.folder, 'main');
  readonly adapter: ChildProcess = spawn(process.execPath, [ADAPTER, 'debug'], { stdio: ['pipe', 'pipe', 'inherit'] });
  output = '';
  exitCode: number | undefined;
  /** The body of the latest `stopped` event, and the stack then. */
  halt;
  frames;
  private readonly marks = new Map<string, { file: string; line: number }>();

  constructor(sources: string | Record<string, string | Buffer>, options = DWARF_2) {
    super('', '', 'pascal');
    open.push(this);
    this.connect(this.adapter.stdout!, this.adapter.stdin!);
    this.on('output', ({ body }) => (this.output += body.output));
    this.on('exited', ({ body }) => (this.exitCode = body.exitCode));
    for (const [name, text] of Object.entries(typeof sources === 'string' ? { 'main.pas': sources } : sources)) {
      const file = path.join(this.folder, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
      for (const [index, line] of String(text).split('\n').entries()) {
        for (const [, mark] of line.matchAll(/\{@(\w+)\}/g)) this.marks.set(mark, { file, line: index + 1 });
      }
    }
    const built = spawnSync('fpc', [...options, 'main.pas'], { cwd: this.folder, encoding: 'utf8' });
    assert.equal(built.status, 0, built.stdout ?? 'These tests need fpc');
  }

  async ask(command: string, args = {}) {
    return (await this.send(command, args)).body;
  }

  /** Sets the breakpoints of one file, each at a mark. */
  async breakAt(
    ...wanted: (string | { at: string; condition?: string; hitCondition?: string; logMessage?: string })[]
  ) {
    const all = wanted.map((each) => (typeof each === 'string' ? { at: each } : each));
    const breakpoints = all.map(({ at, ...rest }) => ({ ...rest, line: this.marks.get(at)!.line }));
    const source = { path: this.marks.get(all[0].at)!.file };
    return (await this.ask('setBreakpoints', { source, breakpoints })).breakpoints;
  }

  async prepare(attributes = {}, client = {}) {
    await this.ask('initialize', { adapterID: 'pascal', ...client });
    await this.ask('launch', { program: this.program, ...attributes });
    return this;
  }

  /** Launches, and runs to the first stop. */
  async runTo(...breakpoints: Parameters<Debugging['breakAt']>) {
    await this.prepare();
    if (breakpoints.length > 0) await this.breakAt(...breakpoints);
    await this.go('configurationDone');
    return this;
  }

  /** Sends a request that moves the program, and gives the mark or line where it stops, or `end`. */
  async go(command = 'continue'): Promise<string> {
    const listening = new AbortController();
    const next = Promise.race(['stopped', 'terminated'].map((name) => once(this, name, listening)));
    await this.ask(command, { threadId: this.halt?.threadId ?? 1 });
    const [{ event, body }] = await next;
    listening.abort();
    if (event === 'terminated') return 'end';
    this.halt = body;
    this.frames = (await this.ask('stackTrace', { threadId: body.threadId })).stackFrames;
    return this.place;
  }

  async walk(command: string, count: number) {
    const places: string[] = [];
    while (places.length < count) places.push(await this.go(command));
    return places.join(' ');
  }

  get place(): string {
    const [{ source, line }] = this.frames;
    return [...this.marks].find(([, mark]) => mark.file === source?.path && mark.line === line)?.[0] ?? `line-${line}`;
  }

  async rows(variablesReference: number, paging = {}) {
    return (await this.ask('variables', { variablesReference, ...paging })).variables;
  }

  async values(variablesReference: number, paging = {}): Promise<Record<string, string>> {
    return Object.fromEntries((await this.rows(variablesReference, paging)).map(({ name, value }) => [name, value]));
  }

  async scope(name: string, level = 0): Promise<number> {
    const { scopes } = await this.ask('scopes', { frameId: this.frames[level].id });
    return scopes.find((scope) => scope.name === name).variablesReference;
  }

  evaluated(expression: string, context = 'watch') {
    return this.ask('evaluate', { expression, context, frameId: this.frames[0].id });
  }

  /** Checks each expression's value. That of one which fails is `! ` and the reason. */
  async shows(expected: Record<string, string | RegExp>, context = 'watch') {
    const actual = {};
    for (const [expression, wanted] of Object.entries(expected)) {
      const { result } = await this.evaluated(expression, context).catch(({ message }) => ({ result: `! ${message}` }));
      actual[expression] = wanted instanceof RegExp && wanted.test(result) ? wanted : result;
    }
    assert.deepEqual(actual, expected);
  }

  async close() {
    const ended = this.adapter.exitCode === null && once(this.adapter, 'exit');
    this.adapter.stdin!.end();
    await ended;
    rmSync(this.folder, { recursive: true });
  }
}
