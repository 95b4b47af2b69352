// The declarations behind bind-elements/types/react, /vue and /svelte, made from the manifest's elements.

const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const line = (name, type, description) => `  /** ${description ?? ''} */\n  '${name}'?: ${type} | undefined;`;

/** A tag in markup cannot take a type argument, so its items are `any` and each callback may name its own type. */
function instance({ name, members }) {
  return `elements.${name}${members.some((member) => member.name === 'items') ? '<any>' : ''}`;
}

/**
 * Writable properties under their own names, and attributes under theirs. An attribute carries only text, unless the
 * framework turns `item-key` into the property `itemKey`.
 */
function inputs(element, { camelizes }) {
  const fields = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const isControl = element.members.some(({ name }) => name === 'form');
  const form = isControl ? [line('form', 'string', 'The id of its form, if it is not inside it.')] : [];
  const lines = fields.flatMap(({ name, attribute, description }) => {
    // Indexing gives the getter's type, but the setters also take null.
    const type = `${instance(element)}['${name}'] | null`;
    const property = line(name, type, description);
    if (camelizes || !attribute || attribute === name) return [property];
    const { text } = element.attributes.find(({ fieldName }) => fieldName === name).type;
    return [property, line(attribute, text === 'number' ? 'number | `${number}`' : text, description)];
  });
  return [...lines, ...form];
}

function listeners(element, { listener }) {
  return element.events.map(({ name, type: { text }, description }) => {
    const event = text === 'Event' ? text : `WithAnyItem<elements.${text}>`;
    return line(listener(name), `((event: ${event} & { currentTarget: ${instance(element)} }) => void)`, description);
  });
}

/** `tag` gives a tag's type from the element's and that of our props; `register` tells the framework about `Tags`. */
const frameworks = {
  react: {
    imports: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';`,
    // React takes the rest of the name as it is, for the event's type.
    listener: (name) => `on${name}`,
    tag: (element, props) =>
      `Omit<DetailedHTMLProps<HTMLAttributes<${element}>, ${element}>, keyof ${props}> & ${props}`,
    register: `declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
  interface HTMLAttributes<T> {
    /** On a \`<template>\`: the condition under which it is used. */
    when?: T extends HTMLTemplateElement ? string : never;
    /** On a \`<template>\`: its rows stay at the top of a list. */
    sticky?: T extends HTMLTemplateElement ? '' : never;
  }
}`,
  },
  vue: {
    imports: `import type { HTMLAttributes, PublicProps } from 'vue';`,
    camelizes: true,
    listener: (name) => `on${pascalCase(name)}`,
    tag: (element, props) =>
      `new () => ${element} & { $props: Omit<HTMLAttributes, keyof ${props}> & PublicProps & ${props} }`,
    register: `declare module 'vue' {\n  interface GlobalComponents extends Tags {}\n}`,
  },
  svelte: {
    imports: `import type { HTMLAttributes } from 'svelte/elements';`,
    listener: (name) => `on${name}`,
    tag: (element, props) => `Omit<HTMLAttributes<${element}>, keyof ${props}> & ${props}`,
    register: `declare module 'svelte/elements' {\n  interface SvelteHTMLElements extends Tags {}\n}`,
  },
};

function declarations(elements, framework) {
  const props = elements.map((element) =>
    [`interface ${element.name}Props {`, ...inputs(element, framework), ...listeners(element, framework), '}'].join(
      '\n',
    ),
  );
  const tags = elements.map(
    (element) =>
      `  /** ${element.description} */\n  '${element.tagName}': ${framework.tag(instance(element), `${element.name}Props`)};`,
  );
  return `${framework.imports}
import type * as elements from './components/index.js';

type WithAnyItem<E> = E extends { item: unknown } ? E & { readonly item: any } : E;

${props.join('\n\n')}

interface Tags {
${tags.join('\n')}
}

${framework.register}

export {};
`;
}

/** The text of each file, by its path in dist/. */
export function frameworkTypes(elements) {
  return Object.fromEntries([
    ...Object.entries(frameworks).map(([name, framework]) => [`types/${name}.d.ts`, declarations(elements, framework)]),
    ['types-only.js', '// The entries under bind-elements/types/ have no code.\nexport {};\n'],
  ]);
}
