import assert from 'node:assert/strict';
import type { Settings } from '../../src/workspace/unit-context';
import { FREE_PASCAL, machine } from './machine';
import { compilerOptions, delphiProject, lazarusPackage, lazarusProject, unit } from './sources';

/** A file's project, configuration, target and reason, in one line. */
function reading(name: string, files: Record<string, string>, settings?: Settings) {
  const { projects, context, host } = machine(files, settings);
  const { project, reason } = projects.belongingOf(host.pathOf(name));
  const { configuration, target } = context(name).build;
  return [project?.replace('/project/', ''), configuration, target, reason].filter(Boolean).join(' ');
}

describe("a file's project", () => {
  const twins = {
    'laz/app.lpi': lazarusProject({ main: 'app.lpr', paths: '../src' }),
    'laz/app.lpr': 'uses core; begin end.',
    'dpr/App.dproj': delphiProject('<DCC_UnitSearchPath>..\\src</DCC_UnitSearchPath>'),
    'dpr/App.dpr': 'program App; uses core, extra; begin end.',
    'src/core.pas': 'unit core; interface implementation {$ifdef FPC} uses deep; {$endif} end.',
    'src/deep.pas': unit('deep'),
    'src/extra.pas': unit('extra'),
    'src/scoped.pas': unit('scoped', 'uses Vcl.Forms;'),
  };
  const withFpc = { ...FREE_PASCAL, ...twins };

  it('is one that reaches it, and of two the one whose compiler is installed', () => {
    assert.equal(reading('src/core.pas', withFpc), 'laz/app.lpi x86_64-linux reached');
    assert.equal(reading('src/core.pas', twins), 'dpr/App.dproj Win32 reached');
    assert.equal(reading('src/extra.pas', withFpc), 'dpr/App.dproj Win32 reached');
    assert.equal(reading('src/deep.pas', twins), 'laz/app.lpi x86_64-linux reached');
  });

  it('is one that fits it, when none reaches it', () => {
    assert.equal(reading('src/scoped.pas', withFpc), 'dpr/App.dproj Win32 onPath');
  });

  it('is none, when one only has it on its path and lacks what it uses', () => {
    const files = {
      ...modes,
      'spare.pas': unit('spare', 'uses far;'),
      'typo.pas': unit('typo', 'uses fra;'),
      'lib/far.pas': unit('far'),
    };
    assert.deepEqual(
      [reading('spare.pas', files), reading('typo.pas', files)],
      ['x86_64-linux alone', 'app.lpi Plain x86_64-linux onPath'],
    );
  });

  it('can be named, with the target', () => {
    assert.equal(
      reading('src/core.pas', withFpc, { project: 'dpr/App.dproj', target: 'linux' }),
      'dpr/App.dproj Linux64 reached',
    );
  });

  it('follows a save that changes what is used', () => {
    const { host, projects, context } = machine(withFpc);
    assert.equal(context('src/extra.pas').options.mode, 'embarcadero');
    host.write('src/deep.pas', unit('deep', 'uses extra;'));
    assert.equal(projects.noteChange('/project/src/deep.pas', 'changed'), 'searches');
    assert.equal(context('src/extra.pas').options.mode, 'objfpc');
  });

  const modes = {
    'app.lpi': lazarusProject({
      main: 'app.lpr',
      more: `<BuildModes><Item Name="Plain" Default="True"/><Item Name="Traced">${compilerOptions({ options: '-dTRACE' })}</Item></BuildModes>`,
    }),
    'app.lpr':
      'uses {$if defined(TRACE) and not defined(X)} tracer, {$endif} {$ifdef WINDOWS} win {$else} nix {$endif}; begin end.',
    ...Object.fromEntries(['tracer', 'win', 'nix'].map((name) => [`${name}.pas`, unit(name)])),
  };

  it('reads it in the configuration, or for the system, that uses it', () => {
    assert.deepEqual(
      ['nix.pas', 'tracer.pas', 'win.pas'].map((name) => reading(name, modes)),
      [
        'app.lpi Plain x86_64-linux reached',
        'app.lpi Traced x86_64-linux reached',
        'app.lpi Plain x86_64-win64 reached',
      ],
    );
  });

  it("is in the session's configuration, unless one is named", () => {
    const files = {
      ...modes,
      'app.lps': '<CONFIG><ProjectSession><BuildModes Active="Traced"/></ProjectSession></CONFIG>',
    };
    assert.match(reading('nix.pas', files), /Traced/);
    assert.match(reading('nix.pas', files, { configuration: 'plain' }), /Plain/);
  });

  it('is not one that the settings name wrongly, which is said', () => {
    const said = (settings: Settings) => {
      const { context, problems } = machine(modes, settings);
      context('nix.pas');
      return problems().join();
    };
    assert.match(said({ configuration: 'Fast' }), /no configuration `Fast`, so `Plain` is used. It has: Plain, Traced/);
    assert.match(said({ project: 'ap.lpi' }), /`ap.lpi` cannot be used.*no such file/);
    assert.match(said({ project: 'nix.pas' }), /not a project file/);
  });

  it('is the package of its name that can be built here', () => {
    const backend = (folder: string, uses: string) => ({
      [`${folder}/kit.lpk`]: lazarusPackage({ files: ['../core/view.pas', 'backend.pas'], paths: '../core' }),
      [`${folder}/backend.pas`]: unit('backend', uses),
    });
    const files = {
      ...backend('a', 'uses Windows;'),
      ...backend('b', ''),
      'core/view.pas': unit('view', 'uses backend;'),
      'demo/demo.lpi': lazarusProject({ main: 'demo.lpr', requires: ['kit'] }),
      'demo/demo.lpr': 'begin end.',
    };
    assert.equal(reading('core/view.pas', files), 'b/kit.lpk x86_64-linux reached');
    assert.equal(machine(files).unit('backend', 'demo/demo.lpr'), './b/backend.pas');
  });

  it('may be a `.dpr` for Free Pascal', () => {
    const mode = (text: string, more = {}) =>
      machine({ ...more, 'a.dpr': `program a; ${text} begin end.` }).context('a.dpr').options.mode;
    const either = '{$ifdef FPC}{$mode delphi}{$endif}';
    assert.deepEqual(
      [mode('{$mode objfpc}'), mode(either, FREE_PASCAL), mode(either), mode('', FREE_PASCAL)],
      ['lenient', 'lenient', 'embarcadero', 'embarcadero'],
    );
  });
});

