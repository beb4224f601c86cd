import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { decodeSource, encodeSource } from '../../server/src/text/encodings';
import { isUnitText } from '../../server/src/workspace/projects/source-heading';

const RUN_MS = 10_000;

/** A copy of a program, which must go on printing the same, or of a folder of units, which must go on compiling. */
export class Subject {
  readonly folder: string;
  /** The program, or the units that fpc builds. */
  readonly modules: readonly string[];
  readonly isProgram: boolean;
  private readonly output: string;

  constructor(
    source: string,
    temporary: string,
    readonly fpcOptions: readonly string[],
    /** What a program reads. */
    private readonly input: string,
  ) {
    [this.folder, this.output] = ['source', 'output'].map((name) => join(temporary, name));
    this.isProgram = statSync(source).isFile();
    rmSync(this.folder, { recursive: true, force: true });
    this.clean();
    const copy = this.isProgram ? join(this.folder, basename(source)) : this.folder;
    cpSync(source, copy, { recursive: true, dereference: true });
    const isBuiltUnit = (path: string): boolean => isUnitText(readFileSync(path, 'latin1')) && !this.errorIn(path);
    this.modules = this.isProgram
      ? [copy]
      : globSync('*.{pas,pp}', { cwd: copy, absolute: true }).sort().filter(isBuiltUnit);
  }

  /** Keeps the file's encoding. */
  write(path: string, text: string): void {
    writeFileSync(path, encodeSource({ ...decodeSource(readFileSync(path)), text }));
  }

  /** fpc's first complaint, or else what a program prints and the code that it ends with. */
  verdict(): { error?: string; output?: string } {
    this.clean();
    const error = this.modules.reduce<string | undefined>((first, path) => first ?? this.errorIn(path), undefined);
    if (error || !this.isProgram) return { error };
    const options = { cwd: this.output, input: this.input, timeout: RUN_MS, encoding: 'latin1' } as const;
    const { stdout, status } = spawnSync(join(this.output, 'program'), options);
    // The addresses in a run-time error move with the code.
    return { output: `${stdout?.replace(/\$[\dA-F]{8,}.*\n/g, '')}\nexit code ${status}` };
  }

  private clean(): void {
    rmSync(this.output, { recursive: true, force: true });
    mkdirSync(this.output);
  }

  private errorIn(path: string): string | undefined {
    const args = [...(this.isProgram ? ['-oprogram'] : ['-s', '-Cn']), `-FE${this.output}`, ...this.fpcOptions, path];
    const { status, stdout } = spawnSync('fpc', args, { cwd: this.folder, encoding: 'utf8' });
    return status === 0 ? undefined : (/^.*\b(?:Error|Fatal): .*$/m.exec(stdout ?? '')?.[0] ?? 'fpc did not run');
  }
}
