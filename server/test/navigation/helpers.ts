import assert from 'node:assert/strict';
import type { Location } from 'vscode-languageserver';
import type { TestClient } from '../support';

type Place = ReturnType<TestClient['placeOf']>;

const sorted = (places: Place[]) => places.toSorted((a, b) => a.file.localeCompare(b.file) || a.start - b.start);

/** Asserts that the locations are exactly the ranges of that name. */
export function assertAt(client: TestClient, found: Location | Location[] | null, rangeName?: string) {
  const wanted = client.ranges(rangeName);
  assert.ok(wanted.length > 0, `no range is marked ${rangeName}`);
  const places = [found ?? []].flat().map((location) => client.placeOf(location));
  assert.deepEqual(sorted(places), sorted(wanted), rangeName);
}

/** Asserts that the request at each cursor leads to the ranges that have the cursor's name, less its digits. */
export async function assertLeads(client: TestClient, method: string) {
  for (const { kind, name } of client.marks) {
    if (kind === 'cursor') assertAt(client, await client.request(method, client.at(name)), name.replace(/\d+$/, ''));
  }
}
