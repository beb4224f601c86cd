import type { Severity } from './diagnostic';

export type Level = Severity | 'off';

/** Levels by the code of a warning or a hint. */
export type Levels = Readonly<Record<string, Level | undefined>>;

export const LEVELS: readonly Level[] = ['off', 'hint', 'information', 'warning', 'error'];

/** The key that stands for all the codes of that default level which are not named themselves. */
export const groupOf = (severity: Severity): string => (severity === 'hint' ? 'hints' : 'warnings');

export const isLevel = (value: unknown): value is Level => LEVELS.includes(value as Level);

const isTable = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const areLevels = (value: unknown): boolean => isTable(value) && Object.values(value).every(isLevel);

/** The well-formed entries of what a user wrote. */
export const levelsIn = (value: unknown): Levels =>
  Object.fromEntries(Object.entries(isTable(value) ? value : {}).filter(([, level]) => isLevel(level)));
