import { type Argument, callCode, callForReal, callLibrary, canCall, guarded, withMemory } from '../control/calls';
import { At, type Entry, Tag } from '../dwarf/entries';
import { isIndirect, offsetIn } from '../dwarf/locations';
import { asAbsent, DebugError, reading } from '../messages';
import { bytesOfInteger } from '../values/numbers';
import { type DebugType, holdsAddress, isOrdinal } from '../values/types';
import { datumOf, type Value } from '../values/value';
import { isLongString, storeString } from './assign';
import { type Context, real, type Routines, text } from './context';
import { loaded, numberIn, textIn } from './operators';

/** Room for a short string, or the pointer of a long one. */
const SLOT = 256;

const parametersOf = (routine: Entry): Entry[] =>
  routine.childrenOf(Tag.Parameter).filter(({ name }) => name !== 'this');

const isFloat = (type: DebugType): boolean =>
  type.kind === 'real' && (type.format === 'float' || type.format === 'dateTime');
/** What comes back in an integer register. Counted references come back through a hidden parameter. */
const isPlainWord = (type: DebugType): boolean =>
  isOrdinal(type) || type.kind === 'pointer' || type.kind === 'class' || type.kind === 'classReference';

function fits({ target }: Context, parameter: Entry, value: Value): boolean {
  const type = target.types.of(parameter.type);
  if (isIndirect(parameter.block(At.Location))) {
    if (value.address !== undefined && type.kind === value.type.kind && type.size === value.type.size) return true;
    if (type.kind !== 'string') return false;
  }
  if (type.kind === 'string') return type.form !== 'terminated' && textIn(value) !== undefined;
  if (isFloat(type)) return numberIn(value) !== undefined;
  if (isOrdinal(type)) return type.kind === value.type.kind;
  return type.kind !== 'method' && holdsAddress(type) && holdsAddress(value.type);
}

async function pass(context: Context, parameter: Entry, value: Value, slot: number): Promise<Argument> {
  const { types, machine } = context.target;
  const type = types.of(parameter.type);
  const isByAddress = isIndirect(parameter.block(At.Location));
  if (isByAddress && value.address !== undefined && type.size === value.type.size) return BigInt(value.address);
  if (type.kind !== 'string')
    return isFloat(type) ? { real: Number(value.datum), size: type.size } : (value.datum as bigint);
  const content = textIn(value) ?? '';
  if (isLongString(type)) {
    await storeString(context, type, slot, content);
    return BigInt(isByAddress ? slot : await machine.pointerAt(slot));
  }
  const bytes = Buffer.from(content).subarray(0, SLOT - 1);
  await machine.write(slot, Buffer.concat([Buffer.of(bytes.length), bytes]));
  return BigInt(slot);
}

async function codeOf({ target }: Context, routine: Entry, self: Value | undefined): Promise<number | undefined> {
  const { machine } = target;
  const slot = routine.block(At.VirtualSlot);
  if (slot && self && 'actual' in self)
    return machine.pointerAt((await machine.pointerAt(self.address ?? 0)) + offsetIn(slot));
  const start = routine.number(At.LowPc);
  return start && start + machine.bias;
}

async function run(
  context: Context,
  thread: number,
  code: number,
  routine: Entry,
  self: Value | undefined,
  args: readonly Value[],
): Promise<Value> {
  const { target } = context;
  const result = target.types.of(routine.type);
  const parameters = parametersOf(routine);
  const slotTypes = [result, ...parameters.map(({ type }) => target.types.of(type))];
  return withMemory(target, thread, SLOT * slotTypes.length, async (slots) => {
    const passed: Argument[] = [self?.address, result.kind === 'string' ? slots : undefined].flatMap((each) =>
      each ? BigInt(each) : [],
    );
    try {
      for (const [index, each] of parameters.entries())
        passed.push(await pass(context, each, args[index], slots + SLOT * (index + 1)));
      if (isFloat(result)) return real(await callForReal(target, thread, code, passed, result.size));
      const word = await callCode(target, thread, code, passed);
      if (result.kind !== 'string') return { type: result, bytes: bytesOfInteger(word, result.size) };
      return text(String(await datumOf(target.machine, { type: result, address: slots })));
    } finally {
      for (const [index, type] of slotTypes.entries()) {
        if (!isLongString(type)) continue;
        const release = type.charSize === 2 ? 'FPC_UNICODESTR_DECR_REF' : 'FPC_ANSISTR_DECR_REF';
        await callLibrary(target, thread, release, slots + SLOT * index).catch(asAbsent);
      }
    }
  });
}

/** Calls a function of the program. */
export async function invoke(
  context: Context,
  { name, overloads, self }: Routines,
  given: readonly Value[],
): Promise<Value> {
  const { target, frame, mayCall } = context;
  const title = target.sources.spell(name, overloads[0].unit);
  if (!mayCall) throw new DebugError(reading.noCallsHere, title);
  const args = await Promise.all(given.map((each) => loaded(target.machine, each)));
  const routine = overloads.find((each) => {
    const result = target.types.of(each.type);
    const parameters = parametersOf(each);
    const isReturnable =
      isPlainWord(result) || isFloat(result) || (result.kind === 'string' && result.form !== 'terminated');
    return (
      isReturnable && parameters.length === args.length && parameters.every((one, at) => fits(context, one, args[at]))
    );
  });
  const code = routine && (await codeOf(context, routine, self));
  if (!routine || !code || !frame || !canCall(target)) throw new DebugError(reading.cannotCall, title);
  const { thread } = frame;
  const result = await target.traps
    .suspended(() => guarded(target, thread, () => run(context, thread, code, routine, self, args)))
    .catch(asAbsent);
  if (!result) throw new DebugError(reading.callFailed, title);
  return result;
}
