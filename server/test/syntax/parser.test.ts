import assert from 'node:assert/strict';
import { parseExpressionText } from '../../src/syntax/parse-expression';
import { forEachChild } from '../../src/syntax/walk';
import { SourceFile } from '../../src/text/source-file';
import { endOf, startOf, textOf } from '../../src/text/span';
import { checkSyntax, diagnosticsOf, FPC, LENIENT, messageOf, nodeOf, nodesOf, parse, shapeOf } from './parsing';
import { DELPHI, INCLUDE, UNIT } from './samples';

const expressionOf = (text: string) => parseExpressionText(new SourceFile('', text), LENIENT);
const OBJFPC = { ...FPC, mode: 'objfpc' } as const;

describe('the parser', () => {
  it('reads the samples, and puts each node within its parent', () => {
    for (const source of [`//- main.pas\n${UNIT}//- part.inc\n${INCLUDE}`, DELPHI]) {
      for (const node of nodesOf(checkSyntax(source))) {
        forEachChild(node, (child) => {
          if (child.kind === 'body' || node.kind === 'link' || node.kind === 'typeParameter') return;
          if (node.kind === 'signature' && child.kind === 'directive') return;
          assert.ok(startOf(node) <= startOf(child) && endOf(child) <= endOf(node), `${child.kind} in ${textOf(node)}`);
        });
      }
    }
  });

  for (const [text, shape] of [
    ['a + b * c - d', '(chain a (+ (chain b (* c))) (- d))'],
    ['not a = b or c', '(chain (not a) (= (chain b (or c))))'],
    ['-a ** b << 2', '(chain (- (chain a (** b))) (shl 2))'],
    ['a.b^[1, 2](c:3)', '(call (index (dereference (member a b)) 1 2) (formatted c 3))'],
    ['f(a < b, c > 0)', '(call f (chain a (< b)) (chain c (> 0)))'],
    ['A<B<C>>.Make', '(member (specialization A (specialization B C)) Make)'],
    ['x.specialize F<string>(1)', '(call (specialization (member x F) stringType) 1)'],
    ['x not in [1..2]', '(chain x (not in (brackets (range 1 2))))'],
    ['doc.Open(Name := 1)', '(call (member doc Open) (namedArgument Name 1))'],
    ['Mem[$40:2]', '(index Mem (chain 64 (+ 2)))'],
  ]) {
    it(`reads ${text}`, () => {
      const { expression, diagnostics } = expressionOf(text);
      assert.deepEqual([shapeOf(expression), diagnostics], [shape, []]);
    });
  }

  it('refuses text after a lone expression', () => {
    const [diagnostic, ...others] = expressionOf('(1 + 2))').diagnostics;
    assert.deepEqual([startOf(diagnostic.span), others], [7, []]);
  });

  it('keeps a ladder of ifs flat, and gives `else` to the nearest `if`', () => {
    const ladder = nodeOf(checkSyntax('begin if a then b else if c then if d then e else f end.'), 'if');
    assert.deepEqual([ladder.arms.length, ladder.otherwise], [2, undefined]);
  });

  it('tells a directive from the next declaration of that name', () => {
    const module = checkSyntax(`
      type A = procedure; cdecl; register = Byte;
        B = class procedure P; virtual; public message, static: Byte; end;
      var p: procedure; stdcall = nil; external: Byte;
      begin end.`);
    const words = nodesOf(module).flatMap((node) => (node.kind === 'directive' ? [node.word] : []));
    assert.deepEqual(words, ['cdecl', 'virtual', 'stdcall']);
  });

  it('reads units, libraries and packages', () => {
    assert.equal(checkSyntax('unit a.b; interface implementation begin end.').head().name?.name.text, 'a.b');
    assert.equal(checkSyntax("library l; exports f name 'g', h; end.").tail().declarations.length, 2);
    const { uses } = checkSyntax("package p; requires rtl; contains u in 'u.pas'; end.").tail();
    assert.equal(uses?.units[0].path?.value, 'u.pas');
  });

  it('reads ISO and Turbo Pascal', () => {
    checkSyntax(
      `program p(output); label 10; var unit, shl: integer;
      procedure q(function f(x: real): real; a: array[lo..hi: integer] of real); begin goto 10 end;
      begin 10: end.`,
      { ...FPC, mode: 'iso' },
    );
    checkSyntax(`var tick: word absolute $40:$6C; type P = ^char; far;
      procedure Halt; inline($CD/$20);
      begin inline($90/>tick) end.`);
  });

  it('takes as names the words that some mode does not reserve, when no mode is named', () => {
    checkSyntax(`
      type operator = (plus, minus); pupil = record class, property: Byte end;
      var result, out, as, finally: Integer; is: operator;
      procedure try(i: Integer); begin if i < 8 then try(i + 1) end;
      begin
        as := finally + out;
        try(1);
        if is = plus then p.class := as
      end.`);
  });

  it('says which directive would allow a construct', () => {
    const source = `
      type T = <!not-in-mode class!> end;
      <!not-in-mode label!> 1;
      procedure P(<!not-in-mode out!> a: Byte; b: Byte <!not-in-mode =!> 1); begin end;
      begin
        <!not-in-mode try!> x <!not-in-mode +=!> 1 finally end;
      end.`;
    const [first] = diagnosticsOf(checkSyntax(source, FPC));
    assert.equal(messageOf(first), 'Mode `fpc` has no classes or interfaces: `{$mode objfpc}` would allow them');
    checkSyntax('type R = record <!not-in-mode!>procedure P; end; L = <!not-in-mode List!><Byte>; begin end.', OBJFPC);
  });

  it("takes Delphi's newer constructs unless fpc is the judge", () => {
    const text = `{$mode delphi}${DELPHI}`;
    assert.deepEqual(diagnosticsOf(parse(text)), []);
    assert.deepEqual(diagnosticsOf(parse(text, { mode: 'embarcadero', strict: true })), []);
    const codes = diagnosticsOf(parse(text, FPC)).map(({ message }) => message.code);
    assert.equal(codes.filter((code) => code === 'not-in-mode').length, 14);
  });
});
