import { phrase } from '../../../diagnostics/diagnostic';
import type { Expression, Node, Statement } from '../../../syntax/tree';
import { type Span, spanOver, textOf } from '../../../text/span';
import { isLoop } from '../../editing/statements';
import type { Spot } from '../../editing/written-type';
import { BodyFacts, contains, type Use } from '../analysis/body-facts';
import { Effects } from '../analysis/effects';
import { descendantsOf, requireKnownSubjects, requireMovable } from '../analysis/movable';
import { isPlainVariable, isSteady, meansTheSameAt } from '../analysis/subjects';
import { Variables } from '../analysis/variables';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Selection } from '../selection';

const HAS_GOTO = phrase('The statements hold a label or a `goto`.', 'Среди операторов есть метка или `goto`.');
const BARE_INHERITED = phrase(
  '`inherited` with no name means something only in this method.',
  '`inherited` без имени имеет смысл только в этом методе.',
);
const NEEDS_INSTANCE = phrase(
  '`{0}` belongs to the class. Extract a method instead.',
  '`{0}` относится к классу. Извлеките метод.',
);
const UNSTEADY_SUBJECT = phrase(
  '`{0}` is reached through `with {1}`, which cannot be computed a second time. Select the whole `with`.',
  '`{0}` доступно через `with {1}`, а это выражение нельзя вычислить повторно. Выделите весь `with`.',
);

/** A routine beside the outermost one, a routine inside the innermost one, or a method of the same class. */
export type Target = 'routine' | 'nested' | 'method';

/** Statements that are to become a routine, and all that they reach outside themselves. */
export class Region {
  readonly facts: BodyFacts;
  readonly variables: Variables;
  readonly effects: Effects;
  readonly span: Span;
  readonly spot: Spot;
  readonly ancestors: readonly Node[];
  /** Those in the statements, and those in `subjects`. */
  readonly uses: Use[];
  /** Of the `with` statements around it, those that the new routine opens again, outermost first. */
  readonly subjects: Expression[] = [];
  /** The fields that it reaches through any other. Each is passed by itself. */
  readonly fields: Use[] = [];

  constructor(
    readonly selection: Selection,
    readonly statements: readonly Statement[],
    readonly target: Target,
  ) {
    const facts = (this.facts = new BodyFacts(selection.cursor));
    const [first] = statements;
    this.variables = new Variables(facts);
    this.span = spanOver(first, statements[statements.length - 1]);
    this.spot = facts.spotAt(first);
    this.ancestors = facts.ancestorsOf(first);
    this.uses = facts.usesIn(this.span);
    requireMovable(statements, this.span);
    if (selection.path.some(({ kind }) => kind === 'anonymousRoutine')) refuse(reasons.unknownConstruct);
    this.followSubjects();
    this.requireReachable();
    this.effects = new Effects(facts, this.variables);
    for (const statement of statements) this.effects.add(statement);
  }

  /** Whether it may run more than once in a call of its routine. */
  get mayRepeat(): boolean {
    return this.facts.hasGoto || this.ancestors.some(isLoop);
  }

  /** Whether its routine may go on after an exception in it. */
  get isGuarded(): boolean {
    return this.ancestors.some(({ kind }) => kind === 'try');
  }

  holds(node: Span): boolean {
    return contains(this.span, node);
  }

  private followSubjects(): void {
    const { facts, fields, subjects, uses } = this;
    const [first] = this.statements;
    const around = facts.subjectsAround(first);
    requireKnownSubjects(facts, around);
    for (const subject of around) {
      const through = uses.filter((use) => use.subject === subject);
      if (through.length === 0) continue;
      const own = facts.usesIn(subject);
      const isOpenable =
        isSteady(facts, this.variables, subject) &&
        own.every(({ name }) => meansTheSameAt(facts, name, first)) &&
        !fields.some(({ name }) => facts.hasMember(subject, name));
      if (isOpenable) {
        subjects.unshift(subject);
        uses.push(...own);
        continue;
      }
      const other = through.find(({ symbol }) => symbol?.kind !== 'variable' || isPlainVariable(facts, subject));
      if (other) refuse(UNSTEADY_SUBJECT, other.name.text, textOf(subject));
      fields.push(...through);
    }
  }

  private requireReachable(): void {
    const inherited = this.statements.flatMap(descendantsOf).filter((node) => node.kind === 'inherited');
    if (inherited.some(({ name }) => !name)) refuse(BARE_INHERITED);
    if (this.uses.some(({ symbol }) => symbol?.kind === 'label')) refuse(HAS_GOTO);
    const { owner } = this.facts.frame;
    if (this.target !== 'routine' || !owner) return;
    if (inherited.length > 0) refuse(NEEDS_INSTANCE, 'inherited');
    for (const { name, symbol, subject } of this.uses) {
      if (subject || this.variables.isLocal(symbol)) continue;
      const isOfClass = symbol?.owner || (symbol?.kind === 'variable' && symbol.role === 'self');
      if (isOfClass || (symbol?.kind === 'type' && symbol.parameter)) refuse(NEEDS_INSTANCE, name.text);
      // An ancestor that we cannot see may own any name that the routine does not declare.
      if (!symbol || (owner.isIncomplete && symbol.kind !== 'intrinsic' && !symbol.scope?.frame))
        refuse(reasons.unknownName, name.text);
    }
  }
}
