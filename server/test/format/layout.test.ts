import assert from 'node:assert/strict';
import { formatEdits } from '../../src/ide/format/format';
import { DEFAULT_FORMAT, type FormatOptions } from '../../src/ide/format/options';
import { applyEdits } from '../../src/text/edits';
import { TestProject } from '../support';

function format(source: string, options: Partial<FormatOptions>) {
  const project = new TestProject(source, { settings: { dialect: 'delphi' } });
  return applyEdits(source, formatEdits(project.module().syntax, project.file(), { ...DEFAULT_FORMAT, ...options }));
}

/** Also asserts that the result is left as it is. */
function assertFormats(source: string, wanted: string, options: Partial<FormatOptions> = {}) {
  assert.equal(format(source, options), wanted);
  assert.equal(format(wanted, options), wanted);
}

const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join('');
const assertBody = (source: string, wanted: string[], options?: Partial<FormatOptions>) =>
  assertFormats(
    `begin\n${source}\nend.`,
    lines('begin', ...wanted.map((line) => line && `  ${line}`), 'end.'),
    options,
  );

describe('the formatter', () => {
  it('spaces operators, and not signs, pointers, widths or type arguments', () =>
    assertBody('x:=-a*( b+c )[ 1 ]^ . d;if not(p=@q)and(i in[1 .. 2])then write(r : 5 : 2,TList < T > .Count<3)', [
      'x := -a * (b + c)[1]^.d;',
      'if not (p = @q) and (i in [1..2]) then write(r:5:2, TList<T>.Count < 3)',
    ]));

  it('puts `then` and `do` at the end of their condition, unless a comment is there', () =>
    assertBody('if a and\nb\nthen\nc;\nwhile d\ndo e;\nif f // why\nthen\ng', [
      'if a and',
      '  b then',
      '  c;',
      'while d do e;',
      'if f // why',
      'then',
      '  g',
    ]));

  it('indents the lists of a package', () =>
    assertFormats(
      "package P;\nREQUIRES rtl,\nvcl;\ncontains A in 'a.pas',\n      B;\nend.",
      lines('package P;', 'requires', '  rtl,', '  vcl;', 'contains', "  A in 'a.pas',", '  B;', 'end.'),
    ));

  for (const [off, on] of [
    ['// pascal-lsp: format off', '// pascal-lsp: format on'],
    ['{pasfmt off}', '(* PASFMT ON *)'],
    ['//jcf:format=off', '//jcf:format=on'],
    ['{(*}', '{*)}'],
  ]) {
    it(`leaves what lies between ${off} and ${on}`, () =>
      assertFormats(
        `begin\na:=1;\n${off}\n IF b  THEN c:=2;\n ${on}\nd:=3\nend.`,
        lines('begin', '  a := 1;', off, ' IF b  THEN c:=2;', ` ${on}`, '  d := 3', 'end.'),
      ));
  }

  it('keeps apart tokens that would fuse', () => assertBody('x := 5 .ToString', ['x := 5 .ToString']));

  it('lays out every statement', () =>
    assertBody(
      'for i:=1 to 2 do while a do begin b end;case c of 1:d;2:begin end else e end;try repeat f until g except on E:T do h else i end',
      [
        'for i := 1 to 2 do',
        '  while a do',
        '  begin',
        '    b',
        '  end;',
        'case c of',
        '  1: d;',
        '  2:',
        '    begin',
        '    end',
        'else',
        '  e',
        'end;',
      ].concat(['try', '  repeat', '    f', '  until g', 'except', '  on E: T do h', 'else', '  i', 'end']),
    ));

  it('lays out declarations', () =>
    assertFormats(
      'UNIT u;INTERFACE USES a,b;TYPE T=CLASS(P) PRIVATE f:^R;PUBLIC PROCEDURE M(VAR x);VIRTUAL;END;IMPLEMENTATION PROCEDURE T.M;CONST k=1;PROCEDURE N;BEGIN END;BEGIN END;END.',
      `unit u;
interface
uses
  a, b;
type
  T = class(P)
  private
    f: ^R;
  public
    procedure M(var x); virtual;
  end;
implementation

procedure T.M;
const
  k = 1;
  procedure N;
  begin
  end;
begin
end;
end.
`,
    ));

  it('sets a routine off by blank lines, but not from its comment', () =>
    assertFormats(
      'var x:T;procedure A;forward;procedure B;begin end;\n{ About A. }\nprocedure A;begin end;begin end.',
      'var\n  x: T;\nprocedure A; forward;\n\nprocedure B;\nbegin\nend;\n{ About A. }\nprocedure A;\nbegin\nend;\n\nbegin\nend.\n',
    ));

  it('puts `begin` where the option says', () => {
    const source = 'if a then begin b end else\nif c then\nbegin d end';
    assertBody(source, ['if a then begin', '  b', 'end else if c then begin', '  d', 'end'], { begin: 'sameLine' });
    assertBody('while a do begin b end', ['while a do', '  begin', '    b', '  end'], { begin: 'indented' });
    assertBody('while a do // why\nbegin end', ['while a do // why', 'begin', 'end'], { begin: 'sameLine' });
  });

  it('changes the case of keywords, and not of names spelt like them', () => {
    assertFormats('begin x.Type := nil end.', lines('BEGIN', '\tx.Type := NIL', 'END.'), {
      keywordCase: 'upper',
      useTabs: true,
    });
    assertFormats('BEGIN eND.', lines('Begin', 'End.'), { keywordCase: 'capitalized' });
    assertFormats('BEGIN eND.', lines('BEGIN', 'eND.'), { keywordCase: 'preserve' });
  });

  it('wraps a long line at its outermost break', () =>
    assertBody(
      'if First(alpha, beta) and Second(gamma, delta) then Go',
      ['if First(alpha, beta) and', '  Second(gamma, delta) then', '  Go'],
      { lineWidth: 42 },
    ));

  it("keeps the author's line breaks, and lines hung under a bracket", () =>
    assertBody('x:=Sum(a,\n       b);\n\n\n\n\ny:=Sum(\n         a\n )', [
      'x := Sum(a,',
      '         b);',
      '',
      '',
      'y := Sum(',
      '  a',
      ')',
    ]));

  it('keeps aligned signs, tables and columns of comments', () =>
    assertFormats(
      lines(
        'const',
        ' A    = 1;   // one',
        ' Long = 22;  // two',
        ' T:M=(',
        '      ( 1, 2),',
        '      (10,20));',
        'begin',
        'end.',
      ),
      lines(
        'const',
        '  A    = 1;  // one',
        '  Long = 22; // two',
        '  T: M = (',
        '    ( 1, 2),',
        '    (10,20));',
        'begin',
        'end.',
      ),
    ));

  it('leaves the inside of strings, comments, assembler and inactive branches', () => {
    const kept = lines('{ A   BEGIN', '     b }', '{$ifdef NEVER}', ' BEGIN   x:=1 END ;', '   {$endif}');
    const asm = 'asm\n MOV  ax , 1\n  end;';
    assertFormats(
      `begin\n${kept}s:='a  END'^M;${asm}end.\n  NOTES`,
      `begin\n${kept}  s := 'a  END'^M;\n  ${asm}\nend.\n  NOTES`,
    );
  });

  it('leaves a routine that it cannot parse, and formats the others', () => {
    const broken = lines('PROCEDURE B;', 'BEGIN x:=(1+ ;', '   END;');
    assertFormats(`procedure A;begin end;\n${broken}BEGIN END.`, `procedure A;\nbegin\nend;\n${broken}\nbegin\nend.\n`);
  });

  it('keeps the line ends, and a Ctrl-Z', () => {
    assertFormats('begin\r\na;b end.', 'begin\r\n  a;\r\n  b\r\nend.\r\n');
    assertFormats('begin\ra;b end.\r\x1a', 'begin\r  a;\r  b\rend.\r\x1a');
  });
});
