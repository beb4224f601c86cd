import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { cleanUp, Debugging } from './support';

const ECHO = `{$mode objfpc}{$H+} uses SysUtils; var I: Integer;
begin
  for I := 1 to ParamCount do WriteLn('<', ParamStr(I), '>'); {@first}
  WriteLn(GetEnvironmentVariable('GIVEN'), '|', GetEnvironmentVariable('HOME'), '|', ExtractFileName(GetCurrentDir));
  ReadLn; {@read}
  Halt(9)
end.`;

describe('launching', () => {
  afterEach(cleanUp);

  for (const noDebug of [false, true]) {
    it(`passes arguments, folder and environment as text${noDebug ? ', without debugging' : ''}`, async () => {
      const session = new Debugging(ECHO);
      const cwd = path.join(session.folder, `it's "a" $dir`);
      const program = path.join(cwd, 'my $(program)');
      mkdirSync(cwd);
      copyFileSync(session.program, program);
      const args = ['two words', '$(touch made)', "';touch made;'", '> made', 'a\n-gdb-exit', '\\', 'я'];
      await session.prepare({ program, args, cwd, noDebug, env: { GIVEN: '`touch made` $HOME', HOME: null } });
      assert.equal(await session.go('configurationDone'), 'end');
      const lines = [...args.map((each) => `<${each}>`), `\`touch made\` $HOME||it's "a" $dir`, ''];
      assert.deepEqual([session.output, session.exitCode], [lines.join('\n'), 9]);
      assert.ok(!existsSync(path.join(cwd, 'made')));
    });
  }

  it('stops on entry, and passes output on before a stop', async () => {
    const session = await new Debugging(ECHO).prepare({ stopOnEntry: true });
    await session.breakAt('read');
    assert.deepEqual([await session.go('configurationDone'), session.halt.reason], ['first', 'entry']);
    const printed = session.waitForEvent('output', 60_000);
    assert.equal(await session.go(), 'read');
    assert.match((await printed).body.output, /\|/);
  });

  it('says what is wrong with a launch', async () => {
    const session = new Debugging(ECHO, []);
    await session.ask('initialize');
    const refuses = (attributes, message) => assert.rejects(session.ask('launch', attributes), { message });
    await refuses({}, /"program" must be a path/);
    await refuses({ program: path.join(session.folder, 'absent') }, /absent does not exist/);
    await refuses({ program: `${session.program}.pas` }, /is not an executable/);
    await refuses({ program: session.program }, /no DWARF debug information.*-gw2 -godwarfsets/);
    await refuses({ program: session.program, args: 'a b' }, /"args" must be a list of strings/);
    await refuses(
      { program: new Debugging(ECHO).program, gdbPath: path.join(session.folder, 'gdb') },
      /no gdb at.*Install/,
    );
  });

  it('ends the program when the client goes', async () => {
    const session = await new Debugging(
      '{$mode objfpc} var Id: SizeUInt;\nbegin Id := GetProcessID;\n  repeat until False {@spin}\nend.',
    ).runTo('spin');
    const { result } = await session.evaluated('Id');
    session.adapter.stdin!.end();
    await once(session.adapter, 'exit');
    assert.throws(() => process.kill(Number(result), 0), { code: 'ESRCH' });
  });

  it('attaches to a process, and leaves it running', async () => {
    const session = new Debugging(`var Line: string;
      begin WriteLn; Flush(Output);
        ReadLn(Line);
        WriteLn(Line); Flush(Output); {@got}
        ReadLn; Halt(3)
      end.`);
    const child = spawn(session.program);
    try {
      await once(child.stdout, 'data');
      await session.ask('initialize');
      await session.ask('attach', { processId: child.pid });
      await session.breakAt('got');
      child.stdin.write('typed\n');
      assert.equal(await session.go('configurationDone'), 'got');
      await session.shows({ Line: "'typed'" });
      await session.ask('continue');
      await session.ask('disconnect');
      child.stdin.write('\n');
      assert.deepEqual(await once(child, 'exit'), [3, null]);
    } finally {
      child.kill();
    }
  });
});
