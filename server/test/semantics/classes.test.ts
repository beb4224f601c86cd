import { inDelphiMode, inModes, inObjfpc, withNoMode } from './modes';

describe('classes', () => {
  it('are assigned to their ancestors only', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      type TAnimal = class end; TDog = class(TAnimal) end; TCat = class(TAnimal) end;
      procedure Swap(var Animal: TAnimal); begin end;
      var Animal: TAnimal; Dog: TDog;
      begin
        Animal := TDog.Create; Dog := nil; Dog := TDog(Animal); Swap(Animal);
        Dog := <!incompatible-types Animal!>;
        Dog := <!incompatible-types TCat.Create!>;
        Dog := <!incompatible-types TDog!>;
        Swap(<!argument-type Dog!>);
      end.`);
  });

  it('descend from one class that is complete and not sealed', () => {
    inObjfpc(`
      type TSpot = record end; TLast = class sealed end;
      type TFromRecord = class(<!invalid-ancestor TSpot!>) end;
      type TFromSealed = class(<!invalid-ancestor TLast!>) end;
      type TFromTwo = class(TObject, <!invalid-ancestor TLast!>) end;
      type TLater = class; TFromForward = class(<!invalid-ancestor TLater!>) end; TLater = class end;
      begin end.`);
  });

  it('complete a forward declaration as a class', () => {
    inObjfpc(`
      type TOwner = class; TPet = class Owner: TOwner end; TOwner = class Pet: TPet end;
      type <!forward-not-completed TNever!> = class;
      type TOther = class; <!forward-not-completed TOther!> = interface end;
      begin end.`);
  });

  it('are declared by name, outside routines', () => {
    inObjfpc(`
      var Unnamed: <!invalid-type class end!>;
      procedure Go;
      type TLocal = <!invalid-type class end!>;
      begin end;
      begin end.`);
  });

  it('override a virtual method of the same header', () => {
    inObjfpc(`
      type TBase = class
        function Size(N: Integer): TObject; virtual; abstract;
      end;
      type TNarrower = class(TBase) function Size(N: Integer): TBase; override; abstract; end;
      type TOtherName = class(TBase) procedure <!invalid-override Paint!>; override; abstract; end;
      type TOtherParameter = class(TBase) function <!invalid-override Size!>(C: Char): TObject; override; abstract; end;
      type TOtherResult = class(TBase) function <!invalid-override Size!>(N: Integer): Char; override; abstract; end;
      type TNotVirtual = class(TBase) procedure <!invalid-override Free!>; override; abstract; end;
      begin end.`);
  });

  it('do not override a final method', () => {
    inObjfpc(`
      type TBase = class procedure Draw; virtual; final; end;
      type TChild = class(TBase) procedure <!invalid-override Draw!>; override; abstract; end;
      procedure TBase.Draw; begin end;
      begin end.`);
  });

  it('take directives that go together', () => {
    inObjfpc(`
      type TBase = class
        procedure Good; virtual; abstract;
        procedure NotVirtual; <!invalid-directive abstract!>;
        procedure Both; virtual; <!invalid-directive inline!>;
      end;
      procedure TBase.Both; begin end;
      begin end.`);
  });

  it('call inherited methods that have a body', () => {
    inObjfpc(`
      type
        TBase = class procedure Draw; virtual; abstract; end;
        TChild = class(TBase) procedure Draw; override; end;
      procedure TChild.Draw;
      begin
        inherited AfterConstruction;
        inherited <!abstract-call Draw!>;
        inherited <!unknown-member Paint!>;
      end;
      begin
        <!invalid-inherited inherited Create!>;
      end.`);
  });

  it('need an instance for what is not a class member', () => {
    inObjfpc(`
      type TCounter = class
        Own: Integer;
        class var Shared: Integer;
        class procedure Reset;
      end;
      class procedure TCounter.Reset;
      begin
        Shared := 0; WriteLn(Self.ClassName);
        <!instance-needed Own!> := 0;
        <!instance-needed Free!>;
      end;
      begin
        TCounter.Reset; TCounter.Shared := 1;
        <!instance-needed TCounter.Own!> := 1;
        TCounter.<!instance-needed Free!>;
      end.`);
  });

  it('have no Self in a static method', () => {
    inObjfpc(`
      type TCounter = class class procedure Reset; static; end;
      class procedure TCounter.Reset;
      begin
        WriteLn(TCounter.ClassName);
        WriteLn(<!undeclared-name Self!>.ClassName);
      end;
      begin end.`);
  });

  it('are held and constructed through class references', () => {
    inObjfpc(`
      type TAnimal = class end; TDog = class(TAnimal) end;
      type TOfNumber = class of <!class-expected Integer!>;
      var Kind: class of TAnimal; Animal: TAnimal; Dog: TDog;
      begin
        Kind := TDog; Animal := Kind.Create;
        Kind := <!incompatible-types TObject!>;
        Kind := <!incompatible-types Dog!>;
        Dog := <!incompatible-types Kind.Create!>;
      end.`);
  });

  it('are tested with `is` and `as`', () => {
    inObjfpc(`
      type TDog = class end; TCat = class end;
      var Item: TObject; Dog: TDog; N: Integer;
      begin
        if Item is TDog then Dog := Item as TDog;
        if <!class-expected N!> is TDog then;
        if Item is <!class-expected Integer!> then;
        if Dog <!unrelated-classes is!> TCat then;
        Dog := <!incompatible-types Item as TCat!>;
      end.`);
  });

  it('hold nested types and constants', () => {
    inObjfpc(`
      type TTree = class
        type TNode = record Key: Byte end;
        const Depth = 3;
      end;
      var Node: TTree.TNode;
      var Bare: <!undeclared-name TNode!>;
      var Leaf: TTree.<!unknown-member TLeaf!>;
      begin Node.Key := TTree.Depth end.`);
  });

  it("keep a member's name from parameters and locals, except in Delphi mode", () => {
    inObjfpc(`
      type TBox = class
        Size: Integer;
        procedure Grow(<!duplicate-name Size!>: Integer); virtual; abstract;
        procedure Draw;
      end;
      procedure TBox.Draw;
      var <!duplicate-name Size!>: Integer;
      begin end;
      begin end.`);
    inDelphiMode(`
      type TBox = class Size: Integer; procedure Grow(Size: Integer); end;
      procedure TBox.Grow(Size: Integer); begin Self.Size := Size end;
      begin end.`);
  });

  it('are abstract or sealed, not both', () => {
    inObjfpc(`
      type TFirst = class abstract end; TLast = class sealed end;
      type TBoth = <!invalid-directive class abstract sealed end!>;
      begin end.`);
  });

  it('share a thread variable through `class threadvar`', () => {
    inObjfpc(`
      type TWorker = class
        class threadvar Current: Integer;
        <!invalid-member threadvar Own: Integer;!>
      end;
      begin end.`);
  });

  it('make only class methods static', () => {
    inObjfpc(`
      type TBox = class
        class procedure Shared; static;
        procedure Own; <!invalid-directive static!>;
      end;
      class procedure TBox.Shared; begin end;
      procedure TBox.Own; begin end;
      begin end.`);
  });

  it('are the only home of a constructor', () => {
    inObjfpc(`
      type TBox = class constructor Make; end;
      constructor TBox.Make; begin end;
      constructor <!invalid-member Make!>; begin end;
      begin end.`);
  });

  it("lets a parameter have a member's name where the mode has duplicatelocals", () => {
    const source = (parameter: string) => `
      type TDot = object X, Y: Byte; procedure Put(${parameter}: Byte); end;
      procedure TDot.Put(X: Byte); var <!duplicate-name Y!>: Byte; begin end;
      begin end.`;
    inModes('tp', 'delphi')(source('X'));
    withNoMode(source('X'));
    inObjfpc(source('<!duplicate-name X!>'));
  });

  it('allows an empty section among the members', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      type TBare = class const strict private X: Byte; type public var end;
      begin end.`);
  });

  it('lets a parameter have the name of the method that it overrides', () => {
    inObjfpc(`
      type
        TBase = class procedure Log(Log: Byte); virtual; abstract; end;
        TNext = class(TBase) procedure Log(Log: Byte); override; abstract; end;
      begin end.`);
  });

  it("needs `overload` on one method of a name in Delphi's mode", () => {
    inDelphiMode(`
      type TLog = class
        procedure Put(N: Byte); overload; virtual; abstract;
        procedure Put(S: string); virtual; abstract;
      end;
      begin end.`);
  });
});
