import type { Node } from '../syntax/tree';
import { rootsOf } from '../syntax/walk';
import { anchored } from '../text/anchor';
import type { SourceFile } from '../text/source-file';
import { fileOf, type Span, startOf } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { locate, type Mention, mentionAt } from './cursor';
import { declaringSpan } from './definition';
import type { Reference, Work } from './language';
import { reachingTest } from './search/dispatch';
import { formNamesOf } from './search/forms';
import { identityOf, isConfined, isLocal, placeKey } from './search/identity';
import { mapOccurrences, type Occurrence, occurrencesIn, soughtFor, spanOf } from './search/occurrences';
import { roleOf } from './search/roles';
import { Search, SymbolSet } from './search/search';
import { wordPattern } from './search/source-texts';

const referenceAt = (occurrence: Occurrence): Reference => ({ span: spanOf(occurrence), role: roleOf(occurrence) });

/** An include may be read many times, and the names in a macro all lie at its use. */
export function oncePerPlace<Item extends { readonly span: Span }>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [placeKey(item.span), item])).values()];
}

/** A search as wide as the mentioned symbol can be seen. */
export const searchFor = (workspace: Workspace, { symbol, cursor: { module } }: Mention): Search =>
  new Search(workspace, module, isConfined(symbol, module));

/** The declarations and uses of the symbol at an offset, in the workspace's sources and forms. */
export function* pascalReferences(workspace: Workspace, file: SourceFile, offset: number): Work<Reference[]> {
  const mention = mentionAt(workspace, file, offset);
  if (!mention) return [];
  const { symbol } = mention;
  const [sought, declared, search] = [soughtFor(symbol), declaringSpan(symbol), searchFor(workspace, mention)];
  const declaration: Reference[] = declared ? [{ span: anchored(declared), role: 'declaration' }] : [];
  const own = new SymbolSet(search, [symbol]);
  const isReaching = yield* reachingTest(search, symbol);
  const found = yield* search.collect(sought.words, function* (module): Work<Reference[]> {
    const inCode = yield* mapOccurrences(module, sought, (each) => (isReaching(each) ? referenceAt(each) : undefined));
    const inForms = formNamesOf(workspace, module, wordPattern([symbol.text])).filter((name) => own.has(name.symbol));
    return [...inCode, ...inForms.map(({ span }): Reference => ({ span, role: 'read' }))];
  });
  search.endWithNotice();
  return oncePerPlace([...declaration, ...found]);
}

/** The outermost nodes that may name the symbol in the cursor's file. */
function* rootsToSearch(
  { symbol, cursor }: Mention,
  words: readonly string[] | undefined,
): Generator<Node | undefined> {
  const { module, file, path, slot } = cursor;
  const isParameter = symbol.kind === 'variable' && symbol.role === 'parameter';
  if (slot && isLocal(symbol) && !(isParameter && symbol.declaredAs)) return yield path[0];
  if (!words) return yield* rootsOf(module.syntax.head(), module.syntax.tail());
  if (isParameter && symbol.declaredAs?.name) {
    const { name } = symbol.declaredAs;
    return yield* [path[0], locate(module, fileOf(name), startOf(name)).path[0]];
  }
  for (const { index } of file.text.matchAll(wordPattern(words, 'g'))) yield locate(module, file, index).path[0];
}

/** The references within one file. A local name costs only its routine. */
export function* pascalHighlights(workspace: Workspace, file: SourceFile, offset: number): Work<Reference[]> {
  const mention = mentionAt(workspace, file, offset);
  if (!mention) return [];
  const [identity, sought] = [identityOf(mention.symbol), soughtFor(mention.symbol)];
  const searched = new Set<Node>();
  const found: Reference[] = [];
  for (const root of rootsToSearch(mention, sought.words)) {
    if (!root || searched.has(root)) continue;
    searched.add(root);
    for (const occurrence of occurrencesIn(mention.cursor.module, root, sought)) {
      const isMeant = occurrence.symbol && identityOf(occurrence.symbol) === identity;
      if (isMeant && fileOf(occurrence.node) === file) found.push(referenceAt(occurrence));
    }
    yield;
  }
  return oncePerPlace(found);
}
