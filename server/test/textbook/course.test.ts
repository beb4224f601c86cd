import assert from 'node:assert/strict';
import { checkMarksInAnyLanguage, runCli } from '../support';

const check = (source: string) => checkMarksInAnyLanguage(source, { settings: { dialect: 'course' } });
const body = (statements: string) =>
  check(`program P; var i: integer; r: real; s: string;\nbegin\n${statements}\nend.`);

describe('the course subset', () => {
  it('accepts all that it has', () =>
    body(`i := -32767 div 2 mod 3; r := i / 2 + 1.5e3; s := 'a' + s;; (* two
      lines *) while not (i > 0) and (r <> 0) or (s = '') do begin if i <= 1 then write(r:5:2) else WriteLn end`));

  it('refuses each other statement once', () =>
    body(`<!outside-subset for!> i := 1 to abs(2) do <!outside-subset repeat!> i := 1 until true;
      <!outside-subset case!> i of 1: <!outside-subset goto!> 5 end;
      <!outside-subset readln!>(i); <!outside-subset i += 1!>; <!outside-subset halt!>`));

  it('refuses other operators and operands', () =>
    body(`i := i <!outside-subset shl!> 1; r := <!outside-subset pi!> * <!outside-subset sqrt!>(2);
      s := <!outside-subset s[1]!>; i := <!outside-subset $FF!>; if i <!outside-subset in!> [1] then`));

  it('refuses other declarations, and not their uses', () =>
    check(`program P(<!outside-subset input, output!>);
      <!outside-subset uses!> Crt;
      <!outside-subset const!> Max = 1;
      var b: <!outside-subset boolean!>; a: <!outside-subset array[1..2] of real!>; n: integer = <!outside-subset 1!>;
      <!outside-subset procedure!> Go; begin for n := 1 to 2 do end;
      <!outside-subset var!> k: integer;
      begin k := Max; Go; b := k > n end.`));

  it('takes only a program with a heading', async () => {
    await check('<!outside-subset unit U!>; interface implementation end.');
    await check('<!outside-subset begin!> end.');
  });

  it('has the seven lexical errors', () =>
    body(`<!open-comment!>{ not on two lines
      i := 1; <!unopened-comment *)!>
      r := <!malformed-real 5.!>; r := <!malformed-real 1.2.3!>;
      s := <!open-string!>'text;
      i := <!integer-too-large 32768!>;
      i := 1 <!illegal-character ?!>`).then(() =>
      check(`program P; var ${'a'.repeat(127)}, <!name-too-long ${'b'.repeat(128)}!>: real; begin end.`),
    ));

  it('checks the line after a `{` comment left open', () =>
    body(`<!open-comment!>{ it ends with its line
      i := <!incompatible-types 'text'!>`));

  it('makes one error of a `(*` comment left open', () => body('i := 1; <!open-comment (*!> a note\n i := 2;'));

  for (const dialect of ['course', 'auto', 'tp', 'objfpc', 'delphi']) {
    it(`gives what is already wrong the type Unknown, in the dialect ${dialect}`, () =>
      checkMarksInAnyLanguage(
        `program P;
      var a: <!undeclared-name whole!>; b: real; <!duplicate-name b!>: string; integer: <!type-expected!>integer;
      begin a := 'x'; a := 1; b := 'x'; b := 1; integer := 'x'; a := <!undeclared-name c!> + 1 end.`,
        { settings: { dialect } },
      ));
  }

  it('names the construct', async () => {
    const { out } = await runCli(['check', '--dialect', 'course', 'a.pas'], {
      'a.pas': 'program P; begin repeat until 1 > 0 end.',
    });
    assert.match(out, /^a\.pas:1:18: error: The `repeat` statement: this is outside the course subset/);
  });
});
