import type { Disk } from '../disk';
import { FolderIndex } from '../folder-index';
import { lazy } from '../lazy';
import type { Problems } from '../problems';
import { elementAt, readXml, valueAt } from '../xml';
import type { RequiredPackage } from './project';

/** Packages whose place in Lazarus cannot be told from their name. */
const LAZARUS_PACKAGES: ReadonlyMap<string, string> = new Map([
  ['lcl', 'lcl/interfaces'],
  ['lclbase', 'lcl'],
  ['fcl', 'packager/registration'],
  ['freetypelaz', 'components/freetype'],
]);

/** Finds the `.lpk` of a required package. */
export class PackageFinder {
  private readonly installed = lazy(() => {
    const lazarusFolder = this.lazarusFolder();
    return new FolderIndex(this.disk, lazarusFolder ? [this.disk.path.join(lazarusFolder, 'components')] : []);
  });
  private readonly registered = lazy(() => this.readPackageLinks());

  constructor(
    private readonly disk: Disk,
    private readonly problems: Problems,
    private readonly lazarusFolder: () => string | undefined,
    private readonly workspace: FolderIndex,
  ) {}

  /** The files that it may be, the likeliest first. A workspace may hold one of that name for each system. */
  candidates({ name, path }: RequiredPackage, user: string): string[] {
    const { disk } = this;
    const lower = name.toLowerCase();
    const names = [`${lower}.lpk`];
    const usual = LAZARUS_PACKAGES.get(lower) ?? `components/${lower}`;
    // Inside a checkout of Lazarus, its own packages go before the installed ones.
    const checkout = [...disk.ancestors(disk.path.dirname(user))].find((at) =>
      disk.findFile([disk.path.join(at, 'lcl')], ['lclbase.lpk']),
    );
    const folders = [checkout, this.lazarusFolder()].flatMap((root) => (root ? disk.resolve(root, usual) : []));
    const sure = (path && disk.locate(path)) || disk.findFile(folders, names);
    if (sure) return [sure];
    const own = this.workspace.named(names, user);
    if (own.length > 0) return own;
    const link = this.registered().get(lower);
    return link ? [link] : this.installed().named(names, user);
  }

  /** The packages that the user has opened in Lazarus, by lower-case name. */
  private readPackageLinks(): Map<string, string> {
    const { disk, problems } = this;
    const lazarusFolder = this.lazarusFolder();
    const links = new Map<string, string>();
    if (!lazarusFolder) return links;
    const local = disk.host.environment.LOCALAPPDATA;
    const folders = ['~/.lazarus', '../config_lazarus', ...(local ? [`${local}/lazarus`] : [])];
    const file = disk.findFile(
      folders.map((at) => disk.resolve(lazarusFolder, at)),
      ['packagefiles.xml'],
    );
    const root = file === undefined ? undefined : readXml(file, 'CONFIG', problems);
    for (const link of elementAt(root, 'UserPkgLinks')?.children ?? []) {
      const path = disk.locate(disk.resolve(lazarusFolder, valueAt(link, 'Filename') ?? ''));
      if (path && /\.lpk$/i.test(path)) links.set(valueAt(link, 'Name')?.toLowerCase() ?? '', path);
    }
    return links;
  }
}
