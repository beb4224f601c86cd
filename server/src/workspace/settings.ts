import type { Locale } from '../diagnostics/diagnostic';
import { areLevels, LEVELS } from '../diagnostics/levels';
import { targetNamed } from './projects/target-names';
import type { Settings } from './unit-context';

type Shape = 'text' | 'texts';

const SHAPES: Record<keyof Settings, Shape> = {
  dialect: 'text',
  fpcOptions: 'texts',
  unitPaths: 'texts',
  includePaths: 'texts',
  defines: 'texts',
  project: 'text',
  configuration: 'text',
  target: 'text',
  compilerPath: 'text',
  fpcSourcePath: 'text',
  lazarusPath: 'text',
  delphiPath: 'text',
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
  if (typeof settings.target === 'string' && !targetNamed(settings.target)) {
    complaints.push(`pascal.target is ignored: \`${settings.target}\` is not a target, as x86_64-linux and Win64 are.`);
  }
  if (!areLevels(raw.warnings ?? {}))
    complaints.push(`pascal.warnings must give each code one of these levels: ${LEVELS.join(', ')}.`);
  return { settings, complaints };
}

/** All that decides how files compile. */
export interface ProjectSettings {
  readonly settings: Settings;
  readonly folders: readonly string[];
  /** Of the folders whose own settings differ. */
  readonly folderSettings?: Readonly<Record<string, Settings>>;
  readonly trusted: boolean;
}

export function projectSettings(raw: {
  readonly settings: RawSettings;
  readonly folders: readonly string[];
  readonly folderSettings?: Readonly<Record<string, RawSettings>>;
  readonly trusted: boolean;
}): ProjectSettings {
  const { settings } = compileSettings(raw.settings);
  const own = Object.entries(raw.folderSettings ?? {})
    .map(([folder, each]) => [folder, compileSettings(each).settings] as const)
    .filter(([, each]) => JSON.stringify(each) !== JSON.stringify(settings));
  return { settings, folders: raw.folders, folderSettings: Object.fromEntries(own), trusted: raw.trusted };
}

/** The language of the first of the tags (`ru`, `ru-RU`, `ru_RU.UTF-8`) that says anything. */
export function chooseLocale(...tags: unknown[]): Locale {
  const tag = tags.find((candidate) => isText(candidate) && !saysNothing('locale', candidate));
  return /^ru(?![a-z])/i.test(String(tag)) ? 'ru' : 'en';
}
