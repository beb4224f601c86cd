import assert from 'node:assert/strict';
import { checkMarksInAnyLanguage, runCli } from '../support';

const check = (source: string) => checkMarksInAnyLanguage(source, { name: 'main.mlang' });
const body = (statements: string) =>
  check(`program var i, k: integer; r: real; b: boolean;\nbegin\n${statements}\nend.`);

describe('the model language', () => {
  it('accepts every statement, with keywords in any case', () =>
    body(`READ(i, k); /* a comment
        of two lines */
      If i gt k Then [i AS k : k as 0] else if ~b or true then b as i LE 2 else write(i plus 1, r);
      while (i NE 0) and (k GE 1) do [
        i as i min 1
        k as k div 2; r as r mult i
      ];
      for i as 1 to k do write(i EQ k, i LT k);`));

  it('reads numbers in every base', () =>
    body(
      'i as 101b plus 17o plus 99 plus 99d plus 0FFh plus 0ffH plus 1E5h plus 11B; r as 1.5 plus .25 plus 2E5 plus 1.5e+3',
    ));

  it('refuses a digit that its base lacks, and a malformed real', () =>
    body(`i as <!bad-digit 121b!>; i as <!bad-digit 8o!>; i as <!bad-digit 1Fd!>; i as <!bad-digit 0FF!>;
      r as <!malformed-real 1.2.3!>; r as <!malformed-real 5.!>; i as <!malformed-real 0FGh!>`));

  it('goes on after a lexical error', async () => {
    await body('i as 1 <!illegal-character ?!> 2; <!unopened-comment */!> k as <!incompatible-types b!>');
    await check('program var begin write(1) <!open-comment /*!> end.');
  });

  it('keeps the type of an assignment, and lets an integer into a real', () =>
    body('r as i; r as i div 2; i as i div 2; i as <!incompatible-types r div 2!>; b as <!incompatible-types 1!>'));

  it('wants boolean conditions, and numbers in relations', () =>
    body(`if <!incompatible-types i!> then b as <!incompatible-types b!> EQ true;
      while b and <!incompatible-types 1!> do b as ~<!incompatible-types r!>;
      for <!incompatible-types b!> as true to 3 do for i as 1 to <!incompatible-types r!> do write(i)`));

  it('reports an undeclared name once, and then takes it for anything', () =>
    body('<!undeclared-name n!> as 1; b as n; i as n plus 1; <!undeclared-name I!> as 0'));

  it('gives a name declared with two types no type', () =>
    check(
      'program var a: integer; <!duplicate-name a!>: boolean; c: <!unexpected-token text!>; begin a as true; a as 1; c as a end.',
    ));

  it('makes one error of each slip', () =>
    body(`i as <!missing-token 1!>
      k <!unexpected-token =!> 2;
      <!misspelt-keyword whlie!> b do i as (i plus <!missing-token 1!>;
      if <!missing-token b!> i as 1;
      if i <!unexpected-token >!> 1 then i as 1<!extra-token ;!> else i as 2;
      i <!missing-token as!>
      k as 3`));

  it('makes one error of each habit from Pascal', async () => {
    await body(`read(i<!unexpected-token ;!> k); <!illegal-character { a note }!>
      write(<!illegal-character 'the sum'!>, i);
      while (i <!illegal-character *!> i LE k) do i as 1;
      if <!undeclared-name not!> b then <!unexpected-token begin!> i as 1; k as 2; end;
      k as <!incompatible-types b!>`);
    await check('program <!extra-token lab!>; var a: real; begin a as 1 end.');
  });

  it('finds by the indentation which bracket is left open', () =>
    body(`  while b do [
        if b then <!missing-token [!>
          i as 1
        k as 2
  ]`));

  it('reads on when a part of the program is lost', async () => {
    await check('program <!unexpected-token a!>: real; begin a as 1 end.');
    await check('program var a: real; <!unexpected-token a!> as 1 end.');
    await check('program var a: real; begin while true do [ a as <!missing-token 1!> end.');
    await check('program var a: real; begin a as 1 end. <!unexpected-token a!>');
  });

  it('prints the table and index of each token', async () => {
    const { out } = await runCli(['tokens', 'a.mlang'], { 'a.mlang': 'VAR b, a\nb LT 7 or ~a div 1 mult 7' });
    const pairs = '(1, 2) (8, 1) (6, 5) (8, 2) (8, 1) (2, 3) (7, 1) (3, 3) (5, 1) (8, 2) (4, 2) (7, 2) (4, 1) (7, 1)';
    assert.equal(out.match(/\(\d, \d+\)/g)?.join(' '), pairs);
    assert.equal(out.split('\n')[0], '1:1   keyword  (1, 2)  VAR');
  });
});
