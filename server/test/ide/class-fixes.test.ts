import assert from 'node:assert/strict';
import { fixed, fixedFiles, titles } from './writing-support';

const unit = (declarations: string, bodies = '', mode = 'objfpc') =>
  `unit Main;\n{$mode ${mode}}\ninterface\n${declarations}\nimplementation\n${bodies}\nend.`;

describe('the fix of missing bodies', () => {
  it('writes those of a class after the ones that it has', async () => {
    const type = (mark: string) => `type
  TBox = class
    procedure Old;
    function ${mark}Size(const Scale: Double = 1): Integer; cdecl; virtual;
    destructor Destroy; override;
    procedure Paint; virtual; abstract;
  end;
procedure Other;`;
    const [old, other] = ['\nprocedure TBox.Old;\nbegin\nend; // old\n', '\nprocedure Other;\nbegin\nend;\n'];
    const added = `
function TBox.Size(const Scale: Double): Integer; cdecl;
begin
${'  '}
end;

destructor TBox.Destroy;
begin
  inherited Destroy;
end;
`;
    assert.equal(await fixed(unit(type('<|>'), old + other), 'Complete `TBox`'), unit(type(''), old + added + other));
  });

  it('writes those of a unit, in its letter case and with its line ends', async () => {
    const source = 'UNIT Main;\r\nINTERFACE\r\nPROCEDURE <|>A;\r\nPROCEDURE B;\r\nIMPLEMENTATION\r\nBEGIN\r\nEND.';
    const body = (name: string, inside = '') => `\r\nPROCEDURE ${name};\r\nBEGIN\r\n${inside}\r\nEND;\r\n`;
    assert.equal(
      await fixed(source, 'Add all 2 missing bodies'),
      source.replace('<|>', '').replace('BEGIN', `${body('A', '  ')}${body('B')}BEGIN`),
    );
  });

  it('names generic and nested classes as the mode wants', async () => {
    const nested = (head: string) => `type ${head}<T> = class type TInner = class procedure <|>P(A: T); end; end;`;
    assert.match(await fixed(unit(nested('generic TBox')), 'Complete `TInner`'), /procedure TBox\.TInner\.P\(A: T\);/);
    assert.match(
      await fixed(unit(nested('TBox'), '', 'delphi'), 'Complete `TInner`'),
      /procedure TBox<T>\.TInner\.P\(A: T\);/,
    );
  });

  it('serves programs, local routines and includes', async () => {
    assert.match(
      await fixed('type T = object procedure <|>P; end;\nbegin end.', 'Complete `T`'),
      /end;\n\nprocedure T\.P;\nbegin\n {2}\nend;\nbegin end\./,
    );
    assert.match(
      await fixed('procedure P;\n  procedure <|>Q; forward;\nbegin end; begin end.', 'Add a body for `Q`'),
      /\n {2}procedure Q;\n {2}begin\n/,
    );
    const texts = await fixedFiles(
      `${unit('type T = class procedure A; procedure <|>B; end;', '{$I t.inc}')}\n//- t.inc\nprocedure T.A; begin end;\n`,
      'Complete `T`',
    );
    assert.match(texts['t.inc'], /procedure T\.B;/);
  });

  it('keeps them out of a conditional branch', async () =>
    assert.match(
      await fixed(
        unit('type T = class procedure A; procedure <|>B; end;', '{$ifdef FPC}\nprocedure T.A; begin end;\n{$endif}'),
        'Complete `T`',
      ),
      /\{\$endif\}\nprocedure T\.B;/,
    ));
});

