import { NO_NAME } from '../../syntax/names';
import type { Directive } from '../../syntax/tree';
import { fileOf } from '../../text/span';
import type { Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import type { PascalSymbol, VariableSymbol } from '../model/symbols';
import { mayServeInterface } from './classes';
import type { RoutineState } from './routine-state';
import type { Summary } from './summary';
import { isPrivate } from './usage';

export const MEANT_UNUSED = /^(_|dummy|unused|ignored?$|a?sender$)/i;

const FOR_LINKER = [
  'public',
  'export',
  'external',
  'cvar',
  'alias',
  'interrupt',
  'message',
  'implements',
  'enumerator',
];
/** `for ... in` calls these without naming them. */
const ENUMERATING = /^(GetEnumerator|MoveNext|Current)$/i;

const isLinked = (directives: readonly Directive[]): boolean =>
  directives.some(({ word }) => FOR_LINKER.includes(word));

/** Whether the symbol may be put to use though its name is written nowhere. */
export function isUsedUnnamed(symbol: PascalSymbol): boolean {
  switch (symbol.kind) {
    case 'variable':
      return symbol.declaration?.kind === 'variables' && isLinked(symbol.declaration.directives);
    case 'constant':
      return symbol.isResourceString || symbol.enumeration !== undefined;
    case 'type': {
      const node = symbol.declaration?.type;
      return (
        node?.kind === 'enumType' || node?.kind === 'setType' || (node?.kind === 'structureType' && !!node.extended)
      );
    }
    case 'property':
      return isLinked(symbol.declaration.directives) || ENUMERATING.test(symbol.text);
    case 'routine': {
      const isPlain = symbol.keyword === 'procedure' || symbol.keyword === 'function';
      if (!isPlain || symbol.isVirtual || isLinked(symbol.declaration.signature.directives)) return true;
      return ENUMERATING.test(symbol.text) || mayServeInterface(symbol);
    }
    default:
      return false;
  }
}

/** Attributes hand members to code that finds them at run time. */
function hasAttributes({ node }: Structure): boolean {
  return (node?.members ?? []).some(
    (member) =>
      member.kind === 'attribute' ||
      (member.kind === 'section' && member.items.some(({ kind }) => kind === 'attribute')),
  );
}

/** The symbols outside the bodies that no other module can use. */
export function confinedSymbols(implementation: Scope, structures: readonly Structure[]): PascalSymbol[] {
  const { file } = implementation.stage.module;
  // An include may be shared with units that use more of it.
  const own = implementation.symbols.filter(({ name }) => name && fileOf(name) === file);
  const members = structures
    .filter((structure) => !structure.node?.isExternal && !hasAttributes(structure))
    .flatMap(({ members, flavor }) =>
      // A record's private fields may be there for its layout.
      members.symbols.filter((member) => isPrivate(member) && (flavor !== 'record' || member.kind !== 'variable')),
    );
  return [...own, ...members].filter(({ key }) => key !== NO_NAME);
}

/** Not a parameter, a field or a typed constant. */
export const isPlainVariable = (symbol: PascalSymbol): symbol is VariableSymbol & { role: 'variable' } =>
  symbol.kind === 'variable' && symbol.role === 'variable';

interface UnusedLocal {
  readonly symbol: PascalSymbol;
  readonly isWritten: boolean;
}

/** What a routine declares after its header and never reads. */
export function unusedLocals(summary: Summary, routine: RoutineState): UnusedLocal[] {
  const found: UnusedLocal[] = [];
  if (routine.hasAssembler) return found;
  for (const { symbol, isUsed, isWritten } of routine.locals) {
    if (isUsed || !symbol?.name || symbol.name.origin.fromMacro || symbol.scope?.kind === 'implementation') continue;
    if ((symbol.kind === 'variable' && symbol.role === 'parameter') || MEANT_UNUSED.test(symbol.text)) continue;
    if (!isUsedUnnamed(symbol) && !summary.isNamedInactively(routine, symbol.key)) found.push({ symbol, isWritten });
  }
  return found;
}
