import { Options } from '../options';
import type { Build, Plan, Project } from '../project';
import { Evaluation, type MsBuildFiles } from './msbuild';
import { platformFor, platformNamed, versionOfProject } from './platforms';

/** The one-letter switch that each property sets. */
const SWITCHES: readonly (readonly [property: string, letter: string])[] = [
  ['dcc_writeableconstants', 'J'],
  ['dcc_rangechecking', 'R'],
  ['dcc_integeroverflowcheck', 'Q'],
  ['dcc_iochecking', 'I'],
  ['dcc_typedatparameter', 'T'],
  ['dcc_extendedsyntax', 'X'],
  ['dcc_strictvarstrings', 'V'],
  ['dcc_openstringparams', 'P'],
  ['dcc_longstrings', 'H'],
  ['dcc_runtimetypeinfo', 'M'],
  ['dcc_assertionsatruntime', 'C'],
  ['dcc_fullbooleanevaluations', 'B'],
  ['dcc_optimize', 'O'],
  ['dcc_generatestackframes', 'W'],
];

const SIGNS: Readonly<Record<string, string>> = { true: '+', false: '-' };

/** Reads a `.dproj` as MSBuild would. `studio` is the folder of an installed RAD Studio. */
export function readDelphiProject(file: string, files: MsBuildFiles, studio: string | undefined): Project | undefined {
  if (!files.rootOf(file)) return undefined;
  const { disk } = files;
  const { dir: folder, name } = disk.path.parse(file);
  const evaluate = (config?: string, platform?: string): Evaluation =>
    new Evaluation(files, {
      msbuildprojectdirectory: folder,
      msbuildprojectname: name,
      projectdir: folder,
      bds: studio,
      config,
      configuration: config,
      platform,
    }).run(file);

  const usual = evaluate();
  const included = (kind: string): string[] => usual.items.flatMap((item) => (item.kind === kind ? item.include : []));
  const mainSource = [usual.get('mainsource'), `${name}.dpr`, `${name}.dpk`]
    .filter(Boolean)
    .flatMap((path) => disk.locate(disk.resolve(folder, path)) ?? [])
    .at(0);
  const active = usual.get('config') || usual.get('configuration');
  return {
    file,
    tool: 'delphi',
    isPackage: false,
    mainSource,
    roots: mainSource ? [mainSource] : [],
    members: included('DCCReference').map((path) => disk.resolve(folder, path)),
    configurations: [...new Set([active, ...included('BuildConfiguration')])].filter((each) => each && each !== 'Base'),
    targetIn: () => platformNamed(usual.get('platform')) ?? {},
    plan({ configuration, target }: Build): Plan {
      // Before there were several platforms, a project's conditions named `AnyCPU`.
      const platform = usual.get('platform') === 'AnyCPU' ? undefined : platformFor(target).name;
      const evaluation = evaluate(configuration, platform);
      return {
        options: optionsOf(evaluation, (path) => disk.resolve(folder, path)),
        commandBefore: evaluation.get('prebuildevent'),
        delphiVersion: versionOfProject(evaluation.get('projectversion')),
      };
    },
  };
}

function optionsOf(evaluation: Evaluation, resolve: (path: string) => string): Options {
  const options = new Options();
  const isConsole = evaluation.get('dcc_consoletarget').toLowerCase() === 'true';
  if (evaluation.get('apptype').toLowerCase() === 'application' && !isConsole) options.defines.set('CONSOLE', null);
  for (const symbol of evaluation.list('dcc_define')) options.define(symbol);
  for (const alias of evaluation.list('dcc_unitalias')) options.alias(alias);
  for (const [property, letter] of SWITCHES) {
    const sign = SIGNS[evaluation.get(property).toLowerCase()];
    if (sign) options.directives.push(letter + sign);
  }
  for (const size of evaluation.list('dcc_minimumenumsize')) options.directives.push(`minenumsize ${size}`);
  options.unitScopes.push(...evaluation.list('dcc_namespace'));
  options.unitPaths.push(...['.', ...evaluation.list('dcc_unitsearchpath')].map(resolve));
  options.includePaths.push(...options.unitPaths, ...evaluation.list('dcc_includepath').map(resolve));
  return options;
}
