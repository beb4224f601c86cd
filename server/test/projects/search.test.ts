import assert from 'node:assert/strict';
import { FREE_PASCAL, machine, PROGRAM, SOURCES, units } from './machine';

describe('the search for a unit', () => {
  it('ignores case, and goes beside the file, along the paths, then to the standard units', () => {
    const files = units('TOOLS.PAS', 'Lib/A/tools.pas', 'Lib/A/Math.pp');
    const { unit } = machine({ ...FREE_PASCAL, ...files }, { fpcOptions: ['-Fulib\\*'] });
    assert.deepEqual(
      ['Tools', 'MATH', 'SysUtils', 'Graph'].map((name) => unit(name)),
      ['./TOOLS.PAS', './Lib/A/Math.pp', 'fpc/rtl/unix/sysutils.pp', '/shipped/graph.pas'],
    );
  });

  it('follows `in`, and eight-letter DOS names', () => {
    const { context, unit } = machine({ ...units('Other/x.pas'), 'GEOMETRY.PAS': 'unit GeometryTools;' });
    assert.equal(context().findUnit('x', 'other\\X.pas', '/project/main.pas', [])?.path, '/project/Other/x.pas');
    assert.deepEqual([unit('GeometryTools'), unit('GeometryRules')], ['./GEOMETRY.PAS', undefined]);
  });

  it('takes the nearest in the workspace, but only when nothing is strict', () => {
    const files = units('a/shapes.pas', 'b/lib/shapes.pas', 'b/backup/old.pas');
    assert.equal(machine(files).unit('Shapes', 'b/src/main.pas'), './b/lib/shapes.pas');
    assert.equal(machine(files).unit('Old'), undefined);
    assert.equal(machine(files, { fpcOptions: [] }).unit('Shapes'), undefined);
  });

  it('does not mistake a program for the standard unit of its name', () => {
    assert.equal(machine({ 'math.pas': PROGRAM }).unit('Math'), '/shipped/math.pas');
  });

  it('knows unit scopes', () => {
    assert.equal(machine(FREE_PASCAL, { dialect: 'delphi' }).unit('SysUtils'), '/shipped/delphi/system.sysutils.pas');
    assert.equal(machine(FREE_PASCAL, { fpcOptions: [] }).unit('System.SysUtils'), undefined);
    assert.equal(machine(units('acme.tools.pas'), { fpcOptions: ['-FNAcme'] }).unit('Tools'), './acme.tools.pas');
    const { unit } = machine({}, { dialect: 'delphi' });
    assert.equal(unit('System.Generics.Defaults'), '/shipped/delphi/system.generics.defaults.pas');
  });

  it("gives a learner Turbo Pascal's Dos, and a strict build the real one", () => {
    assert.equal(machine(FREE_PASCAL).unit('Dos'), '/shipped/dos.pas');
    assert.equal(machine(FREE_PASCAL, { fpcOptions: [] }).unit('Dos'), 'fpc/rtl/unix/dos.pp');
  });

  it('lists units for completion, and no programs', () => {
    const { context } = machine({ ...FREE_PASCAL, ...units('lib/tools.pas'), 'demo.pas': PROGRAM });
    const names = context()
      .availableUnits('/project/main.pas')
      .map(({ name }) => name);
    assert.deepEqual(
      ['tools', 'web', 'crt', 'demo'].map((name) => names.includes(name)),
      [true, true, true, false],
    );
  });

  it('sees files come and go, but keeps its contexts over a save', () => {
    const { host, projects, unit, context } = machine(units('main.pas'));
    assert.equal(unit('Fresh'), undefined);
    const before = context();
    assert.equal(projects.noteChange('/project/main.pas', 'created'), 'nothing');
    assert.equal(context(), before);
    host.write('fresh.pas', 'unit fresh;');
    assert.equal(projects.noteChange('/project/fresh.pas', 'created'), 'searches');
    assert.equal(unit('Fresh'), './fresh.pas');
  });
});

describe('the search for an include', () => {
  it('takes backslashes, any case and a missing extension', () => {
    const { include } = machine({ 'Shared/Defs.INC': '', 'inc/more.inc': '' }, { fpcOptions: ['-Fiinc'] });
    assert.equal(include('..\\shared\\defs.inc', 'src/main.pas'), './Shared/Defs.INC');
    assert.deepEqual([include('MORE'), include('defs.inc')], ['./inc/more.inc', undefined]);
  });

  it('opens no network share for an untrusted workspace', () => {
    const { include } = machine({ '\\\\server\\share\\x.inc': '' }, {}, 'win32');
    assert.equal(include('\\\\server\\share\\x.inc'), undefined);
  });
});

