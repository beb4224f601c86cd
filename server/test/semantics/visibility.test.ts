import { inModes, inObjfpc } from './modes';

describe('visibility', () => {
  it('opens private and protected members to their unit, and strict ones to the class alone', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      type TSafe = class
        private Code: Integer;
        protected Dial: Integer;
        strict private Gold: Integer;
        strict protected Hinge: Integer;
      end;
      var Safe: TSafe;
      begin
        Safe.Code := Safe.Dial;
        Safe.<!member-not-visible Gold!> := 1;
        Safe.<!member-not-visible Hinge!> := 1;
      end.`);
  });

  it('opens only public members to another unit', () => {
    inObjfpc(`
      uses Safes;
      var Safe: TSafe;
      begin
        Safe.Door := 1;
        Safe.<!member-not-visible Code!> := 1;
        Safe.<!member-not-visible Dial!> := 1;
      end.
      //- safes.pas
      unit Safes; interface
      type TSafe = class private Code: Integer; protected Dial: Integer; public Door: Integer end;
      implementation end.`);
  });

  it('opens protected members to a descendant, and through it to its unit', () => {
    inObjfpc(`
      uses Safes;
      type TVault = class(TSafe) procedure Open(Other: TSafe); end;
      procedure TVault.Open(Other: TSafe);
      begin
        Dial := Hinge;
        <!member-not-visible Code!> := 1;
      end;
      var Safe: TSafe;
      begin
        TVault(Safe).Dial := 1;
        TVault(Safe).<!member-not-visible Hinge!> := 1;
      end.
      //- safes.pas
      unit Safes; interface
      type TSafe = class private Code: Integer; protected Dial: Integer; strict protected Hinge: Integer end;
      implementation end.`);
  });

  it('applies to nested types and constants', () => {
    inObjfpc(`
      type TSafe = class
        strict private type TKey = Byte; const Secret = 1;
        public type TTag = Byte; const Known = 2;
      end;
      var Tag: TSafe.TTag;
      var Key: TSafe.<!member-not-visible TKey!>;
      begin
        Tag := TSafe.Known;
        Tag := TSafe.<!member-not-visible Secret!>;
      end.`);
  });

  it('leaves hidden overloads out of the choice', () => {
    inObjfpc(`
      type TSafe = class
        strict private procedure Turn(C: Char); virtual; abstract;
        public procedure Turn(N: Integer); virtual; abstract;
      end;
      var Safe: TSafe;
      begin
        Safe.Turn(1);
        Safe.Turn(<!argument-type 'c'!>);
      end.`);
  });

  it('publishes only what has type information', () => {
    inObjfpc(`
      {$M+}
      type
        TForm = class
        private FWidth: Integer; class var FTotal: Integer;
        published
          Child: TForm;
          <!not-publishable Count!>: Integer;
          property Width: Integer read FWidth;
          class property <!not-publishable Total!>: Integer read FTotal;
        end;
      begin end.`);
  });
});
