import { error, phrase } from '../diagnostic';

export const course = {
  outside: error(
    'outside-subset',
    '{0}: this is outside the course subset of Pascal',
    '{0}: этого нет в учебном подмножестве Паскаля',
  ),
  noHeading: error(
    'outside-subset',
    'In the course subset a program starts with `program Name;`',
    'В учебном подмножестве программа начинается с `program Имя;`',
  ),
};

export const courseConstructs = {
  word: phrase('`{0}`', '`{0}`'),
  statement: phrase('The `{0}` statement', 'Оператор `{0}`'),
  operator: phrase('The operator `{0}`', 'Операция `{0}`'),
  section: phrase('The `{0}` section', 'Раздел `{0}`'),
  secondVar: phrase('A second `var` section', 'Второй раздел `var`'),
  routine: phrase('A procedure or function', 'Процедура или функция'),
  type: phrase('The type `{0}`', 'Тип `{0}`'),
  initialValue: phrase('An initial value', 'Начальное значение'),
  programParameters: phrase("A program's parameters", 'Параметры программы'),
  call: phrase('A call of `{0}`', 'Вызов `{0}`'),
  predeclared: phrase('The standard name `{0}`', 'Стандартное имя `{0}`'),
  label: phrase('A label', 'Метка'),
  index: phrase('An index', 'Индекс'),
  member: phrase('A qualified name', 'Составное имя'),
  set: phrase('A set', 'Множество'),
  base: phrase('A number that is not decimal', 'Недесятичное число'),
};
