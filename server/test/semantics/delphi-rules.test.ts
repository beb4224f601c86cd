import { inDelphiMode, inModernDelphi } from './modes';

describe('the rules that Delphi code relies on', () => {
  it('takes `array of TVarRec` and `array of const` for each other', () => {
    inModernDelphi(`
      procedure Log(const Values: array of TVarRec); begin end;
      procedure Fill(var Values: array of const); begin end;
      var Kept: array[0..1] of TVarRec;
      begin Log([1, 'two']); Fill(Kept); Log(<!argument-type 1!>) end.`);
  });

  it('gives a list of classes their common ancestor', () => {
    inModernDelphi(`
      type TShape = class class var Sides: Integer; end; TBox = class(TShape); TDisc = class(TShape);
      begin for var Kind in [TBox, TDisc] do Kind.Sides := <!incompatible-types 'four'!> end.`);
  });

  it('has NameOf, which Free Pascal lacks', () => {
    inModernDelphi(`
      var Speed: Integer; const Title = NameOf(Speed);
      begin Speed := <!incompatible-types Title!>; WriteLn(NameOf(<!undeclared-name Pace!>)) end.`);
    inDelphiMode('var Speed: Integer; begin WriteLn(<!undeclared-name NameOf!>(Speed)) end.');
  });

  it('manages a record through Self', () => {
    inModernDelphi(`
      type TLease = record Days: Integer; class operator Initialize; end;
      class operator TLease.Initialize; begin Days := <!incompatible-types 'many'!> end;
      begin end.`);
  });

  it('allows directives that Free Pascal refuses', () => {
    inModernDelphi(`
      type TPool = class class destructor Drain; virtual; procedure Open; export; end;
      class destructor TPool.Drain; begin end;
      procedure TPool.Open; begin end;
      begin end.`);
  });

  it('takes the cast of an unseen constant for a constant', () => {
    inModernDelphi(`
      uses Elsewhere;
      var Key: Cardinal;
      begin case Key of Cardinal(FarKey): ; <!constant-expected Key!>: ; end end.`);
  });
});
