import { inModes, inObjfpc } from './modes';

describe('variants', () => {
  it('take and give simple values', () => {
    inModes(
      'objfpc',
      'delphi',
    )(`
      var V: Variant; N: Integer; S: string; Flag: Boolean; Id: TGUID; Item: TObject;
      begin
        V := 1; V := 2.5; V := 'text'; N := V; S := V; Flag := V;
        V := <!incompatible-types Id!>;
        Id := <!incompatible-types V!>;
        V := <!incompatible-types Item!>;
        Item := <!incompatible-types V!>;
      end.`);
  });

  it('are operands and conditions', () => {
    inObjfpc(`
      var V: Variant; N: Integer; Id: TGUID;
      begin
        N := -V * 2 + V div 3;
        if V then V := V + 'text';
        while (V > 1) and not V do;
        V := V <!invalid-operands +!> Id;
      end.`);
  });

  it('have any member and any index, with checked arguments', () => {
    inObjfpc(`
      var V: Variant;
      begin
        V.Sheets.Add(1, 'name'); V.Title := V[1, 2];
        V.Open(<!undeclared-name Missing!>);
      end.`);
  });

  it('pass by value, but not by reference, for another type', () => {
    inObjfpc(`
      procedure Show(N: Integer); begin end;
      procedure Fill(var N: Integer); begin end;
      var V: Variant;
      begin
        Show(V);
        Fill(<!argument-type V!>);
      end.`);
  });

  it('lets a late-bound call leave arguments out, and no other', () => {
    inObjfpc(`
      var Book: Variant; Item: TObject;
      begin
        Book.Open('a', , True);
        Item.Equals(<!argument-count!>, nil);
      end.`);
  });
});
