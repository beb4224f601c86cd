import type { Host } from '../host';
import type { Settings, UnitContext } from '../unit-context';
import type { Build } from './build';
import { Disk } from './disk';
import { FolderIndex } from './folder-index';
import { cached, lazy } from './lazy';
import { OptionReader } from './option-files';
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
  private readonly standard = new Map<string, StandardUnits>();

  constructor(
    host: Host,
    settings: Settings,
    readonly folders: readonly string[],
    trusted: boolean,
    private readonly claim: (path: string) => UnitContext | undefined,
  ) {
    const disk = new Disk(host, (path) => trusted || folders.some((folder) => this.disk.contains(folder, path)));
    const problems = new Problems(disk);
    this.disk = disk;
    this.problems = problems;
    this.workspace = new FolderIndex(disk, folders);
    this.toolchain = new Toolchain(disk, settings, folders[0] ?? disk.path.sep);
    const setting = lazy(() => ({ disk, problems, lazarusFolder: this.toolchain.lazarus(), targetOf: this.targetOf }));
    this.finder = new ProjectFinder(setting, this.workspace);
  }

  readonly targetOf = (build?: Build): Target =>
    completeTarget(this.disk.host, build?.os, build?.cpu ?? (build?.os ? undefined : this.installedCpu()));

  /** The workspace folder that holds the path, or else the first. Relative paths in the settings start there. */
  baseOf(path: string): string {
    const holders = this.folders.filter((folder) => this.disk.contains(folder, path));
    return holders.sort((a, b) => b.length - a.length)[0] ?? this.folders[0] ?? this.disk.path.dirname(path);
  }

  optionReader(base: string): OptionReader {
    return new OptionReader(this.disk, this.problems, base, this.targetOf, this.toolchain.version);
  }

  standardUnits(target: Target): StandardUnits {
    const make = (): StandardUnits => new StandardUnits(this.disk, this.toolchain, target, this.claim);
    return cached(this.standard, `${target.cpu}-${target.os}`, make);
  }

  /** Free Pascal's usual installer for Windows is the 32-bit one, whatever the machine. */
  private installedCpu(): string | undefined {
    return /i386-win32/i.test(this.toolchain.compiler ?? '') ? 'i386' : undefined;
  }
}
