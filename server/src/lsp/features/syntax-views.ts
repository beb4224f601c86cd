import { type Range, RequestType, type TextDocumentIdentifier } from 'vscode-languageserver';
import type { ListedToken, TreeItem } from '../../ide/language';
import { fileOf } from '../../text/span';
import { rangeOf } from '../documents';
import type { Feature } from '../session';

interface Params {
  readonly textDocument: TextDocumentIdentifier;
}

interface TreeNode {
  readonly label: string;
  readonly range: Range;
  readonly children: readonly TreeNode[];
}

type Token = Omit<ListedToken, 'span'> & { readonly range: Range };

const TOKENS = new RequestType<Params, Token[] | null, void>('pascal/tokens');
const TREE = new RequestType<Params, TreeNode | null, void>('pascal/tree');

/** A range means nothing without its file, so what comes from an include is left out. */
function nodeOf({ label, span, children }: TreeItem): TreeNode {
  const own = children.filter((child) => fileOf(child.span) === fileOf(span));
  return { label, range: rangeOf(span), children: own.map(nodeOf) };
}

export const syntaxViews: Feature = (session) => {
  session.onDocumentRequest(TOKENS, ({ language, file }) =>
    language.tokens?.(file).map(({ span, ...token }) => ({ ...token, range: rangeOf(span) })),
  );
  session.onDocumentRequest(TREE, ({ language, file }) => language.tree && nodeOf(language.tree(file)));
  return {};
};
