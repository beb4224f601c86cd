import type { Block, Node, Statement } from '../../syntax/tree';
import { tokenAt } from '../../syntax/written-tokens';
import { fileOf, startOf } from '../../text/span';

const STATEMENTS: ReadonlySet<string> = new Set<Statement['kind']>([
  'empty',
  'block',
  'asm',
  'assignment',
  'expressionStatement',
  'if',
  'case',
  'while',
  'repeat',
  'for',
  'forIn',
  'with',
  'try',
  'raise',
  'goto',
  'labeled',
  'inlineVariable',
  'governed',
  'outcome',
]);

export const isStatement = (node: Node): node is Statement => STATEMENTS.has(node.kind);

export const isLoop = ({ kind }: Node): boolean => ['while', 'repeat', 'for', 'forIn', 'governed'].includes(kind);

/** `begin ... end`, as against the list of a `repeat`, a `try` or a case's `else`. */
export function isCompound(node: Node): node is Block & { readonly hasBegin?: true } {
  if (node.kind !== 'block' || (node.statements[0] && startOf(node.statements[0]) === startOf(node))) return false;
  const token = tokenAt(fileOf(node), startOf(node));
  return token !== undefined && fileOf(node).slice(token.start, token.end).toLowerCase() === 'begin';
}

/** Whether an `else` that followed the statement would be taken for a part of it. */
export function endsInOpenIf(node: Statement): boolean {
  if (node.kind === 'if') return !node.otherwise || endsInOpenIf(node.otherwise);
  return node.kind !== 'repeat' && node.kind !== 'try' && 'body' in node && endsInOpenIf(node.body);
}
