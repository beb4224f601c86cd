import { projectPhrases } from '../../diagnostics/catalogue/projects';
import type { CompileOptions } from '../../syntax/dialect';
import type { Settings, UnitContext } from '../unit-context';
import { Build } from './build';
import type { Environment } from './environment';
import { comesWithAnotherTool, comesWithFreePascal } from './foreign-units';
import { buildFrom, MODES, STOCK_OPTIONS } from './fpc-options';
import { lazy } from './lazy';
import type { Project } from './project';
import { isDescribed } from './project-finder';
import { SearchContext } from './search-context';
import { isUnitText } from './source-heading';
import type { StandardUnits } from './standard-units';
import { delphiDefines, fpcDefines, type Target } from './target';
import { folderSource, isUnitFile, restricted, sourceChain, unitFileNames, type UnitSource } from './unit-source';

/** Settings, and the folder that their relative paths start from. */
export interface Layer {
  readonly settings: Settings;
  readonly base: string;
  /** The `pascal.json` that they come from. */
  readonly file?: string;
}

/** All that decides how one of the user's files is compiled. */
export interface Choice {
  readonly project: Project | undefined;
  /** A later layer overrides an earlier one. */
  readonly layers: readonly Layer[];
  /** The file has a Delphi form beside it. */
  readonly hasDelphiForm: boolean;
}

export interface Neighbours {
  contextFor(path: string): UnitContext;
  packageContext(project: Project, target: Target): UnitContext;
  /** The context of a standard unit or of a package's file. */
  libraryContext(path: string, target: Target): UnitContext | undefined;
}

/** The shipped versions of these have what Turbo Pascal had, and are the same on every system. */
const TURBO_UNITS = ['crt', 'dos', 'printer', 'wincrt'];

/** Puts together the options and the search order for a choice. */
export class UserContextMaker {
  private readonly build = new Build();
  private readonly dialect: UnitContext['dialect'];
  private readonly hasFpcOptions: boolean;
  private readonly isDelphi: boolean;
  private readonly isStrict: boolean;
  private readonly target: Target;
  private readonly standard: StandardUnits;
  private readonly required: { packages: readonly Project[]; complete: boolean };
  private readonly home: string;
  private readonly context = lazy(() => this.assemble());

  constructor(
    private readonly environment: Environment,
    private readonly neighbours: Neighbours,
    private readonly choice: Choice,
    target?: Target,
  ) {
    const { project, layers } = choice;
    const { disk, finder } = environment;
    this.home = project ? disk.path.dirname(project.file) : layers[0].base;
    this.required = project ? finder.packagesOf(project) : { packages: [], complete: true };
    for (const { usage } of this.required.packages) if (usage) this.build.add(usage);
    if (project) this.build.add(project.build);
    const projectMode = this.build.mode;
    for (const layer of layers) this.build.add(buildOf(layer, environment));
    this.hasFpcOptions = layers.some(({ settings }) => settings.fpcOptions);
    this.dialect = this.chooseDialect(projectMode);
    const byMode = this.dialect.name === this.build.mode && !layers.some(namesDialect);
    this.isDelphi = this.dialect.name === 'delphi' && !byMode;
    this.isStrict = this.hasFpcOptions || project?.tool === 'lazarus';
    // Delphi's symbols describe the project's platform, but Free Pascal's units stand in for its library.
    this.target = target ?? environment.targetOf(project?.tool === 'delphi' ? undefined : this.build);
    this.standard = environment.standardUnits(this.target);
  }

  make(): UnitContext {
    return this.context();
  }

  private chooseDialect(projectMode: string | undefined): UnitContext['dialect'] {
    const { project, layers, hasDelphiForm } = this.choice;
    const named = layers.findLast(namesDialect);
    if (named) return { name: named.settings.dialect!, reason: named.file ? 'project' : 'settings' };
    const withOptions = layers.findLast(({ settings }) => settings.fpcOptions);
    if (withOptions) return { name: this.build.mode ?? 'fpc', reason: withOptions.file ? 'project' : 'settings' };
    if (projectMode) return { name: projectMode, reason: 'project' };
    if (project?.tool === 'delphi') return { name: 'delphi', reason: isDescribed(project) ? 'project' : 'extension' };
    return hasDelphiForm ? { name: 'delphi', reason: 'extension' } : { name: 'auto', reason: 'default' };
  }

  private assemble(): UnitContext {
    const { environment, build, standard, home } = this;
    const { disk, workspace } = environment;
    const { project, layers } = this.choice;
    const configuration = this.readConfiguration();
    const configured = lazy(() => configuration.unitPaths.flatMap((path) => disk.expand(path)));
    const units = project?.members.filter(isUnitFile) ?? [];
    const start = this.hasFpcOptions ? [home] : [];
    return new SearchContext(disk, {
      options: this.compileOptions(configuration),
      dialect: this.dialect,
      projectFile: project && isDescribed(project) ? project.file : layers[0].file,
      home,
      namedUnits: new Map(units.map((path) => [disk.path.parse(path).name.toLowerCase(), path])),
      unitPaths: [...build.unitPaths, ...start],
      includePaths: [...build.includePaths, ...start, ...configuration.includePaths],
      sources: this.sources(folderSource(disk, configured, this.context)),
      findStrayInclude: this.isStrict ? undefined : (name, fromFile) => workspace.named([name], fromFile)[0],
      ownerOf: this.hasFpcOptions ? undefined : (path) => this.neighbours.libraryContext(path, this.target),
      compiledFolders: () => [...standard.compiledFolders(), ...configured()],
      isSurelyMissing: (name) => this.isSurelyMissing(name),
    });
  }

