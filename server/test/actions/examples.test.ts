import assert from 'node:assert/strict';
import { pascalDiagnostics } from '../../src/ide/diagnostics';
import { QUICK_FIXES } from '../../src/ide/fixes';
import { pascalFixes } from '../../src/ide/fixes/fixes';
import { finish } from '../../src/ide/language';
import { REFACTORINGS } from '../../src/ide/refactorings';
import { touches } from '../../src/text/span';
import { TestProject } from '../support';
import { Bench, dedent, textAfter } from './support';

const lineOfMark = (source: string) =>
  source
    .split('\n')
    .find((line) => /<\|>|\[\|/.test(line))!
    .trim();

describe('the example of the quick fix', () => {
  for (const quickFix of QUICK_FIXES) {
    const { before, after } = quickFix.example;
    it(lineOfMark(before), () => {
      const project = new TestProject(dedent(before));
      const [file, offset] = project.at();
      const diagnostic = finish(pascalDiagnostics(project.workspace, file)).find(({ span }) =>
        touches(span, file, offset),
      );
      assert.ok(diagnostic, 'the cursor must be on a diagnostic');
      const bare = { ...diagnostic, fix: undefined };
      const [fix] = finish(pascalFixes(project.workspace, bare, { among: [quickFix] }));
      assert.ok(fix, 'it offers nothing');
      assert.equal(textAfter(file, fix, true), dedent(after));
    });
  }
});

describe('the example of the refactoring', () => {
  for (const refactoring of REFACTORINGS) {
    const { before, after } = refactoring.example;
    it(`${refactoring.kind} at ${lineOfMark(before)}`, () => {
      const bench = new Bench(before, {}, [refactoring]);
      const change = bench.change('');
      assert.equal(textAfter(bench.file(), change, true), dedent(after));
    });
  }
});
