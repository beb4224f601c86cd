import { pascalAbc } from '../../diagnostics/catalogue/pascalabc';
import { keyOf } from '../../syntax/names';
import type { Creation } from '../../syntax/tree';
import { routinesOf } from '../declarations/implementations';
import { resolveType } from '../declarations/resolve-type';
import { callRoutines } from '../expressions/calls';
import { checkLoosely } from '../expressions/check';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import type { VariableSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isInterface, isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { callSignature } from './calls';
import { arrayOf, libraryType, matrixOf } from './library';
import { INTEGER } from './simple-types';
import { checkAgainst } from './targets';
import { signatureOf } from './types';

/** An auto class is made from its fields, its ancestors' first, and is taken apart into them. */
export const fieldsInOrder = (type: Structure): VariableSymbol[] =>
  type
    .lineage()
    .toReversed()
    .flatMap((level) => level.fields());

function createArray(context: Context, { sizes, args }: Creation, element: Type): Type {
  for (const size of sizes!) checkAgainst(context, size, INTEGER);
  const dimensions = Math.max(1, sizes!.length);
  let item = element;
  for (let level = 1; level < dimensions; level++) item = arrayOf(item);
  for (const argument of args) checkAgainst(context, argument, item);
  return dimensions === 1 ? arrayOf(element) : matrixOf(context, element, dimensions);
}

function construct(context: Context, node: Creation, type: Structure): void {
  const { args } = node;
  if (type.node?.isAuto && args.length > 0 && !type.members.get(keyOf('Create')))
    return void callSignature(context, node, signatureOf(fieldsInOrder(type), type), args, type.name);
  const routines = type.lineage().flatMap((level) => routinesOf(level.members.get(keyOf('Create'))));
  // Every class and record can be made without arguments.
  if (args.length === 0)
    return context.bind(
      node,
      routines.find(({ signature }) => signature.required === 0),
    );
  if (routines.length === 0 && !type.gap)
    return void callSignature(context, node, signatureOf([], type), args, type.name);
  if (routines.length === 0) return checkLoosely(context, args);
  const gap = type.gap;
  callRoutines(
    context,
    node,
    { routines, name: node, through: 'type', receiver: type, typeArguments: undefined, gap },
    args,
  );
}

export function checkCreation(context: Context, node: Creation): Value {
  const type = resolveType(context, node.type);
  if (node.sizes) return new Value(node, createArray(context, node, type), Trait.InMemory);
  const holder = type.kind === 'string' ? libraryType(context, 'StringMembers', [], 'PABCMembers') : type;
  if (holder.kind === 'structure' && !isInterface(holder)) construct(context, node, holder as Structure);
  else {
    checkLoosely(context, node.args);
    if (isLoose(type)) return looseValue(node, type);
    if (isInterface(type) || node.args.length > 0) context.report(pascalAbc.notCreatable, node.type, typeName(type));
  }
  return new Value(node, type, Trait.Call | Trait.InMemory);
}
