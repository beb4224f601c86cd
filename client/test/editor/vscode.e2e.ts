import { launchVsCode } from './code-server';
import { editing } from './scenarios/editing';
import { running } from './scenarios/running';
import { teaching } from './scenarios/teaching';
import { tools } from './scenarios/tools';
import { untrusted } from './scenarios/untrusted';

const SET_UP_MS = 20 * 60_000;

/** A window takes half a minute to start, so the scenarios share one. */
function inWindow(options, scenarios) {
  let vscode;
  before(async function () {
    this.timeout(SET_UP_MS);
    vscode = await launchVsCode(options);
    await vscode.workbench.load('grades.pas');
  });
  afterEach(function () {
    return vscode.workbench.tidyUp(this.currentTest);
  });
  after(() => vscode?.close());
  for (const scenario of scenarios) scenario((title, body) => it(title, () => body(vscode.workbench)));
}

describe('VS Code', () => inWindow({ trusted: true }, [editing, teaching, tools, running]));
describe('VS Code in an untrusted workspace', () => inWindow({ trusted: false }, [untrusted]));
