import type { Disk } from '../disk';
import { cached, lazy } from '../lazy';
import type { Problems } from '../problems';
import { readXml, type XmlElement } from '../xml';

/** Properties that double themselves must not fill the memory. */
const LONGEST_PROPERTY = 100_000;

/** An MSBuild file with its imports, evaluated once. Names of properties are in lower case. */
export class Evaluation {
  /** The items of the groups that apply, each with its `Include`. */
  readonly items: { readonly kind: string; readonly include: string }[] = [];
  private readonly properties = new Map<string, string>();
  private readonly imported = new Set<string>();

  constructor(
    private readonly files: MsBuildFiles,
    /** As on the command line: no file can change these. */
    private readonly fixed: Readonly<Record<string, string | undefined>>,
  ) {}

  get(name: string): string {
    const fixed = Object.hasOwn(this.fixed, name) ? this.fixed[name] : undefined;
    return fixed ?? this.properties.get(name) ?? this.files.environment().get(name) ?? '';
  }

  list(name: string): string[] {
    return this.get(name)
      .split(';')
      .map((item) => item.trim())
      .filter(Boolean);
  }

  run(file: string): this {
    const { disk } = this.files;
    if (this.imported.has(file)) return this;
    this.imported.add(file);
    const folder = disk.path.dirname(file);
    const applies = ({ attributes }: XmlElement): boolean => this.holds(attributes.Condition ?? '', folder);
    const obey = (element: XmlElement): void => {
      if (!applies(element)) return;
      if (element.name === 'Import') this.import(folder, element.attributes.Project ?? '');
      else if (element.name === 'ImportGroup') element.children.forEach(obey);
      else for (const child of element.children) if (applies(child)) this.take(element.name, child, folder);
    };
    this.files.rootOf(file)?.children.forEach(obey);
    return this;
  }

  private take(group: string, { name, text, attributes }: XmlElement, folder: string): void {
    if (group === 'PropertyGroup') this.properties.set(name.toLowerCase(), this.expand(text, folder));
    if (group === 'ItemGroup') this.items.push({ kind: name, include: this.expand(attributes.Include ?? '', folder) });
  }

  /** The IDE's own targets only run the compiler. */
  private import(folder: string, written: string): void {
    const { disk } = this.files;
    const path = /\.(targets|deployproj)$/i.test(written)
      ? undefined
      : disk.locate(disk.resolve(folder, this.expand(written, folder)));
    if (path && disk.host.kindOf(path) === 'file') this.run(path);
  }

  private expand(text: string, folder: string): string {
    const valueOf = (name: string): string => (name === 'msbuildthisfiledirectory' ? `${folder}/` : this.get(name));
    return text
      .replace(/\$\((\w+(?:\(x86\))?)\)/gi, (_, name: string) => valueOf(name.toLowerCase()))
      .slice(0, LONGEST_PROPERTY);
  }

  /** Comparisons of strings and calls of `Exists`, joined by `and`, `or`, `!` and brackets. */
  private holds(condition: string, folder: string): boolean {
    const { disk } = this.files;
    const value = (text: string): string => this.expand(text, folder).toLowerCase();
    const exists = (path: string): boolean => path !== '' && disk.locate(disk.resolve(folder, path)) !== undefined;
    let rest = condition
      .replace(/Exists\s*\(\s*'([^']*)'\s*\)/gi, (_, path: string) => bit(exists(this.expand(path, folder))))
      .replace(/('[^']*'|\$\(\w+\)|\w+)\s*([=!])=\s*('[^']*'|\w+)/g, (_, left: string, sign: string, right: string) =>
        bit((value(left.replaceAll("'", '')) === value(right.replaceAll("'", ''))) === (sign === '=')),
      )
      .replace(/'?\$\(\w+\)'?|\b(true|false)\b/gi, (flag) => bit(value(flag).includes('true')));
    const flat = (text: string): boolean =>
      text
        .split(/or/i)
        .some((part) => !part.replace(/!\s*([01])/g, (_, operand) => bit(operand === '0')).includes('0'));
    for (let before = ''; before !== rest;) {
      before = rest;
      rest = rest.replace(/\(([^()]*)\)/g, (_, inner: string) => bit(flat(inner)));
    }
    return flat(rest);
  }
}

const bit = (value: boolean): string => (value ? '1' : '0');

/** Parses each MSBuild file once, however many builds evaluate it. */
export class MsBuildFiles {
  /** The variables of the environment, by lower-case name. */
  readonly environment = lazy(
    () => new Map(Object.entries(this.disk.host.environment).map(([name, value]) => [name.toLowerCase(), value])),
  );
  private readonly roots = new Map<string, XmlElement | undefined>();

  constructor(
    readonly disk: Disk,
    private readonly problems: Problems,
  ) {}

  rootOf(file: string): XmlElement | undefined {
    return cached(this.roots, file, () => readXml(file, 'Project', this.problems));
  }
}
