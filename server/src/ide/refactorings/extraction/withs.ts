import { phrase } from '../../../diagnostics/diagnostic';
import type { Expression, Statement } from '../../../syntax/tree';
import { type TextEdit, textOf } from '../../../text/span';
import { insertBefore } from '../../editing/blocks';
import { addDeclaration, declarationPartOf } from '../../editing/declarations';
import type { BodyFacts, Use } from '../analysis/body-facts';
import { requireKnownSubjects } from '../analysis/movable';
import { type Holder, holderFor, isPlainVariable, isSteady, meansTheSameAt } from '../analysis/subjects';
import { refuse } from '../refactoring';

const UNSTEADY = phrase(
  '`{0}` is reached through `with {1}`, which cannot be computed a second time. Select the whole `with`.',
  '`{0}` доступно через `with {1}`, а это выражение нельзя вычислить повторно. Выделите весь `with`.',
);

/** How a new routine reaches what the `with` statements around its statements had opened. */
export class OuterWiths {
  /** The subjects that it opens again, outermost first. */
  readonly subjects: Expression[] = [];
  /** The instances among those that the old routine now keeps in a variable, since they are computed. */
  readonly holders = new Map<Expression, Holder>();
  /** The fields of any other subject. Each is passed by itself. */
  readonly fields: Use[] = [];
  /** The names in the statements, and in the subjects that are written out again. */
  readonly uses: Use[];

  constructor(
    private readonly facts: BodyFacts,
    private readonly first: Statement,
    own: readonly Use[],
  ) {
    this.uses = [...own];
    const around = facts.subjectsAround(first);
    requireKnownSubjects(facts, around);
    for (const subject of around) {
      const members = this.uses.filter((use) => use.subject === subject);
      if (members.length > 0) this.reach(subject, members);
    }
  }

  /** Declares the holders in the old routine, and sets each before its `with`. */
  edits(): TextEdit[] {
    const { facts, holders } = this;
    if (holders.size === 0) return [];
    const declared = [...holders.values()].map(({ name, type }) => `${name}: ${type};`);
    const assignments = [...holders].flatMap(([subject, { name }]) => {
      const statement = facts.parentOf(subject) as Statement;
      const before = insertBefore(statement, facts.parentOf(statement)!, [`${name} := ${textOf(subject)}`]);
      return [...before, { span: subject, text: name }];
    });
    return [addDeclaration(declarationPartOf(facts.module, facts.body), 'var', ...declared), ...assignments];
  }

  private reach(subject: Expression, members: readonly Use[]): void {
    const { facts, first } = this;
    const inSubject = facts.usesIn(subject);
    const hidesField = this.fields.some(({ name }) => facts.hasMember(subject, name));
    if (!hidesField && isSteady(facts, subject) && inSubject.every(({ name }) => meansTheSameAt(facts, name, first))) {
      this.subjects.unshift(subject);
      this.uses.push(...inSubject);
      return;
    }
    const other = members.find(({ symbol }) => symbol?.kind !== 'variable' || isPlainVariable(facts, subject));
    if (!other) return void this.fields.push(...members);
    const statement = facts.parentOf(subject);
    const isFirst = statement?.kind === 'with' && statement.subjects[0] === subject;
    const taken = [...this.holders.values()].map(({ name }) => name);
    const holder = isFirst && !hidesField ? holderFor(facts, subject, taken) : undefined;
    this.holders.set(subject, holder ?? refuse(UNSTEADY, other.name.text, textOf(subject)));
    this.subjects.unshift(subject);
  }
}
