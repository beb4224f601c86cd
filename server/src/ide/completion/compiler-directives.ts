import { phrase } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { MODE_SWITCHES } from '../../syntax/dialects/mode-switches';
import { asTyped } from './keywords';
import { type Candidate, ready } from './suggestion';

const ON_OFF = 'on off';
const SIZES = '1 2 4';

/** Each directive's settings and what it does, the most used first. */
const directives = (): Record<string, readonly [settings: string, en: string, ru: string]> => ({
  mode: ['objfpc delphi fpc tp delphiunicode iso extendedpascal macpas', 'Chooses the dialect.', 'Выбирает диалект.'],
  modeswitch: [MODE_SWITCHES.join(' '), 'Turns on one feature of a dialect.', 'Включает одну возможность диалекта.'],
  ifdef: ['', 'Compiles what follows if a symbol is defined.', 'Компилирует текст, если символ определён.'],
  ifndef: ['', 'Compiles what follows if a symbol is not defined.', 'Компилирует текст, если символ не определён.'],
  if: [
    'defined declared sizeof not and or',
    'Compiles what follows if a condition holds.',
    'Компилирует текст, если условие истинно.',
  ],
  ifopt: [
    '',
    'Compiles what follows if a switch is set, as in `R+`.',
    'Компилирует текст, если задан ключ, например `R+`.',
  ],
  else: ['', 'Starts the other branch.', 'Начинает другую ветвь.'],
  elseif: [
    'defined declared sizeof not and or',
    'Starts a branch with its own condition.',
    'Начинает ветвь со своим условием.',
  ],
  endif: ['', 'Ends the conditional text.', 'Завершает условный текст.'],
  ifend: ['', 'Ends the text of an `{$IF}`.', 'Завершает текст директивы `{$IF}`.'],
  define: ['', 'Defines a symbol.', 'Определяет символ.'],
  undef: ['', 'Removes a symbol.', 'Удаляет символ.'],
  include: ['', 'Reads a file at this place.', 'Вставляет здесь текст файла.'],
  resource: ['', 'Links a resource file.', 'Подключает файл ресурсов.'],
  region: ['', 'Starts text that the editor can fold.', 'Начинает область, которую редактор может свернуть.'],
  endregion: ['', 'Ends a region.', 'Завершает область.'],
  push: ['', 'Saves the local switches.', 'Сохраняет локальные ключи.'],
  pop: ['', 'Restores the saved switches.', 'Восстанавливает сохранённые ключи.'],
  apptype: ['console gui', 'Chooses the kind of program on Windows.', 'Выбирает вид программы в Windows.'],
  codepage: ['utf8 cp1251 cp866 cp1252', "Names the file's encoding.", 'Задаёт кодировку файла.'],
  longstrings: [
    ON_OFF,
    'Makes `string` an `AnsiString`; also `{$H+}`.',
    'Делает `string` типом `AnsiString`; то же, что `{$H+}`.',
  ],
  rangechecks: [
    ON_OFF,
    'Checks indices and ranges; also `{$R+}`.',
    'Проверяет индексы и диапазоны; то же, что `{$R+}`.',
  ],
  overflowchecks: [ON_OFF, 'Checks integer overflow; also `{$Q+}`.', 'Проверяет переполнение; то же, что `{$Q+}`.'],
  iochecks: [
    ON_OFF,
    'Stops at a file error; also `{$I+}`.',
    'Останавливает программу при ошибке файла; то же, что `{$I+}`.',
  ],
  assertions: [ON_OFF, 'Compiles calls of `Assert`.', 'Компилирует вызовы `Assert`.'],
  booleval: [ON_OFF, 'Evaluates both sides of `and` and `or`.', 'Вычисляет оба операнда `and` и `or`.'],
  writeableconst: [ON_OFF, 'Lets typed constants be assigned.', 'Разрешает изменять типизированные константы.'],
  typedaddress: [ON_OFF, 'Makes `@` give a typed pointer.', 'Делает результат `@` типизированным указателем.'],
  typeinfo: [
    ON_OFF,
    'Keeps run-time information on published members.',
    'Сохраняет сведения об опубликованных членах.',
  ],
  scopedenums: [
    ON_OFF,
    "Requires an enumeration's name before its members.",
    'Требует имя перечисления перед его элементами.',
  ],
  pointermath: [ON_OFF, 'Allows arithmetic and indices on pointers.', 'Разрешает арифметику и индексы для указателей.'],
  goto: [ON_OFF, 'Allows labels and `goto`.', 'Разрешает метки и `goto`.'],
  coperators: [ON_OFF, 'Allows `+=` and its like.', 'Разрешает операции вида `+=`.'],
  macro: [ON_OFF, 'Lets `{$define}` give a name a text.', 'Разрешает задавать макросы в `{$define}`.'],
  inline: [ON_OFF, 'Obeys `inline` on routines.', 'Учитывает `inline` у подпрограмм.'],
  optimization: [`${ON_OFF} default`, 'Chooses optimisations.', 'Выбирает оптимизации.'],
  bitpacking: [ON_OFF, 'Makes `packed` mean `bitpacked`.', 'Делает `packed` равным `bitpacked`.'],
  packrecords: [`${SIZES} 8 16 c default`, 'Sets the alignment of fields.', 'Задаёт выравнивание полей.'],
  align: [`${SIZES} 8 16 ${ON_OFF}`, 'Sets the alignment of fields.', 'Задаёт выравнивание полей.'],
  packenum: [`${SIZES} default`, 'Sets the least size of enumerations.', 'Задаёт наименьший размер перечислений.'],
  packset: [`${SIZES} 8 default`, 'Sets the step in the size of sets.', 'Задаёт шаг размера множеств.'],
  interfaces: [
    'com corba default',
    'Chooses whether interfaces count references.',
    'Выбирает, считают ли интерфейсы ссылки.',
  ],
  calling: [
    'cdecl stdcall register pascal safecall default',
    'Sets the calling convention.',
    'Задаёт соглашение о вызовах.',
  ],
  asmmode: ['intel att default', 'Chooses the syntax of assembler.', 'Выбирает синтаксис ассемблера.'],
  link: ['', 'Links an object file.', 'Подключает объектный файл.'],
  linklib: ['', 'Links a library.', 'Подключает библиотеку.'],
  unitpath: ['', 'Adds folders to search for units.', 'Добавляет папки для поиска модулей.'],
  includepath: ['', 'Adds folders to search for includes.', 'Добавляет папки для поиска включаемых файлов.'],
  warn: ['', 'Turns one warning on or off.', 'Включает или отключает одно предупреждение.'],
  warnings: [ON_OFF, 'Shows warnings.', 'Показывает предупреждения.'],
  hints: [ON_OFF, 'Shows hints.', 'Показывает подсказки.'],
  notes: [ON_OFF, 'Shows notes.', 'Показывает замечания.'],
  message: ['hint warn error fatal', 'Prints a message while compiling.', 'Выводит сообщение при компиляции.'],
  warning: ['', 'Gives a warning.', 'Выдаёт предупреждение.'],
  error: ['', 'Gives an error.', 'Выдаёт ошибку.'],
  fatal: ['', 'Stops the compiler with an error.', 'Останавливает компилятор с ошибкой.'],
});

