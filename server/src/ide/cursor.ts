import { symbolOf } from '../semantics/annotations';
import type { PascalSymbol } from '../semantics/model/symbols';
import type { Module } from '../semantics/module';
import { NO_NAME } from '../syntax/names';
import type { Inclusion } from '../syntax/parsed-module';
import type { BodySlot, Bound, Name, Node, Region } from '../syntax/tree';
import { lastChildWhere, lastWhere, rootsOf } from '../syntax/walk';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, type Span, spanIn, startOf, touches } from '../text/span';
import type { Workspace } from '../workspace/workspace';

/** A place in a module's text. */
export interface Cursor {
  readonly module: Module;
  readonly file: SourceFile;
  readonly offset: number;
  /** The nodes around the place, outermost first. A routine is on the path of its body. */
  readonly path: readonly Node[];
  /** The outermost body on the path. */
  readonly slot: BodySlot | undefined;
}

/** A name, an operator, a bracket or a bare `inherited` that stands for a symbol. */
export interface Mention {
  readonly cursor: Cursor;
  readonly node: Node;
  readonly span: Span;
  readonly symbol: PascalSymbol;
}

/** Compares nodes with a place, although they may lie in the files that include its file or in other includes. */
export class Place {
  /** For the file and each one that includes it: where the place is in it, and what brought the file in. */
  private readonly views = new Map<SourceFile, { offset: number; via: Span | undefined }>();

  constructor(
    private readonly module: Module,
    file: SourceFile,
    offset: number,
  ) {
    for (let span: Span | undefined = spanIn(file, offset, offset); span && !this.views.has(fileOf(span));) {
      const via = this.includedAt(span);
      this.views.set(fileOf(span), { offset: startOf(span), via });
      span = via;
    }
  }

  /** The place in its own file, and then the directive in each file that brings it in. */
  offsets(): Map<SourceFile, number> {
    return new Map(Array.from(this.views, ([file, { offset }]) => [file, offset]));
  }

  /** Whether the node starts at or before the place; with `mustHold`, also whether it ends at or after it. */
  follows(node: Span, mustHold = false): boolean {
    const visited = new Set<SourceFile>();
    for (let span: Span | undefined = node; span && !visited.has(fileOf(span));) {
      const view = this.views.get(fileOf(span));
      const via = this.includedAt(span);
      if (view && (!view.via || (via && touches(via, fileOf(view.via), startOf(view.via)))))
        return startOf(span) <= view.offset && (!mustHold || view.offset <= endOf(span));
      visited.add(fileOf(span));
      span = via;
    }
    return false;
  }

  /** A span that is not a node's does not know which reading of its file it is from, and is taken for the first. */
  private includedAt({ origin }: Span): Span | undefined {
    const { file, syntax } = this.module;
    if (origin.file === file) return undefined;
    return (
      (origin as Partial<Region>).includedAt ?? syntax.inclusions().find((each) => each.file === origin.file)?.span
    );
  }
}

/** Finds the nodes at an offset by halving. It parses the module, but checks nothing. */
export function locate(module: Module, file: SourceFile, offset: number): Cursor {
  const [head, tail] = [module.syntax.head(), module.syntax.tail()];
  const place = new Place(module, file, offset);
  const hasBegun = (node: Node): boolean => place.follows(node);
  const block = lastWhere(tail.blocks, ({ current }) => hasBegun(current));
  const path: Node[] = [];
  let node =
    block?.current ??
    lastWhere(tail.declarations, hasBegun) ??
    (tail.uses && hasBegun(tail.uses) ? tail.uses : lastWhere(rootsOf(head), hasBegun));
  while (node) {
    path.push(node);
    // A signature's span is the whole header's, but its own text starts after the routine's name.
    const name = node.kind === 'routine' ? (node.typeParameters.at(-1) ?? node.name) : undefined;
    const isBeforeSignature = name && (!hasBegun(name) || place.follows(name, true));
    node = lastChildWhere(node, (child) => hasBegun(child) && !(isBeforeSignature && child.kind === 'signature'));
  }
  while (path.length > 0 && !place.follows(path[path.length - 1], true)) path.pop();
  const [root, second] = path;
  const slot = root?.kind === 'routine' ? second?.kind === 'body' && root.body : root && block;
  return { module, file, offset, path, slot: slot || undefined };
}

/** The nodes at an offset, with the declarations checked, and the body too when the offset is in one. */
export function cursorAt(workspace: Workspace, file: SourceFile, offset: number): Cursor | undefined {
  const module = workspace.moduleOf(file);
  if (!module) return undefined;
  module.checkDeclarations();
  const cursor = locate(module, file, offset);
  if (cursor.slot) module.checkBody(cursor.slot);
  return cursor;
}

/** The name that the cursor is in or at the edge of. */
export function nameAt({ path, file, offset }: Cursor): Name | undefined {
  const node = path.at(-1);
  return node?.kind === 'name' && node.key !== NO_NAME && touches(node, file, offset) ? node : undefined;
}

/** The part of a node's text that stands for the symbol bound to it. */
export function mentioningSpan(node: Node): Span {
  const piece = (start: number, length: number): Span => spanIn(fileOf(node), start, start + length);
  if (node.kind === 'unary') return piece(startOf(node), node.operator.length);
  if (node.kind === 'index' && fileOf(node.target) === fileOf(node))
    return spanIn(fileOf(node), endOf(node.target), endOf(node));
  if (node.kind !== 'assignment' || fileOf(node.target) !== fileOf(node)) return node;
  const between = fileOf(node).slice(endOf(node.target), startOf(node.value));
  return piece(endOf(node.target) + Math.max(0, between.indexOf(node.operator)), node.operator.length);
}

function mentionOf(cursor: Cursor): Mention | undefined {
  const { path, file, offset } = cursor;
  const unitName = path.findLast((node) => node.kind === 'unitName');
  if (unitName) {
    const symbol = symbolOf(unitName.name);
    const isOnPath = unitName.path && touches(unitName.path, file, offset);
    return symbol && { cursor, node: unitName.name, span: isOnPath ? unitName.path : unitName.name, symbol };
  }
  // The brackets after a name leave it its edge, but take that of any other operand.
  const last =
    nameAt(cursor) ?? path.findLast((each) => each.kind === 'index' && endOf(each.target) === offset) ?? path.at(-1);
  // The word `inherited` stands for the same as the name after it.
  const node = last?.kind === 'inherited' ? (last.name ?? last) : last;
  const symbol = node && 'symbolSlot' in node ? symbolOf(node as Bound) : undefined;
  if (!node || !symbol || (node.kind === 'name' && node.key === NO_NAME)) return undefined;
  const span = node === last ? mentioningSpan(node) : last!;
  return touches(span, file, offset) ? { cursor, node, span, symbol } : undefined;
}

/** What is written at an offset or ends there. */
export function mentionAt(workspace: Workspace, file: SourceFile, offset: number): Mention | undefined {
  const at = (place: number): Mention | undefined => {
    const cursor = place < 0 ? undefined : cursorAt(workspace, file, place);
    return cursor && mentionOf(cursor);
  };
  const here = at(offset);
  if (here) return here;
  const before = at(offset - 1);
  return before && endOf(before.span) === offset ? before : undefined;
}

/** The include directive whose file name is at an offset. */
export function inclusionAt(workspace: Workspace, file: SourceFile, offset: number): Inclusion | undefined {
  const syntax = workspace.moduleOf(file)?.syntax;
  syntax?.tail();
  return syntax?.inclusions().find(({ span }) => touches(span, file, offset));
}
