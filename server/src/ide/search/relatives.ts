import { routinesOf } from '../../semantics/declarations/implementations';
import type { Scope } from '../../semantics/model/scope';
import type { Structure } from '../../semantics/model/structure';
import type { RoutineSymbol, TypeSymbol } from '../../semantics/model/symbols';
import { isInterface } from '../../semantics/model/type-queries';
import type { Module } from '../../semantics/module';
import { implementingMethod } from '../../semantics/rules/interfaces';
import { overriddenMethod } from '../../semantics/rules/structures';
import { cached } from '../../workspace/projects/lazy';
import type { Work } from '../language';
import { type Identity, identityOf } from './identity';
import { type Search, SymbolSet } from './search';

/** A method, and one that it overrides or implements. */
interface MethodLink {
  readonly lower: RoutineSymbol;
  readonly upper: RoutineSymbol;
}

interface NamedStructure {
  readonly symbol: TypeSymbol;
  readonly type: Structure;
}

function* structuresIn(scope: Scope): Generator<NamedStructure> {
  for (const symbol of scope.symbols) {
    if (symbol.kind !== 'type' || symbol.type.kind !== 'structure') continue;
    yield { symbol, type: symbol.type };
    if (symbol.type.node === symbol.declaration?.type) yield* structuresIn(symbol.type.members);
  }
}

/** The structures that a module declares or names anew outside its bodies. */
const structuresOf = (module: Module): NamedStructure[] =>
  [module.head().scope, module.tail().scope].flatMap((scope) => [...structuresIn(scope)]);

/** A specialisation counts as its generic. */
export const typeSymbolOf = (type: Structure): TypeSymbol | undefined =>
  type.specialization?.generic ?? type.declaration;

export function supertypesOf({ heritage: { parent, interfaces } }: Structure): Structure[] {
  return parent ? [parent, ...interfaces] : interfaces;
}

/** The types that name `base` as their parent or among their interfaces, and theirs in turn where `goesOn` says so. */
export function* subtypesOf(search: Search, base: Structure, goesOn: (type: Structure) => boolean): Work<Structure[]> {
  const bases = new SymbolSet(search, [typeSymbolOf(base) ?? []].flat());
  const seen = new SymbolSet(search);
  const isBase = (type: Structure): boolean => bases.has(typeSymbolOf(type));
  const found: Structure[] = [];
  // The roots are inherited from without being named.
  const words = new Set([
    typeSymbolOf(base)?.text ?? base.name,
    ...(base.parent || base.flavor === 'object' ? [] : [base.flavor]),
  ]);
  for (let done = 0; done < words.size;) {
    const fresh = [...words].slice(done);
    done = words.size;
    yield* search.eachModule(fresh, function* (module) {
      for (const { symbol, type } of structuresOf(module)) {
        const declared = typeSymbolOf(type);
        if (declared && !seen.has(declared) && !isBase(type) && supertypesOf(type).some(isBase)) {
          found.push(type);
          seen.add(declared);
          if (goesOn(type)) bases.add(declared);
        }
        if (isBase(type)) words.add(symbol.text);
      }
      yield;
    });
  }
  return found;
}

export function overriddenBy(method: RoutineSymbol): RoutineSymbol | undefined {
  return method.has('override') ? overriddenMethod(method) : undefined;
}

function linksIn(type: Structure, key: RoutineSymbol['key']): MethodLink[] {
  const links: MethodLink[] = [];
  for (const level of type.lineage()) {
    for (const lower of routinesOf(level.members.get(key))) {
      const upper = overriddenBy(lower);
      if (upper) links.push({ lower, upper });
    }
    for (const listed of level.heritage.interfaces) {
      for (const upper of listed.lineage().flatMap(({ members }) => routinesOf(members.get(key)))) {
        const lower = implementingMethod(level, listed, upper);
        if (lower) links.push({ lower, upper });
      }
    }
  }
  return links;
}

/** How the workspace's methods that have this one's name override and implement each other. */
export function* methodLinks(search: Search, { key, text, owner }: RoutineSymbol): Work<MethodLink[]> {
  const links = new Map<string, MethodLink>();
  const addLinksIn = (type: Structure): void => {
    for (const link of linksIn(type, key)) links.set([link.lower, link.upper].map(search.identityOf).join(), link);
  };
  if (owner) addLinksIn(owner);
  const interfaces = new Set(owner && isInterface(owner) ? [owner] : []);
  yield* search.eachModule([text], function* (module) {
    for (const { type } of structuresOf(module)) {
      addLinksIn(type);
      if (type.members.get(key) && isInterface(type)) interfaces.add(type);
    }
    yield;
  });
  // A class may implement a method with one that it inherits, and never name it.
  for (const listed of interfaces) for (const type of yield* subtypesOf(search, listed, isInterface)) addLinksIn(type);
  return [...links.values()];
}

/** The methods reached from `start`, itself first, along links from one end to the other. */
export function reachedFrom(
  start: RoutineSymbol,
  steps: readonly (readonly [RoutineSymbol, RoutineSymbol])[],
  identify = identityOf,
): RoutineSymbol[] {
  const next = new Map<Identity, RoutineSymbol[]>();
  for (const [from, to] of steps) cached(next, identify(from), () => []).push(to);
  const reached = new Map([[identify(start), start]]);
  for (const identity of reached.keys())
    for (const to of next.get(identity) ?? []) if (!reached.has(identify(to))) reached.set(identify(to), to);
  return [...reached.values()];
}

/** The methods that must keep one name with this one: those that it overrides or implements, and so on both ways. */
export function* familyOf(search: Search, method: RoutineSymbol): Work<RoutineSymbol[]> {
  const links = (yield* methodLinks(search, method)).filter(({ lower, upper }) => lower.key === upper.key);
  return reachedFrom(
    method,
    links.flatMap(({ lower, upper }) => [[lower, upper] as const, [upper, lower] as const]),
  );
}
