import { type Argument, type Locale, type Phrase, phrase, render } from '../diagnostics/diagnostic';

/** A failure whose cause the user is told. */
export class DebugError extends Error {
  private readonly args: readonly Argument[];

  constructor(
    readonly phrase: Phrase,
    ...args: Argument[]
  ) {
    super(render(phrase, args, 'en'));
    this.args = args;
  }

  in(locale: Locale): string {
    return render(this.phrase, this.args, locale);
  }
}

export function reasonOf(fault: unknown, locale: Locale): string {
  if (fault instanceof DebugError) return fault.in(locale);
  return fault instanceof Error ? fault.message : String(fault);
}

/** For `catch`: what cannot be read or found counts as absent, and a fault of ours still surfaces. */
export function asAbsent(fault: unknown): undefined {
  if (!(fault instanceof DebugError)) throw fault;
  return undefined;
}

export const starting = {
  noGdb: phrase('Debugging needs gdb, which was not found. {0}', 'Для отладки нужен gdb, но он не найден. {0}'),
  noNamedGdb: phrase('There is no gdb at {0}. {1}', 'По пути {0} нет gdb. {1}'),
  getGdbOnLinux: phrase(
    'Install the package gdb, for example with "sudo apt install gdb" or "sudo dnf install gdb".',
    'Установите пакет gdb, например командой «sudo apt install gdb» или «sudo dnf install gdb».',
  ),
  getGdbOnWindows: phrase(
    'It comes with Lazarus (https://www.lazarus-ide.org/): install that, or set pascal.debuggerPath.',
    'Он входит в Lazarus (https://www.lazarus-ide.org/): установите его или задайте pascal.debuggerPath.',
  ),
  gdbEnded: phrase('gdb ended unexpectedly. {0}', 'gdb неожиданно завершился. {0}'),
  gdbRefused: phrase('gdb: {0}', 'gdb: {0}'),
  wrongAttribute: phrase('The attribute "{0}" must be {1}.', 'Атрибут «{0}» должен быть таким: {1}.'),
  aPath: phrase('a path', 'путь'),
  aProcessId: phrase('the id of a process', 'идентификатор процесса'),
  strings: phrase('a list of strings', 'список строк'),
  variables: phrase('an object of variable names and strings', 'объект из имён переменных и строк'),
  noProgram: phrase('The program {0} does not exist.', 'Программы {0} не существует.'),
  noProcess: phrase('There is no process {0} that may be debugged.', 'Нет процесса {0}, который можно отлаживать.'),
  noFolder: phrase('The folder {0} does not exist.', 'Папки {0} не существует.'),
  notExecutable: phrase(
    '{0} is not an executable for Linux or Windows. Build it with "fpc -gw2 -godwarfsets".',
    '{0} не является исполняемым файлом Linux или Windows. Соберите его командой «fpc -gw2 -godwarfsets».',
  ),
  noDebugInformation: phrase(
    '{0} has no DWARF debug information. Build it with "fpc -gw2 -godwarfsets"; in Lazarus, choose "Dwarf 2 with sets" under Project Options, Debugging.',
    'В {0} нет отладочной информации DWARF. Соберите программу командой «fpc -gw2 -godwarfsets»; в Lazarus выберите «Dwarf 2 with sets» в параметрах проекта, раздел «Отладка».',
  ),
  noTerminal: phrase('The terminal did not start. {0}', 'Терминал не запустился. {0}'),
  alreadyStarted: phrase('This session already has a program.', 'В этом сеансе уже есть программа.'),
  unsupported: phrase('The request "{0}" is not supported.', 'Запрос «{0}» не поддерживается.'),
};

