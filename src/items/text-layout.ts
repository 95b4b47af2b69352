const layouts = new Map<string, HTMLTemplateElement>();

/** A template that shows `text` inside nested elements, such as `'tr td'`. */
export function textLayout(tags: string, text = '@{item}'): HTMLTemplateElement {
  let template = layouts.get(tags + text);
  if (!template) {
    layouts.set(tags + text, (template = document.createElement('template')));
    template.setAttribute('as', 'item');
    let parent: ParentNode = template.content;
    for (const tag of tags.split(' ')) parent = parent.appendChild(document.createElement(tag));
    parent.append(text);
  }
  return template;
}
