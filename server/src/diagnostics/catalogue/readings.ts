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
    '{0}, by its extension, its form, its units or the projects near it',
    '{0}, по расширению, форме, модулям или проектам рядом',
  ),
  default: phrase('{0}, since nothing names one', '{0}, так как он нигде не задан'),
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
