import { RESULTS, type Scenario } from '../workbench';

const SUM = `program Sum;
var
  Count, Index, Total: Integer;

begin
  ReadLn(Count);
  Total := 0;
  for Index := 1 to Count do
    Total := Total + Index;
  WriteLn(Total);
end.
`;

const PENS = `unit Pens;
{$mode objfpc}

interface

type
  TPen = class
    procedure Draw(Length: Integer);
  end;

implementation

end.
`;

export function refactoring(test: Scenario) {
  test('extracts a routine, and asks for its name', async (ui) => {
    ui.write('sum.pas', SUM);
    await ui.open('sum.pas');
    await ui.goTo(7, 1);
    await ui.press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
    await ui.page.locator('.lightBulbWidget, .codicon-gutter-lightbulb').first().waitFor();
    await ui.press('Control+.');
    await ui.sees('.action-widget .monaco-list-row.focused', /Extract to a routine/);
    await ui.screenshot('extract-menu', RESULTS);
    await ui.press('Enter');
    await ui.page.locator('.rename-box input:focus').waitFor();
    await ui.type('AddUp');
    await ui.press('Enter');
    await ui.saves(
      'sum.pas',
      /procedure AddUp\(Count: Integer; var Total: Integer\);.*\n {2}AddUp\(Count, Total\);\n/s,
    );
    await ui.showsErrors(0);
    await ui.screenshot('extracted', RESULTS);
  });

  test('completes a class on Ctrl+Shift+C, with the cursor in the new body', async (ui) => {
    ui.write('pens.pas', PENS);
    await ui.open('pens.pas');
    await ui.showsErrors(1);
    await ui.goTo(7, 5);
    await ui.press('Control+Shift+C');
    await ui.cursorIsAt(15, 3);
    await ui.type('WriteLn(Length);');
    await ui.saves('pens.pas', /procedure TPen\.Draw\(Length: Integer\);\nbegin\n {2}WriteLn\(Length\);\nend;/);
    await ui.press('Alt+o');
    await ui.cursorIsAt(8, 15);
  });
}
