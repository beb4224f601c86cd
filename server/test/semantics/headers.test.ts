import { inDelphiMode, inModes, inObjfpc } from './modes';

describe('headers and bodies', () => {
  it('need a body for each forward routine', () => {
    inModes(
      'tp',
      'objfpc',
    )(`
      procedure Done; forward;
      procedure <!missing-body Never!>; forward;
      procedure Done; begin end;
      begin end.`);
  });

  it('need a body for each routine and method of an interface part', () => {
    inObjfpc(`
      unit Main;
      interface
      procedure Done;
      procedure Foreign; external;
      procedure <!missing-body Never!>;
      type TBox = class
        procedure Open; virtual; abstract;
        procedure <!missing-body Shut!>;
      end;
      implementation
      procedure Done; begin end;
      end.`);
  });

  it("need a declaration for each method's body", () => {
    inObjfpc(`
      type TBox = class procedure Open; procedure Draw; virtual; abstract; end;
      procedure TBox.Open; begin end;
      procedure TBox.<!duplicate-name Open!>; begin end;
      procedure TBox.<!undeclared-method Shut!>; begin end;
      procedure TBox.<!undeclared-method Draw!>; begin end;
      procedure <!undeclared-name TCrate!>.Open; begin end;
      procedure <!undeclared-method Integer!>.Open; begin end;
      begin end.`);
  });

  it('agree in parameters, result and kind', () => {
    inObjfpc(`
      type TBox = class
        procedure Same(N: Integer = 1);
        procedure Typed(N: Integer);
        procedure Passed(N: Integer);
        procedure Named(N: Integer);
        function Giving: Integer;
        class procedure Shared;
      end;
      procedure TBox.Same(N: Integer); begin end;
      procedure TBox.<!header-mismatch Typed!>(N: Char); begin end;
      procedure TBox.<!header-mismatch Passed!>(var N: Integer); begin end;
      procedure TBox.Named(<!header-mismatch Count!>: Integer); begin end;
      function TBox.<!header-mismatch Giving!>: Char; begin end;
      procedure TBox.<!header-mismatch Shared!>; begin end;
      begin end.`);
  });

  it('may be abridged in Turbo Pascal and Delphi', () => {
    inModes(
      'tp',
      'delphi',
    )(`
      function Twice(N: Integer): Integer; forward;
      function Twice; begin Twice := 2 * N end;
      begin end.`);
    inObjfpc(`
      function Twice(N: Integer): Integer; forward;
      function Twice<!unexpected-token!>; begin end;
      begin end.`);
  });

  it('give a function a result type', () => {
    inDelphiMode(`
      function Good: Integer; begin end;
      function <!type-expected Bad!>; begin end;
      begin end.`);
  });

  it('take only the directives that suit a plain routine', () => {
    inObjfpc(`
      procedure Good; inline; begin end;
      procedure Bare; <!invalid-directive nostackframe!>; begin end;
      procedure Outer;
        procedure <!invalid-directive Inner!>; external;
      begin end;
      begin end.`);
  });

  it("lets a body add a calling convention in Delphi's mode", () => {
    const source = (name: string) => `procedure Run; forward; procedure ${name}; cdecl; begin end; begin end.`;
    inDelphiMode(source('Run'));
    inObjfpc(source('<!header-mismatch Run!>'));
  });
});
