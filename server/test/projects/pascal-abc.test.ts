import assert from 'node:assert/strict';
import { SourceFile } from '../../src/text/source-file';
import { textOf } from '../../src/text/span';
import { pascalAbcNotice } from '../../src/workspace/pascal-abc';

function signIn(text: string) {
  const notice = pascalAbcNotice(new SourceFile('main.pas', text));
  return notice && textOf(notice.span).trim();
}

describe('PascalABC.NET', () => {
  for (const [text, sign] of [
    ['uses Crt, GraphABC; begin end.', 'GraphABC'],
    ['## Print(1)', '##'],
    ['begin var n := ReadInteger; end.', 'ReadInteger'],
    ['begin var n := 1; Print(n) end.', 'Print'],
    ['var a: array of integer; begin a := new integer[5] end.', 'new integer'],
    ['begin foreach var x in a do write(x) end.', 'foreach'],
    ['begin loop 3 do write(1) end.', 'loop'],
    ['begin a.Where(x -> x > 0) end.', 'x ->'],
    ['begin (a, b) := (b, a) end.', '(a, b) :='],
    ['uses Tools; begin var n := ReadReal; end.', 'ReadReal'],
    ['begin for var i := 1 to 2 do write(Random(1, 6)) end.', 'Random(1, 6)'],
    ['var m: array [,] of real;', 'array [,]'],
  ]) {
    it(`is known by ${sign}`, () => assert.equal(signIn(text), sign));
  }

  for (const text of [
    "{ uses GraphABC; } begin write('loop 3 do', '(a, b) := new T(') end.",
    'function ReadInteger: integer; begin end; begin write(ReadInteger) end.',
    "uses IniFiles; begin with ini do n := ReadInteger('a', 'b', 0) end.",
    'type BigInteger = array[1..9] of byte; var n: BigInteger; begin end.',
    'var new, loop: boolean; begin loop := new and (n > 0); while loop do n := 1 end.',
    'begin for var i := 1 to 3 do writeln(i) end.',
    'begin write(Random(1, 6)) end. a := new T();',
    'begin print(1); list.add(p->next) end.',
  ]) {
    it(`is not seen in ${text}`, () => assert.equal(signIn(text), undefined));
  }
});
