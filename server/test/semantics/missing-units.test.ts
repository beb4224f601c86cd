import assert from 'node:assert/strict';
import { checkMarks } from '../support';
import { inFpc, inModernDelphi, withNoMode } from './modes';

const FORM = `
  uses <!unit-not-found Widgets!>;
  var Button: TButton;
  begin Button.Caption := Title(1); Widgets.Run end.`;

describe('a unit that is not found', () => {
  it('is one warning, and hides the names that it may declare', () => {
    assert.deepEqual(withNoMode(FORM).errorCodes(), []);
    assert.deepEqual(inModernDelphi(FORM).errorCodes(), []);
  });

  it('is an error where the compiler would fail too', () => {
    assert.deepEqual(checkMarks(FORM, { settings: { fpcOptions: [] } }).errorCodes(), ['unit-not-found']);
  });

  it('hides no mistake about what the file itself declares', () => {
    inFpc(`
      uses <!unit-not-found Widgets!>;
      var Spot: record X: Integer end;
      begin
        Spot.X := <!incompatible-types 'left'!>;
        Spot.<!unknown-member Y!> := 1;
      end.`);
  });

  it('leaves open the members of a class whose ancestor it may declare', () => {
    withNoMode(`
      uses <!unit-not-found Widgets!>;
      type TMain = class(TForm) procedure Paint; override; end;
      procedure TMain.Paint; begin inherited Paint; Self.Caption := 'main' end;
      begin TMain.Create(nil).Show end.`);
  });
});
