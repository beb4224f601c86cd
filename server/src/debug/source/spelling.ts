/** Words outside comments and strings. */
const WORD = /'[^'\r\n]*'|\{[^}]*\}|\(\*[^]*?\*\)|\/\/.*|([A-Za-z_]\w*)/g;

const SHORTEST_WORD = 3;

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

  /** For a private field of the library, which no text at hand declares: `FITEMSIZE` is `F`, `Item` and `Size`. */
  ofField(name: string): string | undefined {
    const rest = name.startsWith('F') ? this.ofCompound(name.slice(1)) : undefined;
    return rest && `F${rest}`;
  }

  private ofCompound(name: string): string | undefined {
    for (let length = name.length; length >= SHORTEST_WORD; length--) {
      const word = this.of(name.slice(0, length));
      const rest = word && length < name.length ? this.ofCompound(name.slice(length)) : '';
      if (word && rest !== undefined) return capitalized(word) + rest;
    }
    return undefined;
  }
}

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
