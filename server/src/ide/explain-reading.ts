import { belongingPhrases, dialectPhrases, pascalAbcPhrases, readingPhrases } from '../diagnostics/catalogue/readings';
import { render, type Locale, type Phrase } from '../diagnostics/diagnostic';
import type { SourceFile } from '../text/source-file';
import { baseName } from '../workspace/file-names';
import type { Belonging } from '../workspace/unit-context';
import type { Workspace } from '../workspace/workspace';
import { compilationOf, dialectOf, type FileDialect } from './dialect';

/** The build in which a file is read, and what it could be switched to. */
export interface FileReading extends FileDialect, Pick<Belonging, 'project' | 'configurations' | 'targets'> {
  readonly configuration?: string;
  readonly target: string;
  /** A sentence on why it is that project's, or no project's. */
  readonly why: string;
}

export function readingOf(workspace: Workspace, file: SourceFile, locale: Locale): FileReading {
  const { path, context } = compilationOf(workspace, file);
  const { reason, project, chain, configurations, targets } = workspace.projects.belongingOf(path);
  const { configuration, target, mainSource } = context.build;
  const sentence = belongingPhrases[path === mainSource ? 'main' : reason];
  const evidence = workspace.pascalAbc.evidenceFor(workspace.loadedModuleOf(file)?.file ?? file);
  const why = evidence
    ? render(
        pascalAbcPhrases[evidence.kind],
        [evidence.kind === 'witness' ? baseName(evidence.text) : evidence.text],
        locale,
      )
    : render(sentence, [baseName(project ?? ''), chain.map(baseName).join(' → ')], locale);
  return {
    ...dialectOf(workspace, file),
    project,
    configuration,
    configurations,
    target,
    targets: context.options.mode === 'pascalabc' ? [] : targets,
    why,
  };
}

/** The files of all the projects that build a file. */
export const projectsOf = (workspace: Workspace, file: SourceFile): string[] => [
  ...new Set(workspace.projects.buildsOf(compilationOf(workspace, file).path).map(({ project }) => project)),
];

/** A file's project and why, its configuration, target and dialect, and where each unit and include was found. */
export function explainReading(workspace: Workspace, file: SourceFile, locale: Locale): string {
  const { project, why, configuration, target, dialect, reason } = readingOf(workspace, file, locale);
  const line = (text: Phrase, value: string | undefined): string[] => (value ? [render(text, [value], locale)] : []);
  const list = (title: Phrase, items: readonly string[]): string[] =>
    items.length > 0 ? [title[locale], ...items.map((item) => `  ${item}`)] : [];

  const loaded = workspace.loadedModuleOf(file);
  const stages = loaded ? [loaded.module.head(), loaded.module.tail()] : [];
  const written = stages.flatMap(({ node }) => node.uses?.units ?? []).map(({ name }) => name.text);
  const implicit = ['System', 'PABCSystem'].filter((name) => loaded?.searches.has(name.toLowerCase()));
  const units = [...implicit, ...written.filter(Boolean)].map((name) => [
    name,
    loaded?.searches.get(name.toLowerCase())?.path,
  ]);
  const width = Math.max(...units.map(([name = '']) => name.length));
  const lines = [
    ...line(readingPhrases.includedBy, loaded?.file === file ? undefined : loaded?.file.path),
    ...line(readingPhrases.project, project),
    ...line(readingPhrases.why, why),
    ...line(
      readingPhrases.alsoBuiltBy,
      projectsOf(workspace, file)
        .filter((other) => other !== project)
        .join(', '),
    ),
    ...line(readingPhrases.configuration, configuration),
    ...line(readingPhrases.target, target),
    ...line(readingPhrases.dialect, render(dialectPhrases[reason], [dialect], locale)),
    ...list(
      readingPhrases.units,
      loaded
        ? units.map(([name = '', path]) => `${name.padEnd(width)}  ${path ?? readingPhrases.notFound[locale]}`)
        : [],
    ),
    ...list(readingPhrases.includes, [...new Set(loaded?.module.syntax.inclusions().map((each) => each.file.path))]),
  ];
  return [...lines, ''].join('\n');
}
