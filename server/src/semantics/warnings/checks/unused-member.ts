import { dimmed, type Warning } from '../warning';

const UNUSED = dimmed(
  'unused-member',
  'The private member `{0}` is never used',
  'Закрытый член `{0}` нигде не используется',
);

export const unusedMember: Warning = {
  messages: [UNUSED],
  compilerNames: '5029 5030 5031 5069 5070 5071 5072',
  example: `
    unit Main; interface
    type TBox = object private <!unused-member Spare!>: Byte end;
    implementation end.`,

  module: (uses) =>
    uses
      .unused(({ owner }) => owner !== undefined)
      .map(({ name, text }) => ({ message: UNUSED, span: name!, args: [text] })),
};
