import { URI } from 'vscode-uri';
import type { Host } from '../workspace/host';

/** The path of a `file:` URI. A drive letter comes back in upper case, however the client wrote it. */
export function pathOfUri(uri: string, platform: Host['platform']): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  const { authority, path } = URI.parse(uri);
  const whole = authority === '' || authority === 'localhost' ? path : `//${authority}${path}`;
  if (platform !== 'win32') return whole;
  return whole.replace(/^\/([a-z]:)/i, (_, drive: string) => drive.toUpperCase()).replaceAll('/', '\\');
}

export function uriOfPath(path: string, platform: Host['platform']): string {
  return URI.file(platform === 'win32' ? path.replaceAll('\\', '/') : path).toString();
}
