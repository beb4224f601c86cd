import { phrase } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import { check } from '../../semantics/expressions/check';
import type { VariableSymbol } from '../../semantics/model/symbols';
import type { Expression, Name, Node, Statement } from '../../syntax/tree';
import { startOf, type TextEdit, textOf } from '../../text/span';
import { declarationPartOf, removeDeclarations } from '../editing/declarations';
import { COMPARISONS } from '../editing/expressions';
import { Layout } from '../editing/layout';
import { BodyFacts } from './analysis/body-facts';
import { conversionOf } from './analysis/conversion';
import { Effects } from './analysis/effects';
import { requireMovable } from './analysis/movable';
import { meansTheSameAt } from './analysis/subjects';
import { hasFinalizer, isAggregate } from './analysis/variables';
import { Way } from './analysis/way';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';
import type { Selection } from './selection';

const TITLE = phrase('Inline the variable `{0}`', 'Подставить значение переменной `{0}`');
const NOT_PRIVATE = phrase('Other code can reach `{0}`.', 'Переменная `{0}` доступна другому коду.');
const NOT_SET_ONCE = phrase(
  '`{0}` must be assigned once, before all its uses and in the same list of statements.',
  'Переменной `{0}` значение должно присваиваться один раз, до всех её использований и в том же списке операторов.',
);
const GOES_STALE = phrase(
  'What the value is computed from may change before `{0}` is used.',
  'То, из чего вычисляется значение, может измениться до использования `{0}`.',
);
const DOES_SOMETHING = phrase(
  'Computing the value does something, so it must happen exactly once.',
  'Вычисление значения что-то меняет, поэтому должно произойти ровно один раз.',
);
const IS_CONVERTED = phrase(
  'The value changes its type when it is stored in `{0}`.',
  'При записи в `{0}` значение меняет тип.',
);

function precedenceOf(operator: string): number {
  if (COMPARISONS.includes(operator)) return 0;
  return ['+', '-', 'or', 'xor', '><'].includes(operator) ? 1 : 2;
}

function needsBrackets(value: Expression, name: Name, user: Node): boolean {
  const isTarget = user.kind !== 'assignment' && 'target' in user && user.target === name;
  if (value.kind !== 'chain' && value.kind !== 'unary') return isTarget && ['integer', 'real'].includes(value.kind);
  if (user.kind !== 'chain' && user.kind !== 'link') return isTarget || user.kind === 'unary';
  if (value.kind === 'unary') return value.operator !== 'not';
  const { operator } = user.kind === 'link' ? user : user.links[0];
  const [inner, outer] = [precedenceOf(value.links[0].operator), precedenceOf(operator)];
  const isLeading = user.kind === 'chain' && inner === outer && inner > 0;
  return operator === '**' || value.first.kind === 'unary' || (inner <= outer && !isLeading);
}

/** The one statement that gives the variable its value. */
function assignmentOf(facts: BodyFacts, variable: VariableSymbol): [Statement, Expression] {
  const stores = facts.usesOf(variable).filter(({ name }) => facts.reachOf(name).access !== 'read');
  const { declaration } = variable;
  if (declaration?.kind === 'inlineVariable' && declaration.value && stores.length === 0)
    return [declaration, declaration.value];
  const statement = stores.length === 1 ? facts.parentOf(stores[0].name) : undefined;
  const isPlain = statement?.kind === 'assignment' && statement.operator === ':=' && declaration?.kind === 'variables';
  return isPlain ? [statement, statement.value] : refuse(NOT_SET_ONCE, variable.text);
}

function inline({ cursor, module }: Selection, pointed: Name): TextEdit[] {
  const facts = new BodyFacts(cursor);
  const { variables } = facts;
  const variable = symbolOf(pointed) as VariableSymbol;
  const { text, type, typeNode } = variable;
  if (!variables.isPrivate(variable) || variables.isNamedInactively(variable)) refuse(NOT_PRIVATE, text);
  if (type.kind === 'unknown') refuse(reasons.unknownName, typeNode ? textOf(typeNode) : text);
  if (hasFinalizer(type)) refuse(reasons.lifetime, text);
  const [assignment, value] = assignmentOf(facts, variable);
  const list = facts.parentOf(assignment);
  const reads = facts.usesOf(variable).filter(({ name }) => facts.reachOf(name).access === 'read');
  if (list?.kind !== 'block' || reads.length === 0 || facts.hasGoto) refuse(NOT_SET_ONCE, text);
  requireMovable([value], assignment);
  const later = list.statements.slice(list.statements.indexOf(assignment) + 1);
  const own = new Effects(facts).add(value);
  const checked = check(facts.spotAt(value).context, value);

  const replace = (name: Name): TextEdit => {
    const index = later.findIndex((statement) => facts.ancestorsOf(name).includes(statement));
    if (index < 0) refuse(NOT_SET_ONCE, text);
    const way = new Way(facts, name, later[index]).after(later.slice(0, index));
    if (own.changesAnything && (reads.length > 1 || !way.isSure)) refuse(DOES_SOMETHING);
    if (own.conflictsWith(way.effects)) refuse(own.changesAnything ? reasons.wouldReorder : GOES_STALE, text);
    const hidden = facts.usesIn(value).find((use) => !meansTheSameAt(facts, use.name, name));
    if (hidden) refuse(reasons.wouldRebind, hidden.name.text);
    const user = facts.parentOf(name)!;
    // Whatever takes a record or an array whole may hold on to it while it changes.
    if (isAggregate(type) && !['member', 'index', 'assignment'].includes(user.kind)) refuse(GOES_STALE, text);
    const conversion = conversionOf(checked, type, user);
    if (conversion === 'none')
      return { span: name, text: needsBrackets(value, name, user) ? `(${textOf(value)})` : textOf(value) };
    if (conversion === 'impossible' || typeNode?.kind !== 'name') refuse(IS_CONVERTED, text);
    return { span: name, text: `${textOf(typeNode)}(${textOf(value)})` };
  };

  const layout = Layout.at(assignment);
  const start = startOf(assignment);
  const removal = layout.comments(start, startOf(value)).length
    ? layout.remove(start, layout.endWithSemicolon(assignment))
    : [layout.cut(start, layout.endWithSemicolon(assignment))];
  const { declarations } = declarationPartOf(module, facts.body);
  return [
    ...removeDeclarations(declarations, new Set([variable.name!])),
    ...removal,
    ...reads.map(({ name }) => replace(name)),
  ];
}

export const inlineVariable: Refactoring = {
  kind: 'refactor.inline.variable',
  example: {
    before: `
      var A, B, Sum: Integer;
      begin
        ReadLn(A, B);
        <|>Sum := A + B;
        WriteLn(Sum div 2)
      end.`,
    after: `
      var A, B: Integer;
      begin
        ReadLn(A, B);
        WriteLn((A + B) div 2)
      end.`,
  },

  offers(selection) {
    const { pointedAt: name, isAsked, cursor } = selection;
    if (!isAsked || !cursor.slot || name?.kind !== 'name') return [];
    const symbol = symbolOf(name);
    const isOfBody =
      symbol?.scope?.frame !== undefined || (cursor.path[0].kind === 'body' && symbol?.module === cursor.module);
    if (symbol?.kind !== 'variable' || symbol.role !== 'variable' || !isOfBody) return [];
    return [{ title: TITLE, args: [symbol.text], edits: () => inline(selection, name) }];
  },
};
