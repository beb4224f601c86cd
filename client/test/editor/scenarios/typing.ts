import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { RESULTS, type Scenario, type Workbench } from '../workbench';

/** Long enough for suggestions to open. */
const PAUSE_MS = 700;

/** Types a program into an empty file with no indenting by hand, and expects the program. */
async function typeProgram(ui: Workbench, name: string, typeLine: (line: string) => Promise<void>) {
  const program = readFileSync(`test-fixtures/typing/${name}`, 'utf8');
  ui.write(name, '');
  await ui.open(name);
  for (const line of program.trimEnd().split('\n')) {
    await typeLine(line.trim());
    await ui.press('Enter');
  }
  await ui.cursorIsAt(program.split('\n').length, 1);
  await ui.screenshot(`typed-${name}`, RESULTS);
  await ui.saves(name, program);
  await ui.showsErrors(0);
}

export function typing(test: Scenario) {
  for (const name of ['marks.pas', 'seasons.pas', 'stacks.pas']) {
    test(`gives ${name} when it is typed with a pause before each Enter`, (ui) =>
      typeProgram(ui, name, (line) => ui.type(line, 10).then(() => sleep(PAUSE_MS))));

    test(`gives ${name} when it is typed as fast as keys can come`, (ui) =>
      typeProgram(ui, name, (line) => ui.type(line, 0)));
  }

  test('makes Enter a new line while suggestions are open, and leaves a line that is indented by hand', async (ui) => {
    ui.write('hand.pas', 'var Total: Integer;\nbegin\nend.\n');
    await ui.open('hand.pas');
    await ui.goTo(2, 6);
    await ui.type('\nREPEAT');
    await ui.popsUp(['Control+Space'], '.suggest-widget.visible', /repeat/i);
    await ui.press('Enter');
    await ui.cursorIsAt(4, 5);
    await ui.type('   Total := 1\nuntil True');
    await ui.saves('hand.pas', /^begin\n {2}REPEAT\n {7}Total := 1\n {2}until True\nend\.$/m);
  });
}
