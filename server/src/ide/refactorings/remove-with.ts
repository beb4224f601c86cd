import { phrase } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import type { Expression, Name, With } from '../../syntax/tree';
import { endOf, type Span, startOf, type TextEdit, textOf } from '../../text/span';
import { CARET_TO_RENAME, editedText } from '../editing/change';
import { addDeclaration, declarationPartOf } from '../editing/declarations';
import { Layout } from '../editing/layout';
import { isCompound } from '../editing/statements';
import { BodyFacts, type Use } from './analysis/body-facts';
import { contains } from './analysis/nodes';
import { requireKnownSubjects, requireMovable } from './analysis/movable';
import { holderFor, isSteady } from './analysis/subjects';
import { isResult } from './analysis/variables';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Remove `with`', 'Убрать `with`');
const UNSTEADY = phrase(
  '`{0}` is found once, and may stand for something else each time that it is written out.',
  '`{0}` вычисляется один раз, а при каждой записи заново может означать другое.',
);

/** In some modes a function's name is its result only after `with` and before `:=`. */
const isCallElsewhere = ({ name, symbol }: Use): boolean =>
  isResult(symbol) && symbolOf(name)?.kind === 'routine' && !name.origin.switches.dialect.readsFunctionNameAsResult;

/** Writes the subjects of a `with` out before their members. An instance or a pointer that may change gets a variable. */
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
    const isRepeatable = isSteady(facts, subject) && members.every((name) => this.isClearAt(subject, name));
    const qualifier = isRepeatable ? this.asOperand(subject) : this.keep(subject);
    this.qualifiers.push(...members.map((name) => layout.insert(startOf(name), `${qualifier}.`)));
  }

  /** Whether the names in a subject would keep their meanings before one of its members. */
  private isClearAt(subject: Expression, member: Name): boolean {
    const { facts, statement } = this;
    const inner = facts.subjectsAround(member).filter((other) => contains(statement.body, other));
    const handlers = facts
      .ancestorsOf(member)
      .filter((node) => node.kind === 'handler')
      .filter((node) => contains(statement, node));
    const isHidden = ({ name }: Use): boolean =>
      inner.some((other) => facts.hasMember(other, name)) ||
      handlers.some(({ variable }) => variable?.key === name.key);
    const written = statement.subjects
      .slice(0, statement.subjects.indexOf(subject) + 1)
      .flatMap((it) => facts.usesIn(it));
    return !written.some((use) => isHidden(use) || isCallElsewhere(use));
  }

  private textOf(node: Expression): string {
    return editedText(this.layout.file, startOf(node), endOf(node), this.within(node));
  }

  private asOperand(subject: Expression): string {
    return subject.kind === 'chain' || subject.kind === 'unary' ? `(${this.textOf(subject)})` : this.textOf(subject);
  }

  private keep(subject: Expression): string {
    const kept = subject.kind === 'dereference' ? subject.target : subject;
    const { name, type } = holderFor(this.facts, kept, this.declared) ?? refuse(UNSTEADY, textOf(subject));
    this.declared.push(`${name}: ${type};`);
    this.assignments.push(`${CARET_TO_RENAME}${name} := ${this.textOf(kept)};`);
    return kept === subject ? name : `${name}^`;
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
