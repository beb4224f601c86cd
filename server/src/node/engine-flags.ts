import { setFlagsFromString } from 'node:v8';

/** What a start allocates stays alive, so V8's first collection, which comes within this time, may set a roomy limit. */
const START_MS = 500;

/** Suits V8 to a program of many small functions that are each only warm. */
export function tuneEngine(role: 'server' | 'command'): void {
  // Electron may have frozen its flags.
  if (process.versions.electron) return;
  const isNode20 = process.versions.v8.startsWith('11.');
  // With less inlining V8 optimises them for a fifth less processor time, and they run as fast.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // Optimising later spares the code that would be thrown away as new shapes turn up. Only Node 20 has this flag.
  if (isNode20) setFlagsFromString('--interrupt-budget=200000');
  if (role === 'command') return;
  // Typing in a declaration leaves old trees behind, and by default the heap would grow fourfold before they go.
  setTimeout(() => setFlagsFromString('--heap-growing-percent=30'), START_MS).unref();
}