describe('class completion', () => {
  it('gives properties their fields and accessors', async () => {
    const source = `type
  TBox = class
  private
    FOld: Byte;
    procedure Reset; virtual; abstract;
  public
    <|>property Size: Integer;
    property Items[I: Integer]: string read GetItem;
  end;`;
    const completed = `type
  TBox = class
  private
    FOld: Byte;
    FSize: Integer;
    procedure Reset; virtual; abstract;
    procedure SetSize(AValue: Integer);
    function GetItem(I: Integer): string;
  public
    property Size: Integer read FSize write SetSize;
    property Items[I: Integer]: string read GetItem;
  end;`;
    const bodies =
      '\nprocedure TBox.SetSize(AValue: Integer);\nbegin\n  FSize := AValue;\nend;\n\nfunction TBox.GetItem(I: Integer): string;\nbegin\n\nend;\n';
    assert.equal(await fixed(unit(source), 'Complete `TBox`'), unit(completed, bodies));
  });

  it('makes a private section, and keeps the visibility of the rest', async () =>
    assert.match(
      await fixed(unit('type\n  T = class\n    property A: Byte read <|>FA write FA;\n  end;'), 'Complete `T`'),
      /class\n {2}private\n {4}FA: Byte;\n {2}public\n {4}property/,
    ));

  it('declares a body that the class lacks, or mends its name', async () => {
    const type = 'type\n  T = class\n  private\n    FA: Byte\n  end;';
    assert.match(
      await fixed(unit(type, 'procedure T.<|>Go(A: Byte); begin end;'), 'Complete `T`'),
      /FA: Byte;\n {4}procedure Go\(A: Byte\);\n {2}end/,
    );
    await fixed(unit('type T = class procedure Paint; end;', 'procedure T.<|>Pant; begin end;'), 'Change to `Paint`');
  });

  it('is not offered for a class that lacks nothing', async () =>
    assert.deepEqual(await titles(unit('type T = class <|>FA: Byte; property A: Byte read FA; end;')), []));
});

describe('the fix of a header', () => {
  const TO_DECLARATION = 'Make the header match the declaration';
  const type = 'type T = class function F(A: Byte; B: Char = #0): Word; end;';

  it('takes the declaration’s form and keeps its comments', async () =>
    assert.equal(
      await fixed(unit(type, 'procedure T.<|>F(A: Byte { count }); // mine\nbegin end;'), TO_DECLARATION),
      unit(type, '{ count }\nfunction T.F(A: Byte; B: Char): Word; // mine\nbegin end;'),
    ));

  it('renames the uses of a renamed parameter', async () =>
    assert.match(
      await fixed(unit(type, 'function T.F(<|>N: Byte; B: Char): Word; begin F := N end;'), TO_DECLARATION),
      /F\(A: .*F := A end/,
    ));

  it('can change the declaration instead', async () =>
    assert.match(
      await fixed(
        unit(type, 'function T.<|>F(A: Word; B: Char): Word; begin end;'),
        'Make the declaration match this header',
      ),
      /class function F\(A: Word; B: Char = #0\): Word; end/,
    ));

  it('finds the body that was taken for an overload', async () =>
    assert.match(
      await fixed(unit('procedure <|>P(A: Byte);', 'procedure P; begin end;'), TO_DECLARATION),
      /procedure P\(A: Byte\); begin/,
    ));
});

describe('the fix that implements an interface', () => {
  it('declares the missing methods and writes their bodies', async () => {
    const face =
      'type\n  IShape = interface\n    procedure Draw;\n    function Area(K: Byte = 1): Double; stdcall;\n  end;\n';
    const text = await fixed(
      unit(`${face}  T = class(TInterfacedObject, <|>IShape)\n  private\n    FA: Byte;\n  end;`),
      'Implement `IShape`',
    );
    assert.match(
      text,
      /FA: Byte;\n {2}public\n {4}procedure Draw;\n {4}function Area\(K: Byte = 1\): Double; stdcall;\n {2}end;/,
    );
    assert.match(text, /\nfunction T\.Area\(K: Byte\): Double; stdcall;\nbegin/);
  });

  it('uses the real types of a specialisation, in a class with no members', async () => {
    const types =
      'type\n  ISink<T> = interface procedure Put(Item: T); end;\n  TLog = class(TInterfacedObject, <|>ISink<Char>);';
    assert.match(
      await fixed(unit(types, '', 'delphi'), 'Implement `ISink<Char>`'),
      /\)\n {4}procedure Put\(Item: Char\);\n {2}end;/,
    );
  });
});

describe('completing a class whose accessor has only a body', () => {
  it('declares it once, before the property', async () =>
    assert.match(
      await fixed(
        unit('type T = class\n  property N: Byte read <|>GetN;\nend;', 'function T.GetN: Byte; begin Result := 1 end;'),
        'Complete `T`',
      ),
      /private\s+function GetN: Byte;\s+public\s+property N/,
    ));
});
