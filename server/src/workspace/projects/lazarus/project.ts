import type { Disk } from '../disk';
import { lazy } from '../lazy';
import type { Problems } from '../problems';
import type { Build, Overrides, Plan, Project } from '../project';
import { cpuNamed, type Target } from '../target';
import { elementAt, readXml, valueAt, type XmlElement } from '../xml';
import { planLazarusBuild, type LazarusSetting } from './plan';

export interface RequiredPackage {
  readonly name: string;
  /** Where the project expects its `.lpk`. */
  readonly path: string | undefined;
}

const isTrue = (value: string | undefined): boolean => value?.toLowerCase() === 'true';
const childrenAt = (from: XmlElement | undefined, path: string): readonly XmlElement[] =>
  elementAt(from, path)?.children ?? [];
const modesIn = (modes: XmlElement | undefined): XmlElement[] =>
  modes?.children.filter(({ name }) => name.startsWith('Item')) ?? [];

export function readLazarusProject(file: string, setting: LazarusSetting): LazarusProject | undefined {
  const root = readXml(file, 'CONFIG', setting.problems);
  return root && new LazarusProject(file, root, setting);
}

/** A `.lpi` with its session file, or a `.lpk`. */
export class LazarusProject implements Project {
  readonly tool = 'lazarus';
  readonly isPackage: boolean;
  readonly mainSource: string | undefined;
  readonly roots: readonly string[];
  readonly members: readonly string[];
  readonly configurations: readonly string[];
  readonly requires: readonly RequiredPackage[];
  /** The `Package` or `ProjectOptions` element. */
  readonly body: XmlElement | undefined;
  /** The `BuildModes` elements of the project and of its session. */
  private readonly modeLists: readonly (XmlElement | undefined)[];

  constructor(
    readonly file: string,
    private readonly root: XmlElement,
    private readonly setting: LazarusSetting,
  ) {
    const { disk, problems } = setting;
    const packaged = elementAt(root, 'Package');
    this.isPackage = packaged !== undefined;
    this.body = packaged ?? elementAt(root, 'ProjectOptions');

    const pathsOf = (items: readonly XmlElement[]): string[] =>
      items.flatMap((item) => this.pathAt(item, 'Filename') ?? []);
    if (packaged) {
      const files = childrenAt(packaged, 'Files');
      this.members = pathsOf(files);
      this.roots = [...pathsOf(files.filter(isCompiledUnit)), this.sibling('.pas')];
    } else {
      // Old project files also list whatever was once open in the editor.
      const units = childrenAt(this.body, 'Units');
      this.members = pathsOf(units.filter((unit) => valueAt(unit, 'IsPartOfProject')));
      [this.mainSource] = pathsOf(units.slice(Math.max(0, Number(valueAt(this.body, 'General/MainUnit')) || 0)));
      this.roots = this.mainSource ? [this.mainSource] : [];
    }

    // A package of fpmake comes with the compiler.
    this.requires = childrenAt(this.body, packaged ? 'RequiredPkgs' : 'RequiredPackages').flatMap((item) => {
      const name = valueAt(item, 'DependencyType') === 'FPMake' ? undefined : valueAt(item, 'PackageName');
      return name ? { name, path: this.pathAt(item, 'DefaultFilename') } : [];
    });

    this.modeLists = packaged
      ? []
      : [elementAt(this.body, 'BuildModes'), sessionModes(this.sibling('.lps'), disk, problems)];
    const names = this.modes().flatMap(({ attributes }) => attributes.Name ?? []);
    const active = this.modeLists.findLast((list) => list?.attributes.Active)?.attributes.Active?.toLowerCase();
    this.configurations = [...new Set([...names.filter((name) => name.toLowerCase() === active), ...names])];
  }

  private readonly modes = lazy(() => this.modeLists.flatMap(modesIn));

  /** The `CompilerOptions` element of a build mode. Those of the default mode lie outside the list of modes. */
  compilerIn(configuration: string | undefined): XmlElement | undefined {
    const mode = this.modes().find(({ attributes }) => attributes.Name === configuration);
    return elementAt(mode, 'CompilerOptions') ?? elementAt(this.isPackage ? this.body : this.root, 'CompilerOptions');
  }

  targetIn(configuration: string | undefined): Partial<Target> {
    const compiler = this.compilerIn(configuration);
    const [os, cpu] = ['OS', 'CPU'].map((part) =>
      valueAt(compiler, `CodeGeneration/Target${part}`)?.replace(/^\(?default\)?$|^\$.*/i, ''),
    );
    return { os: os?.toLowerCase() || undefined, cpu: cpuNamed(cpu ?? '') || undefined };
  }

  /** The "Additions and Overrides" that are on in a build mode; undefined when there are none. */
  overridesIn(configuration = 'Default'): Overrides | undefined {
    const rows = this.modeLists
      .flatMap((list) => [...childrenAt(list, 'SharedMatrixOptions'), ...childrenAt(list, 'SessionMatrixOptions')])
      .map(({ attributes }) => attributes)
      .filter(({ Modes }) => Modes?.toLowerCase().split(',').includes(configuration.toLowerCase()));
    const macros = rows.flatMap(({ MacroName, Value }) => (MacroName && Value ? [[MacroName, Value] as const] : []));
    const additions = rows.flatMap(({ Type = 'Custom', Targets = '*', Value }) =>
      Type === 'Custom' && Value ? [[Targets, Value] as const] : [],
    );
    return macros.length + additions.length > 0 ? { macros, additions } : undefined;
  }

  plan(build: Build): Plan {
    return planLazarusBuild(this, build, this.setting);
  }

  private sibling(extension: string): string {
    const { dir, name } = this.setting.disk.path.parse(this.file);
    return this.setting.disk.path.join(dir, name + extension);
  }

  private pathAt(item: XmlElement, name: string): string | undefined {
    const { disk, lazarusFolder } = this.setting;
    const written = valueAt(item, name)?.replace(/\$\(LazarusDir\)/i, () => lazarusFolder() ?? '');
    return written ? disk.resolve(disk.path.dirname(this.file), written) : undefined;
  }
}

function isCompiledUnit(item: XmlElement): boolean {
  const isUnit = /^(main )?unit$/i.test(valueAt(item, 'Type') ?? 'Unit');
  const isPascal = /\.(pas|pp|p)$/i.test(valueAt(item, 'Filename') ?? '');
  return isUnit && isPascal && isTrue(valueAt(item, 'AddToUsesPkgSection') ?? 'True');
}

function sessionModes(file: string, disk: Disk, problems: Problems): XmlElement | undefined {
  const path = disk.findFile([disk.path.dirname(file)], [disk.path.basename(file).toLowerCase()]);
  return path === undefined ? undefined : elementAt(readXml(path, 'CONFIG', problems), 'ProjectSession/BuildModes');
}
