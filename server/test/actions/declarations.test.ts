import assert from 'node:assert/strict';
import { Bench, gives, offered, refuses, textAfter } from './support';

const program = (declarations: string, statements = '') =>
  `{$mode objfpc}{$H+}\n${declarations}\nbegin ${statements} end.`;

describe('changing a signature', () => {
  const SHAPES = `unit Main; {$mode objfpc} interface
    type TShape = class procedure Draw(X, <|>Y: Byte; Bold: Boolean); virtual; abstract; end;
    implementation end.
    //- ring.pas
    unit Ring; {$mode objfpc} interface uses Main;
    type TRing = class(TShape) procedure Draw(A, B: Byte; Bold: Boolean); override; end;
    implementation
    procedure TRing.Draw(A, B: Byte; Bold: Boolean); begin if Bold then Draw(A, 2, False) end;
    end.`;

  const changed = (title: string) => {
    const bench = new Bench(SHAPES);
    const change = bench.change(title);
    return bench.sourceNames.map((name) => textAfter(bench.file(name), change)).join('');
  };

  it('reaches overrides and calls in other units', () => {
    assert.match(
      changed('Move the parameter `Y` right'),
      /\(X: Byte; Bold: Boolean; Y: Byte\).*(\(A: Byte; Bold: Boolean; B: Byte\).*){2}\(A, False, 2\)/s,
    );
    assert.match(changed('Remove'), /\(X: Byte; Bold.*(\(A: Byte; Bold.*){2}\(A, False\)/s);
    assert.match(changed('Add a parameter'), /(Boolean; NewParameter: Integer\).*){3}\(A, 2, False, 0\)/s);
  });

  it('changes a call inside another', () =>
    gives(
      program('function F(<|>A, B: Byte): Byte; begin F := A - B end;', 'F(F(1, 2), 3)'),
      'Move',
      'F(B, A: Byte)',
      'F := A - B',
      'F(3, F(2, 1))',
    ));

  it('minds default values', () => {
    const declared = (first: string) => `procedure P(${first}; <|>B: Byte = 2); begin end;`;
    gives(program(declared('A: Byte = 1'), 'P; P(7)'), 'Move', '(B: Byte = 2; A: Byte = 1)', 'P; P(2, 7)');
    gives(
      program(declared('A: Byte'), 'P(1); P(1, 3)'),
      'Add',
      '(A: Byte; NewParameter: Integer; B',
      'P(1, 0); P(1, 0, 3)',
    );
    refuses(program(declared('A: Byte')), 'Move', /default value/);
  });

  it('adds and drops the brackets, but keeps a recursive call a call', () => {
    gives(program('procedure <|>P; begin end;', 'P; P()'), 'Add', 'P(NewParameter: Integer);', 'P(0); P(0)');
    gives(
      program('function F(<|>N: Byte): Byte; begin if Eof then F := F(1) end;', 'F(2)'),
      'Remove',
      'function F: Byte',
      'F := F()',
      'begin F end',
    );
  });

  it('refuses where behaviour would change or a use cannot follow', () => {
    const two = 'procedure P(<|>A, B: Integer); begin WriteLn(B) end;';
    refuses(program('procedure P(<|>A: Byte); begin WriteLn(A) end;'), 'Remove', /is used at/);
    refuses(program(two, 'P(Random(3), 1)'), 'Remove', /does something/);
    refuses(program(two, 'P(Random(3), Random(4))'), 'Move', /other order/);
    refuses(program(`${two} var V: procedure(A, B: Integer);`, 'V := @P'), 'Move', /not called/);
    refuses(program(two, '{$ifdef X} P(1, 2) {$endif}'), 'Move', /not known/);
    refuses(
      program('type T = class function Equals(<|>O: TObject): Boolean; override; abstract; end;'),
      'Add',
      /set by a library/,
    );
  });
});

describe('moving a unit', () => {
  const OTHERS = `
    //- one.pas
    unit One; interface const N = 1; implementation end.
    //- back.pas
    unit Back; interface uses Main; implementation end.`;

  it('makes and removes the clauses', () =>
    gives(
      `unit Main;\ninterface\nimplementation\nuses <|>One;\nend.${OTHERS}`,
      'Move',
      'interface uses One; implementation end.',
    ));

  it('refuses what the interface needs, a cycle and a conditional unit', () => {
    refuses(
      `unit Main; interface uses <|>One; const M = N; implementation end.${OTHERS}`,
      'Move',
      /`N` is not declared/,
    );
    refuses(`unit Main; interface implementation uses <|>Back; end.${OTHERS}`, 'Move', /already depends/);
    refuses(
      `unit Main; interface uses {$ifdef FPC}<|>One,{$endif} Math; implementation end.${OTHERS}`,
      'Move',
      /directives/,
    );
  });

  it('refuses when a name would come from another unit', () =>
    refuses(
      `unit Main; interface uses <|>One, Two; implementation const M = N; end.${OTHERS}\n//- two.pas\nunit Two; interface const N = 2; implementation end.`,
      'Move',
      /`N` would come to mean/,
    ));
});

describe('generating members', () => {
  it('overrides only what is still abstract, and keeps it protected', () => {
    const base =
      'type A = class\nprotected\n  procedure P; virtual; abstract;\n  procedure Q; virtual; abstract;\nend;';
    gives(
      program(`${base}\n<|>B = class(A)\n  procedure Q; override;\nend;\nprocedure B.Q; begin end;`),
      'Override',
      'procedure Q; override; protected procedure P; override; end;',
      'procedure B.P;',
    );
    assert.deepEqual(offered(program(base.replace('A =', '<|>A ='))), []);
  });

  it('passes the arguments of the inherited constructor on', () =>
    gives(
      program('uses Classes; type <|>T = class(TComponent)\nprivate\n  FSize: Byte;\nend;'),
      'Add a constructor',
      'constructor Create(AOwner: TComponent; ASize: Byte); reintroduce;',
      'inherited Create(AOwner); FSize := ASize;',
    ));
});
