import type { AnonymousRoutine, Node } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { fileOf, startOf, touches } from '../../text/span';
import { symbolOf } from '../model/annotations';
import type { PascalSymbol } from '../model/symbols';

/** What an anonymous routine needs besides its code, as the plainest form of procedural value that can hold it. */
export function formNeededBy(routine: AnonymousRoutine): 'plain' | 'method' | 'nested' {
  let usesSelf = false;
  let usesLocals = false;
  const visit = (node: Node): void => {
    const symbol = node.kind === 'name' ? symbolOf(node) : undefined;
    if (symbol && isOuterLocal(symbol, routine)) usesLocals = true;
    else if (node.kind === 'inherited' || (symbol && belongsToSelf(symbol))) usesSelf = true;
    if (node.kind === 'member') visit(node.target);
    else forEachChild(node, visit);
  };
  visit(routine);
  if (usesLocals) return 'nested';
  return usesSelf ? 'method' : 'plain';
}

function isOuterLocal(symbol: PascalSymbol, routine: AnonymousRoutine): boolean {
  const { name, scope } = symbol;
  if (!name || touches(routine, fileOf(name), startOf(name))) return false;
  if (symbol.kind === 'routine') return scope?.frame !== undefined && !symbol.owner;
  return symbol.kind === 'variable' && (symbol.role === 'parameter' || (symbol.role === 'variable' && !!scope?.frame));
}

const belongsToSelf = (symbol: PascalSymbol): boolean =>
  (symbol.kind === 'variable' && symbol.role === 'self') ||
  (symbol.owner !== undefined && !symbol.isClassMember && symbol.kind !== 'constant' && symbol.kind !== 'type');
