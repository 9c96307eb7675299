import { Document, visit } from 'yaml';

/** What could open a tag, a link, or a block of code that ends where ours begin. */
const MARKUP = /[<\n]|\]\(/;

/** YAML front matter that is harmless to a reader who takes it for Markdown. */
export function writeFrontMatter(properties: Record<string, unknown>): string {
  const yaml = new Document(properties);
  visit(yaml, {
    Scalar(_key, scalar) {
      if (typeof scalar.value === 'string' && MARKUP.test(scalar.value)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  const written = yaml.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
  return `---\n${written.replaceAll('<', '\\x3C').replaceAll('](', ']\\x28')}---`;
}
