import { error, phrase } from '../diagnostic';

/** Well-formed declarations that stand where they may not. */
export const placement = {
  conflict: error(
    'conflicting-directives',
    '`{0}` cannot be used with `{1}`',
    '`{0}` нельзя использовать вместе с `{1}`',
  ),
  repeated: error('conflicting-directives', '`{0}` is given twice', '`{0}` указано дважды'),
  notAllowedIn: error('misplaced-member', '{0} cannot have {1}', '{0} не может содержать {1}'),
  staticNeedsClass: error(
    'conflicting-directives',
    'Only a `class procedure` or a `class function` can be `static`',
    '`static` допустимо только для `class procedure` и `class function`',
  ),
  methodOutsideType: error(
    'misplaced-member',
    'This must be a method: its name needs that of its type before it',
    'Это может быть только методом: перед его именем нужно имя типа',
  ),
  propertyWithoutAccess: error(
    'property-without-access',
    'The property `{0}` needs `read` or `write`',
    'У свойства `{0}` должно быть `read` или `write`',
  ),
  defaultByReference: error(
    'misplaced-initial-value',
    'A parameter passed by `{0}` cannot have a default value',
    'У параметра, передаваемого через `{0}`, не может быть значения по умолчанию',
  ),
  initializedThreadVariable: error(
    'misplaced-initial-value',
    'A `threadvar` cannot have an initial value',
    'У `threadvar` не может быть начального значения',
  ),
};

export const holders = {
  record: phrase('A record', 'Запись'),
  localRecord: phrase('A local or unnamed record', 'Локальная или безымянная запись'),
  object: phrase('An `object` type', 'Тип `object`'),
  helper: phrase('A helper', 'Помощник'),
  interface: phrase('An interface', 'Интерфейс'),
  generic: phrase('In Free Pascal a generic type', 'В Free Pascal обобщённый тип'),
  anyType: phrase('A type', 'Тип'),
};

export const held = {
  behaviour: phrase(
    'methods, properties, types, constants or class members',
    'методы, свойства, типы, константы и члены класса',
  ),
  sections: phrase('`var`, `type` or `const` sections', 'разделы `var`, `type` и `const`'),
  destructor: phrase('a destructor', 'деструктор'),
  classConstructor: phrase('a class constructor or destructor', 'конструктор или деструктор класса'),
  bareConstructor: phrase('a constructor that needs no arguments', 'конструктор без обязательных параметров'),
  generic: phrase('another generic', 'другое обобщённое описание'),
  threadVariable: phrase('a `threadvar` without `class` before it', '`threadvar` без слова `class`'),
};
