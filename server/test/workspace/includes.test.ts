import assert from 'node:assert/strict';
import { checkMarks, DEVICE, TestProject } from '../support';

const UNIT = (directive: string) => `unit Owner; interface const Known = 1; implementation ${directive} end.`;
const PART = 'const A = Known; B = Unknown;';

describe('an include file', () => {
  it('shows its error, which is repeated on each line that leads to it', () => {
    const project = checkMarks(`{$I <!error-in-include!>outer.inc} begin end.
//- outer.inc
{$I <!error-in-include!>inner.inc}
//- inner.inc

const A = <!undeclared-name B!>;`);
    assert.match(project.diagnostics()[0].message, /`inner\.inc`, line 2: .*`B`/);
  });

  const layouts: Record<string, [string, Record<string, string>]> = {
    'beside it': ['part.inc', { 'owner.pas': UNIT('{$I PART.INC}') }],
    'in the folder above': ['inc/part.inc', { 'owner.pas': UNIT('{$include inc\\part.inc}') }],
    'through another include': ['part.inc', { 'owner.pas': UNIT('{$I all.inc}'), 'all.inc': '{$I part}' }],
    'far off in the workspace': ['a/b/part.inc', { 'c/d/owner.pas': UNIT('{$I ../../a/b/part.inc}') }],
    'when it is named .pas': ['part.pas', { 'owner.pas': UNIT('{$I part.pas}') }],
    'past a unit that includes it only in an inactive branch': [
      'part.inc',
      {
        'a.pas': 'unit A; interface {$ifdef NO}{$I part.inc}{$endif} implementation end.',
        'owner.pas': UNIT('{$I part.inc}'),
      },
    ],
  };
  for (const [where, [name, files]] of Object.entries(layouts)) {
    it(`opened alone finds its unit ${where}`, () => {
      const project = new TestProject(PART, { name, files });
      project.open();
      assert.deepEqual(project.errorCodes(), ['undeclared-name']);
      assert.match(project.module().file.path, /owner\.pas$/);
    });
  }

  it('follows `{%MainUnit}` out of the workspace', () => {
    const files = { '/far/owner.pas': UNIT('{$I /project/part.inc}') };
    const project = new TestProject(`{%MainUnit ../far/owner.pas}\n${PART}`, { name: 'part.inc', files });
    assert.deepEqual(project.errorCodes(), ['undeclared-name']);
  });

  it('that nothing includes gets a notice and no errors', () => {
    checkMarks(`<!include-without-owner!>${PART}`, { name: 'part.inc' });
  });

  it('and its unit follow edits to each other', () => {
    const project = new TestProject(PART, { name: 'part.inc', files: { 'owner.pas': UNIT('{$I part.inc}') } });
    const files = [project.open(), project.open('owner.pas', UNIT('{$I part.inc}'))];
    assert.deepEqual(project.errorCodes('owner.pas'), ['error-in-include']);
    project.workspace.takeStale();
    project.replace('Unknown', '2');
    assert.deepEqual(new Set(project.workspace.takeStale()), new Set(files));
    assert.deepEqual(project.errorCodes('owner.pas'), []);
    project.replace('Known', 'Renamed', 'owner.pas');
    assert.deepEqual(project.errorCodes(), ['undeclared-name']);
  });

  it('that is a device or a folder is refused', () => {
    const files = { 'pipe.inc': DEVICE, 'folder.inc/file': '' } as const;
    for (const name of ['pipe.inc', 'folder.inc']) {
      assert.equal(new TestProject(`{$I ${name}} begin end.`, { files }).errorCodes().length, 1);
    }
  });

  it('that cannot be read is reported with the cause', () => {
    const files = { 'secret.inc': new Error('permission denied') };
    const project = checkMarks('{$I <!unreadable-file!>secret.inc} begin end.', { files });
    assert.match(project.diagnostics()[0].message, /permission denied/);
  });
});
