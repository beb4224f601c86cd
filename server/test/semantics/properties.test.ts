import { inModes, inObjfpc } from './modes';

describe('properties', () => {
  it('are read and written as their accessors allow', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      type TBox = class
        FSize: Integer;
        property Size: Integer read FSize;
        property Limit: Integer write FSize;
      end;
      var Box: TBox;
      begin
        Box.Limit := Box.Size;
        <!variable-expected Box.Size!> := 1;
        WriteLn(<!value-expected Box.Limit!>);
        Box.Limit := <!incompatible-types 'one'!>;
      end.`);
  });

  it('are not variables', () => {
    inObjfpc(`
      type TBox = class
        FSize: Integer;
        procedure SetSize(Value: Integer); virtual; abstract;
        property Size: Integer read FSize write SetSize;
      end;
      procedure Fill(var N: Integer); begin end;
      var Box: TBox;
      begin
        Box.Size := Box.Size + 1;
        Inc(<!variable-expected Box.Size!>);
        Fill(<!variable-expected Box.Size!>);
      end.`);
  });

  it('need a field of their own type', () => {
    inObjfpc(`
      type TBox = class
        const Most = 9;
        var FSize: Integer; FId: TGUID; FNext: TBox;
        property First: LongWord read FId.D1;
        property Name: string read <!invalid-accessor FSize!>;
        property Lost: Integer read <!undeclared-name FLost!>;
        property Far: Integer read <!invalid-accessor FNext.FSize!>;
        property Fixed: Integer read <!invalid-accessor Most!>;
      end;
      begin end.`);
  });

  it('need methods of the matching header', () => {
    inObjfpc(`
      type TBox = class
        function GetSize: Integer; virtual; abstract;
        procedure SetSize(Value: Integer); virtual; abstract;
        property Size: Integer read GetSize write SetSize;
        property Name: string read <!invalid-accessor GetSize!>;
        property Mark: Char write <!invalid-accessor SetSize!>;
        property Swapped: Integer read <!invalid-accessor SetSize!>;
        property Items[N: Integer]: Integer read <!invalid-accessor GetSize!>;
      end;
      begin end.`);
  });

  it('take indices, and may be the default', () => {
    inObjfpc(`
      type TRow = class
        function GetItem(N: Integer): Char; virtual; abstract;
        property Items[N: Integer]: Char read GetItem; default;
        property First: Char index 0 read GetItem;
      end;
      var Row: TRow; Item: TObject;
      begin
        WriteLn(Row.Items[1], Row[2], Row.First);
        WriteLn(Row[<!argument-type 'x'!>]);
        WriteLn(Row[1, <!argument-count 2!>]);
        WriteLn(<!value-expected Row.Items!>);
        WriteLn(Item[<!not-indexable 1!>]);
      end.`);
  });

  it('are redeclared without a type only when inherited', () => {
    inObjfpc(`
      type TBase = class FSize: Integer; property Size: Integer read FSize; end;
        TChild = class(TBase)
          property Size write FSize;
          property <!invalid-property Weight!>;
        end;
      var Child: TChild;
      begin Child.Size := Child.Size + 1 end.`);
  });

  it('of a class need class variables or static methods', () => {
    inObjfpc(`
      type TBox = class
        FOwn: Integer;
        class var FCount: Integer;
        class function GetCount: Integer; virtual; abstract;
        class property Count: Integer read FCount;
        class property Own: Integer read <!invalid-accessor FOwn!>;
        class property Asked: Integer read <!invalid-accessor GetCount!>;
      end;
      begin WriteLn(TBox.Count) end.`);
  });

  it('have a default of their own type', () => {
    inObjfpc(`
      type TBox = class
        FSize: Integer;
        property Size: Integer read FSize stored False default 1;
        property Depth: Integer read FSize default <!incompatible-types 'deep'!>;
      end;
      begin end.`);
  });

  it('may stand outside a class', () => {
    inObjfpc(`
      function GetLevel: Integer; begin Result := 1 end;
      property Level: Integer read GetLevel;
      begin
        WriteLn(Level);
        <!variable-expected Level!> := 2;
      end.`);
  });

  it('need an accessor', () => {
    inObjfpc(`
      type TBox = class
        FSize: Integer;
        property Size: Integer write FSize;
        property <!property-without-access Bare!>: Integer;
      end;
      begin end.`);
  });

  it('give a copy of a record, whose fields cannot be assigned', () => {
    inObjfpc(`
      type TBox = class
        FId: TGUID;
        function GetId: TGUID; virtual; abstract;
        property Copied: TGUID read GetId write FId;
      end;
      var Box: TBox;
      begin
        Box.FId.D1 := Box.Copied.D1; Box.Copied := Box.FId;
        <!variable-expected Box.Copied.D1!> := 1;
      end.`);
  });
});
