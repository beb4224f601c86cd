import type { Scenario, Workbench } from '../workbench';

const NODES = '.tree-explorer-viewlet-tree-view .monaco-list-row';
const SELECTED_NODE = `${NODES}.selected`;

const LANGUAGES = [
  { file: 'euclid.ob0', line: 15, column: 10, hover: /first.*INTEGER/ },
  { file: 'factorial.mlang', line: 8, column: 16, hover: /product.*integer/ },
  { file: 'area.kiss', line: 2, column: 10, hover: /width/ },
];

async function hoverThenBreak(ui: Workbench, { file, line, column, hover }) {
  await ui.open(file);
  await ui.goTo(line, column);
  await ui.hoverShows(hover);
  await ui.showsErrors(0);
  await ui.type('?');
  await ui.showsErrors(1);
}

export function teaching(test: Scenario) {
  for (const language of LANGUAGES) {
    test(`shows a hover and a squiggle in ${language.file}`, (ui) => hoverThenBreak(ui, language));
  }

  test('shows a hover and a squiggle in the course subset', async (ui) => {
    ui.write('course/pascal.json', '{ "version": 1, "dialect": "course" }');
    ui.write('course/lab.pas', 'program Lab;\nvar n: integer;\nbegin\n  n := 4000\nend.\n');
    await ui.open('course/lab.pas');
    await ui.dialect.getByText('Course subset').waitFor();
    await ui.goTo(4, 3);
    await ui.hoverShows(/n:\sinteger/i);
    await ui.goTo(4, 12);
    await ui.type('0');
    await ui.showsErrors(1);
    await ui.hoverShows(/32767/);
  });

  test('follows the cursor in the syntax tree', async (ui) => {
    const toggle = (pane) => ui.page.locator('.pane-header .title', { hasText: pane }).click();
    await ui.open('grades.pas');
    await ui.command('Pascal: Show Syntax Tree');
    await ui.page.locator(NODES).first().waitFor();
    await toggle('examples');
    await ui.goTo(14, 12);
    await ui.sees(SELECTED_NODE, /14:12/);
    await ui.goTo(16, 15);
    await ui.sees(SELECTED_NODE, /Total.*16:14/s);
    await ui.screenshot('syntax-tree');
    await toggle('Syntax Tree');
    await toggle('examples');
  });
}
