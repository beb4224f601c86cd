import { phrase } from '../diagnostic';

/** Why a file is read in its build. `{0}` is the project, and `{1}` the sources that lead to the file. */
export const belongingPhrases = {
  main: phrase('It is the main source of {0}.', 'Это главный файл проекта {0}.'),
  reached: phrase('{0} builds it: {1}.', 'Его собирает {0}: {1}.'),
  listed: phrase('{0} lists it, though no build uses it.', 'Он указан в {0}, хотя ни одна сборка его не использует.'),
  onPath: phrase(
    'It is on the unit paths of {0}, though no build uses it.',
    'Он лежит в путях модулей {0}, хотя ни одна сборка его не использует.',
  ),
  inFolder: phrase('{0} lists other files of its folder.', 'В {0} указаны другие файлы из его папки.'),
  library: phrase(
    "It is a standard unit, and is read with its library's options.",
    'Это стандартный модуль, он читается с параметрами своей библиотеки.',
  ),
  options: phrase(
    'Options for fpc are given, so project files are not read.',
    'Заданы параметры fpc, поэтому файлы проектов не читаются.',
  ),
  alone: phrase('No project builds it.', 'Он не входит ни в один проект.'),
};

export const dialectPhrases = {
  directive: phrase('{0}, by a mode directive', '{0}, по директиве режима'),
  settings: phrase('{0}, by the settings', '{0}, по настройкам'),
  project: phrase('{0}, by the project', '{0}, по проекту'),
  extension: phrase(
    '{0}, by its text, its extension, its form or the files near it',
    '{0}, по тексту, расширению, форме или файлам рядом',
  ),
  default: phrase('{0}, since nothing names one', '{0}, так как он нигде не задан'),
};

export const pascalAbcPhrases = {
  sign: phrase('`{0}` shows that it is PascalABC.NET.', 'По `{0}` видно, что это PascalABC.NET.'),
  inlineVariable: phrase(
    'It has fewer errors as PascalABC.NET, and declares a variable among its statements.',
    'Как PascalABC.NET он содержит меньше ошибок, и переменная в нём объявлена среди операторов.',
  ),
  byteOrderMark: phrase(
    'It has fewer errors as PascalABC.NET, and starts with the byte order mark that its editor writes.',
    'Как PascalABC.NET он содержит меньше ошибок и начинается с метки BOM, которую пишет эта среда.',
  ),
  witness: phrase(
    'It has fewer errors as PascalABC.NET, in which {0} is written.',
    'Как PascalABC.NET он содержит меньше ошибок, и на нём же написан {0}.',
  ),
};

/** The lines of an explanation. */
export const readingPhrases = {
  includedBy: phrase('Included by: {0}', 'Включается в: {0}'),
  project: phrase('Project: {0}', 'Проект: {0}'),
  why: phrase('Why: {0}', 'Почему: {0}'),
  configuration: phrase('Configuration: {0}', 'Конфигурация: {0}'),
  target: phrase('Target: {0}', 'Платформа: {0}'),
  dialect: phrase('Dialect: {0}', 'Диалект: {0}'),
  alsoBuiltBy: phrase('Also built by: {0}', 'Также входит в: {0}'),
  units: phrase('Units:', 'Модули:'),
  includes: phrase('Includes:', 'Включаемые файлы:'),
  notFound: phrase('not found', 'не найден'),
};
