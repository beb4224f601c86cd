import { RESULTS, type Scenario } from '../workbench';

const PICKER = '.quick-input-list';
const PROJECT = `<CONFIG><ProjectOptions>
  <BuildModes><Item Name="Debug" Default="True"/>
    <Item Name="Demo"><CompilerOptions><Other><CustomOptions Value="-dDEMO"/></Other></CompilerOptions></Item>
  </BuildModes>
  <Units><Unit><Filename Value="shop.lpr"/><IsPartOfProject Value="True"/></Unit></Units>
</ProjectOptions></CONFIG>`;

const TILL = `unit till;
interface
{$ifndef DEMO}
var Takings: Integer;
{$endif}
implementation
initialization
  Takings := 0;
end.
`;

export function builds(test: Scenario) {
  test("shows a file's project, switches its configuration, and explains it", async (ui) => {
    ui.write('shop/shop.lpi', PROJECT);
    ui.write('shop/shop.lpr', 'program shop;\nuses till;\nbegin\nend.\n');
    ui.write('shop/till.pas', TILL);
    await ui.open('shop/till.pas');
    const item = ui.page.locator('[id="pascal-lsp.pascal-lsp.build"]');
    const switchTo = async (configuration: string) => {
      await item.click();
      await ui.sees(PICKER, /Explain/);
      await ui.pick('Configuration');
      await ui.sees(PICKER, /Automatic/);
      await ui.pick(configuration);
    };
    await item.getByText(/shop\.lpi · Debug · \w+-\w+/).waitFor();
    await ui.showsErrors(0);

    await switchTo('Demo');
    await item.getByText(/· Demo ·/).waitFor();
    await ui.showsErrors(1);
    await switchTo('Automatic');
    await ui.showsErrors(0);

    await item.click();
    await ui.sees(PICKER, /Explain/);
    await ui.pick('Explain How');
    await ui.sees('.part.panel', /shop\.lpi\sbuilds\sit:\sshop\.lpr\s→\still\.pas/);
    await ui.screenshot('build', RESULTS);
    await ui.command('View: Toggle Panel Visibility');
  });
}
