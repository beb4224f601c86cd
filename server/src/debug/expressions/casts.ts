import { DebugError, reading } from '../messages';
import type { Target } from '../target';
import { ancestryOf } from '../values/classes';
import { bytesOfInteger } from '../values/numbers';
import { type DebugType, holdsAddress, isOrdinal } from '../values/types';
import { addressIn, type Value, wordOf } from '../values/value';
import { real, text, wrongOperands } from './context';
import { loaded, numberIn, textIn } from './operators';

const isLongString = ({ type, datum }: Value): boolean =>
  type.kind === 'string' && type.form !== 'short' && typeof datum !== 'string';

const isWord = (value: Value): boolean => isOrdinal(value.type) || holdsAddress(value.type) || isLongString(value);

export async function cast({ machine }: Target, type: DebugType, value: Value): Promise<Value> {
  if (value.type.kind === 'untyped') return { ...value, type };
  if (type.kind === 'real' && (value.type.kind === 'real' || value.type.kind === 'integer')) {
    return real(Number(numberIn(await loaded(machine, value))));
  }
  if (type.kind === 'string' && !holdsAddress(value.type)) {
    const content = textIn(await loaded(machine, value));
    if (content !== undefined) return text(content);
  }
  if (isWord(value) && isWord({ type }))
    return { type, bytes: bytesOfInteger(await wordOf(machine, value), type.size) };
  if (value.address !== undefined && type.size === value.type.size) return { ...value, type };
  throw wrongOperands(type.name, value);
}

/** The `is` operator. */
export async function isOfClass(target: Target, object: Value, type: DebugType): Promise<boolean> {
  if (type.kind !== 'class' || (object.type.kind !== 'class' && object.type.kind !== 'interface')) {
    throw wrongOperands('is', object, { type });
  }
  if (!(await addressIn(target.machine, object))) return false;
  const { actual } = await target.classes.instanceIn(object);
  const wanted = type.layout().entry.name.toUpperCase();
  return ancestryOf(actual).some(({ layout }) => layout?.entry.name.toUpperCase() === wanted);
}

/** The `as` operator. */
export async function asClass(target: Target, object: Value, type: DebugType): Promise<Value> {
  if (!(await isOfClass(target, object, type))) throw new DebugError(reading.notOfClass, type.name);
  return { type, datum: BigInt((await target.classes.instanceIn(object)).address) };
}
