import type { Layer } from './choice';
import type { Readings } from './reading';
import { Skim } from './reach/skim';

/** Names that only Delphi gives its units. */
const DELPHI_UNIT = /^(system\.(sysutils|classes|generics|math|types)|winapi\.|vcl\.|fmx\.)/;
const OBJECT_PASCAL_UNIT = /^((system\.)?(sysutils|classes)|windows)$/;

/** The compiler that the form beside a unit is for, if it has only one. */
export function toolOfForm(path: string, { environment: { disk } }: Readings): 'delphi' | 'fpc' | undefined {
  const { dir, name } = disk.path.parse(path);
  const has = (...extensions: string[]): boolean =>
    disk.findFile(
      [dir],
      extensions.map((extension) => name.toLowerCase() + extension),
    ) !== undefined;
  if (has('.lfm') === has('.dfm', '.fmx')) return undefined;
  return has('.lfm') ? 'fpc' : 'delphi';
}

/** The compiler that a source seems to be for, going by its text, its form and the projects near it. */
export function toolBySigns(path: string, layers: readonly Layer[], readings: Readings): 'delphi' | 'fpc' | undefined {
  const { environment, finder } = readings;
  const { outlines, toolchain, workspace } = environment;
  const asFpc = new Skim(path, readings.of({ layers }).context, outlines);
  const asDelphi = (): Skim => new Skim(path, readings.of({ layers, looksLikeDelphi: true }).context, outlines);
  if (asFpc.namesMode && asDelphi().namesMode) return 'fpc';
  const form = toolOfForm(path, readings);
  if (form) return form;
  if (!asFpc.namesMode && asFpc.uses.some(({ name }) => DELPHI_UNIT.test(name))) return 'delphi';

  if (!outlines.of(path).isUnit || (asFpc.namesMode && toolchain.isInstalled)) return undefined;
  if (!asDelphi().uses.some(({ name }) => OBJECT_PASCAL_UNIT.test(name))) return undefined;
  const [nearest] = workspace.byNearness([...finder.inWorkspace()], path);
  return nearest && /\.dp\w+$/i.test(nearest) && finder.read(nearest)?.tool !== 'program' ? 'delphi' : undefined;
}
