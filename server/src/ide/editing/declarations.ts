import type { Module } from '../../semantics/module';
import type { Body, Name, Node, Section, VariablesDeclaration } from '../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit } from '../../text/span';
import { Layout } from './layout';

/** Declarations, and the node that follows them. */
export interface DeclarationPart {
  readonly declarations: readonly Node[];
  readonly next: Node;
}

/** Where the names of a body are declared. For a main block that is the module itself. */
export function declarationPartOf({ syntax }: Module, body: Body): DeclarationPart {
  const { blocks, declarations } = syntax.tail();
  const isMain = blocks.some(({ current }) => current === body);
  return isMain ? { declarations, next: blocks[0].current } : { declarations: body.declarations, next: body.block };
}

/** The part up to one of its declarations. */
export const partBefore = ({ declarations }: DeclarationPart, next: Node): DeclarationPart => ({
  declarations: declarations.slice(0, declarations.indexOf(next)),
  next,
});

/** Appends to the last section of that kind, unless a type is declared after it, or else starts a section. */
export function addDeclaration(
  { declarations, next }: DeclarationPart,
  keyword: 'var' | 'const',
  ...items: string[]
): TextEdit {
  const section = declarations.findLast((node) => node.kind === 'section' && [keyword, 'type'].includes(node.keyword));
  const last = section?.kind === 'section' && section.keyword === keyword ? section.items.at(-1) : undefined;
  if (last && fileOf(last) === fileOf(next)) {
    const layout = Layout.at(last);
    const end = layout.endWithSemicolon(last);
    // Under the last item, even when that stands on the line of the keyword.
    const indent = layout.file.slice(layout.file.lineStartAt(startOf(last)), startOf(last));
    const margin = /^\s*((var|const)\s+)?$/i.test(indent)
      ? indent.replace(/\S/g, ' ')
      : layout.indentAt(startOf(last)) + layout.step;
    if (!layout.endsBranch(end))
      return layout.linesAfter(
        end,
        items.map((item) => margin + item),
      );
  }
  const layout = Layout.at(next);
  const indent = layout.indentAt(startOf(next));
  return layout.linesBefore(startOf(next), [
    indent + layout.cased(keyword, startOf(next)),
    ...items.map((item) => indent + layout.step + item),
  ]);
}

type Item = Section['items'][number];

function removeSome({ names }: VariablesDeclaration, removed: ReadonlySet<Node>): TextEdit[] {
  const layout = Layout.at(names[0]);
  const last = names[names.length - 1];
  if (layout.hasDirective(startOf(names[0]), endOf(last))) return [];
  const lastKept = names.findLastIndex((name) => !removed.has(name));
  const withComma = (name: Name): TextEdit[] => layout.remove(startOf(name), layout.next(endOf(name))!.end);
  const edits = names.slice(0, lastKept).flatMap((name) => (removed.has(name) ? withComma(name) : []));
  return removed.has(last)
    ? [...edits, ...layout.remove(layout.next(endOf(names[lastKept]))!.start, endOf(last))]
    : edits;
}

function removeFromSection(section: Section, removed: ReadonlySet<Node>): TextEdit[] {
  const layout = Layout.at(section);
  const goes = (item: Item): boolean =>
    removed.has(item) || (item.kind === 'variables' && item.names.every((name) => removed.has(name)));
  const last = section.items.at(-1);
  if (last && section.items.every(goes)) {
    const end = layout.endWithSemicolon(last);
    // Beside a directive, the keyword may have other items in a branch that is not compiled now.
    const isConditional = layout.hasDirective(startOf(section), end) || /^\W+if/.test(layout.next(end)?.text ?? '');
    return isConditional || fileOf(last) !== layout.file ? [] : layout.remove(startOf(section), end);
  }
  return section.items.flatMap((item) => {
    if (fileOf(item) !== layout.file) return [];
    if (!goes(item)) return item.kind === 'variables' ? removeSome(item, removed) : [];
    const end = layout.endWithSemicolon(item);
    return layout.hasDirective(startOf(item), end) ? [] : layout.remove(startOf(item), end);
  });
}

/** Removes whole items and the names of variables, and sections that are left empty. What lies among directives stays. */
export function removeDeclarations(declarations: readonly Node[], removed: ReadonlySet<Node>): TextEdit[] {
  const holdsAny = (item: Item): boolean =>
    removed.has(item) || (item.kind === 'variables' && item.names.some((name) => removed.has(name)));
  return declarations.flatMap((node) =>
    node.kind === 'section' && node.items.some(holdsAny) ? removeFromSection(node, removed) : [],
  );
}
