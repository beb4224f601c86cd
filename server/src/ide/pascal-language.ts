import type { Workspace } from '../workspace/workspace';
import { pascalDiagnostics } from './diagnostics';
import type { PartialLanguage } from './language';
import { pascalTree } from './syntax-tree';
import { pascalTokens } from './tokens';

/** Pascal's answers to what the shells ask of every language. Each is one file of this folder. */
export function pascalLanguage(workspace: Workspace): PartialLanguage {
  return {
    id: 'pascal',
    diagnostics: (file) => pascalDiagnostics(workspace, file),
    tokens: (file) => pascalTokens(workspace, file),
    tree: (file) => pascalTree(workspace, file),
  };
}
