import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import { type Implementation, routinesOf } from '../../semantics/declarations/implementations';
import { CONVENTIONS } from '../../semantics/declarations/signatures';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import type { Directive, ParameterGroup, RoutineDeclaration } from '../../syntax/tree';
import { endOf, fileOf, spanIn, startOf, type TextEdit, textOf } from '../../text/span';
import { enclosingRoutine } from '../definition';
import { plainNames } from '../editing/expressions';
import { keywordsOf, NO_DEFAULTS, signatureSource, spelling } from '../editing/headers';
import { Layout } from '../editing/layout';
import type { QuickFix } from './quick-fix';

const TO_DECLARATION = phrase('Make the header match the declaration', 'Привести заголовок к объявлению');
const TO_HEADER = phrase('Make the declaration match this header', 'Привести объявление к этому заголовку');

const conventionOf = ({ signature }: RoutineDeclaration): Directive | undefined =>
  signature.directives.find(({ word }) => CONVENTIONS.has(word));

/** Gives `target` the keywords, parameters, result and convention of `model`. Its comments move to the line above. */
function rewrite(target: RoutineDeclaration, model: RoutineDeclaration, signature: string): TextEdit[] {
  const { name, qualifiers, typeParameters } = target;
  const layout = Layout.at(target);
  const nameStart = startOf(qualifiers[0] ?? name);
  const lastParameter = typeParameters.at(-1);
  const nameEnd = lastParameter ? (layout.next(endOf(lastParameter))?.end ?? endOf(name)) : endOf(name);
  const { parameters, result } = target.signature;
  const listEnd =
    parameters &&
    layout.next(parameters.length ? endOf(parameters[parameters.length - 1]) : layout.next(nameEnd)!.end)?.end;
  const end = result ? endOf(result) : (listEnd ?? nameEnd);
  const start = startOf(target);
  if (target.origin.fromMacro || fileOf(result ?? name) !== layout.file || layout.hasDirective(start, end)) return [];

  const comments = [...layout.comments(start, nameStart), ...layout.comments(nameEnd, end)];
  const above = comments.map((comment) => comment + layout.newline + layout.indentAt(start)).join('');
  const edits: TextEdit[] = [
    { span: spanIn(layout.file, start, nameStart), text: `${above}${keywordsOf(model)} ` },
    { span: spanIn(layout.file, nameEnd, end), text: signature },
  ];
  const [own, wanted] = [conventionOf(target), conventionOf(model)];
  if (own && wanted) return [...edits, { span: own, text: textOf(wanted) }];
  // A body may leave the convention out, but may not add one.
  if (own && target.body) return [...edits, ...layout.remove(startOf(own), layout.endWithSemicolon(own))];
  return wanted && !target.body
    ? [...edits, layout.insert(layout.endWithSemicolon(target), ` ${textOf(wanted)};`)]
    : edits;
}

/** Renames in the body the parameters that the declaration has under other names in the same places. */
function renameUses({ signature, body }: Implementation, routine: RoutineSymbol): TextEdit[] {
  const declared = routine.signature.parameters;
  const names = body && declared.length === signature.parameters.length ? plainNames(body.current) : [];
  return signature.parameters.flatMap((parameter, index) => {
    const isKept = declared.some(({ key }) => key === parameter.key);
    const uses = isKept ? [] : names.filter((name) => symbolOf(name) === parameter);
    return uses.map((span) => ({ span, text: spelling(declared[index].name!) }));
  });
}

/** Either of two headers that disagree may be the right one. */
function align(module: Module, implementation: Implementation, routine: RoutineSymbol): Fix[] {
  const { declaration: header, body } = implementation;
  const { declaration } = routine;
  if (header === declaration || header.signature.isDamaged || declaration.signature.isDamaged) return [];
  if (body && module.tail().bodies.has(body)) module.checkBody(body);
  const forward = rewrite(header, declaration, signatureSource(declaration.signature, NO_DEFAULTS));
  const defaultOf = (group: ParameterGroup): ParameterGroup['defaultValue'] =>
    group.defaultValue ?? routine.signature.parameters.find(({ key }) => key === group.names[0].key)?.defaultValue;
  const backward = rewrite(declaration, header, signatureSource(header.signature, defaultOf));
  const renamed = forward.length ? renameUses(implementation, routine) : [];
  return [
    { title: TO_DECLARATION, args: [], edits: [...forward, ...renamed] },
    { title: TO_HEADER, args: [], edits: backward },
  ];
}

/** Where overloading needs no word, a body with a faulty header counts as a new routine, and the old one lacks its body. */
function strayBodyFor(module: Module, routine: RoutineSymbol): Implementation | undefined {
  const { scope, binder } = module.tail();
  const bodies = routine.owner ? [] : routinesOf(scope.get(routine.key)).map((other) => binder.implemented.get(other));
  return bodies.find((body) => body && body.declaration === body.routine.declaration);
}

export const alignHeaders: QuickFix = {
  mends: ['header-mismatch', 'missing-body'],
  example: {
    before: 'type T = object procedure Go(N: Byte); end; procedure T.<|>Go(N: Word); begin end; begin end.',
    after: 'type T = object procedure Go(N: Byte); end; procedure T.Go(N: Byte); begin end; begin end.',
  },

  fixes({ cursor, diagnostic }) {
    const { module, path } = cursor;
    const routine = enclosingRoutine(cursor);
    if (!routine) return [];
    if (diagnostic.message.code === 'missing-body') {
      const stray = strayBodyFor(module, routine);
      return stray ? align(module, stray, routine) : [];
    }
    const implementation = module.tail().binder.implemented.get(routine);
    return implementation && path.includes(implementation.declaration) ? align(module, implementation, routine) : [];
  },
};
