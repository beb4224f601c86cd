import type { Module } from '../../semantics/module';
import type { BodySlot, Node } from '../../syntax/tree';
import { forEachChild, rootsOf } from '../../syntax/walk';
import type { SourceFile } from '../../text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../text/span';
import type { Work } from '../language';

export const overlap = (a: Span, b: Span): boolean =>
  fileOf(a) === fileOf(b) && startOf(a) <= endOf(b) && startOf(b) <= endOf(a);

/** The directives that bring a file in, and those that bring in theirs. */
function includeSites({ syntax }: Module, file: SourceFile): Span[] {
  const files = new Set([file]);
  const sites: Span[] = [];
  for (const inner of files) {
    for (const { span } of syntax.inclusions().filter((inclusion) => inclusion.file === inner)) {
      sites.push(span);
      files.add(fileOf(span));
    }
  }
  return sites;
}

/** Visits the nodes that overlap a stretch of text, checking only the bodies there. It pauses between declarations. */
export function* visitCheckedNodes(module: Module, text: Span, visit: (node: Node) => void): Work<void> {
  const tail = module.checkDeclarations().node;
  const places = [text, ...includeSites(module, fileOf(text))];
  const isWanted = (node: Node): boolean => places.some((place) => overlap(node, place));
  const walk = (node: Node): void => {
    if (!node.origin.fromMacro && overlap(node, text)) visit(node);
    forEachChild(node, walk);
  };
  const slotOf = (root: Node): BodySlot | undefined =>
    root.kind === 'routine'
      ? root.body
      : root.kind === 'body'
        ? tail.blocks.find(({ current }) => current === root)
        : undefined;

  // A section may go on in another file than it starts in.
  const roots = rootsOf(module.syntax.head(), tail).flatMap((root) => (root.kind === 'section' ? root.items : root));
  for (const root of roots) {
    const slot = slotOf(root);
    if (!isWanted(root) && !(slot && isWanted(slot.current))) continue;
    if (slot) module.checkBody(slot);
    walk(root);
    yield;
  }
}
