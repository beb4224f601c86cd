import { type Phrase, phrase } from '../../diagnostics/diagnostic';
import { NewRoutine } from './extraction/new-routine';
import { Region, type Target } from './extraction/region';
import { type Refactoring, refuse } from './refactoring';
import type { Selection } from './selection';

const TITLES: Readonly<Record<Target, Phrase>> = {
  method: phrase('Extract to a method', 'Извлечь в метод'),
  routine: phrase('Extract to a routine', 'Извлечь в подпрограмму'),
  nested: phrase('Extract to a nested routine', 'Извлечь во вложенную подпрограмму'),
};
const NOT_WHOLE = phrase('Select whole statements of one list.', 'Выделите целые операторы одного списка.');

function targetsAt({ path: [root], module }: Selection): Target[] {
  if (root.kind !== 'routine') return ['routine'];
  const isMethod = root.body && module.tail().bodies.get(root.body)?.owner;
  return isMethod ? ['method', 'routine', 'nested'] : ['routine', 'nested'];
}

export const extractRoutine: Refactoring = {
  kind: 'refactor.extract.function',
  example: {
    before: `
      var N, I, Sum: Integer;

      begin
        ReadLn(N);
        [|Sum := 0;
        for I := 1 to N do
          Sum := Sum + I;|]
        WriteLn(Sum)
      end.`,
    after: `
      var N, Sum: Integer;

      procedure NewProcedure(N: Integer; var Sum: Integer);
      var
        I: Integer;
      begin
        Sum := 0;
        for I := 1 to N do
          Sum := Sum + I;
      end;

      begin
        ReadLn(N);
        <|>NewProcedure(N, Sum);
        WriteLn(Sum)
      end.`,
  },

  offers(selection) {
    if (selection.isEmpty || !selection.cursor.slot) return [];
    const statements = selection.statements();
    if (statements) {
      return targetsAt(selection).map((target) => ({
        title: TITLES[target],
        edits: () => new NewRoutine(new Region(selection, statements, target)).edits(),
      }));
    }
    const isMeant = selection.isAsked && !selection.pointedAt && !selection.operand();
    return isMeant ? [{ title: TITLES.routine, edits: () => refuse(NOT_WHOLE) }] : [];
  },
};
