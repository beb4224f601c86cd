import type { Packing } from '../../syntax/tree';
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
} from './types';

/** The declaration that names a new type, a built-in name, or nothing. */
export type Naming = TypeSymbol | string | undefined;

const nameOf = (naming: Naming): string => (typeof naming === 'string' ? naming : (naming?.text ?? ''));
const declarationOf = (naming: Naming): TypeSymbol | undefined => (typeof naming === 'string' ? undefined : naming);

/** Computes on first use, and keeps the answer. */
export function lazy<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

export function plainType(kind: PlainType['kind'], naming: Naming): PlainType {
  return { kind, name: nameOf(naming), declaration: declarationOf(naming), original: undefined };
}

export function ordinalType(
  kind: OrdinalType['kind'],
  naming: Naming,
  low: bigint,
  high: bigint,
  size: number,
  host?: OrdinalType,
  members: readonly ConstantSymbol[] = [],
): OrdinalType {
  return {
    kind,
    name: nameOf(naming),
    declaration: declarationOf(naming),
    original: undefined,
    low,
    high,
    size,
    host,
    members,
  };
}

export function realType(name: string, form: RealType['form'], size: number): RealType {
  return { kind: 'real', name, declaration: undefined, original: undefined, form, size };
}

export function stringType(naming: Naming, form: StringType['form'], capacity = 0): StringType {
  return {
    kind: 'string',
    name: nameOf(naming),
    declaration: declarationOf(naming),
    original: undefined,
    form,
    capacity,
    codePage: 0,
  };
}

export function pointerType(naming: Naming, target: () => Type, hasArithmetic = false): PointerType {
  return {
    kind: 'pointer',
    name: nameOf(naming),
    declaration: declarationOf(naming),
    original: undefined,
    target,
    hasArithmetic,
  };
}

export function arrayType(
  naming: Naming,
  form: ArrayType['form'],
  index: Type,
  element: Type,
  packing: Packing = 'none',
): ArrayType {
  return {
    kind: 'array',
    name: nameOf(naming),
    declaration: declarationOf(naming),
    original: undefined,
    form,
    index,
    element,
    packing,
  };
}

export function setType(naming: Naming, element: Type, size = 32): SetType {
  return { kind: 'set', name: nameOf(naming), declaration: declarationOf(naming), original: undefined, element, size };
}

export function fileType(naming: Naming, form: FileType['form'], element: Type): FileType {
  return { kind: 'file', name: nameOf(naming), declaration: declarationOf(naming), original: undefined, form, element };
}

export function classReferenceType(naming: Naming, target: () => Type): ClassReferenceType {
  return {
    kind: 'classReference',
    name: nameOf(naming),
    declaration: declarationOf(naming),
    original: undefined,
    target,
  };
}

export function procedureType(
  naming: Naming,
  form: ProcedureType['form'],
  signature: () => RoutineSignature,
): ProcedureType {
  return {
    kind: 'procedure',
    name: nameOf(naming),
    declaration: declarationOf(naming),
    original: undefined,
    form,
    signature,
  };
}
