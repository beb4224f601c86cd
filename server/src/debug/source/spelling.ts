/** Words outside comments and strings. */
const WORD = /'[^'\r\n]*'|\{[^}]*\}|\(\*[^]*?\*\)|\/\/.*|([A-Za-z_]\w*)/g;

/** Remembers how each word of some texts is first spelt. */
export class Spellings {
  private readonly words = new Map<string, string>();

  constructor(texts: readonly string[]) {
    for (const text of texts) {
      for (const [, word] of text.matchAll(WORD)) {
        if (word && !this.words.has(word.toUpperCase())) this.words.set(word.toUpperCase(), word);
      }
    }
  }

  of(name: string): string | undefined {
    return this.words.get(name);
  }

  /** For a private field of the library, which no text at hand declares: `FCOUNT` is the field behind `Count`. */
  ofField(name: string): string | undefined {
    const rest = name.startsWith('F') ? this.of(name.slice(1)) : undefined;
    return rest && `F${capitalized(rest)}`;
  }
}

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
