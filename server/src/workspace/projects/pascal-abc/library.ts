import { projectPhrases } from '../../../diagnostics/catalogue/projects';
import type { CompileOptions } from '../../../syntax/compile-options';
import type { UnitContext } from '../../unit-context';
import type { Choice, Judge } from '../choice';
import type { Disk } from '../disk';
import type { Environment } from '../environment';
import { lazy } from '../lazy';
import { Options } from '../options';
import { Reach } from '../reach/reach';
import type { Reading } from '../reading';
import { SearchContext, type SearchPlan } from '../search-context';
import { strayFiles, workspaceUnits } from '../search-order';
import { definesOf, type Target } from '../target';
import { besideSource, folderSource, unitNameOf, type UnitSource } from '../unit-source';

const TARGET: Target = { os: 'win64', cpu: 'x86_64' };

/** The shipped units that declare all that the real ones do, and those that no program names. */
const COMPLETE_UNITS = ['pabcsystem', 'pabcmembers'];
const INNER_UNITS = ['pabcmembers', 'pabcdotnet'];

/** The namespaces of .NET, and the units that come with PascalABC.NET. */
const UNDESCRIBED =
  /^((system|microsoft)(\..*)?|pt4\w*|abc\w+|\w+(abc|wpf)|wpfobjects|events|timers|utils|sounds|graph3d|controls|turtle\w*|drawman\w*|arrays|collections|sf|robot\w+|dmtaskmaker|opengl\w*|speech|graphabchelper)$/;

function basicPlan(options: Options, more: Partial<CompileOptions> = {}): Omit<SearchPlan, 'sources' | 'dialect'> {
  return {
    options: { ...options.compileOptions(TARGET, definesOf('PASCALABC')), mode: 'pascalabc', strict: false, ...more },
    build: { target: '.NET' },
    includePaths: options.includePaths,
    lastResorts: [],
    compiledFolders: () => [],
    isSurelyMissing: () => false,
    isUndescribed: (name) => UNDESCRIBED.test(name),
  };
}

/** The shipped interfaces of PascalABC.NET's units. */
export class PascalAbcLibrary {
  readonly source: UnitSource;
  private readonly folder: string;
  private readonly complete = lazy(() => this.context({ interfaceOnly: true }));
  private readonly partial = lazy(() => this.context({ interfaceOnly: true, partial: true }));

  constructor(private readonly disk: Disk) {
    this.folder = disk.path.join(disk.host.shippedUnits, 'pascalabc');
    const all = folderSource(
      disk,
      () => [this.folder],
      (path) => this.contextOf(path)!,
      projectPhrases.shippedUnits,
    );
    this.source = { ...all, files: () => all.files().filter((path) => !INNER_UNITS.includes(unitNameOf(path))) };
  }

  contextOf(path: string): UnitContext | undefined {
    if (!this.disk.contains(this.folder, path)) return undefined;
    return COMPLETE_UNITS.includes(unitNameOf(path)) ? this.complete() : this.partial();
  }

  private context(kind: Partial<CompileOptions>): UnitContext {
    const dialect = { name: 'pascalabc', reason: 'project' } as const;
    return new SearchContext(this.disk, { ...basicPlan(new Options(), kind), dialect, sources: [this.source] });
  }
}

/** The user's files in PascalABC.NET, whose units are read as that too. */
export function pascalAbcReading(choice: Choice, { dialect }: Judge, environment: Environment): Reading {
  const { disk, outlines, pascalAbcLibrary } = environment;
  const options = environment.optionsOf(choice.layers);
  const contextOf = (): UnitContext => context;
  const unitFolders = disk.memo(() => options.unitPaths.flatMap((path) => disk.expand(path)));
  const paths = folderSource(disk, unitFolders, contextOf);
  const context: UnitContext = new SearchContext(disk, {
    ...basicPlan(options),
    dialect,
    projectFile: choice.layers[0].file,
    unitFolders,
    own: [besideSource(disk, contextOf), paths],
    sources: [pascalAbcLibrary().source, workspaceUnits({ environment, target: TARGET, contextOf })],
    findStrayInclude: (name, fromFile) => strayFiles(environment, [name], fromFile, TARGET)[0],
  });
  const trail = { disk, outlines, context, compiler: { isDelphi: false, target: TARGET } };
  return { ...trail, choice, ownUnits: paths, reach: () => new Reach([], trail) };
}
