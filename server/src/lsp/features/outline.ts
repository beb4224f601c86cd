import { type DocumentSymbol, DocumentSymbolRequest, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import type { OutlineItem, OutlineKind } from '../../ide/language';
import { endOf, fileOf, startOf } from '../../text/span';
import { type Documents, rangeOf } from '../documents';
import type { Feature } from '../session';

export const SYMBOL_KINDS: Readonly<Record<OutlineKind, SymbolKind>> = {
  module: SymbolKind.Module,
  class: SymbolKind.Class,
  interface: SymbolKind.Interface,
  record: SymbolKind.Struct,
  enum: SymbolKind.Enum,
  enumMember: SymbolKind.EnumMember,
  type: SymbolKind.TypeParameter,
  routine: SymbolKind.Function,
  method: SymbolKind.Method,
  constructor: SymbolKind.Constructor,
  operator: SymbolKind.Operator,
  property: SymbolKind.Property,
  field: SymbolKind.Field,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
};

/** Clients reject a whole outline for one symbol that has no name, or whose name lies outside it. */
function nested(items: readonly OutlineItem[]): DocumentSymbol[] {
  return items.flatMap(({ name, detail, kind, span, nameSpan, children }) => {
    if (name.trim() === '') return nested(children);
    const holdsName =
      fileOf(span) === fileOf(nameSpan) && startOf(span) <= startOf(nameSpan) && endOf(nameSpan) <= endOf(span);
    const [range, selectionRange] = [rangeOf(span), rangeOf(holdsName ? nameSpan : span)];
    return { name, detail, kind: SYMBOL_KINDS[kind], range, selectionRange, children: nested(children) };
  });
}

function flat(items: readonly OutlineItem[], documents: Documents, containerName?: string): SymbolInformation[] {
  return items.flatMap(({ name, kind, span, children }) => [
    ...(name ? [{ name, kind: SYMBOL_KINDS[kind], location: documents.locationOf(span), containerName }] : []),
    ...flat(children, documents, name),
  ]);
}

export const outline: Feature = (session) => {
  const takesTree = session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  session.onDocumentRequest(DocumentSymbolRequest.type, ({ language, file }) => {
    const items = language.outline?.(file) ?? [];
    return takesTree ? nested(items) : flat(items, session.documents);
  });
  return { documentSymbolProvider: true };
};
