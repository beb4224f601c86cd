import {
  type CompletionItem,
  CompletionItemKind as Kind,
  CompletionItemTag,
  type CompletionList,
  CompletionRequest,
  CompletionResolveRequest,
  InsertTextFormat,
  type Position,
} from 'vscode-languageserver';
import { complete } from '../../ide/completion/completion';
import type { Completions, Suggestion, SuggestionKind } from '../../ide/completion/suggestion';
import { BackgroundIndex } from '../background-index';
import { rangeOf, textEditOf } from '../documents';
import { markupOf } from '../markup';
import type { Feature, Session } from '../session';

/** Each kind, and the one that stands for it in a client that knows only those of the protocol's first version. */
const KINDS: Record<SuggestionKind, readonly [Kind, Kind?]> = {
  keyword: [Kind.Keyword],
  unit: [Kind.Module],
  class: [Kind.Class],
  interface: [Kind.Interface],
  record: [Kind.Struct, Kind.Class],
  enum: [Kind.Enum],
  enumMember: [Kind.EnumMember, Kind.Value],
  type: [Kind.Struct, Kind.Class],
  typeParameter: [Kind.TypeParameter, Kind.Class],
  routine: [Kind.Function],
  method: [Kind.Method],
  constructor: [Kind.Constructor],
  property: [Kind.Property],
  field: [Kind.Field],
  variable: [Kind.Variable],
  constant: [Kind.Constant, Kind.Value],
  label: [Kind.Reference],
};

/** A client that has this command says so in the initialization option `commands`. */
const SHOW_SIGNATURE = 'editor.action.triggerParameterHints';

const escapeSnippet = (text: string): string => text.replace(/[\\$}]/g, '\\$&');

function listOf(session: Session, found: Completions, position: Position, serial: number): CompletionList {
  const { completionItem: client, completionItemKind, completionList } = session.client.textDocument?.completion ?? {};
  const replace = rangeOf(found.span);
  const insert = { start: replace.start, end: position };
  const hasTwoRanges = client?.insertReplaceSupport;
  const sharesRange = completionList?.itemDefaults?.includes('editRange');
  const showsSignature = session.clientCommands.includes(SHOW_SIGNATURE);

  const convert = (suggestion: Suggestion, index: number): CompletionItem => {
    const { label, detail, origin, around, isDeprecated, extraEdits } = suggestion;
    const [kind, plainer = kind] = KINDS[suggestion.kind];
    const item: CompletionItem = {
      label,
      kind: completionItemKind?.valueSet?.includes(kind) ? kind : plainer,
      sortText: String(index).padStart(4, '0'),
      data: [serial, index],
    };
    if (client?.labelDetailsSupport) item.labelDetails = { detail, description: origin };
    else item.detail = [detail && label + detail, origin].filter(Boolean).join(' — ') || undefined;
    if (isDeprecated && client?.tagSupport?.valueSet?.includes(CompletionItemTag.Deprecated))
      item.tags = [CompletionItemTag.Deprecated];
    else if (isDeprecated && client?.deprecatedSupport) item.deprecated = true;
    if (extraEdits) item.additionalTextEdits = extraEdits.map(textEditOf);

    let newText = suggestion.text ?? label;
    if (around && client?.snippetSupport) {
      newText = around.map(escapeSnippet).join('$0');
      item.insertTextFormat = InsertTextFormat.Snippet;
      if (suggestion.opensCall && showsSignature) item.command = { title: '', command: SHOW_SIGNATURE };
    }
    if (!sharesRange) item.textEdit = hasTwoRanges ? { newText, insert, replace } : { newText, range: insert };
    else if (newText !== label) item.textEditText = newText;
    return item;
  };
  return {
    isIncomplete: found.isIncomplete,
    itemDefaults: sharesRange ? { editRange: hasTwoRanges ? { insert, replace } : insert } : undefined,
    items: found.items.map(convert),
  };
}

export const completion: Feature = (session) => {
  const index = new BackgroundIndex(session);
  const formats = session.client.textDocument?.completion?.completionItem?.documentationFormat;
  /** The last list, whose items the client may ask about. */
  let [serial, items]: [number, readonly Suggestion[]] = [0, []];

  session.onDocumentRequest(CompletionRequest.type, ({ language, file, offset, params }) => {
    const found =
      language.id === 'pascal' ? complete(session.workspace, file, offset) : language.complete?.(file, offset);
    const trigger = params.context?.triggerCharacter;
    // `$` also starts a number, and `..` a range.
    const isFalseStart = trigger && /^(?:[^{*]\$|\.\.)$/.test(file.slice(offset - 2, offset));
    if (!found || isFalseStart) return undefined;
    if (found.awaitsIndex) index.request(found.awaitsIndex);
    items = found.items;
    return listOf(session, found, file.positionAt(offset), ++serial);
  });
  session.onRequest(CompletionResolveRequest.type, ({ params: item }) => {
    const [list, position] = Array.isArray(item.data) ? (item.data as unknown[]) : [];
    const suggestion = list === serial && typeof position === 'number' ? items[position] : undefined;
    const documentation = suggestion?.document?.(session.workspace, session.locale);
    return documentation ? { ...item, documentation: markupOf(documentation, formats) } : item;
  });
  const completionItem = { labelDetailsSupport: true };
  return { completionProvider: { triggerCharacters: ['.', '$'], resolveProvider: true, completionItem } };
};
