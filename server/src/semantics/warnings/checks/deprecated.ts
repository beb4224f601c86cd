import { type Message, warning } from '../../../diagnostics/diagnostic';
import type { Directive, Name } from '../../../syntax/tree';
import { symbolOf } from '../../annotations';
import { deprecationOf } from '../deprecation';
import type { Summary } from '../summary';
import type { Warning } from '../warning';

const struck = (en: string, ru: string): Message => ({ ...warning('deprecated', en, ru), tag: 'deprecated' });
const PLAIN = struck('`{0}` is deprecated', 'Имя `{0}` устарело');
const WITH_REASON = struck('`{0}` is deprecated: {1}', 'Имя `{0}` устарело: {1}');

function report(summary: Summary, name: Name, { args: [reason] }: Directive): void {
  if (summary.allowsDeprecated) return;
  if (reason?.kind === 'string' && reason.value) summary.report(WITH_REASON, name, name.text, reason.value);
  else summary.report(PLAIN, name, name.text);
}

export const deprecated: Warning = {
  messages: [PLAIN, WITH_REASON],
  compilerNames: '5043 5066 5074 5075 SYMBOL_DEPRECATED UNIT_DEPRECATED',
  example: `
    procedure Old; deprecated 'use New'; begin end;
    begin <!deprecated Old!> end.`,

  use(summary, name, { deprecation }) {
    if (deprecation) report(summary, name, deprecation);
  },

  declaration(summary, node) {
    if (node.kind !== 'unitName') return;
    const symbol = symbolOf(node.name);
    const deprecation = symbol && deprecationOf(symbol);
    if (deprecation) report(summary, node.name, deprecation);
  },
};
