import type { Module } from '../../semantics/module';
import { type Changes, changesBetween, NO_CHANGES } from '../../semantics/recheck/changes';
import { outlineOf } from '../../semantics/recheck/outline';
import { cached } from '../../workspace/projects/lazy';
import { closedOver, type Digest, digestOf } from './digest';

interface Unit {
  /** Its own file and its includes. */
  readonly sources: readonly string[];
  readonly usedByInterface: readonly string[];
  readonly used: readonly string[];
  /** Of its interface as its users last saw it. Not kept for a library's units, which do not change. */
  readonly digest: Digest | undefined;
}

/** In lower case; `all` when a change may matter to a file whatever it names. */
export type Names = ReadonlySet<string> | 'all';

/** The files that a change to an interface can reach, and the names of which one must occur in a file for it to matter. */
export interface Effect {
  readonly users: ReadonlySet<string>;
  readonly names: Names;
}

const pathsOf = (modules: readonly Module[]): string[] => modules.map(({ file }) => file.path);

/** Who uses whom, and what each interface said. It holds no tree or text, so it outlives the modules. */
export class UnitMap {
  private readonly units = new Map<string, Unit>();

  constructor(private readonly isOwn: (path: string) => boolean) {}

  clear(): void {
    this.units.clear();
  }

  has(path: string): boolean {
    return this.units.has(path);
  }

  sourcesOf(path: string): readonly string[] {
    return this.units.get(path)?.sources ?? [path];
  }

  /** The modules that have a source for which the test holds. */
  readersOf(isMeant: (source: string) => boolean): string[] {
    return [...this.units].flatMap(([path, { sources }]) => (sources.some(isMeant) ? path : []));
  }

  /** Does beforehand the slow part of adding a module, whose result its tree keeps. */
  prepare({ file, syntax }: Module): void {
    if (!this.units.has(file.path) && this.isOwn(file.path)) outlineOf(syntax.head());
  }

  /** Notes a module, and those under it that are not known yet. */
  add(module: Module): void {
    const fresh = new Set([module]);
    for (const each of fresh) {
      this.units.set(each.file.path, this.unitOf(each));
      for (const used of [...each.dependencies('head'), ...each.dependencies('tail')])
        if (!this.units.has(used.file.path)) fresh.add(used);
    }
  }

  /** The generics of a unit. Their bodies are checked for their users, so any change to it may concern those. */
  genericsOf(path: string): Effect {
    return this.spread(path, this.units.get(path)?.digest?.generics ?? NO_CHANGES);
  }

  /** Notes that the file at `path` now reads as `module`, or is gone. */
  update(path: string, module: Module | undefined): Effect {
    const before = this.units.get(path);
    if (module) this.add(module);
    else this.units.delete(path);
    const after = this.units.get(path);
    const usesOthers = before?.usedByInterface.join() !== after?.usedByInterface.join();
    if (!before?.digest || !after?.digest || usesOthers) return this.spread(path, 'all');
    return this.spread(path, changesBetween(before.digest.outline, after.digest.outline, NO_CHANGES), before.digest);
  }

  /** What has been read of a module so far. The rest is taken to be as it was. */
  private unitOf(module: Module): Unit {
    const { path } = module.file;
    const old = this.units.get(path);
    module.head();
    const usedByInterface = pathsOf(module.dependencies('head'));
    const includes = module.syntax.inclusions().map(({ file }) => file.path);
    return {
      sources: [...new Set([path, ...includes, ...(old?.sources ?? [])])],
      usedByInterface,
      used: [...new Set([...usedByInterface, ...pathsOf(module.dependencies('tail')), ...(old?.used ?? [])])],
      digest: this.isOwn(path) ? digestOf(module) : undefined,
    };
  }

  /** A change goes on through interfaces, gathering the names declared in terms of changed ones. */
  private spread(start: string, changed: Changes, old?: Digest): Effect {
    const users = new Set<string>();
    if (changed !== 'all' && changed.size === 0) return { users, names: new Set() };
    const usersOf = new Map<string, [string, Unit][]>();
    for (const entry of this.units) for (const used of entry[1].used) cached(usersOf, used, () => []).push(entry);
    const interfaces = new Set([start]);
    for (const path of interfaces) {
      for (const [user, { usedByInterface }] of usersOf.get(path) ?? []) {
        users.add(user);
        if (usedByInterface.includes(path)) interfaces.add(user);
      }
    }
    const digests = [...interfaces].flatMap((path) => this.units.get(path)?.digest ?? []);
    const isKnown = changed !== 'all' && digests.length === interfaces.size;
    const names = isKnown ? closedOver(changed, old ? [old, ...digests] : digests) : 'all';
    return {
      users,
      names: names === 'all' ? names : new Set(Array.from(names.values(), (text) => text.toLowerCase())),
    };
  }
}
