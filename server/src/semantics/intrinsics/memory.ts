import { expressions, wanted } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression } from '../../syntax/tree';
import { addressOf } from '../expressions/addresses';
import { callRoutines } from '../expressions/calls';
import { checkLoosely, checkOperand, settle } from '../expressions/check';
import { requireVariable } from '../expressions/variables';
import { memberLevels, methodOverloads } from '../lookup/members';
import { reportNoMember } from '../lookup/report-name';
import { BOOLEAN, POINTER, QWORD, WORD } from '../model/builtin-types';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { isDynamicArray, isInstance, isLoose } from '../model/type-queries';
import { Trait, Value } from '../model/value';
import type { IntrinsicCall } from './call';

export function assigned(call: IntrinsicCall): Value {
  const operand = checkOperand(call.context, call.args[0]);
  if (operand.is(Trait.Type)) return call.refuse(operand, wanted.reference);
  const value = settle(call.context, operand);
  const { type } = value;
  const holdsAddress =
    ['pointer', 'nil', 'procedure', 'classReference'].includes(type.kind) || isInstance(type) || isDynamicArray(type);
  return holdsAddress || isLoose(type) ? call.gives(BOOLEAN) : call.refuse(value, wanted.reference);
}

export const address = ({ context, node, args }: IntrinsicCall): Value => addressOf(context, node, args[0]);

/** `Ofs` and `Seg`. */
export function addressPart(call: IntrinsicCall): Value {
  addressOf(call.context, call.node, call.args[0]);
  return call.gives(call.name === 'Seg' ? WORD : QWORD, undefined, Trait.Static);
}

/** `New` and `Dispose`, with a Turbo object's constructor or destructor; `New` also as a function of a type. */
export function allocate(call: IntrinsicCall): Value {
  const { context, name } = call;
  const pointer = call.valueOrType(0);
  const { type } = pointer;
  const rest = call.args.slice(1);
  const isFunction = name === 'New' && pointer.is(Trait.Type);
  const result = isFunction ? call.gives(type, undefined, Trait.Call) : call.nothing;
  if (isInstance(type) && dialectAt(call.node).allocatesInstances) return result;
  if (type.kind !== 'pointer') return call.refuse(pointer, wanted.pointer);
  if (name === 'New' && !isFunction) requireVariable(context, pointer, Trait.Referable);
  const target = type.target();
  const dialect = dialectAt(call.node);
  if (target.kind === 'untyped' && !dialect.allocatesUntypedPointers) call.refuse(pointer, wanted.typedPointer);
  if (!rest.length || isLoose(target)) return result;
  if (target.kind === 'structure' && target.flavor === 'object' && rest.length === 1)
    callLifecycleMethod(call, target, rest[0]);
  else if (dialect.allocatesVariantsByTag) checkLoosely(context, rest);
  else context.report(expressions.tooManyArguments, rest[0], name, 1, call.args.length);
  return result;
}

function callLifecycleMethod(call: IntrinsicCall, object: Structure, node: Expression): void {
  const { context } = call;
  const [callee, args] = node.kind === 'call' ? [node.callee, node.args] : [node, []];
  const name = callee.kind === 'member' ? callee.name : callee;
  const keyword = call.name === 'New' ? 'constructor' : 'destructor';
  const routines =
    name.kind === 'name' ? methodOverloads(context, memberLevels(context, object), object, name.key) : [];
  if (name.kind === 'name' && routines.some((routine) => routine.keyword === keyword)) {
    callRoutines(
      context,
      node,
      { routines, name, through: 'instance', receiver: object, typeArguments: undefined },
      args,
    );
    return;
  }
  checkLoosely(context, args);
  if (name.kind === 'name' && !routines.length) reportNoMember(context, object, name);
  else context.report(expressions.lifecycleMethodExpected, node, call.name, keyword);
}

export function initialize(call: IntrinsicCall): Value {
  call.variable(0);
  call.integers(1);
  return call.nothing;
}

export function sameVariable(call: IntrinsicCall): Value {
  const { type, traits, constant } = call.valueOrType(0);
  return new Value(call.node, type, traits, constant);
}

export const frame = (call: IntrinsicCall): Value => call.gives(POINTER);
