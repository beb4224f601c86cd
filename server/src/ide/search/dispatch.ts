import { symbolOf, typeOf } from '../../semantics/annotations';
import type { Structure } from '../../semantics/model/structure';
import type { PascalSymbol } from '../../semantics/model/symbols';
import { isInterface } from '../../semantics/model/type-queries';
import type { Work } from '../language';
import type { Occurrence } from './occurrences';
import { methodLinks, reachedFrom, typeSymbolOf } from './relatives';
import { roleOf } from './roles';
import { type Search, SymbolSet } from './search';

/** The class of the object that a method is called on, where the text says it. */
function receiverOf({ node, path }: Occurrence): Structure | undefined {
  const parent = path.at(-1);
  if (parent?.kind === 'member' && parent.name === node) {
    const type = typeOf(parent.target);
    return type?.kind === 'structure' ? type : undefined;
  }
  const [root] = path;
  if (root?.kind !== 'routine' || path.some(({ kind }) => kind === 'with')) return undefined;
  return symbolOf(root.name)?.owner;
}

/** `inherited` calls the ancestor's own method, whatever the object is. */
const isBoundEarly = ({ node, path }: Occurrence): boolean =>
  node.kind === 'inherited' || path.at(-1)?.kind === 'inherited';

/** Tells the occurrences of a symbol, and for a method also the calls that may reach it through an ancestor or interface. */
export function* reachingTest(search: Search, symbol: PascalSymbol): Work<(occurrence: Occurrence) => boolean> {
  const own = new SymbolSet(search, [symbol]);
  if (symbol.kind !== 'routine' || symbol.owner?.flavor === 'record' || !symbol.owner || isInterface(symbol.owner))
    return (occurrence) => own.has(occurrence.symbol);

  const lineage = new SymbolSet(
    search,
    symbol.owner.lineage().flatMap((type) => typeSymbolOf(type) ?? []),
  );
  const steps = (yield* methodLinks(search, symbol)).map(({ lower, upper }) => [lower, upper] as const);
  const above = new SymbolSet(search, reachedFrom(symbol, steps, search.identityOf));
  return (occurrence) => {
    if (own.has(occurrence.symbol)) return true;
    if (!above.has(occurrence.symbol) || isBoundEarly(occurrence) || roleOf(occurrence) !== 'read') return false;
    const receiver = receiverOf(occurrence);
    return !receiver || isInterface(receiver) || lineage.has(typeSymbolOf(receiver));
  };
}
