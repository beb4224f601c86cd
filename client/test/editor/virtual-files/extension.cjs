// Shows the disk under the scheme `virtual`, so that a test can open a folder as a virtual workspace.
/* eslint-disable @typescript-eslint/no-require-imports -- the extension host loads CommonJS */
const { EventEmitter, Uri, workspace } = require('vscode');

const onDisk = (uri) => Uri.file(uri.path);
const { fs } = workspace;

exports.activate = () =>
  workspace.registerFileSystemProvider(
    'virtual',
    {
      onDidChangeFile: new EventEmitter().event,
      watch: () => ({ dispose() {} }),
      stat: (uri) => fs.stat(onDisk(uri)),
      readDirectory: (uri) => fs.readDirectory(onDisk(uri)),
      readFile: (uri) => fs.readFile(onDisk(uri)),
      createDirectory: (uri) => fs.createDirectory(onDisk(uri)),
      delete: (uri, options) => fs.delete(onDisk(uri), options),
      rename: (from, to, options) => fs.rename(onDisk(from), onDisk(to), options),
      writeFile: (uri, content) => fs.writeFile(onDisk(uri), content),
    },
    { isCaseSensitive: true },
  );
