import { symbolOf } from '../../../semantics/annotations';
import type { PascalSymbol, RoutineSymbol } from '../../../semantics/model/symbols';
import type { Name, Node } from '../../../syntax/tree';
import { forEachChild } from '../../../syntax/walk';
import { bodyOf } from '../../counterpart';
import type { Cursor } from '../../cursor';
import { Accesses } from './access';
import { descendantsOf } from './nodes';
import { isByReference, isResult } from './variables';

/** What the code that a name runs may do: nothing but compute from its arguments, also read other things, or anything. */
export type Code = 'nothing' | 'reads' | 'anything';

export const INPUT_OUTPUT = /^(Read|ReadLn|Write|WriteLn)$/;
const MANAGES_MEMORY = /^(New|Dispose|Initialize|Finalize)$/;
const LIBRARY = /^(system\.)?(system|objpas|sysutils|math)$/i;
const PURE_IN_LIBRARY =
  /^(Abs|Sqr|Sqrt|Sin|Cos|Tan|ArcTan|Exp|Ln|Pi|Int|Frac|Round|Trunc|Odd|Chr|Hi|Lo|UpCase|Pos|Min|Max|Power|Floor|Ceil|IntToStr|IntToHex|StringOfChar|LowerCase|UpperCase|Trim)$/i;

/** The module whose routines are looked into. */
type Home = Pick<Cursor, 'module'>;

/** Whether a routine of this module changes nothing but its own variables. `open` are the routines being asked about. */
function onlyReads(routine: RoutineSymbol, home: Home, open: Set<PascalSymbol>): boolean {
  if (open.has(routine)) return true;
  const isPlain = routine.keyword === 'function' && !routine.isVirtual && !routine.scope?.frame;
  const slot = isPlain && routine.module === home.module ? bodyOf(routine)?.body : undefined;
  if (!slot || !home.module.tail().bodies.has(slot)) return false;
  open.add(routine);
  home.module.checkBody(slot);
  const nodes = descendantsOf(slot.current);
  const parents = new Map<Node, Node>();
  for (const node of nodes) forEachChild(node, (child) => parents.set(child, node));
  const accesses = new Accesses(
    (node) => parents.get(node),
    () => 'change',
  );
  const keepsToItself = (name: Name, symbol: PascalSymbol | undefined): boolean => {
    const parent = parents.get(name)!;
    const isField = parent.kind === 'member' && parent.name === name;
    const { access, beyond = 'read' } = accesses.of(isField ? parent : name);
    const isOwnVariable =
      symbol?.kind === 'variable' && !isByReference(symbol) && ['variable', 'parameter'].includes(symbol.role);
    const isOwn =
      symbol === routine ||
      isResult(symbol) ||
      (isOwnVariable && (symbol.role === 'parameter' || !!symbol.scope?.frame));
    return (
      beyond === 'read' && (access === 'read' || isOwn || (isField && symbol?.kind === 'variable' && !!symbol.owner))
    );
  };
  return nodes.every((node) => {
    if (node.kind === 'asm' || node.kind === 'raise') return false;
    const symbol = 'symbolSlot' in node ? symbolOf(node) : undefined;
    if (node.kind !== 'name') return !symbol || codeRunBy(symbol, home, open) !== 'anything';
    if (symbol?.kind === 'intrinsic' && INPUT_OUTPUT.test(symbol.text)) return false;
    return codeRunBy(symbol, home, open) !== 'anything' && keepsToItself(node, symbol);
  });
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
export const mayChangeAnything = (root: Node, home: Home): boolean =>
  descendantsOf(root).some((node) => {
    const symbol = 'symbolSlot' in node ? symbolOf(node) : undefined;
    return (symbol !== undefined || node.kind === 'name') && codeRunBy(symbol, home) === 'anything';
  });
