import type { Message } from '../diagnostic';
import { course } from './course';
import { files } from './files';
import { forms } from './forms';
import { lexical } from './lexical';
import { limits } from './limits';

import { preprocessor } from './preprocessor';
import { projects } from './projects';
import { classes } from './semantic-classes';
import { declarations } from './semantic-declarations';
import { expressions } from './semantic-expressions';
import { names } from './semantic-names';
import { rules } from './semantic-rules';
import { statements } from './semantic-statements';
import { style } from './style';
import { syntax } from './syntax';
import { teachingLexical, teachingMeaning, teachingSyntax } from './teaching';
import { formulas } from './tools';
import { warnings } from './warnings';
import { pascalAbc } from './pascalabc';

/** Every message, under its heading in docs/diagnostics.md. Run `npm run docs` after a change. */
export const CATALOGUE: Readonly<Record<string, Readonly<Record<string, Message>>>> = {
  'Files and limits': { ...files, ...limits },
  'Projects and units': projects,
  'Lexical errors': lexical,
  Directives: preprocessor,
  Syntax: syntax,
  Names: names,
  Declarations: { ...declarations, ...rules },
  'Classes and generics': classes,
  Expressions: expressions,
  Statements: statements,
  Forms: forms,
  'PascalABC.NET': pascalAbc,
  'Warnings and hints': warnings,
  'Teaching languages': { ...teachingLexical, ...teachingSyntax, ...teachingMeaning },
  'The course subset': course,
  Style: style,
  Formulas: formulas,
};
