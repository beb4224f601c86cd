import { inDelphiMode, inModes, inObjfpc } from './modes';

describe('helpers', () => {
  it('add methods to a class and its descendants', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      type TAnimal = class Legs: Integer end; TDog = class(TAnimal) end;
        TAnimalHelper = class helper for TAnimal procedure Walk; end;
      procedure TAnimalHelper.Walk; begin Inc(Legs); Self.Free end;
      var Dog: TDog; Item: TObject;
      begin
        Dog.Walk;
        Item.<!unknown-member Walk!>;
      end.`);
  });

  it('add methods to a simple type and its literals', () => {
    inObjfpc(`
      {$modeswitch typehelpers}
      type TCharHelper = type helper for Char function Code: Integer; end;
      function TCharHelper.Code: Integer; begin Result := Ord(Self) end;
      var C: Char; Flag: Boolean;
      begin
        WriteLn(C.Code, 'x'.Code);
        WriteLn(Flag.<!unknown-member Code!>);
      end.`);
  });

  it('count only the last one, with those that it descends from', () => {
    inDelphiMode(`
      type
        TFirst = class helper for TObject const One = 1; end;
        TSecond = class helper for TObject const Two = 2; end;
        TThird = class helper(TSecond) for TObject const Three = 3; end;
      begin
        WriteLn(TObject.Two, TObject.Three);
        WriteLn(TObject.<!unknown-member One!>);
      end.`);
  });

  it('extend the kind of type that they name', () => {
    inDelphiMode(`
      type TSpot = record X: Byte end;
      type TForRecord = record helper for TSpot end; TForByte = record helper for Byte end;
      type TClassForRecord = class helper for <!invalid-helper!>TSpot end;
      type TRecordForClass = record helper for <!invalid-helper!>TObject end;
      begin end.`);
  });

  it('extend what their ancestor extends, or a descendant of it', () => {
    inDelphiMode(`
      type TDog = class end; TPuppy = class(TDog) end; TDogHelper = class helper for TDog end;
      type TPuppyHelper = class helper(TDogHelper) for TPuppy end;
      type TAnyHelper = class helper(TDogHelper) for <!invalid-helper!>TObject end;
      begin end.`);
  });

  it('have no fields, and are no type for a variable', () => {
    inObjfpc(`
      type TAnyHelper = class helper for TObject
        <!invalid-member Tag!>: Integer;
        class var Count: Integer;
      end;
      var Helper: <!invalid-helper TAnyHelper!>;
      begin end.`);
  });

  it('may have a constructor, but no destructor', () => {
    inObjfpc(`
      type TAnyHelper = class helper for TObject
        constructor Open;
        destructor <!invalid-member Close!>;
      end;
      constructor TAnyHelper.Open; begin end;
      destructor TAnyHelper.Close; begin end;
      begin end.`);
  });

  it("names a helper's constants through it, and not its methods", () => {
    inObjfpc(`
      type TAid = class helper for TObject const Most = 9; class procedure Run; end;
      class procedure TAid.Run; begin end;
      begin
        WriteLn(TAid.Most);
        <!invalid-helper TAid!>.Run;
      end.`);
  });
});
