import { symbolOf, typeOf } from '../../../semantics/annotations';
import { namedBy } from '../../../semantics/warnings/argument-access';
import type { Call, Expression, Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { startOf } from '../../../text/span';
import { isLoop } from '../../editing/statements';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { BodyFacts } from './body-facts';
import { doesInputOutput } from './calls';
import { Effects } from './effects';
import { jumpsOutOf } from './jumps';
import { isKnown } from './movable';
import { descendantsOf } from './nodes';

/** Whether computing the value may stop the program, as an index, a pointer or a division can. */
export function mayFail(value: Expression): boolean {
  return descendantsOf(value).some((node) => {
    if (node.kind === 'link') return ['/', 'div', 'mod', 'as'].includes(node.operator);
    if (node.kind === 'name')
      return ['routine', 'property'].includes(symbolOf(node)?.kind ?? '') || !!symbolOf(node)?.owner;
    return node.kind === 'index' || node.kind === 'dereference';
  });
}

/** What may run between the start of a statement and a value inside it. A value can move only past what leaves it alone. */
export class Way {
  readonly effects: Effects;
  /** The value is computed exactly once each time that the statement runs. */
  isSure = true;

  constructor(facts: BodyFacts, value: Node, statement: Node) {
    this.effects = new Effects(facts);
    for (let node = value; node !== statement; node = facts.parentOf(node)!) this.pass(facts.parentOf(node)!, node);
  }

  /** Adds statements that run before all the rest. */
  after(statements: readonly Node[]): this {
    for (const statement of statements) this.effects.add(statement);
    if (jumpsOutOf(statements).length > 0) this.isSure = false;
    return this;
  }

  private pass(parent: Node, child: Node): void {
    if (!isKnown(parent)) refuse(reasons.unknownConstruct);
    const siblings: Node[] = [];
    forEachChild(parent, (each) => void (each !== child && siblings.push(each)));
    const earlier = siblings.filter((each) => startOf(each) < startOf(child));
    if ((parent.kind === 'for' || parent.kind === 'forIn') && parent.body !== child)
      return this.addAll(siblings.filter((each) => each !== parent.body && each !== parent.counter));
    if (isLoop(parent) || parent.kind === 'try') return this.passUnsurely([parent]);
    switch (parent.kind) {
      case 'block':
        return void this.after(earlier);
      case 'if':
        return this.passUnsurely(parent.arms.filter((arm) => earlier.includes(arm)).map((arm) => arm.condition));
      case 'case':
        return this.passUnsurely(child === parent.selector ? [] : [parent.selector]);
      case 'ifArm':
      case 'conditional':
        return this.passUnsurely(child === parent.condition ? [] : [parent.condition]);
      case 'with':
        return this.addAll(earlier);
      case 'assignment':
        if (child === parent.target) return this.addAll([parent.value]);
        return void this.effects.addPlace(parent.target);
      case 'call':
        return this.passCall(parent, child, earlier);
      case 'chain': {
        const isLogical =
          typeOf(parent)?.kind === 'boolean' &&
          parent.links.some(({ operator }) => operator === 'and' || operator === 'or');
        return isLogical ? this.passUnsurely(earlier) : this.addAll(siblings);
      }
      case 'member':
      case 'caseArm':
      case 'handler':
      case 'inlineVariable':
        return;
      default:
        return siblings.forEach((each) => this.effects.addPlace(each));
    }
  }

  /** The routine itself runs after its arguments, whose order is open. `Write` and `Read` take theirs one by one. */
  private passCall({ callee, args }: Call, child: Node, earlier: readonly Node[]): void {
    if (doesInputOutput(namedBy(callee))) {
      const done = args.filter((argument) => earlier.includes(argument) && typeOf(argument)?.kind !== 'file');
      this.effects.doesInputOutput ||= done.length > 0;
      return this.addAll(done);
    }
    if (callee.kind === 'member' && callee !== child) this.effects.addPlace(callee.target);
    for (const argument of args) if (argument !== child) this.effects.addPlace(argument);
  }

  /** The nodes, if there are any, decide whether or how often the value is computed. */
  private passUnsurely(nodes: readonly Node[]): void {
    this.isSure &&= nodes.length === 0;
    this.addAll(nodes);
  }

  private addAll(nodes: readonly Node[]): void {
    for (const node of nodes) this.effects.add(node);
  }
}
