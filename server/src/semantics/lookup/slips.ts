import type { Name } from '../../syntax/tree';
import type { Context } from '../model/context';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import type { Type } from '../model/types';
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

const byLength = new WeakMap<Scope, { readonly count: number; readonly lists: PascalSymbol[][] }>();

function symbolsOfLength(scope: Scope, length: number): readonly PascalSymbol[] {
  let index = byLength.get(scope);
  if (index?.count !== scope.symbols.length) {
    byLength.set(scope, (index = { count: scope.symbols.length, lists: [] }));
    for (const symbol of scope.names()) (index.lists[symbol.text.length] ??= []).push(symbol);
  }
  return index.lists[length] ?? [];
}

function* slipsIn(scopes: Iterable<Scope>, { text }: Name, own: Context['stage']['module']): Generator<PascalSymbol> {
  const initial = text.charCodeAt(0) | 0x20;
  for (const scope of scopes) {
    const shortest = scope.stage.module === own ? SHORTEST_OWN : SHORTEST_OF_UNIT;
    for (let length = text.length - 1; length <= text.length + 1; length++) {
      for (const symbol of symbolsOfLength(scope, length)) {
        const startsAlike = (symbol.text.charCodeAt(0) | 0x20) === initial;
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
