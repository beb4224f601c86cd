import { error, phrase } from '../diagnostic';

export const formulas = {
  unknownFunction: error('undeclared-name', 'Unknown function `{0}`', 'Неизвестная функция `{0}`'),
  noOperator: error('missing-token', 'An operator is missing after {1}', 'После {1} пропущен знак операции'),
  noPower: error(
    'missing-token',
    'Pascal has no power operator: write `sqr(x)` or `exp(y * ln(x))`',
    'В Паскале нет возведения в степень: пишите `sqr(x)` или `exp(y * ln(x))`',
  ),
  tooLarge: error('constant-overflow', 'The result is too large', 'Результат слишком велик'),
  noValue: error(
    'constant-expected',
    'This has no value that can be computed',
    'У этого выражения нет вычислимого значения',
  ),
  highDegree: error(
    'limit-degree',
    'The degree of a polynomial is at most {0}',
    'Степень многочлена не может быть больше {0}',
  ),
};

export const toolPhrases = {
  term: phrase('a number or `x`', 'число или `x`'),
  exponent: phrase('a whole number', 'целое число'),
  sign: phrase('`+` or `-`', '`+` или `-`'),
  recursion: phrase('recursion', 'рекурсия'),
  seeAbove: phrase('see above', 'см. выше'),
  xrefHeading: phrase('name kind declared used', 'имя вид объявлено используется'),
  total: phrase('Errors: {0}', 'Всего ошибок: {0}'),
  leftUnformatted: phrase(
    '{0}: what could not be parsed is left as it is',
    '{0}: то, что не удалось разобрать, оставлено как есть',
  ),
  onlyKiss: phrase(
    '{0} is not a KISS program, and only those are translated',
    '{0} — не программа на KISS, а транслируются только они',
  ),
  onlyPascal: phrase(
    '{0} is not Pascal, which this tool needs',
    '{0} — не Паскаль, а этот инструмент работает только с ним',
  ),
};
