import { phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import { namedBy } from '../../semantics/warnings/argument-access';
import { namesWrittenIn } from '../../semantics/warnings/unread-text';
import { keyOf } from '../../syntax/names';
import type { Expression, RoutineDeclaration } from '../../syntax/tree';
import { endOf, startOf, type TextEdit, textOf } from '../../text/span';
import { bodyOf } from '../counterpart';
import { CARET_TO_RENAME } from '../editing/change';
import { Layout } from '../editing/layout';
import { freshName, nameAfter, parameterName } from '../editing/new-names';
import { typeOfValue } from '../editing/variable-type';
import { emptyValueOf } from '../editing/written-type';
import type { Work } from '../language';
import { Site } from '../site/site';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';
import type { Selection } from './selection';
import { insertItem, parametersIn } from './signatures/parameter-lists';
import { changeSignature, headerAt } from './signatures/signature-change';

const TITLE = phrase('Add a parameter to `{0}`', 'Добавить параметр в `{0}`');

interface NewParameter {
  readonly name: string;
  readonly type: string;
  /** What the calls pass that have no argument for it. */
  readonly value: string;
}

/** It goes after the parameters that have no default. */
function add(selection: Selection, routine: RoutineSymbol, { name, type, value }: NewParameter): Work<TextEdit[]> {
  const { required, parameters } = routine.signature;
  const inHeader = (header: RoutineDeclaration): TextEdit[] => {
    if (header.body && namesWrittenIn(header.body.current).has(keyOf(name))) refuse(reasons.wouldRebind, name);
    const own = parametersIn(header);
    if (own.length < parameters.length) return [];
    const groups = header.signature.parameters ?? [];
    const layout = Layout.at(header);
    const lastTypeParameter = header.typeParameters.at(-1);
    const nameEnd = lastTypeParameter ? layout.next(endOf(lastTypeParameter))!.end : endOf(header.name);
    const index = required > 0 ? groups.indexOf(own[required - 1].group) + 1 : 0;
    const caret = layout.file === selection.file ? CARET_TO_RENAME : '';
    return [insertItem(layout, nameEnd, groups, index, `${caret}${name}: ${type}`, ';')];
  };
  return changeSignature(selection, routine, {
    header: inHeader,
    call: ({ callee, args }) =>
      args.length > parameters.length || args.length < required
        ? []
        : [insertItem(Layout.at(callee), endOf(callee), args, required, value, ',')],
  });
}

function parameterFor({ module, file }: Selection, routine: RoutineSymbol, argument: Expression): NewParameter {
  const site = new Site(module, file, startOf(argument));
  const { text } = typeOfValue(site, argument) ?? refuse(reasons.namelessType, textOf(argument));
  const type = typeOf(argument)!;
  const body = bodyOf(routine)?.body?.current;
  const wanted = nameAfter(argument);
  const isInBody = body && namesWrittenIn(body).has(keyOf(wanted));
  const taken = routine.signature.parameters.map((parameter) => parameter.text);
  const name = parameterName(isInBody ? `A${wanted}` : wanted, taken, routine.owner);
  return { name, type: text, value: emptyValueOf(type, text) };
}

export const addParameter: Refactoring = {
  kind: 'refactor.rewrite.signature',
  reach: 'workspace',
  example: {
    before: `
      procedure Say(Times: Byte); begin WriteLn(Times) end;
      begin Say(1); Say(2, <|>'Hi') end.`,
    after: `
      procedure Say(Times: Byte; <|>Value: string); begin WriteLn(Times) end;
      begin Say(1, ''); Say(2, 'Hi') end.`,
  },

  offers(selection) {
    const { module, file, start, path, pointedAt } = selection;
    const { routine } = headerAt(selection) ?? {};
    if (routine && routine.keyword !== 'destructor') {
      const name = (): string => freshName(new Site(module, file, start), 'NewParameter');
      return [
        {
          title: TITLE,
          args: [routine.text],
          edits: () => add(selection, routine, { name: name(), type: 'Integer', value: '0' }),
        },
      ];
    }
    // A call that has one argument too many shows what the parameter is to be.
    for (const call of pointedAt ? path.filter((node) => node.kind === 'call').reverse() : []) {
      const callee = namedBy(call.callee);
      if (callee?.kind !== 'routine' || callee.signature.takesExtraArguments) continue;
      const { required, parameters } = callee.signature;
      if (required < parameters.length || call.args.length !== required + 1) continue;
      const edits = (): Work<TextEdit[]> =>
        add(selection, callee, parameterFor(selection, callee, call.args[required]));
      return [{ title: TITLE, args: [callee.text], edits }];
    }
    return [];
  },
};
