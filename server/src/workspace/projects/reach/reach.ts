import type { FoundUnit, UnitContext } from '../../unit-context';
import type { Disk } from '../disk';
import { isForAnotherCompiler, isForAnotherSystem, type Compiler } from '../foreign-units';
import type { Outlines } from './outline';
import { Skim } from './skim';

/** What it takes to follow `uses` in one build. */
export interface Trail {
  readonly disk: Disk;
  readonly outlines: Outlines;
  readonly context: UnitContext;
  readonly compiler: Compiler;
}

/** Whether a source could be compiled in a build at all: it may be for another system, or another compiler. */
export function fits(
  path: string,
  { context, compiler, outlines }: Trail,
  skim = new Skim(path, context, outlines),
): boolean {
  if (skim.isRefused || (compiler.isDelphi && skim.namesMode)) return false;
  return skim.uses.every(({ name, path: written, isSure }) => {
    const find = (): FoundUnit | undefined => context.findUnit(name, written, path, skim.unitPaths);
    if (!isSure) return true;
    if (isForAnotherSystem(name, compiler)) return find()?.context === context;
    return !isForAnotherCompiler(name, compiler) || find() !== undefined;
  });
}

/** How many of the units that a source uses a build does not find, and one more if it lacks an include. */
export function lackedBy(path: string, { context, outlines }: Trail): number {
  const { uses, unitPaths, lacksInclude } = new Skim(path, context, outlines);
  const lacked = uses.filter((use) => use.isSure && !context.findUnit(use.name, use.path, path, unitPaths));
  return lacked.length + Number(lacksInclude);
}

/** The sources of a build's own that `uses` leads to from its roots. It reads no further than a question needs. */
export class Reach {
  /** By key: the source, and the one that first used it. */
  private readonly found = new Map<string, { readonly path: string; readonly user: string | undefined }>();
  private readonly unread = this.found.values();
  private read = 0;
  private isSoundSoFar = true;

  constructor(
    roots: readonly string[],
    private readonly trail: Trail,
  ) {
    for (const root of roots) this.add(trail.disk.locate(root), undefined);
  }

  has(path: string): boolean {
    const key = this.trail.disk.key(path);
    while (!this.found.has(key) && this.readNext());
    return this.found.has(key);
  }

  files(): string[] {
    while (this.readNext());
    return Array.from(this.found.values(), ({ path }) => path);
  }

  /** The same, with a pause after each source that it reads. */
  *walk(): Generator<void, string[]> {
    while (this.readNext()) yield;
    return this.files();
  }

  /** Whether every source fits the build and finds its includes. */
  isSound(): boolean {
    while (this.isSoundSoFar && this.readNext());
    return this.isSoundSoFar;
  }

  /** The sources that lead from a root to this one. */
  chainTo(path: string): string[] {
    const chain: string[] = [];
    let link: string | undefined = this.has(path) ? path : undefined;
    for (; link !== undefined; link = this.found.get(this.trail.disk.key(link))?.user) chain.unshift(link);
    return chain;
  }

  private add(path: string | undefined, user: string | undefined): void {
    const key = path && this.trail.disk.key(path);
    if (key && !this.found.has(key)) this.found.set(key, { path, user });
  }

  private readNext(): boolean {
    // An iterator that has once ended sees no later entries.
    if (this.read === this.found.size) return false;
    this.read++;
    const { path } = this.unread.next().value!;
    const { context, outlines } = this.trail;
    const skim = new Skim(path, context, outlines);
    this.isSoundSoFar &&= !skim.lacksInclude && fits(path, this.trail, skim);
    for (const use of skim.uses) {
      const unit = context.findUnit(use.name, use.path, path, skim.unitPaths);
      if (unit?.context === context) this.add(unit.path, path);
    }
    return true;
  }
}
