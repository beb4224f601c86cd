import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CAPABILITIES, runCli, runs, TestClient, TestProject } from '../support';
import { checkWarnings } from './marked';

const SOURCE = 'var Idle, Sum: Integer; begin Inc(Sum) end.';

async function levelsWith(warnings: unknown, files?: Record<string, string>) {
  const client = await TestClient.start(SOURCE, { settings: { warnings }, files });
  return (await client.diagnostics()).map(({ code, severity, tags }) => [code, severity, ...(tags ?? [])].join(' '));
}

describe('the level of a warning', () => {
  it('is by default a dimmed hint for what is unused', async () => {
    assert.deepEqual(await levelsWith(undefined), ['unused-variable 4 1', 'unset-variable 2']);
  });

  it('comes from the settings, by code or by group', async () => {
    assert.deepEqual(await levelsWith({ 'unused-variable': 'error', warnings: 'off' }), ['unused-variable 1 1']);
    assert.deepEqual(await levelsWith({ hints: 'off', 'unset-variable': 'information' }), ['unset-variable 3']);
  });

  it('comes from pascal.json, unless the settings name it too', async () => {
    const files = { 'pascal.json': '{ "warnings": { "unused-variable": "off", "unset-variable": "off" } }' };
    assert.deepEqual(await levelsWith({ 'unset-variable': 'error' }, files), ['unset-variable 1']);
  });

  it('is complained of when it is not a level', async () => {
    const client = await TestClient.start(SOURCE, { settings: { warnings: { deprecated: 'loud' } } });
    assert.match((await client.next('window/showMessage')).message, /pascal.warnings must/);
  });

  it('cannot lower an error', () => {
    checkWarnings('// pascal-lsp: off\nbegin <!undeclared-name X!> end.', {
      settings: { warnings: { 'undeclared-name': 'off' } },
    });
  });

  it('is set by comments', () => {
    checkWarnings(`var
      A: Byte; // pascal-lsp: ignore unused-variable
      <!unused-variable B!>: Byte; // pascal-lsp: ignore deprecated
      { pascal-lsp: ignore }
      C: Byte;
      <!unused-variable D!>: string = 'pascal-lsp: off';
      // pascal-lsp: off unused-unit, unused-variable -- kept for the debugger
      E: Byte;
      // pascal-lsp: default unused-variable
      <!unused-variable F!>, {%H-}G, H, <!unused-variable I!>: Byte;
      begin WriteLn({%H-}H) end.`);
  });

  it("is set by the compiler's directives, through includes too", () => {
    checkWarnings(`//- main.pas
      var {$PUSH}{$WARN 5025 OFF} A: Byte; {$POP} <!unused-variable B!>: Byte;
      {$HINTS OFF} C: Byte; {$HINTS ON} {$NOTES OFF} D: Byte; {$NOTES ON} X, Y, Z: Byte;
      begin
        {$WARNINGS OFF} Inc(X); {$WARNINGS ON} Inc(<!unset-variable Y!>); {$I quiet.inc} Inc(Z)
      end.
      //- quiet.inc
      {$WARN USE_BEFORE_DEF OFF}`);
    assert.deepEqual(new TestProject(`{$WARN 5037 ERROR} ${SOURCE}`).errorCodes(), ['unset-variable']);
  });
});

describe('warnings on the command line', () => {
  const codesWith = async (...args: string[]) => {
    const { out, exitCode } = await runCli(['check', ...args, 'main.pas'], { 'main.pas': SOURCE });
    return [exitCode, ...(out.match(/(?<=\[)[a-z-]+/g) ?? [])];
  };

  it('leave hints out unless asked', async () => {
    assert.deepEqual(await codesWith(), [0, 'unset-variable']);
    assert.deepEqual(await codesWith('--hints'), [0, 'unused-variable', 'unset-variable']);
  });

  it('take levels, and refuse wrong ones', async () => {
    const levels = ['--warning', 'unused-variable=error', '--warning', 'warnings=off'];
    assert.deepEqual(await codesWith(...levels), [1, 'unused-variable']);
    assert.deepEqual(await codesWith('--warning', 'unused=off'), [2]);
    assert.deepEqual(await codesWith('--warning', 'deprecated=loud'), [2]);
  });
});

describe('warnings while typing', () => {
  const TEXT = `uses Math; var Shared, Total: Integer;
    procedure Show(Count: Integer); var Own: Integer;
    begin
      WriteLn; {one}
    end;
    begin
      Show(1); {two}
      Inc(Total)
    end.`;
  const PIECES = ['', 'Shared := 1;', 'Own := Count;', 'Total := Max(1, 2);', 'Wrong(Shared;', 'Exit;'].concat([
    '{$IFDEF X} Own Total Min {$ENDIF}',
    '{ pascal-lsp: off }',
    '{$WARNINGS OFF}',
  ]);

  it('are those of a fresh check (property)', () => {
    const edits = fc.array(fc.tuple(fc.constantFrom('{one}', '{two}'), fc.constantFrom(...PIECES)), { maxLength: 6 });
    fc.assert(
      fc.property(edits, (steps) => {
        const project = new TestProject(TEXT);
        const written = new Map<string, string>();
        project.open();
        project.diagnostics();
        for (const [place, piece] of steps) {
          project.replace(place + (written.get(place) ?? ''), place + piece);
          written.set(place, piece);
          assert.deepEqual(project.diagnostics(), new TestProject(project.file().text).diagnostics());
        }
      }),
      runs(25),
    );
  });
});

describe('inactive branches', () => {
  const source = 'begin {$IFDEF X}<!inactive-code  WriteLn(1) !>{$ELSE} WriteLn(2) {$ENDIF} end.';
  const capabilities = {
    textDocument: { ...CAPABILITIES.textDocument, publishDiagnostics: { tagSupport: { valueSet: [1 as const] } } },
  };

  it('are hints for a client that dims hints', async () => {
    await (await TestClient.start(source, { capabilities })).checkMarks();
  });

  it('are not for other clients, nor when turned off', async () => {
    const settings = { warnings: { 'inactive-code': 'off' } };
    for (const options of [{}, { capabilities, settings }])
      assert.deepEqual(await (await TestClient.start(source, options)).diagnostics(), []);
  });
});
