<script setup lang="ts">
import { useData, withBase } from 'vitepress';
import { onMounted, onUnmounted, ref, shallowRef, watch } from 'vue';
import type { Editor, Problem } from './editor.js';
import { examples, welcome } from './examples.js';
import { codeIn, hashFor } from './link.js';

const { isDark } = useData();
const container = ref<HTMLElement>();
const editor = shallowRef<Editor>();
const problems = ref<Problem[]>();
const notice = ref('');

function codeInTheLink(): string {
  const code = codeIn(location.hash);
  notice.value = code === undefined && location.hash.startsWith('#code=') ? 'This link is damaged.' : '';
  return code ?? welcome;
}

const followLink = (): void => editor.value?.setCode(codeInTheLink());

function keepInTheLink(code: string): void {
  history.replaceState(history.state, '', hashFor(code));
}

function start(event: Event): void {
  const select = event.target as HTMLSelectElement;
  editor.value?.setCode(examples[select.value] ?? welcome);
  select.value = '';
}

async function copyLink(): Promise<void> {
  keepInTheLink(editor.value?.code() ?? welcome);
  try {
    await navigator.clipboard.writeText(location.href);
    notice.value = 'The link is copied.';
  } catch {
    notice.value = 'Copy the link from the address bar.';
  }
}

onMounted(async () => {
  // Monaco needs a browser, and is too large for the other pages to load.
  const bundle = new URL(withBase('/editor/editor.js'), location.href).href;
  const [{ createEditor, loadLibrary }, { declarations }] = await Promise.all([
    import(/* @vite-ignore */ bundle) as Promise<typeof import('./editor.js')>,
    import('./library.js'),
  ]);
  if (!container.value) return;
  loadLibrary(declarations);
  editor.value = createEditor(container.value, codeInTheLink(), {
    onEdit: keepInTheLink,
    onChecked: (found) => (problems.value = found),
  });
  editor.value.setDark(isDark.value);
  addEventListener('hashchange', followLink);
});

watch(isDark, (dark) => editor.value?.setDark(dark));

onUnmounted(() => {
  removeEventListener('hashchange', followLink);
  editor.value?.dispose();
});
</script>

<template>
  <main class="playground">
    <link rel="stylesheet" :href="withBase('/editor/editor.css')" />
    <div class="bar">
      <select aria-label="Start from an example" @change="start">
        <option value="">Start from an example…</option>
        <option v-for="(_, name) in examples" :key="name">{{ name }}</option>
      </select>
      <button type="button" @click="copyLink">Copy link</button>
      <span role="status">{{ notice }}</span>
    </div>
    <div ref="container" class="editor" />
    <ul class="problems" aria-label="Errors" aria-live="polite">
      <li v-if="!problems">Loading the compiler…</li>
      <li v-else-if="problems.length === 0">No errors.</li>
      <li v-for="(problem, index) in problems" :key="index" class="problem">
        Line {{ problem.line }}: {{ problem.message }}
      </li>
    </ul>
  </main>
</template>

<style>
.playground {
  display: flex;
  flex-direction: column;
  height: calc(100dvh - var(--vp-nav-height));
}
.playground .bar {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: center;
  padding: 8px 16px;
  font-size: 14px;
}
.playground .bar > select,
.playground .bar > button {
  padding: 4px 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  background: var(--vp-c-bg-soft);
  font-size: inherit;
}
.playground .editor {
  flex: 1;
  min-height: 0;
  border-block: 1px solid var(--vp-c-divider);
}
.playground .problems {
  height: 22dvh;
  padding: 8px 16px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  font: 13px/1.6 var(--vp-font-family-mono);
}
.playground .problem {
  color: var(--vp-c-danger-1);
}
.playground .monaco-editor .resolved-type {
  color: var(--vp-c-brand-1);
  font-style: italic;
}
</style>
