import { folderOf } from '../file-names';
import type { Host } from '../host';
import type { ProjectSettings } from '../settings';
import type { UnitContext } from '../unit-context';
import { named, type Layer } from './choice';
import { DelphiLibrary } from './delphi/library';
import { MsBuildFiles } from './delphi/msbuild';
import { NEWEST_DELPHI, platformFor } from './delphi/platforms';
import { findStudio } from './delphi/studio';
import { Disk } from './disk';
import { FolderIndex } from './folder-index';
import { cached, lazy } from './lazy';
import { OptionReader } from './option-files';
import { Options } from './options';
import { PascalAbcLibrary } from './pascal-abc/library';
import { Witnesses } from './pascal-abc/witnesses';
import { readPascalJson } from './pascal-json';
import { Problems } from './problems';
import { Leads } from './reach/leads';
import { Outlines } from './reach/outline';
import { StandardUnits } from './standard-units';
import { completeTarget, targetName, type Target } from './target';
import { targetNamed } from './target-names';
import { Toolchain } from './toolchain';

const WORKSPACE_FOLDER = '${workspaceFolder}';

/** The disk, the settings and what is installed. It is replaced whole when a project or its settings change. */
export class Environment {
  readonly disk: Disk;
  readonly problems: Problems;
  readonly outlines: Outlines;
  readonly workspace: FolderIndex;
  readonly leads: Leads;
  readonly toolchain: Toolchain;
  readonly msBuild: MsBuildFiles;
  readonly folders: readonly string[];
  readonly studio = lazy(() => findStudio(this.msBuild, this.given.settings, this.base));

  readonly pascalAbcLibrary = lazy(() => new PascalAbcLibrary(this.disk));
  readonly pascalAbcWitnesses = lazy(() => new Witnesses(this.disk, this.workspace));

  private readonly manifests = new Map<string, Layer | undefined>();
  private readonly standards = new Map<string, StandardUnits>();
  private readonly delphiLibraries = new Map<string, DelphiLibrary>();

  constructor(
    host: Host,
    private readonly given: ProjectSettings,
    /** The folder that the settings' paths of tools start from. */
    private readonly base: string,
    private readonly claim: (path: string) => UnitContext | undefined,
  ) {
    const { folders, trusted, settings } = given;
    const disk = new Disk(host, (path) => trusted || folderOf(path, folders, host) !== undefined);
    this.disk = disk;
    this.folders = folders;
    this.problems = new Problems(disk);
    this.outlines = new Outlines(disk);
    this.msBuild = new MsBuildFiles(disk, this.problems);
    this.workspace = new FolderIndex(disk, folders);
    this.leads = new Leads(disk, this.workspace, this.outlines);
    this.toolchain = new Toolchain(disk, settings, base);
  }

  /** Free Pascal's target when only a part of one is named, or none. */
  fpcTarget({ os, cpu }: Partial<Target> = {}): Target {
    // Free Pascal's usual installer for Windows is the 32-bit one, whatever the machine.
    const installed = !os && /i386-win32/i.test(this.toolchain.compiler ?? '') ? 'i386' : undefined;
    return completeTarget(this.disk.host, os, cpu ?? installed);
  }

  delphiTarget(partial: Partial<Target> = {}): Target {
    const { os, cpu } = platformFor(partial);
    return { os, cpu };
  }

  namedTarget(layers: readonly Layer[]): Partial<Target> | undefined {
    const name = named(layers, 'target')?.value;
    return name === undefined ? undefined : targetNamed(name);
  }

  standardUnits(target: Target): StandardUnits {
    return cached(
      this.standards,
      targetName(target),
      () => new StandardUnits(this.disk, this.toolchain, target, this.claim),
    );
  }

  /** An installed Delphi compiles every project, whichever version saved it. */
  delphiLibrary(target: Target, savedBy = NEWEST_DELPHI): DelphiLibrary {
    const studio = this.studio();
    const version = studio?.version ?? savedBy;
    const make = (): DelphiLibrary => new DelphiLibrary(this.disk, studio, target, version);
    return cached(this.delphiLibraries, `${targetName(target)} ${version}`, make);
  }

  /** The nearest `pascal.json`, if there is one, and then the settings. */
  layersIn(folder: string): Layer[] {
    const { disk, folders } = this;
    const own = { settings: this.given.settings, base: folderOf(folder, folders, disk.host) ?? folders[0] ?? folder };
    const file = disk.path.isAbsolute(folder) && disk.findFile(disk.ancestors(folder), ['pascal.json']);
    if (!file) return [own];
    const manifest = cached(this.manifests, file, () => {
      const settings = readPascalJson(file, this.problems);
      return settings && { settings, base: disk.path.dirname(file), file };
    });
    return manifest ? [manifest, own] : [own];
  }

  resolve(base: string, written: string): string {
    return this.disk.resolve(base, written.replace(WORKSPACE_FOLDER, '.'));
  }

  optionsOf(layers: readonly Layer[]): Options {
    const all = new Options();
    for (const { settings, base } of layers) {
      const resolve = (path: string): string => this.resolve(base, path);
      const written = settings.fpcOptions?.map((option) => option.replace(WORKSPACE_FOLDER, '.'));
      const { options } = this.optionReader(base).list(written ?? []);
      options.unitPaths.push(...(settings.unitPaths ?? []).map(resolve));
      options.includePaths.push(...(settings.includePaths ?? []).map(resolve));
      for (const symbol of settings.defines ?? []) options.define(symbol);
      all.add(options);
    }
    return all;
  }

  optionReader(base: string): OptionReader {
    return new OptionReader(
      this.disk,
      this.problems,
      base,
      (options) => this.fpcTarget(options),
      this.toolchain.version,
    );
  }
}
