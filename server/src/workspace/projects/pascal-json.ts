import type * as Jsonc from 'jsonc-parser';
import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { Argument } from '../../diagnostics/diagnostic';
import { areLevels, LEVELS, type Levels } from '../../diagnostics/levels';
import type { Settings } from '../unit-context';
import { MODES } from './fpc-options';
import { filled, type Problems } from './problems';

export const DIALECTS: readonly string[] = ['auto', ...MODES, 'course'];
export const LIST_FIELDS = ['fpcOptions', 'unitPaths', 'includePaths', 'defines'];
const FORMAT_VERSION = 1;

export interface Manifest extends Settings {
  readonly warnings?: Levels;
}

/** The settings in a `pascal.json`, or undefined after reporting its first fault. */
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
  for (const { children: [key, value] = [] } of root.children ?? []) {
    const fault = faultOf(key.value, jsonc.getNodeValue(value));
    if (fault) return problems.report(file, fault, key.offset, key.offset + key.length);
  }
  return jsonc.getNodeValue(root);
}

function faultOf(field: string, value: unknown): Argument | undefined {
  const unless = (right: boolean, expected: Argument): Argument | undefined =>
    right ? undefined : filled(projectPhrases.wrongField, field, expected);
  if (field === '$schema') return undefined;
  if (field === 'version') {
    return value === FORMAT_VERSION ? undefined : filled(projectPhrases.unknownVersion, JSON.stringify(value));
  }
  if (field === 'dialect') return unless(DIALECTS.includes(value as string), DIALECTS.join(' | '));
  if (field === 'warnings') return unless(areLevels(value), `{ "code": ${LEVELS.join(' | ')} }`);
  if (!LIST_FIELDS.includes(field)) return filled(projectPhrases.unknownField, field);
  return unless(Array.isArray(value) && value.every((item) => typeof item === 'string'), projectPhrases.listOfStrings);
}
