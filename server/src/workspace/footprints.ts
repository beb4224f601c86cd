import { isWatchedName, pathsOf } from './file-names';
import type { Host } from './host';

/** A scan may list a whole disk, and each watcher costs the system. Folders that a file is read from do not count. */
const MOST_LISTED = 4000;

/** Records what is read and looked for through its `host`, which tells what to watch and which changes matter. */
export class Footprints {
  readonly host: Host;
  /** In lower case, as Pascal finds files in any: every path that was asked about, and the folders above it. */
  private readonly asked = new Set<string>();
  private readonly folders = new Set<string>();
  private onFolder: ((folder: string) => void) | undefined;

  constructor(private readonly disk: Host) {
    const traced: Partial<Host> = {
      kindOf: (path) => disk.kindOf(this.noteFile(path)),
      read: (path) => disk.read(this.noteFile(path)),
      list: (folder, onFault) => disk.list(this.noteListing(folder), onFault),
      realPath: (path) => {
        const real = disk.realPath(path);
        return real === path ? real : this.noteFile(real);
      },
    };
    this.host = Object.assign(Object.create(disk) as Host, traced);
  }

  /** Tells of each folder so far, and from now on of each before it is looked into, so that no change slips between. */
  followFolders(onFolder: (folder: string) => void): void {
    this.onFolder = onFolder;
    for (const folder of this.folders) onFolder(folder);
  }

  /** Whether a change at the path can alter anything: a compiler's output and an editor's spare files do not. */
  matters(path: string): boolean {
    if (isWatchedName(path) || this.asked.has(path.toLowerCase())) return true;
    const { dirname, basename } = pathsOf(this.disk);
    return this.folders.has(dirname(path)) && !basename(path).startsWith('.') && this.disk.kindOf(path) === 'folder';
  }

  private noteFile(path: string): string {
    if (this.ask(path)) this.addFolder(pathsOf(this.disk).dirname(path));
    return path;
  }

  private noteListing(folder: string): string {
    if (this.ask(folder) && this.folders.size < MOST_LISTED) this.addFolder(folder);
    return folder;
  }

  /** False for what never changes. */
  private ask(path: string): boolean {
    if (path.startsWith(this.disk.shippedUnits)) return false;
    const { dirname } = pathsOf(this.disk);
    for (let key = path.toLowerCase(); !this.asked.has(key); key = dirname(key)) this.asked.add(key);
    return true;
  }

  private addFolder(folder: string): void {
    if (this.folders.has(folder)) return;
    this.folders.add(folder);
    this.onFolder?.(folder);
  }
}
