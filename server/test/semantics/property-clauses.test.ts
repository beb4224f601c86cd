import { inObjfpc } from './modes';

describe('property clauses', () => {
  it('suit the property', () => {
    inObjfpc(`
      var Limit: Byte;
      type T = class
        F: Byte;
        S: AnsiString;
        function At(I: Byte): Byte; virtual; abstract;
        function ByWord(I: Word): Byte; virtual; abstract;
        function ByIndex(I: LongInt): Byte; virtual; abstract;
        procedure Take(var V: Byte); virtual; abstract;
        property Plain: Byte read F; <!invalid-property default!>;
        property Sized: Byte read F default <!constant-expected Limit!>;
        property Named: AnsiString read S default <!invalid-property 'a'!>;
        property Kept: Byte read F stored <!incompatible-types F!>;
        property First: Byte index 1 read ByIndex;
        property Second: Byte index 2 read <!invalid-accessor ByWord!>;
        property Third: Byte index <!constant-expected 'ab'!> read ByIndex;
        property Outer: Byte read <!invalid-accessor Limit!>;
        property Given: Byte write <!invalid-accessor Take!>;
        property Bare: Byte read F;
        property <!property-without-access Lost!>: Byte;
      end;
      TPair = class(T)
        property Items[I: Byte]: Byte read At; default;
        property Others[I: Byte]: Byte read At; <!invalid-property default!>;
      end;
      begin end.`);
  });

  it('publish only what type information can describe', () => {
    inObjfpc(`
      type
        TKind = (Small = 1, Large = 5);
        T = class
          P: Pointer;
          K: TKind;
        published
          property Kind: TKind read K;
          property <!not-publishable Data!>: Pointer read P;
        end;
      begin end.`);
  });

  it('delegate a listed interface to something that has it', () => {
    inObjfpc(`
      type
        IRead = interface end;
        IWrite = interface end;
        TGood = class(TInterfacedObject, IRead) F: IRead; property P: IRead read F implements IRead; end;
        TUnlisted = class F: IRead; property P: IRead read F implements <!interface-not-listed IRead!>; end;
        TOther = class(TInterfacedObject, IRead) F: IWrite; property P: IWrite read F implements <!invalid-property IRead!>; end;
      begin end.`);
  });
});