const TAKES_SYMBOL = /^(?:ifn?def|undef)\s+$|^(?:else)?if\b.*\bdefined\s*\(\s*$/is;

/** The symbols that the project defines, and those that the text defines or asks about. */
function conditionalSymbols({ options, file, syntax }: Module): string[] {
  const symbols = new Map<string, string>();
  for (const source of new Set([file, ...syntax.inclusions().map((inclusion) => inclusion.file)])) {
    for (const [, name] of source.text.matchAll(/[{*]\$(?:define|ifn?def)\s+(\w+)[\s}*]/gi))
      symbols.set(name.toUpperCase(), name);
  }
  for (const name of options.defines.keys()) if (!symbols.has(name)) symbols.set(name, name);
  return [...symbols.values()];
}

/** `before` is the directive's text from after its `$` up to the word being written. */
export function directiveCandidates(module: Module, before: string, prefix: string): Candidate[] {
  if (before === '') {
    return Object.entries(directives()).map(([name, [, en, ru]]) =>
      ready({
        label: asTyped(prefix, name),
        kind: 'keyword',
        document: (_, locale) => ({ code: `{$${name}}`, documentation: phrase(en, ru)[locale] }),
      }),
    );
  }
  if (TAKES_SYMBOL.test(before)) {
    const others = conditionalSymbols(module).filter((name) => name !== prefix || module.options.defines.has(name));
    return others.map((label) => ready({ label, kind: 'constant' }));
  }
  const [, word = '', rest] = /^(\w+)\s+(.*)$/s.exec(before.toLowerCase()) ?? [];
  const settings = Object.hasOwn(directives(), word) && (!rest || word.endsWith('if')) ? directives()[word][0] : '';
  return settings ? settings.split(' ').map((it) => ready({ label: asTyped(prefix, it), kind: 'enumMember' })) : [];
}
