import type { Host } from '../host';
import type { Settings, UnitContext } from '../unit-context';
import { Build } from './build';
import type { Layer } from './choice';
import { Disk } from './disk';
import { FolderIndex } from './folder-index';
import { cached, lazy } from './lazy';
import { OptionReader } from './option-files';
import { readPascalJson } from './pascal-json';
import { Problems } from './problems';
import { ProjectFinder } from './project-finder';
import { StandardUnits } from './standard-units';
import { completeTarget, type Target } from './target';
import { Toolchain } from './toolchain';

/** Everything that has been learnt from the disk. It is replaced whole when that may be out of date. */
export class Environment {
  readonly disk: Disk;
  readonly problems: Problems;
  readonly workspace: FolderIndex;
  readonly finder: ProjectFinder;
  readonly toolchain: Toolchain;

  /**
   * A file has one meaning at a time, so the standard units are read for one target only: that of the first
   * workspace folder. A project for another target has its own symbols, and these units.
   */
  readonly standard = lazy(() => {
    const build = new Build();
    for (const layer of this.layersIn(this.firstFolder)) build.add(this.buildOf(layer));
    return new StandardUnits(this.disk, this.toolchain, this.ownTarget(build), this.claim);
  });

  private readonly firstFolder: string;
  private readonly manifests = new Map<string, Layer | undefined>();

  constructor(
    host: Host,
    private readonly settings: Settings,
    readonly folders: readonly string[],
    trusted: boolean,
    private readonly claim: (path: string) => UnitContext | undefined,
  ) {
    const disk = new Disk(host, (path) => trusted || folders.some((folder) => this.disk.contains(folder, path)));
    const problems = new Problems(disk);
    this.disk = disk;
    this.problems = problems;
    this.firstFolder = folders[0] ?? disk.path.sep;
    this.workspace = new FolderIndex(disk, folders);
    this.toolchain = new Toolchain(disk, settings, this.firstFolder);
    const setting = { disk, problems, lazarusFolder: this.toolchain.lazarus, targetOf: this.targetOf };
    this.finder = new ProjectFinder(setting, this.workspace);
  }

  /** The target that a build names, or else that of the standard units. */
  readonly targetOf = (build: Build): Target =>
    build.os || build.cpu ? this.ownTarget(build) : this.standard().target;

  /** The nearest `pascal.json`, if there is one, and then the settings. */
  layersIn(folder: string): Layer[] {
    const { disk, folders } = this;
    const holders = folders.filter((each) => disk.contains(each, folder)).sort((a, b) => b.length - a.length);
    const own = { settings: this.settings, base: holders[0] ?? folders[0] ?? folder };
    const file = disk.path.isAbsolute(folder) && disk.findFile(disk.ancestors(folder), ['pascal.json']);
    if (!file) return [own];
    const manifest = cached(this.manifests, file, () => {
      const settings = readPascalJson(file, this.problems);
      return settings && { settings, base: disk.path.dirname(file), file };
    });
    return manifest ? [manifest, own] : [own];
  }

  buildOf({ settings, base }: Layer): Build {
    const relative = (text: string): string => text.replace('${workspaceFolder}', '.');
    const resolve = (path: string): string => this.disk.resolve(base, relative(path));
    const { build } = this.optionReader(base).options(settings.fpcOptions?.map(relative) ?? []);
    build.unitPaths.push(...(settings.unitPaths ?? []).map(resolve));
    build.includePaths.push(...(settings.includePaths ?? []).map(resolve));
    for (const symbol of settings.defines ?? []) build.define(symbol);
    return build;
  }

  optionReader(base: string): OptionReader {
    const targetOf = (build: Build): Target => this.ownTarget(build);
    return new OptionReader(this.disk, this.problems, base, targetOf, this.toolchain.version);
  }

  private ownTarget({ os, cpu }: Build): Target {
    // Free Pascal's usual installer for Windows is the 32-bit one, whatever the machine.
    const installed = !os && /i386-win32/i.test(this.toolchain.compiler ?? '') ? 'i386' : undefined;
    return completeTarget(this.disk.host, os, cpu ?? installed);
  }
}
