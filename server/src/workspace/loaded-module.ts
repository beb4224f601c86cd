import type { Diagnostic } from '../diagnostics/diagnostic';
import { Module } from '../semantics/module';
import type { ModuleHost } from '../semantics/module-host';
import { SourceFile } from '../text/source-file';
import { fileOf, type Span } from '../text/span';
import { pathsOf } from './file-names';
import type { FileStore } from './file-store';
import { type Refusal, refusalOf, unreadable } from './refusal';
import type { UnitContext } from './unit-context';

/** What a loaded module needs from the set that it belongs to. */
export interface ModuleSource {
  readonly files: FileStore;
  unitFor(file: SourceFile, context: UnitContext): LoadedModule;
}

/** A module with the record of all that it asked for, which tells whom a change concerns. */
export class LoadedModule implements ModuleHost {
  readonly module: Module;
  /** These three only grow, so they may hold more than the present text uses. */
  readonly users = new Set<LoadedModule>();
  readonly used = new Set<LoadedModule>();
  readonly includes = new Set<SourceFile>();
  /** Whether its context is its own rather than that of the unit that found it. */
  hasOwnContext = false;
  /** Whether a search for a unit has ever failed. */
  lacksUnit = false;
  lastUse = 0;
  private readonly refusedUnits = new Map<string, Refusal>();
  /** A refused include is given to the parser as an empty file. */
  private readonly refusedIncludes = new WeakMap<SourceFile, Refusal>();
  private hasRefusedInclude = false;

  constructor(
    readonly file: SourceFile,
    readonly context: UnitContext,
    private readonly source: ModuleSource,
  ) {
    this.module = new Module(file, context.options, this);
  }

  findUnit(name: string, inPath: string | undefined): Module | undefined {
    const found = this.context.findUnit(name, inPath, this.file.path, this.directedPaths('unitpath'));
    this.refusedUnits.delete(name);
    if (!found) {
      this.lacksUnit = true;
      return undefined;
    }

    const file = this.load(found.path);
    if (!(file instanceof SourceFile)) {
      this.refusedUnits.set(name, file);
      return undefined;
    }
    const unit = this.source.unitFor(file, found.context);
    unit.users.add(this);
    this.used.add(unit);
    return unit.module;
  }

  missingUnit(name: string, span: Span): Diagnostic {
    const refusal = this.refusedUnits.get(name);
    return refusal ? { ...refusal, span } : this.context.missingUnit(name, span, this.file.path);
  }

  findInclude(name: string, from: SourceFile, extraPaths: readonly string[]): SourceFile | 'missing' | 'notAFile' {
    const path = this.context.findInclude(name, from.path, this.file.path, extraPaths);
    if (path === undefined) return 'missing';
    const { files } = this.source;
    if (!files.known(path) && files.overlay.kindOf(path) !== 'file') return 'notAFile';

    const file = this.load(path);
    if (file instanceof SourceFile) {
      this.includes.add(file);
      return file;
    }
    const standIn = new SourceFile(path, '');
    this.refusedIncludes.set(standIn, file);
    this.hasRefusedInclude = true;
    return standIn;
  }

  diagnostics(): Diagnostic[] {
    const diagnostics = this.module.diagnostics();
    if (!this.hasRefusedInclude) return diagnostics;
    const refusals = this.module.syntax.inclusions().flatMap(({ file, span }) => {
      const refusal = this.refusedIncludes.get(file);
      return refusal ? [{ ...refusal, span }] : [];
    });
    return [...refusals, ...diagnostics];
  }

  /** Whether it met a file that it could not use, which any change on disk may have mended. */
  get wasRefused(): boolean {
    return this.hasRefusedInclude || this.refusedUnits.size > 0;
  }

  private load(path: string): SourceFile | Refusal {
    try {
      const file = this.source.files.load(path);
      return refusalOf(file) ?? file;
    } catch (fault) {
      return unreadable(path, fault);
    }
  }

  /** `directives()` gives what is parsed so far and starts no parse, so this is safe in the middle of one. */
  private directedPaths(word: string): string[] {
    const { dirname, resolve } = pathsOf(this.source.files.overlay);
    return this.module.syntax
      .directives()
      .filter((directive) => directive.word === word)
      .flatMap(({ argument, span }) =>
        argument
          .split(';')
          .map((path) => path.trim().replace(/^(['"])(.*)\1$/, '$2'))
          .filter((path) => path !== '')
          .map((path) => resolve(dirname(fileOf(span).path), path.replaceAll('\\', '/'))),
      );
  }
}
