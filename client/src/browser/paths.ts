import { Uri } from 'vscode';

export const SHIPPED_SCHEME = 'pascal-shipped';
/** As in the server's browser/protocol.ts. */
const SHIPPED_UNITS = '/pascal-lsp/units';

/** The server knows only paths. Each scheme and authority is a folder in its root: `/~vscode-vfs-github/owner/…`. */
export class Paths {
  private readonly roots = new Map<string, Uri>();

  pathOf(uri: Uri): string {
    if (uri.scheme === SHIPPED_SCHEME) return SHIPPED_UNITS + uri.path;
    const base = uri.with({ path: '/', fragment: '' });
    let name = `~${uri.scheme}-${uri.authority}`.replace(/[^\w~.-]/g, '-');
    while (this.roots.has(name) && this.roots.get(name)?.toString() !== base.toString()) name += '-';
    this.roots.set(name, base);
    return `/${name}${uri.path.replace(/^\/?/, '/').replace(/\/$/, '')}`;
  }

  uriOf(path: string): Uri | undefined {
    if (path.startsWith(`${SHIPPED_UNITS}/`))
      return Uri.from({ scheme: SHIPPED_SCHEME, path: path.slice(SHIPPED_UNITS.length) });
    const [, name, ...rest] = path.split('/');
    return this.roots.get(name)?.with({ path: `/${rest.join('/')}` });
  }

  readonly converters = {
    code2Protocol: (uri: Uri): string =>
      (uri.scheme === 'untitled' ? uri : Uri.from({ scheme: 'file', path: this.pathOf(uri) })).toString(),
    protocol2Code: (text: string): Uri => {
      const uri = Uri.parse(text);
      return (uri.scheme === 'file' && this.uriOf(uri.path)) || uri;
    },
  };
}
