import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { launchVsCode, type WindowOptions } from './code-server';
import type { Scenario } from './workbench';

const SET_UP_MS = 20 * 60_000;
const FOLDER = path.resolve('client/test/editor/scenarios');
/** Set by alone.ts. */
const only = process.env.EDITOR_SCENARIO;

/** Each function that a file of the folder exports declares tests. */
function readScenarios(name: string) {
  const exported = createRequire(FOLDER)(path.join(FOLDER, name));
  const declarers = Object.values(exported).filter((value) => typeof value === 'function');
  return { name, window: (exported.window ?? {}) as WindowOptions, declarers };
}

/** A window takes half a minute to start, so scenarios share one. */
function inWindow(files: ReturnType<typeof readScenarios>[]) {
  let vscode;
  before(async function () {
    this.timeout(SET_UP_MS);
    vscode = await launchVsCode(files[0].window, only ? 'working tree' : 'package');
    await vscode.workbench.load('grades.pas');
  });
  afterEach(function () {
    return vscode?.workbench.tidyUp(this.currentTest);
  });
  after(() => vscode?.close());
  const test: Scenario = (title, body) => void it(title, () => body(vscode.workbench));
  for (const { name, declarers } of files) describe(name, () => declarers.forEach((declare) => declare(test)));
}

const names = only ? [only] : readdirSync(FOLDER).map((file) => path.parse(file).name);
const files = names.map(readScenarios);
const windowOf = ({ window }) => JSON.stringify(window);
for (const window of new Set(files.map(windowOf)))
  describe('VS Code', () => inWindow(files.filter((file) => windowOf(file) === window)));
