import { projects } from '../../diagnostics/catalogue/projects';
import { render, type Argument, type Diagnostic, type Phrase } from '../../diagnostics/diagnostic';
import { SourceFile } from '../../text/source-file';
import { spanIn } from '../../text/span';
import type { Disk } from './disk';

/** A phrase with its arguments put in, to serve as an argument itself. */
export const filled = (text: Phrase, ...args: Argument[]): Phrase => ({
  en: render(text, args, 'en'),
  ru: render(text, args, 'ru'),
});

/** Reads project files, remembers which were read, and keeps one message for each that cannot be used. */
export class Problems {
  private readonly byFile = new Map<string, Diagnostic | undefined>();

  constructor(private readonly disk: Disk) {}

  all(): Diagnostic[] {
    return [...this.byFile.values()].filter((problem) => problem !== undefined);
  }

  wasRead(path: string): boolean {
    return this.byFile.has(this.disk.key(path));
  }

  read(path: string): SourceFile | undefined {
    if (!this.wasRead(path)) this.byFile.set(this.disk.key(path), undefined);
    try {
      return new SourceFile(path, this.disk.read(path));
    } catch (cause) {
      return this.report(new SourceFile(path, ''), cause instanceof Error ? cause.message : String(cause));
    }
  }

  /** Returns undefined, for a reader to return in turn. */
  report(file: SourceFile, cause: Argument, start = 0, end = start): undefined {
    this.byFile.set(this.disk.key(file.path), {
      message: projects.badProjectFile,
      span: spanIn(file, start, end),
      args: [this.disk.path.basename(file.path), cause],
    });
    return undefined;
  }
}
