const MOST_OFFERED = 3;

/** Cyrillic letters that look like Latin ones, and those. */
const LOOKALIKES = ['авекмнорстух', 'abekmhopctyx'];

const folded = (name: string): string =>
  name.toLowerCase().replace(/[а-я]/g, (letter) => LOOKALIKES[1][LOOKALIKES[0].indexOf(letter)] ?? letter);

/** How many letters must be added, dropped, changed or swapped to make one word of the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** The names that `written` is most likely a slip for. Of equally near ones, the earlier come first. */
export function nearestNames(written: string, names: readonly string[], shortest = 3): string[] {
  const word = folded(written);
  const limit = word.length < shortest ? 0 : word.length < 6 ? 1 : 2;
  const near = names
    .filter((name) => Math.abs(name.length - word.length) <= limit && name.toLowerCase() !== written.toLowerCase())
    .map((name) => ({ name, distance: editDistance(word, folded(name)) }))
    .filter(({ distance }) => distance <= limit);
  const least = Math.min(...near.map(({ distance }) => distance));
  return [...new Set(near.filter(({ distance }) => distance === least).map(({ name }) => name))].slice(0, MOST_OFFERED);
}
