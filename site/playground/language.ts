// The compiler behind the editor, with the built library as its only package.
import * as monaco from 'monaco-editor/editor.js';
import * as typescript from 'monaco-editor/languages/features/typescript/register.js';
// oxlint-disable-next-line import/no-unassigned-import -- it registers the syntax colours
import 'monaco-editor/languages/definitions/typescript/register.js';

self.MonacoEnvironment = {
  getWorker: (_, label) =>
    new Worker(new URL(`${label === 'typescript' ? label : 'editor'}.worker.js`, import.meta.url), {
      type: 'module',
    }),
};

// Monaco's enums predate these values.
const [ES2022, BUNDLER, FORCE] = [9, 100, 3];

typescript.typescriptDefaults.setCompilerOptions({
  strict: true,
  noEmit: true,
  target: ES2022 as typescript.ScriptTarget,
  module: typescript.ModuleKind.ESNext,
  moduleResolution: BUNDLER as typescript.ModuleResolutionKind,
  moduleDetection: FORCE,
  paths: {
    metakind: ['file:///metakind/index.d.ts'],
    'metakind/*': ['file:///metakind/*/index.d.ts', 'file:///metakind/*.d.ts'],
  },
});
typescript.typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });

/** Takes the library's declarations, by their paths inside the package. */
export function loadLibrary(declarations: Record<string, string>): void {
  typescript.typescriptDefaults.setExtraLibs(
    Object.entries(declarations).map(([path, content]) => ({
      content,
      filePath: `file:///metakind/${path}`,
    })),
  );
}

export interface Problem {
  line: number;
  message: string;
}

export interface Findings {
  problems: Problem[];
  /** What each alias without parameters is, and the line on which it starts. */
  aliases: { line: number; type: string }[];
}

/** Checks the code. Nothing here emits it, or runs it. */
export async function check(model: monaco.editor.ITextModel): Promise<Findings> {
  const worker = await (await typescript.getTypeScriptWorker())(model.uri);
  const [file, code] = [model.uri.toString(), model.getValue()];
  const lineAt = (offset: number): number => code.slice(0, offset).split('\n').length;

  const diagnostics = [
    ...(await worker.getSyntacticDiagnostics(file)),
    ...(await worker.getSemanticDiagnostics(file)),
  ];
  const problems = diagnostics.map(({ start = 0, messageText }) => ({
    line: lineAt(start),
    message: typeof messageText === 'string' ? messageText : messageText.messageText,
  }));

  const names = [...code.matchAll(/(?<=^[ \t]*(?:export )?type )[\w$]+(?= *=)/gm)];
  const aliases = await Promise.all(
    names.map(async ({ index }) => {
      const parts: { text: string }[] =
        (await worker.getQuickInfoAtPosition(file, index))?.displayParts ?? [];
      const declaration = parts.map(({ text }) => text).join('');
      return {
        line: lineAt(index),
        type: declaration.replace(/^[^=]*= /, '').replaceAll(/\s+/g, ' '),
      };
    }),
  );
  return { problems, aliases: aliases.filter(({ type }) => type !== '') };
}
