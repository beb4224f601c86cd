import { files } from '../diagnostics/catalogue/files';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { LIMITS } from '../diagnostics/limits';
import type { SourceFile } from '../text/source-file';
import { baseName } from './file-names';

/** Why a file is not analysed: a diagnostic that lacks only its place. */
export type Refusal = Pick<Diagnostic, 'message' | 'args'>;

const SAMPLE_LENGTH = 1024;
const END_OF_DOS_FILE = '\x1a';
// eslint-disable-next-line no-control-regex -- these are what tells a binary file
const CONTROLS = /[\0-\x06]/g;

function looksBinary(file: SourceFile): boolean {
  const sample = file.slice(0, Math.min(file.length, SAMPLE_LENGTH));
  const [text] = sample.split(END_OF_DOS_FILE, 1);
  const controls = text.match(CONTROLS)?.length ?? 0;
  return controls >= 3 && controls * 64 > text.length;
}

export function refusalOf(file: SourceFile): Refusal | undefined {
  if (file.length > LIMITS.fileCharacters) {
    return { message: files.tooLarge, args: [baseName(file.path), LIMITS.fileCharacters] };
  }
  return looksBinary(file) ? { message: files.binary, args: [baseName(file.path)] } : undefined;
}

export const causeOf = (fault: unknown): string => (fault instanceof Error ? fault.message : String(fault));

export const unreadable = (path: string, fault: unknown): Refusal => ({
  message: files.unreadable,
  args: [path, causeOf(fault)],
});
