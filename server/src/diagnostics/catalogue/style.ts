import { phrase, warning } from '../diagnostic';

export const style = {
  nameCase: warning('style-name-case', '`{0}` is declared as `{1}`', '`{0}` объявлено как `{1}`'),
  keywordCase: warning(
    'style-keyword-case',
    'The keyword `{0}` should be written `{1}`',
    'Ключевое слово `{0}` следует писать как `{1}`',
  ),
  sharedLine: warning(
    'style-shared-line',
    'This statement shares its line with the one before',
    'Этот оператор стоит в одной строке с предыдущим',
  ),
  seemsInside: warning(
    'style-indentation',
    'This statement is indented as if it were part of the `{0}` above, but it is not',
    'По отступу этот оператор относится к `{0}` выше, но на деле не входит в него',
  ),
  seemsOutside: warning(
    'style-indentation',
    'This statement is part of the `{0}` above, but is not indented',
    'Этот оператор входит в `{0}` выше, но записан без отступа',
  ),
  strayElse: warning(
    'style-indentation',
    'This `else` stands under one `if`, but belongs to the one on line {0}',
    'Этот `else` стоит под одним `if`, а относится к другому, в строке {0}',
  ),
};

export const styleFixes = {
  newLine: phrase('Move to a line of its own', 'Перенести на отдельную строку'),
  indent: phrase('Indent as the structure is', 'Выровнять по структуре'),
};
