import { textIn, tuplesIn } from '../gdb/mi';
import type { Gdb } from '../gdb/gdb';

/** Breakpoints of gdb's that are set, switched and removed together. */
export class Trap {
  private isOn = true;

  private constructor(
    private readonly gdb: Gdb,
    private readonly numbers: readonly string[],
  ) {}

  /** `condition` is a C expression of our own making. */
  static async at(gdb: Gdb, locations: readonly string[], condition?: string): Promise<Trap> {
    const options = condition ? `-c "${condition}" ` : '';
    const answers = await Promise.all(locations.map((location) => gdb.send(`-break-insert ${options}"${location}"`)));
    return new Trap(
      gdb,
      answers.map((answer) => textIn(tuplesIn(answer, 'bkpt')[0], 'number')),
    );
  }

  async turn(state: 'on' | 'off'): Promise<void> {
    if (this.isOn === (state === 'on')) return;
    this.isOn = !this.isOn;
    await this.apply(this.isOn ? 'enable' : 'disable');
  }

  remove(): Promise<void> {
    return this.apply('delete');
  }

  private async apply(verb: string): Promise<void> {
    if (this.numbers.length > 0) await this.gdb.send(`-break-${verb} ${this.numbers.join(' ')}`);
  }
}
