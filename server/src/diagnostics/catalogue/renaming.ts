import { phrase } from '../diagnostic';

/** Why a rename is refused, and what it warns of. These are not diagnostics, and have no codes. */
export const renaming = {
  nothingHere: phrase(
    'There is no declared name here to rename.',
    'Здесь нет объявленного имени, которое можно переименовать.',
  ),
  builtIn: phrase(
    '`{0}` is part of the language, and cannot be renamed.',
    '`{0}` — часть языка, его нельзя переименовать.',
  ),
  unitNotFound: phrase(
    'The unit `{0}` was not found, so it cannot be renamed.',
    'Модуль `{0}` не найден, поэтому его нельзя переименовать.',
  ),
  declaredOutside: phrase(
    '`{0}` is declared outside the workspace, in {1}.',
    '`{0}` объявлено вне рабочей области, в {1}.',
  ),
  boundToOutside: phrase(
    'This method must have the same name as `{0}`, which is declared outside the workspace, in {1}.',
    'Этот метод должен называться так же, как `{0}`, объявленный вне рабочей области, в {1}.',
  ),
  usedOutside: phrase('`{0}` is used outside the workspace, at {1}.', '`{0}` используется вне рабочей области: {1}.'),
  foundByName: phrase(
    '`for ... in` finds `{0}` by its name, so it cannot be renamed.',
    'Цикл `for ... in` находит `{0}` по имени, поэтому его нельзя переименовать.',
  ),
  linkedByName: phrase(
    'The linker finds `{0}` by its name. Give it a `name` clause first.',
    'Компоновщик находит `{0}` по имени. Сначала добавьте ему директиву `name`.',
  ),
  fromMacro: phrase(
    '`{0}` comes from a macro at {1}, which a rename cannot change.',
    '`{0}` подставляется макросом в {1}, а макросы переименование не меняет.',
  ),
  notAName: phrase('`{0}` is not a valid name.', '`{0}` — недопустимое имя.'),
  reservedWord: phrase('`{0}` is a reserved word.', '`{0}` — зарезервированное слово.'),
  unitExists: phrase('There is already a unit `{0}`: {1}.', 'Модуль `{0}` уже существует: {1}.'),
  fileExists: phrase('There is already a file {0}.', 'Файл {0} уже существует.'),
  causesError: phrase('The name `{0}` would cause an error at {1}: {2}', 'Имя `{0}` вызовет ошибку в {1}: {2}'),
  captures: phrase(
    'The name `{0}` would clash with another: the code at {1} would mean something else.',
    'Имя `{0}` совпадёт с другим: код в {1} изменит смысл.',
  ),
  inactiveUses: phrase(
    '`{0}` also occurs in inactive branches or in directives, and was not renamed there: {1}.',
    '`{0}` встречается также в неактивных ветвях или директивах и там не переименовано: {1}.',
  ),
  unknownUses: phrase(
    '`{0}` also occurs where its meaning is not known, and was not renamed there: {1}.',
    '`{0}` встречается также там, где его смысл неизвестен, и там не переименовано: {1}.',
  ),
  cutShort: phrase('A rename could miss some uses: {0}.', 'Переименование может пропустить часть использований: {0}.'),
  andMore: phrase('{0} and {1} more', '{0} и ещё {1}'),
};

/** Why a search has not seen the whole workspace. */
export const searching = {
  incomplete: phrase('The search is incomplete: {0}.', 'Поиск неполон: {0}.'),
  tooManyFolders: phrase(
    'the workspace has more folders than are searched. Open a smaller one',
    'в рабочей области больше папок, чем просматривается. Откройте папку поменьше',
  ),
  unreadable: phrase('{0} cannot be read', 'не удалось прочитать {0}'),
};

/** Why an edit is not handed to the editor. */
export const editing = {
  cannotMove: phrase(
    'This editor cannot rename files, and the file must be renamed too.',
    'Этот редактор не умеет переименовывать файлы, а файл тоже нужно переименовать.',
  ),
  openFirst: phrase(
    'Open {0} in the editor and try again: in a closed file of such an encoding the change could land in the wrong place.',
    'Откройте {0} в редакторе и повторите: в закрытом файле с такой кодировкой изменение может попасть не туда.',
  ),
  misread: phrase(
    'The editor has read {0} in the wrong encoding, and would lose letters on saving. Reopen it in the right one and try again.',
    'Редактор прочитал {0} в неверной кодировке и при сохранении потеряет буквы. Откройте файл в нужной кодировке и повторите.',
  ),
  changedOnDisk: phrase('{0} has changed on disk. Try again.', 'Файл {0} изменился на диске. Повторите попытку.'),
  copy: phrase(
    'This document is a copy of a file. Make the change in the file itself.',
    'Этот документ — копия файла. Внесите изменение в самом файле.',
  ),
};
