import { settle } from '../../semantics/expressions/check';
import { BOOLEAN, LONGINT } from '../../semantics/model/builtin-types';
import type { VariableSymbol } from '../../semantics/model/symbols';
import { classReferenceType } from '../../semantics/model/type-factory';
import { isLoose } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import { Trait } from '../../semantics/model/value';
import { keyOf } from '../../syntax/names';
import { words } from '../../syntax/parser/directive-words';
import type { Scope } from '../../semantics/model/scope';
import { findMember } from '../../semantics/lookup/members';
import { ANY_NAME, lookup, TYPE_NAME } from '../../semantics/lookup/names';
import { hasValue, type Level } from '../site/nesting';
import { openCallAt, viableOverloads } from '../site/open-call';
import type { Site } from '../site/site';
import { hasWord, lastOperand, lastText, type Word } from '../site/words';
import { isInCaseLabel, ownWords } from './statement-intent';

/** What follows these is of the kind of what precedes them. */
const PAIRING = words(':= += -= *= /= = <> < <= > >= + - * .. in');
const INTEGER_OPERATORS = words('div mod shl shr');
const CONDITIONS = words('if while until');
const LOGICAL = words('and or xor not');

function typesOf(site: Site, operand: readonly Word[]): Type[] {
  const value = site.evaluate(operand);
  if (!value) return [];
  // The target of an assignment may be a function's name or a property that cannot be read.
  if (value.group) return [value.group.routines[0].type];
  return [value.is(Trait.WriteOnly) ? value.type : settle(site.context, value).type];
}

/** The type written for the constant, variable or property that a clause declares. */
function declaredType(site: Site, clause: readonly Word[]): Type[] {
  const name = clause[clause.findIndex(({ text }) => text === 'property') + 1];
  if (!name || !hasWord(clause, ':')) return [];
  for (let scope: Scope | undefined = site.context.scope; scope; scope = scope.parent) {
    const symbol = scope.get(keyOf(name.text));
    if (symbol) return [symbol.type];
  }
  return [];
}

const elementsOf = (types: readonly Type[]): Type[] =>
  types.flatMap((type) => (type.kind === 'array' || type.kind === 'set' ? [type.element] : []));

/** What brackets that follow no operand stand for. */
function expectedOfBrackets(site: Site, depth: number): Type[] {
  return expectedAt(site, depth - 1, site.nesting.levels[depth - 1].clause.slice(0, -1));
}

function inBrackets(site: Site, depth: number, level: Level, clause: readonly Word[]): Type[] {
  const call = openCallAt(site, depth);
  if (call) {
    const { callee, args } = call;
    const { frame } = site.context.scope;
    if (callee.symbol?.kind === 'intrinsic') {
      const name = callee.symbol.text;
      if (name === 'Exit') return frame?.result ? [frame.result.type] : [];
      return args.length === 2 && /^(In|Ex)clude$/.test(name) ? elementsOf(typesOf(site, args[0])) : [];
    }
    if (level.part === '[' && callee.type.kind === 'array' && !call.overloads.length) {
      const dimension = args.slice(1).reduce<Type>((type) => elementsOf([type])[0] ?? type, callee.type);
      return dimension.kind === 'array' ? [dimension.index] : [];
    }
    return viableOverloads(site, call).flatMap(({ signature }) => signature.parameters[args.length - 1]?.type ?? []);
  }
  const outer = expectedOfBrackets(site, depth);
  if (level.part === '[')
    return lastText(site.nesting.levels[depth - 1].clause, 1) === 'in' ? outer : elementsOf(outer);
  if (site.nesting.host.kind === 'statements') return outer;
  return outer.flatMap((type) => {
    if (type.kind !== 'structure') return type.kind === 'array' ? [type.element] : [type];
    const field = clause[1]?.text === ':' && findMember(site.context, type, keyOf(clause[0].text), ANY_NAME);
    return field ? [field.type] : [];
  });
}

const exceptionType = ({ context }: Site): Type[] =>
  [lookup(context, keyOf('Exception'), TYPE_NAME)?.type ?? []].flat();

/** Where a class is to be named, after `is`, `as` and a handler's `on E:`: a reference to what it must descend from. */
export function expectedClass(site: Site, clause: readonly Word[]): Type[] {
  const last = lastText(clause);
  const isHandler = site.nesting.top.part === 'except' && last === ':' && lastText(clause, 2) === 'on';
  const tested = last === 'is' || last === 'as' ? typesOf(site, lastOperand(clause.slice(0, -1))) : [];
  return (isHandler ? exceptionType(site) : tested).map((type) => classReferenceType(undefined, () => type));
}

function expectedAt(site: Site, depth: number, clause: readonly Word[]): Type[] {
  const level = site.nesting.levels[depth];
  const last = lastText(clause);
  if (last === '@') return expectedAt(site, depth, clause.slice(0, -1));
  if (last === 'raise') return exceptionType(site);
  if (last === 'is') return expectedClass(site, clause);
  if (INTEGER_OPERATORS.has(last)) return [LONGINT];
  if (level.kind !== 'brackets' && level.kind !== 'statements')
    return hasValue(level, clause) || hasWord(clause, 'property') ? declaredType(site, clause) : [];
  const left = PAIRING.has(last) ? lastOperand(clause.slice(0, -1)) : [];
  if (left.length) return typesOf(site, left);
  if (level.kind === 'brackets') return inBrackets(site, depth, level, clause);

  if (isInCaseLabel(level, clause)) return typesOf(site, level.earlier[0] ?? []);
  const own = ownWords(clause);
  const assignment = own.findIndex(({ text }) => text === ':=');
  if (assignment > 0) return typesOf(site, lastOperand(own.slice(0, assignment)));
  const isCondition = CONDITIONS.has(last) || (LOGICAL.has(last) && own.some(({ text }) => CONDITIONS.has(text)));
  return isCondition ? [BOOLEAN] : [];
}

/** The types that a value may have after some words of the innermost clause: one for each overload that is in question. */
export function expectedTypes(site: Site, before: readonly Word[]): Type[] {
  const types = expectedAt(site, site.nesting.levels.length - 1, before);
  return [...new Set(types)].filter((type) => !isLoose(type) && !['untyped', 'void', 'variant'].includes(type.kind));
}

/** The fields that the value of a typed constant has yet to give; undefined when the brackets are not a record's. */
export function recordFieldsAt(site: Site): VariableSymbol[] | undefined {
  const { levels, top } = site.nesting;
  const [type] = top.kind !== 'brackets' || top.clause.length ? [] : expectedOfBrackets(site, levels.length - 1);
  if (type?.kind !== 'structure' || (type.flavor !== 'record' && type.flavor !== 'object')) return undefined;
  const given = new Set(top.earlier.map((clause) => keyOf(clause[0]?.text ?? '')));
  const fields = type
    .lineage()
    .reverse()
    .flatMap((level) => level.fields());
  return fields.filter(({ key }) => !given.has(key));
}
