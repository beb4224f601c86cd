import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { names } from '../../diagnostics/catalogue/semantic-names';
import type { Diagnostic, Fix, Message } from '../../diagnostics/diagnostic';
import type { Name } from '../../syntax/tree';

/** Where a name stands. A `target` is assigned to, so it is the author's own variable whatever it is called. */
export type Role = 'callee' | 'value' | 'type' | 'target';

interface Habit {
  readonly words: string;
  readonly roles: readonly Role[];
  readonly message: Message;
  /** What Pascal has for it. */
  readonly pascal: string;
  /** Whether that can simply take its place. */
  readonly isDropIn: boolean;
}

const same = (words: string, roles: readonly Role[], pascal: string): Habit => ({
  words,
  roles,
  message: names.foreign,
  pascal,
  isDropIn: true,
});
const unlike = (words: string, roles: readonly Role[], pascal: string): Habit => ({
  ...same(words, roles, pascal),
  message: names.foreignHabit,
  isDropIn: false,
});

const CALL: readonly Role[] = ['callee'];
const VALUE: readonly Role[] = ['value'];
const TYPE: readonly Role[] = ['type'];
const EITHER: readonly Role[] = ['callee', 'value'];

/** Names of Python, C and their kin that learners bring along. */
const HABITS: readonly Habit[] = [
  same('print println puts echo writeline', EITHER, 'WriteLn'),
  unlike('printf fprintf cout console', EITHER, "WriteLn('x = ', x)"),
  unlike('input raw_input scanf gets getline readline cin', EITHER, 'ReadLn(x)'),
  same('putchar', CALL, 'Write'),
  unlike('getch getchar', EITHER, 'ReadLn'),
  unlike('endl', VALUE, 'WriteLn'),
  same('len size', CALL, 'Length'),
  same('substr substring', CALL, 'Copy'),
  same('fabs', CALL, 'Abs'),
  same('toupper upper', CALL, 'UpCase'),
  same('tolower lower', CALL, 'LowerCase'),
  same('malloc', CALL, 'GetMem'),
  same('quit', EITHER, 'Halt'),
  unlike('rand randint randrange', EITHER, 'Random(n)'),
  unlike('srand', CALL, 'Randomize'),
  unlike('pow', CALL, 'Sqr(x), Exp(y * Ln(x))'),
  unlike('range', CALL, 'for i := 0 to n - 1 do'),
  unlike('float atoi atof', CALL, 'Val(s, x, code)'),
  same('return', EITHER, 'Exit'),
  unlike('pass', VALUE, 'begin end'),
  same('null none nullptr', VALUE, 'nil'),
  same('this', VALUE, 'Self'),
  same('int', TYPE, 'Integer'),
  same('long', TYPE, 'Int64'),
  same('short', TYPE, 'SmallInt'),
  same('unsigned uint', TYPE, 'Cardinal'),
  same('float number', TYPE, 'Real'),
  same('bool', TYPE, 'Boolean'),
  same('str', TYPE, 'string'),
  unlike('list vector', TYPE, 'array of Integer'),
  unlike('void', TYPE, 'procedure'),
];

function inCaseOf(model: string, text: string): string {
  return model === model.toLowerCase() ? text.toLowerCase() : text;
}

/** What to say of an undeclared name that is another language's. */
export function explainForeignName(name: Name, role: Role): Diagnostic | undefined {
  const word = name.text.toLowerCase();
  const habit = HABITS.find(({ words, roles }) => roles.includes(role) && words.split(' ').includes(word));
  if (!habit) return undefined;
  const { message, pascal, isDropIn } = habit;
  if (!isDropIn) return { message, span: name, args: [name.text, pascal] };
  const text = inCaseOf(name.text, pascal);
  return { message, span: name, args: [name.text, text], fix: respelling(name, text) };
}

export const respelling = (name: Name, text: string): Fix => ({
  title: fixTitles.changeTo,
  args: [text],
  edits: [{ span: name, text }],
});