export const running = {
  notStopped: phrase('The program is not stopped.', 'Программа не остановлена.'),
  stale: phrase('The program has moved on since this was shown.', 'С тех пор программа продолжила работу.'),
  noException: phrase('The program did not stop for an exception.', 'Программа остановилась не из-за исключения.'),
  noCodeInFile: phrase(
    'The program has no code from this file, or it was compiled without debug information.',
    'В программе нет кода из этого файла, или он скомпилирован без отладочной информации.',
  ),
  noCodeAtLine: phrase('There is no code on this line or after it.', 'Ни в этой строке, ни после неё нет кода.'),
  noCodeInRoutine: phrase(
    '`{0}` has no code or no debug information in the program.',
    'Для `{0}` в программе нет кода или отладочной информации.',
  ),
  wrongHitCount: phrase(
    'A hit count is a number, alone or after =, >, >=, <, <= or mod.',
    'Число попаданий — это число, само по себе или после =, >, >=, <, <= или mod.',
  ),
  failedCondition: phrase('The condition "{0}" could not be evaluated: {1}', 'Не удалось вычислить условие «{0}»: {1}'),
  raised: phrase('Raised exceptions', 'Возникшие исключения'),
  raisedDescription: phrase(
    'Stop where an exception is raised, even if it will be handled. An unhandled one always stops the program.',
    'Останавливаться там, где возникло исключение, даже если оно будет обработано. Необработанное останавливает программу всегда.',
  ),
  runError: phrase('Run-time error {0}', 'Ошибка выполнения {0}'),
  killed: phrase('The program was ended by {0}.', 'Программа завершена сигналом {0}.'),
  locals: phrase('Locals', 'Локальные'),
  localsOf: phrase('Locals of {0}', 'Локальные в {0}'),
  globals: phrase('Globals', 'Глобальные'),
  otherUnits: phrase('Other units', 'Другие модули'),
  mainThread: phrase('Main thread', 'Главный поток'),
  thread: phrase('Thread {0}', 'Поток {0}'),
};

export const reading = {
  unreadable: phrase('There is no memory at {0}', 'По адресу {0} нет памяти'),
  unavailable: phrase('The value is not available here', 'Значение здесь недоступно'),
  notSet: phrase('The variable has not been given a value', 'Переменной не присвоено значение'),
  notAnObject: phrase('not an object, or freed', 'не объект или уже освобождён'),
  isNil: phrase('The pointer or object is nil', 'Указатель или объект равен nil'),
  unknownName: phrase('`{0}` is not known here', 'Имя `{0}` здесь неизвестно'),
  noMember: phrase('{0} has no field `{1}`', 'У {0} нет поля `{1}`'),
  outOfBounds: phrase('The index {0} is outside {1}..{2}', 'Индекс {0} вне границ {1}..{2}'),
  wrongOperands: phrase('`{0}` does not apply to {1}', '`{0}` неприменимо к {1}'),
  wrongArguments: phrase('`{0}` takes {1} argument(s)', 'Число аргументов `{0}`: {1}'),
  divisionByZero: phrase('Division by zero', 'Деление на ноль'),
  notOfClass: phrase('The object is not a {0}', 'Объект не является {0}'),
  notCondition: phrase('A condition must be a Boolean, not {0}', 'Условие должно быть Boolean, а не {0}'),
  unsupported: phrase('The debugger cannot evaluate `{0}`', 'Отладчик не может вычислить `{0}`'),
  cannotAssign: phrase('This {0} cannot be given that value here', 'Здесь нельзя присвоить такое значение типу {0}'),
  noCallsHere: phrase(
    '`{0}` would run code of the program: put it in a watch',
    '`{0}` выполнит код программы: добавьте его в контрольные значения',
  ),
  cannotCall: phrase(
    'The debugger cannot call `{0}`: it passes only simple values, strings and objects',
    'Отладчик не может вызвать `{0}`: он передаёт только простые значения, строки и объекты',
  ),
  callFailed: phrase(
    '`{0}` did not return: it failed or took too long',
    'Вызов `{0}` не завершился: произошла ошибка или он шёл слишком долго',
  ),
};
