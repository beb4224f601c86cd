import assert from 'node:assert/strict';
import { FREE_PASCAL, machine, units } from './machine';

const optionsOf = (...fpcOptions: string[]) => machine({}, { fpcOptions }).context().options;

describe('fpc options', () => {
  it('are lenient when nothing is named', () => {
    const { options, dialect } = machine({}).context();
    assert.deepEqual([options.mode, options.strict, options.directives], ['lenient', false, []]);
    assert.deepEqual(dialect, { name: 'auto', reason: 'default' });
  });

  it('are strict, with the stock switches, even when empty', () => {
    const { mode, strict, directives } = optionsOf();
    assert.deepEqual([mode, strict, directives], ['fpc', true, ['goto on', 'inline on', 'coperators on']]);
  });

  it('become a mode and directives', () => {
    const { mode, directives } = optionsOf('-n', '-S2hj-', '-Cro', '-Cs4000', '-SIcorba', '-Fccp1251', '-O2');
    assert.equal(mode, 'objfpc');
    assert.deepEqual(directives, ['H+', 'J-', 'R+', 'Q+', 'interfaces corba', 'codepage cp1251']);
  });

  it('define and undefine in order', () => {
    const { defines } = optionsOf('-dOne', '-dTwo:=2', '-dThree', '-uThree', '-uUnix');
    assert.deepEqual(
      ['ONE', 'THREE', 'UNIX'].map((name) => defines.has(name)),
      [true, false, false],
    );
    assert.equal(defines.get('TWO'), '2');
  });

  for (const [options, present, absent, pointerSize] of [
    [[], 'LINUX UNIX CPUX86_64 CPU64 VER3_2 FPC_HAS_TYPE_EXTENDED', 'WINDOWS CPU32', 8],
    [['-Twin64'], 'WIN64 MSWINDOWS CPUAMD64 FPC_CURRENCY_IS_INT64', 'UNIX FPC_HAS_TYPE_EXTENDED', 8],
    [['-Twin32'], 'WIN32 CPUI386 CPU32 FPC_HAS_TYPE_EXTENDED', 'CPU64', 4],
    [['-Tdarwin', '-Paarch64'], 'DARWIN BSD UNIX CPUAARCH64', 'LINUX CPUX86_64', 8],
  ] as const) {
    it(`predefine ${present}`, () => {
      const { defines, ...rest } = optionsOf(...options);
      assert.equal(
        `${present} ${absent}`
          .split(' ')
          .filter((name) => defines.has(name))
          .join(' '),
        present,
      );
      assert.deepEqual([rest.pointerSize, defines.get('FPC_FULLVERSION')], [pointerSize, '30202']);
    });
  }

  it("tell Delphi from fpc's imitation of it", () => {
    const own = machine({}, { dialect: 'delphi' }).context().options;
    assert.deepEqual([own.mode, own.defines.has('FPC'), own.defines.has('MSWINDOWS')], ['embarcadero', false, true]);
    const imitation = optionsOf('-Mdelphi');
    assert.deepEqual([imitation.mode, imitation.defines.has('FPC')], ['delphi', true]);
  });

  it('read the course subset as lenient', () => {
    const { mode, course } = machine({}, { dialect: 'course' }).context().options;
    assert.deepEqual([mode, course], ['lenient', true]);
  });

  it('come from files, with conditionals and without looping', () => {
    const text = '# note\n#IFDEF LINUX\n-Fulib/$fpctarget\n#DEFINE A\n#ELSE\n-dB\n#ENDIF\n#INCLUDE more.cfg';
    const files = { 'my.cfg': text, 'more.cfg': '-Mtp\n#INCLUDE my.cfg', ...units('lib/x86_64-linux/tool.pas') };
    const { context, unit } = machine(files, { fpcOptions: ['@my.cfg'] });
    const { mode, defines } = context().options;
    assert.deepEqual([mode, defines.has('A'), defines.has('B')], ['tp', true, false]);
    assert.equal(unit('Tool'), './lib/x86_64-linux/tool.pas');
  });

  it('report a file of options that is not there', () => {
    const { context, problems } = machine({}, { fpcOptions: ['@lost.cfg', '-Mtp'] });
    assert.equal(context().options.mode, 'tp');
    assert.match(problems().join(), /`lost.cfg`.*no such file/);
  });

  it('take paths and symbols from fpc.cfg, unless -n is given', () => {
    const files = { ...FREE_PASCAL, '/etc/fpc.cfg': '-dSITE\n-Fu/opt/units', ...units('/opt/units/site.pas') };
    const { context, unit } = machine(files, { fpcOptions: [] });
    assert.deepEqual([context().options.defines.has('SITE'), unit('Site')], [true, '/opt/units/site.pas']);
    assert.equal(machine(files, { fpcOptions: ['-n'] }).unit('Site'), undefined);
  });

  it('are handed on for a build', () => {
    const { context } = machine({}, { dialect: 'tp', unitPaths: ['lib'], defines: ['DEMO'] });
    assert.deepEqual(context().build.fpcArguments, ['-Mtp', '-Sgc', '-Fu/project/lib', '-dDEMO']);
  });
});
