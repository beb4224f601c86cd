import type { VariableSymbol } from '../../../semantics/model/symbols';
import type { For, ForIn, Name, Node, Statement } from '../../../syntax/tree';
import { isLoop } from '../../editing/statements';
import type { BodyFacts } from './body-facts';
import { isKnown } from './movable';
import { contains } from './nodes';
import { jumpsOutOf } from './jumps';

/** What comes first to a variable in some code: a read of the old value on some path, a new value on all, or neither. */
export type Touch = 'reads' | 'sets' | 'neither';

/** Tells where the value of one variable may still be read. It errs towards "may". */
export class Liveness {
  private readonly names: readonly Name[];

  constructor(
    private readonly facts: BodyFacts,
    variable: VariableSymbol,
  ) {
    this.names = facts.usesOf(variable).map(({ name }) => name);
  }

  inList(statements: readonly Statement[]): Touch {
    for (const [index, statement] of statements.entries()) {
      const touch = this.in(statement);
      if (touch === 'reads') return touch;
      if (touch === 'sets') return jumpsOutOf(statements.slice(0, index)).length > 0 ? 'neither' : touch;
    }
    return 'neither';
  }

  /** Whether the body may read the value that the variable has after the statements, or when they are left early. */
  isReadAfter(statements: readonly Statement[]): boolean {
    let node: Node = statements[statements.length - 1];
    const ancestors = this.facts.ancestorsOf(node);
    if (this.facts.hasGoto) return true;
    // A jump or an exception may pass over a later assignment.
    let mayLeap = jumpsOutOf(statements).length > 0 || ancestors.some(({ kind }) => kind === 'try');
    for (const parent of ancestors) {
      if (parent.kind === 'block') {
        const rest = parent.statements.slice(parent.statements.indexOf(node as Statement) + 1);
        const touch = this.inList(rest);
        if (touch === 'reads' || (touch === 'sets' && !mayLeap)) return touch === 'reads';
        mayLeap ||= jumpsOutOf(rest).length > 0;
      } else if (parent.kind === 'try' && parent.body === node) {
        if (this.inAny([...parent.handlers.map(({ body }) => body), parent.rest]) === 'reads') return true;
      } else if (isLoop(parent) && this.isReadInNextRound(parent as Statement)) return true;
      node = parent;
    }
    return false;
  }

  private isReadInNextRound(loop: Statement): boolean {
    if (loop.kind === 'for' || loop.kind === 'forIn') return !this.counts(loop) && this.in(loop.body) === 'reads';
    return this.in(loop) === 'reads' || (loop.kind === 'repeat' && this.inValues([loop.condition]) === 'reads');
  }

  private in(node: Statement | undefined): Touch {
    if (!node || !this.names.some((name) => contains(node, name))) return 'neither';
    if (!isKnown(node)) return 'reads';
    switch (node.kind) {
      case 'block':
        return this.inList(node.statements);
      case 'if':
        return this.after(
          node.arms.map((arm) => arm.condition),
          () => this.inAny([...node.arms.map((arm) => arm.body), node.otherwise]),
        );
      case 'case':
        return this.after([node.selector], () => this.inAny([...node.arms.map((arm) => arm.body), node.otherwise]));
      case 'while':
        return this.after([node.condition], () => this.inAny([node.body, undefined]));
      case 'repeat': {
        const touch = this.in(node.body);
        return touch === 'neither' ? this.inValues([node.condition]) : touch;
      }
      case 'for':
      case 'forIn': {
        const values = node.kind === 'for' ? [node.from, node.to] : [node.collection];
        // A loop that makes no round leaves its counter as it was.
        if (this.counts(node)) return this.inValues(values);
        return this.after([node.counter, ...values], () => this.inAny([node.body, undefined]));
      }
      case 'with':
        return this.after(node.subjects, () => this.in(node.body));
      case 'try': {
        const touch = this.inAny([node.body, ...node.handlers.map(({ body }) => body), node.rest]);
        return touch === 'neither' && node.isFinally ? this.in(node.body) : touch;
      }
      case 'assignment':
      case 'expressionStatement':
        return this.inSimple(node);
      default:
        return 'reads';
    }
  }

  /** Only the statement's own target or argument is surely set; a call inside an expression may be skipped. */
  private inSimple(node: Statement): Touch {
    const { facts } = this;
    const names = this.names.filter((name) => contains(node, name));
    if (names.some((name) => facts.reachOf(name).access !== 'set')) return 'reads';
    const taker = node.kind === 'expressionStatement' ? node.expression : node;
    return names.some((name) => facts.parentOf(name) === taker) ? 'sets' : 'neither';
  }

  private counts({ counter }: For | ForIn): boolean {
    return this.names.some((name) => name === counter);
  }

  private inValues(nodes: readonly Node[]): Touch {
    const isRead = (name: Name): boolean =>
      nodes.some((node) => contains(node, name)) && this.facts.reachOf(name).access !== 'set';
    return this.names.some(isRead) ? 'reads' : 'neither';
  }

  private after(values: readonly Node[], rest: () => Touch): Touch {
    return this.inValues(values) === 'reads' ? 'reads' : rest();
  }

  /** Of branches of which one runs; undefined is a branch that does nothing. */
  private inAny(branches: readonly (Statement | undefined)[]): Touch {
    const touches = branches.map((branch) => this.in(branch));
    if (touches.includes('reads')) return 'reads';
    return touches.every((touch) => touch === 'sets') ? 'sets' : 'neither';
  }
}
