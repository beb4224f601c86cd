import assert from 'node:assert/strict';
import { LIMITS } from '../../src/diagnostics/limits';
import { checkMarks, TestProject } from '../support';

describe('an odd file', () => {
  it('that is binary gets one message, and is checked once it is text', () => {
    const project = checkMarks(`<!binary-file!>\x7fELF\x02\x01\x01${'\0'.repeat(9)}?? ${'#'.repeat(99)}`);
    project.workspace.setText(project.open(), 'begin Missing end.');
    assert.deepEqual(project.errorCodes(), ['undeclared-name']);
  });

  it('that DOS padded after Ctrl-Z is not binary', () => {
    assert.deepEqual(new TestProject(`begin end.\r\n\x1a${'\0'.repeat(99)}`).errorCodes(), []);
  });

  it('that is too long gets one message that names the limit', () => {
    const project = new TestProject('');
    project.open('long.pas', ' '.repeat(LIMITS.fileCharacters + 1));
    const [only, ...others] = project.diagnostics('long.pas');
    assert.deepEqual([only.code, others], ['file-too-large', []]);
    assert.ok(only.message.includes(String(LIMITS.fileCharacters)));
  });

  it('with too many errors shows the first ones, and says so', () => {
    const codes = new TestProject(
      `var i: Integer; begin\n${"i := 'no';\n".repeat(LIMITS.errorsPerFile + 50)}end.`,
    ).errorCodes();
    assert.equal(codes.length, LIMITS.errorsPerFile + 1);
    assert.equal(codes.at(-1), 'too-many-errors');
  });

  it('that is a unit and cannot be read is reported on its name, until it can', () => {
    const files = { 'locked.pas': new Error('permission denied') };
    const project = checkMarks('uses <!unreadable-file Locked!>; begin Hidden end.', { files });
    project.host.write('locked.pas', 'unit Locked; interface procedure Hidden; external; implementation end.');
    project.workspace.changedOnDisk([{ path: '/project/locked.pas', change: 'changed' }]);
    assert.deepEqual(project.errorCodes(), []);
  });

  it('in PascalABC.NET is checked as that, unless fpc is the judge', () => {
    const source = 'uses GraphABC;\nbegin\n  var a := ReadInteger;\n  foreach var x in a do Print(x);\nend.';
    assert.deepEqual(
      new TestProject(source).diagnostics().map(({ code }) => code),
      ['not-enumerable'],
    );
    assert.ok(new TestProject(source, { settings: { fpcOptions: [] } }).errorCodes().includes('unit-not-found'));
  });
});
