import { error } from '../diagnostic';

/** Classes, interfaces, properties and generics. */
export const classes = {
  wrongAncestor: error(
    'invalid-ancestor',
    'This type cannot descend from `{0}`',
    'Этот тип не может быть потомком `{0}`',
  ),
  interfaceExpected: error(
    'invalid-ancestor',
    'Only interfaces follow the ancestor, and `{0}` is not one',
    'После предка перечисляются только интерфейсы, а `{0}` им не является',
  ),
  ancestorIsForward: error(
    'invalid-ancestor',
    '`{0}` must be declared in full before it is an ancestor',
    'Предок `{0}` должен быть полностью объявлен раньше',
  ),
  sealedAncestor: error(
    'invalid-ancestor',
    '`{0}` is sealed, and can have no descendants',
    'Класс `{0}` запечатан и не может иметь потомков',
  ),
  notOwnClass: error(
    'undeclared-method',
    '`{0}` is not a class, object or record declared in this module',
    '`{0}` не является классом, объектом или записью этого модуля',
  ),
  bodyNotAllowed: error(
    'undeclared-method',
    '`{0}` is abstract, external or of an interface, and can have no body',
    'Метод `{0}` абстрактный или внешний и не может иметь тела',
  ),
  typeParameterDiffers: error(
    'header-mismatch',
    'The type parameter `{0}` is named `{1}` in the declaration',
    'Параметр-тип `{0}` в объявлении называется `{1}`',
  ),
  nothingToOverride: error(
    'invalid-override',
    'No ancestor has a virtual `{0}` to override',
    'Ни у одного предка нет виртуального метода `{0}`',
  ),
  overridesNonVirtual: error(
    'invalid-override',
    "The ancestor's `{0}` is not virtual",
    'Метод предка `{0}` не виртуальный',
  ),
  overridesFinal: error('invalid-override', '`{0}` is final in an ancestor', 'Метод `{0}` объявлен у предка как final'),
  overrideDiffers: error(
    'invalid-override',
    'This differs from the method that it overrides, `{0}`',
    'Метод отличается от переопределяемого `{0}`',
  ),
  methodNotImplemented: error(
    'interface-not-implemented',
    '`{0}` lacks `{2}` of `{1}`',
    'В `{0}` не реализован метод `{2}` интерфейса `{1}`',
  ),
  methodsNotImplemented: error(
    'interface-not-implemented',
    '`{0}` lacks `{2}` of `{1}`, and {3} more',
    'В `{0}` не реализован метод `{2}` интерфейса `{1}` и ещё {3}',
  ),
  interfaceNotListed: error(
    'interface-not-listed',
    '`{0}` does not list the interface `{1}`',
    'Интерфейс `{1}` не указан в объявлении `{0}`',
  ),
  noPropertyToRedeclare: error(
    'invalid-property',
    'No ancestor has a property `{0}`, so this one needs a type',
    'У предков нет свойства `{0}`, поэтому нужно указать тип',
  ),
  notAnAccessor: error(
    'invalid-accessor',
    '`{0}` is neither a field nor a method',
    '`{0}` не является ни полем, ни методом',
  ),
  accessorDiffers: error(
    'invalid-accessor',
    '`{0}` does not suit this property, which needs a `{1}`',
    '`{0}` не подходит этому свойству: нужен метод вида `{1}`',
  ),
  accessorFieldDiffers: error(
    'invalid-accessor',
    'A field of `{0}` does not suit this property of `{1}`',
    'Поле типа `{0}` не подходит этому свойству типа `{1}`',
  ),
  classOrInterfaceExpected: error(
    'class-expected',
    'The name of a class or an interface is expected here, not `{0}`',
    'Здесь ожидается имя класса или интерфейса, а не `{0}`',
  ),
  instanceExpected: error(
    'class-expected',
    'An object of a class or an interface is expected here, not `{0}`',
    'Здесь ожидается экземпляр класса или интерфейс, а не `{0}`',
  ),
  lacksGuid: error(
    'interface-without-guid',
    '`{0}` has no GUID, which this needs',
    'У интерфейса `{0}` нет GUID, а он здесь нужен',
  ),
  forwardDiffers: error(
    'forward-not-completed',
    '`{0}` was declared forward as another kind of type',
    'В опережающем объявлении `{0}` был типом другого вида',
  ),
  unrelated: error('unrelated-classes', 'A `{0}` can never be a `{1}`', 'Объект `{0}` никогда не может быть `{1}`'),
  constraintNotMet: error(
    'constraint-not-met',
    '`{0}` cannot stand for `{1}`, which must be a `{2}`',
    '`{0}` не подходит для параметра `{1}` с ограничением `{2}`',
  ),
  constantArgumentExpected: error(
    'constraint-not-met',
    '`{0}` cannot stand for `{1}`, which must be a constant of the type `{2}`',
    '`{0}` не подходит для параметра `{1}`: нужна константа типа `{2}`',
  ),
  typeArgumentExpected: error(
    'constraint-not-met',
    'The argument for `{0}` must be a type, not a constant',
    'Аргументом для `{0}` должен быть тип, а не константа',
  ),
  constraintRepeated: error(
    'constraint-not-met',
    'Only the declaration states the constraints of `{0}`: leave them out here',
    'Ограничения для `{0}` пишут только в объявлении: уберите их отсюда',
  ),
  bodyFailsHere: error(
    'specialization-fails',
    'The generic does not work as `{0}`. In it: {1}',
    'Обобщение не работает как `{0}`. В нём: {1}',
  ),
  bodyFailsFor: error('specialization-fails', 'In `{0}`: {1}', 'В `{0}`: {1}'),
  genericDepth: error(
    'limit-generic-depth',
    'Specialisations are nested more than {0} deep, which is the limit',
    'Вложенность специализаций превышает предел {0}',
  ),
};
