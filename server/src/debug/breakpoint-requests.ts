import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { BreakpointRequest, Placement } from './control/breakpoints';
import type { Runner } from './control/runner';

/** The breakpoints that a client asks for. It may do so before there is a program to put them in. */
export class BreakpointRequests {
  /** What to add to a line of the client's to count it from 1. */
  lineShift = 0;
  private stopsOnRaise = true;
  private runner: Runner | undefined;
  private lastId = 0;
  private readonly waiting = new Map<string, BreakpointRequest[]>();

  set({ source, breakpoints, lines = [] }: Dap.SetBreakpointsArguments): Promise<Dap.Breakpoint[]> {
    const file = source.path ?? '';
    const requests = (breakpoints ?? lines.map((line) => ({ line }))).map((each) => ({
      ...each,
      id: ++this.lastId,
      line: each.line + this.lineShift,
    }));
    if (!this.runner) this.waiting.set(file, requests);
    return this.place(file, requests);
  }

  setStopOnRaise(isOn: boolean): void {
    this.stopsOnRaise = isOn;
    if (this.runner) this.runner.faults.stopsOnRaise = isOn;
  }

  /** Puts those that have waited into the program, and gives what became of them. */
  async applyTo(runner: Runner): Promise<Dap.Breakpoint[]> {
    this.runner = runner;
    this.setStopOnRaise(this.stopsOnRaise);
    const placed: Dap.Breakpoint[] = [];
    for (const [file, requests] of this.waiting) placed.push(...(await this.place(file, requests)));
    return placed;
  }

  private async place(file: string, requests: readonly BreakpointRequest[]): Promise<Dap.Breakpoint[]> {
    const { runner } = this;
    const placements: Placement[] = (await runner?.whileStill(() => runner.breakpoints.set(file, requests))) ?? [];
    return requests.map(({ id, line }, index) => {
      const placement = placements.at(index);
      if (placement && 'line' in placement) return { id, line: placement.line - this.lineShift, verified: true };
      return { id, line: line - this.lineShift, verified: false, message: placement?.refusal };
    });
  }
}
