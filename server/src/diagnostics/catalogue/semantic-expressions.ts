import { error, phrase, warning } from '../diagnostic';

/** Values, operators and calls. */
export const expressions = {
  incompatible: error(
    'incompatible-types',
    '`{1}` is expected here, but this is `{0}`',
    'Здесь ожидается `{1}`, а получено `{0}`',
  ),
  noValue: error(
    'incompatible-types',
    'A procedure gives no value, and `{1}` is expected here',
    'Процедура не возвращает значения, а здесь ожидается `{1}`',
  ),
  needsAddressOperator: error(
    'incompatible-types',
    'In this mode a routine is passed as `@{0}`',
    'В этом режиме подпрограмма передаётся как `@{0}`',
  ),
  conditionNotBoolean: error(
    'condition-not-boolean',
    'A condition must be `Boolean`, but this is `{0}`',
    'Условие должно иметь тип `Boolean`, а не `{0}`',
  ),
  ordinalExpected: error(
    'ordinal-expected',
    'An ordinal value is expected here, not `{0}`',
    'Здесь ожидается порядковое значение, а не `{0}`',
  ),
  outOfRange: warning(
    'constant-out-of-range',
    '{0} is outside the range {1}..{2}',
    'Значение {0} вне диапазона {1}..{2}',
  ),
  illegalCast: error('invalid-cast', '`{0}` cannot be cast to `{1}`', '`{0}` нельзя привести к типу `{1}`'),
  castTakesOne: error(
    'invalid-cast',
    'A cast to `{0}` takes one value',
    'Приведение к типу `{0}` принимает одно значение',
  ),
  operands: error(
    'invalid-operands',
    '`{0}` does not apply to `{1}` and `{2}`',
    'Операция `{0}` неприменима к `{1}` и `{2}`',
  ),
  divOnReals: error(
    'invalid-operands',
    '`{0}` divides integers, not `{1}` and `{2}`: use `/`',
    '`{0}` делит целые числа, а не `{1}` и `{2}`: используйте `/`',
  ),
  comparisonsNeedBrackets: error(
    'invalid-operands',
    '`{0}` binds tighter than a comparison: put each comparison in brackets',
    '`{0}` связывает сильнее сравнения: возьмите каждое сравнение в скобки',
  ),
  chainedComparison: error(
    'invalid-operands',
    'Comparisons do not chain: write `(a < x) and (x < b)`',
    'Сравнения не пишутся цепочкой: напишите `(a < x) and (x < b)`',
  ),
  negatedOperand: error(
    'invalid-operands',
    '`not` binds tighter than a comparison: put the comparison in brackets',
    '`not` связывает сильнее сравнения: возьмите сравнение в скобки',
  ),
  unaryOperand: error('invalid-operands', '`{0}` does not apply to `{1}`', 'Операция `{0}` неприменима к `{1}`'),
  overflow: error('constant-overflow', 'The result does not fit in 64 bits', 'Результат не помещается в 64 бита'),
  longConstant: error(
    'constant-out-of-range',
    '`{0}` is longer than 255 characters, which needs `{$H+}`',
    'Строка `{0}` длиннее 255 символов: для неё нужна директива `{$H+}`',
  ),
  divisionByZero: error('division-by-zero', 'Division by zero', 'Деление на ноль'),
  rootOfNegative: error('invalid-math-argument', 'Root of a negative number', 'Корень из отрицательного числа'),
  logarithmOfNonPositive: error(
    'invalid-math-argument',
    'Logarithm of a number that is not positive',
    'Логарифм неположительного числа',
  ),
  modulusNotPositive: error(
    'invalid-math-argument',
    'In standard Pascal `mod` needs a positive divisor',
    'В стандартном Паскале для `mod` нужен положительный делитель',
  ),
  sliceOutsideCall: error(
    'invalid-expression',
    'A slice can only be passed to an open array parameter',
    'Срез можно только передать в параметр — открытый массив',
  ),
  sliceReversed: error(
    'invalid-range',
    'The upper bound of this slice is below the lower one',
    'Верхняя граница среза меньше нижней',
  ),
  misplaced: error('invalid-expression', 'This form cannot stand here', 'Такая запись здесь недопустима'),
  widthNotAllowed: error(
    'invalid-expression',
    'A width after `:` is allowed only in `Write`, `WriteLn`, `WriteStr` and `Str`',
    'Ширина после `:` допустима только в `Write`, `WriteLn`, `WriteStr` и `Str`',
  ),
  decimalsOnNonReal: error(
    'invalid-expression',
    'Only a real number has decimals, and this value is `{0}`',
    'Число знаков после точки задаётся только для вещественных, а это `{0}`',
  ),
  typeIsNoValue: error(
    'value-expected',
    '`{0}` is a type, and a value is expected here',
    '`{0}` — тип, а здесь ожидается значение',
  ),
  unitIsNoValue: error(
    'value-expected',
    '`{0}` is a unit, and a value is expected here',
    '`{0}` — модуль, а здесь ожидается значение',
  ),
  writeOnly: error('value-expected', 'The property `{0}` cannot be read', 'Свойство `{0}` недоступно для чтения'),
  needsIndex: error(
    'value-expected',
    'The property `{0}` needs an index in brackets',
    'Свойству `{0}` нужен индекс в квадратных скобках',
  ),
  needsInstance: error(
    'instance-needed',
    '`{0}` belongs to an instance, and there is none here',
    '`{0}` принадлежит экземпляру, а его здесь нет',
  ),
  inheritedOutsideMethod: error(
    'invalid-inherited',
    '`inherited` is allowed only in a method of a class, an object or a helper',
    '`inherited` допустимо только в методе класса, объекта или помощника',
  ),
  notCallable: error('not-callable', 'A value of `{0}` cannot be called', 'Значение типа `{0}` нельзя вызвать'),
  notIndexable: error(
    'not-indexable',
    'A value of `{0}` cannot be indexed',
    'Значение типа `{0}` нельзя индексировать',
  ),
  noDefaultProperty: error(
    'not-indexable',
    '`{0}` has no default property to index',
    'У `{0}` нет свойства по умолчанию для индексирования',
  ),
  elementZero: error(
    'not-indexable',
    'A long string has no element 0: use `Length` or `SetLength`',
    'У длинной строки нет элемента 0: используйте `Length` или `SetLength`',
  ),
  notAPointer: error('not-a-pointer', '`^` needs a pointer, not `{0}`', 'Для `^` нужен указатель, а не `{0}`'),
  noAddress: error(
    'variable-expected',
    'Only a variable or a routine has an address',
    'Адрес есть только у переменной или подпрограммы',
  ),
  variableExpected: error('variable-expected', 'A variable is expected here', 'Здесь ожидается переменная'),
  constantChanged: error(
    'variable-expected',
    '`{0}` is constant, and cannot be changed',
    '`{0}` — константа, её нельзя изменить',
  ),
  notChangeable: error(
    'variable-expected',
    'This is a constant or a copy, and cannot be changed',
    'Это константа или копия, её нельзя изменить',
  ),
  readOnlyProperty: error(
    'variable-expected',
    'The property `{0}` is read-only',
    'Свойство `{0}` доступно только для чтения',
  ),
  propertyByReference: error(
    'variable-expected',
    '`{0}` is a property, and a variable is expected here',
    '`{0}` — свойство, а здесь ожидается переменная',
  ),
  packedByReference: error(
    'variable-expected',
    'A part of a bitpacked record or array has no address',
    'У части побитно упакованной записи или массива нет адреса',
  ),
  methodAddress: error(
    'variable-expected',
    "In this mode a method's address is taken through its class: `@{0}.{1}`",
    'В этом режиме адрес метода берётся через класс: `@{0}.{1}`',
  ),
  localAddress: error(
    'variable-expected',
    '`{0}` is marked `local`, and has no address',
    '`{0}` помечена как `local`, у неё нет адреса',
  ),
  abstractCalled: error(
    'abstract-call',
    'The inherited `{0}` is abstract, and cannot be called',
    'Унаследованный метод `{0}` абстрактный, его нельзя вызвать',
  ),
  stringLengthDiffers: error(
    'argument-type',
    'Under `{$V+}` this must be exactly `{0}`',
    'При `{$V+}` здесь нужен именно тип `{0}`',
  ),
  notVariadic: error(
    'argument-type',
    '`{0}` cannot be passed in an `array of const`',
    '`{0}` нельзя передать в `array of const`',
  ),
  duplicateElement: error(
    'duplicate-set-element',
    'This value is already in the set',
    'Это значение уже есть в множестве',
  ),
  counterChanged: error(
    'invalid-counter',
    'The counter `{0}` cannot be changed inside its loop',
    'Счётчик `{0}` нельзя изменять внутри его цикла',
  ),
  tooManyArguments: error(
    'argument-count',
    '`{0}` takes {1} argument(s), but {2} are given',
    'Аргументов у `{0}`: {1}, а передано {2}',
  ),
  tooFewArguments: error('argument-count', '`{0}` also needs `{1}`', 'Для `{0}` нужен ещё аргумент `{1}`'),
  argumentOmitted: error('argument-count', 'An argument is missing before `,`', 'Перед `,` пропущен аргумент'),
  atLeastArguments: error(
    'argument-count',
    '`{0}` needs at least {1} argument(s)',
    'Для `{0}` нужно аргументов не меньше, чем {1}',
  ),
  argumentType: error(
    'argument-type',
    '`{2}` of `{3}` is `{1}`, but this argument is `{0}`',
    'Параметр `{2}` в `{3}` имеет тип `{1}`, а аргумент — `{0}`',
  ),
  referenceTypeDiffers: error(
    'argument-type',
    '`{2}` of `{3}` is passed by reference and needs exactly `{1}`, but this is `{0}`',
    'Параметр `{2}` в `{3}` передаётся по ссылке и требует именно `{1}`, а получено `{0}`',
  ),
  intrinsicArgument: error(
    'argument-type',
    '`{0}` needs {1} here, not `{2}`',
    'Для `{0}` здесь требуется {1}, а не `{2}`',
  ),
  untypedFile: error(
    'argument-type',
    '`{0}` does not work on an untyped file: use `BlockRead` or `BlockWrite`',
    '`{0}` не работает с нетипизированным файлом: используйте `BlockRead` или `BlockWrite`',
  ),
  linesOfTypedFile: error(
    'argument-type',
    '`{0}` works only on a text file',
    '`{0}` работает только с текстовым файлом',
  ),
  enumerationHasGaps: error(
    'argument-type',
    '`{0}` does not work on an enumeration with gaps',
    '`{0}` не работает с перечислением, в котором есть пропуски',
  ),
  lifecycleMethodExpected: error(
    'argument-type',
    'The second argument of `{0}` must call a `{1}`',
    'Второй аргумент `{0}` должен вызывать `{1}`',
  ),
  ambiguousCall: error(
    'ambiguous-call',
    'The arguments suit `{0}` and `{1}` equally well',
    'Аргументы одинаково подходят для `{0}` и `{1}`',
  ),
  needsSpecialize: error(
    'type-arguments',
    'The generic routine `{0}` needs its type arguments',
    'Обобщённой подпрограмме `{0}` нужны аргументы-типы',
  ),
};

