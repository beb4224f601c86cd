import { systemProgram } from '../install';
import { eventually, type Scenario, type Workbench } from '../workbench';

const TERMINAL = '.terminal-wrapper.active .xterm-rows';

async function answerGrades(ui: Workbench) {
  await ui.sees(TERMINAL, /^Name:\s*$/);
  await ui.type('Ada\n');
  await ui.sees(TERMINAL, /Three marks:/);
  await ui.type('5 4 5\n');
  await ui.sees(TERMINAL, /Ada averages 4\.67/);
}

export function running(test: Scenario) {
  before(() => void systemProgram('fpc', 'fp-compiler'));

  test('runs a program that reads input, from the run button', async (ui) => {
    await ui.open('grades.pas');
    await ui.page.locator('.editor-actions [aria-label^="Run Program"]').click();
    await answerGrades(ui);
    await ui.screenshot('run');
  });

  test('runs a file whose name a shell would misread, in place of a program that still waits', async (ui) => {
    await ui.open('grades.pas');
    await ui.press('Control+F9');
    await ui.sees(TERMINAL, /^Name:\s*$/);
    ui.write('lab $HOME; 1.pas', "program Lab;\nbegin\n  WriteLn('Answer ', 6 * 7);\nend.\n");
    await ui.open('lab $HOME; 1.pas');
    await ui.press('Control+F9');
    await ui.sees(TERMINAL, /Answer 42/);
  });

  test("shows the compiler's errors until the next edit", async (ui) => {
    ui.write('linked.pas', 'program Linked; {$mode objfpc}\n{$R absent.res}\nbegin\nend.\n');
    await ui.open('linked.pas');
    await ui.command('Pascal: Build');
    await ui.sees(TERMINAL, /Error/);
    await ui.command('Problems: Focus on Problems View');
    await ui.sees('.markers-panel .monaco-list-row', /absent\.res.*fpc/s);
    await ui.goTo(3, 1);
    await ui.type(' ');
    await ui.page.locator('.markers-panel .monaco-list-row', { hasText: 'absent.res' }).waitFor({ state: 'hidden' });
  });

  test("offers a dialect when fpc's default mode refuses a correct program", async (ui) => {
    ui.write('six.pas', 'function Six: Integer;\nbegin\n  Result := 6;\nend;\nbegin\n  WriteLn(Six * 7);\nend.\n');
    await ui.open('six.pas');
    await ui.press('Control+F9');
    await ui.page.locator('.notifications-toasts').getByRole('button', { name: 'Select Dialect' }).click();
    await ui.pick('Object Pascal');
    await ui.dialect.getByText('Object Pascal').waitFor();
    await ui.command('Pascal: Run Program');
    await ui.sees(TERMINAL, /^42\s*$/);
    await ui.dialect.click();
    await ui.pick('Any dialect');
    await ui.dialect.getByText('Any dialect').waitFor();
  });

  test('runs tasks from tasks.json, with arguments', async (ui) => {
    const task = { type: 'pascal', file: 'echo.pas', problemMatcher: [] };
    const tasks = [
      { ...task, label: 'Make echo', task: 'build' },
      { ...task, label: 'Try echo', task: 'run', args: ['two words'], dependsOn: 'Make echo' },
    ];
    ui.write('echo.pas', "begin\n  WriteLn('<', ParamStr(1), '>');\nend.\n");
    ui.write('.vscode/tasks.json', JSON.stringify({ version: '2.0.0', tasks }));
    await ui.open('echo.pas');
    await eventually(async () => {
      await ui.press('Escape');
      await ui.command('Tasks: Run Task');
      await ui.page.locator('.quick-input-list', { hasText: 'Try echo' }).waitFor({ timeout: 5000 });
    });
    await ui.pick('Try echo');
    await ui.sees(TERMINAL, /<two words>/);
  });

  test('runs a file that is open with no folder', async (ui) => {
    await ui.load('grades.pas', { withFolder: false });
    await ui.command('Pascal: Run Program');
    await answerGrades(ui);
  });
}
