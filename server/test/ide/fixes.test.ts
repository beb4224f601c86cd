import assert from 'node:assert/strict';
import { actionsAt, editsIn, fixed, fixedFiles, start, titles } from './writing-support';

const TOOLS =
  '\n//- tools.pas\nunit Tools; interface type TTool = class end; function Best: TTool; implementation\nfunction Best: TTool; begin end; end.';
const ADD_TOOLS = 'Add `Tools` to `uses`';

describe('quick fixes', () => {
  it('offer the parser’s repair, in any language', async () => {
    assert.equal(
      await fixed('begin\n  WriteLn<|>\n  WriteLn\nend.', 'Insert `;`'),
      'begin\n  WriteLn;\n  WriteLn\nend.',
    );
    const client = await start('MODULE M; VAR a: INTEGER; BEGIN a <|>= 1 END M.', { name: 'a.ob0' });
    const [action] = await actionsAt(client);
    assert.match(client.textAfter(editsIn(action, client.uri())), /a := 1/);
  });

  it('speak the client’s language, and keep to the kinds asked for', async () => {
    const source = 'var Total: Byte; begin <|>Totl := 1 end.';
    assert.equal((await titles(source, { locale: 'ru' }))[0], 'Заменить на `Total`');
    const client = await start(source);
    const { textDocument, position } = client.at();
    const context = { diagnostics: [], only: ['refactor'] };
    assert.deepEqual(
      await client.request('textDocument/codeAction', {
        textDocument,
        range: { start: position, end: position },
        context,
      }),
      [],
    );
  });

  it('are not offered away from a diagnostic', async () =>
    assert.deepEqual(await titles('<|>begin\n  Totl := 1 end.'), []));
});

