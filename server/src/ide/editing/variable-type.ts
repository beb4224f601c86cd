import { symbolOf, typeOf } from '../../semantics/annotations';
import { inferredType } from '../../semantics/declarations/inference';
import { check, checkOperand } from '../../semantics/expressions/check';
import { DOUBLE, LONGINT } from '../../semantics/model/builtin-types';
import type { PascalSymbol } from '../../semantics/model/symbols';
import { isOrdinal, liesWithin } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import { Trait } from '../../semantics/model/value';
import { itemsOf } from '../../semantics/statements/loops';
import type { Expression, Node } from '../../syntax/tree';
import { expectedTypes } from '../completion/expected-type';
import { declaredTypeText } from '../describe-symbol';
import type { Site } from '../site/site';
import { anywhere, type Spot, typeNamed, writeType, type WrittenType } from './written-type';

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
export function sourceOf(node: Expression): PascalSymbol | undefined {
  if (node.kind === 'call') return sourceOf(node.callee);
  return node.kind === 'name' ? symbolOf(node) : node.kind === 'member' ? symbolOf(node.name) : undefined;
}

/** How the type of a value was written where the value came from. */
export function typeHintOf(node: Expression): string | undefined {
  const source = sourceOf(node);
  if (!source || source.kind === 'intrinsic') return undefined;
  return source.kind === 'type' ? source.text : declaredTypeText(source);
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
  const kind = typeNamed(site.context, first.text)?.kind;
  if (kind === 'char' && (has('string') || uses('+'))) return anywhere('string');
  return (kind === 'integer' && (has('real') || uses('/')) && writeType(site, DOUBLE)) || first;
}

/** The type that a person would give a variable for the value. */
export function typeOfValue(site: Spot, node: Expression): WrittenType | undefined {
  const value = check(site.context, node);
  const { type, constant } = value;
  const usual = typeNamed(site.context, 'Integer') ?? LONGINT;
  if (typeof constant === 'bigint' && type.kind === 'integer' && isOrdinal(usual))
    return writeType(site, constant >= usual.low && constant <= usual.high ? usual : inferredType(value));
  const hint = typeHintOf(node);
  if (type.kind === 'integer') return writeType(site, integerOf(node, usual), hint);
  const isComputedReal =
    type.kind === 'real' && node.kind === 'chain' && !operandsOf(node).some((it) => isVariableOf(it, type));
  return writeType(site, isComputedReal ? DOUBLE : inferredType(value), hint);
}

/** The type that the name at the end of `path` would have to have, going by how it is used there. */
export function typeForUse(site: Site, path: readonly Node[]): WrittenType | undefined {
  const [parent, name] = [path.at(-2), path.at(-1)];
  const { context } = site;
  if (parent?.kind === 'assignment' && parent.target === name) return typeOfValue(site, parent.value);
  if (parent?.kind === 'for' && parent.counter === name) {
    const { type } = check(context, parent.from);
    return type.kind === 'integer' ? anywhere('Integer') : writeType(site, type);
  }
  if (parent?.kind === 'forIn' && parent.counter === name) {
    const operand = checkOperand(context, parent.collection);
    const [item] = itemsOf(context, operand.is(Trait.Type) ? operand : check(context, parent.collection), undefined);
    return item && writeType(site, inferredType(item));
  }
  if (parent?.kind !== 'call' || parent.callee === name) return undefined;
  const callee = sourceOf(parent);
  if (callee?.kind === 'intrinsic')
    return /^(Inc|Dec|Read|ReadLn)$/.test(callee.text) ? anywhere('Integer') : undefined;
  const parameter =
    callee?.kind === 'routine' ? callee.signature.parameters[parent.args.findIndex((it) => it === name)] : undefined;
  const isSet = parameter?.mode === 'var' || parameter?.mode === 'out';
  const [type] = isSet ? expectedTypes(site, site.nesting.top.clause) : [];
  return type && parameter && writeType(site, type, declaredTypeText(parameter));
}
