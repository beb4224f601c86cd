import { phrase, warning } from '../../../diagnostics/diagnostic';
import { sameParameters } from '../../conversions/equality';
import { routinesOf } from '../../declarations/implementations';
import type { Structure } from '../../model/structure';
import type { RoutineSymbol } from '../../model/symbols';
import { structureDeclaredBy } from '../declaration-walk';
import { isPrivate } from '../usage';
import type { Warning } from '../warning';

const HIDES = warning(
  'hidden-method',
  '`{0}` hides the virtual method of `{1}`. Mark it `override` to replace that method, or `reintroduce` to hide it',
  '`{0}` скрывает виртуальный метод класса `{1}`. Добавьте `override`, чтобы переопределить его, или `reintroduce`, чтобы скрыть',
);
const DECLARED_HERE = phrase('The hidden method is declared here', 'Скрытый метод объявлен здесь');

function hiddenBy(method: RoutineSymbol, structure: Structure): RoutineSymbol | undefined {
  for (let level = structure.parent; level; level = level.parent) {
    const first = level.members.get(method.key);
    if (!first) continue;
    const inherited = routinesOf(first).filter((other) => !isPrivate(other) || other.module === structure.module);
    const twin = inherited.find((other) => sameParameters(other.signature, method.signature));
    if (twin) return twin.isVirtual ? twin : undefined;
    if ([method, ...inherited].some((each) => each.has('overload'))) continue;
    if (routinesOf(structure.members.get(method.key)).length > 1) continue;
    return inherited.find(({ isVirtual }) => isVirtual);
  }
  return undefined;
}

export const hiddenMethod: Warning = {
  messages: [HIDES],
  compilerNames: '3057 HIDDEN_VIRTUAL',
  example: `
    type TNote = class destructor <!hidden-method Destroy!>; end;
    destructor TNote.Destroy; begin end;
    begin TNote.Create.Destroy end.`,

  declaration(summary, node) {
    const structure = structureDeclaredBy(node);
    if (structure?.flavor !== 'class' || structure.node?.isExternal) return;
    for (const method of structure.members.symbols) {
      if (method.kind !== 'routine' || method.has('override') || method.has('reintroduce')) continue;
      const hidden = hiddenBy(method, structure);
      if (!hidden || method.signature.isDamaged || method.has('message')) continue;
      if (method.isClassMember && (method.keyword === 'constructor' || method.keyword === 'destructor')) continue;
      const related = [{ span: hidden.name!, note: DECLARED_HERE }];
      summary.findings.push({ message: HIDES, span: method.name!, args: [method.text, hidden.owner!.name], related });
    }
  },
};
