interface Policy {
  createHTML(markup: string): string;
}

const templates = new WeakMap<TemplateStringsArray, HTMLTemplateElement>();
let policy: Policy | undefined;

/**
 * Makes a template in code: ``layout`<li>@{item}</li>` ``. It takes no `${}` values and no plain strings, so only
 * text that is written in the program can become markup. The type argument tells `bind-elements check` its variables.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the checker reads it
export function layout<_Variables extends object = object>(
  strings: TemplateStringsArray,
  ...values: never[]
): HTMLTemplateElement {
  if (!Array.isArray(strings) || !Object.hasOwn(strings, 'raw') || values.length > 0) {
    throw new TypeError('layout is a tag for literal markup without ${}. Pass values as variables and use @{name}.');
  }
  let template = templates.get(strings);
  if (!template) {
    // optional-feature: trustedTypes - A browser without it takes plain text as markup.
    const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
    const rules: Policy = { createHTML: (markup) => markup };
    policy ??= trustedTypes?.createPolicy('bind-elements', rules) ?? rules;
    template = document.createElement('template');
    template.innerHTML = policy.createHTML(strings[0]);
    templates.set(strings, template);
  }
  return template;
}
