import { type Command, Option } from 'commander';
import type { Locale } from '../diagnostics/diagnostic';
import { textbookIdOf } from '../languages';
import { UsageError } from '../reports/usage-error';
import type { SourceFile } from '../text/source-file';
import { isModuleName, pathsOf } from '../workspace/file-names';
import { causeOf } from '../workspace/refusal';
import { chooseLocale, type RawSettings } from '../workspace/settings';
import { Workspace } from '../workspace/workspace';
import { type Terminal } from './terminal';

const DIALECTS = 'auto fpc objfpc tp delphi delphiunicode macpas iso extendedpascal course'.split(' ');

export interface SourceOptions {
  readonly dialect?: string;
  readonly locale?: string;
  readonly hints?: boolean;
}

export const localeOption = (): Option =>
  new Option('--locale <language>', 'the language of messages').choices(['en', 'ru']);

export function localeOf({ host }: Terminal, options: SourceOptions): Locale {
  const { LC_ALL, LC_MESSAGES, LANG } = host.environment;
  return chooseLocale(options.locale, LC_ALL, LC_MESSAGES, LANG);
}

/** Lets a command take fpc's options, `--dialect` and `--locale`. */
export function addSourceOptions(command: Command): Command {
  return command
    .addOption(new Option('--dialect <name>', 'the dialect of files that name none').choices(DIALECTS))
    .addOption(localeOption())
    .allowUnknownOption();
}

/** The files that a command line names, and a workspace set up as its options say. */
export class Sources {
  readonly workspace: Workspace;
  readonly locale: Locale;
  /** The files and folders named, as absolute paths. */
  readonly targets: readonly string[];

  constructor(
    private readonly terminal: Terminal,
    operands: readonly string[],
    options: SourceOptions,
    settings: RawSettings = {},
  ) {
    const { host, folder } = terminal;
    const unknown = operands.find((operand) => operand.startsWith('--'));
    if (unknown) throw new UsageError(`unknown option '${unknown}'`);
    const fpcOptions = operands.filter((operand) => operand.startsWith('-'));
    this.targets = operands.filter((name) => !name.startsWith('-')).map((name) => pathsOf(host).resolve(folder, name));
    if (this.targets.length === 0) throw new UsageError('name at least one file');

    this.locale = localeOf(terminal, options);
    const elsewhere = this.targets.filter((path) => host.kindOf(path) === 'folder' && this.shown(path) === path);
    this.workspace = new Workspace(host, {
      settings: { ...settings, dialect: options.dialect, fpcOptions: fpcOptions.length > 0 ? fpcOptions : undefined },
      folders: [folder, ...elsewhere],
      trusted: true,
      showsHints: options.hints === true,
    });
  }

  /** The files named, and the sources under the folders named. */
  paths(): string[] {
    const { host } = this.terminal;
    const paths = this.targets.flatMap((target) => {
      if (host.kindOf(target) !== 'folder') return [target];
      const found = this.walk(target).files;
      if (found.length === 0) throw new UsageError(`there are no source files in ${this.shown(target)}`);
      return found;
    });
    return [...new Set(paths)];
  }

  /** The folders named, and all under them. */
  folders(): string[] {
    return this.targets.flatMap((path) =>
      this.terminal.host.kindOf(path) === 'folder' ? this.walk(path).folders : [],
    );
  }

  read(path: string): SourceFile {
    try {
      return this.workspace.file(path);
    } catch (fault) {
      throw new UsageError(`cannot read ${this.shown(path)}: ${causeOf(fault)}`);
    }
  }

  /** The path as it is printed: relative when it lies under the current folder. */
  shown(path: string): string {
    const { relative, isAbsolute, sep } = pathsOf(this.terminal.host);
    const short = relative(this.terminal.folder, path);
    return short.split(sep)[0] === '..' || isAbsolute(short) ? path : short || '.';
  }

  private walk(root: string): { files: string[]; folders: string[] } {
    const { host } = this.terminal;
    const files: string[] = [];
    // Keyed by real path, since links can form a loop.
    const folders = new Map([[host.realPath(root), root]]);
    for (const folder of folders.values()) {
      for (const { name, kind } of host.list(folder)) {
        if (name.startsWith('.') || /^(node_modules|backup|__history|__recovery)$/.test(name)) continue;
        const path = pathsOf(host).join(folder, name);
        if (kind === 'file' && (isModuleName(name) || textbookIdOf(name))) files.push(path);
        else if (kind === 'folder' && !folders.has(host.realPath(path))) folders.set(host.realPath(path), path);
      }
    }
    return { files: files.sort(), folders: [...folders.values()] };
  }
}
