import { phrase } from '../../diagnostics/diagnostic';
import { symbolOf, typeOf } from '../../semantics/annotations';
import { isClass } from '../../semantics/model/type-queries';
import type { Expression, Name, With } from '../../syntax/tree';
import { endOf, type Span, startOf, type TextEdit, textOf } from '../../text/span';
import { CARET_TO_RENAME, editedText } from '../editing/change';
import { addDeclaration, declarationPartOf } from '../editing/declarations';
import { Layout } from '../editing/layout';
import { freshName } from '../editing/new-names';
import { isCompound } from '../editing/statements';
import { typeHintOf } from '../editing/variable-type';
import { writeType } from '../editing/written-type';
import { BodyFacts, contains } from './analysis/body-facts';
import { requireKnownSubjects, requireMovable } from './analysis/movable';
import { isPlainVariable, isSteady } from './analysis/subjects';
import { isResult, Variables } from './analysis/variables';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Remove `with`', 'Убрать `with`');
const UNSTEADY = phrase(
  '`{0}` is found once, and may stand for something else each time that it is written out.',
  '`{0}` вычисляется один раз, а при каждой записи заново может означать другое.',
);

/** Writes the subjects of a `with` out before their members. An instance that is computed gets a variable. */
class Unfolding {
  private readonly layout: Layout;
  private readonly qualifiers: TextEdit[] = [];
  private readonly assignments: string[] = [];
  private readonly declared: string[] = [];

  constructor(
    private readonly facts: BodyFacts,
    private readonly statement: With,
  ) {
    this.layout = Layout.at(statement);
    requireMovable([statement], statement);
    const inner = facts.usesIn(statement).flatMap(({ name }) => facts.subjectsAround(name));
    requireKnownSubjects(facts, [...new Set([...statement.subjects, ...inner])]);
    for (const subject of statement.subjects) this.qualify(subject);
  }

  edits(): TextEdit[] {
    const { facts, declared } = this;
    const part = declarationPartOf(facts.module, facts.body);
    return [...(declared.length > 0 ? [addDeclaration(part, 'var', ...declared)] : []), this.replacement()];
  }

  private within(span: Span): TextEdit[] {
    return this.qualifiers.filter((edit) => contains(span, edit.span));
  }

  private qualify(subject: Expression): void {
    const { facts, layout } = this;
    const members = facts.uses.filter((use) => use.subject === subject).map(({ name }) => name);
    const written = editedText(layout.file, startOf(subject), endOf(subject), this.within(subject));
    const isRepeatable =
      isSteady(facts, new Variables(facts), subject) && members.every((name) => this.isClearAt(subject, name));
    const operand = subject.kind === 'chain' || subject.kind === 'unary' ? `(${written})` : written;
    const qualifier = isRepeatable ? operand : this.keep(subject, written);
    this.qualifiers.push(...members.map((name) => layout.insert(startOf(name), `${qualifier}.`)));
  }

  /** Whether the names in a subject would keep their meanings before one of its members. */
  private isClearAt(subject: Expression, member: Name): boolean {
    const { facts, statement } = this;
    const inner = facts.subjectsAround(member).filter((other) => contains(statement.body, other));
    const handlers = facts.ancestorsOf(member).filter((node) => node.kind === 'handler');
    return this.statement.subjects
      .slice(0, statement.subjects.indexOf(subject) + 1)
      .flatMap((each) => facts.usesIn(each))
      .every(({ name, symbol }) => {
        const isCallElsewhere =
          isResult(symbol) &&
          symbolOf(name)?.kind === 'routine' &&
          !name.origin.switches.dialect.readsFunctionNameAsResult;
        const isHidden =
          inner.some((other) => facts.hasMember(other, name)) ||
          handlers.some((handler) => handler.variable?.key === name.key && contains(statement, handler));
        return !isCallElsewhere && !isHidden;
      });
  }

  private keep(subject: Expression, written: string): string {
    const type = typeOf(subject)!;
    const isReassigned = isPlainVariable(this.facts, subject) && !isSteady(this.facts, new Variables(this.facts), subject);
    if (!isClass(type) || isReassigned) refuse(UNSTEADY, textOf(subject));
    const spot = this.facts.spotAt(subject);
    const typeText = writeType(spot, type, typeHintOf(subject));
    if (!typeText || typeText.unit) refuse(reasons.namelessType, textOf(subject));
    const name = freshName(spot, `The${type.name.replace(/^T(?=[A-Z])|\W.*/g, '')}`, this.declared);
    this.declared.push(`${name}: ${typeText.text};`);
    this.assignments.push(`${CARET_TO_RENAME}${name} := ${written};`);
    return name;
  }

  private replacement(): TextEdit {
    const { layout, statement, assignments } = this;
    const { body } = statement;
    const start = startOf(statement);
    const isInList = this.facts.parentOf(statement)?.kind === 'block';
    const isOpened =
      isCompound(body) && body.statements.length > 0 && !body.statements.some(({ kind }) => kind === 'inlineVariable');
    const needsBlock = !isInList && (isOpened || assignments.length > 0);
    const outer = layout.indentAt(start);
    const indent = needsBlock ? outer + layout.step : outer;
    const [from, to] = isOpened ? layout.inside(body) : [startOf(body), endOf(body)];
    const last = isOpened ? body.statements[body.statements.length - 1] : body;
    // The `;` after the `with` goes before any comment that ends its body.
    const end = isOpened && isInList ? layout.endWithSemicolon(statement) : endOf(statement);
    const closing = isOpened && layout.next(endOf(last))?.text !== ';' ? [layout.insert(endOf(last), ';')] : [];
    const edits = [...layout.shift(from, to, layout.indentAt(from), indent), ...this.within(body), ...closing];
    const lines = [
      ...layout.comments(start, from),
      ...assignments,
      editedText(layout.file, from, to, edits),
      ...layout.comments(to, end),
    ];
    const text = lines.join(layout.newline + indent);
    if (needsBlock) {
      const [opening, ending] = ['begin', 'end'].map((word) => layout.cased(word, start));
      return layout.replace(start, end, opening + layout.newline + indent + text + layout.newline + outer + ending);
    }
    const isOpenComment = isOpened && layout.comments(endOf(last), end).some((comment) => comment.startsWith('//'));
    const hasCodeAfter = !layout.startsLine(layout.next(end)?.start ?? 0);
    return layout.replace(start, end, isOpenComment && hasCodeAfter ? text + layout.newline + outer : text);
  }
}

export const removeWith: Refactoring = {
  kind: 'refactor.rewrite.removeWith',
  example: {
    before: `
      var Spot: record X, Y: Integer end;
      begin
        <|>with Spot do
        begin
          X := 1;
          Y := X
        end;
        WriteLn(Spot.Y)
      end.`,
    after: `
      var Spot: record X, Y: Integer end;
      begin
        Spot.X := 1;
        Spot.Y := Spot.X;
        WriteLn(Spot.Y)
      end.`,
  },

  offers({ headed, cursor }) {
    if (headed?.kind !== 'with' || headed.body.kind === 'empty') return [];
    return [{ title: TITLE, edits: () => new Unfolding(new BodyFacts(cursor), headed).edits() }];
  },
};
