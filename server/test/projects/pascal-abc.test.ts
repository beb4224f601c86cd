import assert from 'node:assert/strict';
import { readingOf } from '../../src/ide/explain-reading';
import { sureSign as signIn } from '../../src/workspace/projects/pascal-abc/signs';
import { checkMarks, TestProject } from '../support/project';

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
    ['begin (a[i], b) := (b, a[i]) end.', '(a[i], b) :='],
    ['function F(x: real) := x * x;', 'function F(x: real) :='],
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

describe('a file that names no dialect', () => {
  const DICE = 'begin writeln(Random(1, 6)) end.';
  const reading = (project: TestProject) => readingOf(project.workspace, project.file(), 'en');
  const dialect = (...args: ConstructorParameters<typeof TestProject>) => reading(new TestProject(...args)).dialect;

  it("keeps Free Pascal's error when nothing speaks for PascalABC.NET", () => {
    assert.deepEqual([dialect(DICE), new TestProject(DICE).errorCodes().length], ['auto', 1]);
  });

  it('is PascalABC.NET by a comment, a witness or a byte order mark', () => {
    assert.equal(dialect(`// PascalABC.NET\n${DICE}`), 'pascalabc');
    const witnessed = new TestProject(DICE, { files: { 'old/first.pas': '## Print(1)' } });
    assert.match(reading(witnessed).why, /first\.pas/);
    const marked = new TestProject(DICE);
    marked.host.write('main.pas', `\ufeff${DICE}`);
    assert.deepEqual(marked.errorCodes(), []);
  });

  it('is not, when it is right as other Pascal or has what PascalABC.NET lacks', () => {
    const files = { 'first.pas': '## Print(1)' };
    const texts = ['begin writeln(1) end.', `uses Math; ${DICE}`, `{$H+} ${DICE}`];
    assert.deepEqual(
      texts.map((text) => dialect(text, { files })),
      ['auto', 'auto', 'auto'],
    );
    assert.equal(dialect('## Print(1)', { settings: { dialect: 'tp' } }), 'tp');
  });

  it('follows the text in the editor, and is steady while a line is unfinished', () => {
    const project = new TestProject('', { files: { 'first.pas': '## Print(1)' } });
    const file = project.open('main.pas', '');
    const typed = ['begin end.', DICE, 'begin writeln( end.', `uses Dos; ${DICE}`].map((text) => {
      project.workspace.setText(file, text);
      return reading(project).dialect;
    });
    assert.deepEqual(typed, ['auto', 'pascalabc', 'pascalabc', 'auto']);
  });

  it('finds its own units and the shipped ones, and is told of those that are not described', () => {
    const files = { 'school.pas': 'begin end.', 'lib/dice.pas': 'unit Dice; function Roll := Random(1, 6); end.' };
    checkMarks('## uses School, Dice, <!pascal-abc Timers!>; Println(Roll)', { files });
  });
});
