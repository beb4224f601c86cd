import { systemProgram } from '../install';
import { RESULTS, type Scenario, type Workbench } from '../workbench';

const TERMINAL = '.terminal-wrapper.active .xterm-rows';
const VARIABLES = '.debug-variables';

const REPORT = `program Report;
type
  TGrade = (Fail, Pass, Merit);
  TMarks = array[1..3] of Integer;
  TPupil = record
    Name: string;
    Marks: TMarks;
    Grade: TGrade;
  end;
const
  Best: TMarks = (5, 4, 5);
var
  Pupil: TPupil;
  Greeting: string;
  Seen: set of TGrade;
begin
  Write('Name: ');
  ReadLn(Pupil.Name);
  Pupil.Marks := Best;
  Pupil.Grade := Merit;
  Seen := [Pass, Merit];
  Greeting := 'Well done, ' + Pupil.Name;
  if Pupil.Grade in Seen then WriteLn(Greeting);
end.
`;

async function sessionEnds(ui: Workbench) {
  await ui.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await ui.command('View: Show Explorer');
}

export function debugging(test: Scenario) {
  before(() => {
    systemProgram('fpc', 'fp-compiler');
    systemProgram('gdb', 'gdb');
  });

  test('debugs on F5: takes input, stops at a breakpoint, and shows a string and a record', async (ui) => {
    ui.write('report.pas', REPORT);
    await ui.open('report.pas');
    await ui.goTo(23, 3);
    await ui.press('F9', 'F5');
    await ui.sees(TERMINAL, /Name:\s*$/);
    await ui.page.locator('.terminal.xterm.focus').waitFor();
    await ui.type('Ada\n');
    await ui.sees(VARIABLES, /Greeting\W+'Well done, Ada'/);
    await ui.sees(VARIABLES, /Pupil\W+\(Name: 'Ada'; Marks: \(5, 4, 5\); Grade: Merit\)/);
    await ui.page.locator(`${VARIABLES} .monaco-list-row`, { hasText: 'Pupil' }).click();
    await ui.sees(VARIABLES, /\nGrade\W+Merit/);
    await ui.screenshot('debugger');
    await ui.press('F5');
    await ui.sees(TERMINAL, /Well done, Ada/);
    await sessionEnds(ui);
    await ui.command('Remove All Breakpoints');
  });

  test('stops on an exception, in a program that launch.json names', async (ui) => {
    const configuration = { type: 'pascal', request: 'launch', name: 'Parse', program: 'parse.pas', args: ['ten'] };
    ui.write('.vscode/launch.json', JSON.stringify({ version: '0.2.0', configurations: [configuration] }));
    ui.write('parse.pas', 'uses SysUtils;\nbegin\n  WriteLn(StrToInt(ParamStr(1)));\nend.\n');
    await ui.open('parse.pas');
    await ui.sees('[id="status.debug"]', /Parse/);
    await ui.press('F5');
    await ui.sees('.exception-widget', /EConvertError.*"ten" is an invalid integer/s);
    await ui.screenshot('exception', RESULTS);
    await ui.press('Shift+F5');
    await sessionEnds(ui);
  });

  test('runs on Ctrl+F5', async (ui) => {
    ui.write('answer.pas', "begin\n  WriteLn('Answer ', 6 * 7);\nend.\n");
    await ui.open('answer.pas');
    await ui.press('Control+F5');
    await ui.sees(TERMINAL, /Answer 42/);
  });
}
