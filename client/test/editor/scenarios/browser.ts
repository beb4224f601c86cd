import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { eventually, RESULTS, type Scenario, type Workbench } from '../workbench';

/** As on vscode.dev, the extension runs in the page's web worker host and reaches files only through VS Code. */
export const window = { settings: { 'remote.extensionKind': { 'pascal-lsp.pascal-lsp': ['web'] } } };

const SHOP = `program Shop;
uses SysUtils, Prices;
begin
  WriteLn(IntToStr(Gross(100)));
end.
`;

const PRICES = `unit Prices;
interface
uses Taxes;
{ Цена вместе с налогом. }
{ Цена: } function Gross(Net: Integer): Integer;
implementation
function Gross(Net: Integer): Integer;
begin
  Gross := Net + Net * Rate div 100;
end;
end.
`;

async function openShop(ui: Workbench) {
  ui.write('lib/rates/taxes.pas', 'unit Taxes;\ninterface\nconst Rate = 20;\nimplementation\nend.\n');
  writeFileSync(path.join(ui.folder, 'lib/prices.pas'), iconv.encode(PRICES, 'cp1251'));
  ui.write('shop.pas', SHOP);
  await ui.open('shop.pas');
  await ui.goTo(4, 22);
  await ui.hoverShows(/function\sGross.*Цена\sвместе\sс\sналогом/s);
}

export function browser(test: Scenario) {
  test('in the browser, shows a hover from a unit in CP1251, and a squiggle that comes and goes', async (ui) => {
    await openShop(ui);
    await ui.screenshot('browser-hover', RESULTS);
    await ui.showsErrors(0);
    await ui.type('x');
    await ui.showsErrors(1);
    await ui.press('Backspace');
    await ui.showsErrors(0);
  });

  test('in the browser, jumps into another unit and into a shipped interface', async (ui) => {
    await openShop(ui);
    await ui.press('F12');
    await ui.sees('.tab.active', /prices\.pas/);
    await ui.cursorIsAt(5, 20);
    await ui.open('shop.pas');
    await ui.goTo(4, 13);
    await ui.press('F12');
    await ui.sees('.tab.active', /sysutils\.pas/);
    await ui.sees('.view-line', /function IntToStr/);
  });

  test('in the browser, renames across units and keeps their encoding', async (ui) => {
    await openShop(ui);
    await ui.rename('Total');
    await ui.saves('shop.pas', /IntToStr\(Total\(100\)\)/);
    const prices = () => iconv.decode(readFileSync(path.join(ui.folder, 'lib/prices.pas')), 'cp1251');
    await eventually(() => assert.equal(prices(), PRICES.replaceAll('Gross', 'Total')));
  });

  test('in the browser, completes, formats and runs a teaching tool', async (ui) => {
    ui.write('small.pas', 'var Total:Integer;\nbegin\nTotal:=1;\nend.\n');
    await ui.open('small.pas');
    await ui.command('Format Document');
    await ui.saves('small.pas', /^ {2}Total := 1;$/m);
    await ui.goTo(4, 6);
    await ui.popsUp(['Control+Space'], '.suggest-widget.visible', /Total/);
    await ui.press('Escape');
    await ui.command('Pascal: Show Tokens');
    await ui.sees('.tab', /small\.pas\.tokens/);
  });

  test('in the browser, has no Run button, and says why its key does nothing', async (ui) => {
    await ui.open('grades.pas');
    await ui.dialect.waitFor();
    assert.equal(await ui.page.locator('.editor-actions [aria-label^="Run Program"]').count(), 0);
    await ui.press('Control+F9');
    await ui.sees('.notifications-toasts', /a browser cannot start/);
  });
}
