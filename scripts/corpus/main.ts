// Checks real packages that fpc compiles, with no settings. Arguments keep only the packages whose folder holds one.

import { join } from 'node:path';
import { render, severityOf } from '../../server/src/diagnostics/diagnostic';
import { finish } from '../../server/src/ide/language';
import { nodeHost } from '../../server/src/node/node-host';
import { fileOf, startOf } from '../../server/src/text/span';
import { isUnitText } from '../../server/src/workspace/projects/source-heading';
import { isUnitFile } from '../../server/src/workspace/projects/unit-source';
import { Workspace } from '../../server/src/workspace/workspace';
import { installPackages } from '../debian';
import { CORPUS, type CorpusPackage } from './packages';

/** A checker must not pass by not knowing. */
const MOST_UNKNOWN = 1 / 10_000;
const ERRORS_SHOWN = 10;

const host = nodeHost(join(__dirname, '..', '..'));
const newWorkspace = (): Workspace => new Workspace(host, { settings: {}, folders: [], trusted: false });

function findSources(): Record<CorpusPackage['root'], string> | undefined {
  const { fpcSources, lazarus } = newWorkspace().projects.installedTools();
  return fpcSources && lazarus ? { fpcSources, lazarus } : undefined;
}

interface Tally {
  units: number;
  expressions: number;
  unknown: number;
  errors: string[];
}

function checkPackage(folder: string, except: readonly string[]): Tally {
  const workspace = newWorkspace();
  const tally: Tally = { units: 0, expressions: 0, unknown: 0, errors: [] };
  for (const { name } of host.list(folder)) {
    const file = isUnitFile(name) && !except.includes(name) && workspace.file(join(folder, name));
    const module = file && isUnitText(file.text) && workspace.moduleOf(file);
    if (!module) continue;
    finish(module.check());
    for (const diagnostic of module.diagnostics().filter((each) => severityOf(each) === 'error')) {
      const { span, message, args } = diagnostic;
      const { line } = fileOf(span).positionAt(startOf(span));
      tally.errors.push(`${fileOf(span).path}:${line + 1}: ${render(message, args, 'en')}`);
    }
    const { expressions, unknown } = module.typeCoverage();
    tally.units++;
    tally.expressions += expressions;
    tally.unknown += unknown;
    workspace.release(module);
  }
  if (tally.units === 0) tally.errors.push(`${folder} has no units`);
  return tally;
}

function print(name: string, { units, expressions, unknown, errors }: Tally): void {
  const figures = `${units} units, ${errors.length} errors, ${unknown} of ${expressions} expressions Unknown`;
  console.log(`${name.padEnd(28)}${figures}`);
}

function main(filters: readonly string[]): number {
  if (!findSources()) installPackages('fpc-source', 'lazarus-src');
  const roots = findSources();
  if (!roots) {
    console.error('The corpus needs the sources of Free Pascal and Lazarus. Install the Debian packages');
    console.error('fpc-source and lazarus-src, or set FPCDIR and LAZARUSDIR.');
    return 2;
  }
  const total: Tally = { units: 0, expressions: 0, unknown: 0, errors: [] };
  for (const { root, folder, except = [] } of CORPUS) {
    if (filters.length > 0 && !filters.some((filter) => folder.includes(filter))) continue;
    const tally = checkPackage(join(roots[root], folder), except);
    print(folder, tally);
    for (const error of tally.errors.slice(0, ERRORS_SHOWN)) console.log(`  ${error}`);
    total.units += tally.units;
    total.expressions += tally.expressions;
    total.unknown += tally.unknown;
    total.errors = total.errors.concat(tally.errors);
  }
  print('total', total);
  const knowsEnough = total.expressions > 0 && total.unknown <= total.expressions * MOST_UNKNOWN;
  if (!knowsEnough) console.error(`At most one expression in ${1 / MOST_UNKNOWN} may have the type Unknown.`);
  return total.errors.length === 0 && knowsEnough ? 0 : 1;
}

process.exitCode = main(process.argv.slice(2));
