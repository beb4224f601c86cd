import { lexical } from '../../diagnostics/catalogue/lexical';
import type { ParsedModule } from '../../syntax/parsed-module';
import type { Node } from '../../syntax/tree';
import type { SourceFile } from '../../text/source-file';
import { fileOf, startOf } from '../../text/span';
import { syntaxErrors } from '../syntax-errors';
import type { FormatOptions } from './options';
import { markPairs } from './roles';
import { Sheet } from './sheet';
import { isShort, Structure } from './structure';
import { keepAfterEnd, keepDamaged, keepUnparsed } from './untouched';

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

function outermostNodes(syntax: ParsedModule): Node[] {
  const [head, tail] = [syntax.head(), syntax.tail()];
  const blocks = tail.blocks.map((slot) => slot.current);
  return [head.uses ?? [], head.declarations, tail.uses ?? [], tail.declarations, blocks].flat();
}

const hasDamagedBody = (node: Node): boolean =>
  (node.kind === 'routine' ? node.body?.current : node.kind === 'body' ? node : undefined)?.isDamaged === true;

/** The outermost nodes around `wanted`, and one more on each side: the layout of the rest has no effect on it. */
function surroundings(file: SourceFile, nodes: readonly Node[], wanted: Stretch): Stretch {
  const starts = nodes.filter((node) => fileOf(node) === file).map(startOf);
  const lineStart = (offset: number): number => file.lineStart(file.positionAt(offset).line);
  const opensLine = (offset: number): boolean => file.slice(lineStart(offset), offset).trim() === '';
  const start = starts.findLast((each, index) => starts[index + 1] <= wanted.start && opensLine(each));
  const end = starts.find((_, index) => starts[index - 1] > wanted.end);
  return { start: start === undefined ? 0 : lineStart(start), end: end ?? file.length };
}

function placeHeadings(sheet: Sheet, syntax: ParsedModule, structure: Structure): void {
  const head = syntax.head();
  const heading = sheet.before(sheet.first(head.name), head.moduleKind);
  for (const piece of [heading, sheet.first(head.keyword), sheet.first(syntax.tail().keyword)]) sheet.place(piece, 0);
  for (const node of [head.name ?? [], head.programParameters, head.directives].flat()) structure.visit(node, 0);
}

/** The tree has no node for a package's `requires`. */
function placeRequires(sheet: Sheet): void {
  const keywords = sheet.pieces.filter(
    (piece) => piece.isCode && ['requires', 'contains'].includes(piece.word) && sheet.before(piece, ';'),
  );
  for (const keyword of keywords) {
    keyword.isKeyword = true;
    sheet.place(keyword, 0);
    const list = sheet.pieces.slice(keyword.index + 1).filter(({ isCode }) => isCode);
    sheet.place(list[0], 1);
    for (const piece of list) {
      if (piece.word === ';') break;
      if (sheet.before(piece, ',')) sheet.place(piece, 1, 'asWritten');
    }
  }
}

function setOffRoutines(sheet: Sheet, nodes: readonly Node[]): void {
  const hasBody = (node: Node | undefined): boolean =>
    node?.kind === 'routine' && node.body !== undefined && !isShort(sheet, node.body.current);
  nodes.forEach((node, index) => {
    const first = (hasBody(node) || hasBody(nodes[index - 1])) && sheet.first(node);
    if (first && nodes[index - 1]?.kind !== 'attribute') first.isSetOff = true;
  });
}

/** The pieces of `file`, which is the module's own or one that it includes, with all that the tree says of them. */
export function readSheet(syntax: ParsedModule, file: SourceFile, options: FormatOptions, wanted?: Stretch): Sheet {
  const nodes = outermostNodes(syntax);
  const { start, end } =
    wanted && file === syntax.file ? surroundings(file, nodes, wanted) : { start: 0, end: file.length };
  const sheet = new Sheet(file, start, end, options.indent);
  keepUnparsed(sheet, syntax);
  markPairs(sheet);

  const structure = new Structure(sheet, options);
  placeHeadings(sheet, syntax, structure);
  // After `##` the main statements stand in no block.
  const opened = (node: Node): Node | readonly Node[] =>
    syntax.head().isBare && node.kind === 'body' && node.block.kind === 'block' ? node.block.statements : node;
  structure.list(
    nodes.filter((node) => fileOf(node) !== file || (start <= startOf(node) && startOf(node) < end)).flatMap(opened),
    0,
  );
  if (syntax.head().moduleKind === 'package') placeRequires(sheet);
  setOffRoutines(sheet, nodes);
  keepAfterEnd(sheet);

  const errors = syntaxErrors(syntax).filter(({ span }) => fileOf(span) === file);
  const own = nodes
    .flatMap((node): Node | Node[] => (node.kind === 'section' ? [node, ...node.items] : node))
    .filter((node) => fileOf(node) === file);
  // The indentation of what follows says where a lost `end` belongs, so the rest of that section stays too.
  const unclosed = errors.filter(({ related }) => related).map(({ span }) => startOf(span));
  const afterUnclosed = nodes.flatMap((node) =>
    node.kind === 'section'
      ? node.items.filter(
          (item) =>
            fileOf(item) === file && unclosed.some((offset) => startOf(node) <= offset && offset <= startOf(item)),
        )
      : [],
  );
  const damaged = [...errors.map(({ span }) => span), ...own.filter(hasDamagedBody), ...afterUnclosed];
  keepDamaged(sheet, own.map(startOf), damaged.map(startOf));
  // After a comment that is never closed, nobody knows what is code.
  const openComment = errors.find(({ message }) => message.code === lexical.openComment.code);
  if (openComment) for (const piece of sheet.between(startOf(openComment.span), Infinity)) piece.exclude();
  return sheet;
}
