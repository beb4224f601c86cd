import type { Mode } from './cases';

interface Known {
  readonly why: string;
  readonly statements: RegExp;
  readonly modes?: readonly Mode[];
}

/** Where we differ from fpc on purpose. */
const KNOWN: readonly Known[] = [
  {
    why: 'fpc calls the procedure, and then casts its lack of a result',
    statements: /T(Color|Warm|Side|Base|Face|Child|Served|Heir)\(v(Proc|Event)\)/,
    modes: ['tp', 'delphi', 'iso'],
  },
  {
    why: 'fpc converts the text into a temporary, and passes that by reference',
    statements: /^Ref\w+\((T(Short|Seven)\(v(PChar|PWide|Letters)|TPChar\(v(Unicode|Seven)|TPWide\(v(Ansi|Seven))\)/,
  },
  {
    why: 'fpc lets these pass only as it cuts variables for Turbo Pascal, which itself refuses them',
    statements:
      /^Ref\w+\((T(Boolean|LongBool|Ansi|Unicode)\(vP(ointer|Char|Wide|Long)|T(Color|Warm|Side)\(vLongBool)\)/,
    modes: ['tp'],
  },
  {
    why: 'the elements of a pointer cast to an array are variables, and we do not tell the whole from its parts',
    statements: /^Ref\w+\((TLetters\(vPChar|T(Pair|Twin)\(vPLong)\)/,
  },
  {
    why: 'fpc forgets to call a procedural variable here, as the compilers that it imitates do',
    statements: /vFunc in |TColors\(vFunc\)/,
    modes: ['tp', 'delphi', 'iso'],
  },
  {
    why: 'fpc takes a 64-bit integer for a member of any set, in the other modes',
    statements: /vInt64 in vColors/,
    modes: ['tp'],
  },
  {
    why: 'fpc reads four letters beside any ordinal as a number, and checks its range',
    statements: /^v(Byte|ShortInt|Word|Digit) := 'abcd'|(vChar|'a') \S+ 'abcd'|'abcd' \S+ (vChar|'a')/,
    modes: ['macpas'],
  },
];

export const isKnownToDiffer = (mode: Mode, statement: string): boolean =>
  KNOWN.some(({ statements, modes }) => (modes?.includes(mode) ?? true) && statements.test(statement));
