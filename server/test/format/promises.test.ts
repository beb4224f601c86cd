import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { brokenPromises } from '../../../scripts/format-promises';
import { BEGIN_STYLES, KEYWORD_CASES } from '../../src/ide/format/options';
import { writtenTokens } from '../../src/syntax/written-tokens';
import { SourceFile } from '../../src/text/source-file';
import { REPOSITORY, runs, TestProject } from '../support';

const SAMPLE = readFileSync(join(REPOSITORY, 'test-fixtures', 'format', 'untidy.pas'), 'utf8');
const TOKENS = writtenTokens(new SourceFile('sample.pas', SAMPLE));

const options = fc.record({
  indent: fc.integer({ min: 1, max: 8 }),
  useTabs: fc.boolean(),
  begin: fc.constantFrom(...BEGIN_STYLES),
  keywordCase: fc.constantFrom(...KEYWORD_CASES),
  lineWidth: fc.constantFrom(0, 40, 80),
});

function assertPromises(filler: fc.Arbitrary<string>, most: number) {
  const insertions = fc.array(fc.tuple(fc.nat(TOKENS.length - 1), filler), { maxLength: most, size: 'max' });
  const property = fc.property(insertions, options, (chosen, style) => {
    let text = SAMPLE;
    for (const [index, added] of chosen.toSorted((a, b) => b[0] - a[0])) {
      text = text.slice(0, TOKENS[index].start) + added + text.slice(TOKENS[index].start);
    }
    const project = new TestProject('', { settings: { dialect: 'delphi' } });
    assert.deepEqual(brokenPromises(project.workspace, project.open('main.pas', text), style), []);
  });
  fc.assert(property, runs(60));
}

describe('the promises of the formatter', () => {
  it('property: hold under any white space, comments and inactive text', () =>
    assertPromises(
      fc.constantFrom(
        ' ',
        '   ',
        '\t',
        '\n',
        '\n\n',
        '\n     ',
        '{c}',
        ' {a\n b} ',
        ' // c\n',
        '{$ifdef NO} x {$endif}',
      ),
      60,
    ));

  it('property: hold in a program with a slip', () =>
    assertPromises(fc.constantFrom(' ) ', ' ; ', ' x ', ' then ', ' := '), 1));
});
