import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { render, severityOf } from '../../server/src/diagnostics/diagnostic';
import { finish } from '../../server/src/ide/language';
import { nodeHost } from '../../server/src/node/node-host';
import { startOf } from '../../server/src/text/span';
import type { RawSettings } from '../../server/src/workspace/settings';
import { Workspace } from '../../server/src/workspace/workspace';
import { type Mode, programOf } from './cases';

/** Why each refused statement is refused. */
export type Refusals = Map<string, string>;

/** The compiler fell over on the statement, which is no verdict. */
export const NO_VERDICT = 'no verdict';

/** Each run of fpc takes this many statements, so that a fatal error wastes little. */
const BATCH = 2000;
const ERROR = /^pairs\.pas\((\d+)(?:,\d+)?\) (Error|Fatal): (?!There were)(.*)/gm;

function compile(folder: string, mode: Mode, statements: readonly string[]): Refusals {
  const { text, at } = programOf(mode, statements);
  writeFileSync(join(folder, 'pairs.pas'), text);
  const options = [`-M${mode}`, '-s', '-Cn', `-Se${10 * BATCH}`, '-v0', '-ve', 'pairs.pas'];
  const { stdout, status } = spawnSync('fpc', options, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const refusals: Refusals = new Map();
  for (const [, line, , message] of stdout.matchAll(ERROR)) {
    const statement = at.get(Number(line));
    if (statement && !refusals.has(statement))
      refusals.set(statement, /^Internal error|exception/i.test(message) ? NO_VERDICT : message);
  }
  if (status !== 0 && refusals.size === 0) throw new Error(`fpc -M${mode} fails outside the statements:\n${stdout}`);
  return refusals;
}

/** fpc skips its later passes after an error, so it is asked again without what it refused, until it accepts. */
export function refusalsOfFpc(folder: string, mode: Mode, statements: readonly string[]): Refusals {
  const refusals: Refusals = new Map();
  for (let first = 0; first < statements.length; first += BATCH) {
    let rest = statements.slice(first, first + BATCH);
    while (rest.length > 0) {
      const found = compile(folder, mode, rest);
      for (const [statement, why] of found) refusals.set(statement, why);
      rest = found.size ? rest.filter((statement) => !found.has(statement)) : [];
    }
  }
  return refusals;
}

const host = nodeHost(join(__dirname, '..', '..'));

export function ourRefusals(
  folder: string,
  mode: Mode,
  statements: readonly string[],
  settings: RawSettings,
): Refusals {
  const { text, at } = programOf(mode, statements);
  const workspace = new Workspace(host, { settings, folders: [], trusted: false });
  const file = workspace.open(join(folder, 'pairs.pas'), text);
  const module = workspace.moduleOf(file)!;
  finish(module.check());
  const refusals: Refusals = new Map();
  for (const { span, message, args } of module.diagnostics().filter((each) => severityOf(each) === 'error')) {
    const line = file.positionAt(startOf(span)).line + 1;
    refusals.set(at.get(line) ?? `line ${line}`, render(message, args, 'en'));
  }
  return refusals;
}
