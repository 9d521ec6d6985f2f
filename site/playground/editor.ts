import * as monaco from 'monaco-editor/editor.js';
// oxlint-disable-next-line import/no-unassigned-import -- it registers hovers, completions and the rest
import 'monaco-editor/features/register.all.js';
import { check } from './language.js';
import type { Findings, Problem } from './language.js';

export { loadLibrary } from './language.js';
export type { Problem };

export interface Editor {
  code(): string;
  setCode(code: string): void;
  setDark(dark: boolean): void;
  dispose(): void;
}

interface Listeners {
  onEdit(code: string): void;
  onChecked(problems: Problem[]): void;
}

const PAUSE = 300;

export function createEditor(container: HTMLElement, code: string, listeners: Listeners): Editor {
  const model = monaco.editor.createModel(code, 'typescript', monaco.Uri.parse('file:///main.ts'));
  const editor = monaco.editor.create(container, {
    model,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    minimap: { enabled: false },
    padding: { top: 8 },
    scrollBeyondLastLine: false,
    wordWrap: 'on',
    tabSize: 2,
    fontSize: 14,
  });
  const resolvedTypes = editor.createDecorationsCollection();

  const besideItsLine = ({
    line,
    type,
  }: Findings['aliases'][number]): monaco.editor.IModelDeltaDecoration => ({
    range: new monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
    options: {
      after: {
        content: `  //=> ${type}`,
        inlineClassName: 'resolved-type',
        cursorStops: monaco.editor.InjectedTextCursorStops.None,
      },
    },
  });

  async function refresh(): Promise<void> {
    const version = model.getVersionId();
    const { problems, aliases } = await check(model);
    if (model.isDisposed() || model.getVersionId() !== version) return;
    resolvedTypes.set(aliases.map(besideItsLine));
    listeners.onChecked(problems);
  }

  let timer = setTimeout(refresh, PAUSE);
  model.onDidChangeContent(() => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      listeners.onEdit(model.getValue());
      void refresh();
    }, PAUSE);
  });

  return {
    code: () => model.getValue(),
    // As an edit, so that it can be undone.
    setCode: (text) =>
      void editor.executeEdits(
        'example',
        [{ range: model.getFullModelRange(), text }],
        [new monaco.Selection(1, 1, 1, 1)],
      ),
    setDark: (dark) => monaco.editor.setTheme(dark ? 'vs-dark' : 'vs'),
    dispose() {
      clearTimeout(timer);
      editor.dispose();
      model.dispose();
    },
  };
}
