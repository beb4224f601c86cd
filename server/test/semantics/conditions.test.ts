import { inFpc, inModes, inObjfpc } from './modes';

describe('{$IF} with declarations', () => {
  it('sees the names declared so far', () => {
    inFpc(`
      {$if declared(Limit)} const Early = Skipped; {$endif}
      const Limit = 3;
      {$if declared(Limit) and declared(TObject)} const Late = 1; {$endif}
      begin
        WriteLn(Late);
        WriteLn(<!undeclared-name Early!>);
      end.`);
  });

  it('reads the constants of the file and of its units', () => {
    inFpc(`
      uses Config;
      const Wanted = Version + 1; Debug = False;
      {$if (Wanted = 3) and not Debug} const Chosen = 1; {$else} const Other = 1; {$endif}
      begin
        WriteLn(Chosen);
        WriteLn(<!undeclared-name Other!>);
      end.
      //- config.pas
      unit Config; interface const Version = 2; implementation end.`);
  });

  it('knows the sizes of types, with their alignment', () => {
    inFpc(`
      type TLoose = record A: Byte; B: LongInt end; TTight = packed record A: Byte; B: LongInt end;
      {$if (sizeof(TLoose) = 8) and (sizeof(TTight) = 5)} const Chosen = 1; {$else} const Other = 1; {$endif}
      begin
        WriteLn(Chosen);
        WriteLn(<!undeclared-name Other!>);
      end.`);
  });

  it('knows that the size of Integer goes by the mode', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      var Count: Integer;
      {$if sizeof(Integer) = 4} const Wide = 1; {$endif}
      begin WriteLn(Wide) end.`);
    inModes(
      'fpc',
      'tp',
    )(`
      var Count: Integer;
      {$if sizeof(Integer) = 4} const Wide = 1; {$endif}
      begin
        WriteLn(<!undeclared-name Wide!>);
      end.`);
  });

  it('sees parameters, type parameters and members from inside a body', () => {
    inObjfpc(`
      type generic TBox<T> = class
        {$if declared(T) and (SizeOf(T) = 0)} const Slots = 3; {$endif}
        procedure Fill(Count: Word);
      end;
      procedure TBox.Fill(Count: Word);
      begin
        {$if (Slots = 3) and (SizeOf(Count) = 2) and (SizeOf(T) < 4)} <!undeclared-name Taken!>; {$else} Skipped; {$endif}
      end;
      begin end.`);
  });

  it('reads a fact of the build inside a macro', () => {
    inObjfpc(`
      {$macro on}{$define Stamp := 'at ' + {$include %DATE%}}
      begin
        WriteLn(Stamp);
      end.`);
  });
});
