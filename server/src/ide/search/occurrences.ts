import { symbolOf } from '../../semantics/annotations';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { namedBy } from '../../semantics/warnings/argument-access';
import { keyOf } from '../../syntax/names';
import type { Bound, Node } from '../../syntax/tree';
import { forEachChild, rootsOf } from '../../syntax/walk';
import { anchored } from '../../text/anchor';
import { endOf, fileOf, type Span, spanIn, spanOver, startOf } from '../../text/span';
import { mentioningSpan } from '../cursor';
import type { Work } from '../language';

/** A node that stands for a symbol, or should. It is valid only while it is being visited. */
export interface Occurrence {
  readonly node: Node & Bound;
  /** The nodes around it, outermost first. */
  readonly path: readonly Node[];
  readonly symbol: PascalSymbol | undefined;
}

/** What to look for. */
interface Sought {
  /** A file or a body is searched only if it holds one of these. Undefined when the text cannot tell. */
  readonly words: readonly string[] | undefined;
  isCandidate(node: Node): boolean;
}

/** The ways in which a name may be written. Only the last part of a dotted one counts. */
export function spellingsOf(name: string): string[] {
  const last = name.slice(name.lastIndexOf('.') + 1).replace(/^&/, '');
  return /.attribute$/i.test(last) ? [last, last.slice(0, -'attribute'.length)] : [last];
}

export function soughtByName(...names: string[]): Sought {
  const words = names.flatMap(spellingsOf);
  const keys = words.map(keyOf);
  return { words, isCandidate: (node) => node.kind === 'name' && keys.includes(node.key) };
}

/** Operators and default properties are used without being named, and so is a method by a bare `inherited`. */
export function soughtFor(symbol: PascalSymbol): Sought {
  const named = soughtByName(symbol.text);
  const or = (test: (node: Node) => boolean, words?: readonly string[]): Sought => ({
    words,
    isCandidate: (node) => test(node) || named.isCandidate(node),
  });
  if (symbol.kind === 'property' && symbol.shape.isDefault) return or(({ kind }) => kind === 'index');
  if (symbol.kind !== 'routine') return named;
  if (symbol.keyword === 'operator')
    return or(({ kind }) => kind === 'link' || kind === 'unary' || kind === 'assignment');
  return symbol.owner ? or((node) => node.kind === 'inherited' && !node.name, named.words) : named;
}

/** The text of an occurrence, which follows edits and keeps no tree alive. A dotted unit name is taken whole. */
export function spanOf({ node, path, symbol }: Occurrence): Span {
  const parent = path.at(-1);
  let span = mentioningSpan(node);
  if (parent?.kind === 'unitName') span = parent.name;
  else if (symbol?.kind === 'unit' && parent?.kind === 'member' && parent.name === node) span = spanOver(parent, node);
  return anchored(span);
}

export const fixed = (span: Span): Span => spanIn(fileOf(span), startOf(span), endOf(span));

function collect(root: Node, sought: Sought): Omit<Occurrence, 'symbol'>[] {
  const found: Omit<Occurrence, 'symbol'>[] = [];
  const path: Node[] = [];
  const visit = (node: Node): void => {
    if ('symbolSlot' in node && sought.isCandidate(node)) found.push({ node, path: [...path] });
    path.push(node);
    if (node.kind === 'unitName') node.parts.slice(-1).forEach(visit);
    else forEachChild(node, visit);
    path.pop();
  };
  visit(root);
  return found;
}

/** A bare `inherited` can only mean a method of the name that its own has. */
const isWorthChecking = (found: readonly Pick<Occurrence, 'node'>[]): boolean =>
  found.some(({ node }) => node.kind !== 'inherited');

/** The brackets of `Items[0]` are bound to the property too, but only those of `List[0]` are a use of their own. */
function repeatsName(node: Node): boolean {
  const named = node.kind === 'index' ? namedBy(node.target) : undefined;
  return named?.kind === 'property' && named.shape.parameters.length > 0;
}

/** The occurrences under an outermost node. Its body is checked only when it holds any. */
export function occurrencesIn(module: Module, root: Node, sought: Sought): Occurrence[] {
  const found = collect(root, sought);
  if (!isWorthChecking(found)) return [];
  const { blocks } = module.checkDeclarations().node;
  const slot = root.kind === 'routine' ? root.body : blocks.find(({ current }) => current === root);
  if (slot && found.some(({ path }) => path.includes(slot.current))) module.checkBody(slot);
  return found
    .filter(({ node }) => !repeatsName(node))
    .map(({ node, path }) => {
      const parent = path.at(-1);
      return { node, path, symbol: symbolOf(parent?.kind === 'unitName' ? parent.name : node) };
    });
}

/** What `take` makes of each occurrence in a module, leaving out undefined. */
export function* mapOccurrences<Result>(
  module: Module,
  sought: Sought,
  take: (occurrence: Occurrence) => Result | undefined,
): Work<Result[]> {
  const head = module.syntax.head();
  yield;
  const tail = module.syntax.tail();
  const results: Result[] = [];
  for (const root of rootsOf(head, tail)) {
    yield;
    // Another search may have freed the tree during the pause.
    if (module.syntax.tail() !== tail) return yield* mapOccurrences(module, sought, take);
    for (const occurrence of occurrencesIn(module, root, sought)) {
      const result = take(occurrence);
      if (result !== undefined) results.push(result);
    }
  }
  return results;
}
