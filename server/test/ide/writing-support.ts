import assert from 'node:assert/strict';
import type { ClientCapabilities, CodeAction, CompletionItem, CompletionList, TextEdit } from 'vscode-languageserver';
import { CAPABILITIES, TestClient } from '../support';
import type { ClientOptions } from '../support/client';

export const MODERN: ClientCapabilities = {
  ...CAPABILITIES,
  textDocument: {
    ...CAPABILITIES.textDocument,
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      isPreferredSupport: true,
    },
    completion: {
      completionItem: { snippetSupport: true, labelDetailsSupport: true, documentationFormat: ['markdown'] },
    },
  },
};

export const start = (source: string, options: ClientOptions = {}) =>
  TestClient.start(source, { capabilities: MODERN, ...options });

export async function listAt(client: TestClient, cursor = ''): Promise<CompletionList> {
  const list: CompletionList | null = await client.request('textDocument/completion', client.at(cursor));
  const items = list?.items.toSorted((a, b) => (a.sortText! < b.sortText! ? -1 : 1)) ?? [];
  return { isIncomplete: false, ...list, items };
}

export const labelsAt = async (client: TestClient, cursor = '') =>
  (await listAt(client, cursor)).items.map(({ label }) => label);

export const labels = async (source: string, options?: ClientOptions) => labelsAt(await start(source, options));

/** `wanted` are labels that must be offered and, after a `-`, labels that must not. */
export async function offers(source: string, wanted: string, options?: ClientOptions) {
  const found = await labels(source, options);
  const wrong = wanted.split(' ').filter((word) => found.includes(word.replace(/^-/, '')) === word.startsWith('-'));
  assert.deepEqual(wrong, [], `${source}\noffers ${found.slice(0, 30).join(' ')}`);
}

/** The text after an item has been taken. */
export function textWith(client: TestClient, { textEdit, additionalTextEdits = [] }: CompletionItem) {
  assert.ok(textEdit && 'range' in textEdit);
  return client.textAfter([textEdit, ...additionalTextEdits], client.cursor().file);
}

export function actionsAt(client: TestClient, only?: string[]): Promise<CodeAction[]> {
  const { textDocument, position } = client.at();
  const range = { start: position, end: position };
  return client.request('textDocument/codeAction', { textDocument, range, context: { diagnostics: [], only } });
}

export const editsIn = ({ edit }: CodeAction, uri: string) =>
  edit?.changes?.[uri] ??
  (edit?.documentChanges ?? []).flatMap((it) =>
    'edits' in it && it.textDocument.uri === uri ? (it.edits as TextEdit[]) : [],
  );

/** Those of the quick fixes. */
export const titles = async (source: string, options?: ClientOptions) =>
  (await actionsAt(await start(source, options), ['quickfix'])).map(({ title }) => title);

/** Applies the action of that title at the cursor, asserts that its diagnostics and all errors are gone, and gives the texts. */
export async function fixedFiles(source: string, title: string, options?: ClientOptions) {
  const client = await start(source, options);
  const actions = await actionsAt(client);
  const action = actions.find((candidate) => candidate.title === title);
  assert.ok(action, `${title} is not among: ${actions.map((other) => other.title).join(' | ')}`);
  const textOf = (name: string) => client.textAfter(editsIn(action, client.uri(name)), name);
  const texts = Object.fromEntries(client.sourceNames.map((name) => [name, textOf(name)]));
  for (const [name, text] of Object.entries(texts)) await client.open(name, text);
  const mended = action.diagnostics?.map(({ message }) => message) ?? [];
  for (const name of client.sourceNames) {
    const left = (await client.diagnostics(name)).filter((it) => it.severity === 1 || mended.includes(it.message));
    assert.deepEqual(
      left.map(({ message }) => message),
      [],
      texts[name],
    );
  }
  return texts;
}

/** The same for the first file alone. */
export const fixed = async (source: string, title: string, options?: ClientOptions) =>
  Object.values(await fixedFiles(source, title, options))[0];
