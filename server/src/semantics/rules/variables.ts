import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Expression } from '../../syntax/tree';
import { checkInitialValue } from '../declarations/initial-values';
import { checkOperand } from '../expressions/check';
import { typeOf } from '../model/annotations';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { hasMethodTable } from '../model/sizes';
import type { Structure } from '../model/structure';
import type { VariableSymbol } from '../model/symbols';
import { isDynamicArray, isInstance, isLoose, isShortString } from '../model/type-queries';
import { Trait } from '../model/value';
import { refuseHelper } from './types';

const PLACINGS = ['absolute', 'external', 'weakexternal', 'cvar', 'public', 'export'];

export function checkVariable(symbol: VariableSymbol): void {
  const { declaration, type } = symbol;
  if (!declaration || declaration.kind === 'parameters' || declaration.kind === 'inlineVariable') return;
  if (declaration.kind === 'variables' && declaration.names.at(-1) !== symbol.name) return;
  const context = Context.of(symbol);
  const unfinished = symbol.owner && unfinishedHolder(symbol);
  if (unfinished) context.report(declarations.containsItself, symbol.typeNode!, unfinished.name);
  else if (declaration.value) checkInitialValue(context, declaration.value, type);
  refuseHelper(context, symbol.typeNode);
  if (declaration.value && symbol.isThreadVariable) context.report(rules.threadVariableValue, declaration.value);
  if (
    declaration.value &&
    type.kind === 'structure' &&
    type.flavor === 'object' &&
    hasMethodTable(type) &&
    !dialectAt(declaration).initializesObjectsWithMethodTables
  )
    context.report(rules.objectConstant, declaration.value);
  const [placing, other] = declaration.directives.filter(({ word }) => PLACINGS.includes(word));
  if (!placing) return;
  if (declaration.kind === 'variables' && declaration.names.length > 1)
    context.report(rules.onlyOneName, placing, placing.word);
  else if (placing.word === 'absolute') for (const target of placing.args) checkAbsolute(context, target);
  else if (placing.word === 'external' && (other?.word === 'public' || other?.word === 'export'))
    context.report(rules.directivesConflict, other, other.word, placing.word);
  else if (declaration.value && placing.word === 'external')
    context.report(rules.directivesConflict, placing, placing.word, '=');
  else if (symbol.scope!.kind === 'routine') context.report(rules.onlyGlobal, placing, placing.word);
}

/** A record or object around the member that the member's value would hold whole, before that has ended. */
function unfinishedHolder({ owner, type, isClassMember, role }: VariableSymbol): Structure | undefined {
  if (isClassMember && role === 'field') return undefined;
  let held = type;
  while (held.kind === 'array' && held.form === 'static') held = held.element;
  for (let holder = owner; holder && !isInstance(held); holder = holder.outer) {
    if (holder === held) return holder;
    // A class in between holds its fields by reference, and a method's local types come after its type has ended.
    if (isInstance(holder) || holder.context.scope.frame) break;
  }
  return undefined;
}

function checkAbsolute(context: Context, target: Expression): void {
  const value = checkOperand(context, target);
  const isFixed =
    (value.constant !== undefined && value.type.kind !== 'real') ||
    (value.is(Trait.Addressable) && !passesThroughReference(target));
  if (!isFixed && !isLoose(value.type)) context.report(rules.absoluteTarget, target);
}

function passesThroughReference(node: Expression): boolean {
  if (node.kind !== 'member' && node.kind !== 'index' && node.kind !== 'dereference') return false;
  const type = typeOf(node.target);
  const isReference =
    type !== undefined &&
    (isInstance(type) ||
      (type.kind === 'pointer' && !dialectAt(node).aliasesThroughPointers && node.target.kind !== 'call') ||
      isDynamicArray(type) ||
      (type.kind === 'string' && !isShortString(type) && !dialectAt(node).isUnion));
  return isReference || passesThroughReference(node.target);
}
