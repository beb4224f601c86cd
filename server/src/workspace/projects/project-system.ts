import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Levels } from '../../diagnostics/levels';
import type { Mode } from '../../syntax/dialect';
import { fileOf } from '../../text/span';
import { folderOf, isIncludeName, isModuleName, pathsOf } from '../file-names';
import type { DiskChange } from '../file-store';
import type { Host } from '../host';
import type { ProjectSettings } from '../settings';
import type { Belonging, InstalledTools, Outdated, Projects, UnitContext } from '../unit-context';
import { builtWith, reachFrom } from './built-with';
import { ContextChooser } from './context-chooser';
import { PLATFORMS } from './delphi/platforms';
import { cached } from './lazy';
import type { Manifest } from './pascal-json';
import { isProjectDescription } from './project-finder';
import { COMMON_TARGETS } from './target';

/** Files that can change a build by being there, before any is read. */
const DESCRIBES_BUILDS = /(\.(lpi|lpk|lps|dproj|optset|dof|cfg)|[\\/]pascal\.json)$/i;

/** What builds and editors leave behind, and no source asks for. */
const BY_PRODUCT = /\.(o|or|a|rsj|compiled|exe|bak|tmp|swp)$/i;

/** Projects, settings and the toolchain. Nothing is read until a file's context is asked for. */
export class ProjectSystem implements Projects {
  /** By the folder whose own settings they follow; the empty name stands for all the others. */
  private readonly choosers = new Map<string, ContextChooser>();

  constructor(
    private readonly host: Host,
    private readonly given: ProjectSettings,
  ) {}

  contextFor(path: string): UnitContext {
    return this.chooserFor(path).chosenFor(path).context;
  }

  belongingOf(path: string): Belonging {
    const { reading, reason, context } = this.chooserFor(path).chosenFor(path);
    const project = reading?.choice.build?.project;
    const isDelphi = context.options.delphiVersion !== undefined;
    return {
      reason,
      project: project?.file,
      chain: (reason === 'reached' && reading?.reach().chainTo(path)) || [],
      configurations: project?.configurations ?? [],
      targets: isDelphi ? PLATFORMS.map(({ name }) => name) : COMMON_TARGETS,
    };
  }

  buildsOf(path: string): { project: string; context: UnitContext }[] {
    const chooser = this.chooserFor(path);
    const claims = chooser.chosenFor(path).reading && chooser.claimsOn(path)?.all();
    return (claims ?? []).map(({ build, reading }) => ({ project: build.project.file, context: reading.context }));
  }

  contextInMode(path: string, fpcMode: Mode): UnitContext {
    const chooser = this.chooserFor(path);
    const { reading, context } = chooser.chosenFor(path);
    return reading ? chooser.of({ ...reading.choice, fpcMode }).context : context;
  }

  mayBePascalAbc(path: string): boolean {
    const { reason, context } = this.chooserFor(path).chosenFor(path);
    return reason === 'alone' && context.dialect.reason === 'default' && !/\.(pp|lpr|dpr|dpk)$/i.test(path);
  }

  asPascalAbc(path: string): UnitContext {
    const chooser = this.chooserFor(path);
    const layers = chooser.environment.layersIn(pathsOf(this.host).dirname(path));
    return chooser.of({ layers, looksLikePascalAbc: true }).context;
  }

  pascalAbcWitness(path: string): string | undefined {
    return this.chooserFor(path).environment.pascalAbcWitnesses().for(path);
  }

  reachedFrom(path: string, context: UnitContext): readonly string[] {
    return reachFrom(path, context, this.chooserFor(path).environment).files();
  }

  builtWith(path: string): Generator<void, readonly string[]> {
    return builtWith(path, this.chooserFor(path));
  }

  warningLevels(path: string): Levels {
    const { environment } = this.chooserFor(path);
    const manifest: Manifest = environment.layersIn(environment.disk.path.dirname(path))[0].settings;
    return manifest.warnings ?? {};
  }

  installedTools(path?: string): InstalledTools {
    const { toolchain, studio } = this.chooserFor(path).environment;
    return {
      compiler: toolchain.compiler,
      fpcSources: toolchain.sources,
      lazarus: toolchain.lazarus(),
      delphi: studio()?.root,
    };
  }

  problems(): readonly Diagnostic[] {
    const all = [...this.choosers.values()].flatMap(({ environment }) => environment.problems.all());
    return [...new Map(all.map((each) => [`${fileOf(each.span).path} ${each.span.start}`, each])).values()];
  }

  noteChange(path: string, change: DiskChange): Outdated {
    const outdated = [...this.choosers.values()].map((chooser) => noteChangeIn(chooser, path, change));
    if (!outdated.includes('builds')) return outdated.includes('searches') ? 'searches' : 'nothing';
    this.choosers.clear();
    return 'builds';
  }

  isCutShort(): boolean {
    return this.chooserFor().environment.workspace.isCutShort;
  }

  unreadableFolders(): readonly string[] {
    return this.chooserFor().environment.workspace.walked().unreadable;
  }

  workspaceFiles(): readonly string[] {
    const { workspace } = this.chooserFor().environment;
    return workspace.files().filter((path) => isModuleName(path) || isIncludeName(path));
  }

  workspaceProjects(): readonly string[] {
    return this.chooserFor().environment.workspace.files().filter(isProjectDescription);
  }

  private chooserFor(path?: string): ContextChooser {
    const { host, given } = this;
    const folder = (path && folderOf(path, given.folders, host)) ?? '';
    const own = given.folderSettings?.[folder];
    return cached(this.choosers, own ? folder : '', () =>
      own
        ? new ContextChooser(host, { ...given, settings: own }, folder)
        : new ContextChooser(host, given, given.folders[0] ?? pathsOf(host).sep),
    );
  }
}

function noteChangeIn({ environment }: ContextChooser, path: string, change: DiskChange): Outdated {
  const { disk, problems, outlines } = environment;
  const kind = disk.host.kindOf(path);
  if (problems.wasRead(path)) return 'builds';
  if (kind !== 'folder' && BY_PRODUCT.test(path)) return 'nothing';
  // Editors that save by renaming report an old file as created.
  if (change === 'changed' || (kind === 'file' && disk.isListed(path))) {
    if (!isProjectDescription(path) && !outlines.refresh(path)) return 'nothing';
    disk.outdate();
    return 'searches';
  }
  if (DESCRIBES_BUILDS.test(path) || problems.wasReadUnder(path)) return 'builds';
  disk.outdate(path);
  outlines.forgetUnder(path);
  const holdsProject = (folder: string): boolean =>
    disk.entries(folder).some(({ name }) => DESCRIBES_BUILDS.test(`/${name}`));
  return kind === 'folder' && disk.walk([path]).folders.some(holdsProject) ? 'builds' : 'searches';
}
