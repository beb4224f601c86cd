import { CATALOGUE } from '../diagnostics/catalogue';
import { warnings } from '../diagnostics/catalogue/warnings';
import type { Message } from '../diagnostics/diagnostic';
import { WARNINGS } from '../semantics/warnings/checks';

const messagesOf = (group: Readonly<Record<string, Message>>): Message[] => [
  ...(group === warnings ? WARNINGS.flatMap(({ messages }) => messages) : []),
  ...Object.values(group),
];

/** Every message, under its heading in docs/diagnostics.md. Run `npm run docs` after a change. */
export const MESSAGES_BY_TOPIC: Readonly<Record<string, readonly Message[]>> = Object.fromEntries(
  Object.entries(CATALOGUE).map(([topic, group]) => [topic, messagesOf(group)]),
);

export const ALL_MESSAGES: readonly Message[] = Object.values(MESSAGES_BY_TOPIC).flat();
