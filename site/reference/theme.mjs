// Tells TypeDoc's Markdown plugin which pages there are, and what is on each.
import { DeclarationReflection, PageKind, ReflectionKind } from 'typedoc';
import { MarkdownTheme, ModuleRouter } from 'typedoc-plugin-markdown';
import { publicNames } from './names.mjs';
import { addressOf, indexPage, topicPage } from './pages.mjs';
import { titles } from './titles.mjs';

/** TypeDoc would make a page for each module. Ours has one for each folder of the source. */
export class ReferenceRouter extends ModuleRouter {
  /** @type {ModuleRouter['buildPages']} */
  buildPages = (project) => {
    const names = publicNames(project);
    for (const name of names) this.fullUrls.set(name.declaration, addressOf(name, names));
    return ['index', ...Object.keys(titles)].map((page) => {
      const model = new DeclarationReflection(page, ReflectionKind.Module, project);
      this.fullUrls.set(model, `${page}.md`);
      return { kind: PageKind.Reflection, model, url: `${page}.md` };
    });
  };

  // All the pages are in one folder.
  /** @type {ModuleRouter['relativeUrl']} */
  relativeUrl = (_from, to) => this.getFullUrl(to);
}

export class ReferenceTheme extends MarkdownTheme {
  /** @type {MarkdownTheme['render']} */
  render = (page) => {
    const { helpers } = this.getRenderContext(/** @type {never} */ (page));
    /** @type {import('./entry.mjs').Writer} */
    const writer = {
      names: publicNames(page.project),
      text: (parts = []) =>
        helpers.getCommentParts(
          parts.map((part) => (part.kind === 'inline-tag' ? { ...part, tag: '@linkcode' } : part)),
        ),
    };
    const name = /** @type {keyof typeof titles | 'index'} */ (page.model.name);
    return `${(name === 'index' ? indexPage(writer) : topicPage(name, writer)).join('\n\n')}\n`;
  };
}
