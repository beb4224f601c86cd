import type { Body, Node, StructureTypeNode } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import type { FormatOptions } from './options';
import { markRoles } from './roles';
import type { Break, Piece, Sheet } from './sheet';
import { StatementStructure } from './statement-structure';

/** The word after which an item's `=`, `:` or `:=` stands. */
function beforeSign(node: Node): Node | undefined {
  if (node.kind === 'constant' || node.kind === 'type' || node.kind === 'enumItem') return node.name;
  if (node.kind === 'variables') return node.names.at(-1);
  return node.kind === 'assignment' ? node.target : undefined;
}

const FIELD_PREFIXES = new Set(['static', 'event', 'internal']);

/** PascalABC.NET's body of one statement, after `:=`, an arrow or a property's `write`. */
export function isShort(sheet: Sheet, body: Body): boolean {
  const lead = sheet.previous(sheet.first(body));
  return lead?.role === 'arrow' || lead?.word === ':=' || lead?.word === 'write';
}

/** Reads the tree, and gives a depth to each piece that opens a declaration, a statement or a part of one. */
export class Structure {
  private readonly statements: StatementStructure;

  constructor(
    private readonly sheet: Sheet,
    options: FormatOptions,
  ) {
    this.statements = new StatementStructure(sheet, options.begin, this);
  }

  /** Lays out items that each start a line. */
  list(nodes: readonly Node[], depth: number, lineBreak: Break = 'always'): void {
    const { sheet } = this;
    nodes.forEach((node, index) => {
      const first = this.opening(node);
      if (node.kind === 'attribute') sheet.place(sheet.before(first, '['), depth, 'asWritten');
      else if (node.kind === 'export') {
        const keyword = sheet.before(first, 'exports');
        sheet.place(keyword, depth);
        sheet.place(first, depth + 1, keyword ? 'always' : 'asWritten');
      } else sheet.place(first, depth, nodes[index - 1]?.kind === 'attribute' ? 'asWritten' : lineBreak);
      this.visit(node, depth);
    });
    this.noteSigns(nodes);
  }

  /** Lays out what lies inside a node that stands at `depth`. */
  visit(node: Node, depth: number): void {
    const { sheet } = this;
    markRoles(sheet, node);
    if (this.statements.visit(node, depth)) return;
    switch (node.kind) {
      case 'section':
        return this.list(node.items, depth + 1);
      case 'uses':
        return this.names(node.units, depth + 1);
      case 'labels':
        return this.names(node.names, depth + 1);
      case 'body':
        if (isShort(sheet, node)) return this.shortBody(node, depth);
        for (const local of node.declarations) this.list([local], local.kind === 'routine' ? depth + 1 : depth);
        return this.list([node.block], depth);
      case 'structureType':
        return this.structure(node, depth);
      case 'variantPart':
        this.visit(node.type, depth);
        return this.list(node.variants, depth + 1);
      case 'variant':
        for (const label of node.labels) this.visit(label, depth);
        return this.list(node.members, depth + 1, 'asWritten');
      case 'anonymousRoutine':
        if (isShort(sheet, node.body)) break;
        sheet.place(sheet.first(node), depth + 1);
        return this.children(node, depth + 1);
      case 'enumType':
        this.noteSigns(node.items);
        break;
    }
    this.children(node, depth);
  }

  /** The tree leaves out the bracket of `(a, b) := …`, and the word before a field in `static Count: integer`. */
  private opening(node: Node): Piece | undefined {
    const first = this.sheet.first(node);
    if (node.kind !== 'variables') return first;
    const previous = this.sheet.previous(first);
    if (node.type.kind === 'inferredType' && node.type.part !== undefined) return node.type.part ? undefined : previous;
    return FIELD_PREFIXES.has(previous?.word ?? '') && !first?.startsLine ? previous : first;
  }

  private shortBody({ block }: Body, depth: number): void {
    const { sheet } = this;
    const first = sheet.first(block);
    if (first?.word === 'begin') return this.list([block], depth, 'asWritten');
    const own = first?.startsLine ? depth + 1 : depth;
    if (block.kind === 'block') for (const statement of block.statements) this.visit(statement, own);
  }

  private children(node: Node, depth: number): void {
    forEachChild(node, (child) => this.visit(child, depth));
  }

  private names(nodes: readonly Node[], depth: number): void {
    this.list(nodes.slice(0, 1), depth);
    this.list(nodes.slice(1), depth, 'asWritten');
  }

  private structure(node: StructureTypeNode, outerDepth: number): void {
    const { sheet } = this;
    const first = sheet.first(node);
    const depth = first?.startsLine ? outerDepth + 1 : outerDepth;
    if (first?.startsLine) sheet.place(first, depth);
    for (const part of [...node.ancestors, node.extended, node.guid]) if (part) this.visit(part, depth);
    sheet.place(sheet.before(sheet.first(node.guid), '['), depth + 1);
    for (const member of node.members) if (member.kind === 'visibility') sheet.place(sheet.first(member), depth);
    this.list(node.members, depth + 1);
    sheet.place(sheet.closer(node), depth, node.members.length > 0 ? 'always' : 'asWritten');
  }

  private noteSigns(nodes: readonly Node[]): void {
    if (nodes.length < 2) return;
    const { sheet } = this;
    const signOf = (node: Node): readonly [Piece, Piece] | undefined => {
      const [first, sign] = [sheet.first(node), sheet.after(sheet.last(beforeSign(node)), '=', ':', ':=')];
      return first && sign && [first, sign];
    };
    sheet.signRuns.push(nodes.map(signOf));
  }
}
