import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { XMLParser } from 'fast-xml-parser';

export const EXECUTABLE_SUFFIX = process.platform === 'win32' ? '.exe' : '';

export interface BuildPlan {
  readonly builder: 'fpc' | 'lazbuild';
  /** The source or project file that the builder is given. */
  readonly target: string;
  readonly args: readonly string[];
  /** Must exist before the build. */
  readonly unitFolder?: string;
  /** Where the program is, if the target is one. */
  readonly executable: string;
}

export interface BuildRequest {
  readonly file: string;
  readonly projectFile?: string;
  readonly fpcArguments?: readonly string[];
  /** Compiled units go under this folder, so that they do not litter the sources. */
  readonly storage: string;
}

function withSuffix(file: string, suffix: string): string {
  const { dir, name } = path.parse(file);
  return path.join(dir, name + suffix);
}

function lazarusExecutable(project: string): string {
  const { CONFIG } = new XMLParser({ ignoreAttributes: false }).parse(readFileSync(project, 'utf8'));
  const name: unknown = CONFIG?.CompilerOptions?.Target?.Filename?.['@_Value'];
  if (typeof name !== 'string' || name === '') return withSuffix(project, EXECUTABLE_SUFFIX);
  const file = path.resolve(path.dirname(project), name.replaceAll('\\', '/'));
  return file.toLowerCase().endsWith(EXECUTABLE_SUFFIX) ? file : file + EXECUTABLE_SUFFIX;
}

/** A file of a Lazarus project is built with its project, one of a Delphi project from the `.dpr`, any other alone. */
export function planBuild({ file, projectFile = '', fpcArguments = [], storage }: BuildRequest): BuildPlan {
  if (/\.(lpi|lpk)$/i.test(projectFile)) {
    return {
      builder: 'lazbuild',
      target: projectFile,
      args: [projectFile],
      executable: lazarusExecutable(projectFile),
    };
  }
  const mainSource = /\.(dpr|lpr)$/i.test(projectFile) ? projectFile : file;
  const target = /\.dproj$/i.test(projectFile) ? withSuffix(projectFile, '.dpr') : mainSource;
  // fpc does not notice that the options have changed, so each set of them has its own compiled units.
  const key = createHash('sha256')
    .update(JSON.stringify([target, fpcArguments]))
    .digest('hex');
  const unitFolder = path.join(storage, 'units', key.slice(0, 16));
  const executable = withSuffix(target, path.extname(target) ? EXECUTABLE_SUFFIX : `.out${EXECUTABLE_SUFFIX}`);
  // -vb gives the problem matcher full paths; -gl gives run-time errors line numbers.
  const args = ['-vb', '-gl', ...fpcArguments, `-FU${unitFolder}`, `-o${executable}`, target];
  return { builder: 'fpc', target, args, unitFolder, executable };
}
