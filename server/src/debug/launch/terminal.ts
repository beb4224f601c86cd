import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../gdb/find';
import { DebugError, starting } from '../messages';
import { environmentWith, type Launch } from './arguments';
import { shellWord } from './quoting';

/** What the adapter's client does for a program. */
export interface Console {
  /** Undefined when the client has no terminal. */
  readonly runInTerminal: ((launch: Launch, command: string[]) => Promise<void>) | undefined;
  print(text: string): void;
}

export const SHELL = '/bin/sh';
const PATIENCE_MS = 60_000;
const POLL_MS = 20;
const WATCH_MS = 250;
const DRAIN_MS = 2000;

/**
 * Runs in the terminal, says which one that is, and keeps the terminal's own shell from reading the program's input.
 * Where there is no real terminal, it relays through pipes. It ends when its folder goes, or the adapter does.
 */
const HOLDER = `folder=\${0%/*}
if [ -t 1 ]; then
  if [ "$1" = bare ]; then stty -onlcr; elif [ "$TERM_PROGRAM" = vscode ]; then printf '\\033[H\\033[2J'; fi
  input=$(tty) output=$(tty)
else
  input=$folder/input output=$folder/output
  mkfifo "$input" "$output"
  exec 3<&0
  cat <&3 >"$input" &
  feeder=$!
  cat "$output" &
fi
printf '%s\\n' $$ "$input" "$output" >"$folder/writing" && mv "$folder/writing" "$folder/ready"
while [ -d "$folder" ] && kill -0 ${process.pid} 2>/dev/null; do sleep 0.1; done
kill $feeder 2>/dev/null
exit 0
`;

function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}

/** Where a program reads and writes, on a POSIX system. */
export class Terminal {
  private readonly folder = mkdtempSync(path.join(tmpdir(), 'pascal-debug-'));
  /** Given the program's path, this shell script becomes the program. No text of the user's goes through gdb. */
  readonly starter = path.join(this.folder, 'start.sh');
  private watcher: NodeJS.Timeout | undefined;
  private drained: Promise<unknown> | undefined;

  /** `onClosed` is called if the user closes the terminal, or presses Ctrl+C in it. */
  async open(launch: Launch, client: Console, onClosed: () => void): Promise<void> {
    const holder = path.join(this.folder, 'terminal.sh');
    writeFileSync(holder, HOLDER);
    const runInTerminal = launch.console === 'internalConsole' ? undefined : client.runInTerminal;
    if (runInTerminal) await runInTerminal(launch, [SHELL, holder]);
    else this.relay(holder, client);
    const [processId, input, output] = await this.announcement();
    // A client with no terminal has no input to give, and the program must not wait for any.
    writeFileSync(this.starter, starterOf(launch, runInTerminal ? input : '/dev/null', output));
    this.watcher = setInterval(() => isAlive(Number(processId)) || onClosed(), WATCH_MS);
  }

  /** Resolves when the last of the output has been passed on. */
  async close(): Promise<void> {
    clearInterval(this.watcher);
    rmSync(this.folder, { recursive: true, force: true });
    await Promise.race([this.drained, sleep(DRAIN_MS, undefined, { ref: false })]);
  }

  /** Free Pascal holds back its output unless it goes to a terminal, and util-linux's `script` can make one. */
  private relay(holder: string, client: Console): void {
    const script = process.platform === 'linux' ? findOnPath('script') : undefined;
    const [file, ...args] = script
      ? [script, '-qfc', `${SHELL} ${shellWord(holder)} bare`, '/dev/null']
      : [SHELL, holder];
    const child = spawn(file, args, { env: environmentWith({ SHELL }), stdio: ['pipe', 'pipe', 'ignore'] });
    child.stdout.setEncoding('utf8').on('data', (text: string) => client.print(text));
    this.drained = once(child, 'close').catch(() => undefined);
  }

  private async announcement(): Promise<string[]> {
    const file = path.join(this.folder, 'ready');
    for (let waited = 0; !existsSync(file); waited += POLL_MS) {
      if (waited > PATIENCE_MS || !existsSync(this.folder)) throw new DebugError(starting.noTerminal, '');
      await sleep(POLL_MS);
    }
    return readFileSync(file, 'utf8').split('\n');
  }
}

function starterOf({ args, cwd, env }: Launch, input: string, output: string): string {
  // gdb sets the size of its own screen in the environment, and we set the shell that it is to use.
  const variables = {
    LINES: null,
    COLUMNS: null,
    SHELL: process.env.SHELL ?? null,
    TERM: process.env.TERM ?? 'xterm',
    ...env,
  };
  return [
    `exec <${shellWord(input)} >${shellWord(output)} 2>&1`,
    `cd ${shellWord(cwd)} || exit`,
    ...Object.entries(variables).map(([name, value]) =>
      value === null ? `unset ${name}` : `export ${name}=${shellWord(value)}`,
    ),
    `exec "$1" ${args.map(shellWord).join(' ')}\n`,
  ].join('\n');
}
