import { phrase } from '../../diagnostics/diagnostic';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import type { Expression } from '../../syntax/tree';
import { endOf, type TextEdit, textOf } from '../../text/span';
import { Layout } from '../editing/layout';
import type { Work } from '../language';
import { placeText } from '../rename/refusals';
import { mayChangeAnything } from './analysis/calls';
import { descendantsOf } from './analysis/nodes';
import { type Refactoring, refuse } from './refactoring';
import type { Selection } from './selection';
import { parametersIn, swapParameters } from './signatures/parameter-lists';
import { type CallSite, changeSignature, headerAt, parameterIndexAt } from './signatures/signature-change';

const LEFT = phrase('Move the parameter `{0}` left', 'Сдвинуть параметр `{0}` влево');
const RIGHT = phrase('Move the parameter `{0}` right', 'Сдвинуть параметр `{0}` вправо');
const DEFAULT_FIRST = phrase(
  'A parameter with a default value must follow those that have none.',
  'Параметр со значением по умолчанию должен идти после тех, у которых его нет.',
);
const ORDER_MATTERS = phrase(
  'The arguments at {0} may give other results in the other order.',
  'Аргументы в {0} в другом порядке могут дать другой результат.',
);

const hasNames = (argument: Expression): boolean => descendantsOf(argument).some(({ kind }) => kind === 'name');

function swapArguments(call: CallSite, routine: RoutineSymbol, index: number): TextEdit[] {
  const [left, right] = call.args.slice(index) as (Expression | undefined)[];
  if (!left) return [];
  if (!right) {
    const omitted = textOf(routine.signature.parameters[index + 1].defaultValue ?? refuse(DEFAULT_FIRST));
    return [{ span: left, text: omitted }, Layout.at(left).insert(endOf(left), `, ${call.take(left)}`)];
  }
  if ([left, right].every(hasNames) && [left, right].some((argument) => mayChangeAnything(argument, call)))
    refuse(ORDER_MATTERS, placeText(left));
  return [
    { span: left, text: call.take(right) },
    { span: right, text: call.take(left) },
  ];
}

/** Swaps the parameter at `index` with the next. */
function swap(selection: Selection, routine: RoutineSymbol, index: number): Work<TextEdit[]> {
  if (index + 1 === routine.signature.required) refuse(DEFAULT_FIRST);
  return changeSignature(selection, routine, {
    header: (header) => (parametersIn(header).length > index + 1 ? swapParameters(header, index) : []),
    call: (call) => swapArguments(call, routine, index),
  });
}

export const moveParameter: Refactoring = {
  kind: 'refactor.rewrite.signature',
  reach: 'workspace',
  example: {
    before: `
      procedure Say(Times: Byte; const <|>Text: string); begin WriteLn(Text:Times) end;
      begin Say(9, 'Hi') end.`,
    after: `
      procedure Say(const Text: string; Times: Byte); begin WriteLn(Text:Times) end;
      begin Say('Hi', 9) end.`,
  },

  offers(selection) {
    const { header, routine } = headerAt(selection) ?? {};
    const index = header ? parameterIndexAt(selection, header) : -1;
    const parameter = routine?.signature.parameters[index];
    if (!routine || !parameter) return [];
    const args = [parameter.text];
    const left = { title: LEFT, args, edits: () => swap(selection, routine, index - 1) };
    const right = { title: RIGHT, args, edits: () => swap(selection, routine, index) };
    return [...(index > 0 ? [left] : []), ...(index + 1 < routine.signature.parameters.length ? [right] : [])];
  },
};
