import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { diagnosticsPage } from '../../../scripts/diagnostics-page';
import { ALL_MESSAGES as messages } from '../../src/ide/catalogue';
import { REPOSITORY } from '../support';

const slotsOf = (text: string) => [...new Set(text.match(/\{\d\}/g))].sort();

describe('the catalogue', () => {
  it('lists every message of its folder', async () => {
    const folder = join(REPOSITORY, 'server/src/diagnostics/catalogue');
    for (const name of readdirSync(folder)) {
      const groups = Object.values<Record<string, { code?: string }>>(
        await import(`../../src/diagnostics/catalogue/${basename(name, '.ts')}.ts`),
      );
      for (const entry of groups.flatMap((group) => Object.values(group))) {
        if (typeof entry.code === 'string')
          assert.ok(
            messages.some(({ code }) => code === entry.code),
            `${name}: ${entry.code}`,
          );
      }
    }
  });

  it('has kebab-case codes, and the same arguments in both languages', () => {
    for (const { code, en, ru } of messages) {
      assert.match(code, /^[a-z][a-z\d]*(-[a-z\d]+)*$/);
      assert.deepEqual(slotsOf(ru), slotsOf(en), code);
    }
  });

  it('is what docs/diagnostics.md says', () => {
    const page = readFileSync(join(REPOSITORY, 'docs/diagnostics.md'), 'utf8');
    assert.ok(page.replaceAll('\r\n', '\n') === diagnosticsPage(), 'run `npm run docs`');
  });
});
