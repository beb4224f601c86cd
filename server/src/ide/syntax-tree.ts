import type { Node } from '../syntax/tree';
import { forEachChild, rootsOf } from '../syntax/walk';
import type { SourceFile } from '../text/source-file';
import { fileOf, spanIn, spanOver, textOf } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import type { TreeItem } from './language';

const inWords = (camelCase: string): string => camelCase.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** What tells a node from others of its kind, other than its children. */
function detailOf(node: Node): string {
  switch (node.kind) {
    case 'name':
      return node.text;
    case 'integer':
    case 'real':
    case 'string':
      return textOf(node).replace(/\s*[\r\n]\s*/g, ' ');
    case 'unary':
    case 'link':
    case 'assignment':
      return node.operator;
    case 'section':
    case 'signature':
      return node.keyword;
    case 'routine':
      return [...node.qualifiers, node].map(({ name }) => name.text).join('.');
    case 'type':
    case 'constant':
    case 'property':
    case 'unitName':
      return node.name.text;
    case 'structureType':
      return inWords(node.flavor);
    case 'parameters':
      return node.mode;
    case 'visibility':
      return node.level;
    case 'directive':
      return node.word;
    case 'for':
      return node.isDownward ? 'downto' : 'to';
    default:
      return '';
  }
}

function itemOf(node: Node): TreeItem {
  const children: TreeItem[] = [];
  forEachChild(node, (child) => children.push(itemOf(child)));
  const kind = node.kind === 'link' ? 'operator' : inWords(node.kind);
  // A routine's span is its header's and an operator's is its sign's, but an item holds its children.
  const span = spanOver(node, children.at(-1)?.span ?? node);
  return { label: `${kind} ${detailOf(node)}`.trimEnd(), span, children };
}

const outermostIn = (file: SourceFile, items: readonly TreeItem[]): TreeItem[] =>
  items.flatMap((item) => (fileOf(item.span) === file ? item : outermostIn(file, item.children)));

/** The tree of a module, or for an include the part of its module's tree that lies in it. */
export function pascalTree(workspace: Workspace, file: SourceFile): TreeItem {
  const syntax = workspace.moduleOf(file)?.syntax;
  const span = spanIn(file, 0, file.length);
  const items = syntax ? rootsOf(syntax.head(), syntax.tail()).map(itemOf) : [];
  if (syntax?.file === file) return { label: syntax.head().moduleKind, span, children: items };
  return { label: 'include', span, children: outermostIn(file, items) };
}
