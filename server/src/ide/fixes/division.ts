import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import type { Expression, Link, Node } from '../../syntax/tree';
import { endOf, fileOf, type Span, startOf, type TextEdit } from '../../text/span';
import type { Cursor } from '../cursor';
import { Layout } from '../editing/layout';

/** The `/` operators that alone make an expression real; undefined when something else does too. */
function realDivisions(node: Expression): Link[] | undefined {
  if (typeOf(node)?.kind === 'integer') return [];
  if (node.kind === 'parenthesized') return realDivisions(node.inner);
  if (node.kind === 'unary') return realDivisions(node.operand);
  if (node.kind !== 'chain') return undefined;
  const inner = [node.first, ...node.links.map((link) => link.operand)].map(realDivisions);
  return inner.every((links) => links !== undefined)
    ? [...inner.flat(), ...node.links.filter(({ operator }) => operator === '/')]
    : undefined;
}

function asDiv(link: Link): TextEdit {
  const isSpace = (offset: number): boolean => /\s/.test(fileOf(link).slice(offset, offset + 1));
  return { span: link, text: `${isSpace(startOf(link) - 1) ? '' : ' '}div${isSpace(endOf(link)) ? '' : ' '}` };
}

function wrapIn(name: string, node: Node): Fix {
  const layout = Layout.at(node);
  const edits = [layout.insert(startOf(node), `${name}(`), layout.insert(endOf(node), ')')];
  return { title: fixTitles.convertWith, args: [name], edits };
}

/** For a real value where only an integer will do: `div`, or in an assignment also rounding. */
export function mendReal({ path }: Cursor, span: Span): Fix[] {
  const at = path.findIndex(
    (node) => startOf(node) === startOf(span) && endOf(node) === endOf(span) && 'typeSlot' in node,
  );
  const [parent, node] = [path[at - 1], path[at]];
  if (parent?.kind === 'assignment' && typeOf(parent.target)?.kind !== 'integer') return [];
  const isArithmetic = node?.kind === 'chain' || node?.kind === 'parenthesized' || node?.kind === 'unary';
  const links = isArithmetic && typeOf(node)?.kind === 'real' ? realDivisions(node) : undefined;
  const isAssigned = parent?.kind === 'assignment' && parent.value === node && typeOf(node)?.kind === 'real';
  return [
    ...(links ? [{ title: fixTitles.useDiv, args: [], edits: links.map(asDiv) }] : []),
    ...(isAssigned ? ['Round', 'Trunc'].map((name) => wrapIn(name, node)) : []),
  ];
}

/** For an operator that takes only integers and was given a real: `div` becomes `/`, or the `/` before it `div`. */
export function mendOperands({ path }: Cursor): Fix[] {
  const [chain, link] = [path.at(-2), path.at(-1)];
  if (chain?.kind !== 'chain' || link?.kind !== 'link') return [];
  const links = ['div', 'mod', 'shl', 'shr'].includes(link.operator) ? realDivisions(chain) : undefined;
  if (links?.length) return [{ title: fixTitles.useDiv, args: [], edits: links.map(asDiv) }];
  const isNumeric = [chain.first, link.operand].every((node) => ['integer', 'real'].includes(typeOf(node)?.kind ?? ''));
  const edits = link.operator === 'div' && isNumeric ? [{ span: link, text: '/' }] : [];
  return [{ title: fixTitles.changeTo, args: ['/'], edits }];
}
