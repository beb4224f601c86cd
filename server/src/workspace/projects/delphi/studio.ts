import type { Settings } from '../../unit-context';
import type { Disk } from '../disk';
import { lazy } from '../lazy';
import type { Target } from '../target';
import { Evaluation, type MsBuildFiles } from './msbuild';
import { NEWEST_DELPHI, platformFor, versionOfStudio } from './platforms';

const VENDORS = ['Embarcadero', 'CodeGear'];
const USUAL_FOLDERS = ['Embarcadero/Studio/*', 'Embarcadero/RAD Studio/*', 'CodeGear/RAD Studio/*'];

/** An installed RAD Studio, found by looking at the disk. */
export class Studio {
  /** Its `CompilerVersion`. */
  readonly version: number;

  /** Where the standard units lie, the run-time library first. An edition with no sources has none. */
  readonly sourceFolders = lazy(() => {
    const { disk } = this.files;
    const source = disk.locate(disk.path.join(this.root, 'source'));
    const tops = (source ? disk.subfolders(source) : []).filter((folder) => !/[\\/]tools$/i.test(folder));
    const isRunTime = (folder: string): number => Number(/[\\/]rtl$/i.test(folder));
    return tops.sort((a, b) => isRunTime(b) - isRunTime(a)).flatMap((top) => disk.walk([top]).folders);
  });

  constructor(
    readonly root: string,
    private readonly files: MsBuildFiles,
  ) {
    const number = numberOf(root, files.disk);
    this.version = number ? versionOfStudio(number) : NEWEST_DELPHI;
  }

  /** The IDE's library path and browsing path, where the user's components are. */
  libraryFolders(target: Target): string[] {
    const { disk } = this.files;
    const bdslib = disk.path.join(this.root, 'lib');
    const evaluation = new Evaluation(this.files, { bds: this.root, bdslib, platform: platformFor(target).name });
    const own = settingsFolders(disk).filter((folder) => numberOf(folder, disk) === numberOf(this.root, disk));
    for (const name of ['environment.proj', 'envoptions.proj']) {
      const file = disk.findFile(own, [name]);
      if (file) evaluation.run(file);
    }
    return ['delphilibrarypath', 'win32librarypath', 'delphibrowsingpath', 'win32browsingpath']
      .flatMap((property) => evaluation.list(property))
      .flatMap((path) => disk.locate(disk.resolve(this.root, path)) ?? []);
  }
}

/** The named RAD Studio, or else the newest. */
export function findStudio(files: MsBuildFiles, settings: Settings, base: string): Studio | undefined {
  if (settings.toolchain === 'off') return undefined;
  const { disk } = files;
  const { environment } = disk.host;
  const named = [settings.delphiPath, environment.BDS].flatMap((path) => (path ? disk.resolve(base, path) : []));
  const recorded = settingsFolders(disk)
    .flatMap((folder) => disk.findFile([folder], ['environment.proj']) ?? [])
    .map((file) => new Evaluation(files, {}).run(file).get('bds'));
  const usual = [environment['ProgramFiles(x86)'], environment.ProgramFiles].flatMap((programs) =>
    programs ? USUAL_FOLDERS.flatMap((pattern) => disk.glob(disk.resolve(programs, pattern))) : [],
  );
  const found = [...recorded, ...usual].filter(Boolean).sort((a, b) => numberOf(b, disk) - numberOf(a, disk));
  const has = (root: string, folder: string): boolean => disk.locate(disk.path.join(root, folder)) !== undefined;
  const root = [...named, ...found].find((folder) => has(folder, 'bin') || has(folder, 'source'));
  return root === undefined ? undefined : new Studio(root, files);
}

const numberOf = (folder: string, disk: Disk): number => Number.parseInt(disk.path.basename(folder)) || 0;

/** Where each version of the IDE keeps its options. */
function settingsFolders(disk: Disk): string[] {
  const { APPDATA } = disk.host.environment;
  return APPDATA ? VENDORS.flatMap((vendor) => disk.glob(disk.resolve(APPDATA, `${vendor}/BDS/*`))) : [];
}
