import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { element, type Node, text } from '../rich-text/tree.js';

const FRONT_MATTER =
  /^\s*?(?:---[ \t]*\n(?<yaml>.*?\n)??(?:---|\.\.\.)|\+\+\+[ \t]*\n(?<toml>.*?\n)??\+\+\+)[ \t]*(?:\n|$)/s;

/** The YAML parser compares each key with all before it. */
const LONGEST = 32_000;

/** Takes YAML or TOML front matter off Markdown. If it is very long or does not parse, it stays in the body as code. */
export function splitFrontMatter(source: string): { frontMatter: Record<string, unknown>; body: string } {
  const match = FRONT_MATTER.exec(source);
  if (!match) return { frontMatter: {}, body: source };
  const { yaml = '', toml } = match.groups ?? {};
  const body = source.slice(match[0].length);
  // Prose between two rules is no front matter.
  const opensWithKey = /^(#.*\n|[ \t]*\n)*[^\s:]+:/.test(yaml);
  if (yaml.trim() !== '' && !opensWithKey) return { frontMatter: {}, body: source };
  const asCode = {
    frontMatter: {},
    body: `~~~~~~${toml ? 'toml' : 'yaml'}\n${toml ?? yaml}~~~~~~\n\n${body}`,
  };
  if (match[0].length > LONGEST) return asCode;
  try {
    // The failsafe schema keeps values as they were written: a version 1.10 is not the number 1.1.
    const values = toml
      ? parseToml(toml)
      : (parseYaml(yaml, { schema: 'failsafe', logLevel: 'error' }) ?? {});
    if (typeof values !== 'object' || Array.isArray(values)) return { frontMatter: {}, body: source };
    JSON.stringify(values); // Throws if aliases form a cycle.
    return { frontMatter: { ...values }, body };
  } catch {
    return asCode;
  }
}

/**
 * Front matter for readers: the description as a paragraph, and other values folded away under their keys.
 * The title and category are left for the page to show.
 */
export function showFrontMatter(frontMatter: Record<string, unknown>): { opening: Node[]; closing: Node[] } {
  const { title, category, description, ...rest } = frontMatter;
  const entries = Object.entries({
    ...(typeof title === 'object' && { title }),
    ...(typeof category !== 'string' && { category }),
    ...(typeof description === 'object' && { description }),
    ...rest,
  }).filter(([, value]) => valueText(value) !== '');
  const terms = entries.flatMap(([key, value]) => [
    element('dt', [text(key)]),
    element('dd', [text(valueText(value))]),
  ]);
  return {
    opening: typeof description === 'string' ? [element('p', [text(description)])] : [],
    closing: terms.length
      ? [element('details', [element('summary', [text('Properties')]), element('dl', terms)])]
      : [],
  };
}

function valueText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  return Object.entries(value)
    .map(([key, inner]) => `${key}: ${valueText(inner)}`)
    .join('; ');
}