  /** The paths and symbols of `fpc.cfg`. Its switches are taken to be the stock ones. */
  private readConfiguration(): Build {
    const reader = this.environment.optionReader(this.home);
    const file = this.environment.toolchain.configuration(this.home);
    if (!file || this.isDelphi || this.build.ignoresConfiguration) return reader.build;
    Object.assign(reader.build, this.target);
    for (const [name, value] of this.build.defines) reader.build.defines.set(name, value);
    return reader.file(file).build;
  }

  private compileOptions(configuration: Build): CompileOptions {
    const { environment, build, dialect } = this;
    const stock = this.isStrict && !build.ignoresConfiguration ? STOCK_OPTIONS : [];
    const whole = buildFrom(stock, this.home, environment.disk);
    for (const [name, value] of configuration.defines) whole.defines.set(name, value);
    const target = this.isDelphi ? delphiTarget(build, environment) : this.target;
    const predefined = this.isDelphi ? delphiDefines(target) : fpcDefines(target, environment.toolchain.version);
    return {
      ...whole.add(build).compileOptions(this.target, predefined),
      mode: MODES.find((mode) => mode === dialect.name) ?? 'lenient',
      modernDelphi: this.isDelphi,
      strict: this.isStrict,
      course: dialect.name === 'course',
    };
  }

  private sources(configured: UnitSource): UnitSource[] {
    const { core, packages, shipped } = this.standard;
    const required = this.required.packages.length > 0 ? [this.packageUnits(() => this.required.packages)] : [];
    if (this.isStrict) return [...required, core, packages, configured, shipped];
    const isTurbo = ['auto', 'tp', 'course'].includes(this.dialect.name);
    return [
      { ...restricted(shipped, (name) => isTurbo && TURBO_UNITS.includes(name)), label: undefined },
      core,
      // The shipped units stand in for the compiler's, but Graph is also a likely name for the user's own.
      restricted(shipped, (name) => name !== 'graph'),
      this.workspaceUnits(),
      shipped,
      ...(this.isDelphi ? [] : [this.lazarusUnits()]),
      restricted(packages, (name) => !this.isDelphi || !comesWithAnotherTool(name)),
      configured,
    ];
  }

  private packageUnits(packages: () => readonly Project[]): UnitSource {
    const { disk } = this.environment;
    const sourceOf = (project: Project): UnitSource => {
      const folders = lazy(() => project.build.unitPaths.flatMap((path) => disk.expand(path)));
      return folderSource(disk, folders, () => this.neighbours.packageContext(project, this.target));
    };
    return sourceChain(() => packages().map(sourceOf), projectPhrases.requiredPackages);
  }

  /** A form opened without its project still finds the LCL. Free Vision has units of the same names. */
  private lazarusUnits(): UnitSource {
    const { disk, finder, toolchain } = this.environment;
    const lcl = (): Project[] => {
      const file = toolchain.lazarus();
      return file ? finder.packagesOf({ file, requires: [{ name: 'LCL', path: undefined }] }).packages : [];
    };
    const usesFreeVision = (path: string): boolean =>
      /\buses\b[^;]*\b(app|views|drivers)\b/i.test(disk.readIfAble(path));
    return { ...restricted(this.packageUnits(lcl), (_, fromFile) => !usesFreeVision(fromFile)), label: undefined };
  }

  private workspaceUnits(): UnitSource {
    const { disk, workspace, folders } = this.environment;
    const isUnit = (path: string): boolean => isUnitText(disk.readIfAble(path));
    return {
      label: folders.length > 0 ? projectPhrases.workspace : undefined,
      find: (name, fromFile) => {
        const path = workspace.named(unitFileNames(name), fromFile).find(isUnit);
        if (path === undefined) return undefined;
        return { path, context: this.choice.project ? this.context() : this.neighbours.contextFor(path) };
      },
      files: lazy(() => workspace.files().filter((path) => isUnitFile(path) && isUnit(path))),
    };
  }

  private isSurelyMissing(name: string): boolean {
    const { isInstalled, sources } = this.environment.toolchain;
    if (!this.required.complete || (!sources && comesWithFreePascal(name))) return false;
    if (this.hasFpcOptions) return true;
    return isInstalled && !this.isDelphi && (this.isStrict || !comesWithAnotherTool(name));
  }
}

const namesDialect = ({ settings: { dialect } }: Layer): boolean =>
  dialect === 'course' || MODES.some((mode) => mode === dialect);

/** Delphi compiles for 32-bit Windows unless it is told otherwise. */
const delphiTarget = (build: Build, environment: Environment): Target =>
  build.os || build.cpu ? environment.targetOf(build) : { os: 'win32', cpu: 'i386' };

export function buildOf({ settings, base }: Layer, environment: Environment): Build {
  const { build } = environment.optionReader(base).options(settings.fpcOptions ?? []);
  const resolve = (path: string): string => environment.disk.resolve(base, path.replace('${workspaceFolder}', '.'));
  build.unitPaths.push(...(settings.unitPaths ?? []).map(resolve));
  build.includePaths.push(...(settings.includePaths ?? []).map(resolve));
  for (const symbol of settings.defines ?? []) build.define(symbol);
  return build;
}
