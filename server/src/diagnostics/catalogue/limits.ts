import { error } from '../diagnostic';

export const limits = {
  nesting: error(
    'limit-nesting',
    'This is nested deeper than the limit of {0} levels',
    'Вложенность больше предела в {0} уровней',
  ),
  includeDepth: error(
    'limit-include-depth',
    'Including `{0}` goes past the limit of {1} includes within each other',
    'Включение `{0}` превышает предел в {1} вложенных файла',
  ),
  includeCycle: error(
    'limit-include-depth',
    '`{0}` includes itself, past the limit of {1} includes within each other',
    '`{0}` включает сам себя и превышает предел в {1} вложенных файла',
  ),
  inclusions: error(
    'limit-include-count',
    'Files are included more often than the limit of {0} times',
    'Число включений файлов больше предела в {0}',
  ),
  macroDepth: error(
    'limit-macro-depth',
    'The macro `{0}` expands past the limit of {1} levels: does it name itself?',
    'Макрос `{0}` раскрывается глубже предела в {1} уровней: не ссылается ли он на себя?',
  ),
  macroTokens: error(
    'limit-macro-size',
    'With `{0}`, macros expand past the limit of {1} tokens',
    'На `{0}` раскрытие макросов превышает предел в {1} лексем',
  ),
};
