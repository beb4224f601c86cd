import path from 'node:path';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { render } from '../diagnostics/diagnostic';
import type { Stop } from './control/stops';
import type { Entry } from './dwarf/entries';
import { mainFileOf } from './dwarf/program';
import { assign } from './expressions/assign';
import type { Context } from './expressions/context';
import { Evaluator } from './expressions/evaluate';
import { asAbsent, DebugError, reading, reasonOf, running } from './messages';
import { parseExpression } from './source/parse';
import { type Frame, framesOf, nameOfFrame, trimmed } from './stack';
import type { Target } from './target';
import { elementPart, type Part, type Parts, partsOf } from './values/parts';
import { FOR_COPYING, ONE_LINE, type Room, show } from './values/show';
import type { Value } from './values/value';
import { globalsOf, localsOf, nestedFrames } from './values/variables';

/** Something that opens in the Variables view. */
interface Container {
  readonly frame: Frame | undefined;
  /** The expression that gives it. */
  readonly path: string;
  readonly parts: Parts;
  /** Rows that only hold others. */
  readonly groups?: readonly { name: string; variablesReference: number }[];
}

type Description = Omit<Dap.Variable, 'name'>;

/** For a client that asks for all of an array's elements at once. */
const MOST_ELEMENTS = 10_000;

/** Numbers are never used twice, so that one from an earlier stop is known to be stale. */
let lastHandle = 0;

class Handles<Item> {
  private readonly items = new Map<number, Item>();

  add(item: Item): number {
    this.items.set(++lastHandle, item);
    return lastHandle;
  }

  get(handle: number): Item {
    const item = this.items.get(handle);
    if (!item) throw new DebugError(running.stale);
    return item;
  }
}

/** Answers the questions about one stop of the program. Lines count from 1. */
export class Inspection {
  private readonly frames = new Handles<Frame>();
  private readonly containers = new Handles<Container>();
  private readonly stacks = new Map<number, Promise<Dap.StackFrame[]>>();

  constructor(
    private readonly target: Target,
    readonly stop: Stop,
  ) {}

  stackOf(thread: number): Promise<Dap.StackFrame[]> {
    const stack = this.stacks.get(thread) ?? this.readStack(thread);
    this.stacks.set(thread, stack);
    return stack;
  }

  async scopes(frameId: number): Promise<Dap.Scope[]> {
    const { target } = this;
    const { locale, program, sources } = target;
    const innermost = this.frames.get(frameId);
    const scopes: Dap.Scope[] = [];
    const listing = (variables: ReturnType<typeof localsOf>): number =>
      this.containers.add({
        frame: innermost,
        path: '',
        parts: { named: variables.filter(({ isListed }) => isListed) },
      });

    const hasLocals =
      innermost.routine && (innermost.routine !== program.main || localsOf(target, innermost).length > 0);
    for await (const frame of hasLocals ? nestedFrames(target, innermost) : []) {
      const title = frame === innermost ? running.locals : running.localsOf;
      const name = render(title, [nameOfFrame(target, frame)], locale);
      scopes.push({
        name,
        presentationHint: 'locals',
        variablesReference: listing(localsOf(target, frame)),
        expensive: false,
      });
    }
    const own = innermost.routine?.entry.unit;
    const globals = (unit: Entry): ReturnType<typeof localsOf> => globalsOf(target, unit, innermost);
    if (own)
      scopes.push({ name: running.globals[locale], variablesReference: listing(globals(own)), expensive: false });
    const others = program.units.filter((unit) => unit !== own && sources.isUsers(mainFileOf(unit)));
    if (others.length > 0) {
      const groups = (): NonNullable<Container['groups']> =>
        others
          .filter((unit) => globals(unit).some(({ isListed }) => isListed))
          .map((unit) => ({ name: sources.nameOfUnit(unit), variablesReference: listing(globals(unit)) }));
      const container = {
        frame: innermost,
        path: '',
        parts: { named: [] },
        get groups() {
          return groups();
        },
      };
      scopes.push({
        name: running.otherUnits[locale],
        variablesReference: this.containers.add(container),
        expensive: true,
      });
    }
    return scopes;
  }

