/** The modes whose verdicts are compared.  */
export const MODES = ['fpc', 'objfpc', 'tp', 'delphi', 'macpas', 'iso'] as const;
export type Mode = (typeof MODES)[number];

const WITH_CLASSES: readonly Mode[] = ['objfpc', 'delphi'];
const WITH_OBJECTS = MODES.filter((mode) => mode !== 'iso' && mode !== 'macpas');

interface Sample {
  /** The type is `T<name>`, its variable `v<name>`, and `Ref<name>` takes it by reference. */
  readonly name: string;
  readonly type: string;
  readonly modes?: readonly Mode[];
  /** Operators treat it like an earlier one, and are not tried on it. */
  readonly isMinor?: boolean;
}

const SAMPLES: readonly Sample[] = [
  { name: 'Byte', type: 'Byte' },
  { name: 'ShortInt', type: 'ShortInt', isMinor: true },
  { name: 'Word', type: 'Word', isMinor: true },
  { name: 'LongInt', type: 'LongInt' },
  { name: 'LongWord', type: 'LongWord', isMinor: true },
  { name: 'Int64', type: 'Int64' },
  { name: 'Digit', type: '0..9', isMinor: true },
  { name: 'Boolean', type: 'Boolean' },
  { name: 'LongBool', type: 'LongBool', isMinor: true },
  { name: 'Char', type: 'AnsiChar' },
  { name: 'WideChar', type: 'WideChar', isMinor: true },
  { name: 'Color', type: '(Red, Green, Blue)' },
  { name: 'Warm', type: 'Red..Green', isMinor: true },
  { name: 'Side', type: '(Left, Right)', isMinor: true },
  { name: 'Single', type: 'Single', isMinor: true },
  { name: 'Double', type: 'Double' },
  { name: 'Currency', type: 'Currency', isMinor: true },
  { name: 'Short', type: 'ShortString' },
  { name: 'Seven', type: 'string[7]', modes: WITH_OBJECTS, isMinor: true },
  { name: 'Ansi', type: 'AnsiString' },
  { name: 'Unicode', type: 'UnicodeString', isMinor: true },
  { name: 'Pointer', type: 'Pointer' },
  { name: 'PChar', type: 'PAnsiChar' },
  { name: 'PWide', type: 'PWideChar', isMinor: true },
  { name: 'PLong', type: '^LongInt' },
  { name: 'Letters', type: 'array[0..3] of AnsiChar' },
  { name: 'Pair', type: 'array[0..1] of LongInt' },
  { name: 'Twin', type: 'array[0..1] of LongInt', isMinor: true },
  { name: 'List', type: 'array of LongInt' },
  { name: 'Colors', type: 'set of TColor' },
  { name: 'Bytes', type: 'set of Byte' },
  { name: 'Record', type: 'record X, Y: LongInt end' },
  { name: 'Turbo', type: 'object X: LongInt end', modes: WITH_OBJECTS, isMinor: true },
  { name: 'Heir', type: 'object(TTurbo) Y: LongInt end', modes: WITH_OBJECTS, isMinor: true },
  { name: 'Proc', type: 'procedure' },
  { name: 'Func', type: 'function: LongInt' },
  { name: 'Variant', type: 'Variant' },
  { name: 'Text', type: 'Text', isMinor: true },
  { name: 'Data', type: 'file of LongInt', isMinor: true },
  { name: 'Base', type: 'class end', modes: WITH_CLASSES },
  { name: 'Face', type: "interface ['{6B1C1F5E-0D0B-4C55-9C3A-52A7B1E0F001}'] end", modes: WITH_CLASSES },
  { name: 'Child', type: 'class(TBase) end', modes: WITH_CLASSES, isMinor: true },
  { name: 'Served', type: 'class(TInterfacedObject, TFace) end', modes: WITH_CLASSES, isMinor: true },
  { name: 'Meta', type: 'class of TBase', modes: WITH_CLASSES },
  { name: 'Event', type: 'procedure of object', modes: WITH_CLASSES, isMinor: true },
];

const CONSTANTS = ['0', '1', '1.5', "'a'", "'abcd'", 'True', 'Red', 'nil', '[]', '[1]'];
const OPERATORS = ['+', '-', '*', '/', 'div', 'and', 'shl', '=', '<', '<=', 'in'];

const samplesOf = (mode: Mode): Sample[] => SAMPLES.filter(({ modes }) => modes?.includes(mode) ?? true);
const typeOf = ({ name }: Sample): string => `T${name}`;
const variableOf = ({ name }: Sample): string => `v${name}`;

/** Every statement that is tried in a mode. */
export function statementsOf(mode: Mode): string[] {
  const samples = samplesOf(mode);
  const variables = samples.map(variableOf);
  const conversions = samples.flatMap((to) => [
    ...[...variables, ...CONSTANTS].flatMap((from) => [
      `${variableOf(to)} := ${from}`,
      `vInt64 := SizeOf(${typeOf(to)}(${from}))`,
    ]),
    ...variables.flatMap((from) => [`Ref${to.name}(${from})`, `Ref${to.name}(${typeOf(to)}(${from}))`]),
  ]);
  const operands = [...samples.filter(({ isMinor }) => !isMinor).map(variableOf), ...CONSTANTS.slice(1)];
  const operations = OPERATORS.flatMap((operator) =>
    operands.flatMap((left) => operands.map((right) => `vInt64 := SizeOf(${left} ${operator} ${right})`)),
  );
  return [...conversions, ...operations];
}

/** fpc is slow on long routines. */
const STATEMENTS_IN_ROUTINE = 40;

/** A program with a statement on each line, and the statement of each line, counted from 1. */
export function programOf(mode: Mode, statements: readonly string[]): { text: string; at: Map<number, string> } {
  const samples = samplesOf(mode);
  const lines = [
    'program pairs;',
    'type',
    ...samples.map((sample) => `${typeOf(sample)} = ${sample.type};`),
    'var',
    ...samples.map((sample) => `${variableOf(sample)}: ${typeOf(sample)};`),
    ...samples.map((sample) => `procedure Ref${sample.name}(var A: ${typeOf(sample)}); begin end;`),
  ];
  const at = new Map<number, string>();
  for (let first = 0; first < statements.length; first += STATEMENTS_IN_ROUTINE) {
    lines.push(`procedure Part${first}; begin`);
    for (const statement of statements.slice(first, first + STATEMENTS_IN_ROUTINE))
      at.set(lines.push(`${statement};`), statement);
    lines.push('end;');
  }
  return { text: [...lines, 'begin', 'end.'].join('\n'), at };
}
