import type { Disk } from '../disk';
import type { FolderIndex } from '../folder-index';
import { cached } from '../lazy';
import { unitFilesIn } from '../unit-source';
import { isRuledOut, namingComment, sureSign, WHOLE_LENGTH } from './signs';

/** So many sources are looked at: those beside a file, and then the shallowest in the workspace. */
const MOST_ASKED = 300;

/** Finds the evidence on disk that a file which could be in any Pascal is in PascalABC.NET. */
export class Witnesses {
  private readonly signed: () => Map<string, boolean>;

  constructor(
    private readonly disk: Disk,
    private readonly workspace: FolderIndex,
  ) {
    this.signed = disk.memo(() => new Map());
  }

  /** The file itself when it starts with the byte order mark that its editor writes, or else another that is surely in it. */
  for(path: string): string | undefined {
    const { disk } = this;
    if (disk.hasByteOrderMark(path)) return path;
    const firstSigned = (files: readonly string[]): string | undefined =>
      files
        .filter((file) => file !== path && /\.pas$/i.test(file))
        .slice(0, MOST_ASKED)
        .find((file) => cached(this.signed(), file, () => this.hasSign(file)));
    return firstSigned(unitFilesIn(disk, [disk.path.dirname(path)])) ?? firstSigned(this.workspace.files());
  }

  private hasSign(path: string): boolean {
    const text = this.disk.roughText(path, WHOLE_LENGTH + 1);
    return !isRuledOut(text) && (namingComment(text) ?? sureSign(text)) !== undefined;
  }
}
