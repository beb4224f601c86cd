import { applyEdits } from '../../text/edits';
import { fileOf, type TextEdit } from '../../text/span';
import { isDetached } from '../../workspace/detached';
import { pathsOf } from '../../workspace/file-names';
import type { Host } from '../../workspace/host';
import { cached } from '../../workspace/projects/lazy';
import { Workspace } from '../../workspace/workspace';

export type Moves = readonly { readonly from: string; readonly to: string }[];

export const pathAfter = (moves: Moves, path: string): string => moves.find(({ from }) => from === path)?.to ?? path;

function changedDisk(host: Host, texts: ReadonlyMap<string, string>, moves: Moves): Host {
  const { basename, join } = pathsOf(host);
  const oldPath = (path: string): string => moves.find(({ to }) => to === path)?.from ?? path;
  const changes: Partial<Host> = {
    kindOf: (path) => (pathAfter(moves, path) === path ? host.kindOf(oldPath(path)) : undefined),
    list: (folder, onFault) =>
      host
        .list(folder, onFault)
        .map(({ name, kind }) => ({ name: basename(pathAfter(moves, join(folder, name))), kind })),
    read: (path) => {
      const text = texts.get(oldPath(path));
      // The byte order mark overrules whatever code page the text names.
      return text === undefined ? host.read(oldPath(path)) : new TextEncoder().encode(`\ufeff${text}`);
    },
  };
  return Object.assign(Object.create(host) as Host, changes);
}

/** A copy of the workspace in which the edits have been made and the files moved. The disk is not touched. */
export function changedWorkspace(workspace: Workspace, edits: readonly TextEdit[], moves: Moves = []): Workspace {
  const byPath = new Map<string, TextEdit[]>();
  for (const edit of edits) cached(byPath, fileOf(edit.span).path, () => []).push(edit);
  const texts = new Map(Array.from(byPath, ([path, own]) => [path, applyEdits(fileOf(own[0].span).text, own)]));
  const copy = new Workspace(changedDisk(workspace.host, texts, moves), workspace.configuration);
  for (const { path, text } of workspace.openFiles)
    copy.open(pathAfter(moves, path), texts.get(path) ?? text, isDetached(path));
  return copy;
}
