import { error, type Message, phrase, warning } from '../diagnostic';

export const forms = {
  expected: error('form-syntax', 'Expected {0}', 'Ожидается {0}'),
  noEnd: error('form-syntax', '`{0}` has no `end`', 'У `{0}` нет `end`'),
  notClosed: error('form-syntax', '`{0}` is not closed', '`{0}` не закрыта'),
  noClass: error(
    'missing-form-class',
    'The unit `{1}` declares no class `{0}`',
    'В модуле `{1}` не объявлен класс `{0}`',
  ),
  noHandler: error(
    'missing-handler',
    '`{1}` has no method `{0}`, so the form will fail to load',
    'В `{1}` нет метода `{0}`, поэтому форма не загрузится',
  ),
  hiddenHandler: error(
    'missing-handler',
    '`{0}` is not published, so the form will fail to load: move it to the first section of `{1}`',
    'Метод `{0}` не опубликован, поэтому форма не загрузится: перенесите его в первый раздел `{1}`',
  ),
  noComponent: error(
    'missing-component',
    '`{1}` has no published field `{0}`, nor any other of the class `{2}`, so the form will fail to load',
    'В `{1}` нет опубликованного поля `{0}` и никакого другого поля класса `{2}`, поэтому форма не загрузится',
  ),
  noField: warning(
    'missing-component',
    '`{1}` has no published field `{0}` for this component',
    'В `{1}` нет опубликованного поля `{0}` для этого компонента',
  ),
  wrongClass: warning(
    'component-class',
    'The form makes `{0}` a `{1}`, but its field is a `{2}`',
    'В форме `{0}` имеет класс `{1}`, а его поле — `{2}`',
  ),
  wrongHandler: warning(
    'handler-parameters',
    '`{0}` takes more parameters than `{1}` passes: `{2}`',
    'У `{0}` больше параметров, чем передаёт `{1}`: `{2}`',
  ),
  slip: warning(
    'misspelt-in-form',
    '`{1}` has no `{0}`. Did you mean `{2}`?',
    'В `{1}` нет `{0}`. Возможно, имелось в виду `{2}`?',
  ),
  binary: {
    code: 'binary-form',
    severity: 'information',
    en: 'This form is binary, and is not checked. In Delphi, choose "Text DFM" in the menu of the form',
    ru: 'Эта форма двоичная и не проверяется. В Delphi выберите «Text DFM» в меню формы',
  } satisfies Message,
};

export const wantedInForm = {
  object: phrase('`object`', '`object`'),
  className: phrase('the name of a class', 'имя класса'),
  member: phrase('a property, an object or `end`', 'свойство, объект или `end`'),
  equals: phrase('`=`', '`=`'),
  value: phrase('a value', 'значение'),
};

export const formFixes = {
  createHandler: phrase('Create the handler `{0}`', 'Создать обработчик `{0}`'),
  declareField: phrase('Declare the field `{0}`', 'Объявить поле `{0}`'),
  change: phrase('Change to `{0}`', 'Заменить на `{0}`'),
};
