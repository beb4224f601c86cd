import {
  CallHierarchyIncomingCallsRequest,
  type CallHierarchyItem,
  CallHierarchyOutgoingCallsRequest,
  CallHierarchyPrepareRequest,
  type Range,
  TypeHierarchyPrepareRequest,
  TypeHierarchySubtypesRequest,
  TypeHierarchySupertypesRequest,
} from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import {
  type HierarchyItem,
  incomingCalls,
  outgoingCalls,
  routineItemAt,
  subtypesAt,
  supertypesAt,
  typeItemsAt,
} from '../../ide/hierarchy';
import type { Work } from '../../ide/language';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { rangeOf } from '../documents';
import type { Feature, Request } from '../session';
import { kindsFor } from '../symbol-kinds';

const TITLE = phrase('Building the hierarchy', 'Построение иерархии');

/** The items of both hierarchies have the same fields. */
type Item = CallHierarchyItem;

export const hierarchies: Feature = (session) => {
  const { workspace, documents } = session;
  const kindOf = kindsFor(session.client.textDocument?.documentSymbol);
  const itemOf = ({ name, detail, kind, span, nameSpan }: HierarchyItem): Item => ({
    ...documents.locationOf(span),
    name,
    detail,
    kind: kindOf(kind),
    selectionRange: rangeOf(nameSpan),
  });
  /** A range has no file of its own, so the calls in a caller's includes are left out. */
  const rangesIn = (file: SourceFile, sites: readonly Span[]): Range[] =>
    sites.filter((site) => fileOf(site).path === file.path).map(rangeOf);

  function expand<Found, Answer>(
    { item }: { item: Item },
    run: Request<unknown>['run'],
    find: (workspace: Workspace, file: SourceFile, offset: number) => Work<readonly Found[]>,
    convert: (found: Found, file: SourceFile) => Answer,
  ): Promise<Answer[]> | null {
    const file = documents.fileAt(item.uri);
    if (!file) return null;
    const begin = (): Work<readonly Found[]> =>
      find(workspace, documents.fileAt(item.uri) ?? file, file.offsetAt(item.selectionRange.start));
    return run(TITLE, begin, (all) => all.map((found) => convert(found, file)));
  }

  session.onDocumentRequest(CallHierarchyPrepareRequest.type, ({ language, file, offset }) => {
    const item = language.id === 'pascal' ? routineItemAt(workspace, file, offset) : undefined;
    return item && [itemOf(item)];
  });
  session.onRequest(CallHierarchyIncomingCallsRequest.type, (request) =>
    expand(request.params, request.runSearch, incomingCalls, ({ item, sites }) => ({
      from: itemOf(item),
      fromRanges: rangesIn(fileOf(item.span), sites),
    })),
  );
  session.onRequest(CallHierarchyOutgoingCallsRequest.type, (request) =>
    expand(request.params, request.run, outgoingCalls, ({ item, sites }, file) => ({
      to: itemOf(item),
      fromRanges: rangesIn(file, sites),
    })),
  );

  session.onDocumentRequest(TypeHierarchyPrepareRequest.type, ({ language, file, offset }) => {
    const items = language.id === 'pascal' ? typeItemsAt(workspace, file, offset) : [];
    return items.length ? items.map(itemOf) : undefined;
  });
  session.onRequest(TypeHierarchySupertypesRequest.type, ({ params: { item } }) => {
    const file = documents.fileAt(item.uri);
    return file ? supertypesAt(workspace, file, file.offsetAt(item.selectionRange.start)).map(itemOf) : null;
  });
  session.onRequest(TypeHierarchySubtypesRequest.type, (request) =>
    expand(request.params, request.runSearch, subtypesAt, itemOf),
  );
  return { callHierarchyProvider: true, typeHierarchyProvider: true };
};
