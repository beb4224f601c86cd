import { projects } from '../diagnostics/catalogue/projects';
import { severityOf, type Diagnostic } from '../diagnostics/diagnostic';
import type { Mode } from '../syntax/dialect';
import type { SourceFile } from '../text/source-file';
import { endOf, fileOf, startOf } from '../text/span';
import { pathsOf } from '../workspace/file-names';
import { includedNames } from '../workspace/include-owners';
import type { BuildFacts, InstalledTools, UnitContext } from '../workspace/unit-context';
import type { Workspace } from '../workspace/workspace';
import { compilationOf, dialectOf, type FileDialect } from './dialect';
import { finish } from './language';

/** What it takes to build a file as it was checked. */
export interface BuildInstructions extends FileDialect, BuildFacts {
  readonly toolchain: InstalledTools;
  readonly fpcArguments: readonly string[];
  /** The first unit or construct of a Delphi program that fpc lacks. */
  readonly delphiOnly?: string;
}

/** Tried in turn for sources that name no mode. The first is fpc's own default. */
const LIKELY_MODES: readonly Mode[] = ['fpc', 'objfpc', 'delphi', 'tp'];
/** A mode is judged by this many sources, those nearest the main one. */
const MOST_TRIED = 24;
const LONGEST_QUOTATION = 40;

export function buildInstructions(workspace: Workspace, file: SourceFile): BuildInstructions {
  const { path, context } = compilationToBuild(workspace, file);
  const known = { ...context.build, ...dialectOf(workspace, file), toolchain: workspace.projects.installedTools(path) };
  const main = context.build.mainSource ?? path;
  const isDelphi = context.options.delphiVersion !== undefined;
  if (!isDelphi && context.options.mode !== 'lenient')
    return { ...known, fpcArguments: argumentsFor(workspace, main, context) };

  let best: { context: UnitContext; faults: Diagnostic[] } | undefined;
  for (const mode of isDelphi ? (['delphi'] as const) : LIKELY_MODES) {
    const tried = workspace.projects.contextInMode(path, mode);
    const faults = faultsIn(workspace, main, tried);
    if (!best || faults.length < best.faults.length) best = { context: tried, faults };
    if (faults.length === 0) break;
  }
  const own = isDelphi && best?.faults.length ? faultsIn(workspace, main, context).filter(isError).map(placeOf) : [];
  const lacked = isDelphi ? best?.faults.find((fault) => !own.includes(placeOf(fault))) : undefined;
  return {
    ...known,
    fpcArguments: argumentsFor(workspace, main, best?.context ?? context),
    delphiOnly: lacked && quotation(lacked),
  };
}

/** A unit for another system is checked for that system, but its program is built for the usual one. */
function compilationToBuild(workspace: Workspace, file: SourceFile): { path: string; context: UnitContext } {
  const own = compilationOf(workspace, file);
  const { mainSource, target } = own.context.build;
  const context = mainSource && workspace.projects.contextFor(mainSource);
  const isUsual = context && context.projectFile === own.context.projectFile && context.build.target !== target;
  return isUsual ? { path: mainSource, context } : own;
}

const isError = (diagnostic: Diagnostic): boolean => severityOf(diagnostic) === 'error';
const placeOf = ({ span }: Diagnostic): string => `${fileOf(span).path}:${startOf(span)}`;
const quotation = ({ span }: Diagnostic): string =>
  fileOf(span)
    .slice(startOf(span), Math.min(endOf(span), startOf(span) + LONGEST_QUOTATION))
    .split(/[\r\n]/)[0];

/** What would stop fpc in the sources that a main one leads to. */
function faultsIn(workspace: Workspace, main: string, context: UnitContext): Diagnostic[] {
  const paths = new Set([main, ...workspace.projects.reachedFrom(main, context)]);
  return [...paths].slice(0, MOST_TRIED).flatMap((path) => {
    const file = workspace.readableFile(path);
    if (!file) return [];
    const loaded = workspace.moduleIn(file, context);
    finish(loaded.module.findErrors());
    const faults = loaded.diagnostics().filter((each) => isError(each) || each.message === projects.unitNotFound);
    workspace.release(loaded.module);
    return faults.sort((a, b) => startOf(a.span) - startOf(b.span));
  });
}

/** Adds the folders of the units and includes that were found by searching, where fpc would not look. */
function argumentsFor(workspace: Workspace, main: string, context: UnitContext): string[] {
  const given = context.build.fpcArguments ?? [];
  if (context.build.lazbuildArguments) return [...given];
  const { dirname } = pathsOf(workspace.host);
  const units = workspace.projects.reachedFrom(main, context);
  const includes = units.flatMap((unit) =>
    includesOf(workspace, unit, context).filter((path) => dirname(path) !== dirname(unit)),
  );
  const found = [
    ...units.filter((path) => dirname(path) !== dirname(main)).map((path) => `-Fu${dirname(path)}`),
    ...includes.map((path) => `-Fi${dirname(path)}`),
  ];
  return [...given, ...new Set(found.filter((argument) => !given.includes(argument)))];
}

function includesOf(workspace: Workspace, unit: string, context: UnitContext): string[] {
  const files = new Set([unit]);
  for (const from of files) {
    for (const name of includedNames(workspace.peek(from) ?? ''))
      files.add(context.findInclude(name, from, unit, []) ?? unit);
  }
  return [...files];
}
