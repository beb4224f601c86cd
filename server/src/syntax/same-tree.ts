import { startOf } from '../text/span';
import { sameSwitches } from './preprocessor/state';
import type { Node, Region } from './tree';

const PLACE_AND_SLOTS: ReadonlySet<string> = new Set(['origin', 'start', 'end', 'typeSlot', 'symbolSlot']);

function sameRegions(a: Region, b: Region): boolean {
  const areIncludedAlike =
    a.includedAt && b.includedAt ? startOf(a.includedAt) === startOf(b.includedAt) : !a.includedAt;
  return a.file === b.file && a.fromMacro === b.fromMacro && areIncludedAlike && sameSwitches(a.switches, b.switches);
}

function sameNodes(a: Node, b: Node): boolean {
  if (a.kind !== b.kind || startOf(a) !== startOf(b) || a.end - a.start !== b.end - b.start) return false;
  if (!sameRegions(a.origin, b.origin)) return false;
  for (const field in a)
    if (!PLACE_AND_SLOTS.has(field) && !sameTree(a[field as keyof Node], b[field as keyof Node])) return false;
  return true;
}

/** Whether two parts of declarations, bodies aside, say the same at the same place of today's text. */
export function sameTree(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (!Array.isArray(a)) return 'current' in a || sameNodes(a as Node, b as Node);
  return Array.isArray(b) && a.length === b.length && a.every((item, index) => sameTree(item, b[index]));
}