describe('an installed Free Pascal', () => {
  it('gives the sources for the target', () => {
    const found = (...fpcOptions: string[]) =>
      ['System', 'Wire', 'Exec', 'Relic'].map((name) => machine(FREE_PASCAL, { fpcOptions }).unit(name)).join();
    assert.equal(found(), 'fpc/rtl/linux/system.pp,fpc/packages/net/src/x/wire.pp,,');
    assert.equal(found('-Twin64'), 'fpc/rtl/win64/system.pp,fpc/packages/net/src/win/wire.pp,,');
    assert.equal(found('-Tdarwin'), 'fpc/rtl/bsd/system.pp,,,');
  });

  it("reads a package's unit with the package's options and units", () => {
    const { find, context } = machine({ ...FREE_PASCAL, ...units('math.pas') }, { dialect: 'tp', defines: ['X'] });
    const { path, context: own } = find('Web')!;
    const { mode, defines } = own.options;
    assert.deepEqual([mode, defines.has('FPC'), defines.has('X')], ['objfpc', true, false]);
    assert.equal(own.findInclude('port.inc', path, path, []), `${SOURCES}/packages/net/src/linux/port.inc`);
    assert.equal(own.findUnit('Math', undefined, path, [])?.path, `${SOURCES}/rtl/objpas/math.pp`);
    assert.equal(context(path), own);
  });

  it("reads it with the user's options when they name its folder", () => {
    const { find, context } = machine(FREE_PASCAL, { fpcOptions: [`-Fu${SOURCES}/packages/net/src`] });
    assert.equal(context(find('Web')!.path), context());
  });

  it('is found on Windows, inside Lazarus', () => {
    const root = 'C:/lazarus/fpc/3.2.0';
    const files = units(
      ...['bin/i386-win32/fpc.exe', 'source/rtl/inc/x', 'source/rtl/win32/system.pp'].map((path) => `${root}/${path}`),
    );
    const { unit, context } = machine(files, {}, 'win32');
    assert.equal(unit('System'), `${root}/source/rtl/win32/system.pp`);
    assert.equal(context().options.defines.get('FPC_FULLVERSION'), '30200');
  });

  it("has the version in its sources when its folders' names have none", () => {
    const version = "const version_nr = '3'; release_nr = '3'; patch_nr = '1';";
    const files = { '/opt/fp/rtl/inc/x': '', '/opt/fp/compiler/version.pas': version };
    assert.equal(machine(files, { fpcSourcePath: '/opt/fp' }).context().options.fpcVersion, 30301);
  });

  it('is found by a setting or FPCDIR, and ignored when turned off', () => {
    const files = units('/opt/fp/rtl/inc/x', '/opt/fp/rtl/linux/system.pp');
    assert.equal(machine(files, { fpcSourcePath: '/opt/fp' }).unit('System'), '/opt/fp/rtl/linux/system.pp');
    const { host, unit } = machine(files);
    host.environment.FPCDIR = '/opt/fp';
    assert.equal(unit('System'), '/opt/fp/rtl/linux/system.pp');
    assert.equal(machine(FREE_PASCAL, { toolchain: 'off' }).unit('System'), '/shipped/system.pas');
  });
});

describe('a unit that is not found', () => {
  it('says where we looked and how to add a path', () => {
    assert.match(
      machine({}).missing('Shapes'),
      /Shapes.*`\/project`, the built-in standard units, the workspace.*pascal\.unitPaths/,
    );
  });

  it('is an error only when the compiler would fail too', () => {
    const severities = [
      machine(FREE_PASCAL).missing('Shapes'),
      machine({}, { fpcOptions: [] }).missing('Shapes'),
      machine({}).missing('Shapes'),
      machine({}, { fpcOptions: [] }).missing('fpJSON'),
      machine(FREE_PASCAL).missing('Vcl.Forms'),
      machine(FREE_PASCAL, { dialect: 'delphi' }).missing('Shapes'),
    ].map((text) => text.split(':')[0]);
    assert.deepEqual(severities, ['error', 'error', 'warning', 'warning', 'warning', 'warning']);
  });

  it("is a warning in a unit that none of the workspace's projects takes in", () => {
    const { missing } = machine({ ...FREE_PASCAL, ...units('spare/old.pas'), 'app/app.lpi': '<CONFIG/>' });
    assert.deepEqual(
      [missing('Gone', 'spare/old.pas'), missing('Gone')].map((text) => text.split(':')[0]),
      ['warning', 'error'],
    );
  });

  it('is a warning when it is installed without its source', () => {
    assert.match(machine(FREE_PASCAL, { fpcOptions: [] }).missing('Sealed'), /^warning: .*sealed\.ppu/);
  });
});
