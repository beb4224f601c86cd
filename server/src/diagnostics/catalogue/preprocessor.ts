import { error, warning } from '../diagnostic';

export const preprocessor = {
  openConditional: error(
    'open-conditional',
    '`{0}` is never closed: `{$ENDIF}` is missing',
    'Директива `{0}` не закрыта: нет `{$ENDIF}`',
  ),
  noConditional: error(
    'unopened-conditional',
    '`${0}` has no `$IF` or `$IFDEF` before it',
    'Перед `${0}` нет `$IF` или `$IFDEF`',
  ),
  afterElse: error(
    'unopened-conditional',
    'This conditional has already had its `$ELSE`',
    'В этой условной директиве уже была ветвь `$ELSE`',
  ),
  symbolExpected: error('malformed-directive', '`${0}` needs the name of a symbol', 'После `${0}` нужно имя символа'),
  wrongSetting: error('malformed-directive', '`${0}` cannot be set to `{1}`', 'Для `${0}` недопустимо значение `{1}`'),
  popWithoutPush: error('malformed-directive', '`$POP` has no `$PUSH` before it', 'Перед `$POP` нет `$PUSH`'),
  malformedCondition: error(
    'malformed-condition',
    'This condition is not a well-formed expression',
    'Условие записано неверно',
  ),
  wrongOperands: error(
    'malformed-condition',
    '`{0}` does not apply to these values in a condition',
    'Операция `{0}` неприменима к этим значениям в условии',
  ),
  conditionNotBoolean: error(
    'malformed-condition',
    'This condition is neither true nor false',
    'Значение условия должно быть логическим',
  ),
  unknownInCondition: error(
    'unknown-in-condition',
    '`{0}` has no value here: it is neither a constant nor a symbol with a value',
    'У `{0}` здесь нет значения: это не константа и не символ со значением',
  ),
  includeNameExpected: error('malformed-directive', '`$I` needs the name of a file', 'После `$I` нужно имя файла'),
  includeMissing: error('include-not-found', 'The include file `{0}` was not found', 'Включаемый файл `{0}` не найден'),
  includeNotAFile: error(
    'include-not-a-file',
    '`{0}` cannot be included: it is a folder, a device or a pipe',
    '`{0}` нельзя включить: это папка, устройство или канал',
  ),
  secondMode: error('repeated-mode', 'The mode has already been set', 'Режим уже задан'),
  lateMode: warning(
    'late-mode',
    '`${0}` is ignored here: it must come before `uses` and all declarations',
    'Здесь `${0}` не действует: директива должна стоять до `uses` и всех описаний',
  ),
  unknownMode: warning('unknown-mode', 'There is no mode `{0}`', 'Режима `{0}` не существует'),
  unknownModeSwitch: warning(
    'unknown-mode',
    'There is no mode switch `{0}`',
    'Переключателя режима `{0}` не существует',
  ),
  userError: error('user-error', 'The source stops the build here: {0}', 'Исходный текст прерывает сборку: {0}'),
  userWarning: warning('user-warning', 'The source warns: {0}', 'Исходный текст предупреждает: {0}'),
};
