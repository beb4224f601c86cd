import assert from 'node:assert/strict';
import { tokensOf } from '../../src/syntax/lexer/token-list';
import { tokenAt, tokensAfter, tokensBefore, writtenTokens } from '../../src/syntax/written-tokens';
import { SourceFile } from '../../src/text/source-file';
import { checkMarks, generatedUnit } from '../support';
import { checkSyntax, FPC, nodeOf, parse, shapeOf } from './parsing';

function listed(text: string) {
  const file = new SourceFile('main.pas', text);
  return writtenTokens(file).map(({ kind, start, end }) => `${kind} ${file.slice(start, end)}`);
}

const valueOf = (literal: string) => shapeOf(nodeOf(checkSyntax(`const c = ${literal}; begin end.`), 'constant').value);

describe('the lexer', () => {
  it('lists the written tokens, comments and directives among them', () => {
    assert.deepEqual(listed("{$R+} if a(.1..2.) >= 1.5 (* b *) &end 'it''s'#9 ? // c"), [
      ...['directive {$R+}', 'keyword if', 'name a', 'symbol (.', 'integer 1', 'symbol ..', 'integer 2', 'symbol .)'],
      ...['symbol >=', 'real 1.5', 'comment (* b *)', 'name &end', "string 'it''s'#9", 'invalid ?', 'comment // c'],
    ]);
  });

  it('finds tokens around an offset', () => {
    const file = new SourceFile('main.pas', 'one two three');
    const starts = (tokens: Iterable<{ start: number }>) => Array.from(tokens, ({ start }) => start);
    assert.equal(tokenAt(file, 5)?.start, 4);
    assert.equal(tokenAt(file, 3), undefined);
    assert.deepEqual(starts(tokensBefore(file, 5)), [4, 0]);
    assert.deepEqual(starts(tokensAfter(file, 7)), [8]);
    assert.deepEqual(starts(writtenTokens(file, 3, 9)), [4, 8]);
  });

  for (const [literal, value] of [
    ['$1F', '31'],
    ['%101', '5'],
    ['&17', '15'],
    ['1_000', '1000'],
    ['$FFFFFFFFFFFFFFFF', '18446744073709551615'],
    ['100000000000000000000', '100000000000000000000'],
    ['25E-2', '0.25'],
    ['5.', '5'],
    ["'a''b'#$41#66", '"a\'bAB"'],
    ["^G'x'^[^\\", '"\\u0007x\\u001b\\u001c"'],
    ["'''\n    one\n      it's\n    '''", '"one\\n  it\'s"'],
    ['1.ToString', '(member 1 ToString)'],
  ]) {
    it(`reads the literal ${JSON.stringify(literal)}`, () => assert.equal(valueOf(literal), value));
  }

  it('passes over a byte order mark, lone CRs, a Ctrl-Z and all after the final dot', () => {
    checkSyntax("\ufeffbegin // note\rx := 1\rend. it's { over\x1a");
  });

  it('gives each lexical error its own code, and goes on', () => {
    checkSyntax(`
      var <!name-too-long ${'n'.repeat(256)}!>, <!illegal-character счёт!>: Integer;
      begin
        a := 1; <!unopened-comment }!>
        a := 2; <!unopened-comment *)!>
        a := <!open-string 'text;!>
        a := <!malformed-real 1.2.3!> + <!malformed-real 1e+!>;
        a := <!integer-too-large $1FFFFFFFFFFFFFFFF!>;
        a := b <!illegal-character ?!> c;
        a := <!illegal-character "text"!>;
        a := <!malformed-character-code #!>;
        <!open-comment (*!> never closed
        a := 3;
      end.`);
  });

  it('takes a huge decimal integer only where a real will do', () => {
    const huge = '9'.repeat(23);
    checkMarks(`var r: Real; i: Integer; begin r := ${huge}; i := <!integer-too-large ${huge}!> end.`);
  });

  it('applies the limits of the course subset', () => {
    const source = `
      var ${'n'.repeat(127)}, <!name-too-long ${'n'.repeat(128)}!>: integer;
      begin
        a := 32767 + <!integer-too-large 32768!> + <!malformed-real 5.!>;
        (* two
           lines *) <!open-comment {!> one line
        a := 1
      end.`;
    checkSyntax(source, { course: true });
  });

  it('nests comments as the mode does', () => {
    checkSyntax('{ a { b } c } begin (* d (* e *) f *) end.', FPC);
    checkSyntax('{ a { b } c } {$mode tp} begin { d { e } end.', FPC);
    checkSyntax('{ a { b } {$mode objfpc} begin { d { e } f } end.', { ...FPC, mode: 'tp' });
  });

  it('reads a comment whichever way closes it when no mode is named', () => {
    checkSyntax('begin { a { b } c } x end.');
    checkSyntax("begin { a { b } Write('}'); { c } end.");
  });

  it('lexes only a few tokens again after an edit', () => {
    const module = parse(generatedUnit(3000));
    module.tail();
    const { file } = module;
    const { lexed } = tokensOf(file);
    const offset = file.text.indexOf('Result := 0', file.length / 2);
    module.applyEdit(file, file.replace(offset, offset, "Write('a"));
    module.applyEdit(file, file.replace(offset + 8, offset + 8, "');"));
    assert.ok(tokensOf(file).lexed - lexed < 20);
  });

  it('lexes a unit only a little past `implementation` for its head', () => {
    const module = parse(`unit u; interface implementation ${'procedure p; begin end; '.repeat(1000)} end.`);
    module.head();
    assert.ok(tokensOf(module.file).lexed < 600);
  });
});
