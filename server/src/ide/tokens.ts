import { writtenTokens } from '../syntax/written-tokens';
import type { SourceFile } from '../text/source-file';
import { spanIn } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import type { ListedToken } from './language';

/** The tokens as they are written: directives and inactive branches are among them, and comments are not. */
export function pascalTokens(workspace: Workspace, file: SourceFile): ListedToken[] {
  // The parse settles whether comments nest.
  workspace.moduleOf(file)?.syntax.tail();
  return writtenTokens(file)
    .filter(({ kind }) => kind !== 'comment')
    .map(({ kind, start, end }) => ({ kind, value: file.slice(start, end), span: spanIn(file, start, end) }));
}
