import { type Locale, type Phrase, phrase, render } from './diagnostic';

/** What stopped a running program: a run-time error's number, or an exception. */
export type Failure = { readonly code: number } | { readonly className: string; readonly message: string };

interface RunError {
  /** What SysUtils raises in its place: the class, and the message. */
  readonly exception?: readonly [className: string, message: string];
  readonly explanation: Phrase;
}

const row = (exception: RunError['exception'], en: string, ru: string): RunError => ({
  exception,
  explanation: phrase(en, ru),
});
const inOut = (message: string): RunError['exception'] => ['EInOutError', message];

const RUN_ERRORS: Readonly<Record<number, RunError>> = {
  2: row(
    inOut('File not found'),
    'The file was not found. Check its name, and that it lies in the folder where the program runs.',
    'Файл не найден. Проверьте его имя и лежит ли он в папке, где работает программа.',
  ),
  3: row(
    inOut('Invalid filename'),
    "The file's folder does not exist, or its name is not valid.",
    'Папки с этим файлом не существует, или его имя недопустимо.',
  ),
  4: row(
    inOut('Too many open files'),
    'Too many files are open. Close each one when it is no longer needed.',
    'Открыто слишком много файлов. Закрывайте каждый, когда он больше не нужен.',
  ),
  5: row(
    inOut('Access denied'),
    'Access to the file is denied: it is read-only, in use, or a folder.',
    'Нет доступа к файлу: он только для чтения, занят или это папка.',
  ),
  6: row(inOut('Invalid file handle'), 'The file variable is damaged.', 'Файловая переменная повреждена.'),
  100: row(
    inOut('Read past end of file'),
    'The program read past the end of a file. Test Eof before reading.',
    'Программа читает за концом файла. Перед чтением проверяйте Eof.',
  ),
  101: row(
    inOut('Disk Full'),
    'The data could not be written: the disk may be full.',
    'Не удалось записать данные: возможно, диск заполнен.',
  ),
  102: row(
    inOut('File not assigned'),
    'The file variable has no name yet. Call Assign first.',
    'Файловая переменная ещё не связана с именем. Сначала вызовите Assign.',
  ),
  103: row(
    inOut('File not open'),
    'The file is not open. Call Reset, Rewrite or Append first.',
    'Файл не открыт. Сначала вызовите Reset, Rewrite или Append.',
  ),
  104: row(
    inOut('File not open for input'),
    'The file is not open for reading. Open it with Reset.',
    'Файл не открыт для чтения. Откройте его с помощью Reset.',
  ),
  105: row(
    inOut('File not open for output'),
    'The file is not open for writing. Open it with Rewrite or Append.',
    'Файл не открыт для записи. Откройте его с помощью Rewrite или Append.',
  ),
  106: row(
    inOut('Invalid input'),
    'The input is not a number of the kind that was wanted. An integer has only digits; a real has a point, not a comma.',
    'Введено не число нужного вида. В целом числе только цифры; в вещественном пишется точка, а не запятая.',
  ),
  107: row(
    undefined,
    'The input or the value is not one of the enumeration.',
    'Введённое слово или значение не входит в перечисление.',
  ),
  200: row(
    ['EDivByZero', 'Division by zero'],
    'Division by zero: the right side of div or mod is 0.',
    'Деление на ноль: справа от div или mod оказался 0.',
  ),
  201: row(
    ['ERangeError', 'Range check error'],
    'A value is out of range: an index lies outside its array or string, or a number does not fit its variable.',
    'Значение вне диапазона: индекс вышел за границы массива или строки, либо число не помещается в переменную.',
  ),
  202: row(
    ['EStackOverflow', 'Stack overflow'],
    'The stack is full: a routine calls itself without end, or its local variables are too large.',
    'Стек переполнен: подпрограмма бесконечно вызывает саму себя, или её локальные переменные слишком велики.',
  ),
  203: row(['EOutOfMemory', 'Out of memory'], 'The program ran out of memory.', 'Программе не хватило памяти.'),
  204: row(
    ['EInvalidPointer', 'Invalid pointer operation'],
    'Memory was freed twice, or through a pointer that was never given any.',
    'Память освобождена дважды или через указатель, которому она не выделялась.',
  ),
  205: row(
    ['EOverflow', 'Floating point overflow'],
    'A real number grew too large for its type.',
    'Вещественное число стало слишком большим для своего типа.',
  ),
  206: row(
    ['EUnderflow', 'Floating point underflow'],
    'A real number came too close to zero for its type.',
    'Вещественное число оказалось слишком близко к нулю для своего типа.',
  ),
  207: row(
    ['EInvalidOp', 'Invalid floating point operation'],
    'An operation on real numbers has no result, such as 0 / 0, Sqrt or Ln of a negative number, or Round of a huge one.',
    'У операции над вещественными числами нет результата: например, 0 / 0, Sqrt или Ln отрицательного числа, Round огромного.',
  ),
  208: row(
    ['EZeroDivide', 'Floating point division by zero'],
    'Division by zero: the right side of / is 0, or Ln was given 0.',
    'Деление на ноль: справа от / оказался 0, или вычисляется Ln от 0.',
  ),
  210: row(
    ['EObjectCheck', 'Object reference is Nil'],
    'A method was called on an object whose constructor has not run.',
    'Вызван метод объекта, конструктор которого не выполнялся.',
  ),
  211: row(
    ['EAbstractError', 'Abstract method called'],
    'An abstract method was called: the class of the object does not override it.',
    'Вызван абстрактный метод: класс объекта его не переопределяет.',
  ),
  214: row(
    ['EBusError', 'Bus error or misaligned data access'],
    'The program used memory through a damaged or misaligned pointer.',
    'Программа обратилась к памяти через испорченный или невыровненный указатель.',
  ),
  215: row(
    ['EIntOverflow', 'Arithmetic overflow'],
    'Overflow: the result is too large for its integer type. A wider type, such as Int64, may hold it.',
    'Переполнение: результат слишком велик для своего целого типа. Может помочь тип пошире, например Int64.',
  ),
  216: row(
    ['EAccessViolation', 'Access violation'],
    'The program used memory that is not its own: a nil pointer, an object that was not created or was freed, or an index far outside its array.',
    'Программа обратилась к чужой памяти: указатель равен nil, объект не создан или уже освобождён, либо индекс далеко за границами массива.',
  ),
  217: row(
    undefined,
    'An exception was raised, and nothing handled it.',
    'Возникло исключение, и его никто не обработал.',
  ),
  219: row(
    ['EInvalidCast', 'Invalid type cast'],
    'The object is not of the class that it was cast to with as.',
    'Объект не принадлежит классу, к которому его приводят с помощью as.',
  ),
  227: row(['EAssertionFailed', 'Assertion failed'], 'The condition of an Assert is false.', 'Условие Assert ложно.'),
  232: row(
    ['ENoThreadSupport', 'Threads not supported. Recompile program with thread driver.'],
    'Threads need the unit cthreads, first in the uses of the program.',
    'Для потоков нужен модуль cthreads, первым в списке uses программы.',
  ),
};

