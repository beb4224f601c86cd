import { error } from '../diagnostic';

/** Statements. */
export const statements = {
  notAStatement: error(
    'not-a-statement',
    'This value is not a statement: assign it, or call something',
    'Это значение не является оператором: присвойте его или вызовите подпрограмму',
  ),
  resultUnused: error(
    'not-a-statement',
    "Under `{$X-}` a function's result must be used",
    'При `{$X-}` результат функции нужно использовать',
  ),
  routineAssigned: error(
    'variable-expected',
    '`{0}` is a routine, and cannot be assigned here',
    '`{0}` — подпрограмма, здесь ей нельзя присвоить значение',
  ),
  typeNotAssignable: error(
    'variable-expected',
    'A variable of the type `{0}` cannot be assigned as a whole',
    'Переменной типа `{0}` нельзя присвоить значение целиком',
  ),
  withSubject: error(
    'invalid-with',
    '`with` needs a record or an object, not `{0}`',
    'Для `with` нужна запись или объект, а не `{0}`',
  ),
  counterNotOrdinal: error(
    'invalid-counter',
    "A loop's counter must have an ordinal type, not `{0}`",
    'Счётчик цикла должен иметь порядковый тип, а не `{0}`',
  ),
  counterNotSimple: error(
    'invalid-counter',
    "A loop's counter must be a simple variable, global or of this routine",
    'Счётчик цикла должен быть простой переменной: глобальной или этой подпрограммы',
  ),
  notEnumerable: error(
    'not-enumerable',
    '`for … in` cannot go through `{0}`',
    'Цикл `for … in` не может перебрать `{0}`',
  ),
  enumeratorLacks: error('not-enumerable', 'The enumerator `{0}` has no `{1}`', 'У перечислителя `{0}` нет `{1}`'),
  caseSelector: error(
    'ordinal-expected',
    '`case` needs an ordinal value (or, in Free Pascal’s modes, a string), not `{0}`',
    'Для `case` нужно порядковое значение (в режимах Free Pascal — или строка), а не `{0}`',
  ),
  labelType: error(
    'incompatible-types',
    'This label is `{0}`, but the `case` is on `{1}`',
    'Метка имеет тип `{0}`, а выбор идёт по `{1}`',
  ),
  labelRangeReversed: error(
    'invalid-range',
    'The upper bound of this label is below the lower one',
    'Верхняя граница метки меньше нижней',
  ),
  duplicateLabel: error('duplicate-case-label', 'This value already has a branch', 'Для этого значения уже есть ветвь'),
  undeclaredLabel: error(
    'undeclared-label',
    '`{0}` is not declared in a `label` section',
    'Метка `{0}` не объявлена в разделе `label`',
  ),
  labelPlacedTwice: error(
    'invalid-label',
    'The label `{0}` already marks a statement',
    'Метка `{0}` уже стоит перед другим оператором',
  ),
  labelOfAnotherRoutine: error(
    'invalid-label',
    'The label `{0}` belongs to another routine',
    'Метка `{0}` принадлежит другой подпрограмме',
  ),
  labelNeverPlaced: error(
    'invalid-label',
    'The label `{0}` marks no statement',
    'Метка `{0}` не стоит ни перед одним оператором',
  ),
  jumpAcrossTry: error(
    'invalid-jump',
    '`goto` cannot enter or leave a part of `try`',
    '`goto` не может входить в блок `try` или выходить из него',
  ),
  jumpPastCleanup: error(
    'invalid-jump',
    '`goto` cannot leave a nested routine where `try` or a managed variable needs cleaning up',
    '`goto` не может выйти из вложенной подпрограммы, если `try` или управляемая переменная требует завершения',
  ),
  outsideLoop: error('invalid-jump', '`{0}` is allowed only in a loop', '`{0}` допустим только в цикле'),
  outsideConstructor: error(
    'invalid-jump',
    '`{0}` is allowed only in a constructor',
    '`{0}` допустим только в конструкторе',
  ),
  procedureReturnsValue: error(
    'invalid-exit',
    'Only a function can return a value',
    'Вернуть значение может только функция',
  ),
  nothingToRaise: error(
    'invalid-raise',
    '`raise` alone is allowed only in an `except` part',
    '`raise` без объекта допустим только в части `except`',
  ),
  raisedNoObject: error(
    'invalid-raise',
    '`raise` needs an object of a class, not `{0}`',
    'Для `raise` нужен экземпляр класса, а не `{0}`',
  ),
};
