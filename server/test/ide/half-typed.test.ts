import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { complete } from '../../src/ide/completion/completion';
import { pascalDiagnostics } from '../../src/ide/diagnostics';
import { pascalFixes } from '../../src/ide/fixes/fixes';
import { finish } from '../../src/ide/language';
import { signatureHelp } from '../../src/ide/signature-help/signature-help';
import { writtenTokens } from '../../src/syntax/written-tokens';
import { applyEdits } from '../../src/text/edits';
import { endOf, startOf } from '../../src/text/span';
import { REPOSITORY, runs, TestProject } from '../support';

const SAMPLES = ['counters.pas', 'grades.pas'].map((name) => readFileSync(join(REPOSITORY, 'examples', name), 'utf8'));
const TYPED = ['', '.', '(', '[', ',', ';', '{ note }', ' begin ', ' end', ' class ', 'Zed', ' := ', '<', '^', ': '];

describe('writing in damaged text', () => {
  const { workspace, host } = new TestProject('begin end.');
  const file = workspace.open(host.pathOf('main.pas'), '');

  it('property: every request is answered, and a fix keeps the comments and has no overlapping edits', () => {
    const damage = fc.tuple(fc.constantFrom(...SAMPLES), fc.noBias(fc.nat()), fc.nat(60), fc.constantFrom(...TYPED));
    const check = ([sample, place, removed, typed]: [string, number, number, string]) => {
      const start = place % sample.length;
      const offset = start + typed.length;
      workspace.setText(file, sample.slice(0, start) + typed + sample.slice(start + removed));
      const found = complete(workspace, file, offset);
      assert.ok(!found || (startOf(found.span) <= offset && offset <= endOf(found.span)));
      found?.items[0]?.document?.(workspace, 'en');
      const help = signatureHelp(workspace, file, offset, 'en');
      assert.ok(!help || help.forms[help.active]);

      const comments = writtenTokens(file).filter(({ kind, isMalformed }) => kind === 'comment' && !isMalformed);
      const fixes = finish(pascalDiagnostics(workspace, file)).flatMap((it) => finish(pascalFixes(workspace, it)));
      for (const { edits } of fixes) {
        const spans = edits.map(({ span }) => span).sort((a, b) => startOf(a) - startOf(b));
        assert.ok(spans.every((span, index) => index === 0 || endOf(spans[index - 1]) <= startOf(span)));
        const text = applyEdits(file.text, edits);
        for (const comment of comments) assert.ok(text.includes(file.slice(comment.start, comment.end)));
      }
    };
    fc.assert(fc.property(damage, check), runs(100));
  });

  it('answers inside brackets nested past the limit', () => {
    workspace.setText(file, `var Deep: Byte; begin Deep := ${'('.repeat(5000)}De`);
    assert.equal(complete(workspace, file, file.length)?.items[0].label, 'Deep');
  });
});
