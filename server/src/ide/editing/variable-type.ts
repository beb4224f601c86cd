import { symbolOf, typeOf } from '../../semantics/annotations';
import { inferredType } from '../../semantics/declarations/inference';
import { check, checkOperand } from '../../semantics/expressions/check';
import { lookup, TYPE_NAME } from '../../semantics/lookup/names';
import { DOUBLE, LONGINT } from '../../semantics/model/builtin-types';
import type { Context } from '../../semantics/model/context';
import type { PascalSymbol } from '../../semantics/model/symbols';
import { typeName } from '../../semantics/model/type-names';
import { defaultString, isOrdinal, liesWithin } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import { Trait } from '../../semantics/model/value';
import { itemsOf } from '../../semantics/statements/loops';
import { keyOf } from '../../syntax/names';
import type { Expression, Node } from '../../syntax/tree';
import { expectedTypes } from '../completion/expected-type';
import { declaredTypeText, moduleName, qualifiedName } from '../describe-symbol';
import type { Site } from '../site/site';

/** A type as the text of a declaration. */
export interface WrittenType {
  readonly text: string;
  /** A unit that must be used for the text to mean the type. */
  readonly unit?: string;
  isVisibleIn(context: Context): boolean;
}

const named = (context: Context, name: string): Type | undefined => lookup(context, keyOf(name), TYPE_NAME)?.type;

const byName = (text: string, type: Type): WrittenType => ({
  text,
  isVisibleIn: (context) => named(context, text) === type,
});
const anywhere = (text: string): WrittenType => ({ text, isVisibleIn: () => true });

const UNWRITABLE = ['unknown', 'void', 'untyped', 'brackets', 'routine'];

/** `hint` is how the type was written where the value came from, which keeps an alias such as `TColor`. */
function write(site: Site, type: Type, hint?: string): WrittenType | undefined {
  const { context, switches } = site;
  // The library's routines return this so as to serve every code page.
  if (type.name === 'RawByteString') return anywhere('string');
  const everyday = [hint, 'Integer', ...(['tp', 'lenient'].includes(switches.mode) ? ['Real'] : []), type.name];
  const name = everyday.find((text) => text && named(context, text) === type);
  if (type === defaultString(switches) && (!hint || name !== hint)) return anywhere('string');
  if (name) return byName(name, type);
  if (type.kind === 'nil') return anywhere('Pointer');
  if (UNWRITABLE.includes(type.kind) || type.kind === 'dependent') return undefined;

  const { declaration } = type;
  if (type.kind === 'structure' && type.specialization) {
    const prefix = switches.mode === 'objfpc' || switches.mode === 'fpc' ? 'specialize ' : '';
    return { text: prefix + type.name, isVisibleIn: () => false };
  }
  if (declaration?.module) {
    const { module } = declaration;
    const isUsed = module === site.module || context.stage.units.modules.includes(module);
    const unit = moduleName(module);
    const text = isUsed && !declaration.owner ? `${unit}.${declaration.text}` : qualifiedName(declaration);
    return { text, unit: isUsed ? undefined : unit, isVisibleIn: () => false };
  }
  if (type.kind !== 'pointer' && type.kind !== 'set' && (type.kind !== 'array' || type.form === 'static'))
    return type.kind === 'structure' || type.kind === 'enum' ? undefined : anywhere(typeName(type));
  const inner = write(site, type.kind === 'pointer' ? type.target() : type.element);
  return inner && { ...inner, text: `${{ pointer: '^', set: 'set of ', array: 'array of ' }[type.kind]}${inner.text}` };
}

/** The widest of the variables and results in an integer expression; constants and lengths are taken for `Integer`. */
function integerOf(node: Expression, usual: Type): Type {
  const wider = (a: Type, b: Type): Type =>
    isOrdinal(a) && isOrdinal(b) && !liesWithin(b, a) && b.size >= a.size ? b : a;
  if (node.kind === 'parenthesized') return integerOf(node.inner, usual);
  if (node.kind === 'unary') return integerOf(node.operand, usual);
  if (node.kind === 'chain')
    return [node.first, ...node.links.map(({ operand }) => operand)]
      .map((it) => integerOf(it, usual))
      .reduce(wider, usual);
  const source = sourceOf(node);
  return source?.kind === 'intrinsic' || source?.kind === 'constant' || node.kind === 'integer'
    ? usual
    : (typeOf(node) ?? usual);
}

