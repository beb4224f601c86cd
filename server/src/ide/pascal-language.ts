import type { Workspace } from '../workspace/workspace';
import { definitionAt } from './definition';
import { pascalDiagnostics, pascalErrorsSoFar } from './diagnostics';
import { pascalHover } from './hover';
import { pascalOutline } from './outline';
import { pascalHighlights, pascalReferences } from './references';
import { pascalRename, prepareRename } from './rename/rename';
import type { PartialLanguage } from './language';
import { pascalTree } from './syntax-tree';
import { pascalTokens } from './tokens';

/** Pascal's answers to what the shells ask of every language. Each is one file of this folder. */
export function pascalLanguage(workspace: Workspace): PartialLanguage {
  return {
    id: 'pascal',
    diagnostics: (file, wanted) => pascalDiagnostics(workspace, file, wanted),
    errorsSoFar: (file) => pascalErrorsSoFar(workspace, file),
    hover: (file, offset, locale) => pascalHover(workspace, file, offset, locale),
    definition: (file, offset) => definitionAt(workspace, file, offset),
    references: (file, offset) => pascalReferences(workspace, file, offset),
    highlights: (file, offset) => pascalHighlights(workspace, file, offset),
    prepareRename: (file, offset, locale) => prepareRename(workspace, file, offset, locale),
    rename: (file, offset, newName, locale) => pascalRename(workspace, file, offset, newName, locale),
    outline: (file) => pascalOutline(workspace, file),
    tokens: (file) => pascalTokens(workspace, file),
    tree: (file) => pascalTree(workspace, file),
  };
}
