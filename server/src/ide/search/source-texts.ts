import { isDetached } from '../../workspace/detached';
import { isIncludeName, isModuleName, pathsOf } from '../../workspace/file-names';
import { includedNames, stemOf } from '../../workspace/include-owners';
import { cached } from '../../workspace/projects/lazy';
import type { Workspace } from '../../workspace/workspace';
import type { Work } from '../language';
import { formPathsOf } from './forms';

/** Finds any of the words where it is not part of a longer name. */
export function wordPattern(words: readonly string[], flags = ''): RegExp {
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`(?<!\\w)(?:${escaped.join('|')})(?!\\w)`, `i${flags}`);
}

export function isUnder(workspace: Workspace, folder: string, path: string): boolean {
  const { relative, isAbsolute, sep } = pathsOf(workspace.host);
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

export const isSource = (path: string): boolean => (isModuleName(path) || isIncludeName(path)) && !isDetached(path);

/** The Pascal sources in the workspace folders, or beside the open files when there is no folder; and those open. */
export function sourcePaths(workspace: Workspace): string[] {
  const { host, projects, configuration, openFiles } = workspace;
  const { dirname, join } = pathsOf(host);
  const open = [...openFiles].map(({ path }) => path);
  const beside = configuration.folders.length
    ? []
    : [...new Set(open.map(dirname))].flatMap((folder) => host.list(folder).map(({ name }) => join(folder, name)));
  const found = [...open, ...beside].filter(isSource);
  return [...new Set([...found, ...projects.workspaceFiles()])];
}

/** Texts beyond so many characters are read again when they are next asked for. */
const MOST_KEPT = 8 * 1024 * 1024;

/** The texts of the workspace for one request, to rule out files without parsing them. */
export class SourceTexts {
  private readonly texts = new Map<string, string | undefined>();
  private room = MOST_KEPT;
  /** By the stem of a file's name: the files that seem to include it. */
  private readonly includers = new Map<string, string[]>();
  /** The unit of each form. */
  private readonly units = new Map<string, string>();

  /** The sources that could not be read. */
  readonly unreadable: string[] = [];

  constructor(private readonly workspace: Workspace) {}

  /** The files whose own text matches. */
  *matching(pattern: RegExp | undefined): Work<string[]> {
    const found: string[] = [];
    for (const [path, text] of this.texts.size === 0 ? this.read() : this.readAgain()) {
      if (pattern?.test(text) ?? true) found.push(path);
      yield;
    }
    return found;
  }

  /** The programs and units that match, or may include a file that does, or have a form that does. */
  *modulesMatching(pattern: RegExp | undefined): Work<string[]> {
    const found = new Set(yield* this.matching(pattern));
    for (const path of found) {
      const unit = this.units.get(path);
      for (const reader of unit ? [unit] : (this.includers.get(stemOf(path)) ?? [])) found.add(reader);
    }
    return [...found].filter(isModuleName);
  }

  private *readAgain(): Generator<[path: string, text: string]> {
    for (const [path, kept] of this.texts) {
      const text = kept ?? this.textOf(path);
      if (text !== undefined) yield [path, text];
    }
  }

  private textOf(path: string): string | undefined {
    const text = this.workspace.peek(path);
    if (text === undefined && this.workspace.host.kindOf(path)) this.unreadable.push(path);
    return text;
  }

  private *read(): Generator<[path: string, text: string]> {
    const { workspace } = this;
    const { dirname, resolve } = pathsOf(workspace.host);
    const paths = new Set(sourcePaths(workspace));
    const stems = new Set([...paths].map(stemOf));
    for (const path of paths) {
      const text = this.textOf(path);
      if (text === undefined) continue;
      this.room -= text.length;
      this.texts.set(path, this.room >= 0 ? text : undefined);
      for (const name of includedNames(text)) {
        cached(this.includers, stemOf(name), () => []).push(path);
        // An include may have any extension, and may lie outside the workspace.
        const isListed = stems.has(stemOf(name)) && (isIncludeName(name) || isModuleName(name) || !name.includes('.'));
        const unlisted = !isListed && resolve(dirname(path), name.replaceAll('\\', '/'));
        if (unlisted && workspace.host.kindOf(unlisted) === 'file') paths.add(unlisted);
      }
      for (const form of isModuleName(path) ? formPathsOf(workspace.host, path) : []) {
        this.units.set(form, path);
        paths.add(form);
      }
      yield [path, text];
    }
  }
}
