import { At, type Entry, Tag } from '../dwarf/entries';
import { locate } from '../dwarf/locations';
import { callCode } from '../control/calls';
import { asAbsent, DebugError, reading } from '../messages';
import type { Declared } from '../source/declarations';
import { type Frame, framesOf } from '../stack';
import type { Target } from '../target';
import { ancestryOf } from './classes';
import { bytesOfInteger } from './numbers';
import type { Part } from './parts';
import { arrayOf, type DebugType, pointerTo } from './types';
import { addressIn, type Value, wordOf } from './value';

export interface Variable extends Part {
  /** Constants and second names are known to expressions, but are not listed. */
  readonly isListed: boolean;
}

/** The compiler's own parameters and variables. DWARF 3 starts them with `$`, and in DWARF 2 only they have small letters. */
const HIDDEN = /^\$|^(parentfp|vmt|vmt_afterconstruction_local|result|high[A-Z_\d]+)$/;
const SELF = /^(this|\$?self)$/;
const RESULT = /^\$?result$/;
const CLASS_VARIABLE = /^\$?_static_(\w+?)_([A-Z_\d]+)$/;

const isVariable = ({ tag }: Entry): boolean => tag === Tag.Variable || tag === Tag.Parameter;

function constantOf(entry: Entry, type: DebugType): Value {
  const constant = entry.value(At.Constant);
  if (typeof constant === 'bigint') return { type, datum: constant };
  if (typeof constant === 'object') return { type, bytes: constant };
  throw new DebugError(reading.unavailable);
}

async function valueOf(target: Target, entry: Entry, frame: Frame | undefined): Promise<Value> {
  const { machine } = target;
  let type = target.types.of(entry.type);
  const expression = entry.block(At.Location);
  if (!expression) return constantOf(entry, type);
  if (type.kind === 'array' && type.count < 0) {
    const high = entry.parent?.children.find(
      ({ name }) => name.replace(/^\$/, '') === `high${entry.name.toUpperCase()}`,
    );
    const count = high ? Number(await wordOf(machine, await valueOf(target, high, frame))) + 1 : 0;
    type = arrayOf(type.element, Math.max(0, count), type.strideBits / 8);
  }
  const location = await locate(expression, {
    pointerSize: machine.pointerSize,
    bias: machine.bias,
    pointerAt: (address) => machine.pointerAt(address),
    register: (index) => frame?.register(index) ?? Promise.reject(new DebugError(reading.unavailable)),
  });
  return 'address' in location ? { type, ...location } : { type, bytes: bytesOfInteger(location.content, 8) };
}

/** Once a program can have threads, the variable's place holds an offset that the library turns into an address. */
async function inThread(target: Target, { type, address = 0 }: Value, frame: Frame | undefined): Promise<Value> {
  const { machine } = target;
  const relocator = await machine.pointerAt((await machine.addressOf('FPC_THREADVAR_RELOCATE')) ?? 0);
  if (!relocator) return { type, address };
  const offset = BigInt((await machine.read(address - machine.pointerSize, 4)).readUInt32LE());
  return { type, address: Number(await callCode(target, frame?.thread ?? 1, relocator, [offset])) };
}

function variable(target: Target, entry: Entry, frame: Frame | undefined, declared: Declared): Variable {
  const { name, type: typeName, isThreadVariable } = declared;
  const value = async (): Promise<Value> => {
    const found = await valueOf(target, entry, frame);
    return isThreadVariable ? inThread(target, found, frame) : found;
  };
  return { name, typeName, value, path: () => name, isListed: entry.block(At.Location) !== undefined };
}

/** The latest exception of a class among those that the thread is handling. */
async function handledException(target: Target, frame: Frame, className: string): Promise<Value> {
  const { machine, classes } = target;
  const { pointerSize } = machine;
  const type = pointerTo(undefined, pointerSize);
  const symbol = await machine.addressOf('U_$SYSTEM_$$_EXCEPTOBJECTSTACK');
  const list = symbol && (await inThread(target, { type, address: symbol + pointerSize }, frame));
  // Each record holds the object, where it was raised, and the next record.
  let record = list ? await addressIn(machine, list) : 0;
  for (; record; record = await machine.pointerAt(record + 2 * pointerSize)) {
    const actual = await classes.ofObject(await machine.pointerAt(record));
    const named = ancestryOf(actual).find(
      ({ name }) => name.toUpperCase() === className.replace(/.*\./, '').toUpperCase(),
    );
    const layout = actual?.layout;
    if (named && layout)
      return { type: { kind: 'class', name: named.name, size: pointerSize, layout: () => layout }, address: record };
  }
  throw new DebugError(reading.unavailable);
}

