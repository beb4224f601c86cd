import assert from 'node:assert/strict';
import { endOf, startOf, textOf } from '../../src/text/span';
import { checkMarks } from '../support';
import { checkSyntax, diagnosticsOf, messageOf, nodeOf, parse, shapeOf } from './parsing';

/** `«wrong→right»` is a slip: the text with `wrong` has one error, whose fix gives the text with `right`. */
function checkSlip(source: string, message: string) {
  const spelt = (side: string) => source.replace(/«([^]*?)→([^]*?)»/, side);
  const text = spelt('$1');
  const diagnostics = diagnosticsOf(parse(text));
  assert.deepEqual(diagnostics.map(messageOf), [message]);
  const [{ span, text: inserted }] = diagnostics[0].fix?.edits ?? [];
  assert.equal(text.slice(0, startOf(span)) + inserted + text.slice(endOf(span)), spelt('$2'));
  return diagnostics[0];
}

const statementOf = (text: string) =>
  shapeOf(nodeOf(parse(`begin\n  ${text}\n  if a then b\nend.`), 'block').statements[0]);

describe('recovery', () => {
  for (const [source, message] of [
    ['begin a := x«→;»\n b := 2 end.', '`;` is missing after `x`'],
    ['begin if a«→ then» b := 2 end.', '`then` is missing after `a`'],
    ['begin while a «then→do» b end.', '`do` is needed here, not `then`'],
    ['begin a «=→:=» 1 end.', '`:=` is needed here, not `=`'],
    ['begin if a «:=→=» 1 then end.', '`=` is needed here, not `:=`'],
    ['begin a «:→:=» 1 end.', '`:=` is needed here, not `:`'],
    ['begin f(a«→,» b) end.', '`,` is missing after `a`'],
    ['begin f(a)«)→»; end.', '`)` does not belong here'],
    ['begin f(g(a)«)→», b); end.', '`)` does not belong here'],
    ['begin if (a < b«→)» and (c < d) then end.', '`)` is missing after `b`'],
    ['begin if a then b«;→» else c end.', 'There must be no `;` before `else`'],
    ['begin case a of 1: if b then c«;→» else d; 2, 3: e end end.', 'There must be no `;` before `else`'],
    ["begin if a = 'b«→'» then begin\n c end end.", "This string is not closed on its line: `'` is missing"],
    ["begin Write(«\"it's\"→'it''s'») end.", 'Strings in Pascal stand in single quotes, not in `"`'],
    ['begin if a then «BGEIN→BEGIN» b; c end end.', 'Found `BGEIN`: did you mean `BEGIN`?'],
    ['procedure p; begin a; «edn→end»; begin end.', 'Found `edn`: did you mean `end`?'],
    ['var a: T;\n«procedre→procedure» p; begin end; begin end.', 'Found `procedre`: did you mean `procedure`?'],
    ['«progam→program» p; begin end.', 'Found `progam`: did you mean `program`?'],
    ['program p; «usse→uses» Crt; begin end.', 'Found `usse`: did you mean `uses`?'],
    ['type C = class procedure P; «overide→override»; end; begin end.', 'Found `overide`: did you mean `override`?'],
    ['uses a«→,» b; begin end.', '`,` is missing after `a`'],
    ['var a«→:» Byte; begin end.', '`:` is missing after `a`'],
    ['procedure p(const a«→:» Byte); begin end; begin end.', '`:` is missing after `a`'],
    ['procedure p(a: Byte«→)»;\nvar b: Byte;\nbegin end; begin end.', '`)` is missing after `Byte`'],
    ['program p; «→var »a, b: Byte; begin end.', '`var` is missing before `a`'],
    ['type T = Byte; «→var »a: T; b: T; begin end.', '`var` is missing before `a`'],
    ['type T «:→=» Byte; var a: T; begin end.', '`=` is needed here, not `:`'],
    ['program p; «→const »n = 1; begin end.', '`const` is missing before `n`'],
    ['var a: T;\n«→procedure »P(b: T); begin end; begin end.', '`procedure` is missing before `P`'],
    ['begin\n repeat\n  a;\n «→until\n »a > 1;\nend.', '`until` is missing before `a`'],
    ['begin «→for »i := 1 to 2 do b end.', '`for` is missing before `i`'],
    ['var a«)→,»b: T; begin end.', '`,` is needed here, not `)`'],
    ['begin «wile→while» (a) do b end.', 'Found `wile`: did you mean `while`?'],
    ['begin if a «==→=» 1 then b end.', '`=` is needed here, not `==`'],
    ['begin if a «!=→<>» 1 then b end.', 'Pascal writes `<>` for `!=`'],
    ['begin if (a) «&&→and» (c) then b end.', 'Pascal writes `and` for `&&`'],
    ['begin a := b«%→ mod »c end.', 'Pascal writes `mod` for `%`'],
    ['begin end«→.»', '`.` is missing after `end`'],
  ]) {
    it(`repairs ${JSON.stringify(source)}`, () => void checkSlip(source, message));
  }

  it('finds by indentation which `begin` lost its `end`', () => {
    const { related } = checkSlip(
      `procedure p;
      begin
        if a then
        BEGIN
          b;«→
        end;»
        while c do
        begin
          d;
        end;
      end;
      begin end.`,
      '`end` is missing after `;`: the `BEGIN` above is never closed',
    );
    assert.equal(related && textOf(related[0].span), 'BEGIN');
  });

  it('finds by indentation which `end` lost its `begin`', () => {
    const { related } = checkSlip(
      `procedure p;
      begin
        if a then begin
          b;
        end;
        for c in d do«→ begin»
          e;
          f;
        END;
        g;
      end;
      begin end.`,
      '`begin` is missing here: the `END` below closes nothing',
    );
    assert.equal(related && textOf(related[0].span), 'END');
  });

  it('puts back the `begin` of a routine, and the `end` of a routine or a record', () => {
    checkSyntax('procedure p;\nvar a: T;\n  <!missing-begin a!> := 1;\nend;\nbegin\nend.');
    checkSyntax('procedure p;\nbegin\n  a;<!missing-end!>\n\nbegin\n  p;\nend.');
    checkSyntax('type\n  R = record\n    a: T;<!missing-end!>\n  S = Byte;\nbegin\nend.');
    checkSyntax('begin\n  repeat\n    a;<!missing-end!>\n  b;\nend.');
  });

  it('leaves a class open at a faulty member that is not indented, when its `end` follows', () => {
    checkSyntax(
      '{$mode objfpc}\ntype\n  C = class\nprocedure A<!missing-token!>\nprocedure B;\n  end;\n  S = Byte;\nbegin\nend.',
    );
  });

  it('gives one error for each of several slips', () => {
    checkSyntax(`
      var a, <!reserved-word type!>: Byte;
      begin
        a := 1 +<!unexpected-token!>;
        <!unexpected-token )!>)));
        a := (1<!missing-token!>;
        a := 2
      end.`);
  });

  it('says that `^` is no power', () => {
    checkSyntax('begin a := b<!wrong-token ^!>2 + 1; a := 3<!wrong-token ^!>2 end.');
  });

  it('keeps what reads of a half-typed statement', () => {
    assert.equal(statementOf('x.'), '(expressionStatement (member x ?))');
    assert.equal(statementOf('f(a, '), '(expressionStatement (call f a missing))');
    assert.equal(statementOf('x := y.;'), '(:= x (member y ?))');
    assert.equal(statementOf('while x >'), '(while (chain x (> missing)) empty)');
  });

  it('finds `implementation` while a declaration is typed in front of it', () => {
    const source = 'unit u; interface\nvar a: <!missing-token Timplementation!>\nprocedure C.P; begin end;\nend.';
    assert.equal(checkSyntax(source).tail().declarations.length, 1);
  });

  it('leaves the checker nothing to add, and all else to find', () => {
    checkMarks(`
      var a<!missing-token!> b: Integer;
        c <!wrong-token =!> string;
      procedure Show(x, y: Integer<!missing-token!>; begin end;
      begin
        Show(a<!missing-token!> b);
        if (a > 1<!missing-token!> and (b > 1) then c := 'x';
        Show(<!undeclared-name d!>,<!unexpected-token!>);
        <!undeclared-name e!> := 1
      end.`);
  });
});
