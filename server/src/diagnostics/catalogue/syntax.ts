import { error, phrase } from '../diagnostic';

export const syntax = {
  expected: error('unexpected-token', 'Expected {0}, but found {1}', 'Ожидается {0}, а не {1}'),
  expectedAfter: error(
    'unexpected-token',
    'Expected {0} after {1}, but found {2}',
    'После {1} ожидается {0}, а не {2}',
  ),
  unfinished: error(
    'unfinished-code',
    'This is not finished: {0} must follow {1}',
    'Здесь не дописано: после {1} ожидается {0}',
  ),
  bodyMissing: error(
    'unfinished-code',
    'This routine has no body: `begin` and `end` must follow its header',
    'У подпрограммы нет тела: после заголовка ожидаются `begin` и `end`',
  ),
  missingAfter: error('missing-token', '{0} is missing after {1}', 'После {1} пропущено {0}'),
  missingBefore: error('missing-token', '{0} is missing before {1}', 'Перед {1} пропущено {0}'),
  extra: error('extra-token', '{0} does not belong here', '{0} здесь не нужно'),
  semicolonBeforeElse: error('extra-token', 'There must be no `;` before `else`', 'Перед `else` не ставят `;`'),
  wrongToken: error('wrong-token', '{0} is needed here, not {1}', 'Здесь нужно {0}, а не {1}'),
  noPowerOperator: error(
    'wrong-token',
    '`^` is not a power in Pascal: use `Sqr`, or `Power` from the unit Math',
    '`^` в Паскале не степень: используйте `Sqr` или `Power` из модуля Math',
  ),
  misspelt: error('misspelt-keyword', 'Found {1}: did you mean {0}?', 'Найдено {1}: возможно, имелось в виду {0}?'),
  gluedKeyword: error('missing-token', 'A space is missing before {0}', 'Перед {0} пропущен пробел'),
  reservedWord: error(
    'reserved-word',
    '{0} is a reserved word, and cannot be a name',
    '{0} — зарезервированное слово, оно не может быть именем',
  ),
  lostCloser: error(
    'missing-end',
    '{0} is missing after {1}: the {2} above is never closed',
    'После {1} пропущено {0}: {2} выше не закрыто',
  ),
  lostOpener: error(
    'missing-begin',
    '{0} is missing here: the {1} below closes nothing',
    'Здесь пропущено {0}: для {1} ниже нет пары',
  ),
  implementationMissing: error(
    'missing-token',
    '`implementation` is missing: the interface of a unit must end before this',
    'Пропущено `implementation`: интерфейс модуля должен закончиться раньше',
  ),
  notInMode: error(
    'not-in-mode',
    'Mode `{1}` has no {0}: `{2}` would allow them',
    'В режиме `{1}` недоступны {0}: их разрешит `{2}`',
  ),
  switchedOff: error('not-in-mode', '{0} are switched off: `{1}` would allow them', '{0} отключены: их разрешит `{1}`'),
  onlyInDelphi: error('not-in-mode', 'Free Pascal has no {0}: {1}', 'В Free Pascal недоступны {0}: {1}'),
  specializeMissing: error(
    'not-in-mode',
    '`specialize` is missing before this generic: only `{$mode delphi}` does without it',
    'Перед обобщённым типом пропущено `specialize`: без него обходится только `{$mode delphi}`',
  ),
  genericMissing: error(
    'not-in-mode',
    '`generic` is missing before this declaration: only `{$mode delphi}` does without it',
    'Перед описанием пропущено `generic`: без него обходится только `{$mode delphi}`',
  ),
  unnamedType: error(
    'type-name-expected',
    'Only the name of a type can stand here: declare this type in a `type` section',
    'Здесь допустимо только имя типа: опишите этот тип в разделе `type`',
  ),
  severalInitialized: error(
    'misplaced-initial-value',
    'Only one variable at a time can be given an initial value',
    'Начальное значение можно задать только одной переменной за раз',
  ),
  fieldAfterMethod: error(
    'misplaced-member',
    'A field cannot follow a method or a property: put `var` or a visibility word before it',
    'Поле не может стоять после метода или свойства: поставьте перед ним `var` или слово видимости',
  ),
  needsTrunk: error(
    'not-in-mode',
    'For {0}, Free Pascal 3.3.1 or later is needed',
    'Нужен Free Pascal 3.3.1 или новее: в более ранних недоступны {0}',
  ),
  needsTrunkSwitch: error(
    'not-in-mode',
    'For {0}, Free Pascal 3.3.1 with `{$modeswitch {1}}` is needed; {2}',
    'Нужен Free Pascal 3.3.1 и `{$modeswitch {1}}`, иначе недоступны {0}; {2}',
  ),
  noReturn: error(
    'foreign-syntax',
    'Pascal has no `return`: `Exit(value)` leaves a function with its result',
    'В Паскале нет `return`: выйти из функции с результатом позволяет `Exit(значение)`',
  ),
  foreignWord: error('foreign-syntax', 'Pascal has no {1}: it writes {0}', 'В Паскале нет {1}: вместо этого пишут {0}'),
  noIncrement: error(
    'foreign-syntax',
    'Pascal has no {1}: it has the statement {0}',
    'В Паскале нет {1}: для этого есть оператор {0}',
  ),
  noStep: error(
    'foreign-syntax',
    'A `for` loop counts by one, up with `to` or down with `downto`: another step needs a `while` loop',
    'Цикл `for` считает по одному, вверх с `to` или вниз с `downto`: для другого шага нужен цикл `while`',
  ),
  foreignFor: error(
    'foreign-syntax',
    'Pascal writes this loop as `for i := first to last do`',
    'В Паскале этот цикл пишут так: `for i := начало to конец do`',
  ),
  impliedProduct: error(
    'foreign-syntax',
    'A product needs its sign: `*` is missing after {0}',
    'Знак умножения не опускают: после {0} пропущено `*`',
  ),
  nameStartsWithDigit: error('foreign-syntax', 'A name cannot start with a digit', 'Имя не может начинаться с цифры'),
  decimalComma: error(
    'foreign-syntax',
    'A fraction has a point, not a comma: {0}',
    'Дробную часть отделяет точка, а не запятая: {0}',
  ),
  typeBeforeName: error(
    'foreign-syntax',
    'Pascal declares a variable in a `var` section before `begin`, with its type after its name: {0}',
    'В Паскале переменную описывают в разделе `var` до `begin`, и тип стоит после имени: {0}',
  ),
  foreignComment: error(
    'foreign-syntax',
    'A comment in Pascal starts with `//`, or stands between `{` and `}`',
    'Комментарий в Паскале начинается с `//` или стоит между `{` и `}`',
  ),
  chainedAssignment: error(
    'foreign-syntax',
    'An assignment has no value: each variable needs a statement of its own',
    'У присваивания нет значения: для каждой переменной нужен свой оператор',
  ),
  onlyInUnits: error('unexpected-token', 'Only a unit can have `{0}`', '`{0}` допустимо только в модуле'),
};

