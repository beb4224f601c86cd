import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Locale } from '../diagnostics/diagnostic';
import { textbookIdOf } from '../languages';
import { UsageError } from '../reports/usage-error';
import type { SourceFile } from '../text/source-file';
import { isModuleName, pathsOf } from '../workspace/file-names';
import { Footprints } from '../workspace/footprints';
import { targetNamed } from '../workspace/projects/target-names';
import { causeOf } from '../workspace/refusal';
import { chooseLocale, type RawSettings } from '../workspace/settings';
import { Workspace } from '../workspace/workspace';
import { type Terminal } from './terminal';

const DIALECTS = 'auto fpc objfpc tp delphi delphiunicode macpas iso extendedpascal course'.split(' ');
const SKIPPED = /^(?:\..*|node_modules|backup|__history|__recovery)$/;

export interface SourceOptions {
  readonly dialect?: string;
  readonly locale?: string;
  readonly hints?: boolean;
  readonly project?: string;
  readonly configuration?: string;
  readonly target?: string;
}

/** What a command line says of its sources, as plain data. */
export type SourceRequest = readonly [operands: readonly string[], options: SourceOptions, settings: RawSettings];

export const localeOption = (): Option =>
  new Option('--locale <language>', 'the language of messages').choices(['en', 'ru']);

export function localeOf({ host }: Terminal, options: SourceOptions): Locale {
  const { LC_ALL, LC_MESSAGES, LANG } = host.environment;
  return chooseLocale(options.locale, LC_ALL, LC_MESSAGES, LANG);
}

function knownTarget(name: string): string {
  if (targetNamed(name)) return name;
  throw new InvalidArgumentError('It must be a processor and a system, as x86_64-linux is, or a platform of Delphi.');
}

/** Lets a command take fpc's options, and ours that say how files are read. */
export function addSourceOptions(command: Command): Command {
  return command
    .addOption(new Option('--dialect <name>', 'the dialect of files that name none').choices(DIALECTS))
    .option('--project <file>', 'the project to read its files by, where several build them')
    .option('--configuration <name>', "the project's build mode or configuration")
    .option('--target <name>', 'the system to build for, such as x86_64-linux or Win64', knownTarget)
    .addOption(localeOption())
    .allowUnknownOption();
}

/** The sources that were found, and what could not be looked into. */
export interface Listing {
  readonly paths: string[];
  readonly failures: string[];
}

/** The files that a command line names, and a workspace set up as its options say. */
export class Sources {
  readonly workspace: Workspace;
  readonly footprints: Footprints;
  readonly locale: Locale;
  /** The files and folders named, as absolute paths. */
  readonly targets: readonly string[];

  constructor(
    private readonly terminal: Terminal,
    operands: readonly string[],
    options: SourceOptions,
    settings: RawSettings = {},
  ) {
    this.footprints = new Footprints(terminal.host);
    const [{ host }, { folder }] = [this.footprints, terminal];
    const unknown = operands.find((operand) => operand.startsWith('--'));
    if (unknown) throw new UsageError(`unknown option '${unknown}'`);
    const resolve = (name: string): string => pathsOf(host).resolve(folder, name);
    const isOption = (word: string): boolean =>
      word.startsWith('-') || (word.startsWith('@') && !host.kindOf(resolve(word)));
    const fpcOptions = operands.filter(isOption);
    this.targets = operands.filter((word) => !isOption(word)).map(resolve);
    if (this.targets.length === 0) throw new UsageError('name at least one file');

    const { dialect, configuration, target } = options;
    const project = options.project === undefined ? undefined : resolve(options.project);
    if (project && host.kindOf(project) !== 'file') throw new UsageError(`there is no project ${this.shown(project)}`);

    this.locale = localeOf(terminal, options);
    const elsewhere = this.targets.filter((path) => host.kindOf(path) === 'folder' && this.shown(path) === path);
    this.workspace = new Workspace(host, {
      settings: {
        ...settings,
        dialect,
        project,
        configuration,
        target,
        fpcOptions: fpcOptions.length > 0 ? fpcOptions : undefined,
      },
      folders: [folder, ...elsewhere],
      trusted: true,
      showsHints: options.hints === true,
    });
  }

  /** The files named, and the sources under the folders named. */
  list(): Listing {
    const listings = this.targets.map((target) =>
      this.workspace.host.kindOf(target) === 'folder' ? this.walk(target) : { paths: [target], failures: [] },
    );
    return {
      paths: [...new Set(listings.flatMap(({ paths }) => paths))],
      failures: listings.flatMap(({ failures }) => failures),
    };
  }

  read(path: string): SourceFile {
    try {
      return this.workspace.file(path);
    } catch (fault) {
      throw new UsageError(`cannot read ${this.shown(path)}: ${causeOf(fault)}`);
    }
  }

  /** What to say of a fault in handling one file. The others can still be handled. */
  failureOf(path: string, fault: unknown): string {
    if (fault instanceof UsageError) return fault.message;
    this.workspace.forgetAnalysis();
    return `internal fault on ${this.shown(path)}: ${fault instanceof Error ? fault.stack : fault}`;
  }

  /** The path as it is printed: relative when it lies under the current folder. */
  shown(path: string): string {
    const { relative, isAbsolute, sep } = pathsOf(this.terminal.host);
    const short = relative(this.terminal.folder, path);
    return short.split(sep)[0] === '..' || isAbsolute(short) ? path : short || '.';
  }

  private walk(root: string): Listing {
    const { host } = this.workspace;
    const { paths, failures }: Listing = { paths: [], failures: [] };
    // Keyed by real path, since links can form a loop.
    const folders = new Map([[host.realPath(root), root]]);
    for (const folder of folders.values()) {
      const entries = host.list(folder, (cause) => failures.push(`cannot read ${this.shown(folder)}: ${cause}`));
      for (const { name, kind } of entries.filter((entry) => !SKIPPED.test(entry.name))) {
        const path = pathsOf(host).join(folder, name);
        // A broken link is listed too, so that reading it says what is wrong.
        if (kind !== 'folder' && (isModuleName(name) || textbookIdOf(name))) paths.push(path);
        else if (kind === 'folder' && !folders.has(host.realPath(path))) folders.set(host.realPath(path), path);
      }
    }
    if (paths.length + failures.length === 0) failures.push(`there are no source files in ${this.shown(root)}`);
    return { paths: paths.sort(), failures };
  }
}
