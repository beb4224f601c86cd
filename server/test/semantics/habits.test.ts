import assert from 'node:assert/strict';
import { render, severityOf } from '../../src/diagnostics/diagnostic';
import { finish } from '../../src/ide/language';
import { endOf, startOf } from '../../src/text/span';
import { TestProject } from '../support';

const HEAD = `{$mode objfpc}{$H+}
var x, n: Integer; r: Real; s: string; c: Char; b: Boolean; p: ^Integer; a, a2: array[1..3] of Integer;
begin `;

function errorsIn(statement: string) {
  const module = new TestProject(`${HEAD}${statement} end.`).module();
  finish(module.check());
  return module.diagnostics().filter((diagnostic) => severityOf(diagnostic) === 'error');
}

describe('habits of other languages', () => {
  const explained: [statement: string, words: string][] = [
    ['if x > 0 and x < 10 then', 'put each comparison in brackets'],
    ['if r > 0.0 and r < 1.0 and r <> 0.5 then', 'put each comparison in brackets'],
    ['if not b and x < 5 then', 'put each comparison in brackets'],
    ['if x in [1] or n in [2] then', 'put each comparison in brackets'],
    ["if c = 'a' or 'b' then", 'compare with each value'],
    ['if 1 < x < n < 5 then', 'do not chain'],
    ['s := x', 'IntToStr'],
    ["s := 'r=' + r + ', n=' + n", 'FloatToStr'],
    ['n := s', 'StrToInt'],
    ['r := Sqrt(s)', 'StrToFloat'],
    ['n := x / 2', '`div`'],
    ['n := Integer(r)', 'Trunc'],
    ["n := c - '0'", '`Ord`'],
    ['c := 65', '`Chr`'],
    ['c := s', 'exactly one character'],
    ["s := '-' * 10", 'StringOfChar'],
    ['r := r ** 2', 'Power'],
    ["if 'a' in s then", '`Pos`'],
    ['if a = a2 then', 'part by part'],
    ['a := [1, 2, 3]', 'one element at a time'],
    ['for x in n do', 'for i := 1 to n'],
    ['x := ReadLn()', 'ReadLn(x)'],
  ];
  for (const [statement, words] of explained) {
    it(`explains \`${statement}\` once`, () => {
      const texts = errorsIn(statement).map(({ message, args }) => render(message, args, 'en'));
      assert.ok(texts.length === 1 && texts[0].includes(words), texts.join('\n'));
    });
  }

  const fixed: [wrong: string, right: string][] = [
    ['b := 1', 'b := True'],
    ['while 0 do', 'while False do'],
    ['if x mod 2 then', 'if x mod 2 <> 0 then'],
    ['if s then', "if s <> '' then"],
    ['if p = 0 then', 'if p = nil then'],
    ["n := '42'", 'n := 42'],
    ["if not s = 'no' then", "if not (s = 'no') then"],
  ];
  for (const [wrong, right] of fixed) {
    it(`fixes \`${wrong}\``, () => {
      const [{ fix }, ...others] = errorsIn(wrong);
      const mended = fix!.edits.reduceRight(
        (text, edit) => text.slice(0, startOf(edit.span)) + edit.text + text.slice(endOf(edit.span)),
        HEAD + wrong,
      );
      assert.deepEqual([mended, others, errorsIn(right)], [HEAD + right, [], []]);
    });
  }
});