function handlerVariablesOf(target: Target, frame: Frame): Variable[] {
  const { routine, row } = frame;
  const handlers = routine && row ? target.sources.declarationsOf(routine.entry.unit).handlersAt(row) : [];
  return handlers.map(({ name, type }) => ({
    name,
    typeName: type,
    isListed: true,
    path: () => name,
    value: () => handledException(target, frame, type),
  }));
}

/** The variables of the exception handlers that a frame is in, and the parameters and variables of its routine. */
export const localsOf = (target: Target, frame: Frame): Variable[] => [
  ...handlerVariablesOf(target, frame),
  ...declaredLocalsOf(target, frame),
];

function declaredLocalsOf(target: Target, frame: Frame): Variable[] {
  const { routine } = frame;
  if (!routine) return [];
  const { sources } = target;
  const entries = routine.entry.children.filter(isVariable);
  const declarations = sources.declarationOf(routine)?.locals;
  const declared = (name: string): Declared =>
    declarations?.get(name.toUpperCase()) ?? { name: sources.spell(name, routine.entry.unit) };
  const result = entries.find(({ name }) => RESULT.test(name));
  const isResult = (entry: Entry): boolean =>
    Boolean(result?.block(At.Location)?.equals(entry.block(At.Location) ?? Buffer.alloc(0)));

  const locals = entries
    .filter((entry) => SELF.test(entry.name) || !(HIDDEN.test(entry.name) || isResult(entry)))
    .map((entry) => variable(target, entry, frame, SELF.test(entry.name) ? { name: 'Self' } : declared(entry.name)));
  if (!result) return locals;
  // In a mode without `Result`, a variable may have that name, and the function's own name must do.
  const ownName = { name: sources.titleOf(routine).replace(/.*\./, '') };
  const isTaken = locals.some(({ name }) => name.toUpperCase() === 'RESULT');
  const byOwnName = { ...variable(target, result, frame, ownName), isListed: isTaken };
  return [
    ...locals,
    ...(isTaken ? [] : [variable(target, result, frame, { ...declared('Result'), name: 'Result' })]),
    byOwnName,
  ];
}

export function globalOf(target: Target, entry: Entry, frame: Frame | undefined): Variable {
  const { sources } = target;
  const { name, unit } = entry;
  const parts = CLASS_VARIABLE.exec(name)?.slice(1);
  const declared = parts
    ? { name: parts.map((part) => sources.spell(part.toUpperCase(), unit)).join('.') }
    : (sources.declarationsOf(unit).globals.get(name.toUpperCase()) ?? { name: sources.spell(name, unit) });
  return variable(target, entry, frame, declared);
}

/** The variables of a unit or of the program, class variables included. */
export const globalsOf = (target: Target, unit: Entry, frame: Frame | undefined): Variable[] =>
  unit
    .childrenOf(Tag.Variable)
    .filter(({ name }) => !name.startsWith('$') || CLASS_VARIABLE.test(name))
    .map((entry) => globalOf(target, entry, frame));

/** The frame of the routine around a nested one, whose address the nested one is passed. */
async function enclosingFrame(target: Target, frame: Frame): Promise<Frame | undefined> {
  const link = frame.routine?.entry.children.find(({ name }) => /^\$?parentfp$/.test(name));
  if (!link) return undefined;
  const { machine } = target;
  const wanted = await wordOf(machine, await valueOf(target, link, frame));
  const frames = await framesOf(target, frame.thread);
  for (const other of frames.filter(({ routine }) => routine && routine !== frame.routine)) {
    if ((await other.register('frame')) === wanted) return other;
  }
  return undefined;
}

/** A frame, then those of the routines around its own. It is a generator since most names are found in the first. */
export async function* nestedFrames(target: Target, innermost: Frame): AsyncGenerator<Frame> {
  for (let frame: Frame | undefined = innermost; frame; frame = await enclosingFrame(target, frame).catch(asAbsent)) {
    yield frame;
  }
}
