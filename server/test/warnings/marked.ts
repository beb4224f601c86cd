import { checkMarks, type FixtureOptions } from '../support';

/** Every warning and hint must be marked. */
export const checkWarnings = (source: string, options?: FixtureOptions) =>
  checkMarks(source, { ...options, warnings: true });

export const unitOf = (exported: string, implementation: string) =>
  `unit main;\n{$mode objfpc}{$H+}{$goto on}\ninterface\n${exported}\nimplementation\n${implementation}\nend.\n`;

/** A unit of one routine `Go` with a `Flag`, and a few routines to call. */
export const routineOf = (rest: string) =>
  unitOf(
    'procedure Go(Flag: Boolean); cdecl; procedure Fill(var X); external; function Next: Boolean; external;',
    `procedure Go(Flag: Boolean); cdecl;\n${rest}`,
  );