/** The titles of the fixes that come with these messages. */
export const sureFixes = {
  bracketComparison: phrase('Put the comparison in brackets', 'Взять сравнение в скобки'),
  squareBrackets: phrase('Use square brackets', 'Использовать квадратные скобки'),
};

/** What an intrinsic takes. */
export const wanted = {
  name: phrase('a declared name', 'объявленное имя'),
  printable: phrase(
    'a number, a character, a string, a Boolean or an enumeration',
    'число, символ, строка, логическое значение или перечисление',
  ),
  readable: phrase(
    'a variable for a number, a character, a string or an enumeration',
    'переменная для числа, символа, строки или перечисления',
  ),
  number: phrase('a number', 'число'),
  integer: phrase('an integer', 'целое число'),
  integerVariable: phrase('an integer variable', 'целая переменная'),
  stringVariable: phrase('a string variable', 'строковая переменная'),
  ordinal: phrase('an ordinal value', 'порядковое значение'),
  ordinalOrPointer: phrase('an ordinal variable or a pointer', 'порядковая переменная или указатель'),
  bounded: phrase('an ordinal type, an array or a string', 'порядковый тип, массив или строка'),
  set: phrase('a set', 'множество'),
  array: phrase('an array', 'массив'),
  packedArray: phrase('a packed array', 'упакованный массив'),
  stringOrArray: phrase('a string or an array', 'строка или массив'),
  resizable: phrase('a string or a dynamic array', 'строка или динамический массив'),
  pointer: phrase('a pointer', 'указатель'),
  typedPointer: phrase('a typed pointer', 'типизированный указатель'),
  reference: phrase('a pointer, an object or a procedural value', 'указатель, объект или процедурное значение'),
  typeOrVariable: phrase('a type or a variable', 'тип или переменная'),
  typeWithDefault: phrase('a type that has a default value', 'тип, у которого есть значение по умолчанию'),
  objectWithMethodTable: phrase('an object with virtual methods', 'объект с виртуальными методами'),
};
