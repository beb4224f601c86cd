import { projects } from '../../diagnostics/catalogue/projects';
import { render, type Argument, type Diagnostic, type Phrase } from '../../diagnostics/diagnostic';
import { SourceFile } from '../../text/source-file';
import { spanIn } from '../../text/span';
import type { Disk } from './disk';
import { cached } from './lazy';

/** A phrase with its arguments put in, to serve as an argument itself. */
export const filled = (text: Phrase, ...args: Argument[]): Phrase => ({
  en: render(text, args, 'en'),
  ru: render(text, args, 'ru'),
});

/** Reads project files, remembers which were read, and keeps the messages about those that cannot be used in full. */
export class Problems {
  private readonly byFile = new Map<string, Diagnostic[]>();
  private readonly lines = new Map<string, readonly string[]>();

  constructor(private readonly disk: Disk) {}

  all(): Diagnostic[] {
    return [...this.byFile.values()].flat();
  }

  wasRead(path: string): boolean {
    return this.byFile.has(this.disk.key(path));
  }

  /** Whether a file was read from that folder, or from under it. */
  wasReadUnder(folder: string): boolean {
    return [...this.byFile.keys()].some((path) => this.disk.contains(folder, path));
  }

  /** The lines of a file of options that say anything. Every build reads `fpc.cfg`, so they are kept. */
  linesOf(path: string): readonly string[] {
    const lines = (): string[] => (this.read(path)?.text ?? '').split(/[\r\n]+/);
    return cached(this.lines, path, () => lines().filter((line) => /^\s*(-|#\w)/.test(line)));
  }

  read(path: string): SourceFile | undefined {
    if (!this.wasRead(path)) this.byFile.set(this.disk.key(path), []);
    try {
      return new SourceFile(path, this.disk.read(path));
    } catch (cause) {
      return this.report(new SourceFile(path, ''), cause instanceof Error ? cause.message : String(cause));
    }
  }

  /** Returns undefined, for a reader to return in turn. */
  report(file: SourceFile, cause: Argument, start = 0, end = start): undefined {
    const args = [this.disk.path.basename(file.path), cause];
    this.byFile.set(this.disk.key(file.path), [
      { message: projects.badProjectFile, span: spanIn(file, start, end), args },
    ]);
    return undefined;
  }

  reportUnknownConfiguration(project: string, wanted: string, configurations: readonly string[]): void {
    const args = [this.disk.path.basename(project), wanted, configurations[0], configurations.join(', ')];
    const span = spanIn(new SourceFile(project, ''), 0, 0);
    this.byFile.set(this.disk.key(project), [{ message: projects.unknownConfiguration, span, args }]);
  }

  /** For a fault that leaves the rest of the file in use. */
  reportPart(file: SourceFile, cause: Argument, start: number, end: number): void {
    const problem = { message: projects.ignoredField, span: spanIn(file, start, end), args: [cause] };
    cached(this.byFile, this.disk.key(file.path), () => []).push(problem);
  }
}
