import type { Module } from '../../semantics/module';
import type { Node } from '../../syntax/tree';
import { tokenAt } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, spanIn, spanOver, startOf } from '../../text/span';
import { locate } from '../cursor';
import { extentOf } from '../outline';

/** From the first item of a list to its last. */
const across = (items: readonly Span[] | undefined): Span[] =>
  items?.length ? [spanOver(items[0], items.at(-1)!)] : [];

/** The steps by which a selection grows to a node, the smallest first. */
function stepsTo(node: Node): Span[] {
  switch (node.kind) {
    case 'routine':
      return [node, extentOf(node)];
    case 'call':
      return [...across(node.args), node];
    case 'signature':
      return [...across(node.parameters), node];
    case 'block':
      return [...across(node.statements), node];
    default:
      return [node];
  }
}

/** Ever wider spans around an offset, from its token to the whole file. */
export function selectionsAt(module: Module | undefined, file: SourceFile, offset: number): Span[] {
  const touching = [tokenAt(file, offset), offset > 0 ? tokenAt(file, offset - 1) : undefined];
  const token = touching.find((each) => each && each.kind !== 'symbol') ?? touching[0];
  const nodes = module ? locate(module, file, token?.start ?? offset).path.toReversed() : [];
  const steps = [...(token ? [spanIn(file, token.start, token.end)] : []), ...nodes.flatMap(stepsTo)];
  const spans: Span[] = [];
  let [start, end] = [offset, offset];
  for (const span of steps) {
    const holds = fileOf(span) === file && startOf(span) <= start && end <= endOf(span);
    if (!holds || endOf(span) - startOf(span) === end - start) continue;
    spans.push(span);
    [start, end] = [startOf(span), endOf(span)];
  }
  return spans.length > 0 && end - start === file.length ? spans : [...spans, spanIn(file, 0, file.length)];
}