  async variables({ variablesReference, filter, start = 0, count }: Dap.VariablesArguments): Promise<Dap.Variable[]> {
    const container = this.containers.get(variablesReference);
    const { named, elements } = container.parts;
    const rows: Dap.Variable[] = (container.groups ?? []).map((group) => ({ ...group, value: '' }));
    const parts = filter === 'indexed' ? [] : named.slice(start, count ? start + count : undefined);
    if (elements && filter !== 'named') {
      const end = Math.min(elements.type.count, start + Math.min(count || Infinity, MOST_ELEMENTS));
      for (let position = Math.max(0, start); position < end; position++) parts.push(elementPart(elements, position));
    }
    for (const part of parts) rows.push(await this.row(container, part));
    return rows;
  }

  async evaluate({
    expression,
    frameId,
    context: purpose,
  }: Dap.EvaluateArguments): Promise<Dap.EvaluateResponse['body']> {
    const context = await this.contextOf(frameId);
    const evaluator = new Evaluator({ ...context, mayCall: purpose !== 'hover' });
    const [, variable, newValue] = (purpose === 'repl' && /^([^']+?):=(.*)$/s.exec(expression)) || [];
    const tree = parseExpression(variable ?? expression);
    const value = await evaluator.value(tree);
    if (newValue !== undefined) await this.change(context, value, newValue);
    const path = ['name', 'member', 'index', 'dereference', 'call'].includes(tree.kind)
      ? (variable ?? expression)
      : `(${expression})`;
    const { value: result, ...rest } = await this.describe(
      context.frame,
      value,
      path,
      purpose === 'clipboard' ? FOR_COPYING : ONE_LINE,
    );
    return { result, ...rest };
  }

  async setVariable({ variablesReference, name, value: newValue }: Dap.SetVariableArguments): Promise<Description> {
    const { frame, path, parts } = this.containers.get(variablesReference);
    const context = { target: this.target, frame, mayCall: true };
    const part = parts.named.find((each) => each.name === name);
    if (!part && !parts.elements) throw new DebugError(reading.unknownName, name);
    const variable = await (part?.value() ?? new Evaluator(context).value(parseExpression(path + name)));
    await this.change(context, variable, newValue);
    return this.describe(frame, variable, part?.path(path) ?? path + name);
  }

  private async change(context: Context, variable: Value, newValue: string): Promise<void> {
    await assign(context, variable, await new Evaluator(context).value(parseExpression(newValue)));
  }

  private async contextOf(frameId: number | undefined): Promise<Context> {
    const id = frameId ?? (await this.stackOf(this.stop.thread))[0]?.id;
    return { target: this.target, frame: this.frames.get(id), mayCall: true };
  }

  private async readStack(thread: number): Promise<Dap.StackFrame[]> {
    const { target, stop } = this;
    const frames = (thread === stop.thread && stop.frames) || (await framesOf(target, thread));
    // A stop that the user asked for in the library is shown where it is.
    const isWanted =
      thread === stop.thread && frames[0]?.row && (stop.reason === 'breakpoint' || stop.reason === 'step');
    return trimmed(target, frames, isWanted ? 0 : undefined).map((frame) => {
      const row =
        frame.row && target.sources.identity(frame.row.file) ? target.program.linedRowAt(frame.address) : undefined;
      return {
        id: this.frames.add(frame),
        name: nameOfFrame(target, frame),
        source: row && { name: path.basename(row.file), path: row.file },
        line: row?.line ?? 0,
        column: row ? target.sources.lineText(row).search(/\S|$/) + 1 : 0,
        presentationHint: frame.isUsers ? 'normal' : 'subtle',
      };
    });
  }

  private async row({ frame, path: whole }: Container, part: Part): Promise<Dap.Variable> {
    const { name, typeName } = part;
    try {
      const description = await this.describe(frame, await part.value(), part.path(whole));
      return { name, ...description, type: typeName ?? description.type, evaluateName: part.path(whole) };
    } catch (fault) {
      return { name, value: `<${reasonOf(fault, this.target.locale)}>`, variablesReference: 0 };
    }
  }

  private async describe(
    frame: Frame | undefined,
    value: Value,
    path: string,
    room: Room = ONE_LINE,
  ): Promise<Description> {
    const parts = await partsOf(this.target, value).catch(asAbsent);
    const opens = parts && (parts.elements || parts.named.length > 0);
    return {
      value: await show(this.target, value, room),
      type: value.type.name,
      variablesReference: opens ? this.containers.add({ frame, path, parts }) : 0,
      indexedVariables: parts?.elements?.type.count,
    };
  }
}
