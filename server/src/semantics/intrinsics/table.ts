import { advice, advised } from '../../diagnostics/catalogue/advice';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { names } from '../../diagnostics/catalogue/semantic-names';
import type { Dialect, Trait } from '../../syntax/dialects/row';
import type { Expression } from '../../syntax/tree';
import { endOfCall } from '../expressions/arguments';
import { checkLoosely } from '../expressions/check';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { IntrinsicSymbol } from '../model/symbols';
import { lazy } from '../model/type-factory';
import { looseValue, type Value } from '../model/value';
import { IntrinsicCall } from './call';
import * as control from './control';
import * as io from './input-output';
import * as memory from './memory';
import * as ordinals from './ordinals';
import * as sequences from './sequences';
import * as types from './type-information';

type Entry = readonly [least: number, most: number, check: (call: IntrinsicCall) => Value, needs?: Trait];

const table = lazy((): Readonly<Record<string, Entry>> => ({
  Write: [0, Infinity, io.write],
  WriteLn: [0, Infinity, io.write],
  WriteStr: [2, Infinity, io.writeStr],
  Read: [0, Infinity, io.read],
  ReadLn: [0, Infinity, io.read],
  ReadStr: [2, Infinity, io.readStr],
  Str: [2, 2, io.str],
  Val: [2, 3, io.val],
  Inc: [1, 2, ordinals.increment],
  Dec: [1, 2, ordinals.increment],
  Succ: [1, 1, ordinals.neighbor],
  Pred: [1, 1, ordinals.neighbor],
  Ord: [1, 1, ordinals.ord],
  Low: [1, 1, ordinals.bound],
  High: [1, 1, ordinals.bound],
  Include: [2, 2, ordinals.changeSet],
  Exclude: [2, 2, ordinals.changeSet],
  Length: [1, 1, sequences.length],
  SetLength: [2, Infinity, sequences.setLength],
  SetString: [3, 3, sequences.setString],
  Copy: [1, 3, sequences.copy],
  Concat: [1, Infinity, sequences.concat],
  Insert: [3, 3, sequences.insert],
  Delete: [3, 3, sequences.remove],
  Slice: [2, 2, sequences.slice],
  Pack: [3, 3, sequences.repack],
  Unpack: [3, 3, sequences.repack],
  SizeOf: [1, 1, types.size],
  BitSizeOf: [1, 1, types.size],
  TypeOf: [1, 1, types.methodTable],
  TypeInfo: [1, 1, types.typeInfo],
  GetTypeKind: [1, 1, types.typeKind],
  IsManagedType: [1, 1, types.isManagedType],
  NameOf: [1, 1, types.nameOf, 'hasNameOf'],
  Default: [1, 1, types.defaultValue],
  Assigned: [1, 1, memory.assigned],
  Addr: [1, 1, memory.address],
  Ofs: [1, 1, memory.addressPart],
  Seg: [1, 1, memory.addressPart],
  New: [1, Infinity, memory.allocate],
  Dispose: [1, Infinity, memory.allocate],
  Initialize: [1, 2, memory.initialize],
  Finalize: [1, 2, memory.initialize],
  Unaligned: [1, 1, memory.sameVariable],
  Aligned: [1, 1, memory.sameVariable],
  Get_Frame: [0, 0, memory.frame],
  Exit: [0, 1, control.exit],
  Break: [0, 0, control.jumpInLoop],
  Continue: [0, 0, control.jumpInLoop],
  Leave: [0, 0, control.jumpInLoop, 'hasLeaveAndCycle'],
  Cycle: [0, 0, control.jumpInLoop, 'hasLeaveAndCycle'],
  Fail: [0, 0, control.fail],
  Assert: [1, 2, control.assert],
}));

export const intrinsicNames = (): string[] => Object.keys(table());

export function hasIntrinsic(dialect: Dialect, name: string): boolean {
  const needs = table()[name][3];
  return !needs || dialect[needs];
}

export function callIntrinsic(
  context: Context,
  node: Expression,
  { text: name }: IntrinsicSymbol,
  args: readonly Expression[],
): Value {
  if (!hasIntrinsic(dialectAt(node), name)) {
    context.report(names.undeclared, node.kind === 'call' ? node.callee : node, name);
    checkLoosely(context, args);
    return looseValue(node);
  }
  const [least, most, check] = table()[name];
  const isComplete = args.every((argument) => argument.kind !== 'missing');
  if (isComplete && args.length >= least && args.length <= most)
    return check(new IntrinsicCall(context, node, name, args));
  checkLoosely(context, args);
  if (isComplete && args.length > most)
    context.report(expressions.tooManyArguments, args[most], name, most, args.length);
  else if (isComplete)
    context.report(
      advised(expressions.atLeastArguments, name === 'Str' ? advice.strIsProcedure : undefined),
      endOfCall(node),
      name,
      least,
    );
  return looseValue(node);
}
