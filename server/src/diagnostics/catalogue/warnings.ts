import type { Message } from '../diagnostic';

/** Each warning in semantics/warnings/checks has its own messages. These are the hints that come from elsewhere. */
export const warnings = {
  inactiveCode: {
    code: 'inactive-code',
    severity: 'hint',
    tag: 'unnecessary',
    en: 'This branch is not compiled with the present defines',
    ru: 'При текущих символах условной компиляции эта ветвь не компилируется',
  },
} satisfies Record<string, Message>;
