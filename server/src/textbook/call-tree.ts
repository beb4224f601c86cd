import type { Work } from '../ide/language';
import { symbolOf } from '../semantics/annotations';
import { dialectAt } from '../semantics/model/modes';
import type { RoutineSymbol } from '../semantics/model/symbols';
import type { Module } from '../semantics/module';
import type { Node } from '../syntax/tree';
import { forEachChild } from '../syntax/walk';
import { type Span, textOf } from '../text/span';
import { placeKey, qualifiedName } from './name-uses';

/** A routine, or a module's own statements. */
export interface Caller {
  readonly name: string;
  readonly place: Span;
  readonly module: Module | undefined;
  readonly callees: Set<Caller>;
}

/** One line of the tree. A callee is opened only the first time that it is met. */
export interface CallStep {
  readonly caller: Caller | undefined;
  readonly callee: Caller;
  readonly depth: number;
  readonly state: 'opened' | 'recursive' | 'repeated';
}

const moduleName = (module: Module | undefined): string | undefined => module?.syntax.head().name?.name.text;

/** Whether a routine's name, inside its own body, stands for its result. The checker binds it to the routine either way. */
function isResult(node: Node, parent: Node | undefined): boolean {
  if (node.kind !== 'name' || parent?.kind === 'expressionStatement' || parent?.kind === 'inherited') return false;
  if (parent?.kind === 'call' && parent.callee === node) return false;
  if (parent && 'target' in parent && parent.target === node) return true;

  return parent?.kind !== 'member' && dialectAt(node).readsFunctionNameAsResult;
}

class CallGraph {
  private readonly routines = new Map<string, Caller>();
  private readonly read = new Set<Module>();

  constructor(private readonly main: Module) {}

  /** Notes the calls in a module's bodies, once. Returns its own statements and then its routines. */
  *add(module: Module): Work<Caller[]> {
    if (this.read.has(module)) return [];
    this.read.add(module);
    yield* module.check();
    const { declarations, blocks } = module.syntax.tail();
    const found: Caller[] = [];
    /** `within` lists the bodies around the node, the innermost last. */
    const visit = (node: Node, within: readonly Caller[], parent?: Node): void => {
      const symbol = node.kind === 'routine' ? symbolOf(node.name) : 'symbolSlot' in node ? symbolOf(node) : undefined;
      const routine = symbol?.kind === 'routine' ? this.callerOf(symbol) : undefined;
      if (node.kind === 'routine') {
        if (!routine || !node.body) return;
        found.push(routine);
        visit(node.body.current, [...within, routine]);
      } else if (node.kind !== 'section' && !(node.kind === 'unary' && node.operator === '@')) {
        if (routine && !(within.includes(routine) && isResult(node, parent))) within.at(-1)?.callees.add(routine);
        forEachChild(node, (child) => visit(child, within, node));
      }
    };
    for (const { current } of blocks) {
      const keyword = /^\w*/.exec(textOf(current))?.[0].toLowerCase();
      const name = [moduleName(module) ?? 'program', ...(keyword === 'begin' ? [] : [keyword])].join(' ');
      const caller: Caller = { name, place: current, module, callees: new Set() };
      found.push(caller);
      visit(current, [caller]);
    }
    for (const declaration of declarations) visit(declaration, []);
    return found;
  }

  private callerOf(symbol: RoutineSymbol): Caller {
    const { module, declaration } = symbol;
    const key = placeKey(declaration.name);
    const unit = module !== this.main && moduleName(module);
    const name = unit ? `${unit}.${qualifiedName(symbol)}` : qualifiedName(symbol);
    const caller = this.routines.get(key) ?? { name, place: declaration.name, module, callees: new Set<Caller>() };
    this.routines.set(key, caller);
    return caller;
  }
}

/** Walks the calls from a module's statements, and then from each of its routines that they do not reach. */
export function* callTree(main: Module, mayOpen: (unit: Module) => boolean): Work<CallStep[]> {
  const graph = new CallGraph(main);
  const steps: CallStep[] = [];
  const opened = new Set<Caller>();
  const own = yield* graph.add(main);
  const called = new Set(own.flatMap((caller) => [...caller.callees].filter((callee) => callee !== caller)));
  for (const root of [...own.filter((each) => !called.has(each)), ...own]) {
    if (opened.has(root)) continue;
    // A stack of our own, since a chain of calls can be longer than JavaScript's.
    const pending = [{ callee: root, depth: 0 }];
    const path: Caller[] = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { callee, depth } = next;
      path.length = depth;
      const state = path.includes(callee) ? 'recursive' : opened.has(callee) ? 'repeated' : 'opened';
      steps.push({ caller: path.at(-1), callee, depth, state });
      if (state !== 'opened') continue;
      opened.add(callee);
      path.push(callee);
      if (callee.module && mayOpen(callee.module)) yield* graph.add(callee.module);
      for (const each of [...callee.callees].reverse()) pending.push({ callee: each, depth: depth + 1 });
    }
  }
  return steps;
}
