import { files } from '../diagnostics/catalogue/files';
import { finish } from '../ide/language';
import { groupByFile } from '../ide/tidy-diagnostics';
import { languageOf, textbookIdOf } from '../languages';
import { type Finding, findingOf, type Report } from '../reports/findings';
import type { Sources } from './sources';

export interface Outcome {
  readonly reports: readonly Report[];
  /** Why some files could not be checked. */
  readonly failures: readonly string[];
}

async function checkFile(sources: Sources, path: string): Promise<Report> {
  const { workspace } = sources;
  const file = sources.read(path);
  const language = await languageOf(workspace, file);
  const findings = finish(language.diagnostics(file))
    .filter(({ message }) => message !== files.errorInInclude)
    .map((diagnostic) => findingOf(diagnostic, sources));
  const module = textbookIdOf(path) ? undefined : workspace.moduleOf(file);
  if (module) workspace.release(module);
  return { file: sources.shown(path), text: file.text, findings };
}

function projectReports(sources: Sources): Report[] {
  return Array.from(groupByFile(sources.workspace.projects.problems()), ([file, problems]) => ({
    file: sources.shown(file.path),
    text: file.text,
    findings: problems.map((problem) => findingOf(problem, sources)),
  }));
}

/** An include that many units share has its errors printed once. */
function withoutRepeats(reports: readonly Report[]): Report[] {
  const seen = new Set<string>();
  const isNew = ({ file, line, column, message }: Finding): boolean =>
    seen.size < seen.add(`${file}:${line}:${column}:${message}`).size;
  return reports.map((report) => ({ ...report, findings: report.findings.filter(isNew) }));
}

/** Checks every file that it can, whatever happens to the others. */
export async function checkFiles(
  sources: Sources,
  onProgress: (done: number, total: number) => void,
): Promise<Outcome> {
  const { paths, failures } = sources.list();
  const reports: Report[] = [];
  for (const [index, path] of paths.entries()) {
    onProgress(index, paths.length);
    try {
      reports.push(await checkFile(sources, path));
    } catch (fault) {
      failures.push(sources.failureOf(path, fault));
    }
  }
  return { reports: withoutRepeats([...projectReports(sources), ...reports]), failures };
}