/** What a rule expected, where that is more than one token. */
export const wanted = {
  endOfHole: phrase('`}`', '`}`'),
  name: phrase('a name', 'имя'),
  expression: phrase('an expression', 'выражение'),
  type: phrase('a type', 'тип'),
  statement: phrase('a statement', 'оператор'),
  declaration: phrase('a declaration', 'описание'),
  declarationOrBegin: phrase('a declaration or `begin`', 'описание или `begin`'),
  member: phrase('a field, a method or `end`', 'поле, метод или `end`'),
  directive: phrase('a directive', 'директива'),
  caseLabel: phrase('a case label', 'метка варианта'),
  handler: phrase('`on` or `end`', '`on` или `end`'),
  exceptOrFinally: phrase('`except` or `finally`', '`except` или `finally`'),
  strictLevel: phrase('`private` or `protected`', '`private` или `protected`'),
  fileName: phrase('a file name in quotes', 'имя файла в апострофах'),
  endOfLine: phrase('the end of the line', 'конец строки'),
  endOfText: phrase('the end of the text', 'конец текста'),
};

/** The constructs that only some modes have. */
export const constructs = {
  advancedRecords: phrase('methods, properties or sections in records', 'методы, свойства и разделы в записях'),
  anonymousRoutines: phrase('anonymous routines', 'анонимные подпрограммы'),
  attributes: phrase('attributes', 'атрибуты'),
  binaryNumbers: phrase('binary numbers', 'двоичные числа'),
  classes: phrase('classes or interfaces', 'классы и интерфейсы'),
  classOperators: phrase('`is` or `as` operators', 'операции `is` и `as`'),
  constantGenerics: phrase('constant generic parameters', 'константные параметры обобщений'),
  cOperators: phrase('`+=` and its like', 'Операции вида `+=`'),
  defaultParameters: phrase('default parameter values', 'значения параметров по умолчанию'),
  digitSeparators: phrase('digit separators', 'разделители разрядов'),
  enumValues: phrase('enumerations with values', 'перечисления с заданными значениями'),
  enumAssignments: phrase('`:=` values in enumerations', 'значения через `:=` в перечислениях'),
  exceptions: phrase('exceptions', 'исключения'),
  hints: phrase('hint directives', 'директивы-подсказки'),
  units: phrase('units', 'модули'),
  ifExpressions: phrase('`if` expressions', 'условные выражения'),
  initialization: phrase('`initialization` or `finalization` parts', 'разделы `initialization` и `finalization`'),
  initialValues: phrase('initial values of variables', 'начальные значения переменных'),
  inlineVariables: phrase('declarations among statements', 'описания среди операторов'),
  labels: phrase('Labels and `goto`', 'Метки и `goto`'),
  multilineStrings: phrase('multi-line strings', 'многострочные константы'),
  negatedOperators: phrase('`is not` or `not in` operators', 'операции `is not` и `not in`'),
  nestedProcedureTypes: phrase('nested procedure types', 'типы вложенных процедур'),
  openConstants: phrase('`array of const` parameters', 'параметры `array of const`'),
  outParameters: phrase('`out` parameters', 'параметры `out`'),
  properties: phrase('properties', 'свойства'),
  recordHelpers: phrase('record helpers', 'помощники записей'),
  routineReferences: phrase('`reference to` types', 'типы `reference to`'),
  typeHelpers: phrase('type helpers', 'помощники типов'),
};

export const remedies = {
  plainQuotes: phrase("a string on one line stands in `'`", "строку в одну строчку заключают в `'`"),
  delphiDialect: phrase(
    'if this is for Delphi, choose the dialect `delphi`',
    'если это код для Delphi, выберите диалект `delphi`',
  ),
};

/** The titles of fixes and the notes of related places. */
export const repairs = {
  insert: phrase('Insert {0}', 'Вставить {0}'),
  remove: phrase('Remove {0}', 'Удалить {0}'),
  replace: phrase('Change to {0}', 'Заменить на {0}'),
  usePlainSpaces: phrase('Use plain spaces', 'Заменить на обычные пробелы'),
  opened: phrase('Opened here', 'Открыто здесь'),
  closed: phrase('Closed here', 'Закрыто здесь'),
};
