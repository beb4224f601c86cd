import { error } from '../diagnostic';

export const pascalAbc = {
  lambdaParameters: error(
    'incompatible-types',
    'A lambda of {0} parameter(s) is expected here, but this has {1}',
    'Здесь нужна лямбда с числом параметров {0}, а у этой их {1}',
  ),
  lambdaNotWanted: error(
    'incompatible-types',
    '`{0}` is expected here, but this is a lambda',
    'Здесь нужен тип `{0}`, а это лямбда-выражение',
  ),
  lambdaNeedsTypes: error(
    'type-not-inferred',
    'Nothing here tells the types of this lambda: give the variable a type, such as `integer -> integer`',
    'Типы этой лямбды не из чего вывести: укажите тип переменной, например `integer -> integer`',
  ),
  noValueToInfer: error(
    'incompatible-types',
    'A procedure gives no value for a variable to hold',
    'Процедура не возвращает значения, которое можно сохранить в переменной',
  ),
  cannotUnpack: error(
    'incompatible-types',
    '`{0}` cannot be unpacked into {1} names',
    'Значение типа `{0}` нельзя распаковать в переменные: их {1}',
  ),
  itemCount: error(
    'incompatible-types',
    'The array has {0} element(s), but {1} are given',
    'Число элементов массива равно {0}, а указано {1}',
  ),
  tupleIndex: error(
    'not-indexable',
    'The index of this tuple must be a constant from 0 to {0}',
    'Индекс этого кортежа должен быть константой от 0 до {0}',
  ),
  matrixIndices: error(
    'not-indexable',
    '`{0}` takes {1} indices in one pair of brackets',
    'Типу `{0}` нужны индексы в одних скобках, и их должно быть {1}',
  ),
  notCreatable: error(
    'invalid-expression',
    '`new` makes a class, a record or an array, not `{0}`',
    '`new` создаёт класс, запись или массив, но не `{0}`',
  ),
  notEnumerable: error(
    'not-enumerable',
    '`foreach` goes through a sequence, and this is `{0}`',
    '`foreach` перебирает последовательность, а это `{0}`',
  ),
  strayYield: error(
    'invalid-exit',
    '`yield` is allowed only in a function whose result is a `sequence of`',
    '`yield` допустим только в функции, которая возвращает `sequence of`',
  ),
};