/** The variable, property or routine that an expression reads or calls. */
function sourceOf(node: Expression): PascalSymbol | undefined {
  if (node.kind === 'call') return sourceOf(node.callee);
  return node.kind === 'name' ? symbolOf(node) : node.kind === 'member' ? symbolOf(node.name) : undefined;
}

function operandsOf(node: Expression): Expression[] {
  if (node.kind === 'parenthesized') return operandsOf(node.inner);
  return node.kind === 'chain' ? [node.first, ...node.links.map(({ operand }) => operand)].flatMap(operandsOf) : [node];
}

const isVariableOf = (node: Expression, type: Type): boolean =>
  typeOf(node) === type && sourceOf(node)?.kind === 'variable';

/** `Sum := 0` and `S := 'a'` may only start what other assignments make a real or a string. */
export function widened(site: Site, first: WrittenType, paths: readonly (readonly Node[])[]): WrittenType {
  const values = paths.flatMap((path) => {
    const parent = path.at(-2);
    return parent?.kind === 'assignment' && parent.target === path.at(-1) ? [parent.value] : [];
  });
  const has = (kind: Type['kind']): boolean => values.flatMap(operandsOf).some((it) => typeOf(it)?.kind === kind);
  const uses = (operator: string): boolean =>
    values.some((value) => value.kind === 'chain' && value.links.some((link) => link.operator === operator));
  const kind = named(site.context, first.text)?.kind;
  if (kind === 'char' && (has('string') || uses('+'))) return anywhere('string');
  return (kind === 'integer' && (has('real') || uses('/')) && write(site, DOUBLE)) || first;
}

function typeOfValue(site: Site, node: Expression): WrittenType | undefined {
  const value = check(site.context, node);
  const { type, constant } = value;
  const usual = named(site.context, 'Integer') ?? LONGINT;
  if (typeof constant === 'bigint' && type.kind === 'integer' && isOrdinal(usual))
    return write(site, constant >= usual.low && constant <= usual.high ? usual : inferredType(value));
  const source = sourceOf(node);
  const hint =
    source && source.kind !== 'intrinsic'
      ? source.kind === 'type'
        ? source.text
        : declaredTypeText(source)
      : undefined;
  if (type.kind === 'integer') return write(site, integerOf(node, usual), hint);
  const isComputedReal =
    type.kind === 'real' && node.kind === 'chain' && !operandsOf(node).some((it) => isVariableOf(it, type));
  return write(site, isComputedReal ? DOUBLE : inferredType(value), hint);
}

/** The type that the name at the end of `path` would have to have, going by how it is used there. */
export function typeForUse(site: Site, path: readonly Node[]): WrittenType | undefined {
  const [parent, name] = [path.at(-2), path.at(-1)];
  const { context } = site;
  if (parent?.kind === 'assignment' && parent.target === name) return typeOfValue(site, parent.value);
  if (parent?.kind === 'for' && parent.counter === name) {
    const { type } = check(context, parent.from);
    return type.kind === 'integer' ? anywhere('Integer') : write(site, type);
  }
  if (parent?.kind === 'forIn' && parent.counter === name) {
    const operand = checkOperand(context, parent.collection);
    const [item] = itemsOf(context, operand.is(Trait.Type) ? operand : check(context, parent.collection), undefined);
    return item && write(site, inferredType(item));
  }
  if (parent?.kind !== 'call' || parent.callee === name) return undefined;
  const callee = sourceOf(parent);
  if (callee?.kind === 'intrinsic')
    return /^(Inc|Dec|Read|ReadLn)$/.test(callee.text) ? anywhere('Integer') : undefined;
  const parameter =
    callee?.kind === 'routine' ? callee.signature.parameters[parent.args.findIndex((it) => it === name)] : undefined;
  const isSet = parameter?.mode === 'var' || parameter?.mode === 'out';
  const [type] = isSet ? expectedTypes(site, site.nesting.top.clause) : [];
  return type && parameter && write(site, type, declaredTypeText(parameter));
}
