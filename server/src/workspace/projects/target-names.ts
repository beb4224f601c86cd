import { platformNamed } from './delphi/platforms';
import { cpuNamed, type Target } from './target';

const SYSTEMS =
  /^(linux|win(16|32|64|ce)|darwin|ios|iphonesim|android|\w+bsd|dragonfly|solaris|aix|haiku|beos|amiga|aros|morphos|atari|macos|os2|emx|go32v2|watcom|msdos|embedded|nativent|netware|netwlibc|symbian|palmos|gba|nds|wii|java|wasi|freertos)$/;
const PROCESSORS =
  /^(x86_64|i386|i8086|arm|aarch64|avr|m68k|mips(el)?|jvm|(powerpc|sparc|riscv|wasm)(32|64)?|xtensa|z80)$/;

/** Reads `x86_64-win64`, either half of it, or a platform of Delphi such as `Linux64`. */
export function targetNamed(name: string): Partial<Target> | undefined {
  const parts = name.trim().split('-').map(cpuNamed);
  const os = parts.find((part) => SYSTEMS.test(part));
  const cpu = parts.find((part) => PROCESSORS.test(part));
  if (parts.every((part) => part === os || part === cpu)) return { os, cpu };
  const platform = platformNamed(name.trim());
  return platform && { os: platform.os, cpu: platform.cpu };
}
