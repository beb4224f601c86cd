import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkMarksInAnyLanguage, REPOSITORY, runCli } from '../support';

const check = (source: string) => checkMarksInAnyLanguage(source, { name: 'main.kiss' });
/** Each `.asm` is what the compiler of the book printed for the `.kiss` of that name. */
const FIXTURES = join(REPOSITORY, 'test-fixtures', 'kiss');

describe('KISS', () => {
  for (const name of readdirSync(FIXTURES).filter((each) => each.endsWith('.kiss'))) {
    it(`translates ${name} as the book's compiler does`, async () => {
      const { out, exitCode } = await runCli(['translate', name], { [name]: readFileSync(join(FIXTURES, name)) });
      assert.equal(out, readFileSync(join(FIXTURES, name.replace('.kiss', '.asm')), 'utf8').replaceAll('\r', ''));
      assert.equal(exitCode, 0);
    });
  }

  it('makes one error of each slip', () =>
    check(`a = (1 + <!missing-token 2!>
      <!missing-token b!> 3
      c = 4 * <!unexpected-token /!> 5
      d <!missing-token =!>
      e = <!illegal-character %!> <!malformed-real 1.5!>
      <!extra-token ELSE!>
      IF f = <!missing-token 1!>
      END`));

  it('finds by the indentation which IF lost its ENDIF', () =>
    check('IF\n  <!missing-token IF!>\n    a = 1\nENDIF\nEND'));

  it('has no comments', () => check('a = 1 <!illegal-character { a note }!> END'));

  it('warns of text after the end', () => check('END <!text-after-end a!> = ?'));

  it('prints no listing for a faulty program', async () => {
    const { out, err, exitCode } = await runCli(['translate', 'a.kiss'], { 'a.kiss': 'a = 1 +\nEND' });
    assert.deepEqual([out, exitCode], ['', 1]);
    assert.match(err, /^a\.kiss:1:7: error: Expected an expression after `\+`/);
  });

  it('refuses to translate another language', async () => {
    const { err, exitCode } = await runCli(['translate', 'a.ob0'], { 'a.ob0': 'MODULE M; END M.' });
    assert.equal(exitCode, 2);
    assert.match(err, /a\.ob0 is not a KISS program/);
  });
});
