import { checkMarks } from '../support';

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Checks a program only, so that what it uses is resolved from the far end of each chain. */
function accepts(program: string, units: Record<string, string>) {
  const files = Object.entries(units).map(([name, text]) => [
    `${name}.pas`,
    `unit ${name}; {$mode objfpc} interface ${text} implementation end.`,
  ]);
  checkMarks(`{$mode objfpc} ${program}`, { files: Object.fromEntries(files) });
}

const chainOfUnits = (count: number, declare: (index: number) => string) => ({
  u0: 'const C0 = 1;',
  ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`u${n + 1}`, `uses u${n}; ${declare(n)}`])),
});

describe('a long chain', () => {
  it('of classes that redeclare a property needs no deep stack', () => {
    const classes = times(1500, (n) => `T${n + 1} = class(T${n}) property Size; end;`);
    accepts('uses chain; var Last: T1500; begin WriteLn(Last.Size) end.', {
      chain: `type T0 = class Field: Integer; property Size: Integer read Field; end; ${classes}`,
    });
  });

  it('of constants across units needs none', () => {
    accepts(
      'uses u400; begin WriteLn(C400) end.',
      chainOfUnits(400, (n) => `const C${n + 1} = C${n} + 1;`),
    );
  });

  it('of units whose conditions ask each other is read to its end', () => {
    accepts(
      'uses u100; begin WriteLn(C100) end.',
      chainOfUnits(100, (n) => `{$if C${n} = 1} const C${n + 1} = 1; {$endif}`),
    );
  });
});
