import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { formatEdits } from '../../src/ide/format/format';
import { DEFAULT_FORMAT, type FormatOptions } from '../../src/ide/format/options';
import { indentLines } from '../../src/ide/format/typing/indent-lines';
import { applyEdits } from '../../src/text/edits';
import { SourceFile } from '../../src/text/source-file';
import { TestProject } from '../support';

/** Indents from the line `first` on, with the cursor on the last line. */
function indent(text: string, first = 0, options: Partial<FormatOptions> = {}) {
  const file = new SourceFile('/typed.pas', text);
  const last = file.lineCount - 1;
  return applyEdits(text, indentLines(file, { first, last, cursor: last }, { ...DEFAULT_FORMAT, ...options }));
}

/** Types with no indenting by hand, and lets an answer through only after each `every` keys. */
function type(program: string, every: number) {
  let text = '';
  [...program.replace(/^ +/gm, '')].forEach((key, index) => {
    text += key === '\n' ? `\n${/^ */.exec(text.slice(text.lastIndexOf('\n') + 1))[0]}` : key;
    if (index % every === 0) text = indent(text);
  });
  return indent(text);
}

const assertIndents = (wanted: string, options?: Partial<FormatOptions>) =>
  assert.equal(indent(wanted.replace(/^[ \t]+/gm, ''), 0, options), wanted);

describe('indenting typed lines', () => {
  for (const name of readdirSync('test-fixtures/typing')) {
    const program = readFileSync(`test-fixtures/typing/${name}`, 'utf8');

    it(`gives ${name}, however many answers are lost`, () => {
      for (const every of [1, 7, 10_000]) assert.equal(type(program, every), program);
    });

    it(`agrees with the formatter on ${name}`, () => {
      const project = new TestProject(program);
      const options = { ...DEFAULT_FORMAT, keywordCase: 'preserve' } as const;
      assert.equal(applyEdits(program, formatEdits(project.module().syntax, project.file(), options)), program);
    });
  }

  it('puts the cursor where the next line most likely starts', () => {
    const columns = {
      'var\n': 2,
      'uses\n  A;\n': 0,
      'procedure P;\n': 0,
      'begin\n  if a then\n': 4,
      'begin\n  if a then\n    while b do\n      c;\n': 2,
      'begin\n  if a then\n    c\n': 2,
      'begin\n  x := a +\n': 4,
      'begin\n  case a of\n': 4,
      'begin\n  try\n  finally\n': 4,
    };
    for (const [text, column] of Object.entries(columns)) assert.equal(indent(text), text + ' '.repeat(column), text);
  });

  it('knows members, variants, labels and anonymous routines', () => {
    assertIndents(
      'type\n  A = class;\n  B = class of A;\n  A = class\n  strict private\n    class var\n      X: A;\n    class var\n      Y: A;\n    class procedure P;\n      virtual;\n    [Weak]\n    property Z: A read X;\n  end;\n  C = procedure of object;\nvar',
    );
    assertIndents('type\n  R = record\n    case Boolean of\n      True: (\n        X: Byte;\n      );\n  end;\nbegin');
    assertIndents('procedure P; forward;\nprocedure Q;\nlabel\n  1;\nbegin\n  1:\n  A.End;\nend;\nprocedure R;');
    assertIndents('begin\n  Run(\n    procedure\n    var\n      X: Byte;\n    begin\n      A;\n    end);\n  B;\nend.');
  });

  it('knows PascalABC.NET', () => {
    assertIndents(
      '##\nfunction F(x: real) := x;\nvar n := 1;\nloop n do\nbegin\n  Print(n)\nend;\nvar m := 2;\nPrint(m)',
    );
    assertIndents('function F(x: real) := x;\nfunction G := 1;\nbegin\n  foreach var x in a do\n    Print(x)\nend.');
    assertIndents('type\n  T = auto class\n    procedure P;\n    begin\n      Q\n    end;\n  end;\nbegin');
  });

  it('follows the options', () => {
    assertIndents('begin\n\tif a then\n\t\tbegin\n\t\t\tb\n\t\tend\nend.', { begin: 'indented', useTabs: true });
    assertIndents('begin\n  if a and\n    b then begin\n    c\n  end else begin\n    d\n  end\nend.');
  });

  it('follows the lines above, which it leaves as they are', () =>
    assert.equal(
      indent('begin\n     a;\n     if b then\nc;\nd;', 3),
      'begin\n     a;\n     if b then\n       c;\n     d;',
    ));

  it('leaves the inside of a string of several lines', () => {
    const text = "const\n  S = '''\n     a\n\n     '''";
    assert.equal(indent(text), text);
  });
});
