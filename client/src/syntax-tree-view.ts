import {
  commands,
  Disposable,
  EventEmitter,
  l10n,
  TreeItem,
  TreeItemCollapsibleState,
  window,
  type Position,
  type Range,
  type TreeDataProvider,
  type Uri,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { followEditor, type Refresh } from './follow-editor';
import { treeRequest, type SyntaxNode } from './protocol';
import { documentParams, servedEditor } from './server';

/** A node with what the view needs of it. Children are wrapped only when they are looked at. */
class Row {
  readonly range: Range;
  private wrapped: Row[] | undefined;

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly node: SyntaxNode,
    readonly uri: Uri,
    readonly parent?: Row,
  ) {
    this.range = client.protocol2CodeConverter.asRange(node.range);
  }

  get children(): Row[] {
    return (this.wrapped ??= this.node.children.map((child) => new Row(this.client, child, this.uri, this)));
  }

  /** A cursor between two nodes belongs to the one that starts there. */
  childAt(position: Position): Row | undefined {
    return this.children.findLast((child) => child.range.contains(position));
  }

  toItem(): TreeItem {
    const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
    const item = new TreeItem(
      this.node.label,
      this.node.children.length === 0 ? None : this.parent ? Collapsed : Expanded,
    );
    item.description = `${this.range.start.line + 1}:${this.range.start.character + 1}`;
    const options = { selection: this.range, preserveFocus: true };
    item.command = { title: l10n.t('Show in the editor'), command: 'vscode.open', arguments: [this.uri, options] };
    return item;
  }
}

function innermost(root: Row, position: Position): Row {
  let row = root;
  for (let child = row.childAt(position); child; child = row.childAt(position)) row = child;
  return row;
}

/** The view of the active file's syntax tree. It asks the server for nothing while it is hidden. */
export function registerSyntaxTreeView(client: BaseLanguageClient): Disposable {
  let root: Row | undefined;
  const changed = new EventEmitter<undefined>();
  const treeDataProvider: TreeDataProvider<Row> = {
    onDidChangeTreeData: changed.event,
    getChildren: (row) => row?.children ?? (root ? [root] : []),
    getParent: (row) => row.parent,
    getTreeItem: (row) => row.toItem(),
  };
  const view = window.createTreeView('pascal.syntaxTree', { treeDataProvider, showCollapseAll: true });

  function revealCursor(): void {
    const editor = servedEditor();
    if (!view.visible || !root || editor?.document.uri.toString() !== root.uri.toString()) return;
    // A click on a row selects its text, and that row should stay the selected one.
    if (view.selection[0]?.range.isEqual(editor.selection)) return;
    // This fails when a newer tree overtakes it, and that tree is revealed in its turn.
    view.reveal(innermost(root, editor.selection.start)).then(undefined, () => undefined);
  }

  const refresh: Refresh = async (isStale) => {
    const document = view.visible ? servedEditor()?.document : undefined;
    const tree = document && (await client.sendRequest(treeRequest, documentParams(client, document)));
    if (isStale()) return;
    root = tree ? new Row(client, tree, document.uri) : undefined;
    changed.fire(undefined);
    revealCursor();
  };

  void commands.executeCommand('setContext', 'pascal.active', true);
  return Disposable.from(
    view,
    changed,
    followEditor(client, refresh, [view.onDidChangeVisibility]),
    window.onDidChangeTextEditorSelection(revealCursor),
    commands.registerCommand('pascal.showSyntaxTree', () =>
      commands.executeCommand('pascal.syntaxTree.focus', { preserveFocus: true }),
    ),
  );
}
