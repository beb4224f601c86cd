import { baseName } from './file-names';

/** No file's name starts so. */
const MARK = '<document>';

/** The made-up name of a document with no file of its own: a new one, or a copy from version control. */
export const detachedName = (uri: string): string => MARK + encodeURIComponent(uri);

export const isDetached = (path: string): boolean => baseName(path).startsWith(MARK);
