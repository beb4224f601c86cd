import { phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import { ANY_NAME, lookup } from '../../semantics/lookup/names';
import type { ConstantSymbol, PascalSymbol } from '../../semantics/model/symbols';
import { hostOf } from '../../semantics/model/type-queries';
import type { OrdinalType } from '../../semantics/model/types';
import { namedBy } from '../../semantics/warnings/argument-access';
import type { Case, Expression } from '../../syntax/tree';
import { endOf, startOf, type TextEdit } from '../../text/span';
import { CARET } from '../editing/change';
import { spelling } from '../editing/headers';
import { Layout } from '../editing/layout';
import { writeType } from '../editing/written-type';
import { Site } from '../site/site';
import { hasConditionals } from './analysis/movable';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';
import type { Selection } from './selection';

const TITLE = phrase('Add the missing labels', 'Добавить недостающие метки');
const HAS_ELSE = phrase(
  'The `else` handles the other values, and new labels would take them from it.',
  'Остальные значения обрабатывает `else`, и новые метки отняли бы их у него.',
);

function valueOf(symbol: PascalSymbol | undefined): bigint | undefined {
  // A constant's value is worked out with its type.
  return symbol?.kind === 'constant' && symbol.type && typeof symbol.value === 'bigint' ? symbol.value : undefined;
}

function covers(label: Expression, value: bigint): boolean {
  const [low, high] = (label.kind === 'range' ? [label.low, label.high] : [label, label]).map((it) =>
    valueOf(namedBy(it)),
  );
  return low !== undefined && high !== undefined && low <= value && value <= high;
}

function missingMembers({ arms }: Case, type: OrdinalType): ConstantSymbol[] {
  const labels = arms.flatMap((arm) => arm.labels);
  return hostOf(type).members.filter((member) => {
    const value = valueOf(member);
    return (
      value !== undefined && type.low <= value && value <= type.high && !labels.some((label) => covers(label, value))
    );
  });
}

function addLabels({ module, file }: Selection, statement: Case, type: OrdinalType): TextEdit[] {
  if (statement.otherwise) refuse(HAS_ELSE);
  if (hasConditionals(statement)) refuse(reasons.amongDirectives);
  const layout = Layout.at(statement);
  const site = new Site(module, file, startOf(statement.selector));
  const labelOf = (member: ConstantSymbol): string => {
    const name = member.name ? spelling(member.name) : member.text;
    if (lookup(site.context, member.key, ANY_NAME)?.name === member.name) return name;
    return `${(writeType(site, hostOf(type)) ?? refuse(reasons.namelessType, name)).text}.${name}`;
  };
  const last = statement.arms.findLast(({ labels }) => labels[0]?.kind !== 'missing');
  const indent =
    last && layout.startsLine(startOf(last))
      ? layout.indentAt(startOf(last))
      : layout.indentAt(startOf(statement)) + layout.step;
  const lines = missingMembers(statement, type).map(
    (member, index) => `${indent}${labelOf(member)}: ${index ? '' : CARET};`,
  );
  if (!last) return [layout.linesAfter(layout.next(endOf(statement.selector))!.end, lines)];
  const end = layout.endWithSemicolon(last);
  return [...(layout.previous(end)?.text === ';' ? [] : [layout.insert(end, ';')]), layout.linesAfter(end, lines)];
}

export const addCaseLabels: Refactoring = {
  kind: 'refactor.rewrite.addLabels',
  example: {
    before: `
      var Light: (Red, Amber, Green);
      begin
        Light := Red;
        <|>case Light of
          Red: WriteLn('stop')
        end
      end.`,
    after: `
      var Light: (Red, Amber, Green);
      begin
        Light := Red;
        case Light of
          Red: WriteLn('stop');
          Amber: <|>;
          Green: ;
        end
      end.`,
  },

  offers(selection) {
    const { headed, isAsked } = selection;
    if (headed?.kind !== 'case' || (headed.otherwise && !isAsked)) return [];
    const type = typeOf(headed.selector);
    if (type?.kind !== 'enum' || missingMembers(headed, type).length === 0) return [];
    return [{ title: TITLE, edits: () => addLabels(selection, headed, type) }];
  },
};
