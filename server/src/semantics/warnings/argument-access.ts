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
export function parametersOf({ callee }: Call): readonly VariableSymbol[] | undefined {
  const symbol = namedBy(callee);
  if (symbol?.kind === 'routine') return symbol.signature.parameters;
  const type = symbol?.kind === 'type' ? undefined : typeOf(callee);
  return type?.kind === 'procedure' ? type.signature().parameters : undefined;
}

const isCopied = ({ mode, typeNode }: VariableSymbol): boolean =>
  mode === 'value' || (mode === 'const' && typeNode !== undefined);

/** The last entry is for arguments that have no parameter. */
export const accessesThrough = (parameters: readonly VariableSymbol[] = []): Access[] => [
  ...parameters.map((parameter) => (isCopied(parameter) ? Access.Read : Access.Escape)),
  Access.Escape,
];

/** What a call of a routine or an intrinsic does with each argument. */
export const argumentAccesses = (symbol: PascalSymbol): readonly Access[] =>
  symbol.kind === 'routine' ? accessesThrough(symbol.signature.parameters) : (INTRINSICS.get(symbol.text) ?? READS_ALL);
