// Runs TypeDoc on the source, and writes the reference into the folder given as the argument.
import { join } from 'node:path';
import { Application, Converter } from 'typedoc';
import { root } from '../../scripts/processes.mjs';
import { rememberSignatures } from './signatures.mjs';
import { ReferenceRouter, ReferenceTheme } from './theme.mjs';

const [out] = process.argv.slice(2);
if (!out) throw new Error('Name the folder to write to, or run `npm run reference`.');

const app = await Application.bootstrapWithPlugins(
  /** @type {import('typedoc').TypeDocOptions} */ ({
    plugin: ['typedoc-plugin-markdown'],
    entryPoints: ['src/index.ts', 'src/runtime/index.ts'].map((path) =>
      join(root, path).replaceAll('\\', '/'),
    ),
    tsconfig: join(root, 'tsconfig.json'),
    displayBasePath: join(root, 'src'),
    skipErrorChecking: true,
    disableGit: true,
    sourceLinkTemplate: '{path}',
    readme: 'none',
    preservedTypeAnnotationTags: ['@throws'],
    validation: { notExported: false, invalidLink: true },
    logLevel: 'Warn',
    router: 'reference',
    theme: 'reference',
    out,
    formatWithPrettier: true,
    prettierConfigFile: join(root, '.prettierrc.json'),
  }),
);
app.renderer.defineRouter('reference', ReferenceRouter);
app.renderer.defineTheme('reference', ReferenceTheme);

/** @type {import('typedoc').Context | undefined} */
let context;
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (each) => (context = each));

const project = await app.convert();
if (!project || !context) throw new Error('TypeDoc could not read the source.');
await rememberSignatures(context);
app.validate(project);
await app.generateOutputs(project);
process.exitCode = app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
