import { symbolOf } from '../../../semantics/annotations';
import type { PascalSymbol, RoutineSymbol } from '../../../semantics/model/symbols';
import type { Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { bodyOf } from '../../counterpart';
import type { Cursor } from '../../cursor';
import { Accesses } from './access';
import { isKnown } from './movable';
import { boundTo, descendantsOf } from './nodes';
import { isByReference, isResult } from './variables';

/** What the code that a name runs may do: nothing but compute from its arguments, also read other things, or anything. */
export type Code = 'nothing' | 'reads' | 'anything';

const MANAGES_MEMORY = /^(New|Dispose|Initialize|Finalize)$/;
const LIBRARY = /^(system\.)?(system|objpas|sysutils|math)$/i;
const PURE_IN_LIBRARY =
  /^(Abs|Sqr|Sqrt|Sin|Cos|Tan|ArcTan|Exp|Ln|Pi|Int|Frac|Round|Trunc|Odd|Chr|Hi|Lo|UpCase|Pos|Min|Max|Power|Floor|Ceil|IntToStr|IntToHex|StringOfChar|LowerCase|UpperCase|Trim)$/i;

export const doesInputOutput = (symbol: PascalSymbol | undefined): boolean =>
  symbol?.kind === 'intrinsic' && /^(Read|Write|Print)(Ln)?$/i.test(symbol.text);

/** The module whose routines are looked into. */
type Home = Pick<Cursor, 'module'>;

/** A variable that ends with the call of its routine. */
function isOwnVariable(symbol: PascalSymbol | undefined): boolean {
  if (symbol?.kind !== 'variable') return false;
  if (symbol.role === 'parameter') return !isByReference(symbol);
  return isResult(symbol) || (symbol.role === 'variable' && symbol.scope?.frame !== undefined);
}

/** Whether a function's body stores into nothing but its own variables and its result. */
function keepsToItself(routine: RoutineSymbol, nodes: readonly Node[]): boolean {
  const parents = new Map<Node, Node>();
  for (const node of nodes) forEachChild(node, (child) => parents.set(child, node));
  const accesses = new Accesses(
    (node) => parents.get(node),
    () => 'change',
  );
  return nodes.every((node) => {
    if (node.kind !== 'name') return true;
    const [symbol, parent] = [symbolOf(node), parents.get(node)!];
    const isAfterDot = parent.kind === 'member' && parent.name === node;
    const { access, beyond = 'read' } = accesses.of(isAfterDot ? parent : node);
    // The variable before a field's dot answers for what is done to the field.
    const isField = isAfterDot && symbol?.kind === 'variable' && symbol.role === 'field' && !symbol.isClassMember;
    return beyond === 'read' && (access === 'read' || isField || symbol === routine || isOwnVariable(symbol));
  });
}

/** Whether a function of this module changes nothing outside itself. `open` are those that are being asked about. */
function onlyReads(routine: RoutineSymbol, home: Home, open: Set<PascalSymbol>): boolean {
  if (open.has(routine)) return true;
  const isPlain = routine.keyword === 'function' && !routine.isVirtual && routine.module === home.module;
  const slot = isPlain ? bodyOf(routine)?.body : undefined;
  if (!slot || !home.module.tail().bodies.has(slot)) return false;
  open.add(routine);
  home.module.checkBody(slot);
  const nodes = descendantsOf(slot.current);
  const isQuiet = (node: Node): boolean => isKnown(node) && node.kind !== 'raise' && !doesInputOutput(boundTo(node));
  if (!descendantsOf(slot.current.block).every(isQuiet) || !keepsToItself(routine, nodes)) return false;
  return (
    slot.current.declarations.every(({ kind }) => kind !== 'routine') &&
    !mayChangeAnything(slot.current.block, home, open)
  );
}

export function codeRunBy(symbol: PascalSymbol | undefined, home: Home, open = new Set<PascalSymbol>()): Code {
  switch (symbol?.kind) {
    case undefined:
      return 'anything';
    case 'property':
      return symbol.shape.readsField ? 'nothing' : 'anything';
    case 'intrinsic':
      return MANAGES_MEMORY.test(symbol.text) ? 'anything' : 'nothing';
    case 'variable':
      return symbol.type.kind === 'procedure' ? 'anything' : 'nothing';
    case 'routine': {
      const unit = symbol.module?.syntax.head().name?.name.text ?? '';
      if (PURE_IN_LIBRARY.test(symbol.text) && LIBRARY.test(unit)) return 'nothing';
      return onlyReads(symbol, home, open) ? 'reads' : 'anything';
    }
    default:
      return 'nothing';
  }
}

/** Whether the node calls code that may do anything. Its body must have been checked. */
export const mayChangeAnything = (root: Node, home: Home, open?: Set<PascalSymbol>): boolean =>
  descendantsOf(root).some((node) => {
    const symbol = boundTo(node);
    return (symbol !== undefined || node.kind === 'name') && codeRunBy(symbol, home, open) === 'anything';
  });
