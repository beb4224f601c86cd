import { RESULTS, type Scenario } from '../workbench';

const UNIT = `unit Clock;
{$mode objfpc}
interface
uses
  Classes;
type
  TTickEvent = procedure(Sender: TObject; Seconds: Integer) of object;
  TTicker = class(TComponent)
  private
    FOnTick: TTickEvent;
  published
    property OnTick: TTickEvent read FOnTick write FOnTick;
  end;
  TClock = class(TComponent)
    Ticker: TTicker;
  end;
implementation
end.
`;

export function forms(test: Scenario) {
  test('creates a handler from a form, and switches between the form and its unit', async (ui) => {
    ui.write('clock.pas', UNIT);
    ui.write('clock.lfm', 'object Clock: TClock\n  object Ticker: TTicker\n    OnTick = TickerTick\n  end\nend\n');
    await ui.open('clock.lfm');
    await ui.showsErrors(1);
    await ui.goTo(3, 16);
    await ui.popsUp(['Control+.'], '.action-widget', /Create the handler/);
    await ui.screenshot('form', RESULTS);
    await ui.press('Enter');
    await ui.editor.and(ui.page.locator('[data-uri$="clock.pas"]')).waitFor();
    await ui.saves('clock.pas', /procedure TClock\.TickerTick\(Sender: TObject; Seconds: Integer\);\nbegin\n/);
    await ui.command('Pascal: Switch Between Form and Unit');
    await ui.editor.and(ui.page.locator('[data-uri$="clock.lfm"]')).waitFor();
    await ui.showsErrors(0);
  });
}
