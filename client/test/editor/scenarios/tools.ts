import type { Scenario } from '../workbench';

const OUTPUT = '.monaco-editor[data-uri^="pascal-tool:"] .view-line';

const FILE_TOOLS = [
  { command: 'Show Tokens', file: 'factorial.mlang', output: /1:1 +keyword +\(1, 1\) +program/ },
  { command: 'Show Syntax Tree as Text', file: 'euclid.ob0', output: /name Euclid +1:8/ },
  { command: 'Show Cross-Reference', file: 'euclid.ob0', output: /Reduce +routine +euclid\.ob0:5/ },
  { command: 'Translate to 68000 Assembly', file: 'area.kiss', output: /MOVE #12,D0/ },
];

export function tools(test: Scenario) {
  for (const { command, file, output } of FILE_TOOLS) {
    test(`runs "${command}"`, async (ui) => {
      await ui.open(file);
      await ui.command(`Pascal: ${command}`);
      await ui.sees(OUTPUT, output);
    });
  }

  test('lists the errors of unsaved text', async (ui) => {
    await ui.open('euclid.ob0');
    await ui.goTo(9, 8);
    await ui.press('Delete');
    await ui.showsErrors(1);
    await ui.command('View: Toggle Primary Side Bar Visibility');
    await ui.command('Pascal: Show Listing');
    await ui.sees(OUTPUT, /\*\*01\*\* +\^ undeclared-name: `rst`/);
    await ui.screenshot('listing');
    await ui.command('View: Toggle Primary Side Bar Visibility');
  });

  test('draws the call tree in the format chosen', async (ui) => {
    await ui.open('grades.pas');
    await ui.command('Pascal: Show Call Tree');
    await ui.pick('Mermaid');
    await ui.sees(OUTPUT, /n1\["Average"]/);
  });

  test('checks style', async (ui) => {
    ui.write('style.pas', 'var Sum: Integer;\nbegin\n  sum := 1;\nend.\n');
    await ui.open('style.pas');
    await ui.command('Pascal: Check Style');
    await ui.sees(OUTPUT, /style\.pas:3:3/);
  });

  test('says so when a tool finds nothing', async (ui) => {
    await ui.open('grades.pas');
    await ui.command('Pascal: Check Style');
    await ui.sees('.notifications-toasts', /nothing to report/);
  });

  test('evaluates the selection', async (ui) => {
    ui.write('formula.txt', 'sqr(12) + 1');
    await ui.open('formula.txt');
    await ui.press('Control+a');
    await ui.command('Pascal: Evaluate Selection');
    await ui.sees(OUTPUT, /^145$/m);
  });

  test('multiplies polynomials', async (ui) => {
    await ui.command('Pascal: Multiply Polynomials');
    await ui.answer('First polynomial', 'x + 1');
    await ui.answer('Second polynomial', 'x - 1');
    await ui.sees(OUTPUT, /^x\^2-1$/m);
  });
}
