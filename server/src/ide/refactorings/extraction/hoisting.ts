import { phrase } from '../../../diagnostics/diagnostic';
import { symbolOf } from '../../../semantics/annotations';
import { ANY_NAME, lookup } from '../../../semantics/lookup/names';
import { Context } from '../../../semantics/model/context';
import type { PascalSymbol } from '../../../semantics/model/symbols';
import type { Name, Node, Section, TypeNode, VariablesDeclaration } from '../../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit, textOf } from '../../../text/span';
import { editedText } from '../../editing/change';
import { Layout } from '../../editing/layout';
import { freshName } from '../../editing/new-names';
import { contains, descendantsOf } from '../analysis/nodes';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { Region } from './region';

const IS_LOCAL = phrase(
  '`{0}` exists only inside this routine. Extract a nested routine instead.',
  '`{0}` существует только внутри этой подпрограммы. Извлеките вложенную подпрограмму.',
);
const NAME_IS_TAKEN = phrase(
  '`{0}` would have to move out of this routine, where its name is taken. Extract a nested routine instead.',
  '`{0}` пришлось бы вынести из подпрограммы, а снаружи это имя занято. Извлеките вложенную подпрограмму.',
);

type Item = Section['items'][number];

/** Whether a parameter can be declared with the type as it is written. */
export const isNamedType = (node: TypeNode): boolean =>
  node.kind === 'name' ||
  node.kind === 'member' ||
  node.kind === 'specialization' ||
  (node.kind === 'stringType' && !node.length);

/** Moves the local constants and types that a new routine needs out to where both routines see them. */
export class Hoisting {
  private readonly sections: readonly Section[];
  private readonly moved = new Set<Item>();
  /** The declarations of variables whose types are given a name. */
  private readonly typeNames = new Map<Item, string>();

  constructor(private readonly region: Region) {
    this.sections = region.selection.path
      .flatMap((node) => (node.kind === 'body' ? node.declarations : []))
      .filter((node) => node.kind === 'section');
  }

  need(symbol: PascalSymbol | undefined): void {
    const { region } = this;
    if (
      region.target === 'nested' ||
      !symbol?.name ||
      !symbol.scope?.frame ||
      symbol.owner ||
      region.holds(symbol.name)
    )
      return;
    const item = this.sections.flatMap(({ items }) => items).find((each) => contains(each, symbol.name!));
    if (!item || (item.kind === 'variables' && symbol.kind !== 'constant')) refuse(IS_LOCAL, symbol.text);
    // A member of an enumeration that is written out as a variable's type.
    if (item.kind === 'variables') return void this.nameTypeOf(item);
    if (this.moved.has(item)) return;
    this.moved.add(item);
    if (item.kind !== 'attribute') this.requireFree(item.name);
    this.takeAlong(item);
  }

  needAllIn(root: Node): void {
    for (const node of descendantsOf(root)) {
      const symbol = node.kind === 'name' ? symbolOf(node) : undefined;
      if (symbol?.name && !contains(root, symbol.name)) this.need(symbol);
    }
  }

  nameOfTypeOf(declaration: VariablesDeclaration): string | undefined {
    return this.typeNames.get(declaration);
  }

  nameTypeOf(declaration: VariablesDeclaration): string {
    let name = this.typeNames.get(declaration);
    if (name) return name;
    const { text } = declaration.names[0];
    if (!this.sections.some(({ items }) => items.includes(declaration))) refuse(reasons.namelessType, text);
    name = freshName(this.region.spot, `T${text[0].toUpperCase()}${text.slice(1)}`, [...this.typeNames.values()]);
    this.typeNames.set(declaration, name);
    this.takeAlong(declaration.type);
    return name;
  }

  /** The sections that go before the new routine, each with an empty line after it. */
  lines(layout: Layout, indent: string): string[] {
    const lines: string[] = [];
    let open: string | undefined;
    for (const { keyword, items } of this.sections) {
      for (const item of items.filter((each) => this.moved.has(each) || this.typeNames.has(each))) {
        const word = item.kind === 'variables' ? 'type' : keyword;
        if (word !== open)
          lines.push(...(open ? [''] : []), indent + layout.cased(word, startOf(this.region.facts.body.block)));
        lines.push(indent + layout.step + this.textOf(item, layout, indent + layout.step));
        open = word;
      }
    }
    return open ? [...lines, ''] : [];
  }

  /** Takes the moved declarations out of their sections. `gone` are the declarations that are removed anyway. */
  edits(layout: Layout, isGone: (declaration: VariablesDeclaration) => boolean): TextEdit[] {
    const renamed = [...this.typeNames].flatMap(([item, text]) =>
      item.kind === 'variables' && !isGone(item) ? [{ span: item.type, text }] : [],
    );
    return [...renamed, ...this.sections.flatMap((section) => this.cutFrom(section, layout))];
  }

  private cutFrom(section: Section, layout: Layout): TextEdit[] {
    const items = section.items.filter((item) => this.moved.has(item));
    if (items.length === 0) return [];
    const end = (item: Item): number => layout.afterComments(layout.endWithSemicolon(item));
    const isPlain = items.every((item) => fileOf(item) === layout.file && !item.origin.fromMacro);
    if (!isPlain || layout.hasDirective(startOf(section), end(items[items.length - 1])))
      refuse(reasons.amongDirectives);
    const cuts = items.map((item) => layout.cut(startOf(item), end(item)));
    if (items.length < section.items.length) return cuts;
    const [start, first] = [startOf(section), startOf(items[0])];
    return [
      ...cuts,
      ...(layout.comments(start, first).length ? layout.remove(start, first) : [layout.cut(start, end(items[0]))]),
    ];
  }

  private textOf(item: Item, layout: Layout, indent: string): string {
    const [start, end] =
      item.kind === 'variables'
        ? [startOf(item.type), endOf(item.type)]
        : [startOf(item), layout.afterComments(layout.endWithSemicolon(item))];
    const text = editedText(layout.file, start, end, layout.shift(start, end, layout.indentAt(start), indent));
    return item.kind === 'variables' ? `${this.typeNames.get(item)} = ${text};` : text;
  }

  private takeAlong(root: Node): void {
    for (const node of descendantsOf(root)) if (node.kind === 'enumItem') this.requireFree(node.name);
    this.needAllIn(root);
  }

  private requireFree(name: Name): void {
    const { module, frame } = this.region.facts;
    const isMember = frame.owner?.lineage().some(({ members }) => members.get(name.key));
    if (isMember || lookup(new Context(module.tail().scope), name.key, ANY_NAME)) refuse(NAME_IS_TAKEN, textOf(name));
  }
}
