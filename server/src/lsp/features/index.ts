import type { Feature } from '../session';
import { codeActions } from './code-actions';
import { completion } from './completion';
import { configuration } from './configuration';
import { definition } from './definition';
import { diagnostics } from './diagnostics';
import { dialect } from './dialect';
import { formatting } from './formatting';
import { hierarchies } from './hierarchies';
import { hover } from './hover';
import { links } from './links';
import { inlayHints } from './inlay-hints';
import { outline } from './outline';
import { references } from './references';
import { rename } from './rename';
import { signatures } from './signatures';
import { semanticTokens } from './semantic-tokens';
import { syntaxViews } from './syntax-views';
import { textRanges } from './text-ranges';
import { textSync } from './text-sync';
import { tools } from './tools';
import { watchedFiles } from './watched-files';
import { workspaceSymbols } from './workspace-symbols';

export const FEATURES: readonly Feature[] = [
  textSync,
  configuration,
  watchedFiles,
  diagnostics,
  completion,
  signatures,
  codeActions,
  hover,
  definition,
  references,
  rename,
  outline,
  workspaceSymbols,
  hierarchies,
  links,
  semanticTokens,
  inlayHints,
  textRanges,
  dialect,
  syntaxViews,
  formatting,
  tools,
];
