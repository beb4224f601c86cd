import assert from 'node:assert/strict';
import { eventually, RESULTS, type Scenario } from '../workbench';

const SUGGESTIONS = '.suggest-widget.visible .monaco-list-row';

const STOCK = `program Stock;
{$mode objfpc}

function Cost(Price, Count: Integer): Integer;
var
  Spare: Integer;
  Total: Integer;
begin
  Result := Total + Price * Count;
  {$IFDEF TRACE}
  WriteLn('Counting');
  {$ENDIF}
end;

begin
  WriteLn(Cost(120, 3));
end.
`;

export function editing(test: Scenario) {
  test('squiggles a slip as it is typed, and clears it once it is mended', async (ui) => {
    await ui.open('grades.pas');
    await ui.goTo(16, 35);
    await ui.press('Backspace');
    await ui.showsErrors(1);
    await ui.hoverShows(/no member `Mark`/);
    await ui.sees('.monaco-hover:visible', /Quick Fix/);
    await ui.screenshot('diagnostics');
    await ui.type('s');
    await ui.showsErrors(0);
  });

  test('shows a declaration and its comment on hover', async (ui) => {
    await ui.open('grades.pas');
    await ui.goTo(27, 40);
    await ui.hoverShows(/function\sAverage.*Real.*The mean of a student's marks/s);
    await ui.screenshot('hover', RESULTS);
  });

  test('goes to a definition on F12', async (ui) => {
    await ui.open('grades.pas');
    await ui.goTo(27, 40);
    await ui.press('F12');
    await ui.cursorIsAt(10, 10);
  });

  test("switches between a method's declaration and its body", async (ui) => {
    await ui.open('counters.pas');
    await ui.goTo(13, 16);
    await ui.press('Alt+o');
    await ui.sees('[id="status.editor.selection"]', /Ln (19|20|21),/);
    await ui.press('Alt+o');
    await ui.sees('[id="status.editor.selection"]', /Ln 13,/);
  });

  test('shows the dialect and why, and changes it on a click', async (ui) => {
    await ui.open('counters.pas');
    await ui.dialect.and(ui.page.locator('[aria-label*="Object Pascal"][aria-label*="directive"]')).waitFor();
    await ui.open('grades.pas');
    await ui.dialect.getByText('Any dialect').click();
    await ui.page.locator('.quick-input-list', { hasText: 'Turbo Pascal' }).waitFor();
    await ui.screenshot('dialect');
    await ui.pick('Turbo Pascal');
    await ui.dialect.getByText('Turbo Pascal').click();
    await ui.pick('Any dialect');
    await ui.dialect.getByText('Any dialect').waitFor();
  });

  test('completes a field', async (ui) => {
    await ui.open('grades.pas');
    await ui.goTo(27, 1);
    await ui.press('End', 'Enter');
    await ui.type('WriteLn(Pupil.');
    await ui.popsUp(['Control+Space'], SUGGESTIONS, /Marks/);
    await ui.screenshot('completion');
    await ui.type('Ma');
    await ui.sees(`${SUGGESTIONS}.focused`, /Marks/);
    await ui.press('Tab');
    // VS Code closes no bracket until it has coloured the lines above, which a busy machine delays.
    await ui.sees('.view-line', /^ {2}WriteLn\(Pupil\.Marks\)?$/m);
  });

  test('shows the parameters of a call as it is typed', async (ui) => {
    await ui.open('grades.pas');
    await ui.goTo(23, 19);
    await ui.press('Enter');
    await ui.type('Average(');
    await ui.sees('.parameter-hints-widget.visible .parameter.active', /Student: TStudent/);
  });

  test('dims what is unused or inactive, warns, and names parameters', async (ui) => {
    ui.write('stock.pas', STOCK);
    await ui.open('stock.pas');
    await ui.sees('.view-line .squiggly-inline-unnecessary', /Spare[^]*Counting/);
    await ui.sees('.view-line', /Cost\(\W*Price:\W*120, \W*Count:\W*3\)/);
    await ui.goTo(9, 14);
    await ui.hoverShows(/unset-variable/);
    await ui.showsErrors(0);
    await ui.screenshot('warnings');
  });

  test('offers snippets', async (ui) => {
    ui.write('new lab.pas', '');
    await ui.open('new lab.pas');
    await ui.command('Snippets: Insert Snippet');
    await ui.pick('program');
    await ui.saves('new lab.pas', /^program new_lab;\n\nbegin\n {2}\nend\.$/);
  });

  test('applies a quick fix', async (ui) => {
    ui.write('fix.pas', 'var Total: Integer;\nbegin\n  Total := 1;\n  WriteLn(Totl);\nend.\n');
    await ui.open('fix.pas');
    await ui.showsErrors(1);
    await ui.goTo(4, 12);
    await ui.popsUp(['Control+.'], '.action-widget .monaco-list-row.focused', /Total/);
    await ui.press('Enter');
    await ui.showsErrors(0);
    await ui.saves('fix.pas', /WriteLn\(Total\)/);
  });

  test('adds the body of a method that was just declared', async (ui) => {
    await ui.open('counters.pas');
    await ui.goTo(13, 42);
    await ui.press('Enter');
    await ui.type('procedure Reset;');
    await ui.showsErrors(1);
    await ui.goTo(14, 17);
    await ui.popsUp(['Control+.'], '.action-widget .monaco-list-row.focused', /TCounter/);
    await ui.screenshot('quick-fix');
    await ui.press('Enter');
    await ui.showsErrors(0);
    await ui.sees('.view-line', /^procedure TCounter\.Reset;$/m);
  });

  test('renames a unit with its file', async (ui) => {
    ui.write('prices.pas', 'unit Prices;\ninterface\nconst Tax = 20;\nimplementation\nend.\n');
    ui.write('shop.pas', 'uses Prices;\nbegin\n  WriteLn(Prices.Tax);\nend.\n');
    await ui.open('shop.pas');
    await ui.goTo(1, 8);
    await ui.rename('Rates');
    await ui.saves('shop.pas', /uses Rates;.*Rates\.Tax/s);
    await eventually(() => assert.match(ui.read('rates.pas'), /^unit Rates;/));
    await ui.showsErrors(0);
  });

  test('renames a variable', async (ui) => {
    ui.write('rename.pas', "var Sum: Integer;\nbegin\n  Sum := 1;\n  WriteLn('Sum', sum);\nend.\n");
    await ui.open('rename.pas');
    await ui.goTo(3, 4);
    await ui.rename('Total');
    await ui.saves('rename.pas', /var Total: .*Total := 1.*\('Sum', Total\)/s);
  });

  test('formats a document', async (ui) => {
    ui.write('format.pas', 'var I:Integer;\nbegin\nfor I:=1 to 3 do\nWriteLn( I );\nend.\n');
    await ui.open('format.pas');
    await ui.command('Format Document');
    await ui.saves('format.pas', /^ {2}for I := 1 to 3 do\n {4}WriteLn\(I\);$/m);
  });

  test('follows a unit that changes on disk', async (ui) => {
    ui.write('limits.pas', 'unit Limits; interface const Least = 1; implementation end.');
    ui.write('user.pas', 'uses Limits;\nbegin\n  WriteLn(Most);\nend.\n');
    await ui.open('user.pas');
    await ui.showsErrors(1);
    ui.write('limits.pas', 'unit Limits; interface const Most = 9; implementation end.');
    await ui.showsErrors(0);
  });

  test('has a walkthrough whose pictures load and whose button starts a file', async (ui) => {
    await ui.command('Welcome: Open Walkthrough...');
    await ui.pick('Get started with Pascal');
    await ui.sees('.getting-started-step', /See mistakes as you type[^]*See what the parser sees/);
    const picture = ui.page.locator('.getting-started-media img');
    await eventually(async () => assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)));
    await ui.screenshot('walkthrough', RESULTS);
    await ui.page.locator('.getting-started-step').getByText('New Pascal File').click();
    await ui.dialect.waitFor();
  });

  test('checks an untitled document, also after a restart of the server', async (ui) => {
    await ui.command('File: New Untitled Text File');
    await ui.command('Change Language Mode');
    await ui.choose('Pascal');
    await ui.dialect.waitFor();
    await ui.type('begin Lost end.');
    await ui.showsErrors(1);
    await ui.command('Pascal: Restart Language Server');
    await ui.goTo(1, 7);
    await ui.type('Gone; ');
    await ui.showsErrors(2);
  });
}
