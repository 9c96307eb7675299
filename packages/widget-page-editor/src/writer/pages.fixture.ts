import { schema } from '../rich-text/schema.js';

const { nodes, marks } = schema;

const inline = (text) =>
  text
    .split('*')
    .flatMap((part, at) => (part ? schema.text(part, at % 2 ? [marks.strong.create()] : []) : []));

/** `# a` is a heading, `` `a `` code, `- a;b` a list, `> a` a quote, `---` a rule, `@key` a widget and `*a*` bold. */
export function block(line) {
  const paragraph = (text) => nodes.paragraph.create(null, inline(text));
  const rest = line.slice(2);
  if (line.startsWith('# ')) return nodes.heading.create(null, inline(rest));
  if (line.startsWith('> ')) return nodes.blockquote.create(null, paragraph(rest));
  if (line.startsWith('`')) return nodes.code_block.create(null, inline(line.slice(1)));
  if (line.startsWith('@')) return nodes.widget.create({ id: line.slice(1) });
  if (line === '---') return nodes.horizontal_rule.create();
  if (!line.startsWith('- ')) return paragraph(line);
  return nodes.bullet_list.create(
    null,
    rest.split(';').map((item) => nodes.list_item.create(null, paragraph(item))),
  );
}

/** The lines of a page's body, with ¶ between them. */
export function page(text, title = 'Title') {
  return nodes.page.create(null, [
    nodes.title.create(null, inline(title)),
    ...(text === undefined ? [] : text.split('¶').map(block)),
  ]);
}