const LIST_INDEX = phrase(
  'An index lies outside a list, whose items count from 0 to Count - 1.',
  'Индекс вышел за границы списка: его элементы нумеруются от 0 до Count - 1.',
);

/** Exceptions of the library that stand for no run-time error. */
const EXCEPTIONS: Readonly<Record<string, Phrase>> = {
  EConvertError: phrase(
    'A text could not be read as a number or a date, or a Format does not match its arguments.',
    'Текст не удалось прочитать как число или дату, либо Format не соответствует своим аргументам.',
  ),
  EFOpenError: phrase('The file could not be opened.', 'Не удалось открыть файл.'),
  EFCreateError: phrase('The file could not be created.', 'Не удалось создать файл.'),
};

const NUMBERED = phrase('Run-time error {0}.', 'Ошибка выполнения {0}.');
const RAISED = phrase('Exception {0}.', 'Исключение {0}.');

/** The exception that a program with SysUtils gets for a run-time error. */
export function asException(code: number): Failure {
  const [className, message] = RUN_ERRORS[code]?.exception ?? [];
  return className && message ? { className, message } : { code };
}

/** What the failure means and what usually causes it, when that is known. */
export function explanationOf(failure: Failure, locale: Locale): string | undefined {
  if ('code' in failure) return RUN_ERRORS[failure.code]?.explanation[locale];
  const { className, message } = failure;
  // A program may raise these classes itself, with a message that says more than the usual cause would.
  const error = Object.values(RUN_ERRORS).find(
    ({ exception }) => exception?.[0] === className && exception[1] === message,
  );
  if (error) return error.explanation[locale];
  if (/^List index\b.*out of bounds|^Argument out of range$/i.test(message)) return LIST_INDEX[locale];
  return Object.hasOwn(EXCEPTIONS, className) ? EXCEPTIONS[className][locale] : undefined;
}

/** The failure's name, then its explanation. */
export function describeFailure(failure: Failure, locale: Locale): string {
  const heading =
    'code' in failure
      ? render(NUMBERED, [failure.code], locale)
      : render(
          RAISED,
          [[failure.className, failure.message.replace(/[.\s]+$/, '')].filter(Boolean).join(': ')],
          locale,
        );
  return [heading, explanationOf(failure, locale)].filter(Boolean).join(' ');
}
