import assert from 'node:assert/strict';
import { formatEdits } from '../../src/ide/format/format';
import { DEFAULT_FORMAT } from '../../src/ide/format/options';
import { applyEdits } from '../../src/text/edits';
import { TestProject } from '../support';

function format(source: string) {
  const { syntax, file } = new TestProject(source, { settings: { dialect: 'pascalabc' } }).module();
  return applyEdits(source, formatEdits(syntax, file, DEFAULT_FORMAT));
}

function assertFormats(source: string, wanted: string[]) {
  const text = `${wanted.join('\n')}\n`;
  assert.equal(format(source), text);
  assert.equal(format(text), text);
}

describe('the formatter on PascalABC.NET', () => {
  it('keeps its signs whole', () =>
    assertFormats("## Print($'{x+1:5}',a[::-1],a[1:^1],10bi,p?.q??0,Seq&<real>(1),|1,2|.Sum(x->-x),c?1:2)", [
      '##',
      "Print($'{x+1:5}', a[::-1], a[1:^1], 10bi, p?.q ?? 0, Seq&<real>(1), |1, 2|.Sum(x -> -x), c ? 1 : 2)",
    ]));

  it('lays out its statements, short routines and lambdas', () =>
    assertFormats(
      '##\nfunction F(x:real):=x;\nfunction G:=\n1;\nFOREACH var x in a do loop(3) do\nb;match s with L(var a):c end;l.Each(x→begin a end)',
      [
        '##',
        'function F(x: real) := x;',
        'function G :=',
        '  1;',
        'foreach var x in a do',
        '  loop (3) do',
        '    b;',
        'match s with',
        '  L(var a): c',
        'end;',
        'l.Each(x → begin',
        '  a',
        'end)',
      ],
    ));

  it('lays out its declarations', () =>
    assertFormats('type T=class static n:integer; procedure P; begin n:=1 end; end; var (a,b):=(1,2); begin end.', [
      'type',
      '  T = class',
      '    static n: integer;',
      '    procedure P;',
      '    begin',
      '      n := 1',
      '    end;',
      '  end;',
      'var',
      '  (a, b) := (1, 2);',
      'begin',
      'end.',
    ]));
});
