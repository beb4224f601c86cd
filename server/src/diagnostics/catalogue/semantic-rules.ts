import { error } from '../diagnostic';

/** What each kind of declaration may say and hold. */
export const rules = {
  directiveNotAllowed: error(
    'invalid-directive',
    '`{0}` is not allowed on this declaration',
    'Директива `{0}` в этом объявлении недопустима',
  ),
  directivesConflict: error('invalid-directive', '`{0}` cannot go with `{1}`', '`{0}` нельзя сочетать с `{1}`'),
  needsVirtual: error(
    'invalid-directive',
    'Only a virtual method can be `{0}`',
    'Директива `{0}` допустима только у виртуального метода',
  ),
  needsExternal: error(
    'invalid-directive',
    "Only an `external` routine can take C's variable arguments",
    'Переменное число аргументов в стиле C допустимо только у подпрограммы `external`',
  ),
  emptyImportName: error('invalid-directive', 'The name to import is empty', 'Импортируемое имя пусто'),
  framelessLocals: error(
    'invalid-directive',
    'A `nostackframe` routine has no room for local variables',
    'У подпрограммы `nostackframe` нет места для локальных переменных',
  ),
  exportedTwice: error(
    'duplicate-name',
    'Another exported item already has this `{0}`',
    'Такое значение `{0}` уже есть у другого экспортируемого элемента',
  ),
  lacksTypeInfo: error(
    'not-publishable',
    'To be published, this needs `{0}` or an ancestor to be declared under `{$M+}`',
    'Для публикации `{0}` или его предок должен быть объявлен при `{$M+}`',
  ),
  notAutomatable: error(
    'incompatible-types',
    'A `dispinterface` cannot pass `{0}`',
    '`dispinterface` не может передавать `{0}`',
  ),
  objectConstant: error(
    'constant-expected',
    'In this mode an object with virtual methods cannot have an initial value',
    'В этом режиме у объекта с виртуальными методами не может быть начального значения',
  ),
  needsAssembler: error(
    'invalid-directive',
    '`nostackframe` needs an `assembler` routine',
    '`nostackframe` допустимо только у подпрограммы `assembler`',
  ),
  localExternal: error(
    'invalid-directive',
    'A nested routine cannot be `external`',
    'Вложенная подпрограмма не может быть `external`',
  ),
  abstractAndSealed: error(
    'invalid-directive',
    'A class cannot be both `abstract` and `sealed`',
    'Класс не может быть одновременно `abstract` и `sealed`',
  ),
  needsStatic: error(
    'invalid-directive',
    'A class method of a record or of its helper must be `static`',
    'Метод класса у записи или её помощника должен быть `static`',
  ),
  methodOutsideType: error(
    'invalid-member',
    'This must be a method: its name needs that of its type before it',
    'Это может быть только методом: перед его именем нужно имя типа',
  ),
  operandCount: error(
    'invalid-operator',
    'The operator `{0}` takes {1} operand(s)',
    'Число операндов у операции `{0}` должно быть {1}',
  ),
  operatorIsBuiltIn: error(
    'invalid-operator',
    '`{0}` already applies to `{1}`, and cannot be overloaded for that',
    'Операция `{0}` уже определена для `{1}`, её нельзя перегрузить',
  ),
  conversionIsBuiltIn: error('invalid-operator', '`{0}` already converts to `{1}`', '`{0}` уже преобразуется в `{1}`'),
  operatorOfOtherTypes: error(
    'invalid-operator',
    'An operator of `{0}` must take or give that type',
    'Операция записи `{0}` должна принимать или возвращать этот тип',
  ),
  notAnEnumerator: error(
    'invalid-operator',
    '`{0}` is no enumerator: it needs `MoveNext` and `Current`',
    '`{0}` не перечислитель: нужны `MoveNext` и `Current`',
  ),
  memberOfLocalRecord: error(
    'invalid-member',
    'A local or unnamed record can have only fields',
    'У локальной или безымянной записи могут быть только поля',
  ),
  sectionInInterface: error(
    'invalid-member',
    'An interface can have only methods and properties',
    'У интерфейса могут быть только методы и свойства',
  ),
  instanceThreadVariable: error(
    'invalid-member',
    'Inside a type, write `class threadvar`',
    'Внутри типа пишите `class threadvar`',
  ),
  visibilityInRecord: error(
    'invalid-member',
    'A record cannot have a `{0}` section',
    'В записи не может быть раздела `{0}`',
  ),
  fieldNotAllowed: error(
    'invalid-member',
    'An interface or a helper cannot have fields',
    'У интерфейса или помощника не может быть полей',
  ),
  methodKindNotAllowed: error('invalid-member', 'This type cannot have a `{0}`', 'У этого типа не может быть `{0}`'),
  constructorNeedsParameter: error(
    'invalid-member',
    'A constructor of a record or of its helper needs a parameter with no default',
    'Конструктору записи или её помощника нужен параметр без значения по умолчанию',
  ),
  managedVariantField: error(
    'invalid-member',
    'A variant part cannot hold `{0}`, which may need finalising',
    'Вариантная часть не может содержать `{0}`: этому типу может требоваться финализация',
  ),
  fieldNotPublishable: error(
    'not-publishable',
    '`{0}` cannot be published: only fields that hold objects can',
    'Поле `{0}` нельзя опубликовать: публикуются только поля-объекты',
  ),
  propertyNotPublishable: error(
    'not-publishable',
    'The property `{0}` cannot be published',
    'Свойство `{0}` нельзя опубликовать',
  ),
  cannotBeExtended: error(
    'invalid-helper',
    'This kind of helper cannot extend `{0}`',
    'Помощник этого вида не может расширять `{0}`',
  ),
  helperOfOtherType: error(
    'invalid-helper',
    'The ancestor helper extends `{0}`, so this one must extend that or a descendant',
    'Помощник-предок расширяет `{0}`, поэтому этот должен расширять тот же тип или его потомка',
  ),
  helperAsType: error(
    'invalid-helper',
    '`{0}` is a helper, and cannot be used as a type',
    '`{0}` — помощник, его нельзя использовать как тип',
  ),
  threadVariableValue: error(
    'initial-value',
    'A thread variable cannot have an initial value',
    'Переменная потока не может иметь начального значения',
  ),
  absoluteTarget: error(
    'invalid-absolute',
    '`absolute` needs an address, or a variable whose place is fixed',
    'Для `absolute` нужен адрес или переменная с постоянным местом в памяти',
  ),
  unnamedClass: error(
    'invalid-type',
    'A class must be declared with a name, in a `type` section',
    'Класс объявляется с именем, в разделе `type`',
  ),
  localClass: error(
    'invalid-type',
    'A class cannot be declared inside a routine',
    'Класс нельзя объявлять внутри подпрограммы',
  ),
  nestedGeneric: error(
    'invalid-type',
    'A generic cannot be declared inside another',
    'Обобщение нельзя объявлять внутри другого обобщения',
  ),
  indexHasGaps: error(
    'invalid-type',
    '`{0}` has gaps, and cannot index an array',
    'В `{0}` есть пропуски, он не может быть индексом массива',
  ),
  typeTooLarge: error(
    'invalid-type',
    'This type is too large for any memory',
    'Этот тип не поместится ни в какую память',
  ),
  defaultNotAllowed: error(
    'invalid-default',
    'Only a value, `const` or `constref` parameter can have a default',
    'Значение по умолчанию бывает только у параметра-значения, `const` или `constref`',
  ),
  defaultNeeded: error(
    'invalid-default',
    '`{0}` follows a parameter with a default, and needs one too',
    '`{0}` идёт после параметра со значением по умолчанию и тоже должен его иметь',
  ),
  fileByValue: error(
    'invalid-parameter',
    'A file can be passed only as a `var` parameter',
    'Файл можно передать только как параметр `var`',
  ),
  resultTypeNeeded: error('type-expected', 'A function needs a result type', 'У функции должен быть тип результата'),
  propertyNeedsAccessor: error(
    'property-without-access',
    'The property `{0}` needs `read` or `write`',
    'Свойству `{0}` нужно `read` или `write`',
  ),
  accessorNotStatic: error(
    'invalid-accessor',
    'A class property needs a class variable or a static method, and `{0}` is neither',
    'Свойству класса нужна переменная класса или статический метод, а `{0}` ими не является',
  ),
  accessorThroughReference: error(
    'invalid-accessor',
    'An accessor can reach into records, but not into another object',
    'Доступ к свойству может идти через поля записей, но не через другой объект',
  ),
  takesNoParameters: error('invalid-parameter', 'A `{0}` cannot have parameters', 'У `{0}` не может быть параметров'),
  fileResult: error('invalid-type', 'A function cannot return a file', 'Функция не может возвращать файл'),
  variadicNotLast: error(
    'invalid-parameter',
    'In a C routine, `array of const` must come last',
    'В подпрограмме C `array of const` должен быть последним',
  ),
  onlyOneName: error(
    'invalid-declaration',
    '`{0}` can apply to only one name: declare these apart',
    '`{0}` относится только к одному имени: объявите их по отдельности',
  ),
  sharedDefault: error(
    'invalid-default',
    'A default can belong to only one parameter: declare these apart',
    'Значение по умолчанию относится только к одному параметру: объявите их по отдельности',
  ),
  typeTakesNoDefault: error(
    'invalid-default',
    'A parameter of `{0}` cannot have a default',
    'У параметра типа `{0}` не может быть значения по умолчанию',
  ),
  onlyGlobal: error(
    'invalid-declaration',
    '`{0}` cannot be declared inside a routine',
    '`{0}` нельзя объявлять внутри подпрограммы',
  ),
  notExportable: error(
    'invalid-declaration',
    'Only a routine or a variable can be exported, and each once',
    'Экспортировать можно только подпрограмму или переменную, и только один раз',
  ),
  messageHeader: error(
    'invalid-parameter',
    'A message handler takes one `var` parameter',
    'Обработчик сообщения принимает один параметр `var`',
  ),
  messageValue: error(
    'invalid-directive',
    'A message is an integer or a string constant',
    'Сообщение задаётся целой или строковой константой',
  ),
  messageRepeated: error(
    'invalid-directive',
    'This message already has a handler here',
    'У этого сообщения здесь уже есть обработчик',
  ),
  wrongEnumeratorMark: error(
    'invalid-directive',
    '`enumerator` marks one Boolean function as `MoveNext` and one readable property as `Current`',
    '`enumerator` помечает одну логическую функцию как `MoveNext` и одно читаемое свойство как `Current`',
  ),
  defaultNeedsIndex: error(
    'invalid-property',
    'Only a property with an index in brackets can be the default one',
    'Свойством по умолчанию может быть только свойство с индексом',
  ),
  secondDefaultProperty: error(
    'invalid-property',
    'This type already has a default property',
    'У этого типа уже есть свойство по умолчанию',
  ),
  propertyTakesNoDefault: error(
    'invalid-property',
    'Only a property of an ordinal type or a small set can have a default value',
    'Значение по умолчанию бывает только у свойства порядкового типа или малого множества',
  ),
  wrongDelegate: error(
    'invalid-property',
    'To implement `{0}`, a property must be read-only and give that interface or a class that has it',
    'Чтобы реализовать `{0}`, свойство должно быть только для чтения и давать этот интерфейс или класс с ним',
  ),
  accessorNotMember: error(
    'invalid-accessor',
    '`{0}` is not a member of this type',
    '`{0}` не является членом этого типа',
  ),
  dispatchHeader: error(
    'invalid-type',
    'A `dispinterface` needs a GUID, and has no ancestor',
    'У `dispinterface` должен быть GUID и не может быть предка',
  ),
  cannotBeGeneric: error(
    'invalid-type',
    'Only a class, an object, a record, an interface, an array or a procedural type can be generic',
    'Обобщённым может быть только класс, объект, запись, интерфейс, массив или процедурный тип',
  ),
  wrongConstraint: error(
    'invalid-type',
    'A constraint is `record`, or interfaces with at most one class',
    'Ограничение — это `record` либо интерфейсы и не более одного класса',
  ),
  routineCannotBeGeneric: error(
    'invalid-type',
    'A routine of this kind, or in this place, cannot be generic',
    'Подпрограмма такого вида или в таком месте не может быть обобщённой',
  ),
  cannotBeBitpacked: error(
    'invalid-type',
    'Only a static array or a record of plain values can be `bitpacked`',
    '`bitpacked` может быть только статический массив или запись из простых значений',
  ),
  assemblerInGeneric: error(
    'invalid-statement',
    'A generic cannot contain `asm`',
    'В обобщённом коде не может быть `asm`',
  ),
  notAnOperator: error(
    'invalid-operator',
    '`{0}` is not an operator that can be overloaded here',
    '`{0}` — не та операция, которую здесь можно перегрузить',
  ),
  operatorHeader: error(
    'invalid-operator',
    'The operator `{0}` needs the header `{1}`',
    'Операции `{0}` нужен заголовок `{1}`',
  ),
  genericUsesPrivate: error(
    'member-not-visible',
    'A generic of the interface cannot use `{0}`, which only the implementation declares',
    'Обобщённое описание из интерфейса не может использовать `{0}`: оно объявлено только в реализации',
  ),
  wrongCodePage: error(
    'invalid-type',
    'Only an `AnsiString` has a code page, from 0 to 65535',
    'Кодовая страница бывает только у `AnsiString`, от 0 до 65535',
  ),
  delegatedTwice: error(
    'invalid-property',
    '`{0}` is already implemented in another way',
    'Интерфейс `{0}` уже реализован иначе',
  ),
};
