import { error, phrase, warning, type Message } from '../diagnostic';

const pascalAbc: Message = {
  code: 'pascal-abc',
  severity: 'hint',
  en: '`{0}` is a part of PascalABC.NET or .NET that is not described here, so its names are not checked.',
  ru: '`{0}` — часть PascalABC.NET или .NET, которая здесь не описана, поэтому её имена не проверяются.',
};

export const projects = {
  unitNotFound: error(
    'unit-not-found',
    'Unit `{0}` was not found. Looked in {1}. Add its folder to {2}.',
    'Модуль `{0}` не найден. Где искали: {1}. Добавьте его папку в {2}.',
  ),
  unitWithoutSource: warning(
    'unit-without-source',
    'Unit `{0}` is there only in compiled form (`{1}`), so the names that it declares are not checked. Install its source, or add the folder of its source to {2}.',
    'Модуль `{0}` есть только в скомпилированном виде (`{1}`), поэтому его имена не проверяются. Установите исходный текст или добавьте его папку в {2}.',
  ),
  badProjectFile: warning(
    'bad-project-file',
    '`{0}` cannot be used, so checking goes on without it: {1}',
    'Файл `{0}` не удалось использовать, проверка продолжается без него: {1}',
  ),
  ignoredField: warning(
    'bad-project-file',
    'This field is ignored, and the others hold: {0}',
    'Это поле не учитывается, остальные действуют: {0}',
  ),
  unknownConfiguration: warning(
    'bad-project-file',
    '`{0}` has no configuration `{1}`, so `{2}` is used. It has: {3}.',
    'В `{0}` нет конфигурации `{1}`, поэтому используется `{2}`. В нём есть: {3}.',
  ),
  generatedInclude: warning(
    'generated-include',
    'The include `{0}` is written by the build and is not there yet, so the names that it declares are not checked. Build the project once.',
    'Включаемый файл `{0}` создаётся при сборке, и пока его нет, поэтому его имена не проверяются. Соберите проект.',
  ),
  pascalAbc,
};

/** Parts of the messages above. */
export const projectPhrases = {
  unitPathsSetting: phrase(
    'the setting `pascal.unitPaths` (`-Fu` on the command line)',
    'настройку `pascal.unitPaths` (`-Fu` в командной строке)',
  ),
  projectPaths: phrase('the unit paths of `{0}`', 'пути модулей в `{0}`'),
  moreFolders: phrase('{0} more folders', 'ещё папок: {0}'),
  workspace: phrase('the workspace', 'рабочая область'),
  partOfWorkspace: phrase('only the first {0} folders of the workspace', 'только первые {0} папок рабочей области'),
  radStudio: phrase('the RAD Studio installation', 'установленная RAD Studio'),
  freePascal: phrase('the Free Pascal installation', 'установленный Free Pascal'),
  requiredPackages: phrase('the required packages', 'требуемые пакеты'),
  shippedUnits: phrase('the built-in standard units', 'встроенные стандартные модули'),
  malformed: phrase('it is malformed at line {0} ({1})', 'ошибка в строке {0} ({1})'),
  missingElement: phrase('it has no `{0}` element', 'в нём нет элемента `{0}`'),
  notAProject: phrase('it is not a project file or a main source', 'это не файл проекта и не главный исходный файл'),
  notAnObject: phrase('it must hold a JSON object', 'в нём должен быть объект JSON'),
  unknownField: phrase('`{0}` is not one of its fields', 'поле `{0}` неизвестно'),
  misspeltField: phrase(
    '`{0}` is not one of its fields. Did you mean `{1}`?',
    'поле `{0}` неизвестно. Может быть, `{1}`?',
  ),
  aString: phrase('a string', 'строка'),
  aNumber: phrase('a number, without quotes', 'число без кавычек'),
  wrongField: phrase('`{0}` must be {1}', 'значение `{0}` должно быть таким: {1}'),
  listOfStrings: phrase('a list of strings', 'список строк'),
  unknownVersion: phrase(
    '`version` is {0}, and this release reads version 1',
    '`version` равно {0}, а этот выпуск читает версию 1',
  ),
};
