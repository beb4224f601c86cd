import type { Gdb } from '../gdb/gdb';
import { textIn, tuplesIn } from '../gdb/mi';

/** Breakpoints of gdb's that are set, switched and removed together. */
export interface Trap {
  turn(state: 'on' | 'off'): Promise<void>;
  remove(): Promise<void>;
}

/** All the breakpoints that gdb has been given. */
export class Traps {
  /** The numbers of each trap that is on. */
  private readonly active = new Set<readonly string[]>();

  constructor(private readonly gdb: Gdb) {}

  /** The locations and the condition are C expressions of our own making. */
  async at(locations: readonly string[], condition?: string): Promise<Trap> {
    const options = condition ? `-c "${condition}" ` : '';
    const answers = await Promise.all(locations.map((each) => this.gdb.send(`-break-insert ${options}"${each}"`)));
    const numbers = answers.map((answer) => textIn(tuplesIn(answer, 'bkpt')[0], 'number'));
    this.active.add(numbers);
    return {
      turn: async (state) => {
        if (state === 'off') return this.active.delete(numbers) ? this.apply('disable', numbers) : undefined;
        if (!this.active.has(numbers)) await this.apply('enable', numbers);
        this.active.add(numbers);
      },
      remove: () => {
        this.active.delete(numbers);
        return this.apply('delete', numbers);
      },
    };
  }

  /** For an action that runs code of the program, which must not stop halfway. */
  async suspended<Result>(action: () => Promise<Result>): Promise<Result> {
    const numbers = [...this.active].flat();
    await this.apply('disable', numbers);
    try {
      return await action();
    } finally {
      await this.apply('enable', numbers);
    }
  }

  private async apply(verb: string, numbers: readonly string[]): Promise<void> {
    if (numbers.length > 0) await this.gdb.send(`-break-${verb} ${numbers.join(' ')}`);
  }
}