describe('the options of a Lazarus project', () => {
  const project = (parts: Omit<Parameters<typeof lazarusProject>[0], 'main'>, files: Record<string, string> = {}) => {
    const found = machine({
      ...FREE_PASCAL,
      ...files,
      'main.pas': 'begin end.',
      'main.lpi': lazarusProject({ ...parts, main: 'main.pas' }),
    });
    return { ...found, options: found.context().options };
  };

  it('expand macros and `**`', () => {
    const files = { 'v/3.2.2/shim.pas': '', 'src/a/b/deep.pas': '' };
    const { unit: found } = project({ paths: '$Path($(ProjFile))v/$(FPCVer);src/**' }, files);
    assert.deepEqual([found('shim'), found('deep')], ['./v/3.2.2/shim.pas', './src/a/b/deep.pas']);
  });

  it('take files of options, lists of paths and preloaded units', () => {
    const { options, unit: found } = project(
      { options: '@site.cfg -FaPrelude -glh' },
      { 'site.cfg': '-Fua:b', 'b/oar.pas': '' },
    );
    assert.deepEqual([found('oar'), options.preloadedUnits], ['./b/oar.pas', ['HeapTrc', 'Prelude']]);
  });

  it("get a package's macros, usage paths and main unit", () => {
    const kit = lazarusPackage({
      compiler: `<Conditionals Value="if undefined(Driver) then Driver := 'mute';"/>
        <BuildMacros><Item1><Identifier Value="Driver"/></Item1></BuildMacros>`,
      more: '<UsageOptions><UnitPath Value="extra"/><CustomOptions Value="-dKIT$(Driver)"/></UsageOptions>',
    });
    const files = { 'kit/kit.lpk': kit, 'kit/extra/csv.pas': '', 'mute/out.pas': '', 'loud/out.pas': '' };
    const parts = { requires: ['kit'], paths: '$(Driver)' };
    const { unit: found, find } = project(parts, files);
    assert.deepEqual([found('out'), found('csv')], ['./mute/out.pas', './kit/extra/csv.pas']);
    assert.match(find('Kit')?.generatedText ?? '', /^unit kit;/);
    const more =
      '<BuildModes><SharedMatrixOptions><Item1 Modes="Default" Type="IDEMacro" MacroName="Driver" Value="loud"/></SharedMatrixOptions></BuildModes>';
    assert.ok(project({ ...parts, more }, files).options.defines.has('KITLOUD'));
  });

  it('need no Lazarus for the FCL', () => assert.match(project({ requires: ['FCL'] }).missing('Lost'), /^error/));

  it('survive packages that require each other', () => {
    const files = { 'a.lpk': lazarusPackage({ requires: ['b'] }), 'b.lpk': lazarusPackage({ requires: ['a'] }) };
    assert.match(project({ requires: ['a'] }, files).missing('Lost'), /^error/);
  });
});
