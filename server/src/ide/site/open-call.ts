import { UNFIT } from '../../semantics/conversions/fit';
import { rankArgument, takes } from '../../semantics/conversions/overloads';
import { signatureIn } from '../../semantics/conversions/procedures';
import { settle } from '../../semantics/expressions/check';
import { defaultProperties } from '../../semantics/lookup/members';
import type { PascalSymbol, PropertySymbol } from '../../semantics/model/symbols';
import type { RoutineSignature } from '../../semantics/model/types';
import { Trait, type Value } from '../../semantics/model/value';
import type { Site } from './site';
import { lastOperand, type Word } from './words';

export interface Overload {
  /** A routine, an array property or a procedural variable. */
  readonly symbol: PascalSymbol | undefined;
  readonly signature: RoutineSignature;
}

/** Brackets that are open after an operand: a call, an index or a cast. */
export interface OpenCall {
  readonly callee: Value;
  /** None for an intrinsic, a cast or an array. */
  readonly overloads: readonly Overload[];
  /** The last one is being written. */
  readonly args: readonly (readonly Word[])[];
}

function splitArguments(words: readonly Word[]): Word[][] {
  const args: Word[][] = [[]];
  for (const word of words) {
    if (word.text === ',') args.push([]);
    else args[args.length - 1].push(word);
  }
  return args;
}

function indexing(property: PropertySymbol): Overload {
  const { parameters } = property.shape;
  const rest = { convention: '', takesExtraArguments: false, isDamaged: false };
  return { symbol: property, signature: { parameters, required: parameters.length, result: property.type, ...rest } };
}

function overloadsOf(site: Site, callee: Value, bracket: string): Overload[] {
  const { group, symbol, type } = callee;
  if (bracket === '[') {
    if (symbol?.kind === 'property' && callee.is(Trait.NeedsIndex)) return [indexing(symbol)];
    return defaultProperties(site.context, settle(site.context, callee).type).map(indexing);
  }
  if (group) {
    // An override and what it overrides are one overload.
    const all = group.routines.map((routine) => ({ symbol: routine, signature: signatureIn(group, routine) }));
    const isSame = (a: RoutineSignature, b: RoutineSignature): boolean =>
      a.parameters.length === b.parameters.length && a.parameters.every((it, at) => it.type === b.parameters[at].type);
    return all.filter((it, index) => all.findIndex((other) => isSame(it.signature, other.signature)) === index);
  }
  return type.kind === 'procedure' && !callee.is(Trait.Type) ? [{ symbol, signature: type.signature() }] : [];
}

/** What the brackets at that depth of the site's nesting belong to, if they follow an operand. */
export function openCallAt(site: Site, depth: number): OpenCall | undefined {
  const { levels } = site.nesting;
  const { kind, part, clause } = levels[depth];
  if (kind !== 'brackets') return undefined;
  const callee = site.evaluate(lastOperand(levels[depth - 1].clause.slice(0, -1)), part === '(' ? 'callee' : 'operand');
  return callee && { callee, overloads: overloadsOf(site, callee, part), args: splitArguments(clause) };
}

/** The overloads that can take the arguments written so far and one more, the best first. */
export function viableOverloads(site: Site, { overloads, args }: OpenCall): Overload[] {
  const isEmpty = args.length === 1 && args[0].length === 0;
  const roomy = overloads.filter(
    ({ signature }) => isEmpty || takes(signature, Math.max(args.length, signature.required)),
  );
  if (roomy.length < 2) return roomy;
  const values = args.slice(0, -1).map((words) => site.evaluate(words));
  const fitsOf = ({ signature: { parameters } }: Overload): number[] =>
    values.map((value, index) =>
      value && parameters[index] ? rankArgument(site.context, value, parameters[index]) : 0,
    );
  return roomy
    .map((overload) => ({ overload, fits: fitsOf(overload) }))
    .filter(({ fits }) => !fits.includes(UNFIT))
    .map(({ overload, fits }) => ({ overload, cost: fits.reduce((sum, fit) => sum + fit, 0) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ overload }) => overload);
}
