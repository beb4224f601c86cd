import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptions } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { createInterface } from 'node:readline';
import { asAbsent, DebugError, starting } from '../messages';
import { type MiTuple, parseRecord, quote, textIn } from './mi';

interface Waiter {
  readonly resolve: (fields: MiTuple) => void;
  readonly reject: (fault: DebugError) => void;
}

/** No file of the user's or of the workspace may give gdb commands, and it fetches nothing. */
const ARGUMENTS = ['--nx', '--quiet', '--interpreter=mi2'];
const SETTINGS = [
  'auto-load python-scripts off',
  'auto-load gdb-scripts off',
  'debuginfod enabled off',
  'confirm off',
  'mi-async on',
  // Our expressions are C over registers and addresses: the program's types are read without gdb.
  'language c',
  'print frame-arguments none',
  'backtrace past-main on',
  'unwindonsignal on',
];
const PATIENCE_AT_EXIT_MS = 3000;

/** A gdb process. Each of its asynchronous records is an event of that name. */
export class Gdb extends EventEmitter {
  /** Of the program, while it lives. */
  processId: number | undefined;
  private readonly process: ChildProcessWithoutNullStreams;
  private readonly waiters = new Map<number, Waiter>();
  private readonly ended: Promise<void>;
  private lastToken = 0;
  private consoleText = '';
  private errorText = '';
  private fault: DebugError | undefined;
  /** The command that has set the program running, and whose answer is the next stop. */
  private resumer: number | undefined;

  constructor(file: string, options: Pick<SpawnOptions, 'cwd' | 'env'>) {
    super();
    // In a session of its own, gdb cannot take the terminal of an editor that runs in one.
    this.process = spawn(file, ARGUMENTS, { ...options, detached: process.platform !== 'win32', windowsHide: true });
    this.process.stdin.on('error', () => undefined);
    this.process.stderr.on('data', (data) => (this.errorText = (this.errorText + String(data)).slice(-500)));
    createInterface(this.process.stdout.setEncoding('latin1')).on('line', (line) => this.receive(line));
    this.on('thread-group-started', (fields: MiTuple) => (this.processId = Number(textIn(fields, 'pid'))));
    this.on('thread-group-exited', () => (this.processId = undefined));
    this.ended = new Promise((resolve) => {
      const end = (reason: string): void => {
        this.fault = new DebugError(starting.gdbEnded, reason.trim());
        for (const { reject } of this.waiters.values()) reject(this.fault);
        this.waiters.clear();
        resolve();
      };
      this.process.on('error', ({ message }) => end(message)).on('exit', () => end(this.errorText));
    });
  }

  get hasEnded(): boolean {
    return this.fault !== undefined;
  }

  /** Old versions lack some of the settings, and do without. */
  async configure(): Promise<void> {
    await Promise.all(SETTINGS.map((setting) => this.send(`-gdb-set ${setting}`).catch(asAbsent)));
  }

  send(command: string): Promise<MiTuple> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      this.waiters.set(++this.lastToken, { resolve, reject });
      this.process.stdin.write(`${this.lastToken}${command}\n`);
    });
  }

  /** Sends a command that runs the program, and gives the record of its next stop. */
  resume(command: string): Promise<MiTuple> {
    const stop = this.send(command);
    this.resumer = this.lastToken;
    return stop;
  }

  /** What a command of gdb's own console prints. */
  async console(command: string): Promise<string> {
    return textIn(await this.send(`-interpreter-exec console ${quote(command)}`), 'console');
  }

  async evaluate(expression: string, frame?: { thread: number; level: number }): Promise<string> {
    const place = frame ? `--thread ${frame.thread} --frame ${frame.level} ` : '';
    return textIn(await this.send(`-data-evaluate-expression ${place}${quote(expression)}`), 'value');
  }

  /** Resolves once the process has stopped. */
  async attach(processId: number): Promise<void> {
    await this.resume(`-target-attach ${processId}`);
  }

  /** Signals the program directly, which works even while gdb reads no commands, as during a call. */
  signal(name: 'SIGINT' | 'SIGKILL'): void {
    // On Windows every signal kills.
    if (!this.processId || (name === 'SIGINT' && process.platform === 'win32')) return;
    try {
      process.kill(this.processId, name);
    } catch {
      // It has just ended by itself.
    }
  }

  /** gdb ends a program that it started, and lets go of one that it attached to. */
  async quit(): Promise<void> {
    this.process.stdin.end('-gdb-exit\n');
    const timer = setTimeout(() => this.process.kill('SIGKILL'), PATIENCE_AT_EXIT_MS);
    await this.ended;
    clearTimeout(timer);
  }

  private receive(line: string): void {
    const record = parseRecord(line);
    if (!record) return;
    if (record.kind === 'console') {
      this.consoleText += record.text;
      return;
    }
    const { kind, name, fields, token } = record;
    if (kind === 'event') {
      if (name === 'stopped') this.take(this.resumer)?.resolve(fields);
      this.emit(name, fields);
      return;
    }
    const printed = this.consoleText;
    this.consoleText = '';
    if (name === 'error') {
      // A command that has already answered "running" may fail with no token.
      this.take(token ?? this.resumer)?.reject(new DebugError(starting.gdbRefused, textIn(fields, 'msg')));
    } else if (token !== this.resumer) this.take(token)?.resolve({ ...fields, console: printed });
  }

  private take(token = 0): Waiter | undefined {
    const waiter = this.waiters.get(token);
    this.waiters.delete(token);
    return waiter;
  }
}
