import assert from 'node:assert/strict';
import { cleanUp, Debugging, DWARF_2 } from './support';

const SHAPES = `unit Shapes;
{$mode objfpc}{$H+}
interface
type
  IThing = interface ['{11111111-2222-3333-4444-555555555555}'] procedure Go; end;
  TShape = class(TInterfacedObject, IThing)
  private
    FName: string;
    function GetTitle: string;
    function GetSide(Index: Integer): Integer;
  public
    class var Made: Integer;
    constructor Create(const AName: string);
    function Area: Double; virtual; abstract;
    procedure Go;
    property Name: string read FName;
    property Title: string read GetTitle;
    property Sides[Index: Integer]: Integer read GetSide; default;
  end;
  TCircle = class(TShape)
    Radius: Double;
    function Area: Double; override;
  end;
var
  Shared: Integer = 77;
implementation
var
  Secret: Integer = 5;
constructor TShape.Create(const AName: string);
begin
  FName := AName; Inc(Made); Inc(Secret);
end;
function TShape.GetTitle: string; begin Result := 'the ' + FName end;
function TShape.GetSide(Index: Integer): Integer; begin Result := 10 * Index end;
procedure TShape.Go; begin end;
function TCircle.Area: Double;
begin
  Result := 3 * Sqr(Radius);
end; {@area}
end.`;

const MAIN = `program Values;
{$mode objfpc}{$H+}
uses cthreads, SysUtils, Classes, Contnrs, Variants, fgl, Generics.Collections, Shapes;
const Most = 10; Least = -3; Greeting = 'hello'; Ratio = 2.5; Letter = 'x';
type
  TColor = (clRed, clGreen, clBlue);
  TSign = (Minus = -1, Plus = 1);
  TPoint = record X, Y: Integer end;
  TBits = bitpacked record A: 0..7; B: Boolean; C: -8..7 end;
  PNode = ^TNode;
  TNode = record Value: Integer; Next: PNode end;
  TOld = object Age: Integer; constructor Init; procedure Act; virtual; end;
  TOlder = object(TOld) Extra: Integer end;
  TTree = record Kids: array of TTree end;
  PersonName = type string;
const Both = [clRed, clBlue];
constructor TOld.Init; begin Age := 9 end;
procedure TOld.Act; begin end;
var
  MyInt: Integer = -5; Big: Int64 = -9007199254740993; Huge: QWord = High(QWord); Small: 1..9 = 4;
  Flag: Boolean = True; CFlag: LongBool = True; Ch: Char = 'q'; Wide: WideChar = #$416;
  Short: string[20] = 'it''s'; Long: string = 'one'#10'два'; Empty: string; Uni: UnicodeString; Utf: UTF8String = 'u';
  WideText: WideString = 'w'; Raw: PChar = 'raw'; NoText: PChar; Person: PersonName = 'Ann'; Chars: array[1..5] of Char = 'abc';
  Color: TColor = clGreen; Sign: TSign = Minus; Colors: set of TColor = Both; Letters: set of Char = ['a'..'z', '_'];
  Teens: set of 10..40 = [11, 40];
  Sgl: Single = 0.1; Dbl: Double = 2.5; Ext: Extended = -1.25e100; Money: Currency = 12.34; Day: TDateTime = 45000.5;
  Row: array[5..8] of Integer = (1, 2, 3, 4); Grid: array[1..2, -1..0] of Byte = ((1, 2), (3, 4));
  Names: array[TColor] of string = ('r', 'g', 'b'); Counts: array['a'..'b'] of Byte = (7, 8);
  Packed8: bitpacked array[1..10] of Boolean; Bits: TBits;
  Dyn: array of Integer; NoDyn: array of Integer; Jagged: array of array of string; Many: array of Integer; Tree: TTree;
  Pt: TPoint = (X: 1; Y: 2); Head: PNode; Nothing: PNode; Ref: ^Integer; Wild: PNode; Older: TOlder; Elder: ^TOld;
  Shape, NoShape: TShape; Thing: IThing; Kind: TClass; Handler: procedure of object; Plain: function(N: Integer): Integer;
  Any: Variant; Id: TGuid = '{11111111-2222-3333-4444-555555555555}'; Log: Text;
  Lines: TStrings; Objects: TObjectList; Ints: specialize TFPGList<Integer>; Points: specialize TList<TPoint>;
  Ages: specialize TDictionary<string, Byte>; Sizes: specialize TFPGMap<Char, Integer>;
threadvar Own: Integer;
function Twice(N: Integer): Integer; begin Result := 2 * N end;
function Joined(const A: string; B: Char): string; begin Result := A + B end;
function Fails: Integer; var S: string; begin S := IntToStr(1); Result := Lines.IndexOf(Lines[9]) end;
function Hangs: Integer; begin repeat until MyInt = 0; Result := 0 end;
function Outer(A: Integer; var P: TPoint; const Open: array of Integer; const Args: array of const): string;
var Total: Integer;
  procedure Inner(Depth: Integer);
  begin
    if Depth > 0 then Inner(Depth - 1) else
      with P do
        Inc(Total, X); {@inner}
  end;
begin
  Total := A; Result := 'res';
  Inner(2);
end;
begin
  Bits.A := 5; Bits.B := True; Bits.C := -2;
  Uni := #$416'u'; Packed8[10] := True; Dyn := [1, 2, 3]; SetLength(Jagged, 2, 1); Jagged[1, 0] := 'j';
  SetLength(Many, 1000000); Many[500001] := 42; SetLength(Tree.Kids, 1); Own := 6; Any := 'v';
  New(Head); Head^.Value := 1; Head^.Next := Head; Ref := @MyInt; Wild := PNode(16); Older.Init; Elder := @Older;
  Shape := TCircle.Create('disc'); TCircle(Shape).Radius := 2; Thing := Shape; Kind := TCircle;
  Handler := @Shape.Go; Plain := @Twice; Shape.Title; Shape[1]; Joined('', 'a'); if MyInt = 0 then Hangs;
  Lines := TStringList.Create; Lines.Add('a'); Lines.Add('b'); Objects := TObjectList.Create; Objects.Add(Shape);
  Ints := specialize TFPGList<Integer>.Create; Ints.Add(4); Points := specialize TList<TPoint>.Create; Points.Add(Pt);
  Ages := specialize TDictionary<string, Byte>.Create; Ages.Add('a', 1); Sizes := specialize TFPGMap<Char, Integer>.Create; Sizes['s'] := 2;
  Shape.Area; {@ready}
  Outer(7, Pt, [1, 2], [3, 'text', 1.5]);
  try Fails except on Caught: Exception do
    WriteLn('handled ', MyInt, ' ', Long) {@handler}
  end;
end.`;

