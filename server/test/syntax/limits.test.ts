import assert from 'node:assert/strict';
import { LIMITS } from '../../src/diagnostics/limits';
import { checkSyntax, diagnosticsOf, parse, slotsOf } from './parsing';

const codesOf = (text: string) => diagnosticsOf(parse(text)).map(({ message }) => message.code);
const DEEP = 20_000;

describe('the limits of syntax', () => {
  for (const [name, text] of Object.entries({
    brackets: `begin a := ${'('.repeat(DEEP)}1${')'.repeat(DEEP)} end.`,
    blocks: `${'begin '.repeat(DEEP)}${'end '.repeat(DEEP)}.`,
    members: `begin a${'.b'.repeat(DEEP)} end.`,
    signs: `const a = ${'- '.repeat(DEEP)}1; begin end.`,
    types: `type a = ${'array of '.repeat(DEEP)}b; begin end.`,
    routines: `${'procedure p; '.repeat(DEEP)}`,
    conditions: `{$if ${'('.repeat(DEEP)}}{$endif} begin end.`,
  })) {
    it(`gives one error for ${name} nested too deeply`, () => assert.deepEqual(codesOf(text), ['limit-nesting']));
  }

  it('reads the routines after one that is nested too deeply', () => {
    const module = parse(`procedure p; begin a := ${'('.repeat(DEEP)} end;\nprocedure q; begin end;\nbegin end.`);
    assert.equal(slotsOf(module).length, 3);
  });

  it('takes long chains, ladders and tables', () => {
    const table = `const t: T = (${'1, '.repeat(DEEP)}0);`;
    assert.deepEqual(
      codesOf(`${table} begin a := 0${' + 1'.repeat(DEEP)}; ${'if a then b else '.repeat(DEEP)}c end.`),
      [],
    );
  });

  it('stops at an include or a macro that names itself', () => {
    checkSyntax(`
      //- main.pas
      begin {$I again.inc} end.
      //- again.inc
      {$I <!limit-include-depth again.inc!>}{$I again.inc}`);
    checkSyntax('{$macro on}{$define m := m + m} begin a := <!limit-macro-depth m!> end.');
  });

  it('stops at macros that multiply', () => {
    const macros = Array.from({ length: 8 }, (_, level) => `{$define m${level} := ${`m${level + 1}+`.repeat(9)}1}`);
    assert.deepEqual(codesOf(`{$macro on}${macros.join('')} begin a := m0; b := m0 end.`), ['limit-macro-size']);
  });

  it('stops reporting soon after the limit on errors', () => {
    assert.equal(codesOf(`begin\n${'a = 1;\n'.repeat(DEEP)}end.`).length, LIMITS.errorsPerFile + 1);
  });

  it('does not read a file that is too long', () => {
    assert.deepEqual(codesOf(' '.repeat(LIMITS.fileCharacters + 1)), ['file-too-large']);
  });
});
