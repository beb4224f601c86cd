import type { Feature } from '../session';
import { configuration } from './configuration';
import { definition } from './definition';
import { diagnostics } from './diagnostics';
import { dialect } from './dialect';
import { formatting } from './formatting';
import { hover } from './hover';
import { outline } from './outline';
import { references } from './references';
import { rename } from './rename';
import { syntaxViews } from './syntax-views';
import { textSync } from './text-sync';
import { tools } from './tools';
import { watchedFiles } from './watched-files';

export const FEATURES: readonly Feature[] = [
  textSync,
  configuration,
  watchedFiles,
  diagnostics,
  hover,
  definition,
  references,
  rename,
  outline,
  dialect,
  syntaxViews,
  formatting,
  tools,
];
