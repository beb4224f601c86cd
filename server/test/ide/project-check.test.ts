import assert from 'node:assert/strict';
import { finish } from '../../src/ide/language';
import { ProjectCheck } from '../../src/ide/project-check/project-check';
import { TestProject } from '../support';

function start() {
  const files = { 'till.pas': 'unit till; interface implementation end.' };
  const project = new TestProject('uses till; begin end.', { files });
  project.open();
  return { workspace: project.workspace, check: new ProjectCheck(project.workspace) };
}

describe('the search for the files that a project check covers', () => {
  it('pauses, and is begun again when it has been dropped', () => {
    const { check } = start();
    const dropped = check.step(undefined);
    assert.equal(dropped.next().done, false);
    dropped.return(undefined);
    assert.equal(check.left, 1);
    finish(check.step(undefined));
    assert.equal(check.left, 2);
  });

  it('is not tried again after a fault', () => {
    const { workspace, check } = start();
    workspace.filesOfOpenBuilds = () => assert.fail('unreadable');
    assert.throws(() => finish(check.step(undefined)), /unreadable/);
    assert.equal(check.left, 0);
  });
});
