import assert from 'node:assert/strict';
import { FPC_TRUNK } from '../../src/syntax/dialects/mode-switches';
import { checkMarks } from '../support';
import { checkSyntax, FPC, nodeOf, shapeOf } from './parsing';

const DELPHI = { mode: 'embarcadero' } as const;

describe('the syntax of Free Pascal 3.3.1', () => {
  it('has anonymous routines, references and digit separators under their switches', () => {
    const switches =
      '{$modeswitch anonymousfunctions}{$modeswitch functionreferences}{$modeswitch underscoreisseparator}';
    checkSyntax(`${switches} var p: reference to procedure; begin p := procedure begin a := 1_000 end end.`, FPC);
  });

  it('calls an anonymous routine in place, and lets it name its result', () => {
    checkSyntax(
      '{$modeswitch anonymousfunctions} begin procedure begin end(); a := function(b: T) r: T begin end(1) end.',
      FPC,
    );
  });

  it('names the switch once where it is off', () => {
    const source =
      'var p: <!undeclared-name TAction!>; begin p := <!not-in-mode procedure!> begin end; p := procedure begin end end.';
    const errors = checkMarks(source, { settings: { fpcOptions: [] } }).diagnostics();
    assert.match(errors[1].message, /3\.3\.1 with `\{\$modeswitch anonymousfunctions\}`/);
  });

  it('reads strings between backticks under their switch, and as one error otherwise', () => {
    const module = checkSyntax("{$modeswitch multilinestrings} const s = `it's {\n``b`#33; begin end.", FPC);
    assert.equal(nodeOf(module, 'string').value, "it's {\n`b!");
    checkSyntax('const s = <!not-in-mode `!>one two\nthree`; t = 1; begin end.', FPC);
  });

  it('has constant generic parameters only with that compiler', () => {
    const source =
      'type generic A<T; <!not-in-mode const!> N: Byte> = record end; B = specialize A<Byte, <!not-in-mode 1!> + 2>; begin end.';
    checkSyntax(source, FPC);
    const module = checkSyntax(source.replace(/<!not-in-mode |!>/g, ''), { ...FPC, fpcVersion: FPC_TRUNK });
    assert.equal(shapeOf(nodeOf(module, 'constantArgument')), '(constantArgument (chain 1 (+ 2)))');
  });
});

describe('the syntax of Delphi 13', () => {
  const holds = (condition: string, before = '') =>
    void checkSyntax(`${before}{$${condition}}{$else}{$error no}{$endif} begin end.`, DELPHI);

  it('has `not in` and the names of System in conditions', () => {
    holds('if 3 not in [1, 2]');
    holds('if (System.CompilerVersion >= 28) and (System.SizeOf(Pointer) = 8)');
  });

  it('saves switches, and tests them by their long names', () => {
    holds('ifopt scopedenums off', '{$pushopt}{$scopedenums on}{$popopt}');
    holds('ifopt rangechecks on', '{$R+}');
  });

  it('has the constraints `unmanaged` and `interface`', () => {
    const module = checkSyntax('type A<T: unmanaged, interface> = record end; begin end.', DELPHI);
    assert.deepEqual(nodeOf(module, 'typeParameter').keywords, ['unmanaged', 'interface']);
  });
});

describe('an include that is not found', () => {
  it('may hold whatever the text around it lacks', () => {
    const gap = '{$i <!include-not-found gap.inc!>}';
    checkSyntax(`uses ${gap};
      const ${gap}
      var a: array[1..2] of T = (1, ${gap});
      begin
        a := ${gap};
        case a of ${gap} end;
        a :=<!unexpected-token!>;
      end.`);
    checkSyntax(`unit u; interface\nimplementation\nprocedure P;\n${gap}\nprocedure Q; begin end;\nend.`);
    checkSyntax(`unit u; interface\nimplementation\n${gap}`);
  });

  it('may have set the mode and any symbol', () => {
    checkSyntax(
      `{$i <!include-not-found setup.inc!>}
      {$ifndef READY}{$error not ready}{$endif}
      type A<T> = class end; begin end.`,
      FPC,
    );
  });
});
