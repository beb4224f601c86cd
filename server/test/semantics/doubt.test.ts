import assert from 'node:assert/strict';
import { checkMarks } from '../support';
import { inModernDelphi, inObjfpc, withNoMode } from './modes';

const TOOLS = `
  //- tools.pas
  unit tools;
  interface
  type TCrate = class Size: Integer; procedure Fill(N: Integer); end;
  procedure Put(N: Integer);
  implementation
  procedure TCrate.Fill(N: Integer); begin end;
  procedure Put(N: Integer); begin end;
  end.`;

const withWarnings = (source: string) => checkMarks(source, { warnings: true, settings: { dialect: 'objfpc' } });

describe('a unit that is not found, beside one that is', () => {
  it('may hide the names of the units before it', () => {
    inObjfpc(`
      uses tools, <!unit-not-found absent!>;
      var Crate: TCrate;
      begin Put('a', 2); Crate.Weigh; Crate.Fill('full'); TCrate.Make end.${TOOLS}`);
  });

  it("may declare a class under an interface's name", () => {
    inObjfpc(`
      uses <!unit-not-found absent!>;
      type TCache = class(IUnknown) end;
        TSure = class(TObject, <!interface-not-implemented IUnknown!>) end;
      begin end.`);
  });

  it('hides none of the units after it', () => {
    inObjfpc(`
      uses <!unit-not-found absent!>, tools;
      var Crate: TCrate;
      begin Put(<!argument-type 'a'!>); Crate.<!unknown-member Weigh!> end.${TOOLS}`);
  });

  it('cannot change a qualified name', () => {
    inObjfpc(`
      uses tools, <!unit-not-found absent!>;
      var Crate: tools.TCrate;
      begin tools.Put(<!argument-type 'a'!>); Crate.<!unknown-member Weigh!>; absent.Put end.${TOOLS}`);
  });

  it('leaves the mistakes within the arguments of a call in doubt', () => {
    inObjfpc(`
      uses tools, <!unit-not-found absent!>;
      procedure Own; begin end;
      var Spot: record X: Integer end;
      begin Put(Spot.<!unknown-member Y!>, 2); Inc(Spot.<!unknown-member Z!>) end.${TOOLS}`);
  });

  it('may add to routines that say overload, and to no others', () => {
    inObjfpc(`
      uses <!unit-not-found absent!>;
      procedure Ask(N: Integer); overload; begin end;
      procedure Tell(N: Integer); begin end;
      begin Ask('a', 'b'); Tell(<!argument-type 'a'!>) end.`);
  });
});

describe('a type that is out of sight', () => {
  it('may own any name under with', () => {
    inObjfpc(`
      uses <!unit-not-found absent!>;
      function Swallow(var Event: TKeyEvent): Boolean;
      begin
        with Event do Result := 0;
        Result := <!incompatible-types 0!>;
      end;
      begin end.`);
  });

  it('may add to the overloaded methods of its descendants and helpers', () => {
    inModernDelphi(`
      uses <!unit-not-found absent!>;
      type
        TDial = class(TControl) procedure Draw(N: Integer); overload; procedure Turn(N: Integer); end;
        TMore = class helper for TField procedure Read(N: Integer); overload; end;
      procedure TDial.Draw(N: Integer); begin Draw; Turn(<!argument-type 'far'!>) end;
      procedure TDial.Turn(N: Integer); begin end;
      procedure TMore.Read(N: Integer); begin Read('name') end;
      begin end.`);
  });
});

describe('a name in doubt', () => {
  const around = (statements: string) => `
    program main;
    uses <!unit-not-found absent!>;
    procedure Run(ATop, Item, PosX: Integer; var Counter: Integer);
    begin Counter := ATop + Item + PosX; ${statements} end;
    var N: Integer = 0;
    begin Run(1, 2, 3, N) end.`;

  it('is warned of when it is one slip from a visible name', () => {
    for (const slip of ['Counterr', 'Coutner', 'Conter', 'Countor'])
      withWarnings(around(`<!name-in-doubt ${slip}!> := 1`));
  });

  it('is let be when it differs as names do', () => {
    withWarnings(around('Top := Items + PosY + Pos2 + Counter1'));
  });

  it('is warned of among the members of a class with an unseen ancestor', () => {
    withNoMode(`
      uses <!unit-not-found absent!>;
      type TMain = class(TForm) Total: Integer end;
      var Main: TMain;
      begin Main.<!name-in-doubt Totla!> := 1; Main.Caption := 'sum' end.`);
  });
});

describe('a name of another language', () => {
  it('gets one error that says what Pascal has', () => {
    const source = `
      var N: <!undeclared-name int!>; P: Pointer;
      begin
        <!undeclared-name print!>('a');
        N := <!undeclared-name len!>('a');
        <!undeclared-name printf!>('%d', N);
        P := <!undeclared-name None!>;
      end.`;
    const project = withNoMode(source);
    const advice = project.diagnostics().map(({ message }) => /`([^`]*)`$/.exec(message)?.[1]);
    assert.deepEqual(advice, ['integer', 'writeln', 'length', "WriteLn('x = ', x)", 'nil']);
  });
});

describe('an include that is not found', () => {
  it('may declare names only for the text after it', () => {
    inObjfpc(`
      procedure Early; begin <!undeclared-name Nowhere!> := 1 end;
      {$I <!include-not-found absent.inc!>}
      var N: Integer;
      begin Somewhere := 1; N := <!incompatible-types 'one'!> end.`);
  });

  it('may hold the members of a class, and their bodies', () => {
    inObjfpc(`
      type
        TWhole = class procedure Run; end;
        TSplit = class {$I <!include-not-found absent.inc!>} end;
      procedure TSplit.Rest; begin end;
      var Whole: TWhole; Split: TSplit;
      begin Split.Size := 1; Whole.<!unknown-member Size!> := 1 end.`);
  });

  it('may have made the enumerations after it scoped', () => {
    inModernDelphi(`
      {$I <!include-not-found absent.inc!>}
      type TCell = (Empty, Boolean); TRow = (Empty, Filled);
      var Ready: Boolean;
      begin Ready := True end.`);
  });
});

describe("a shipped interface that lists a part of Delphi's unit", () => {
  it('leaves what it lacks in doubt, but not a stutter in a variable', () => {
    inModernDelphi(`
      uses System.SysUtils;
      var Sum: Integer;
      begin Sum := SeldomUsedFunction(1); Sum := <!undeclared-name Summ!>; <!name-in-doubt Total!> := 1 end.`);
  });
});
