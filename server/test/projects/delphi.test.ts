import assert from 'node:assert/strict';
import { checkMarks, TestProject } from '../support/project';
import { machine } from './machine';
import { delphiProject, lazarusProject, unit } from './sources';

const app = (files: Record<string, string>) => {
  const found = machine({ 'App.dpr': 'program App; begin end.', ...files });
  return { ...found, options: () => found.context('App.dpr').options };
};

describe("Delphi's project files", () => {
  it('are read with their imports, conditions, switches, platform and version', () => {
    const { defines, directives, pointerSize, delphiVersion } = app({
      'App.dproj': delphiProject(
        '<Platform>Android</Platform><ProjectVersion>19.5</ProjectVersion><DCC_RangeChecking>true</DCC_RangeChecking>',
        `<Import Project="team.optset" Condition="Exists('Team.optset') And !Exists('none')"/><Import Project="App.dproj"/>`,
      ),
      'Team.optset': delphiProject('<DCC_Define>TEAM;$(DCC_Define)</DCC_Define>'),
    }).options();
    assert.deepEqual(
      ['TEAM', 'ANDROID', 'VER350', 'MSWINDOWS'].map((name) => defines.has(name)),
      [true, true, true, false],
    );
    assert.deepEqual([directives.includes('R+'), pointerSize, delphiVersion], [true, 4, 35]);
  });

  it('may be a `.cfg` or a `.dof`', () => {
    const { options, unit: found } = app({
      'dcc32.cfg': '-DONE -AOld=New',
      'App.dof': '[Compiler]\nJ=1\n[Directories]\nConditionals=TWO\nSearchPath=lib',
      'lib/New.pas': unit('New'),
    });
    assert.ok(
      ['ONE', 'TWO', 'VER150'].every((name) => options().defines.has(name)) && options().directives.includes('J+'),
    );
    assert.equal(found('Old', 'App.dpr'), './lib/New.pas');
  });
});

describe('an installed RAD Studio', () => {
  const root = '/programs/Embarcadero/Studio/22.0';
  const files = {
    [`${root}/source/vcl/Vcl.Knobs.pas`]:
      'unit Vcl.Knobs; interface const Turns = 3; Broken = Missing; implementation end.',
    '/roaming/Embarcadero/BDS/22.0/EnvOptions.proj': delphiProject(
      '<DelphiBrowsingPath>/parts/$(Platform)</DelphiBrowsingPath>',
    ),
    '/parts/Win32/Dials.pas': unit('Dials', 'const Marks = 1;'),
  };

  it('gives its sources, its paths and its version, and nothing in it is reported', () => {
    const project = new TestProject(
      'program App; uses Knobs, Dials; begin {$ifdef VER350} Turns := Marks {$endif} end.',
      { name: 'App.dpr', files },
    );
    Object.assign(project.host.environment, { APPDATA: '/roaming', 'ProgramFiles(x86)': '/programs' });
    assert.deepEqual(
      project.diagnostics().map(({ start, isError }) => [project.texts['App.dpr'].slice(start, start + 5), isError]),
      [['Turns', true]],
    );
    assert.deepEqual(project.errorCodes(`${root}/source/vcl/Vcl.Knobs.pas`), []);
  });
});

describe('an include that the build writes', () => {
  it('is no error before the first build', () => {
    const compiler = '<Other><ExecuteBefore><Command Value="sh stamp.sh"/></ExecuteBefore></Other>';
    const files = {
      'main.lpi': lazarusProject({ main: 'main.pas', compiler }),
      'stamp.sh': 'date > stamp.inc',
      'main.lfm': '',
    };
    checkMarks(
      '{$I <!generated-include stamp.inc!>} begin WriteLn(Stamp); {$I main.lrs} {$I <!include-not-found stump.inc!>} end.',
      { files },
    );
  });
});
