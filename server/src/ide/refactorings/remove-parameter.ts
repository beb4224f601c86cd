import { phrase } from '../../diagnostics/diagnostic';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import type { RoutineDeclaration } from '../../syntax/tree';
import type { TextEdit } from '../../text/span';
import { plainNames } from '../editing/expressions';
import { placeText } from '../rename/refusals';
import { mayChangeAnything } from './analysis/calls';
import { type Refactoring, refuse } from './refactoring';
import { parametersIn, removeItem, removeParameter as removeFromHeader } from './signatures/parameter-lists';
import { type CallSite, changeSignature, headerAt, parameterIndexAt } from './signatures/signature-change';

const TITLE = phrase('Remove the parameter `{0}`', 'Удалить параметр `{0}`');
const IS_USED = phrase('The parameter is used at {0}.', 'Параметр используется в {0}.');
const DOES_SOMETHING = phrase(
  'The argument at {0} does something, which would be lost.',
  'Аргумент в {0} что-то делает, и это было бы потеряно.',
);

function inHeader(header: RoutineDeclaration, routine: RoutineSymbol, index: number): TextEdit[] {
  const own = parametersIn(header).at(index);
  const { key } = own?.name ?? routine.signature.parameters[index];
  const use = header.body && plainNames(header.body.current).find((name) => name.key === key);
  if (use) refuse(IS_USED, placeText(use));
  return own ? removeFromHeader(header, index) : [];
}

function inCall(call: CallSite, index: number): TextEdit[] {
  const argument = call.args.at(index);
  if (!argument) return [];
  if (mayChangeAnything(argument, call)) refuse(DOES_SOMETHING, placeText(argument));
  call.take(argument);
  // Without its brackets, a call inside the function itself could be taken for the result.
  return call.args.length === 1 && call.isRecursive ? [{ span: argument, text: '' }] : removeItem(call.args, index);
}

export const removeParameter: Refactoring = {
  kind: 'refactor.rewrite.signature',
  reach: 'workspace',
  example: {
    before: `
      procedure Say(<|>Times: Byte; const Text: string); begin WriteLn(Text) end;
      begin Say(9, 'Hi') end.`,
    after: `
      procedure Say(const Text: string); begin WriteLn(Text) end;
      begin Say('Hi') end.`,
  },

  offers(selection) {
    const { header, routine } = headerAt(selection) ?? {};
    const index = header ? parameterIndexAt(selection, header) : -1;
    const parameter = routine?.signature.parameters[index];
    if (!routine || !parameter) return [];
    const rewriter = {
      header: (each: RoutineDeclaration) => inHeader(each, routine, index),
      call: (call: CallSite) => inCall(call, index),
    };
    return [{ title: TITLE, args: [parameter.text], edits: () => changeSignature(selection, routine, rewriter) }];
  },
};
