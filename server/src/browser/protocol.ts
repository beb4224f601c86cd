import { RequestType } from 'vscode-languageserver';
import type { FolderEntry } from '../workspace/host';

/** The client gives each scheme and authority a folder of the root whose name starts so. Nothing else is asked of it. */
export const MIRRORED_ROOT = '/~';
export const SHIPPED_UNITS = '/pascal-lsp/units';

interface PathParams {
  readonly path: string;
}

/** Null when there is no such folder. */
export const LIST = new RequestType<PathParams, readonly FolderEntry[] | null, void>('pascal/list');
/** A file of more than `most` bytes is not read, and null is the answer. */
export const READ = new RequestType<PathParams & { most: number }, Uint8Array | null, void>('pascal/read');
export const SHIPPED_TEXT = new RequestType<PathParams, string | null, void>('pascal/shippedText');
