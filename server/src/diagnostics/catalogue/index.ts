import type { Message } from '../diagnostic';
import { files } from './files';
import { projects } from './projects';
import { teachingLexical, teachingMeaning, teachingSyntax } from './teaching';
import { formulas } from './tools';

/** Every message, under its heading in docs/diagnostics.md. Run `npm run docs` after a change. */
export const CATALOGUE: Readonly<Record<string, Readonly<Record<string, Message>>>> = {
  'Files and limits': files,
  'Projects and units': projects,
  'Teaching languages': { ...teachingLexical, ...teachingSyntax, ...teachingMeaning },
  Formulas: formulas,
};
