import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { workspace } from 'vscode';
import type { DialectInfo } from '../protocol';
import { findProgram, searchedFolders } from './find-program';
import type { Builder } from './plan';
import { missingTool } from './refusal';

/** The words that come before a build's arguments, and before the path of the program that it made. */
export interface Launchers {
  readonly builder: readonly string[];
  readonly program: readonly string[];
}

const ABC_COMPILER = 'pabcnetcclear.exe';

function abcFolders(): string[] {
  const named = workspace.getConfiguration('pascal').get<string>('pascalabcPath', '');
  if (process.platform === 'win32') {
    const roots = [process.env['ProgramFiles(x86)'], process.env.ProgramFiles, process.env.LOCALAPPDATA];
    return [named, ...roots.map((root = '') => path.join(root, 'PascalABC.NET'))];
  }
  const roots = ['/opt', '/usr/local', '/usr/share', '/usr/lib', homedir()];
  const names = ['pascalabcnet', 'PascalABCNETLinux', 'PascalABC.NET', 'pabcnetc'];
  return [named, ...roots.flatMap((root) => names.map((name) => path.join(root, name)))];
}

function required(tool: Parameters<typeof missingTool>[0], found: string | undefined): string {
  if (!found) throw missingTool(tool);
  return found;
}

/** The compiler and its programs are .NET's, which only Windows starts by itself. */
function abcLaunchers(): Launchers {
  const assembly = searchedFolders(abcFolders())
    .map((folder) => path.join(folder, ABC_COMPILER))
    .find((file) => existsSync(file));
  // Packages for Linux put a script of this name on the PATH.
  const compiler = required('pabcnetcclear', assembly ?? findProgram('pabcnetcclear'));
  const runtime = process.platform === 'win32' ? [] : [required('mono', findProgram('mono'))];
  return { builder: assembly ? [...runtime, compiler] : [compiler], program: runtime };
}

/** Refuses, saying how to get it, when the builder is absent. */
export function findLaunchers(builder: Builder, toolchain: DialectInfo['toolchain']): Launchers {
  if (builder === 'pabcnetcclear') return abcLaunchers();
  const found =
    builder === 'fpc'
      ? (toolchain?.compiler ?? findProgram(builder))
      : findProgram(builder, [toolchain?.lazarus ?? '']);
  return { builder: [required(builder, found)], program: [] };
}
