import type { Call, Expression } from '../../syntax/tree';
import { symbolOf, typeOf } from '../annotations';
import type { PascalSymbol, VariableSymbol } from '../model/symbols';
import { Access } from './flow';

/** How the intrinsics treat their arguments; the last entry holds for the rest. Any other reads them all. */
const INTRINSICS = new Map<string, readonly Access[]>([
  ['Inc', [Access.Update, Access.Read]],
  ['Dec', [Access.Update, Access.Read]],
  ['Include', [Access.Update, Access.Read]],
  ['Exclude', [Access.Update, Access.Read]],
  ['Str', [Access.Read, Access.Escape]],
  ['Val', [Access.Read, Access.Escape]],
  ['Insert', [Access.Read, Access.Escape, Access.Read]],
  ...['Read', 'ReadLn', 'ReadStr', 'Pack', 'Unpack', 'Addr', 'Ofs', 'Seg', 'Slice', 'Aligned', 'Unaligned'].map(
    (name) => [name, [Access.Escape]] as const,
  ),
  ...['WriteStr', 'SetLength', 'SetString', 'Delete', 'New', 'Initialize', 'Finalize'].map(
    (name) => [name, [Access.Escape, Access.Read]] as const,
  ),
  ...['SizeOf', 'BitSizeOf', 'Low', 'High', 'Length', 'TypeOf', 'TypeInfo', 'GetTypeKind', 'IsManagedType'].map(
    (name) => [name, [Access.Mention]] as const,
  ),
]);
const READS_ALL = [Access.Read];

/** The symbol that the last name of a designator is bound to. */
export function namedBy(node: Expression): PascalSymbol | undefined {
  if (node.kind === 'name') return symbolOf(node);
  if (node.kind === 'member') return symbolOf(node.name);
  if (node.kind === 'inherited') return symbolOf(node.name ?? node);
  return node.kind === 'specialization' ? namedBy(node.target) : undefined;
}

/** The parameters that a call's arguments are passed to; undefined for a cast, an intrinsic or a wrong call. */
export function parametersOf({ callee }: Call, symbol = namedBy(callee)): readonly VariableSymbol[] | undefined {
  if (symbol?.kind === 'routine') return symbol.signature.parameters;
  const type = symbol?.kind === 'type' ? undefined : typeOf(callee);
  return type?.kind === 'procedure' ? type.signature().parameters : undefined;
}

export const intrinsicAccesses = (name: string): readonly Access[] => INTRINSICS.get(name) ?? READS_ALL;

export function accessThrough(parameter: VariableSymbol | undefined): Access {
  const isCopied = parameter?.mode === 'value' || (parameter?.mode === 'const' && parameter.typeNode !== undefined);
  return isCopied ? Access.Read : Access.Escape;
}
