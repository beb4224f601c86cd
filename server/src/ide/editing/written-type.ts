import { lookup, TYPE_NAME } from '../../semantics/lookup/names';
import type { Context } from '../../semantics/model/context';
import { typeName } from '../../semantics/model/type-names';
import { defaultString, isInstance } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import type { Module } from '../../semantics/module';
import type { Switches } from '../../syntax/dialect';
import { keyOf } from '../../syntax/names';
import { moduleName, qualifiedName } from '../describe-symbol';

/** A place where code is to be written. Checking in its context reports nothing and leaves the tree as it is. */
export interface Spot {
  readonly module: Module;
  readonly context: Context;
  readonly switches: Switches;
}

/** A type as the text of a declaration. */
export interface WrittenType {
  readonly text: string;
  /** A unit that must be used for the text to mean the type. */
  readonly unit?: string;
  isVisibleIn(context: Context): boolean;
}

export const typeNamed = (context: Context, name: string): Type | undefined =>
  lookup(context, keyOf(name), TYPE_NAME)?.type;

const byName = (text: string, type: Type): WrittenType => ({
  text,
  isVisibleIn: (context) => typeNamed(context, text) === type,
});
export const anywhere = (text: string): WrittenType => ({ text, isVisibleIn: () => true });

const UNWRITABLE = ['unknown', 'void', 'untyped', 'brackets', 'routine'];

/** `hint` is how the type was written where the value came from, which keeps an alias such as `TColor`. */
export function writeType(spot: Spot, type: Type, hint?: string): WrittenType | undefined {
  const { context, switches } = spot;
  // The library's routines return this so as to serve every code page.
  if (type.name === 'RawByteString') return anywhere('string');
  const everyday = [hint, 'Integer', ...(switches.dialect.prefersReal ? ['Real'] : []), type.name];
  const name = everyday.find((text) => text && typeNamed(context, text) === type);
  if (type === defaultString(switches) && (!hint || name !== hint)) return anywhere('string');
  if (name) return byName(name, type);
  if (type.kind === 'nil') return anywhere('Pointer');
  if (UNWRITABLE.includes(type.kind) || type.kind === 'dependent') return undefined;

  const { declaration } = type;
  if (type.kind === 'structure' && type.specialization) {
    const prefix = switches.dialect.hasBareGenerics ? '' : 'specialize ';
    return { text: prefix + type.name, isVisibleIn: () => false };
  }
  if (declaration?.module) {
    const { module } = declaration;
    const isUsed = module === spot.module || context.stage.units.modules.includes(module);
    const unit = moduleName(module);
    const text = isUsed && !declaration.owner ? `${unit}.${declaration.text}` : qualifiedName(declaration);
    return { text, unit: isUsed ? undefined : unit, isVisibleIn: () => false };
  }
  if (type.kind !== 'pointer' && type.kind !== 'set' && (type.kind !== 'array' || type.form === 'static'))
    return type.kind === 'structure' || type.kind === 'enum' ? undefined : anywhere(typeName(type));
  const inner = writeType(spot, type.kind === 'pointer' ? type.target() : type.element);
  return inner && { ...inner, text: `${{ pointer: '^', set: 'set of ', array: 'array of ' }[type.kind]}${inner.text}` };
}

const EMPTY_VALUES: Partial<Record<Type['kind'], string>> = {
  integer: '0',
  real: '0',
  boolean: 'False',
  char: "' '",
  string: "''",
  set: '[]',
  pointer: 'nil',
  nil: 'nil',
  classReference: 'nil',
  procedure: 'nil',
};

/** What a new parameter or result starts with. `text` is how its type is written. */
export const emptyValueOf = (type: Type | undefined, text: string): string =>
  (type && EMPTY_VALUES[isInstance(type) ? 'nil' : type.kind]) ?? `Default(${text})`;
