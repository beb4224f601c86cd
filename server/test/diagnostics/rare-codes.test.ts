import assert from 'node:assert/strict';
import { LIMITS } from '../../src/diagnostics/limits';
import { checkMarks, runCli, TestProject } from '../support';

const codesOf = (project: TestProject) => project.diagnostics().map(({ code }) => code);

describe('rare diagnostics', () => {
  it('name a mode that does not exist, and a warning in the source', () => {
    checkMarks('<!unknown-mode!>{$mode cobol} <!user-warning!>{$warning mind the gap} begin end.');
  });

  it('refuse an initial value for several variables', () => {
    checkMarks('var A, B: Integer <!misplaced-initial-value =!> 1; begin end.');
  });

  it('refuse a field after a method', () => {
    checkMarks(`{$mode objfpc}
      type TBox = class procedure Open; virtual; abstract; <!misplaced-member!>Size: Integer; end;
      begin end.`);
  });

  it('refuse to include a folder', () => {
    checkMarks('{$i <!include-not-a-file parts.inc!>} begin end.', { files: { 'parts.inc/one.inc': '' } });
  });

  it('name a unit that is there only in compiled form', () => {
    checkMarks('uses <!unit-without-source Sealed!>; begin end.', { files: { 'sealed.ppu': '' } });
  });

  it('stop at the limit of inclusions', () => {
    const many = (name: string) => `{$i ${name}.inc}`.repeat(Math.ceil(Math.sqrt(LIMITS.inclusions)));
    const files = { 'outer.inc': many('inner'), 'inner.inc': '' };
    const module = new TestProject(`${many('outer')} begin end.`, { files }).module();
    module.syntax.tail();
    assert.ok(module.diagnostics().some(({ message }) => message.code === 'limit-include-count'));
  });

  it('stop at the limit of warnings', () => {
    const codes = codesOf(new TestProject(`${'{$warning again}\n'.repeat(LIMITS.errorsPerFile + 5)} begin end.`));
    assert.deepEqual(
      codes.filter((code) => code !== 'user-warning'),
      ['too-many-warnings'],
    );
  });

  it("stop at the limit of a polynomial's degree", async () => {
    const { err, exitCode } = await runCli(['eval', '--polynomial', 'x^100000', 'x']);
    assert.match(err, /degree of a polynomial/);
    assert.equal(exitCode, 1);
  });
});
