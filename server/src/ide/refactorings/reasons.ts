import { phrase } from '../../diagnostics/diagnostic';

/** The refusals that several refactorings share. */
export const reasons = {
  hasErrors: phrase(
    'This routine has errors. Mend them first.',
    'В этой подпрограмме есть ошибки. Сначала исправьте их.',
  ),
  amongDirectives: phrase(
    'Compiler directives or macros are involved, so the code could mean something else under other settings.',
    'Здесь участвуют директивы компилятора или макросы, и при других настройках код может означать иное.',
  ),
  unknownConstruct: phrase(
    'The code holds a construct that this refactoring cannot move safely.',
    'В коде есть конструкция, которую этот рефакторинг не может безопасно переместить.',
  ),
  unknownName: phrase(
    'What `{0}` means is not known, since a unit or an ancestor is missing.',
    'Неизвестно, что означает `{0}`: не найден модуль или предок.',
  ),
  namelessType: phrase('The type of `{0}` has no name here.', 'У типа `{0}` здесь нет имени.'),
  lifetime: phrase('It would change when `{0}` is released.', 'Изменился бы момент освобождения `{0}`.'),
  wouldRebind: phrase('`{0}` would come to mean something else.', '`{0}` стало бы означать другое.'),
  wouldReorder: phrase('It would change the order in which things are computed.', 'Изменился бы порядок вычислений.'),
  causesError: phrase('It would cause an error: {0}', 'Возникла бы ошибка: {0}'),
  noPlace: phrase(
    'There is no safe place for the new code: directives or includes are in the way.',
    'Для нового кода нет безопасного места: мешают директивы или включаемые файлы.',
  ),
};
