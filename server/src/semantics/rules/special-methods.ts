import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Directive } from '../../syntax/tree';
import { isByReference } from '../conversions/overloads';
import { constantValue } from '../expressions/constants';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { findDirective, type PascalSymbol, type RoutineSymbol } from '../model/symbols';
import { isLoose, isOrdinal } from '../model/type-queries';
import type { Constant } from '../model/types';
import { canMoveNext } from '../statements/loops';

/** The members that the language itself calls: destructors, class constructors, message handlers and enumerators. */
export function checkSpecialMethods(context: Context, structure: Structure): void {
  const messages = new Set<Constant>();
  const marks = new Set<PascalSymbol['kind']>();
  for (const member of structure.members.symbols) {
    if (member.kind !== 'routine' && member.kind !== 'property') continue;
    const { directives } = member.kind === 'routine' ? member.declaration.signature : member.declaration;
    if (member.kind === 'routine') checkLifecycle(context, member);
    for (const directive of directives) {
      if (directive.word === 'enumerator') checkEnumeratorMark(context, member, directive, marks);
      else if (directive.word === 'dispid') checkDispatchNumber(context, directive);
    }
    const message = findDirective(directives, 'message');
    if (message && member.kind === 'routine' && !structure.node?.isExternal)
      checkHandler(context, member, message, messages);
  }
}

function checkLifecycle(context: Context, { keyword, declaration, signature }: RoutineSymbol): void {
  const takesNone = declaration.isClass
    ? keyword === 'constructor' || keyword === 'destructor'
    : keyword === 'destructor' && !dialectAt(declaration).destructorsTakeParameters;
  const [first] = signature.parameters;
  if (takesNone && first)
    context.report(rules.takesNoParameters, first.name!, declaration.isClass ? `class ${keyword}` : keyword);
}

function checkDispatchNumber(context: Context, { args: [node] }: Directive): void {
  const type = node && constantValue(context, node).type;
  if (type && type.kind !== 'integer' && !isLoose(type)) context.report(declarations.integerConstantExpected, node);
}

function checkHandler(context: Context, method: RoutineSymbol, { args: [node] }: Directive, seen: Set<Constant>): void {
  const { parameters, isDamaged } = method.signature;
  const { type, constant } = constantValue(context, node);
  if (!isDamaged && (parameters.length !== 1 || !isByReference(parameters[0])))
    context.report(rules.messageHeader, method.name!);
  else if (constant === undefined) return;
  else if (!isOrdinal(type) && type.kind !== 'string') context.report(rules.messageValue, node);
  else if (seen.has(constant)) context.report(rules.messageRepeated, node);
  else seen.add(constant);
}

function checkEnumeratorMark(
  context: Context,
  member: PascalSymbol,
  mark: Directive,
  seen: Set<PascalSymbol['kind']>,
): void {
  const [role] = mark.args;
  const word = role?.kind === 'name' ? role.text.toLowerCase() : '';
  const suits =
    member.kind === 'property'
      ? word === 'current' && member.shape.isReadable
      : word === 'movenext' && canMoveNext(member);
  if (!suits || seen.has(member.kind)) context.report(rules.wrongEnumeratorMark, mark);
  seen.add(member.kind);
}
