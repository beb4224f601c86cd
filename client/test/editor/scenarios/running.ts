import { systemProgram } from '../install';
import { eventually, RESULTS, type Scenario, type Workbench } from '../workbench';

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

  test('builds a program with no mode in the mode that it needs', async (ui) => {
    ui.write('six.pas', 'function Six: Integer;\nbegin\n  Result := 6;\nend;\nbegin\n  WriteLn(Six * 7);\nend.\n');
    await ui.open('six.pas');
    await ui.press('Control+F9');
    await ui.sees(TERMINAL, /^42\s*$/);
  });

  test('explains a run-time error on its line, until the next edit', async (ui) => {
    ui.write('mean.pas', "var\n  n: Integer;\nbegin\n  Write('Count: ');\n  ReadLn(n);\n  WriteLn(10 / n);\nend.\n");
    await ui.open('mean.pas');
    await ui.press('Control+F9');
    await ui.sees(TERMINAL, /Count:/);
    await ui.type('0\n');
    await ui.sees('.notifications-toasts', /mean\.pas, line 6: Run-time error 208\. Division by zero/);
    await ui.cursorIsAt(6, 3);
    await ui.showsErrors(1);
    await ui.screenshot('run-time-error', RESULTS);
    await ui.type(' ');
    await ui.showsErrors(0);
  });

  test('lets a plain run overflow, and stops a run with checks', async (ui) => {
    ui.write('wrap.pas', "var\n  b: Byte;\nbegin\n  b := 255;\n  b := b + 1;\n  WriteLn('Got ', b);\nend.\n");
    await ui.open('wrap.pas');
    await ui.press('Control+F9');
    await ui.sees(TERMINAL, /Got 0/);
    await ui.command('Pascal: Run with Checks');
    await ui.sees('.notifications-toasts', /wrap\.pas, line 5: Run-time error 201\. A value is out of range/);
  });

  test('says that a program for the VCL needs Delphi', async (ui) => {
    ui.write('App.dpr', 'program App;\nuses Vcl.Forms;\nbegin\n  Application.Run;\nend.\n');
    await ui.open('App.dpr');
    await ui.press('Control+F9');
    await ui.sees('.notifications-toasts', /App\.dpr is a Delphi program.*Vcl\.Forms/);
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
    try {
      await ui.command('Pascal: Run Program');
      await answerGrades(ui);
    } finally {
      // The later scenarios share this window.
      await ui.load('grades.pas');
    }
  });
}
