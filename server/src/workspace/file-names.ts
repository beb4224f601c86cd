import { posix, win32 } from 'node:path';
import type { Host } from './host';

export const pathsOf = (host: Pick<Host, 'platform'>): typeof posix => (host.platform === 'win32' ? win32 : posix);

export const baseName = (path: string): string => win32.basename(path);

export const isIncludeName = (path: string): boolean => /\.inc$/i.test(path);

/** Whether the name is that of a program, a unit or a package. */
export const isModuleName = (path: string): boolean => /\.(pas|pp|lpr|dpr|dpk)$/i.test(path);

/** The extensions of the files whose changes on disk matter. */
export const WATCHED_EXTENSIONS = 'pas pp inc lpr dpr dpk lpi lpk dproj cfg ob0 mlang kiss'.split(' ');
export const SETTINGS_FILE = 'pascal.json';

export function isWatchedName(path: string): boolean {
  const name = baseName(path).toLowerCase();
  return name === SETTINGS_FILE || WATCHED_EXTENSIONS.includes(name.slice(name.lastIndexOf('.') + 1));
}
