import { error } from '../diagnostic';

/** Types, constants, variables and routine headers. */
export const declarations = {
  cycle: error('declaration-cycle', '`{0}` is defined in terms of itself', '`{0}` определяется через самого себя'),
  containsItself: error(
    'declaration-cycle',
    '`{0}` cannot contain itself: use a pointer to it',
    '`{0}` не может содержать сам себя: используйте указатель',
  ),
  constantExpected: error('constant-expected', 'A constant is expected here', 'Здесь ожидается константа'),
  ordinalConstantExpected: error(
    'constant-expected',
    'A constant of an ordinal type is expected here',
    'Здесь ожидается константа порядкового типа',
  ),
  integerConstantExpected: error(
    'constant-expected',
    'An integer constant is expected here',
    'Здесь ожидается целая константа',
  ),
  stringConstantExpected: error(
    'constant-expected',
    'A string constant is expected here',
    'Здесь ожидается строковая константа',
  ),
  typeNameExpected: error(
    'type-expected',
    "Only a type's name may stand here: declare the type first",
    'Здесь допустимо только имя типа: сначала объявите тип',
  ),
  classExpected: error('class-expected', 'A class is expected here, not `{0}`', 'Здесь ожидается класс, а не `{0}`'),
  ordinalTypeExpected: error(
    'ordinal-expected',
    'An ordinal type is expected here, not `{0}`',
    'Здесь ожидается порядковый тип, а не `{0}`',
  ),
  stringLength: error(
    'invalid-type',
    "A string's length must be from 1 to 255",
    'Длина строки должна быть от 1 до 255',
  ),
  boundsDiffer: error(
    'invalid-range',
    'The bounds have different types: `{0}` and `{1}`',
    'У границ разные типы: `{0}` и `{1}`',
  ),
  boundsReversed: error('invalid-range', 'The upper bound is below the lower one', 'Верхняя граница меньше нижней'),
  setTooLarge: error(
    'invalid-type',
    'A set holds only values from 0 to 255, and `{0}` has others',
    'Множество может содержать только значения от 0 до 255, а у `{0}` есть и другие',
  ),
  fileElement: error(
    'invalid-type',
    'A typed file cannot hold `{0}`, which is or contains a counted reference',
    'Типизированный файл не может хранить `{0}`: этот тип содержит файл или управляемую ссылку',
  ),
  valueOfWrongShape: error(
    'initial-value',
    'This is not the form of a value of `{0}`',
    'Значение типа `{0}` так не записывается',
  ),
  elementCount: error(
    'initial-value',
    'The array has {0} element(s), but {1} are given',
    'Элементов в массиве: {0}, а указано {1}',
  ),
  fieldOutOfOrder: error(
    'initial-value',
    '`{0}` is out of order: fields are given as they are declared',
    'Поле `{0}` не на месте: поля перечисляются в порядке объявления',
  ),
  fieldSkipped: error('initial-value', '`{1}` must be given before `{0}`', 'Поле `{1}` нужно указать перед `{0}`'),
  stringTooLongForArray: error(
    'initial-value',
    "The string is longer than the array's {0} character(s)",
    'Строка длиннее массива (символов в нём: {0})',
  ),
  malformedGuid: error(
    'malformed-guid',
    'A GUID has the form `{XXXXXXXX-XXXX-XXXX-XXXX-XXXXXXXXXXXX}`',
    'GUID записывается как `{XXXXXXXX-XXXX-XXXX-XXXX-XXXXXXXXXXXX}`',
  ),
  forwardTypeCompletedLate: error(
    'forward-not-completed',
    '`{0}` must be declared in full within the same `type` section',
    'Полное объявление `{0}` должно быть в том же разделе `type`',
  ),
  forwardTypeNotCompleted: error(
    'forward-not-completed',
    '`{0}` is declared forward and never in full',
    'Для `{0}` есть опережающее объявление, но нет полного',
  ),
  bodyMissing: error('missing-body', '`{0}` is declared but has no body', '`{0}` объявлен, но не имеет тела'),
  bodyWithoutDeclaration: error(
    'undeclared-method',
    '`{0}` does not declare this method `{1}`',
    'В `{0}` не объявлен такой метод `{1}`',
  ),
  secondBody: error('duplicate-name', '`{0}` already has a body', 'У `{0}` уже есть тело'),
  headerDiffers: error(
    'header-mismatch',
    'This header differs from its declaration, `{0}`',
    'Заголовок отличается от объявления `{0}`',
  ),
  parameterRenamed: error(
    'header-mismatch',
    'The parameter `{0}` is named `{1}` in the declaration',
    'Параметр `{0}` в объявлении называется `{1}`',
  ),
  needsOverload: error(
    'missing-overload',
    'In this mode every routine named `{0}` must be marked `overload`',
    'В этом режиме каждая подпрограмма с именем `{0}` должна быть помечена `overload`',
  ),
};
