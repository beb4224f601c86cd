import type { Declaration, Name, RoutineDeclaration, Section, StructureFlavor, TypeNode } from '../syntax/tree';
import type { SourceFile } from '../text/source-file';
import { fileOf, type Span, spanOver } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import type { OutlineItem, OutlineKind } from './language';
import { signatureText, typeText, writtenText } from './written-text';

const MOST_DETAIL_CHARACTERS = 120;
const STRUCTURE_KINDS: Partial<Record<StructureFlavor, OutlineKind>> = {
  record: 'record',
  interface: 'interface',
  dispinterface: 'interface',
};

export function kindOfType(node: TypeNode): OutlineKind {
  if (node.kind === 'structureType') return STRUCTURE_KINDS[node.flavor] ?? 'class';
  return node.kind === 'enumType' ? 'enum' : 'type';
}

export function kindOfRoutine(
  { signature: { keyword }, qualifiers }: RoutineDeclaration,
  isMember: boolean,
): OutlineKind {
  if (keyword === 'constructor' || keyword === 'operator') return keyword;
  return isMember || qualifiers.length ? 'method' : 'routine';
}

/** A routine's header and body. */
export const extentOf = (routine: RoutineDeclaration): Span =>
  routine.body ? spanOver(routine, routine.body.current) : routine;

/** Its detail is read from the text only when it is asked for, which a search through the workspace never does. */
function item(
  name: Name,
  kind: OutlineKind,
  span: Span,
  describe: () => string,
  children: readonly OutlineItem[] = [],
  text = name.text,
): OutlineItem {
  return {
    name: text,
    kind,
    span: fileOf(span) === fileOf(name) ? span : name,
    nameSpan: name,
    children,
    get detail(): string {
      const detail = describe();
      return detail.length > MOST_DETAIL_CHARACTERS ? `${detail.slice(0, MOST_DETAIL_CHARACTERS)}…` : detail;
    },
  };
}

function membersOf(node: TypeNode): OutlineItem[] {
  if (node.kind === 'enumType') return node.items.map((each) => item(each.name, 'enumMember', each, () => ''));
  return node.kind === 'structureType' ? outlineOf(node.members, true) : [];
}

function itemsOf(node: Declaration | Section['items'][number], isMember: boolean): OutlineItem | OutlineItem[] {
  switch (node.kind) {
    case 'section':
      return node.items.flatMap((each) => itemsOf(each, isMember));
    case 'constant':
      return item(node.name, 'constant', node, () => (node.type ? typeText(node.type) : writtenText(node.value)));
    case 'type':
      if (node.type.kind === 'structureType' && node.type.isForward) return [];
      return item(node.name, kindOfType(node.type), node, () => typeText(node.type), membersOf(node.type));
    case 'variables':
      return node.names.map((name, index) => {
        // Clients nest symbols by their ranges, so only the last name takes in the type.
        const isLast = index === node.names.length - 1;
        const [span, members] = isLast ? [spanOver(name, node), membersOf(node.type)] : [name, []];
        return item(name, isMember ? 'field' : 'variable', span, () => typeText(node.type), members);
      });
    case 'property':
      return item(node.name, 'property', node, () => (node.type ? typeText(node.type) : ''));
    case 'variantPart': {
      const tag = node.tag ? [item(node.tag, 'field', node.tag, () => typeText(node.type))] : [];
      return [...tag, ...node.variants.flatMap(({ members }) => outlineOf(members, true))];
    }
    case 'routine': {
      const text = [...node.qualifiers.map(({ name }) => name.text), node.name.text].join('.');
      const locals = outlineOf(node.body?.current.declarations ?? [], false);
      const kind = kindOfRoutine(node, isMember);
      return item(node.name, kind, extentOf(node), () => signatureText(node.signature), locals, text);
    }
    default:
      return [];
  }
}

export function outlineOf(declarations: readonly Declaration[], isMember: boolean): OutlineItem[] {
  return declarations.flatMap((declaration) => itemsOf(declaration, isMember));
}

/** An item of another file gives way to those of its children that lie in this one. */
function within(file: SourceFile, items: readonly OutlineItem[]): OutlineItem[] {
  return items.flatMap((each) => {
    const children = within(file, each.children);
    return fileOf(each.nameSpan) === file ? { ...each, children } : children;
  });
}

/** What a file declares. It needs only the parse. */
export function pascalOutline(workspace: Workspace, file: SourceFile): OutlineItem[] {
  const syntax = workspace.moduleOf(file)?.syntax;
  if (!syntax) return [];
  const [{ name, moduleKind, declarations }, tail] = [syntax.head(), syntax.tail()];
  const heading = name ? [item(name.name, 'module', name, () => moduleKind)] : [];
  const locals = tail.blocks.flatMap(({ current }) => current.declarations);
  return within(file, [...heading, ...outlineOf([...declarations, ...tail.declarations, ...locals], false)]);
}
