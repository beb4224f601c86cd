import { type DocumentSymbol, DocumentSymbolRequest, type SymbolInformation } from 'vscode-languageserver';
import type { OutlineItem } from '../../ide/language';
import { endOf, fileOf, startOf } from '../../text/span';
import { type Documents, rangeOf } from '../documents';
import type { Feature } from '../session';
import { type KindOf, kindsFor } from '../symbol-kinds';

/** Clients reject a whole outline for one symbol that has no name, or whose name lies outside it. */
function nested(items: readonly OutlineItem[], kindOf: KindOf): DocumentSymbol[] {
  return items.flatMap(({ name, detail, kind, span, nameSpan, children }) => {
    if (name.trim() === '') return nested(children, kindOf);
    const holdsName =
      fileOf(span) === fileOf(nameSpan) && startOf(span) <= startOf(nameSpan) && endOf(nameSpan) <= endOf(span);
    const [range, selectionRange] = [rangeOf(span), rangeOf(holdsName ? nameSpan : span)];
    return { name, detail, kind: kindOf(kind), range, selectionRange, children: nested(children, kindOf) };
  });
}

function flat(
  items: readonly OutlineItem[],
  kindOf: KindOf,
  documents: Documents,
  containerName?: string,
): SymbolInformation[] {
  return items.flatMap(({ name, kind, span, children }) => [
    ...(name ? [{ name, kind: kindOf(kind), location: documents.locationOf(span), containerName }] : []),
    ...flat(children, kindOf, documents, name),
  ]);
}

export const outline: Feature = (session) => {
  const client = session.client.textDocument?.documentSymbol;
  const kindOf = kindsFor(client);
  session.onDocumentRequest(DocumentSymbolRequest.type, ({ language, file }) => {
    const items = language.outline?.(file) ?? [];
    return client?.hierarchicalDocumentSymbolSupport ? nested(items, kindOf) : flat(items, kindOf, session.documents);
  });
  return { documentSymbolProvider: true };
};
