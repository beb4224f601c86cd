import { SymbolKind } from 'vscode-languageserver';
import type { OutlineKind } from '../ide/language';

/** Each kind, and the one that stands for it in a client that knows only those of the protocol's first version. */
const KINDS: Readonly<Record<OutlineKind, readonly [SymbolKind, SymbolKind?]>> = {
  module: [SymbolKind.Module],
  class: [SymbolKind.Class],
  interface: [SymbolKind.Interface],
  record: [SymbolKind.Struct, SymbolKind.Class],
  enum: [SymbolKind.Enum],
  enumMember: [SymbolKind.EnumMember, SymbolKind.Constant],
  type: [SymbolKind.TypeParameter, SymbolKind.Class],
  routine: [SymbolKind.Function],
  method: [SymbolKind.Method],
  constructor: [SymbolKind.Constructor],
  operator: [SymbolKind.Operator, SymbolKind.Function],
  property: [SymbolKind.Property],
  field: [SymbolKind.Field],
  variable: [SymbolKind.Variable],
  constant: [SymbolKind.Constant],
};

export type KindOf = (kind: OutlineKind) => SymbolKind;

/** A client that lists any kinds promises to cope with the others too. */
export const kindsFor =
  (client: { readonly symbolKind?: { readonly valueSet?: unknown } } | undefined): KindOf =>
  (kind) => {
    const [exact, plainer = exact] = KINDS[kind];
    return client?.symbolKind?.valueSet ? exact : plainer;
  };
