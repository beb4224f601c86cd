/** How much a sample, decoded in one encoding, looks like human text: about two points for each likely byte. */
type Likelihood = (text: string, bytes: Uint8Array) => number;

const weigh = (text: string, ...weights: readonly (readonly [RegExp, number])[]): number =>
  weights.reduce((sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0), 0);

const UNDECODED = [/\ufffd/g, -20] as const;

const cyrillic: Likelihood = (text) =>
  weigh(
    text,
    [/[а-яёіїє]/gi, 1],
    [/[оеаинтсрвлкмдп]/gi, 1],
    [/[─-▓]/g, 1],
    [/([─═█░▒▓])(?=\1)/g, 2],
    [/[^\p{ASCII}а-яёіїє─-▓№«»–—]/giu, -2],
    [/[а-я][А-Я]/g, -4],
    [/[а-я][a-z─-▓]|[a-z─-▓][а-я]/gi, -3],
    UNDECODED,
  );

const western: Likelihood = (text) =>
  weigh(text, [/(?<=[a-z])[À-ÿ’]|[À-ÿ¿¡](?=[a-z])/gi, 2], [/[©°€“”]/g, 1], [/\P{ASCII}{3}/gu, -3], UNDECODED);

/** Everyday characters and punctuation lie in the first rows of GB 2312. */
const chinese: Likelihood = (text, bytes) => {
  let score = weigh(text, UNDECODED);
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index];
    if (lead < 0x80) continue;
    const everyday = (lead >= 0xb0 && lead <= 0xd7) || lead === 0xa1 || lead === 0xa3;
    if (bytes[++index] < 0xa1) score -= 1;
    else if (everyday) score += 3.5;
  }
  return score;
};

const japanese: Likelihood = (text) =>
  weigh(text, [/[、-ヿ]/g, 5], [/[一-鿿]/g, 2.5], [/[a-z][一-鿿]|[一-鿿][a-z]/gi, -3], [/[｡-ﾟ]/g, -1], UNDECODED);

/** A two-byte encoding takes the byte after a letter too, so a wrong guess can swallow the `}` that ends a comment. */
const onlyIfLikely =
  (likelihood: Likelihood): Likelihood =>
  (text, bytes) => {
    const score = likelihood(text, bytes);
    return score > 0 ? score : Number.MIN_SAFE_INTEGER;
  };

/** In order of preference when the evidence is equal. */
export const LEGACY_ENCODINGS: Readonly<Record<string, Likelihood>> = {
  cp1251: cyrillic,
  cp866: cyrillic,
  cp1252: western,
  cp850: western,
  gbk: onlyIfLikely(chinese),
  shift_jis: onlyIfLikely(japanese),
};
