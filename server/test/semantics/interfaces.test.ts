import { inDelphiMode, inModernDelphi, inModes, inObjfpc } from './modes';

describe('interfaces', () => {
  it('need every method implemented, with the same header', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      type IShape = interface procedure Draw(Size: Integer); end;
      type TGood = class(TInterfacedObject, IShape) procedure Draw(Other: Integer); virtual; abstract; end;
      type TNone = class(TInterfacedObject, <!interface-not-implemented IShape!>) end;
      type TOther = class(TInterfacedObject, <!interface-not-implemented IShape!>) procedure Draw(C: Char); virtual; abstract; end;
      begin end.`);
  });

  it('count the methods of their ancestors, and those that the class inherits', () => {
    inObjfpc(`
      type IShape = interface procedure Draw; end; ISolid = interface(IShape) procedure Fill; end;
      type TBase = class(TInterfacedObject) procedure Draw; virtual; abstract; end;
      type TGood = class(TBase, ISolid) procedure Fill; virtual; abstract; end;
      type THalf = class(TInterfacedObject, <!interface-not-implemented ISolid!>) procedure Fill; virtual; abstract; end;
      begin end.`);
  });

  it('need reference counting, unless they are CORBA interfaces', () => {
    inObjfpc(`
      type ICounted = interface end;
      {$interfaces corba}
      type IPlain = interface end;
      type TPlain = class(TObject, IPlain) end;
      type TCounted = class(TObject, <!interface-not-implemented ICounted!>) end;
      begin end.`);
  });

  it('take objects of the classes that list them', () => {
    inObjfpc(`
      type IShape = interface end; ISolid = interface(IShape) end; TDot = class(TInterfacedObject, IShape) end;
      var Shape: IShape; Solid: ISolid; Dot: TDot;
      begin
        Shape := Dot; Shape := Solid; Shape := nil;
        Solid := <!incompatible-types Dot!>;
        Solid := <!incompatible-types Shape!>;
        Dot := <!incompatible-types Shape!>;
        Shape.<!unknown-member Free!>;
      end.`);
  });

  it('need a GUID for `as`', () => {
    inObjfpc(`
      type IKnown = interface ['{01234567-89AB-CDEF-0123-456789ABCDEF}'] end; INameless = interface end;
      type IShort = interface [<!malformed-guid '{0123}'!>] end;
      var Any: IUnknown; Id: TGUID;
      begin
        Any := Any as IKnown; Id := IKnown;
        Any := Any as <!interface-without-guid INameless!>;
      end.`);
  });

  it('hold methods and properties only', () => {
    inObjfpc(`
      type IShape = interface
        function GetSize: Integer;
        property Size: Integer read GetSize;
        constructor <!invalid-member Create!>;
      end;
      type IField = interface <!invalid-member Size!>: Integer; end;
      type IFromClass = interface(<!invalid-ancestor TObject!>) end;
      begin end.`);
  });

  it('let a class give a method another name', () => {
    inObjfpc(`
      type IShape = interface procedure Draw; end; IOther = interface procedure Draw; end;
        TDot = class(TInterfacedObject, IShape)
          procedure IShape.Draw = Paint;
          procedure <!interface-not-listed IOther!>.Draw = Paint;
          procedure Paint; virtual; abstract;
        end;
      begin end.`);
  });

  it('are delegated to one property with `implements`', () => {
    inObjfpc(`
      type IShape = interface procedure Draw; end;
        TFrame = class(TInterfacedObject, IShape)
          FInner: IShape;
          property Inner: IShape read FInner implements IShape;
          property Again: IShape read FInner implements <!invalid-property IShape!>;
        end;
      begin end.`);
  });

  it('declare no constants', () => {
    inObjfpc(`
      type TShape = class const Sides = 4; end;
      type IShape = interface <!invalid-member const Sides = 4;!> end;
      begin end.`);
  });

  it('only warns of a resolution clause for a method that the interface lacks', () => {
    const source = (name: string) => `
      type
        IRun = interface end;
        TRun = class(TInterfacedObject, IRun) procedure Go; virtual; abstract; procedure IRun.${name} = Go; end;
      begin end.`;
    inDelphiMode(source('Start'));
    inModernDelphi(source('<!unknown-member Start!>'));
  });
});
