import type { Parser } from '../parser/parser';

export function hasSurplusEnd(p: Parser): boolean {
  return p.pos < 0;
}
