import type { Locale } from '../diagnostics/diagnostic';
import { areLevels, LEVELS } from '../diagnostics/levels';
import type { Settings } from './unit-context';

type Shape = 'text' | 'texts';

const SHAPES: Record<keyof Settings, Shape> = {
  dialect: 'text',
  fpcOptions: 'texts',
  unitPaths: 'texts',
  includePaths: 'texts',
  defines: 'texts',
  compilerPath: 'text',
  fpcSourcePath: 'text',
  lazarusPath: 'text',
  toolchain: 'text',
};

/** The whole `pascal` section as the user wrote it. A feature checks the fields that it reads. */
export type RawSettings = Readonly<Record<string, unknown>>;

const isText = (value: unknown): boolean => typeof value === 'string';
const fits = (value: unknown, shape: Shape): boolean =>
  shape === 'text' ? isText(value) : Array.isArray(value) && value.every(isText);

function saysNothing(name: string, value: unknown): boolean {
  if (value === undefined || value === null || value === '' || value === 'auto') return true;
  return name !== 'fpcOptions' && Array.isArray(value) && value.length === 0;
}

/** The settings that decide how files compile, without defaults, so that equal settings have equal JSON. */
export function compileSettings(raw: RawSettings): { settings: Settings; complaints: string[] } {
  const settings: Record<string, unknown> = {};
  const complaints: string[] = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const value = raw[name];
    if (saysNothing(name, value)) continue;
    if (fits(value, shape)) settings[name] = value;
    else
      complaints.push(`pascal.${name} is ignored: it must be ${shape === 'text' ? 'a string' : 'a list of strings'}.`);
  }
  if (!areLevels(raw.warnings ?? {}))
    complaints.push(`pascal.warnings must give each code one of these levels: ${LEVELS.join(', ')}.`);
  return { settings, complaints };
}

/** The language of the first of the tags (`ru`, `ru-RU`, `ru_RU.UTF-8`) that says anything. */
export function chooseLocale(...tags: unknown[]): Locale {
  const tag = tags.find((candidate) => isText(candidate) && !saysNothing('locale', candidate));
  return /^ru(?![a-z])/i.test(String(tag)) ? 'ru' : 'en';
}
