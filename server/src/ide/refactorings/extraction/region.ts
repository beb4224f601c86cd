import { phrase } from '../../../diagnostics/diagnostic';
import { typeOf } from '../../../semantics/annotations';
import { isInterface } from '../../../semantics/model/type-queries';
import { namedBy } from '../../../semantics/warnings/argument-access';
import type { Node, Statement } from '../../../syntax/tree';
import { type Span, spanOver, textOf } from '../../../text/span';
import { isLoop } from '../../editing/statements';
import type { Spot } from '../../editing/written-type';
import { BodyFacts, type Use } from '../analysis/body-facts';
import { Effects } from '../analysis/effects';
import { isKnown, requireMovable } from '../analysis/movable';
import { contains, descendantsOf } from '../analysis/nodes';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Selection } from '../selection';
import { OuterWiths } from './withs';

const HAS_GOTO = phrase('The statements hold a label or a `goto`.', 'Среди операторов есть метка или `goto`.');
const ONLY_HERE = phrase('`{0}` does something else outside this method.', 'Вне этого метода `{0}` действует иначе.');
const NEEDS_INSTANCE = phrase(
  '`{0}` belongs to the class. Extract a method instead.',
  '`{0}` относится к классу. Извлеките метод.',
);

/** A routine beside the outermost one, a routine inside the innermost one, or a method of the same class. */
export type Target = 'routine' | 'nested' | 'method';

/** Statements that are to become a routine, and all that they reach outside themselves. */
export class Region {
  readonly facts: BodyFacts;
  readonly effects: Effects;
  readonly withs: OuterWiths;
  readonly span: Span;
  readonly spot: Spot;
  readonly ancestors: readonly Node[];

  constructor(
    readonly selection: Selection,
    readonly statements: readonly Statement[],
    readonly target: Target,
  ) {
    const facts = (this.facts = new BodyFacts(selection.cursor));
    const [first] = statements;
    this.span = spanOver(first, statements[statements.length - 1]);
    this.spot = facts.spotAt(first);
    this.ancestors = facts.ancestorsOf(first);
    requireMovable(statements, this.span);
    const isInAnonymous = selection.path.some(({ kind }) => kind === 'anonymousRoutine');
    if (isInAnonymous || !this.ancestors.every(isKnown)) refuse(reasons.unknownConstruct);
    this.withs = new OuterWiths(facts, first, facts.usesIn(this.span));
    for (const node of statements.flatMap(descendantsOf)) this.requireUnbound(node);
    if (target === 'routine') for (const use of this.uses) this.requireOutsideClass(use);
    this.effects = new Effects(facts);
    for (const statement of statements) this.effects.add(statement);
  }

  /** The names that the new routine will hold. */
  get uses(): readonly Use[] {
    return this.withs.uses;
  }

  /** Whether it may run more than once in a call of its routine. */
  get mayRepeat(): boolean {
    return this.facts.hasGoto || this.ancestors.some(isLoop);
  }

  /** Whether its routine may go on after an exception in it. */
  get isGuarded(): boolean {
    return this.ancestors.some(({ kind }) => kind === 'try');
  }

  /** A file that never says `Result` may be built in a mode without it. */
  get saysResult(): boolean {
    return this.spot.switches.features.result && /\bresult\s*:=/i.test(this.selection.file.text);
  }

  holds(node: Span): boolean {
    return contains(this.span, node);
  }

  /** Refuses what is bound to the routine that it stands in. */
  private requireUnbound(node: Node): void {
    if (node.kind === 'goto' || node.kind === 'labeled') refuse(HAS_GOTO);
    if (node.kind === 'inherited' && !node.name) refuse(ONLY_HERE, textOf(node));
    if (node.kind === 'inherited' && this.target === 'routine') refuse(NEEDS_INSTANCE, textOf(node));
    if (node.kind !== 'expressionStatement') return;
    const { expression } = node;
    // An interface that is made and dropped guards the rest of its routine.
    const type = typeOf(expression);
    if (type && isInterface(type)) refuse(reasons.lifetime, textOf(expression));
    // A constructor or a destructor that another of the same instance calls does only a part of its work.
    const callee = expression.kind === 'call' ? expression.callee : expression;
    const symbol = namedBy(callee);
    const isOnSelf =
      callee.kind === 'member' ? /^self$/i.test(textOf(callee.target)) : !this.facts.useAt(callee)?.subject;
    if (symbol?.kind === 'routine' && /^(con|de)structor$/.test(symbol.keyword) && isOnSelf)
      refuse(ONLY_HERE, textOf(callee));
  }

  private requireOutsideClass({ name, symbol, subject }: Use): void {
    const { frame, variables } = this.facts;
    if (!frame.owner || subject || variables.isLocal(symbol)) return;
    const isOfClass = symbol?.owner || (symbol?.kind === 'variable' && symbol.role === 'self');
    if (isOfClass || (symbol?.kind === 'type' && symbol.parameter)) refuse(NEEDS_INSTANCE, name.text);
    // An ancestor that we cannot see may own any name that the routine does not declare.
    const mayBeMember = frame.owner.isIncomplete && symbol?.kind !== 'intrinsic' && !symbol?.scope?.frame;
    if (!symbol || mayBeMember) refuse(reasons.unknownName, name.text);
  }
}
