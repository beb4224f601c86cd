import { phrase } from '../diagnostic';

/** The titles of quick fixes. */
export const fixTitles = {
  changeTo: phrase('Change to `{0}`', 'Заменить на `{0}`'),
  addUnit: phrase('Add `{0}` to `uses`', 'Добавить `{0}` в `uses`'),
  removeUnit: phrase('Remove `{0}` from `uses`', 'Убрать `{0}` из `uses`'),
  declareVariable: phrase('Declare the variable `{0}: {1}`', 'Объявить переменную `{0}: {1}`'),
  declareField: phrase('Declare the field `{0}: {1}`', 'Объявить поле `{0}: {1}`'),
  removeVariable: phrase('Remove the variable `{0}`', 'Удалить переменную `{0}`'),
  useDiv: phrase('Use `div` to divide integers', 'Использовать `div` для деления нацело'),
  convertWith: phrase('Make it an integer with `{0}`', 'Привести к целому с помощью `{0}`'),
  addBody: phrase('Add a body for `{0}`', 'Добавить тело для `{0}`'),
  addBodies: phrase('Add all {0} missing bodies', 'Добавить все недостающие тела: {0}'),
  completeClass: phrase('Complete `{0}`', 'Дополнить `{0}`'),
  matchDeclaration: phrase('Make the header match the declaration', 'Привести заголовок к объявлению'),
  matchHeader: phrase('Make the declaration match this header', 'Привести объявление к этому заголовку'),
  implementInterface: phrase('Implement `{0}`', 'Реализовать `{0}`'),
  add: phrase('Add `{0}`', 'Добавить `{0}`'),
};
