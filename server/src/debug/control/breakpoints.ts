import { render } from '../../diagnostics/diagnostic';
import type { Expression } from '../../syntax/tree';
import { textOf } from '../../text/span';
import type { Row } from '../dwarf/lines';
import type { Context } from '../expressions/context';
import { Evaluator } from '../expressions/evaluate';
import { loaded, textIn } from '../expressions/operators';
import { asAbsent, DebugError, reasonOf, running } from '../messages';
import { parseExpression } from '../source/parse';
import { frameAt } from '../stack';
import type { Target } from '../target';
import { show } from '../values/show';
import { nativeCondition } from './native-conditions';
import { rowsForLine } from './places';
import type { Halt, Stop } from './stops';
import type { Trap } from './traps';

export interface BreakpointRequest {
  readonly id: number;
  readonly line: number;
  readonly condition?: string;
  readonly hitCondition?: string;
  /** Printed instead of stopping, with each `{expression}` evaluated. */
  readonly logMessage?: string;
}

/** The line where it will stop, or why it will not. */
export type Placement = { readonly line: number } | { readonly refusal: string };

interface Breakpoint {
  readonly request: BreakpointRequest;
  readonly rows: readonly Row[];
  readonly traps: readonly Trap[];
  readonly condition: Expression | undefined;
  readonly isDue: (hits: number) => boolean;
  hits: number;
}

const HIT_TESTS: Readonly<Record<string, (hits: number, count: number) => boolean>> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  mod: (hits, count) => hits % count === 0,
  '%': (hits, count) => hits % count === 0,
};

function hitTest(text = ''): Breakpoint['isDue'] {
  if (!text.trim()) return () => true;
  const [, operator, count] = /^\s*([=<>%]*|mod)\s*(\d+)\s*$/.exec(text.toLowerCase()) ?? [];
  if (!HIT_TESTS[operator]) throw new DebugError(running.wrongHitCount);
  return (hits) => HIT_TESTS[operator](hits, Number(count));
}

/** The user's breakpoints. gdb is given only their addresses. */
export class Breakpoints {
  private readonly byFile = new Map<string, Breakpoint[]>();

  constructor(
    private readonly target: Target,
    private readonly print: (text: string) => void,
  ) {}

  private get all(): Breakpoint[] {
    return [...this.byFile.values()].flat();
  }

  /** Replaces those of a file. */
  async set(file: string, requests: readonly BreakpointRequest[]): Promise<Placement[]> {
    const old = this.byFile.get(file) ?? [];
    const made: Breakpoint[] = [];
    this.byFile.set(file, made);
    await Promise.all(old.flatMap(({ traps }) => traps.map((trap) => trap.remove())));
    const placements: Placement[] = [];
    for (const request of requests) {
      try {
        const { line, hitCondition } = request;
        const hits = old.find((each) => each.request.line === line && each.request.hitCondition === hitCondition)?.hits;
        const breakpoint = await this.create(file, request, hits ?? 0);
        made.push(breakpoint);
        placements.push({ line: breakpoint.rows[0].line });
      } catch (fault) {
        placements.push({ refusal: reasonOf(fault, this.target.locale) });
      }
    }
    return placements;
  }

  /** Undefined when no breakpoint of the user's wants the program stopped here. */
  async judge({ thread, address: loadedAddress }: Halt): Promise<Stop | undefined> {
    const frame = frameAt(this.target, { thread, level: 0 }, loadedAddress);
    const context = { target: this.target, frame, mayCall: true };
    const breakpointIds: number[] = [];
    for (const breakpoint of this.all.filter(({ rows }) => rows.some(({ address }) => address === frame.address))) {
      if (await this.stopsAt(breakpoint, context)) breakpointIds.push(breakpoint.request.id);
    }
    return breakpointIds.length > 0 ? { reason: 'breakpoint', thread, breakpointIds } : undefined;
  }

  private async create(file: string, request: BreakpointRequest, hits: number): Promise<Breakpoint> {
    const { target } = this;
    const rows = rowsForLine(target, file, request.line);
    const condition = request.condition?.trim() ? parseExpression(request.condition) : undefined;
    const isDue = hitTest(request.hitCondition);
    const trapAt = (row: Row): Promise<Trap> =>
      target.traps.at([target.machine.locationOf(row.address)], condition && nativeCondition(target, row, condition));
    return { request, rows, condition, isDue, hits, traps: await Promise.all(rows.map(trapAt)) };
  }

  private async stopsAt(breakpoint: Breakpoint, context: Context): Promise<boolean> {
    const { condition, request } = breakpoint;
    const { locale } = this.target;
    try {
      if (condition && !(await new Evaluator(context).isTrue(condition))) return false;
    } catch (fault) {
      this.print(render(running.failedCondition, [textOf(condition!), reasonOf(fault, locale)], locale));
      return true;
    }
    if (!breakpoint.isDue(++breakpoint.hits)) return false;
    if (!request.logMessage) return true;
    let line = '';
    for (const [index, piece] of request.logMessage.split(/\{([^{}]+)\}/).entries()) {
      line += index % 2 ? await this.logged(piece, context) : piece;
    }
    this.print(line);
    return false;
  }

  /** Strings go in bare, as `WriteLn` would put them. */
  private async logged(source: string, context: Context): Promise<string> {
    const { target } = this;
    try {
      const value = await new Evaluator(context).value(parseExpression(source));
      return textIn((await loaded(target.machine, value).catch(asAbsent)) ?? value) ?? (await show(target, value));
    } catch (fault) {
      return `<${reasonOf(fault, target.locale)}>`;
    }
  }
}
