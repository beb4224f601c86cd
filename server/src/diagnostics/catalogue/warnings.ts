import { type Message, phrase, warning } from '../diagnostic';

/** Editors show it as faded text, with no squiggle. */
const dimmed = (code: string, en: string, ru: string): Message => ({
  code,
  severity: 'hint',
  tag: 'unnecessary',
  en,
  ru,
});

const struck = (en: string, ru: string): Message => ({ ...warning('deprecated', en, ru), tag: 'deprecated' });

export const warnings = {
  unusedVariable: dimmed(
    'unused-variable',
    'The variable `{0}` is never used',
    'Переменная `{0}` нигде не используется',
  ),
  unreadVariable: dimmed(
    'unread-variable',
    'The variable `{0}` is set, but its value is never used',
    'Переменной `{0}` присваивается значение, но оно нигде не используется',
  ),
  unusedParameter: dimmed(
    'unused-parameter',
    'The parameter `{0}` is never used',
    'Параметр `{0}` нигде не используется',
  ),
  unusedMember: dimmed(
    'unused-member',
    'The private member `{0}` is never used',
    'Закрытый член `{0}` нигде не используется',
  ),
  unusedDeclaration: dimmed(
    'unused-declaration',
    '`{0}` is declared, but never used',
    'Имя `{0}` объявлено, но нигде не используется',
  ),
  unusedUnit: dimmed('unused-unit', 'Nothing from the unit `{0}` is used', 'Из модуля `{0}` ничего не используется'),
  inactiveCode: dimmed(
    'inactive-code',
    'This branch is not compiled with the present defines',
    'При текущих символах условной компиляции эта ветвь не компилируется',
  ),
  unsetVariable: warning(
    'unset-variable',
    '`{0}` is read here, but nothing has set it yet',
    'Переменная `{0}` читается здесь, но ей ещё не присвоено значение',
  ),
  unsetResult: warning(
    'unset-result',
    'The function `{0}` never sets its result',
    'Функция `{0}` нигде не задаёт свой результат',
  ),
  unreachableCode: {
    ...warning('unreachable-code', 'This code can never run', 'Этот код никогда не выполняется'),
    tag: 'unnecessary',
  },
  abstractConstructed: warning(
    'abstract-constructed',
    'An instance of `{0}` is made here, but its method `{1}` is abstract',
    'Здесь создаётся экземпляр `{0}`, но его метод `{1}` абстрактный',
  ),
  abstractClassConstructed: warning(
    'abstract-constructed',
    'An instance of `{0}` is made here, but the class is declared abstract',
    'Здесь создаётся экземпляр `{0}`, но этот класс объявлен абстрактным',
  ),
  hiddenMethod: warning(
    'hidden-method',
    '`{0}` hides the virtual method of `{1}`. Mark it `override` to replace that method, or `reintroduce` to hide it',
    '`{0}` скрывает виртуальный метод класса `{1}`. Добавьте `override`, чтобы переопределить его, или `reintroduce`, чтобы скрыть',
  ),
  deprecated: struck('`{0}` is deprecated', 'Имя `{0}` устарело'),
  deprecatedBecause: struck('`{0}` is deprecated: {1}', 'Имя `{0}` устарело: {1}'),
  emptyStatement: warning(
    'empty-statement',
    'The `;` straight after `{0}` ends the statement, so what follows is not part of it',
    '`;` сразу после `{0}` завершает оператор, поэтому то, что идёт дальше, к нему не относится',
  ),
} satisfies Record<string, Message>;

export const warningNotes = {
  abstractMethod: phrase('The abstract method is declared here', 'Абстрактный метод объявлен здесь'),
  hiddenMethod: phrase('The hidden method is declared here', 'Скрытый метод объявлен здесь'),
};
