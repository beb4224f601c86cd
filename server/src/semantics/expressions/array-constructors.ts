import type { Call, Name } from '../../syntax/tree';
import { coerce } from './coerce';
import type { Context } from '../model/context';
import { isDynamicArray } from '../model/type-queries';
import type { ArrayType } from '../model/types';
import { Trait, Value } from '../model/value';
import { checkOperand } from './check';

/** `TNumbers.Create`, which a dynamic array type has without declaring it. */
export function arrayConstructor(node: Value['node'], base: Value, name: Name): Value | undefined {
  const isConstructor = base.is(Trait.Type) && isDynamicArray(base.type) && name.text.toLowerCase() === 'create';
  return isConstructor ? new Value(node, base.type, Trait.ArrayConstructor) : undefined;
}

export function constructArray(context: Context, node: Call, array: ArrayType): Value {
  for (const element of node.args) coerce(context, checkOperand(context, element), array.element);
  return new Value(node, array, Trait.Call | Trait.InMemory);
}
