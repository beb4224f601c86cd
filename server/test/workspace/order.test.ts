import assert from 'node:assert/strict';
import fc from 'fast-check';
import { lazarusProject } from '../projects/sources';
import { runs, TestProject } from '../support';

const UNITS = ['a', 'b', 'c'];
const PROJECTS = ['one', 'two'];
const SOURCES = [...UNITS.map((name) => `lib/${name}.pas`), ...PROJECTS.map((name) => `${name}/${name}.lpr`)];
/** A project's own copy of a unit or an include, which hides the shared one while it is there. */
const COPIES = ['one/a.pas', 'two/flags.inc'];

const symbol = fc.constantFrom('X', 'Y', 'FLAG');
const others = (name: string) => fc.subarray([...UNITS.filter((other) => other !== name), 'lost']);
const usesOf = (names: string[]) => (names.length > 0 ? `uses ${names.join(', ')};` : '');
const mentions = UNITS.map((name) => `WriteLn(Of${name} + 1);`).join(' ');

const unitText = (name: string) =>
  fc.tuple(fc.boolean(), symbol, symbol, others(name), fc.nat(3)).map(([hasInclude, inHead, inBody, used, split]) => {
    const [early, late] = [used.slice(0, split).filter((other) => other < name), used.slice(split)];
    return `unit ${name}; ${hasInclude ? '{$I flags.inc}' : ''} interface ${usesOf(early)}
      const Of${name} = {$ifdef ${inHead}} 'text' {$else} ${early.map((other) => `Of${other}`).at(0) ?? 1} {$endif};
      implementation ${usesOf(late)} initialization {$ifdef ${inBody}} ${mentions} {$endif} end.`;
  });

const step = fc.oneof(
  fc.record({ check: fc.constantFrom(...SOURCES) }),
  fc.constantFrom(...UNITS).chain((name) => fc.record({ save: fc.constant(`lib/${name}.pas`), text: unitText(name) })),
  fc.record({ toggle: fc.constantFrom(...COPIES) }),
  fc.record({ trim: fc.nat(1) }),
);

describe("a file's diagnostics", () => {
  it('do not depend on what was read before (a property)', () => {
    const symbols = fc.subarray(['-dX', '-dY']).map((options) => options.join(' '));
    const start = fc.tuple(fc.tuple(...UNITS.map(unitText)), fc.tuple(symbols, symbols));
    const property = fc.property(start, fc.array(step, { minLength: 4, maxLength: 10 }), ([texts, options], steps) => {
      const files: Record<string, string> = { 'lib/flags.inc': '{$define FLAG}' };
      UNITS.forEach((name, index) => (files[`lib/${name}.pas`] = texts[index]));
      PROJECTS.forEach((name, index) => {
        const compiler = '<SearchPaths><IncludeFiles Value="../lib"/><OtherUnitFiles Value="../lib"/></SearchPaths>';
        files[`${name}/${name}.lpi`] = lazarusProject({ main: `${name}.lpr`, options: options[index], compiler });
        files[`${name}/${name}.lpr`] = `${usesOf(UNITS.slice(index))} begin ${mentions} end.`;
      });
      const used = new TestProject('', { files });
      const change = (name: string, text: string | undefined) => {
        if (text === undefined) used.host.delete(name);
        else used.host.write(name, text);
        if (text === undefined) delete files[name];
        else files[name] = text;
        used.workspace.changedOnDisk([{ path: used.host.pathOf(name) }]);
      };
      for (const each of steps) {
        if ('check' in each) used.diagnostics(each.check);
        else if ('save' in each) change(each.save, each.text);
        else if ('trim' in each) used.workspace.trim(each.trim);
        else
          change(
            each.toggle,
            each.toggle in files ? undefined : each.toggle.endsWith('.inc') ? '' : texts[0].replace("'text'", '2'),
          );
      }
      const fresh = new TestProject('', { files });
      const expected = SOURCES.toReversed().map((name) => fresh.diagnostics(name));
      assert.deepEqual(
        SOURCES.map((name) => used.diagnostics(name)),
        expected.reverse(),
      );
    });
    fc.assert(property, runs(25));
  });
});
