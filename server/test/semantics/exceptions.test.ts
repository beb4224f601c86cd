import { inModes, inObjfpc } from './modes';

describe('exceptions', () => {
  it('raise objects', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      uses SysUtils;
      begin
        raise Exception.Create('failed');
        raise TObject.Create;
        raise <!invalid-raise 'failed'!>;
        raise <!invalid-raise Exception!>;
      end.`);
  });

  it('are raised again only in a handler', () => {
    inObjfpc(`
      begin
        try except raise end;
        try except on TObject do raise end;
        try finally <!invalid-raise raise!> end;
        try <!invalid-raise raise!> except end;
        <!invalid-raise raise!>;
      end.`);
  });

  it('are caught by class, under a name that lives in its handler', () => {
    inObjfpc(`
      uses SysUtils;
      begin
        try except
          on E: EConvertError do WriteLn(E.Message);
          on E: TObject do WriteLn(E.<!unknown-member Message!>);
          on E: <!class-expected Integer!> do;
          on E: <!undeclared-name EMissing!> do WriteLn(E.Message);
        end;
        WriteLn(<!undeclared-name E!>.Message);
      end.`);
  });

  it('allow no goto into or out of a try', () => {
    inObjfpc(`
      label Inside, Outside;
      begin
        try
          goto Inside; Inside:
          goto <!invalid-jump Outside!>;
        finally end;
        goto <!invalid-jump Inside!>;
        Outside:
      end.`);
  });
});
