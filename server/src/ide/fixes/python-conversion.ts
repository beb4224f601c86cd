import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { typeOf } from '../../semantics/annotations';
import type { QuickFix } from './quick-fix';
import { unitFor } from './reported-value';

/** By the name that is called and the kind of its argument. Pascal has both names, for other jobs. */
const CONVERTERS: Readonly<Record<string, string | undefined>> = {
  'int string': 'StrToInt',
  'str integer': 'IntToStr',
  'str real': 'FloatToStr',
};

/** For Python's `int(text)` and `str(number)`. */
export const renameConversion: QuickFix = {
  mends: ['argument-type', 'argument-count'],
  example: {
    before: "uses Math; begin WriteLn(Max(1, int(<|>'12'))) end.",
    after: "uses Math, SysUtils; begin WriteLn(Max(1, StrToInt('12'))) end.",
  },

  fixes({ cursor }) {
    return cursor.path.flatMap((call) => {
      if (call.kind !== 'call' || call.callee.kind !== 'name' || call.args.length !== 1) return [];
      const text = CONVERTERS[`${call.callee.text.toLowerCase()} ${typeOf(call.args[0])?.kind}`];
      if (!text) return [];
      return [
        {
          title: fixTitles.changeTo,
          args: [text],
          edits: [...unitFor(cursor, text, 'SysUtils'), { span: call.callee, text }],
        },
      ];
    });
  },
};