for (const options of [DWARF_2, ['-gw3']]) {
  describe(`values in a program built with ${options.join(' ')}`, () => {
    let session: Debugging;
    before(async () => {
      session = await new Debugging({ 'main.pas': MAIN, 'shapes.pas': SHAPES }, options).prepare();
      await session.ask('setExceptionBreakpoints', { filters: [] });
      await session.breakAt('ready', 'inner', 'handler');
      await session.breakAt('area');
      await session.go('configurationDone');
    });
    after(cleanUp);

    it('reads ordinals, reals and sets', () =>
      session.shows({
        ...{ MyInt: '-5', Big: '-9007199254740993', Huge: '18446744073709551615', Small: '4' },
        ...{ Flag: 'True', CFlag: 'True', Ch: "'q'", Wide: "'Ж'", Color: 'clGreen', Sign: 'Minus' },
        ...{ Colors: '[clRed, clBlue]', Letters: "['_', 'a'..'z']", Teens: '[11, 40]' },
        ...{ Sgl: '0.1', Dbl: '2.5', Ext: '-1.25E100', Money: '12.34', Day: '45000.5 (2023-03-15 12:00:00)' },
        ...{ Most: '10', Least: '-3', Greeting: "'hello'", Ratio: '2.5', Letter: "'x'", Both: '[clRed, clBlue]' },
      }));

    it('reads every kind of string', () =>
      session.shows({
        ...{ Short: "'it''s'", Long: "'one'#10'два'", Empty: "''", Uni: "'Жu'", Utf: "'u'", WideText: "'w'" },
        ...{ Raw: "'raw'", NoText: 'nil', Person: "'Ann'", Chars: "'abc'", Any: "'v'" },
      }));

    it('reads arrays with their own bounds', async () => {
      await session.shows({
        ...{ Row: '(1, 2, 3, 4)', Grid: '((1, 2), (3, 4))', 'Grid[2, -1]': '3', 'Names[clBlue]': "'b'" },
        ...{ Dyn: '(1, 2, 3)', NoDyn: '()', Jagged: "((''), ('j'))", Tree: '(Kids: ((Kids: ())))' },
        ...{ 'Packed8[10]': 'True', 'Row[6..7]': '(2, 3)', 'Row[9]': '! The index 9 is outside 5..8' },
      });
      const indices = async (name) =>
        Object.keys(await session.values((await session.evaluated(name)).variablesReference));
      assert.deepEqual(await indices('Row'), ['[5]', '[6]', '[7]', '[8]']);
      assert.deepEqual(await indices('Names'), ['[clRed]', '[clGreen]', '[clBlue]']);
      assert.deepEqual(await indices('Counts'), ["['a']", "['b']"]);
    });

    it('gives a large array by pages', async () => {
      const { variablesReference, indexedVariables, result } = await session.evaluated('Many');
      assert.equal(indexedVariables, 1_000_000);
      assert.match(result, /^\(0, 0, .{50,100}, …\)$/);
      const page = await session.values(variablesReference, { filter: 'indexed', start: 500_000, count: 2 });
      assert.deepEqual(page, { '[500000]': '0', '[500001]': '42' });
    });

    it('reads records and pointers', () =>
      session.shows({
        ...{
          Pt: '(X: 1; Y: 2)',
          Bits: '(A: 5; B: True; C: -2)',
          Older: '(Age: 9; Extra: 0)',
          Nothing: 'nil',
          // DWARF 3 does not say where an old-style object keeps its type.
          ...(options === DWARF_2 && { 'Elder^.Extra': '0' }),
        },
        ...{ Head: /^\$\w+ → \(Value: 1; Next: \$\w+\)$/, 'Head^.Next^.Value': '1', Ref: /^\$\w+ → -5$/ },
        ...{ Wild: '$00000010', 'Wild^.Value': '<There is no memory at $00000010>', 'Nothing^': /^! .* is nil/ },
        ...{ Id: "'{11111111-2222-3333-4444-555555555555}'", Log: /^Text \(fmClosed\)$/, Own: '6' },
      }));

    it('reads an object by its actual class', async () => {
      await session.shows({
        ...{ Shape: "TCircle (FName: 'disc'; Radius: 2)", Thing: "TCircle (FName: 'disc'; Radius: 2)", NoShape: 'nil' },
        ...{ Kind: 'TCircle', Handler: '@TShape.Go', Plain: '@Twice', 'shape.name': "'disc'", 'TShape.Made': '1' },
        ...{ 'Shape is TCircle': 'True', '(Shape as TCircle).Radius': '2', 'Shape.ClassName': "'TCircle'" },
      });
      const fields = await session.values((await session.evaluated('Shape')).variablesReference);
      assert.match(Object.keys(fields).join(), /^FName,Radius,(FRefCount|frefcount),/);
    });

    it("shows the items of the library's lists", () =>
      session.shows({
        ...{ Lines: "TStringList ('a', 'b')", 'Lines[1]': "'b'", 'Lines.Count': '2', Objects: 'TObjectList (TCircle)' },
        ...{ Ints: 'TFPGList<LongInt> (4)', Points: 'TList<TPoint> ((X: 1; Y: 2))', 'Points[0].Y': '2' },
        ...{ Ages: /^TDictionary<.*> \(\(Key: 'a'; Value: 1\)\)$/, Sizes: /^TFPGMap<.*> \(\(Key: 's'; Data: 2\)\)$/ },
      }));

    it('lists names and types as they are declared', async () => {
      const rows = await session.rows(await session.scope('Globals'));
      assert.deepEqual(
        rows.slice(0, 2).map(({ name, type }) => `${name}: ${type}`),
        ['MyInt: Integer', 'Big: Int64'],
      );
      const [unit] = await session.rows(await session.scope('Other units'));
      assert.equal(unit.name, 'Shapes');
      assert.deepEqual(await session.values(unit.variablesReference), {
        'TShape.Made': '1',
        Shared: '77',
        Secret: '6',
      });
    });

    it('evaluates Pascal, in any case', () =>
      session.shows({
        ...{
          'MYINT * 2 + row[6] div 2': '-9',
          '7 / 2': '3.5',
          'not Flag or (Pt.X <> 1)': 'False',
          'Sgl = 0.1': 'True',
        },
        ...{ "Short + '!'": "'it''s!'", "Person = 'Ann'": 'True', 'Long[2]': "'n'", 'Length(Dyn) + High(Row)': '11' },
        ...{ 'Color in Colors': 'False', 'Colors + [clGreen]': '[clRed, clGreen, clBlue]', "Ch in ['a'..'z']": 'True' },
        ...{
          'Ord(Color)': '1',
          'Succ(Color)': 'clBlue',
          'TColor(0)': 'clRed',
          'Byte(MyInt)': '251',
          'High(TColor)': 'clBlue',
        },
        ...{ '(Nothing <> nil) and (Nothing^.Value > 0)': 'False', 'Assigned(Shape)': 'True', 'Shapes.Shared': '77' },
        ...{ 'Copy(Person, 2, 5)': "'nn'", 'Round(Dbl)': '2', 'SizeOf(TPoint)': '8', '@MyInt = Ref': 'True' },
        ...{ Nope: '! `Nope` is not known here', 'Pt.Z': '! Pt has no field `Z`', '1 div 0': '! Division by zero' },
        ...{ "Flag + 'a'": '! `+` does not apply to Boolean, Char', 'Row[': /^! / },
      }));

    it('calls functions and properties in a watch, and survives one that fails', async () => {
      await session.shows({
        ...{ 'Twice(MyInt)': '-10', "Joined('a' + Person, '!')": "'aAnn!'", 'Shape.Area': '12' },
        ...{
          'Shape.Title': "'the disc'",
          'Shape[3]': '30',
          Fails: /^! `Fails` did not return/,
          Hangs: /^! `Hangs` did not return/,
          MyInt: '-5',
        },
      });
      await session.shows({ 'Shape.Title': /would run code/, 'Shape.Name': "'disc'" }, 'hover');
    });

    it('changes variables', async () => {
      const variablesReference = await session.scope('Globals');
      assert.equal(
        (await session.ask('setVariable', { variablesReference, name: 'MyInt', value: '6 * 7' })).value,
        '42',
      );
      await session.shows({ "Long := 'new'": "'new'", 'Bits.C := 3': '3', 'Small := 10': /^! / }, 'repl');
      await session.shows({ Bits: '(A: 5; B: True; C: 3)' });
    });

    it('shows Self and Result', async () => {
      assert.equal(await session.go(), 'area');
      assert.deepEqual(
        session.frames.map(({ name }) => name),
        ['TCircle.Area', 'Values'],
      );
      const locals = await session.values(await session.scope('Locals'));
      assert.deepEqual(locals, { Self: "TCircle (FName: 'disc'; Radius: 2)", Result: '12' });
      await session.shows({ 'radius * 2': '4', 'Self.FName': "'disc'", Made: '1', Secret: '6' });
    });

    it('sees the routine around a nested one, open arrays, and into a with', async () => {
      assert.equal(await session.go(), 'inner');
      assert.deepEqual(await session.values(await session.scope('Locals')), { Depth: '0' });
      assert.deepEqual(await session.values(await session.scope('Locals of Outer')), {
        ...{ A: '7', P: '(X: 1; Y: 2)', Open: '(1, 2)', Args: "(3, 'text', 1.5)", Total: '7', Result: "'res'" },
      });
      await session.shows({ 'Total + Y': '9', 'High(Open)': '1' });
    });

    it("shows the variable of an exception's handler", async () => {
      assert.equal(await session.go(), 'handler');
      await session.shows({ 'caught.message': "'List index (9) out of bounds'", Caught: /^EStringListError / });
      assert.equal(await session.go(), 'end');
      assert.equal(session.output, 'handled 42 new\n');
    });
  });
}
