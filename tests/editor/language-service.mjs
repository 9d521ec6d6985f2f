// Opens a file as an editor does: in the language service of TypeScript 5 and 6, and in the
// language server of TypeScript 7. Both give `offersAt` and `hoverAt`, which take an offset.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { tscPath } from '../../scripts/compilers.mjs';
import { inScratchFolder, scratchOptions, writeFiles } from '../../scripts/scratch.mjs';

function openInService(version, folder, path) {
  const ts = createRequire(import.meta.url)(join(tscPath(version), '../..'));
  const { options } = ts.convertCompilerOptionsFromJson(scratchOptions, folder);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getScriptVersion: () => 'unchanged',
  });
  return {
    offersAt: (offset) =>
      (service.getCompletionsAtPosition(path, offset, {})?.entries ?? []).map(({ name }) => name),
    hoverAt: (offset) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(path, offset).displayParts),
    close: () => service.dispose(),
  };
}

async function openInServer(version, folder, path, text) {
  const server = spawn(process.execPath, [tscPath(version), '--lsp', '--stdio'], { cwd: folder });
  const exited = new Promise((resolve) => server.on('close', resolve));
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest(() => null);
  connection.listen();

  const uri = pathToFileURL(path).href;
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
    // Fetching the typings of packages would reach the network.
    initializationOptions: { userPreferences: { disableAutomaticTypeAcquisition: true } },
  });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'typescript', version: 1, text },
  });

  const ask = (method, offset) => {
    const lines = text.slice(0, offset).split('\n');
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position });
  };
  return {
    // The server marks an optional member with a question mark.
    offersAt: async (offset) =>
      ((await ask('completion', offset))?.items ?? []).map(({ label }) => label.replace(/\?$/, '')),
    hoverAt: async (offset) => (await ask('hover', offset)).contents.value,
    async close() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      await exited;
      connection.dispose();
    },
  };
}

/** Puts one question to the editor for each `‸` in the source, and gives the answers in order. */
export const askAtCarets = (version, source, question) =>
  inScratchFolder(async (folder) => {
    const text = source.replaceAll('‸', '');
    writeFiles(folder, { 'main.ts': text, 'tsconfig.json': { compilerOptions: scratchOptions } });
    const open = version.startsWith('7') ? openInServer : openInService;
    const editor = await open(version, folder, join(folder, 'main.ts'), text);
    try {
      const answers = [];
      for (const { index } of source.matchAll('‸'))
        answers.push(await editor[question](index - answers.length));
      return answers;
    } finally {
      await editor.close();
    }
  });
