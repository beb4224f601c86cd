import { preprocessor } from '../diagnostics/catalogue/preprocessor';
import { projects } from '../diagnostics/catalogue/projects';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { Module } from '../semantics/module';
import type { ModuleHost } from '../semantics/module-host';
import { SourceFile } from '../text/source-file';
import { fileOf, type Span } from '../text/span';
import { Consulted } from './consulted';
import { pathsOf } from './file-names';
import type { FileStore } from './file-store';
import { type Refusal, refusalOf, unreadable } from './refusal';
import type { FoundUnit, UnitContext } from './unit-context';

/** What a loaded module needs from the set that it belongs to. */
export interface ModuleSource {
  readonly files: FileStore;
  unitFor(file: SourceFile, context: UnitContext): LoadedModule;
}

export interface UnitSearch {
  readonly name: string;
  readonly inPath: string | undefined;
  readonly extraPaths: readonly string[];
  readonly path: string | undefined;
  readonly unit: LoadedModule | undefined;
}

/** A module with the record of all that it asked for, which tells whom a change concerns and who can share it. */
export class LoadedModule implements ModuleHost {
  readonly module: Module;
  readonly consulted: Consulted;
  /** The contexts in which this is the file's module: the one that it is read in, and those that agree on its head. */
  readonly contexts = new Set<UnitContext>();
  /** These four may hold more than the present text uses. */
  readonly searches = new Map<string, UnitSearch>();
  readonly users = new Set<LoadedModule>();
  readonly used = new Set<LoadedModule>();
  readonly includes = new Set<SourceFile>();
  /** Whether a search for a unit has ever failed. */
  lacksUnit = false;
  lastUse = 0;
  private readonly refusedUnits = new Map<string, Refusal>();
  /** A refused include is given to the parser as an empty file. */
  private readonly refusedIncludes = new WeakMap<SourceFile, Refusal>();
  private hasRefusedInclude = false;

  constructor(
    readonly file: SourceFile,
    context: UnitContext,
    private readonly source: ModuleSource,
  ) {
    this.consulted = new Consulted(file.path, context);
    this.module = new Module(file, { ...context.options, defines: this.consulted.defines }, this);
  }

  /** The context that it is read in. */
  get context(): UnitContext {
    return this.consulted.context;
  }

  get isLibrary(): boolean {
    return this.context.isLibrary;
  }

  findUnit(name: string, inPath: string | undefined): Module | undefined {
    const extraPaths = this.directedPaths('unitpath');
    const found = this.context.findUnit(name, inPath, this.file.path, extraPaths);
    const file = found && this.load(found);
    const unit = found && file instanceof SourceFile ? this.source.unitFor(file, found.context) : undefined;
    this.searches.set(name.toLowerCase(), { name, inPath, extraPaths, path: found?.path, unit });
    this.lacksUnit ||= !found;
    this.refusedUnits.delete(name);
    if (file && !(file instanceof SourceFile)) this.refusedUnits.set(name, file);
    unit?.users.add(this);
    if (unit) this.used.add(unit);
    return unit?.module;
  }

  /** What a search that was made finds in a context now. */
  repeat({ name, inPath, extraPaths }: UnitSearch, context: UnitContext): FoundUnit | undefined {
    return context.findUnit(name, inPath, this.file.path, extraPaths);
  }

  /** Whether a context would make the same text of the file, and find the same files for its units. */
  readsAlike(context: UnitContext): boolean {
    return (
      context.options.mode === this.context.options.mode &&
      this.consulted.isAnsweredAlike(context) &&
      [...this.searches.values()].every((search) => this.repeat(search, context)?.path === search.path)
    );
  }

  missingUnit(name: string, span: Span): Diagnostic {
    const refusal = this.refusedUnits.get(name);
    return refusal ? { ...refusal, span } : this.context.missingUnit(name, span, this.file.path);
  }

  findInclude(name: string, from: SourceFile, extraPaths: readonly string[]): SourceFile | 'missing' | 'notAFile' {
    const path = this.consulted.findInclude(name, from.path, extraPaths);
    if (path === undefined) {
      const isHarmless = this.context.generatedInclude(name, this.file.path) === 'resources';
      return isHarmless
        ? new SourceFile(pathsOf(this.source.files.overlay).resolve(from.path, '..', name), '')
        : 'missing';
    }
    const { files } = this.source;
    if (!files.known(path) && files.overlay.kindOf(path) !== 'file') return 'notAFile';

    const file = this.load({ path });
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
    if (this.context.options.vendorSource) return [];
    const diagnostics = this.module.diagnostics().map((diagnostic) => this.worded(diagnostic));
    if (!this.hasRefusedInclude) return diagnostics;
    const refusals = this.module.syntax.inclusions().flatMap(({ file, span }) => {
      const refusal = this.refusedIncludes.get(file);
      return refusal ? [{ ...refusal, span }] : [];
    });
    return [...refusals, ...diagnostics];
  }

  exportsGenerics(): boolean {
    return this.module.syntax.head().declarations.some((declaration) => {
      if (declaration.kind === 'routine') return declaration.typeParameters.length > 0;
      const items = declaration.kind === 'section' ? declaration.items : [];
      return items.some((item) => item.kind === 'type' && item.typeParameters.length > 0);
    });
  }

  /** Whether it met a file that it could not use, which any change on disk may have mended. */
  get wasRefused(): boolean {
    return this.hasRefusedInclude || this.refusedUnits.size > 0;
  }

  /** What is said of a missing file depends on the build, and the head may have been read in another. */
  private worded(diagnostic: Diagnostic): Diagnostic {
    const { message, span, args } = diagnostic;
    const name = String(args[0]);
    if (message === projects.unitNotFound || message === projects.unitWithoutSource)
      return this.missingUnit(name, span);
    const isGenerated = message === preprocessor.includeMissing && this.context.generatedInclude(name, this.file.path);
    return isGenerated ? { message: projects.generatedInclude, span, args } : diagnostic;
  }

  private load({ path, generatedText }: Omit<FoundUnit, 'context'>): SourceFile | Refusal {
    const { files } = this.source;
    try {
      const file =
        generatedText === undefined ? files.load(path) : (files.known(path) ?? files.add(path, generatedText));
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
