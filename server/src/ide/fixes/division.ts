import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import type { Expression, Link } from '../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit } from '../../text/span';

const TITLE = phrase('Use `div` to divide integers', 'Использовать `div` для деления нацело');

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

/** Makes a real expression an integer one by dividing with `div`, where that is enough. */
export function useDiv(node: Expression): Fix[] {
  const links = realDivisions(node);
  return links?.length ? [{ title: TITLE, args: [], edits: links.map(asDiv) }] : [];
}
