import { posix, win32 } from 'node:path';
import type { Host } from './host';

export const pathsOf = (host: Pick<Host, 'platform'>): typeof posix => (host.platform === 'win32' ? win32 : posix);

/** Whether a path is that folder, or lies under it. */
export function contains(folder: string, path: string, host: Pick<Host, 'platform'>): boolean {
  const { sep } = pathsOf(host);
  const [prefix, whole] = [folder.endsWith(sep) ? folder : folder + sep, path + sep];
  return host.platform === 'linux' ? whole.startsWith(prefix) : whole.toLowerCase().startsWith(prefix.toLowerCase());
}

/** The innermost of the folders that holds a path. */
export const folderOf = (path: string, folders: readonly string[], host: Pick<Host, 'platform'>): string | undefined =>
  folders.filter((folder) => contains(folder, path, host)).sort((a, b) => b.length - a.length)[0];

export const baseName = (path: string): string => win32.basename(path);

export const isIncludeName = (path: string): boolean => /\.inc$/i.test(path);

export const isFormName = (path: string): boolean => /\.(lfm|dfm|fmx)$/i.test(path);

/** Whether the name is that of a program, a unit or a package. */
export const isModuleName = (path: string): boolean => /\.(pas|pp|lpr|dpr|dpk)$/i.test(path);

/** The extensions of the files whose changes on disk matter. */
const WATCHED_EXTENSIONS = 'pas pp p inc lpr dpr dpk lpi lpk lps dproj optset dof cfg ob0 mlang kiss'.split(' ');
export const SETTINGS_FILE = 'pascal.json';

export function isWatchedName(path: string): boolean {
  const name = baseName(path).toLowerCase();
  return name === SETTINGS_FILE || WATCHED_EXTENSIONS.includes(name.slice(name.lastIndexOf('.') + 1));
}
