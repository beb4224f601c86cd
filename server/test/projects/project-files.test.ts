import assert from 'node:assert/strict';
import schema from '../../../schemas/pascal.schema.json';
import { runConditionals } from '../../src/workspace/projects/lazarus/conditionals';
import { DIALECTS } from '../../src/workspace/projects/fpc-options';
import { FIELDS } from '../../src/workspace/projects/pascal-json';
import { FREE_PASCAL, machine, PROGRAM, units } from './machine';

const requires = (list: string, name: string) => `<${list}><Item1><PackageName Value="${name}"/></Item1></${list}>`;

const LPI = `<?xml version="1.0"?><CONFIG>
  <ProjectOptions>
    ${requires('RequiredPackages', 'Kit')}
    <BuildModes><Item Name="Debug" Default="True"/><SharedMatrixOptions>
      <Item1 Modes="Debug,Test" Value="-dTRACE"/><Item2 Modes="Release" Value="-dFAST"/>
    </SharedMatrixOptions></BuildModes>
    <Units><Unit><Filename Value="app.lpr"/><IsPartOfProject Value="True"/></Unit></Units>
  </ProjectOptions>
  <CompilerOptions>
    <SearchPaths><OtherUnitFiles Value="src;os\\$(TargetOS)"/><IncludeFiles Value="$(ProjOutDir);inc"/></SearchPaths>
    <Other><CustomOptions Value="-dAPP"/></Other>
  </CompilerOptions></CONFIG>`;

const LPK = `<CONFIG><Package>
  <CompilerOptions>
    <Parsing><SyntaxOptions><SyntaxMode Value="Delphi"/></SyntaxOptions></Parsing>
    <Conditionals Value="if SrcOS&lt;>&apos;win&apos; then UnitPath := '../posix';"/>
  </CompilerOptions>
  <Files><Item1><Filename Value="../posix/pipes.pas"/></Item1></Files>
  <UsageOptions><CustomOptions Value="-dHAS_KIT"/></UsageOptions>
</Package></CONFIG>`;

const LAZARUS_APP = {
  'app/app.lpi': LPI,
  'app/app.lpr': PROGRAM,
  'app/inc/app.inc': '',
  'kit/package/kit.lpk': LPK,
  ...units('app/src/form.pas', 'app/os/linux/native.pas', 'kit/posix/pipes.pas'),
};

describe('a Lazarus project', () => {
  it('gives its mode, symbols and paths to its files', () => {
    const { context, unit, include } = machine(LAZARUS_APP);
    const { options, projectFile } = context('app/app.lpr');
    assert.deepEqual([options.mode, options.strict, projectFile], ['objfpc', true, '/project/app/app.lpi']);
    assert.ok(options.defines.has('APP') && options.defines.has('HAS_KIT') && options.directives.includes('H+'));
    assert.deepEqual([options.defines.has('TRACE'), options.defines.has('FAST')], [true, false]);
    assert.equal(context('app/src/form.pas'), context('app/app.lpr'));
    assert.equal(unit('Native', 'app/app.lpr'), './app/os/linux/native.pas');
    assert.equal(include('app.inc', 'app/src/form.pas'), './app/inc/app.inc');
  });

  it("reads a required package's units with that package's options", () => {
    const { find, context } = machine(LAZARUS_APP);
    const own = find('Pipes', 'app/app.lpr')!.context;
    assert.equal(own.options.mode, 'delphi');
    assert.deepEqual([own.options.defines.has('TRACE'), own.options.defines.has('APP')], [true, false]);
    assert.equal(context('kit/posix/pipes.pas').projectFile, own.projectFile);
  });

  it('leaves alone a program that merely lies in its folder, until that becomes a unit', () => {
    const { context, host, projects } = machine({ ...LAZARUS_APP, 'app/task.pas': PROGRAM });
    assert.equal(context('app/task.pas').options.mode, 'lenient');
    host.write('app/task.pas', 'unit task;');
    assert.equal(projects.noteChange('/project/app/task.pas', 'changed'), 'searches');
    assert.equal(context('app/task.pas').options.mode, 'objfpc');
  });

  it('only warns of a missing unit while a package is missing', () => {
    const severity = (files: Record<string, string>) =>
      machine({ ...FREE_PASCAL, ...files })
        .missing('Lost', 'app/app.lpr')
        .split(':')[0];
    assert.deepEqual([severity(LAZARUS_APP), severity({ 'app/app.lpi': LPI })], ['error', 'warning']);
  });

  it('is read again when it changes', () => {
    const { context, host, projects } = machine(LAZARUS_APP);
    context('app/app.lpr');
    host.write('app/app.lpi', LPI.replace('-dAPP', '-dNEW'));
    assert.equal(projects.noteChange('/project/app/app.lpi', 'changed'), 'builds');
    assert.ok(context('app/app.lpr').options.defines.has('NEW'));
  });

  it('is not needed for a form to find the LCL', () => {
    const lcl = '/usr/lib/lazarus/3.0/lcl';
    const { unit } = machine({
      [`${lcl}/interfaces/lcl.lpk`]: `<CONFIG><Package>${requires('RequiredPkgs', 'LCLBase')}</Package></CONFIG>`,
      [`${lcl}/lclbase.lpk`]: '<CONFIG><Package/></CONFIG>',
      ...units(`${lcl}/forms.pp`),
    });
    assert.equal(unit('Forms'), `${lcl}/forms.pp`);
  });

  it('runs conditionals', () => {
    const variables = new Map([['targetos', 'linux']]);
    const script = `// choose
      if (TargetOS = 'win32') or defined(Other) then A := 'w' else if not (TargetOS <> 'linux') then begin
        A := 'l'; A += '/' + GetIDEValue('TargetOS')
      end else A := 'none';`;
    runConditionals(script, variables);
    assert.equal(variables.get('a'), 'l/linux');
  });
});