describe('the fix of a misspelt name', () => {
  it('mends every use of it in the body', async () =>
    assert.equal(
      await fixed('var Total: Byte; begin Total := <|>Totl + totl end.', 'Change to `Total`'),
      'var Total: Byte; begin Total := Total + Total end.',
    ));

  it('mends members, types, units, fields of constants and Cyrillic letters', async () => {
    const record = 'type R = record Width: Byte end;';
    assert.match(await fixed(`${record} var V: R; begin V.<|>Widht := 1 end.`, 'Change to `Width`'), /V\.Width/);
    assert.match(await fixed(`${record} const C: R = (<|>Widh: 1); begin end.`, 'Change to `Width`'), /\(Width: 1/);
    assert.match(await fixed('var V: <|>Intger; begin end.', 'Change to `Integer`'), /V: Integer/);
    assert.match(await fixed(`uses <|>Tols; begin end.${TOOLS}`, 'Change to `tools`'), /uses tools;/);
    assert.match(await fixed('var x: Byte; begin WriteLn(<|>х) end.', 'Change to `x`'), /\(x\)/);
  });

  it('mends a short member', async () =>
    assert.match(await fixed('var V: record Top: Byte end; begin V.<|>Tp := 1 end.', 'Change to `Top`'), /V\.Top/));

  it('offers only what can stand there', async () => {
    const declared = 'type TSum = Byte; const Clear = 1; procedure Sun; begin end;';
    assert.deepEqual(await titles(`${declared} begin <|>Sum := 1 end.`), ['Declare the variable `Sum: Integer`']);
    assert.deepEqual(await titles(`${declared} begin <|>Cleer end.`), ['Create the routine `Cleer`']);
    assert.match(await fixed('function Half: Byte; begin <|>Hlaf := 1 end; begin end.', 'Change to `Half`'), /Half :=/);
  });

  it('does not guess at a far name', async () =>
    assert.deepEqual(await titles('var y: Byte; begin WriteLn(<|>qq) end.'), []));
});

describe('the fix that adds a unit', () => {
  const added = (source: string) => fixed(source + TOOLS, ADD_TOOLS);

  it('makes a clause where there is none', async () => {
    assert.equal(await added('begin <|>Best end.'), 'uses\n  Tools;\n\nbegin Best end.\n');
    assert.equal(
      await added('program P; // mine\r\n{$mode objfpc}\r\n\r\nbegin\r\n\t<|>Best\r\nend.'),
      'program P; // mine\r\n{$mode objfpc}\r\n\r\nuses\r\n\tTools;\r\n\r\nbegin\r\n\tBest\r\nend.\n',
    );
    assert.match(
      await added('unit Main;\ninterface\nimplementation\n\nvar T: <|>TTool;\nend.'),
      /implementation\n\nuses\n {2}Tools;\n\nvar/,
    );
  });

  it('extends a clause in its own style, outside any branch', async () => {
    assert.match(await added('uses Math; begin <|>Best end.'), /^uses Math, Tools;/);
    assert.match(await added('uses\n  Math,\n  Types;\nbegin <|>Best end.'), /Types,\n {2}Tools;/);
    assert.match(await added('uses Math{$ifdef FPC}, Types{$endif}; begin <|>Best end.'), /\{\$endif\}, Tools;/);
  });

  it('moves a unit up to the interface', async () =>
    assert.equal(
      await added('unit Main;\ninterface\nuses Math;\nvar T: <|>TTool;\nimplementation\nuses Tools;\nend.'),
      'unit Main;\ninterface\nuses Math, Tools;\nvar T: TTool;\nimplementation\nend.\n',
    ));

  it('finds standard units, and works from an include', async () => {
    assert.match(await fixed('begin WriteLn(<|>IntToStr(1)) end.', 'Add `SysUtils` to `uses`'), /SysUtils;/);
    const texts = await fixedFiles(
      `uses Math;\n{$I a.inc}\nbegin end.\n//- a.inc\nvar T: <|>TTool;${TOOLS}`,
      ADD_TOOLS,
    );
    assert.match(texts['main.pas'], /^uses Math, Tools;/);
  });
});

describe('the fix that declares a variable', () => {
  it('infers the type from the use', async () => {
    const declared =
      '{$mode objfpc}{$H+} uses Classes; type TDay = (Mon, Tue); var Big: Int64; L: TStringList; A: array of Word;\nprocedure Get(out D: TDay); begin end;\n';
    const cases = {
      'X := 1': 'Integer',
      'X := Length(A) - 1': 'Integer',
      'X := Big + 1': 'Int64',
      'X := Big / 2': 'Double',
      'X := Big * 2.5': 'Double',
      'X := 0; X := X + 1.5': 'Double',
      'X := 1; X := X / 2': 'Double',
      'X := 0; X := X + Round(1.5)': 'Integer',
      "X := 'text'": 'string',
      "X := 'a'; X := X + 'b'": 'string',
      'X := L[0]': 'string',
      'X := Big > 0': 'Boolean',
      'X := TStringList.Create': 'TStringList',
      'X := Mon': 'TDay',
      'X := A': 'array of Word',
      'for X := 0 to High(A) do': 'Integer',
      "for X := 'a' to 'z' do": 'Char',
      'for X in A do': 'Word',
      'Get(X)': 'TDay',
      'ReadLn(X)': 'Integer',
    };
    for (const [use, type] of Object.entries(cases))
      await fixed(`${declared}begin ${use.replace('X', '<|>X')} end.`, `Declare the variable \`X: ${type}\``);
  });

  it('offers no field for the counter of a loop', async () => {
    const source = 'type T = object procedure P; end; procedure T.P; begin for <|>K := 1 to 2 do end; begin end.';
    assert.deepEqual(await titles(source), ['Declare the variable `K: Integer`']);
  });

  it('joins the `var` section, or makes one', async () => {
    const title = 'Declare the variable `N: Integer`';
    assert.equal(
      await fixed('var A: Byte; // first\nbegin <|>N := 1 end.', title),
      'var A: Byte; // first\n    N: Integer;\nbegin N := 1 end.',
    );
    assert.equal(
      await fixed(
        'procedure P;\r\n   procedure Q;\r\n   begin\r\n      <|>N := 1\r\n   end;\r\nbegin end; begin end.',
        title,
      ),
      'procedure P;\r\n   procedure Q;\r\n   var\r\n      N: Integer;\r\n   begin\r\n      N := 1\r\n   end;\r\nbegin end; begin end.',
    );
    assert.match(
      await fixed('unit Main; interface implementation\ninitialization\n  <|>N := 1\nend.', title),
      /var\n {2}N: Integer;\ninitialization/,
    );
  });

  it('puts before a nested routine what it shares with the outer one', async () =>
    assert.match(
      await fixed(
        'procedure P;\n  procedure Q; begin <|>N := 1 end;\nbegin WriteLn(N) end; begin end.',
        'Declare the variable `N: Integer`',
      ),
      /N: Integer;\n {2}procedure Q/,
    ));

  it('adds the unit of the type', async () => {
    const maker = '\n//- maker.pas\nunit Maker; interface uses Tools; var Made: TTool; implementation end.';
    assert.match(
      await fixed(`uses Maker;\nbegin <|>T := Made end.${maker}${TOOLS}`, 'Declare the variable `T: TTool`'),
      /Maker, Tools;/,
    );
  });

  it('can declare a field', async () =>
    assert.match(
      await fixed(
        'type\n  T = class\n  public\n    procedure P;\n  end;\nprocedure T.P; begin <|>FOn := True end; begin end.',
        'Declare the field `FOn: Boolean`',
      ),
      /class\n {2}private\n {4}FOn: Boolean;\n {2}public/,
    ));
});

describe('the fixes that remove what is unused', () => {
  const without = async (declarations: string) =>
    (
      await fixed(
        `procedure P;\n${declarations}\nbegin Used := 1; WriteLn(Used) end;\nbegin P end.`
          .replace('P;', 'P(Used: Byte);')
          .replace('begin P', 'begin P(1)'),
        'Remove the variable `X`',
      )
    )
      .replace(/^.*\n/, '')
      .replace(/begin Used.*/s, '');

  it('remove a variable and keep its comments', async () => {
    assert.equal(await without('var A, <|>X, B: Byte;'), 'var A, B: Byte;\n');
    assert.equal(await without('var A, <|>X: Byte;'), 'var A: Byte;\n');
    assert.equal(await without('var\n  A: Byte;\n  <|>X: Byte;'), 'var\n  A: Byte;\n');
    assert.equal(await without('var\n  <|>X: Byte;'), '');
    assert.equal(
      await without('var\n  A: Byte;\n  <|>X: { small } Byte; // why'),
      'var\n  A: Byte;\n  { small } // why\n',
    );
  });

  it('remove a unit', async () => {
    const removed = (clause: string) =>
      fixed(`program P;\n${clause}\nbegin WriteLn(Max(1, 2)) end.${TOOLS}`, 'Remove `Tools` from `uses`');
    assert.match(await removed('uses <|>Tools, Math;'), /\nuses Math;\n/);
    assert.match(await removed('uses\n  Math, // sums\n  <|>Tools;'), /\nuses\n {2}Math \/\/ sums\n {2};\n/);
    assert.equal(
      await fixed(`program P;\nuses <|>Tools;\nbegin end.${TOOLS}`, 'Remove `Tools` from `uses`'),
      'program P;\nbegin end.\n',
    );
  });
});

describe('the fixes of division', () => {
  const USE_DIV = 'Use `div` to divide integers';
  const program = (text: string) => `var N: Integer; R: Real; S: string; A: array[1..2] of Byte; begin ${text} end.`;

  it('write `div` where an integer is needed', async () => {
    assert.equal(await fixed(program('N := <|>(N/2) + N / 3'), USE_DIV), program('N := (N div 2) + N div 3'));
    assert.equal(await fixed(program('A[<|>N / 2] := 1'), USE_DIV), program('A[N div 2] := 1'));
    assert.equal(await fixed(program('N := N / 10 <|>mod 10'), USE_DIV), program('N := N div 10 mod 10'));
  });

  it('are not offered where `div` would not help', async () => {
    assert.ok(!(await titles(program('N := <|>R / 2'))).includes(USE_DIV));
    assert.deepEqual(await titles(program('S := <|>N / 2')), ['Convert with `FloatToStr`']);
  });

  it('round a real that is assigned to an integer', async () =>
    assert.equal(
      await fixed(program('N := <|>R / 2'), 'Make it an integer with `Round`'),
      program('N := Round(R / 2)'),
    ));

  it('write `/` between reals', async () =>
    assert.equal(await fixed(program('R := R <|>div 2'), 'Change to `/`'), program('R := R / 2')));
});

describe('the fix that a mode needs', () => {
  it('adds the `@` before a routine', async () =>
    assert.match(
      await fixed('{$mode objfpc} var V: procedure; procedure P; begin end; begin V := <|>P end.', 'Add `@`'),
      /V := @P/,
    ));

  it('adds a switch after the mode', async () =>
    assert.match(
      await fixed(
        '{$mode objfpc}{$H+}\ntype R = record <|>procedure P; end;\nprocedure R.P; begin end; begin end.',
        'Add `{$modeswitch advancedrecords}`',
      ),
      /^\{\$mode objfpc\}\{\$H\+\}\n\{\$modeswitch advancedrecords\}\ntype/,
    ));

  it('adds or changes the mode', async () => {
    const text = 'function F: Byte; begin <|>Result := 1 end; begin end.';
    assert.match(
      await fixed(`program P;\n${text}`, 'Add `{$mode objfpc}`', { settings: { fpcOptions: [] } }),
      /^program P;\n\{\$mode objfpc\}\n/,
    );
    assert.match(await fixed(`{$mode tp} ${text}`, 'Change to `{$mode objfpc}`'), /^\{\$mode objfpc\} function/);
  });

  it('adds `specialize`', async () =>
    assert.match(
      await fixed('{$mode objfpc} type generic G<T> = class end; H = <|>G<Byte>; begin end.', 'Add `specialize`'),
      /specialize G</,
    ));
});
