import { error, type Message, phrase } from '../diagnostic';

const notice = (code: string, en: string, ru: string): Message => ({ code, severity: 'information', en, ru });

export const files = {
  tooLarge: error(
    'file-too-large',
    '`{0}` is not checked: it is longer than the limit of {1} characters',
    'Файл `{0}` не проверяется: он длиннее предела в {1} символов',
  ),
  binary: error(
    'binary-file',
    '`{0}` is not checked: it holds binary data, not text',
    'Файл `{0}` не проверяется: в нём двоичные данные, а не текст',
  ),
  unreadable: error('unreadable-file', 'Cannot read `{0}`: {1}', 'Не удалось прочитать `{0}`: {1}'),
  errorInInclude: error('error-in-include', 'Error in `{0}`, line {1}: {2}', 'Ошибка в файле `{0}`, строка {1}: {2}'),
  includeWithoutOwner: notice(
    'include-without-owner',
    'This file is not checked: no unit was found that includes it. Open that unit, or name it in a first line `{%MainUnit name.pas}`',
    'Файл не проверяется: не найден модуль, который его включает. Откройте этот модуль или укажите его в первой строке: `{%MainUnit name.pas}`',
  ),
  tooManyErrors: error(
    'too-many-errors',
    'The limit of {0} errors in a file is reached: those from here on are not shown',
    'Достигнут предел в {0} ошибок на файл: дальнейшие не показаны',
  ),
  tooManyWarnings: notice(
    'too-many-warnings',
    'The limit of {0} warnings in a file is reached: those from here on are not shown',
    'Достигнут предел в {0} предупреждений на файл: дальнейшие не показаны',
  ),
};

export const errorIsHere = phrase('The error is here', 'Ошибка здесь');
