import { phrase } from '../diagnostic';

/** The titles that many quick fixes share. */
export const fixTitles = {
  changeTo: phrase('Change to `{0}`', 'Заменить на `{0}`'),
  add: phrase('Add `{0}`', 'Добавить `{0}`'),
};
