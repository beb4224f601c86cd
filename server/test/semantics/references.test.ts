import { inModernDelphi, inObjfpc } from './modes';

const SWITCHES = '{$modeswitch anonymousfunctions}{$modeswitch functionreferences}';

describe('anonymous routines and references', () => {
  it('suit the procedural types that can hold what they capture', () => {
    inObjfpc(`${SWITCHES}
      type TJob = class Done: Boolean; procedure Run; end;
      var Plain: procedure; Method: procedure of object; Reference: reference to procedure;
      procedure TJob.Run;
      var Count: Integer;
      begin
        Plain := procedure var Own: Integer; begin Own := 1 end;
        Plain := <!incompatible-types!>procedure begin Done := True end;
        Method := procedure begin Done := True end;
        Method := <!incompatible-types!>procedure begin Count := 1 end;
        Reference := procedure begin Count := 1 end;
      end;
      begin end.`);
  });

  it('capture a nested routine in Free Pascal, and not in Delphi', () => {
    const source = (value: string) => `
      type TStep = reference to procedure;
      procedure Outer; var Step: TStep;
        procedure Inner; begin end;
      begin Step := ${value} end;
      begin end.`;
    inObjfpc(SWITCHES + source('@Inner'));
    inModernDelphi(source('<!incompatible-types Inner!>'));
  });

  it('take an object whose class implements them', () => {
    inModernDelphi(`
      type
        TStep = reference to procedure;
        TWalker = class(TInterfacedObject, TStep) procedure Invoke; end;
      procedure TWalker.Invoke; begin end;
      var Step: TStep;
      begin Step := TWalker.Create; Step := <!incompatible-types TObject.Create()!> end.`);
  });
});
