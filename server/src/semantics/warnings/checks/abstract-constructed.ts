import { phrase, warning } from '../../../diagnostics/diagnostic';
import { typeOf } from '../../annotations';
import { typeName } from '../../model/type-names';
import { isClass } from '../../model/type-queries';
import { namedBy } from '../argument-access';
import { abstractMethodsOf } from '../classes';
import type { Warning } from '../warning';

const HAS_ABSTRACT_METHOD = warning(
  'abstract-constructed',
  'An instance of `{0}` is made here, but its method `{1}` is abstract',
  'Здесь создаётся экземпляр `{0}`, но его метод `{1}` абстрактный',
);
const IS_ABSTRACT = warning(
  'abstract-constructed',
  'An instance of `{0}` is made here, but the class is declared abstract',
  'Здесь создаётся экземпляр `{0}`, но этот класс объявлен абстрактным',
);
const DECLARED_HERE = phrase('The abstract method is declared here', 'Абстрактный метод объявлен здесь');

export const abstractConstructed: Warning = {
  messages: [HAS_ABSTRACT_METHOD, IS_ABSTRACT],
  compilerNames: '4046 4122 CONSTRUCTING_ABSTRACT',
  example: `
    type TShape = class procedure Draw; virtual; abstract; end;
    begin <!abstract-constructed TShape!>.Create.Draw end.`,

  member(summary, { target }, { isConstructor }) {
    // Only a class that is named outright is surely the one made.
    const type = isConstructor && namedBy(target)?.kind === 'type' ? typeOf(target) : undefined;
    if (!type || !isClass(type) || type.isTypeParameter || type.isIncomplete) return;
    const [method] = abstractMethodsOf(type);
    if (method) {
      const related = [{ span: method.name!, note: DECLARED_HERE }];
      const args = [typeName(type), method.text];
      summary.findings.push({ message: HAS_ABSTRACT_METHOD, span: target, args, related });
    } else if (type.node?.isAbstract) summary.report(IS_ABSTRACT, target, typeName(type));
  },
};
