// What editors read: the manifest, and the files that are made from it. Each is `{ path, text }`.
import { join } from 'node:path';
import { dist } from './dist.mjs';
import { frameworkTypes } from './framework-types.mjs';
import { createManifest } from './manifest.mjs';

const markdown = (value) => ({ kind: 'markdown', value });

function section(title, items) {
  const lines = items.map(({ name, description }) => `- ${name ? `\`${name}\`` : '(default)'}: ${description}`);
  return lines.length > 0 ? [`**${title}**\n\n${lines.join('\n')}`] : [];
}

function attributeData({ name, description = '', type }) {
  const values = [...type.text.matchAll(/'(.*?)'/g)].map(([, word]) => ({ name: word }));
  return {
    name,
    description: markdown(description),
    // "v" is VS Code's name for an attribute that takes no value.
    valueSet: type.text === 'boolean' ? 'v' : undefined,
    values: values.length > 0 ? values : undefined,
  };
}

/** For VS Code's `html.customData` setting. */
function htmlData(elements) {
  const tags = elements.map(({ tagName, description, attributes, slots, events, cssParts, cssProperties }) => ({
    name: tagName,
    description: markdown(
      [
        description,
        ...section('Templates', slots),
        ...section('Events', events),
        ...section('Parts', cssParts),
        ...section('Custom properties', cssProperties),
      ].join('\n\n'),
    ),
    attributes: attributes.map(attributeData),
  }));
  return { version: 1.1, tags };
}

export function compileEditorData() {
  const manifest = createManifest();
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
  return Object.entries({
    'custom-elements.json': json(manifest),
    'vscode.html-custom-data.json': json(htmlData(elements)),
    ...frameworkTypes(elements),
  }).map(([name, text]) => ({ path: join(dist, name), text }));
}
