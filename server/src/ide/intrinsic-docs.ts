import type { Phrase } from '../diagnostics/diagnostic';
import { lazy } from '../semantics/model/type-factory';
import { builtInTypeSummaries } from './built-in-type-docs';

/** What the editor says of a name that the compiler itself provides, and no source declares. */
interface BuiltInDocs {
  /** The forms of an intrinsic, such as `procedure Inc(var X: Ordinal)`; `...` stands for further arguments. */
  readonly signatures: readonly string[];
  /** Markdown. */
  readonly summary: Phrase;
}

/** `forms` are what follows the name in each signature, separated by ` | `. */
type Intrinsic = readonly [forms: string, en: string, ru: string];

const intrinsics = (): Record<string, Intrinsic> => ({
  Write: [
    '(Values...) | (var F: Text; Values...) | (var F: TypedFile; Items...)',
    'Writes values to the screen or to a file. `X:8:2` gives a width and a number of decimals.',
    'Выводит значения на экран или в файл. `X:8:2` задаёт ширину поля и число знаков после точки.',
  ],
  WriteLn: [
    '(Values...) | (var F: Text; Values...)',
    'Writes values and ends the line. `X:8:2` gives a width and a number of decimals.',
    'Выводит значения и завершает строку. `X:8:2` задаёт ширину поля и число знаков после точки.',
  ],
  WriteStr: [
    '(out S: string; Values...)',
    'Puts into a string what `Write` would print.',
    'Помещает в строку то, что напечатала бы `Write`.',
  ],
  Read: [
    '(out Variables...) | (var F: Text; out Variables...) | (var F: TypedFile; out Items...)',
    'Reads values from the keyboard or from a file into variables.',
    'Читает значения с клавиатуры или из файла в переменные.',
  ],
  ReadLn: [
    '(out Variables...) | (var F: Text; out Variables...)',
    'Reads values into variables, then skips the rest of the line.',
    'Читает значения в переменные и пропускает остаток строки.',
  ],
  ReadStr: [
    '(const S: string; out Variables...)',
    'Reads values from a string, as `Read` does from a file.',
    'Читает значения из строки так же, как `Read` из файла.',
  ],
  Str: [
    '(X: Number; out S: string)',
    'Turns a number into text. `X:8:2` gives a width and a number of decimals.',
    'Преобразует число в текст. `X:8:2` задаёт ширину поля и число знаков после точки.',
  ],
  Val: [
    '(const S: string; out X: Number; out Code: Integer)',
    'Turns text into a number. `Code` becomes 0, or the position of the first wrong character.',
    'Преобразует текст в число. `Code` получает 0 или позицию первого неверного символа.',
  ],
  Inc: [
    '(var X: Ordinal) | (var X: Ordinal; N: Integer)',
    'Adds 1, or `N`, to a variable. A pointer moves by whole elements.',
    'Увеличивает переменную на 1 или на `N`. Указатель сдвигается на целое число элементов.',
  ],
  Dec: [
    '(var X: Ordinal) | (var X: Ordinal; N: Integer)',
    'Takes 1, or `N`, from a variable. A pointer moves by whole elements.',
    'Уменьшает переменную на 1 или на `N`. Указатель сдвигается на целое число элементов.',
  ],
  Succ: ['(X: Ordinal): Ordinal', 'The value that comes after `X`.', 'Значение, следующее за `X`.'],
  Pred: ['(X: Ordinal): Ordinal', 'The value that comes before `X`.', 'Значение, предшествующее `X`.'],
  Ord: [
    '(X: Ordinal): Integer',
    'The number of a value within its type; for a character, its code.',
    'Порядковый номер значения в его типе; для символа — его код.',
  ],
  Low: [
    '(X: TypeOrVariable): Ordinal',
    'The first index of an array or a string, or the least value of an ordinal type.',
    'Первый индекс массива или строки либо наименьшее значение порядкового типа.',
  ],
  High: [
    '(X: TypeOrVariable): Ordinal',
    'The last index of an array or a string, or the greatest value of an ordinal type.',
    'Последний индекс массива или строки либо наибольшее значение порядкового типа.',
  ],
  Include: ['(var S: set of T; Element: T)', 'Adds an element to a set.', 'Добавляет элемент в множество.'],
  Exclude: ['(var S: set of T; Element: T)', 'Takes an element out of a set.', 'Исключает элемент из множества.'],
  Length: [
    '(const S: string): SizeInt | (const A: array of T): SizeInt',
    'How many characters a string has, or how many elements an array has.',
    'Число символов в строке или элементов в массиве.',
  ],
  SetLength: [
    '(var S: string; NewLength: SizeInt) | (var A: array of T; Lengths...)',
    'Resizes a string or a dynamic array, keeping what still fits. An array takes one length for each dimension.',
    'Меняет длину строки или динамического массива, сохраняя то, что помещается. Массиву задают длину каждого измерения.',
  ],
  SetString: [
    '(out S: string; Buffer: PChar; Count: SizeInt)',
    'Makes a string of the first `Count` characters of a buffer.',
    'Составляет строку из первых `Count` символов буфера.',
  ],
  Copy: [
    '(const S: string; Index: SizeInt; Count: SizeInt): string | (const A: array of T; Index: SizeInt; Count: SizeInt): array of T | (const A: array of T): array of T',
    'At most `Count` characters or elements, from `Index` on. Strings count from 1, and dynamic arrays from 0.',
    'Не более `Count` символов или элементов, начиная с `Index`. Строки нумеруются с 1, динамические массивы — с 0.',
  ],
  Concat: [
    '(const Strings...): string | (const Arrays...): array of T',
    'Joins strings or dynamic arrays, in order.',
    'Соединяет строки или динамические массивы по порядку.',
  ],
  Insert: [
    '(const Source: string; var S: string; Index: SizeInt) | (const Source: array of T; var A: array of T; Index: SizeInt)',
    'Puts `Source` into a string or a dynamic array, before the position `Index`.',
    'Вставляет `Source` в строку или динамический массив перед позицией `Index`.',
  ],
  Delete: [
    '(var S: string; Index: SizeInt; Count: SizeInt) | (var A: array of T; Index: SizeInt; Count: SizeInt)',
    'Removes `Count` characters or elements, from `Index` on.',
    'Удаляет `Count` символов или элементов, начиная с `Index`.',
  ],
  Slice: [
    '(const A: array of T; Count: SizeInt): array of T',
    'The first `Count` elements of an array, to be passed as an open array.',
    'Первые `Count` элементов массива для передачи в открытый массив.',
  ],
  Pack: [
    '(const Source: array of T; Start: Ordinal; out Target: packed array of T)',
    'Fills a packed array with the elements of an ordinary one, from `Start` on.',
    'Заполняет упакованный массив элементами обычного, начиная со `Start`.',
  ],
  Unpack: [
    '(const Source: packed array of T; out Target: array of T; Start: Ordinal)',
    'Copies a packed array into an ordinary one, from `Start` on.',
    'Копирует упакованный массив в обычный, начиная с позиции `Start`.',
  ],
  SizeOf: [
    '(X: TypeOrVariable): SizeInt',
    'The size of a type or a variable, in bytes.',
    'Размер типа или переменной в байтах.',
  ],
  BitSizeOf: [
    '(X: TypeOrVariable): SizeInt',
    'The size of a type or a variable, in bits.',
    'Размер типа или переменной в битах.',
  ],
  TypeOf: [
    '(X: TypeOrVariable): Pointer',
    'The address of the table of virtual methods of an `object`.',
    'Адрес таблицы виртуальных методов объекта (`object`).',
  ],
  TypeInfo: [
    '(X: TypeOrVariable): Pointer',
    'The address of the run-time description of a type, which the unit `TypInfo` reads.',
    'Адрес описания типа во время выполнения; его читает модуль `TypInfo`.',
  ],
  GetTypeKind: ['(X: TypeOrVariable): TTypeKind', 'The kind of a type, as a constant.', 'Вид типа в форме константы.'],
  IsManagedType: [
    '(X: TypeOrVariable): Boolean',
    'Whether values of the type are set up and freed automatically, as long strings are.',
    'Создаются и освобождаются ли значения типа автоматически, как длинные строки.',
  ],
  Default: [
    '(T: Type): T',
    'The empty value of a type: zero, `nil` or the empty string in each part.',
    'Пустое значение типа: ноль, `nil` или пустая строка в каждой части.',
  ],
  Assigned: [
    '(P: Pointer): Boolean',
    'Whether a pointer, an instance or a procedural variable is other than `nil`.',
    'Отличен ли от `nil` указатель, экземпляр класса или процедурная переменная.',
  ],
  Addr: ['(var X): Pointer', 'The address of `X`, as `@X` gives it.', 'Адрес `X`, то же, что `@X`.'],
  Ofs: [
    '(var X): PtrUInt',
    'The offset part of the address of `X`; with flat memory, all of it.',
    'Смещение в адресе `X`; в плоской памяти — весь адрес.',
  ],
  Seg: [
    '(var X): Word',
    'The segment part of the address of `X`; with flat memory, 0.',
    'Сегмент в адресе `X`; в плоской памяти — 0.',
  ],
  New: [
    '(out P: ^T) | (out P: ^T; Init: Constructor) | (PT: PointerType): ^T | (PT: PointerType; Init: Constructor): ^T',
    'Takes memory for a new variable and gives its address. `Dispose` frees it.',
    'Выделяет память под новую переменную и даёт её адрес. Освобождает память `Dispose`.',
  ],
  Dispose: [
    '(P: ^T) | (P: ^T; Done: Destructor)',
    'Frees a variable that `New` made.',
    'Освобождает переменную, созданную с помощью `New`.',
  ],
  Initialize: [
    '(var X) | (var X; Count: SizeInt)',
    'Makes the managed parts of raw memory valid and empty.',
    'Делает управляемые части неинициализированной памяти пустыми и годными к работе.',
  ],
  Finalize: [
    '(var X) | (var X; Count: SizeInt)',
    'Releases the strings, dynamic arrays and interfaces that a variable holds.',
    'Освобождает строки, динамические массивы и интерфейсы, которые хранит переменная.',
  ],
  Unaligned: [
    '(var X: T): T',
    'The same variable, accessed in a way that is safe at any address.',
    'Та же переменная с доступом, безопасным при любом выравнивании адреса.',
  ],
  Aligned: [
    '(var X: T): T',
    'The same variable, with a promise that its address is aligned.',
    'Та же переменная с обещанием, что её адрес выровнен.',
  ],
  Get_Frame: [': Pointer', 'The address of the current stack frame.', 'Адрес текущего кадра стека.'],
  Exit: [
    ' | (Value: T)',
    'Leaves the routine at once. `Value` becomes the result of a function.',
    'Немедленно завершает подпрограмму. `Value` становится результатом функции.',
  ],
  NameOf: [
    '(Identifier): string',
    'The spelling of a declared name, as a string constant.',
    'Написание объявленного имени в виде строковой константы.',
  ],
  Break: ['', 'Leaves the innermost loop.', 'Выходит из ближайшего цикла.'],
  Continue: ['', 'Starts the next round of the innermost loop.', 'Начинает следующий шаг ближайшего цикла.'],
  Leave: ['', "Mac Pascal's word for `Break`.", 'Так в Mac Pascal называется `Break`.'],
  Cycle: ['', "Mac Pascal's word for `Continue`.", 'Так в Mac Pascal называется `Continue`.'],
  Fail: [
    '',
    'Leaves a constructor and gives up the instance that it was making.',
    'Выходит из конструктора и отменяет создание экземпляра.',
  ],
  Assert: [
    '(Condition: Boolean) | (Condition: Boolean; const Message: string)',
    'Fails at run time when the condition is false. It does nothing without `{$assertions on}`.',
    'Вызывает ошибку выполнения, если условие ложно. Без `{$assertions on}` ничего не делает.',
  ],
});

function signatureOf(name: string, form: string): string {
  const isFunction = /(^|\)): /.test(form);
  return `${isFunction ? 'function' : 'procedure'} ${name}${form}`;
}

const table = lazy(
  (): ReadonlyMap<string, BuiltInDocs> =>
    new Map([
      ...Object.entries(intrinsics()).map(([name, [forms, en, ru]]): [string, BuiltInDocs] => [
        name.toLowerCase(),
        { signatures: forms.split(' | ').map((form) => signatureOf(name, form)), summary: { en, ru } },
      ]),
      ...Object.entries(builtInTypeSummaries()).map(([name, summary]): [string, BuiltInDocs] => [
        name.toLowerCase(),
        { signatures: [], summary },
      ]),
    ]),
);

/** For an intrinsic, a built-in type, `Integer`, `string`, `True` or `False`, in any letter case. */
export const builtInDocs = (name: string): BuiltInDocs | undefined => table().get(name.toLowerCase());
