import { folderOf } from '../file-names';
import type { UnitContext } from '../unit-context';
import type { ContextChooser } from './context-chooser';
import type { Environment } from './environment';
import { Reach } from './reach/reach';
import { unitFilesIn } from './unit-source';

/** The names of folders that hold other people's code. */
const VENDORED =
  /^(vendors?|(3rd|third)[-_ ]?party|externals?|extern|deps|dependencies|contribs?|submodules|modules)$/i;
/** A folder with more sources than this is a collection of exercises, and is not searched for a unit's users. */
const MOST_NEIGHBOURS = 300;

export function reachFrom(path: string, context: UnitContext, environment: Environment): Reach {
  const { disk, outlines } = environment;
  const compiler = { isDelphi: false, target: environment.fpcTarget() };
  return new Reach([path], { disk, outlines, context, compiler });
}

/** What a file's build reaches within the workspace. With no project, that is the programs beside it that use it. */
export function* builtWith(path: string, chooser: ContextChooser): Generator<void, string[]> {
  const { environment, finder } = chooser;
  const { disk, folders } = environment;
  const { reading } = chooser.chosenFor(path);
  if (!reading) return [];
  const { build } = reading.choice;
  const folder = disk.path.dirname(path);
  const reached = new Set(yield* reachFrom(path, reading.context, environment).walk());
  if (build) {
    const packages = (finder.planOf(build).packages ?? []).filter(({ project }) =>
      folderOf(project.file, folders, disk.host),
    );
    for (const each of [reading, ...packages.map((required) => chooser.ofPackage(required))]) {
      for (const file of yield* each.reach().walk()) reached.add(file);
    }
  } else if (environment.outlines.of(path).isUnit) {
    const neighbours = unitFilesIn(disk, [folder]);
    for (const neighbour of neighbours.length > MOST_NEIGHBOURS ? [] : neighbours) {
      if (new Reach([neighbour], reading).has(path)) reached.add(neighbour);
      yield;
    }
  }

  const isOwn = (file: string): boolean => {
    const isInside = folders.length > 0 ? folderOf(file, folders, disk.host) : disk.contains(folder, file);
    const apart = [...disk.ancestors(disk.path.dirname(file))].filter((each) => !disk.contains(each, path));
    return Boolean(isInside) && !apart.some(isVendored);
  };
  // A folder with a repository of its own is a submodule.
  const isVendored = (each: string): boolean =>
    !folders.includes(each) &&
    (VENDORED.test(disk.path.basename(each)) || disk.entries(each).some(({ name }) => name === '.git'));
  return [...reached].filter(isOwn);
}