describe('a Delphi project', () => {
  const files = {
    'Shop.dproj': `<Project>
      <PropertyGroup>
        <MainSource>Shop.dpr</MainSource>
        <Config Condition="'$(Config)'==''">Debug</Config><Platform Condition="'$(Platform)'==''">Win64</Platform>
      </PropertyGroup>
      <PropertyGroup Condition="'$(Config)'=='Debug' or '$(Base)'!=''"><Base>true</Base></PropertyGroup>
      <PropertyGroup Condition="'$(Base)'!=''">
        <DCC_Define>SHOP;$(DCC_Define)</DCC_Define><DCC_Namespace>Acme</DCC_Namespace>
        <DCC_UnitSearchPath>..\\lib;$(DCC_UnitSearchPath)</DCC_UnitSearchPath>
      </PropertyGroup>
      <PropertyGroup Condition="('$(Platform)'=='Win64' and '$(Base)'=='true') or '$(X)'!=''">
        <DCC_Define>WIDE;$(DCC_Define)</DCC_Define>
      </PropertyGroup>
      <PropertyGroup Condition="'$(Config)'=='Release'"><DCC_Define>RELEASE</DCC_Define></PropertyGroup>
    </Project>`,
    'Shop.dpr': "program Shop; uses Cart in 'model\\Cart.pas' {Form}, Till in 'ui\\Till.pas'; begin end.",
    ...units('model/Cart.pas', 'ui/Till.pas', '/lib/Acme.Money.pas'),
  };

  it('is read in its default configuration', () => {
    const { context, unit } = machine(files);
    const { defines, mode } = context('ui/Till.pas').options;
    assert.equal(mode, 'embarcadero');
    assert.deepEqual(
      ['SHOP', 'WIDE', 'WIN64', 'RELEASE', 'FPC'].filter((name) => defines.has(name)),
      ['SHOP', 'WIDE', 'WIN64'],
    );
    assert.deepEqual(
      [unit('Cart', 'ui/Till.pas'), unit('Money', 'ui/Till.pas')],
      ['./model/Cart.pas', '/lib/Acme.Money.pas'],
    );
  });

  it('takes in the whole of a folder elsewhere from which it lists a unit', () => {
    const { context } = machine({
      'demo/Demo.dpr': "program Demo; uses Core in '..\\lib\\Core.pas'; begin end.",
      ...units('lib/Core.pas', 'lib/Helper.pas'),
    });
    assert.equal(context('lib/Helper.pas'), context('demo/Demo.dpr'));
  });

  it('may be only a package source, or only a form', () => {
    const { context } = machine({
      'Kit.dpk': "package Kit; requires rtl; contains Part in 'src\\Part.pas'; end.",
      'other/Form.dfm': '',
      ...units('src/Part.pas', 'other/Form.pas'),
    });
    assert.deepEqual(context('src/Part.pas').dialect, { name: 'delphi', reason: 'extension' });
    assert.deepEqual(context('other/Form.pas').dialect, { name: 'delphi', reason: 'extension' });
  });
});

describe('pascal.json', () => {
  it('overrides a project, and the settings override it', () => {
    const files = { ...LAZARUS_APP, ...units('app/extra/native.pas') };
    const json = { 'app/pascal.json': '{ "version": 1, "dialect": "tp", /* first */ "unitPaths": ["extra"], }' };
    const { context, unit } = machine({ ...files, ...json });
    assert.deepEqual(context('app/app.lpr').dialect, { name: 'tp', reason: 'project' });
    assert.equal(unit('Native', 'app/app.lpr'), './app/extra/native.pas');
    assert.equal(machine({ ...files, ...json }, { dialect: 'iso' }).context('app/app.lpr').options.mode, 'iso');
  });

  for (const [field, cause] of [
    ['"unitPath": []', /`unitPath` is not one of its fields. Did you mean `unitPaths`/],
    ['"colour": 1', /`colour` is not one of its fields$/],
    ['"unitPaths": "lib"', /`unitPaths` must be a list of strings/],
    ['"version": "1"', /`version` must be a number/],
  ] as const) {
    it(`is used but for ${field}`, () => {
      const { context, problems } = machine({ 'pascal.json': `{ ${field}, "defines": ["READY"] }` });
      assert.ok(context().options.defines.has('READY'));
      assert.equal(problems().length, 1);
      assert.match(problems()[0], cause);
    });
  }

  it('has the fields that its schema has', () => {
    assert.deepEqual(Object.keys(schema.properties), [...FIELDS.keys()]);
    assert.deepEqual(schema.properties.dialect.enum, DIALECTS);
  });
});

describe('a project file that cannot be used', () => {
  for (const [name, content, cause] of [
    ['main.lpi', '<CONFIG>\n<Units></CONFIG>', /malformed at line 2/],
    ['main.lpi', '<Other/>', /no `CONFIG` element/],
    ['main.dproj', new Error('permission denied'), /permission denied/],
    ['pascal.json', '{\n"defines": [', /malformed at line 2/],
    ['pascal.json', '[]', /JSON object/],
    ['pascal.json', '{ "version": 2 }', /`version` is 2/],
  ] as const) {
    it(`gets one message: ${cause.source}`, () => {
      const { context, problems } = machine({ [name]: content, 'main.pas': PROGRAM });
      assert.equal(context().options.mode, 'lenient');
      assert.equal(problems().length, 1);
      assert.match(problems()[0], new RegExp(`\`${name}\`.*${cause.source}`));
    });
  }
});
