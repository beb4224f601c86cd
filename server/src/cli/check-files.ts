import { files } from '../diagnostics/catalogue/files';
import { finish } from '../ide/language';
import { SPARE_WHILE_WALKING } from '../ide/search/search';
import { groupByFile } from '../ide/tidy-diagnostics';
import { languageOf } from '../languages';
import { type Finding, findingOf, type Report } from '../reports/findings';
import type { Sources } from './sources';

const FILES_PER_TRIM = 32;

export interface Outcome {
  readonly reports: readonly Report[];
  /** Why some files could not be checked. */
  readonly failures: readonly string[];
}

/** The files to check, which threads take one at a time. */
export interface Queue {
  readonly paths: readonly string[];
  /** Its one element counts those that have been taken. */
  readonly taken: Int32Array;
}

/** What one thread has found. */
export interface Share {
  /** By the file's place in the queue: its report, or why it could not be checked. */
  readonly results: ReadonlyMap<number, Report | string>;
  readonly projectReports: readonly Report[];
}

/** Other threads that may take part. */
export interface Helpers {
  /** Told after each file that the main thread has checked, and how long it was. */
  noteChecked(queue: Queue, characters: number): void;
  /** A thread that has failed gives no share. */
  shares(): Promise<Share[]>;
}

async function checkFile(sources: Sources, path: string): Promise<Report | string> {
  const { workspace } = sources;
  try {
    const file = sources.read(path);
    const language = await languageOf(workspace, file);
    const findings = finish(language.diagnostics(file))
      .filter(({ message }) => message !== files.errorInInclude)
      .map((diagnostic) => findingOf(diagnostic, sources));
    const module = language.id === 'pascal' ? workspace.moduleOf(file) : undefined;
    if (module) workspace.release(module);
    return { file: sources.shown(path), text: file.text, findings };
  } catch (fault) {
    return sources.failureOf(path, fault);
  }
}

/** Checks files until none is left in the queue. */
export async function checkShare(
  sources: Sources,
  queue: Queue,
  onChecked?: (characters: number) => void,
): Promise<Share> {
  const results = new Map<number, Report | string>();
  const take = (): number => Atomics.add(queue.taken, 0, 1);
  for (let index = take(); index < queue.paths.length; index = take()) {
    const result = await checkFile(sources, queue.paths[index]);
    results.set(index, result);
    onChecked?.(typeof result === 'string' ? 0 : result.text.length);
    if (results.size % FILES_PER_TRIM === 0) sources.workspace.trim(SPARE_WHILE_WALKING);
  }
  const projectReports = Array.from(groupByFile(sources.workspace.projects.problems()), ([file, problems]) => ({
    file: sources.shown(file.path),
    text: file.text,
    findings: problems.map((problem) => findingOf(problem, sources)),
  }));
  return { results, projectReports };
}

/** An include that many units share has its errors printed once. */
function withoutRepeats(reports: readonly Report[]): Report[] {
  const seen = new Set<string>();
  const isNew = ({ file, line, column, message }: Finding): boolean =>
    seen.size < seen.add(`${file}:${line}:${column}:${message}`).size;
  return reports.map((report) => ({ ...report, findings: report.findings.filter(isNew) }));
}

/** One report for each project file, in an order that does not depend on which thread met it. */
function projectReportsOf(shares: readonly Share[]): Report[] {
  const byFile = new Map<string, Report>();
  for (const report of shares.flatMap(({ projectReports }) => projectReports))
    byFile.set(report.file, {
      ...report,
      findings: [...(byFile.get(report.file)?.findings ?? []), ...report.findings],
    });
  return [...byFile.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** Checks every file that it can, whatever happens to the others. */
export async function checkFiles(
  sources: Sources,
  onProgress: (done: number, total: number) => void,
  helpers?: Helpers,
): Promise<Outcome> {
  const { paths, failures } = sources.list();
  const queue = { paths, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
  const showProgress = (): void => onProgress(Math.min(Atomics.load(queue.taken, 0), paths.length - 1), paths.length);
  showProgress();
  const own = await checkShare(sources, queue, (characters) => {
    helpers?.noteChecked(queue, characters);
    showProgress();
  });
  const shares = [own, ...((await helpers?.shares()) ?? [])];
  const results = new Map(shares.flatMap((share) => [...share.results]));
  const reports: Report[] = [];
  for (const [index, path] of paths.entries()) {
    const result = results.get(index) ?? (await checkFile(sources, path));
    if (typeof result === 'string') failures.push(result);
    else reports.push(result);
  }
  return { reports: withoutRepeats([...projectReportsOf(shares), ...reports]), failures };
}
