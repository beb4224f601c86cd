import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { DialectInfo } from '../protocol';
import { REPORT_UNIT } from './report';

export const EXECUTABLE_SUFFIX = process.platform === 'win32' ? '.exe' : '';

export type Builder = 'fpc' | 'lazbuild' | 'pabcnetcclear';

/** `check` is a run with the run-time checks on. */
export type Purpose = 'build' | 'run' | 'check' | 'debug';

export interface BuildPlan {
  readonly builder: Builder;
  /** The source or project file that the builder is given. */
  readonly target: string;
  readonly args: readonly string[];
  /** Must exist before the build. */
  readonly unitFolder?: string;
  /** Where the program is, if the target is one. */
  readonly executable: string;
  /** Where the program is to describe a run-time error, if it is built to. */
  readonly reportFile?: string;
}

export interface Folders {
  /** Compiled units go under this folder, so that they do not litter the sources. */
  readonly storage: string;
  /** Holds the source of the reporting unit. */
  readonly runtime: string;
}

export interface BuildRequest extends Partial<DialectInfo> {
  readonly file: string;
  readonly purpose: Purpose;
  /** The setting that makes checks the default outside projects. */
  readonly prefersChecks?: boolean;
}

/** Range, overflow, input and output, and stack. */
const CHECKS = ['-Cr', '-Co', '-Ci', '-Ct'];
/** Optimised code keeps variables where a debugger cannot see them. */
const DEBUG_INFORMATION = ['-gw2', '-godwarfsets', '-O-', '-Xs-'];

function withSuffix(file: string, suffix: string): string {
  const { dir, name } = path.parse(file);
  return path.join(dir, name + suffix);
}

function hasCompiledUnits(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => name.endsWith('.ppu'));
  } catch {
    return false;
  }
}

/** They follow the user's own options, to win over them. */
function codeOptions({ purpose, prefersChecks, projectFile }: BuildRequest): string[] {
  const hasChecks = purpose === 'check' || (prefersChecks && !projectFile && purpose !== 'build');
  return [...(hasChecks ? CHECKS : []), ...(purpose === 'debug' ? DEBUG_INFORMATION : [])];
}

function planFpc(request: BuildRequest, { storage, runtime }: Folders): BuildPlan {
  const { file, mainSource: target = file, fpcArguments = [], purpose } = request;
  const options = codeOptions(request);
  // fpc does not notice that the options have changed, so each set of them has its own compiled units.
  const key = createHash('sha256')
    .update(JSON.stringify([target, fpcArguments, options]))
    .digest('hex');
  const unitFolder = path.join(storage, 'units', key.slice(0, 16));
  const executable = withSuffix(target, path.extname(target) ? EXECUTABLE_SUFFIX : `.out${EXECUTABLE_SUFFIX}`);
  // It also prefers units that were compiled beside the program, whatever their options, unless told to rebuild.
  const rebuild = options.length > 0 && hasCompiledUnits(path.dirname(target)) ? ['-B'] : [];
  const reports = purpose === 'run' || purpose === 'check';
  const args = [
    // -vb gives the problem matcher full paths; -gl gives run-time errors line numbers.
    ...['-vb', '-gl', ...fpcArguments, ...options, ...rebuild],
    ...(reports ? [`-Fu${runtime}`, `-Fa${REPORT_UNIT}`] : []),
    ...[`-FU${unitFolder}`, `-o${executable}`, target],
  ];
  const reportFile = reports ? path.join(unitFolder, 'report.txt') : undefined;
  return { builder: 'fpc', target, args, unitFolder, executable, reportFile };
}

/** A file of a Lazarus project is built with its project, any other from the main source of its build, or alone. */
export function planBuild(request: BuildRequest, folders: Folders): BuildPlan {
  const { file, projectFile = '', mainSource = file, lazbuildArguments = [] } = request;
  if (request.dialect === 'pascalabc') {
    const executable = withSuffix(mainSource, '.exe');
    return { builder: 'pabcnetcclear', target: mainSource, args: [mainSource], executable };
  }
  if (!/\.(lpi|lpk)$/i.test(projectFile)) return planFpc(request, folders);
  const { executable = withSuffix(projectFile, EXECUTABLE_SUFFIX) } = request;
  return { builder: 'lazbuild', target: projectFile, args: [...lazbuildArguments, projectFile], executable };
}
