import type { Name } from '../../syntax/tree';
import type { Context } from '../model/context';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import type { Unit } from '../model/unit';
import { findMember, memberLevels } from './members';
import { ANY_NAME, lookup, type Wanted } from './names';

// A name in doubt is most often a real one that is out of sight. Only a difference that nobody chooses counts as a slip.

const SHORTEST_OWN = 4;
/** Libraries have so many names that short ones are alike by chance. */
const SHORTEST_OF_UNIT = 7;

const isPlainLetter = (character: string): boolean => /^\p{Ll}$/u.test(character);
const isVowel = (character: string): boolean => 'aeiouy'.includes(character);

/** Whether `longer` is `shorter` with a letter that a finger added, and not a prefix, a plural or a number. */
function hasStrayLetter(longer: string, at: number): boolean {
  const next = longer[at + 1];
  const endsWord = next === undefined || !isPlainLetter(next);
  return at > 0 && isPlainLetter(longer[at]) && !(endsWord && 'sdr'.includes(longer[at]));
}

/** In `tkString` and `FName` the letters before the first word tell one name from another. */
const prefixOf = (name: string): string | undefined => /^(?:[A-Z]|[a-z]{1,3})(?=[A-Z])/.exec(name)?.[0];

function isSlipFor(written: string, meant: string, shortest: number): boolean {
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  if (a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const agree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isDoubled = agree(1, 0) && at > 0 && written[at] === written[at - 1] && !(at === 1 && prefixOf(written));
  if (isDoubled && shortest === SHORTEST_OWN) return true;
  if (b.length < shortest || prefixOf(written) !== prefixOf(meant)) return false;
  if (agree(1, 0)) return hasStrayLetter(written, at);
  if (agree(0, 1)) return hasStrayLetter(meant, at);
  if (!isPlainLetter(written[at] ?? '') || !isPlainLetter(meant[at] ?? '')) return false;
  if (a[at] === b[at + 1] && a[at + 1] === b[at] && agree(2, 2)) return true;
  // One letter for another makes a new word (`Left`, `Lift`) unless the name is long, or it is a vowel misheard.
  return at > 0 && agree(1, 1) && b.length >= (isVowel(a[at]) && isVowel(b[at]) ? shortest + 2 : shortest + 4);
}

/** Whether a slip for `meant` is one of its letters typed twice, or two of them swapped. */
export function isStutter(written: string, meant: string): boolean {
  const [a, b] = [written, meant].map((name) => name.toLowerCase());
  const letters = (name: string): string => [...new Set(name)].sort().join('');
  return (
    b.length >= 3 && a.length >= b.length && letters(a) === letters(b) && (a.length === b.length || /(.)\1/.test(a))
  );
}

export const mayBeSlipFor = (written: string, meant: string): boolean =>
  Math.abs(written.length - meant.length) <= 1 && isSlipFor(written, meant, SHORTEST_OWN);

/** One slip leaves either the start of a name or its end as it was. These are its two keys, for a name of that length. */
function halvesOf(folded: string, length: number): [string, string] {
  const half = Math.max(0, (length - 2) >> 1);
  return [`${length}<${folded.slice(0, half || 1)}`, `${length}>${folded.slice(folded.length - half)}`];
}

const indexes = new WeakMap<Scope, { readonly revision: number; readonly byHalf: Map<string, PascalSymbol[]> }>();

function indexOf(scope: Scope): ReadonlyMap<string, readonly PascalSymbol[]> {
  const known = indexes.get(scope);
  if (known?.revision === scope.revision) return known.byHalf;
  const byHalf = new Map<string, PascalSymbol[]>();
  for (const symbol of scope.names()) {
    for (const half of halvesOf(symbol.text.toLowerCase(), symbol.text.length))
      if (!byHalf.get(half)?.push(symbol)) byHalf.set(half, [symbol]);
  }
  indexes.set(scope, { revision: scope.revision, byHalf });
  return byHalf;
}

function* slipsIn(scopes: Iterable<Scope>, { text }: Name, own: Unit): Generator<PascalSymbol> {
  const folded = text.toLowerCase();
  const halves = [-1, 0, 1].flatMap((more) => halvesOf(folded, text.length + more));
  for (const scope of scopes) {
    const shortest = scope.stage.module === own ? SHORTEST_OWN : SHORTEST_OF_UNIT;
    const index = indexOf(scope);
    for (const half of halves) {
      for (const symbol of index.get(half) ?? []) {
        const startsAlike = symbol.text[0].toLowerCase() === folded[0];
        if (startsAlike && !isNumbered(text, symbol) && isSlipFor(text, symbol.text, shortest)) yield symbol;
      }
    }
  }
}

/** A form may well inherit an `Edit11` beside its own `Edit1`. */
const isNumbered = (text: string, symbol: PascalSymbol): boolean => symbol.owner !== undefined && /\d$/.test(text);

function* scopesAround(context: Context): Generator<Scope> {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const holder = scope.subject?.type ?? (scope.kind === 'self' ? scope.structure : undefined);
    if (holder) yield* memberLevels(context, holder).map(({ members }) => members);
    else yield scope;
  }
  for (const unit of context.stage.units.modules) {
    const exported = unit.exports();
    if (exported) yield exported;
  }
}

/** The visible name that a name in doubt is one slip away from. */
export function slipFor(context: Context, name: Name, wanted: Wanted): PascalSymbol | undefined {
  (context.stage.namesInDoubt ??= []).push(name.text);
  for (const symbol of slipsIn(scopesAround(context), name, context.stage.module))
    if (lookup(context, symbol.key, wanted) === symbol) return symbol;
  return undefined;
}

/** The same among a type's members. */
export function memberSlipFor(context: Context, type: Type, name: Name): PascalSymbol | undefined {
  (context.stage.namesInDoubt ??= []).push(name.text);
  const levels = memberLevels(context, type).map(({ members }) => members);
  for (const symbol of slipsIn(levels, name, context.stage.module))
    if (findMember(context, type, symbol.key, ANY_NAME)) return symbol;
  return undefined;
}
