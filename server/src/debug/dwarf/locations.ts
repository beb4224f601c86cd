import { DebugError, reading } from '../messages';
import { Reader } from './reader';

export interface LocationContext {
  readonly pointerSize: number;
  /** What to add to an address in the file, for a program that was loaded elsewhere. */
  readonly bias: number;
  register(index: number): Promise<bigint>;
  pointerAt(address: number): Promise<number>;
}

export type Location = { readonly address: number } | { readonly content: bigint };

const enum Op {
  Address = 0x03,
  Dereference = 0x06,
  Unsigned = 0x10,
  AddUnsigned = 0x23,
  Register0 = 0x50,
  Based0 = 0x70,
  Register = 0x90,
  Based = 0x92,
}
const SHORT_REGISTERS = 32;

const isBased = (op: number): boolean => op >= Op.Based0 && op < Op.Based0 + SHORT_REGISTERS;

/** Where a variable is: in memory, or whole in a register. Only the operations that Free Pascal uses are known. */
export async function locate(expression: Buffer, context: LocationContext): Promise<Location> {
  const reader = new Reader(expression);
  const registerOf = (op: number, long: Op, first: Op): number | undefined => {
    if (op === long) return reader.variable();
    return op >= first && op < first + SHORT_REGISTERS ? op - first : undefined;
  };
  let address = 0;
  while (reader.at < expression.length) {
    const op = reader.byte();
    const holder = registerOf(op, Op.Register, Op.Register0);
    if (holder !== undefined) return { content: await context.register(holder) };
    const base = registerOf(op, Op.Based, Op.Based0);
    if (base !== undefined) address = reader.signedVariable() + Number(await context.register(base));
    else if (op === Op.Address) address = reader.unsigned(context.pointerSize) + context.bias;
    else if (op === Op.Dereference) address = await context.pointerAt(address);
    else if (op === Op.AddUnsigned) address += reader.variable();
    else throw new DebugError(reading.unavailable);
  }
  return { address };
}

/** The constant in the location of a field, or of a virtual method's slot. */
export function offsetIn(expression: Buffer): number {
  const reader = new Reader(expression, expression[0] === Op.Dereference ? 1 : 0);
  const op = reader.byte();
  return op === Op.AddUnsigned || op === Op.Unsigned ? reader.variable() : 0;
}

/** Whether a parameter's place holds its address, as for one passed by `var`. */
export function isIndirect(expression: Buffer | undefined): boolean {
  if (!expression || !isBased(expression[0])) return false;
  const reader = new Reader(expression, 1);
  reader.signedVariable();
  return expression[reader.at] === Op.Dereference;
}

/** A location that is a fixed address, or an offset from a register; undefined for any other. */
export function plainLocation(
  expression: Buffer | undefined,
  pointerSize: number,
): { register?: number; offset: number } | undefined {
  if (!expression?.length) return undefined;
  const reader = new Reader(expression);
  const op = reader.byte();
  if (op !== Op.Address && !isBased(op)) return undefined;
  const place =
    op === Op.Address
      ? { offset: reader.unsigned(pointerSize) }
      : { register: op - Op.Based0, offset: reader.signedVariable() };
  return reader.at === expression.length ? place : undefined;
}
