import type { Span, TextEdit } from '../text/span';

export type Severity = 'error' | 'warning' | 'information' | 'hint';
export type Locale = 'en' | 'ru';

/** Text in each language. `{0}`, `{1}`, ... stand for arguments. */
export type Phrase = Readonly<Record<Locale, string>>;
export type Argument = string | number | Phrase;

/** An entry of the catalogue. A released code never changes; several entries may share one. */
export interface Message extends Phrase {
  readonly code: string;
  readonly severity: Severity;
  readonly tag?: 'unnecessary' | 'deprecated';
}

export interface RelatedPlace {
  readonly span: Span;
  readonly note: Phrase;
}

export interface Fix {
  readonly title: Phrase;
  readonly args: readonly Argument[];
  readonly edits: readonly TextEdit[];
}

export interface Diagnostic {
  readonly message: Message;
  readonly span: Span;
  readonly args: readonly Argument[];
  /** Replaces the message's own severity. */
  readonly severity?: Severity;
  readonly related?: readonly RelatedPlace[];
  readonly fix?: Fix;
  /** Of a syntax error: the text whose structure the parser had to guess, where a type error would be no news. */
  readonly doubts?: Span;
  /** Of a syntax error: its line stops short, as one does while it is typed. Even a name in `doubts` may be half typed. */
  readonly isUnfinished?: boolean;
}

export const phrase = (en: string, ru: string): Phrase => ({ en, ru });
export const error = (code: string, en: string, ru: string): Message => ({ code, severity: 'error', en, ru });
export const warning = (code: string, en: string, ru: string): Message => ({ code, severity: 'warning', en, ru });

export function render(text: Phrase, args: readonly Argument[], locale: Locale): string {
  return text[locale].replace(/\{(\d)\}/g, (_, index: string) => {
    const argument = args[Number(index)] ?? '';
    return typeof argument === 'object' ? argument[locale] : String(argument);
  });
}

export const severityOf = (diagnostic: Diagnostic): Severity => diagnostic.severity ?? diagnostic.message.severity;
