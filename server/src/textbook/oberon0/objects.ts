import { type Entity, Scope } from '../front-end/bindings';

/** Two types are the same only when they are one object. `name` is how messages and hover show it. */
export type Type =
  | { readonly form: 'basic'; name: string }
  | { readonly form: 'array'; name: string; readonly length: number | undefined; readonly element: Type }
  | { readonly form: 'record'; name: string; readonly fields: Scope<Obj> };

export const INTEGER: Type = { form: 'basic', name: 'INTEGER' };
export const BOOLEAN: Type = { form: 'basic', name: 'BOOLEAN' };
/** The type of whatever is already wrong. It fits everywhere, so one mistake is one error. */
export const UNKNOWN: Type = { form: 'basic', name: 'unknown' };

export interface Parameter {
  readonly type: Type;
  readonly isVar: boolean;
  readonly isOptional?: boolean;
}

/** Wirth's word for what a name denotes. */
export interface Obj extends Entity {
  /** For a procedure, the type of its result: only predeclared ones have one. */
  type: Type | undefined;
  /** A constant's value. `FALSE` is 0 and `TRUE` is 1. */
  readonly value?: number;
  /** Undefined for a procedure whose heading had an error. */
  parameters?: readonly Parameter[];
}

function predeclared(name: string, kind: Obj['kind'], description: string, rest: Partial<Obj>): Obj {
  return { name, kind, description, declaration: undefined, type: undefined, ...rest };
}

function procedure(name: string, heading: string, parameters: Parameter[], type?: Type): Obj {
  return predeclared(name, 'routine', `PROCEDURE ${name}${heading}`, { parameters, type });
}

const INPUT: Parameter = { type: INTEGER, isVar: true };
const OUTPUT: Parameter = { type: INTEGER, isVar: false };

/** The scope around a module, with the input and output of both editions of the book. */
export const UNIVERSE = new Scope<Obj>();
for (const object of [
  predeclared('INTEGER', 'type', 'TYPE INTEGER', { type: INTEGER }),
  predeclared('BOOLEAN', 'type', 'TYPE BOOLEAN', { type: BOOLEAN }),
  predeclared('FALSE', 'constant', 'CONST FALSE: BOOLEAN', { type: BOOLEAN, value: 0 }),
  predeclared('TRUE', 'constant', 'CONST TRUE: BOOLEAN', { type: BOOLEAN, value: 1 }),
  procedure('ORD', '(x): INTEGER', [{ type: UNKNOWN, isVar: false }], INTEGER),
  procedure('Read', '(VAR x: INTEGER)', [INPUT]),
  procedure('Write', '(x: INTEGER)', [OUTPUT]),
  procedure('WriteHex', '(x: INTEGER)', [OUTPUT]),
  procedure('WriteLn', '', []),
  procedure('OpenInput', '', []),
  procedure('ReadInt', '(VAR x: INTEGER)', [INPUT]),
  procedure('eot', '(): BOOLEAN', [], BOOLEAN),
  procedure('WriteInt', '(x, width: INTEGER)', [OUTPUT, { ...OUTPUT, isOptional: true }]),
  procedure('WriteChar', '(code: INTEGER)', [OUTPUT]),
]) {
  UNIVERSE.entities.set(object.name, object);
}
