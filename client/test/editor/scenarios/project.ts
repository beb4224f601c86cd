import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, RESULTS, type Scenario, type Workbench } from '../workbench';

const PROBLEMS = '.markers-panel';
const UNIT = 'unit Sizes;\n\ninterface\n\nconst\n  Width = 80;\n\nimplementation\n\nend.\n';
const PROGRAM = 'program Page;\n\nuses\n  Sizes;\n\nbegin\n  WriteLn(Width);\nend.\n';

const squiggles = (ui: Workbench) => ui.editor.locator('.squiggly-error').count();

export function project(test: Scenario) {
  test('lists an error in a closed file, and takes it back', async (ui) => {
    ui.write('sizes.pas', UNIT);
    ui.write('page.pas', PROGRAM);
    await ui.open('sizes.pas');
    await ui.command('View: Toggle Problems');
    await ui.open('sizes.pas');
    await ui.goTo(6, 8);
    await ui.type('s');
    await ui.sees(PROBLEMS, /page\.pas[^]*`Width` is not declared/);
    await ui.screenshot('closed-file', RESULTS);
    await ui.press('Backspace');
    await ui.sees(PROBLEMS, /No problems have been detected/);
    await ui.command('View: Toggle Problems');
  });

  test('shows no squiggle while a line is typed, and one when typing stops', async (ui) => {
    ui.write('typed.pas', 'var\n  Count: Integer;\nbegin\n  Count := 0;\n  \n  WriteLn(Count);\nend.\n');
    await ui.open('typed.pas');
    await ui.goTo(5, 3);
    let flickers = 0;
    for (const key of 'Count := Count + Cou') {
      const typedAt = Date.now();
      await ui.type(key, 150);
      // On a busy machine the time between two keys may amount to a pause.
      if ((await squiggles(ui)) > 0 && Date.now() - typedAt < 900) flickers++;
    }
    assert.ok(flickers <= 2, `a squiggle showed at ${flickers} keys`);
    await eventually(async () => assert.ok((await squiggles(ui)) > 0));
  });

  test('renames in a closed file of a legacy encoding, and keeps its letters', async (ui) => {
    const greeting = "WriteLn('\xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0'); ";
    const program = PROGRAM.replace('WriteLn', `${greeting}WriteLn`);
    const path = join(ui.folder, 'page.pas');
    ui.write('sizes.pas', UNIT);
    writeFileSync(path, program, 'latin1');
    await ui.open('sizes.pas');
    await ui.goTo(6, 4);
    await ui.rename('Columns');
    await eventually(() => assert.equal(readFileSync(path, 'latin1'), program.replace('Width', 'Columns')));
  });
}
