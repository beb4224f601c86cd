import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import path from 'node:path';
import type { Scenario } from '../workbench';

export const window = { trusted: false };

export function untrusted(test: Scenario) {
  test('checks a file, but neither builds it nor starts the compiler that the workspace names', async (ui) => {
    const compilerPath = path.join(ui.folder, 'fpc');
    ui.write('fpc', '#!/bin/sh\ntouch "$0.ran"\n');
    chmodSync(compilerPath, 0o755);
    ui.write('.vscode/settings.json', JSON.stringify({ 'pascal.compilerPath': compilerPath, 'pascal.dialect': 'tp' }));
    await ui.dialect.getByText('Turbo Pascal').waitFor();
    await ui.goTo(14, 3);
    await ui.type('x');
    await ui.showsErrors(1);
    await ui.command('Pascal: Run Program');
    await ui.sees('.notifications-toasts', /only in a trusted workspace/);
    assert.ok(!existsSync(`${compilerPath}.ran`));
  });
}
