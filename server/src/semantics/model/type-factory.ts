import type { Packing } from '../../syntax/tree';
import type { Structure } from './structure';
import type { ConstantSymbol, TypeSymbol } from './symbols';
import type {
  ArrayType,
  ClassReferenceType,
  FileType,
  OrdinalType,
  PlainType,
  PointerType,
  ProcedureType,
  RealType,
  RoutineSignature,
  SetType,
  StringType,
  Type,
  TypeBase,
} from './types';

/** The declaration that names a new type, a built-in name, or nothing. */
export type Naming = TypeSymbol | string | undefined;

/** Computes on first use, and keeps the answer. */
export function lazy<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

/** Every type but a structure is one of these, with the fields of all kinds: V8 reads objects of one shape faster. */
class OneShape {
  kind = undefined;
  readonly name: string;
  readonly declaration: TypeSymbol | undefined;
  original = undefined;
  form = undefined;
  size = undefined;
  low = undefined;
  high = undefined;
  host = undefined;
  members = undefined;
  capacity = undefined;
  codePage = undefined;
  target = undefined;
  hasArithmetic = undefined;
  index = undefined;
  element = undefined;
  packing = undefined;
  signature = undefined;

  constructor(naming: Naming) {
    this.name = typeof naming === 'string' ? naming : (naming?.text ?? '');
    this.declaration = typeof naming === 'string' ? undefined : naming;
  }
}

function newType<const Fields extends object>(naming: Naming, fields: Fields): TypeBase & Fields {
  const type: TypeBase = new OneShape(naming);
  return Object.assign(type, fields);
}

/** What `type X` makes of `X`. */
export function copyOfType<T extends Exclude<Type, Structure>>(
  naming: TypeSymbol | undefined,
  original: T,
  changes: Partial<T> = {},
): T {
  const identity = { name: naming?.text ?? '', declaration: naming, original };
  return Object.assign(newType(undefined, original), identity, changes);
}

export const plainType = (kind: PlainType['kind'], naming: Naming): PlainType => newType(naming, { kind });

export function ordinalType(
  kind: OrdinalType['kind'],
  naming: Naming,
  low: bigint,
  high: bigint,
  size: number,
  host?: OrdinalType,
  members: readonly ConstantSymbol[] = [],
): OrdinalType {
  return newType(naming, { kind, low, high, size, host, members });
}

export function realType(name: string, form: RealType['form'], size: number): RealType {
  return newType(name, { kind: 'real', form, size });
}

export function stringType(naming: Naming, form: StringType['form'], capacity = 0): StringType {
  return newType(naming, { kind: 'string', form, capacity, codePage: 0 });
}

export function pointerType(naming: Naming, target: () => Type, hasArithmetic = false): PointerType {
  return newType(naming, { kind: 'pointer', target, hasArithmetic });
}

export function arrayType(
  naming: Naming,
  form: ArrayType['form'],
  index: Type,
  element: Type,
  packing: Packing = 'none',
): ArrayType {
  return newType(naming, { kind: 'array', form, index, element, packing });
}

export function setType(naming: Naming, element: Type, size = 32): SetType {
  return newType(naming, { kind: 'set', element, size });
}

export function fileType(naming: Naming, form: FileType['form'], element: Type): FileType {
  return newType(naming, { kind: 'file', form, element });
}

export function classReferenceType(naming: Naming, target: () => Type): ClassReferenceType {
  return newType(naming, { kind: 'classReference', target });
}

export function procedureType(
  naming: Naming,
  form: ProcedureType['form'],
  signature: () => RoutineSignature,
): ProcedureType {
  return newType(naming, { kind: 'procedure', form, signature });
}
