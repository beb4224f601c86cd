import type { Scenario } from '../workbench';

export const window = { extensions: ['client/test/editor/virtual-files'] };

export function virtual(test: Scenario) {
  test('serves a virtual workspace from the host that has Node', async (ui) => {
    ui.write('lib/limits.pas', 'unit Limits;\ninterface\nconst Most = 9;\nimplementation\nend.\n');
    ui.write('user.pas', 'uses Limits;\nbegin\n  WriteLn(Most, Least);\nend.\n');
    await ui.load('user.pas', { scheme: 'virtual' });
    await ui.showsErrors(1);
    await ui.goTo(3, 12);
    await ui.press('F12');
    await ui.editor.and(ui.page.locator('[data-uri^="virtual:"][data-uri$="limits.pas"]')).waitFor();
  });
}
