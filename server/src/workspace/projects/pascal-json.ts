import type * as Jsonc from 'jsonc-parser';
import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { Argument } from '../../diagnostics/diagnostic';
import { areLevels, LEVELS, type Levels } from '../../diagnostics/levels';
import { nearestNames } from '../../text/nearest-names';
import type { Settings } from '../unit-context';
import { DIALECTS } from './fpc-options';
import { filled, type Problems } from './problems';
import { targetNamed } from './target-names';

const FORMAT_VERSION = 1;

export interface Manifest extends Settings {
  readonly warnings?: Levels;
}

type Field = readonly [accepts: (value: unknown) => boolean, expected: Argument];

const isText = (value: unknown): value is string => typeof value === 'string';
const TEXT: Field = [isText, projectPhrases.aString];
const TEXTS: Field = [(value) => Array.isArray(value) && value.every(isText), projectPhrases.listOfStrings];

export const FIELDS: ReadonlyMap<string, Field> = new Map<string, Field>([
  ['$schema', TEXT],
  ['version', [(value) => value === FORMAT_VERSION, projectPhrases.aNumber]],
  ['dialect', [(value) => isText(value) && DIALECTS.includes(value), DIALECTS.join(' | ')]],
  ['fpcOptions', TEXTS],
  ['unitPaths', TEXTS],
  ['includePaths', TEXTS],
  ['defines', TEXTS],
  ['project', TEXT],
  ['configuration', TEXT],
  ['target', [(value) => isText(value) && targetNamed(value) !== undefined, 'x86_64-linux | i386-win32 | Win64 | …']],
  ['warnings', [areLevels, `{ "code": ${LEVELS.join(' | ')} }`]],
]);

/** The sound fields of a `pascal.json`, or undefined after reporting why none can be read. */
export function readPascalJson(path: string, problems: Problems): Manifest | undefined {
  const file = problems.read(path);
  if (!file) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- kept off the start-up path
  const jsonc = require('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  let root: Jsonc.Node | undefined;
  try {
    root = jsonc.parseTree(file.text, errors, { allowTrailingComma: true });
  } catch {
    // Nested past the stack's depth: reported below as not being an object of settings.
  }
  for (const { error, offset, length } of errors) {
    const cause = jsonc
      .printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const line = file.positionAt(offset).line + 1;
    return problems.report(file, filled(projectPhrases.malformed, line, cause), offset, offset + length);
  }
  if (root?.type !== 'object') return problems.report(file, projectPhrases.notAnObject);
  const fields: Record<string, unknown> = {};
  for (const { children: [key, node] = [] } of root.children ?? []) {
    const value: unknown = jsonc.getNodeValue(node);
    const place = [key.offset, key.offset + key.length] as const;
    if (key.value === 'version' && typeof value === 'number' && value !== FORMAT_VERSION) {
      return problems.report(file, filled(projectPhrases.unknownVersion, value), ...place);
    }
    const fault = faultOf(key.value, value);
    if (fault) problems.reportPart(file, fault, ...place);
    else fields[key.value] = value;
  }
  return fields;
}

function faultOf(name: string, value: unknown): Argument | undefined {
  const field = FIELDS.get(name);
  if (field) return field[0](value) ? undefined : filled(projectPhrases.wrongField, name, field[1]);
  const names = [...FIELDS.keys()];
  const meant = names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? nearestNames(name, names).at(0);
  return meant ? filled(projectPhrases.misspeltField, name, meant) : filled(projectPhrases.unknownField, name);
}
