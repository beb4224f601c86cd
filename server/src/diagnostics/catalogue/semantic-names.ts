import { error, phrase, warning } from '../diagnostic';

/** Names that are not found, or found twice. */
export const names = {
  undeclared: error('undeclared-name', '`{0}` is not declared', 'Имя `{0}` не объявлено'),
  declaredLater: error(
    'undeclared-name',
    '`{0}` is used before its declaration',
    'Имя `{0}` используется до своего объявления',
  ),
  resultNotInMode: error(
    'undeclared-name',
    "This mode has no `Result`: assign to the function's name, or add `{$mode objfpc}`",
    'В этом режиме нет `Result`: присвойте значение имени функции или добавьте `{$mode objfpc}`',
  ),
  foreign: error(
    'undeclared-name',
    '`{0}` is not declared: in Pascal it is `{1}`',
    'Имя `{0}` не объявлено: в Паскале это `{1}`',
  ),
  foreignHabit: error(
    'undeclared-name',
    '`{0}` is not declared: in Pascal, write something like `{1}`',
    'Имя `{0}` не объявлено: в Паскале пишут, например, `{1}`',
  ),
  likelySlip: warning(
    'name-in-doubt',
    '`{0}` looks like a slip for `{1}`, unless it comes from {2}',
    '`{0}` похоже на опечатку в имени `{1}`, если только его не объявляет {2}',
  ),
  likelyUndeclared: warning(
    'name-in-doubt',
    '`{0}` is not declared before this place, unless it comes from {1}',
    'Имя `{0}` не объявлено выше, если только его не объявляет {1}',
  ),
  notInUnit: error('undeclared-name', 'The unit `{0}` does not declare `{1}`', 'В модуле `{0}` не объявлено имя `{1}`'),
  noMember: error('unknown-member', '`{0}` has no member `{1}`', 'У типа `{0}` нет члена `{1}`'),
  memberMissing: error(
    'unknown-member',
    'The name of a member is missing after `.`',
    'После `.` не хватает имени члена',
  ),
  notVisible: error(
    'member-not-visible',
    '`{0}` is {1} in `{2}`, and cannot be used here',
    '`{0}` объявлен в `{2}` как {1} и здесь недоступен',
  ),
  duplicate: error('duplicate-name', '`{0}` is already declared', 'Имя `{0}` уже объявлено'),
  hidesMember: error('duplicate-name', '`{0}` is already a member of `{1}`', 'Имя `{0}` уже занято членом типа `{1}`'),
  namedAsModule: error(
    'duplicate-name',
    '`{0}` is already the name of this module or of a unit that it uses',
    'Имя `{0}` уже занято этим модулем или подключённым модулем',
  ),
  notAType: error('type-expected', '`{0}` is not a type', '`{0}` не является типом'),
  namedAsOwnType: error(
    'type-expected',
    'The variable `{0}` cannot have the name of its own type',
    'Переменная `{0}` не может называться так же, как её тип',
  ),
  needsTypeArguments: error(
    'type-arguments',
    'The generic `{0}` needs {1} type argument(s) here',
    'Обобщённому типу `{0}` здесь нужны аргументы-типы: {1}',
  ),
  typeArgumentCount: error(
    'type-arguments',
    '`{0}` takes {1} type argument(s), not {2}',
    'Число аргументов-типов у `{0}` должно быть {1}, а не {2}',
  ),
  notGeneric: error(
    'type-arguments',
    '`{0}` is not generic, and takes no type arguments',
    '`{0}` не является обобщённым и не принимает аргументы-типы',
  ),
  unitUsedTwice: error('duplicate-name', 'The unit `{0}` is already used', 'Модуль `{0}` уже подключён'),
  unitUsesItself: error('unit-cycle', '`{0}` cannot use itself', 'Модуль `{0}` не может подключать сам себя'),
  unitCycle: error(
    'unit-cycle',
    'The interface of `{0}` leads back to this unit: move one of the `uses` to the implementation',
    'Интерфейс модуля `{0}` ссылается обратно на этот модуль: перенесите одно из `uses` в раздел implementation',
  ),
};

/** What a related place is. */
export const notes = {
  declaredHere: phrase('Declared here', 'Объявлено здесь'),
  firstDeclaredHere: phrase('First declared here', 'Первое объявление'),
  failsHere: phrase('The line that fails', 'Строка с ошибкой'),
  specializedHere: phrase('Specialised here', 'Специализация'),
  firstUsedHere: phrase('First used here', 'Первое использование'),
};

/** What may declare a name in doubt. In Russian each is the subject of "объявляет". */
export const gaps = {
  unit: phrase('the unit {0}, which was not found', 'ненайденный модуль {0}'),
  units: phrase('one of the units {0}, which were not found', 'один из ненайденных модулей {0}'),
  include: phrase('the include file {0}, which was not found', 'ненайденный включаемый файл {0}'),
  partial: phrase('a part of {0} that pascal-lsp does not list', 'та часть {0}, которой нет в описаниях pascal-lsp'),
  ancestor: phrase('the unseen ancestor {0}', 'неизвестный предок {0}'),
  subject: phrase('the unseen type of {0}', 'неизвестный тип {0}'),
  because: phrase('{0} (from {1})', '{0} (его может объявлять {1})'),
};
