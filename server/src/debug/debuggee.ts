import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import type { Locale } from '../diagnostics/diagnostic';
import { Runner } from './control/runner';
import type { Exit, Stop } from './control/stops';
import { loadProgram } from './dwarf/program';
import { findGdb } from './gdb/find';
import { Gdb } from './gdb/gdb';
import { quote } from './gdb/mi';
import { type Attachment, environmentWith, type GdbChoice, type Launch } from './launch/arguments';
import { shellWord, windowsWord } from './launch/quoting';
import { type Console, SHELL, Terminal } from './launch/terminal';
import { asAbsent } from './messages';
import { Target } from './target';

/** What a program needs of the session around it. */
export interface Surroundings extends Console {
  readonly shippedUnits: string;
  readonly locale: Locale;
  /** A line of the debugger's own. */
  note(text: string): void;
  onTerminalClosed(): void;
}

const IS_WINDOWS = process.platform === 'win32';

/** The processes of one session: how they begin and end. */
export class Debuggee {
  /** Both are absent for a run without debugging. */
  target: Target | undefined;
  runner: Runner | undefined;
  /** Sets the prepared program going, and gives its first stop. */
  start: (() => Promise<Stop | Exit>) | undefined;
  isAttached = false;
  private terminal: Terminal | undefined;
  private child: ChildProcess | undefined;

  constructor(private readonly surroundings: Surroundings) {}

  async launch(launch: Launch): Promise<void> {
    const { surroundings } = this;
    const runner = launch.noDebug ? undefined : await this.load(launch, IS_WINDOWS ? launch : { env: { SHELL } });
    if (!IS_WINDOWS) {
      this.terminal = new Terminal();
      await this.terminal.open(launch, surroundings, () => surroundings.onTerminalClosed());
    }
    for (const setting of this.settingsFor(launch)) await this.target?.gdb.console(`set ${setting}`);
    this.start = runner ? () => runner.launch(launch) : () => this.runPlainly(launch);
  }

  async attach(attachment: Attachment): Promise<void> {
    const runner = await this.load(attachment, { env: {} });
    this.isAttached = true;
    await this.target?.gdb.attach(attachment.processId);
    await runner.adopt();
    this.start = () => runner.continue();
  }

  /** Ends the program, or lets it go on alone. */
  async end(fate: 'kill' | 'detach'): Promise<void> {
    const { target, runner } = this;
    this.child?.kill('SIGKILL');
    if (target?.gdb.processId && !target.gdb.hasEnded) {
      if (fate === 'kill') target.gdb.signal('SIGKILL');
      else await runner?.whileStill(() => target.gdb.send('-target-detach')).catch(asAbsent);
    }
    await target?.gdb.quit();
    await this.terminal?.close();
  }

  private async load(
    choice: GdbChoice & { program: string },
    { cwd, env }: { cwd?: string; env: Launch['env'] },
  ): Promise<Runner> {
    const { shippedUnits, locale } = this.surroundings;
    const program = loadProgram(choice.program);
    const gdb = new Gdb(findGdb(choice, program.image.cpu), { cwd, env: environmentWith(env) });
    this.target = new Target(gdb, program, shippedUnits, locale);
    const runner = new Runner(this.target, (text) => this.surroundings.note(text));
    await gdb.configure();
    await gdb.send(`-file-exec-and-symbols ${quote(choice.program)}`);
    await runner.faults.setTraps();
    return (this.runner = runner);
  }

  /** On Windows gdb cannot lend the program another console, so it gets a window of its own, as under Lazarus. */
  private settingsFor({ args }: Launch): string[] {
    if (this.terminal) return [`exec-wrapper ${SHELL} ${shellWord(this.terminal.starter)}`];
    return ['new-console on', `args ${args.map((each) => windowsWord(each.replace(/[\r\n]/g, ' '))).join(' ')}`];
  }

  private async runPlainly({ program, args, cwd, env }: Launch): Promise<Exit> {
    const options = { detached: true, stdio: 'ignore' } as const;
    this.child = this.terminal
      ? spawn(SHELL, [this.terminal.starter, program], { ...options, env: environmentWith({}) })
      : spawn(program, args, { ...options, cwd, env: environmentWith(env) });
    const [code, signal] = (await once(this.child, 'exit')) as [number | null, NodeJS.Signals];
    return code === null ? { reason: 'exit', code: 128 + constants.signals[signal], signal } : { reason: 'exit', code };
  }
}
