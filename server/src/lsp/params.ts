import { ErrorCodes, ResponseError } from 'vscode-languageserver';

type Test = (value: unknown) => boolean;
/** A test for each field. */
type Shape = Readonly<Record<string, Test>>;

const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
const misfitOf = (value: unknown, shape: Shape): string | undefined =>
  Object.keys(shape).find((name) => !shape[name](fieldOf(value, name)));

const text: Test = (value) => typeof value === 'string';
const count: Test = (value) => Number.isInteger(value) && Number(value) >= 0;
const record =
  (shape: Shape): Test =>
  (value) =>
    typeof value === 'object' && value !== null && misfitOf(value, shape) === undefined;
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || value === null || test(value);

const position = record({ line: count, character: count });
const range = record({ start: position, end: position });
const textDocument = record({ uri: text });
const options = record({ tabSize: count });

const DOCUMENT: Shape = { textDocument };
const AT_POSITION: Shape = { textDocument, position };
const OF_ITEM: Shape = { item: record({ uri: text, selectionRange: range }) };

/** What the handlers rely on. Another request about a document needs only that. */
const SHAPES: Readonly<Record<string, Shape>> = {
  'textDocument/completion': AT_POSITION,
  'textDocument/declaration': AT_POSITION,
  'textDocument/definition': AT_POSITION,
  'textDocument/documentHighlight': AT_POSITION,
  'textDocument/hover': AT_POSITION,
  'textDocument/implementation': AT_POSITION,
  'textDocument/prepareCallHierarchy': AT_POSITION,
  'textDocument/prepareRename': AT_POSITION,
  'textDocument/prepareTypeHierarchy': AT_POSITION,
  'textDocument/references': AT_POSITION,
  'textDocument/signatureHelp': AT_POSITION,
  'textDocument/typeDefinition': AT_POSITION,
  'textDocument/rename': { ...AT_POSITION, newName: text },
  'textDocument/codeAction': {
    textDocument,
    range,
    context: record({ diagnostics: listOf(record({ range })), only: optional(listOf(text)) }),
  },
  'textDocument/diagnostic': DOCUMENT,
  'textDocument/formatting': { textDocument, options },
  'textDocument/rangeFormatting': { textDocument, range, options },
  'textDocument/onTypeFormatting': { ...AT_POSITION, ch: text, options },
  'textDocument/inlayHint': { textDocument, range },
  'textDocument/semanticTokens/range': { textDocument, range },
  'textDocument/selectionRange': { textDocument, positions: listOf(position) },
  'callHierarchy/incomingCalls': OF_ITEM,
  'callHierarchy/outgoingCalls': OF_ITEM,
  'typeHierarchy/subtypes': OF_ITEM,
  'typeHierarchy/supertypes': OF_ITEM,
  'completionItem/resolve': { label: text },
  'codeAction/resolve': { title: text },
  'workspace/symbol': { query: text },
  'workspace/diagnostic': { previousResultIds: optional(listOf(record({ uri: text, value: text }))) },
  'pascal/counterpart': AT_POSITION,
  'pascal/tool': { tool: text, textDocument: optional(textDocument), args: optional(listOf(text)) },
};

function check(method: string, params: unknown, shape: Shape): void {
  const misfit = misfitOf(params, shape);
  if (misfit) throw new ResponseError(ErrorCodes.InvalidParams, `${method}: "${misfit}" is missing or malformed`);
}

/** Throws the protocol's error for bad parameters. */
export const checkParams = (method: string, params: unknown): void => check(method, params, SHAPES[method] ?? {});

export const checkDocumentParams = (method: string, params: unknown): void =>
  check(method, params, { textDocument, position: optional(position) });
