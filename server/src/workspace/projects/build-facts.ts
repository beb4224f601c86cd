import type { BuildFacts } from '../unit-context';
import type { Choice, Judge } from './choice';
import { platformFor } from './delphi/platforms';
import type { Environment } from './environment';
import { MODES } from './fpc-options';
import type { Options } from './options';
import type { Plan } from './project';
import { targetName, type Target } from './target';

interface Parts {
  readonly choice: Choice;
  readonly judge: Judge;
  readonly plan: Plan | undefined;
  readonly options: Options;
  readonly target: Target;
}

export function buildFacts(parts: Parts, environment: Environment): BuildFacts {
  const { choice, judge, plan, target } = parts;
  return {
    target: judge.isDelphi ? platformFor(target).name : targetName(target),
    configuration: choice.build?.configuration,
    mainSource: choice.build?.project.mainSource,
    executable: plan?.executable,
    lazbuildArguments: lazbuildArguments(parts, environment),
    get fpcArguments() {
      return fpcArguments(parts, environment);
    },
  };
}

function lazbuildArguments({ choice: { build }, target }: Parts, environment: Environment): string[] | undefined {
  if (build?.project.tool !== 'lazarus') return undefined;
  const { project, configuration } = build;
  const isUsual = targetName(target) === targetName(environment.fpcTarget(project.targetIn(configuration)));
  return [
    ...(configuration && project.configurations.length > 1 ? [`--build-mode=${configuration}`] : []),
    ...(isUsual ? [] : [`--os=${target.os}`, `--cpu=${target.cpu}`]),
  ];
}

/** These work in any folder. */
function fpcArguments({ choice, judge, options, target }: Parts, environment: Environment): string[] {
  const { disk } = environment;
  // Paths are given again from `options`, where they are absolute.
  const given = choice.layers.flatMap(({ settings, base }) =>
    (settings.fpcOptions ?? [])
      .filter((option) => !/^-(F[ui]|I)/.test(option))
      .map((option) => (option.startsWith('@') ? `@${environment.resolve(base, option.slice(1))}` : option)),
  );
  const folders = (paths: readonly string[]): string[] => [
    ...new Set(paths.flatMap((path) => (path.includes('*') ? disk.expand(path) : (disk.locate(path) ?? path)))),
  ];
  return [
    ...given,
    ...MODES.filter((mode) => mode === judge.dialect.name).map((mode) => `-M${mode}`),
    ...(judge.isStrict ? [] : ['-Sgc']),
    ...(targetName(target) === targetName(environment.fpcTarget()) ? [] : [`-T${target.os}`, `-P${target.cpu}`]),
    ...folders(options.unitPaths).map((path) => `-Fu${path}`),
    ...folders(options.includePaths).map((path) => `-Fi${path}`),
    ...symbolArguments(options),
  ];
}

function symbolArguments({ defines, directives }: Options): string[] {
  const plain: string[] = [];
  const macros: string[] = [];
  for (const [name, value] of defines) {
    if (typeof value === 'string') macros.push(`-d${name}:=${value}`);
    else plain.push(`-${value === null ? 'u' : 'd'}${name}`);
  }
  // fpc makes a macro of a value only while macros are on.
  const hasMacros = directives.findLast((directive) => directive.startsWith('macro ')) === 'macro on';
  return hasMacros || macros.length === 0 ? [...plain, ...macros] : [...plain, '-Sm', ...macros, '-Sm-'];
}
