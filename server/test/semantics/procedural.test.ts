import { inIso, inModes, inObjfpc } from './modes';

describe('procedural values', () => {
  it("are taken with @ in Free Pascal's modes", () => {
    inModes(
      'objfpc',
      'fpc',
    )(`
      type TStep = function(N: Integer): Integer;
      function Twice(N: Integer): Integer; begin Twice := 2 * N end;
      procedure Apply(Step: TStep); begin end;
      var Step: TStep;
      begin
        Step := @Twice; Apply(@Twice); Apply(Step); Apply(nil);
        Step := <!incompatible-types Twice!>;
        Apply(<!incompatible-types Twice!>);
      end.`);
  });

  it('are taken by the bare name in Turbo Pascal and Delphi', () => {
    inModes(
      'tp',
      'delphi',
    )(`
      type TNext = function: Integer;
      function One: Integer; begin One := 1 end;
      var Next: TNext; N: Integer;
      begin
        Next := One; N := Next + 1;
        if @Next = nil then;
        N := <!incompatible-types @Next!>;
      end.`);
  });

  it("are called only with parentheses in Free Pascal's modes", () => {
    inObjfpc(`
      var Next: function: Integer; N: Integer;
      begin
        if Next <> nil then N := Next();
        N := <!incompatible-types Next!>;
      end.`);
  });

  it('match in parameters, result and convention', () => {
    inObjfpc(`
      procedure Same(Other: Integer); begin end;
      procedure Wider(N: Int64); begin end;
      procedure ByReference(var N: Integer); begin end;
      procedure Foreign(N: Integer); cdecl; begin end;
      function Giving(N: Integer): Byte; begin end;
      var Go: procedure(N: Integer);
      begin
        Go := @Same;
        Go := <!incompatible-types @Wider!>;
        Go := <!incompatible-types @ByReference!>;
        Go := <!incompatible-types @Foreign!>;
        Go := <!incompatible-types @Giving!>;
      end.`);
  });

  it('check the arguments of their calls', () => {
    inObjfpc(`
      var Go: procedure(N: Integer);
      begin
        Go(1);
        Go(<!argument-type 'one'!>);
        Go(1, <!argument-count 2!>);
      end.`);
  });

  it('keep methods and plain routines apart', () => {
    inObjfpc(`
      procedure Plain; begin end;
      var Item: TObject; Method: procedure of object; Routine: procedure;
      begin
        Method := @Item.Free; Routine := @Plain; TMethod(Method).Data := nil;
        Method := <!incompatible-types @Plain!>;
        Routine := <!incompatible-types @Item.Free!>;
        Routine := <!incompatible-types Method!>;
      end.`);
  });

  it('hold a nested routine only when declared `is nested`', () => {
    inObjfpc(`
      {$modeswitch nestedprocvars}
      var Plain: procedure; Nested: procedure is nested;
      procedure Outer;
        procedure Inner; begin end;
      begin
        Nested := @Inner; Nested := @Outer;
        Plain := <!incompatible-types @Inner!>;
      end;
      begin end.`);
  });

  it('pick the overload that suits them', () => {
    inObjfpc(`
      procedure Put(N: Integer); begin end;
      procedure Put(C: Char); begin end;
      var OfChar: procedure(C: Char); OfReal: procedure(R: Real);
      begin
        OfChar := @Put;
        OfReal := <!incompatible-types @Put!>;
      end.`);
  });

  it('are parameters written as headers in ISO Pascal', () => {
    inIso(`
      function Half(R: Real): Real; begin Half := R / 2 end;
      procedure Beep; begin end;
      procedure Plot(function F(R: Real): Real); begin WriteLn(F(1)) end;
      begin
        Plot(Half);
        Plot(<!argument-type Beep!>);
      end.`);
  });
});
