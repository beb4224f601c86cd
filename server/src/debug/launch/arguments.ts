import { statSync } from 'node:fs';
import path from 'node:path';
import type { Phrase } from '../../diagnostics/diagnostic';
import { DebugError, starting } from '../messages';

/** The attributes of `launch` and `attach` as a client sends them. */
export type Attributes = Readonly<Record<string, unknown>>;

export interface GdbChoice {
  readonly gdbPath?: string;
  readonly lazarusPath?: string;
}

export interface Launch extends GdbChoice {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
  /** A null removes the variable. */
  readonly env: Readonly<Record<string, string | null>>;
  readonly console: 'integratedTerminal' | 'externalTerminal' | 'internalConsole';
  readonly stopOnEntry: boolean;
  readonly noDebug: boolean;
}

export interface Attachment extends GdbChoice {
  readonly processId: number;
  readonly program: string;
}

const isText = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0');
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isEnvironment = (value: unknown): value is Launch['env'] =>
  typeof value === 'object' &&
  Object.entries(value ?? {}).every(([name, each]) => /^[A-Za-z_]\w*$/.test(name) && (each === null || isText(each)));

function optional<Type>(
  given: Attributes,
  name: string,
  isRight: (value: unknown) => value is Type,
  wanted: Phrase,
): Type | undefined {
  const value = given[name] ?? undefined;
  if (value !== undefined && !isRight(value)) throw new DebugError(starting.wrongAttribute, name, wanted);
  return value;
}

const pathIn = (given: Attributes, name: string): string | undefined =>
  optional(given, name, isText, starting.aPath) || undefined;

const gdbChoiceIn = (given: Attributes): GdbChoice => ({
  gdbPath: pathIn(given, 'gdbPath'),
  lazarusPath: pathIn(given, 'lazarusPath'),
});

function kindOf(file: string): 'file' | 'folder' | undefined {
  try {
    return statSync(file).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

export function launchIn(given: Attributes): Launch {
  const named = pathIn(given, 'program');
  if (!named) throw new DebugError(starting.wrongAttribute, 'program', starting.aPath);
  const folder = pathIn(given, 'cwd');
  const program = path.resolve(folder ?? '', named);
  if (kindOf(program) !== 'file') throw new DebugError(starting.noProgram, program);
  const cwd = path.resolve(folder ?? path.dirname(program));
  if (kindOf(cwd) !== 'folder') throw new DebugError(starting.noFolder, cwd);
  return {
    ...gdbChoiceIn(given),
    program,
    cwd,
    args: optional(given, 'args', isTexts, starting.strings) ?? [],
    env: optional(given, 'env', isEnvironment, starting.variables) ?? {},
    console:
      given.console === 'internalConsole' || given.console === 'externalTerminal'
        ? given.console
        : 'integratedTerminal',
    stopOnEntry: given.stopOnEntry === true,
    noDebug: given.noDebug === true,
  };
}

export function attachmentIn(given: Attributes): Attachment {
  // Other adapters call it `pid`.
  const processId = Number(given.processId ?? given.pid);
  if (!Number.isInteger(processId) || processId <= 0) {
    throw new DebugError(starting.wrongAttribute, 'processId', starting.aProcessId);
  }
  const named = pathIn(given, 'program');
  if (!named && process.platform !== 'linux') throw new DebugError(starting.wrongAttribute, 'program', starting.aPath);
  const program = path.resolve(named ?? `/proc/${processId}/exe`);
  if (kindOf(program) === 'file') return { ...gdbChoiceIn(given), processId, program };
  throw named ? new DebugError(starting.noProgram, program) : new DebugError(starting.noProcess, processId);
}

/** Our own environment with the user's changes, and without what VS Code added to run us. */
export function environmentWith(changes: Launch['env']): NodeJS.ProcessEnv {
  const all = Object.entries<string | null>({ ...process.env, ELECTRON_RUN_AS_NODE: null, ...changes });
  return Object.fromEntries(all.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}
