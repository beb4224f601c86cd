import { inFpc, inModernDelphi } from './modes';

describe('a unit that is not found', () => {
  it('is one warning, and hides the names that it may declare', () => {
    inModernDelphi(`
      uses <!unit-not-found Widgets!>;
      var Button: TButton; N: Integer;
      begin
        Button.Caption := Title(N); Widgets.Run;
      end.`);
  });

  it('is an error where the compiler would fail too', () => {
    inFpc(`
      uses <!unit-not-found Widgets!>;
      begin
        Run(Title);
      end.`);
  });
});
