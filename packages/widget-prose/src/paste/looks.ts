// Whether a text was meant as Markdown. Any text is valid Markdown, so it takes signs for it and few against.
import type { Token } from 'markdown-it';

/** Lines of programs, settings, shell sessions, patches and logs. */
const CODE_LINE = new RegExp(
  [
    /[{}]$|[\w)\]'"];$(?<=[=(].*)|^[)\]}]+[;,]?$/,
    /^(?:\/\*|\*\/|\/\/|#!|#(?:include|define|ifn?def|endif|pragma)\b|@@ |diff --git|\+\+\+ |>>> |\$ |@[\w.]+(?:\(|$))/,
    /^(?:(?:async )?def|class|if|elif|else|for|while|with|try|except)\b.*:$/,
    /^(?:from \S+ )?import (?:[\w.]+(?:, \w+)*(?: as \w+)?;?$|\*|.* from ['"])|^return\b|^(?:pass|fi|done|end)$/,
    /^(?:(?:const|let|var|export) )?[\w$.[\]'"-]+ ?[-+*:]?= ?[^\s=]/,
    /^[\w$.]+\(.*\)[;,]?$|^\[[\w.-]+\]$/,
    /^(?:sudo|apt|apt-get|brew|cargo|cd|chmod|cp|curl|docker|echo|git|ls|make|mkdir|mv|npm|npx|pip3?|pnpm|python3?|rm|yarn)(?: |$)/,
    /^(?:SELECT|FROM|WHERE|RUN|COPY) |^"?[a-z_][\w.-]*"?:(?: \S+)?$|^- [a-z_]+: \S+$/,
    /^\[?(?:\d{4}-\d\d-\d\d[T ]|\w{3} +\d+ )?\d\d:\d\d:\d\d|^\[?(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR)\]?[ :]/,
    /^at \S.*:\d+\)?$|^File ".*", line \d|^Traceback /,
  ]
    .map(({ source }) => source)
    .join('|'),
);
/** Of a longer line, the start and the end tell enough. */
const LONGEST_LINE = 300;

function shareOfCode(lines: string[]): number {
  const written = lines.map((line) => line.trim()).filter(Boolean);
  const code = written.filter((line) =>
    CODE_LINE.test(
      line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE / 2) + line.slice(-LONGEST_LINE / 2) : line,
    ),
  );
  return code.length / Math.max(1, written.length);
}

/** Whether `text` is source code whose lines are indented, which only a code block would keep. */
export function looksLikeCode(text: string): boolean {
  return /\n[ \t]+\S/.test(text) && shareOfCode(text.split('\n')) >= 0.5;
}

const SURE = new Set(['fence', 'table_open', 'formula_block', 'box_open']);
const MARKS = new Set(['code_inline', 'formula', 's_open', 'image']);

function isMarked({ children }: Token): boolean {
  return (children ?? []).some((token, index, tokens) => {
    const standsApart = !/[\w\])/.]$/.test(tokens[index - 1]?.content ?? '');
    if (token.type === 'link_open') return token.markup === '' && standsApart;
    if (token.type !== 'strong_open' && token.type !== 'em_open') return MARKS.has(token.type);
    return token.markup.startsWith('*') && standsApart && /^[^./]/.test(tokens[index + 1]?.content || ' ');
  });
}

/** A comment begins like a heading, but seldom with a capital and a blank line or a sentence below. */
function isHeading({ markup, map }: Token, lines: string[]): boolean {
  const [line = '', next = ''] = lines.slice(map?.[0], (map?.[0] ?? 0) + 2);
  if (!markup.startsWith('#')) return markup === '=';
  return markup !== '#' || (/^\s*# +[^\p{Ll}#]/u.test(line) && /^\s*$|^[^\p{Ll}#./]/u.test(next));
}

/** No document has two titles in a row, or begins as a script or a docstring does. */
function hasComments(lines: string[]): boolean {
  const isComment = (line = ''): boolean => /^#(?: |$)/.test(line);
  if (/^(?:#!|r?""")/.test(lines[0] ?? '')) return true;
  return lines.some((line, index) => isComment(line) && isComment(lines[index + 1]));
}

/** `tokens` are those of the `lines`. */
export function looksLikeMarkdown(tokens: Token[], lines: string[]): boolean {
  const outside = [...lines];
  for (const { type, map } of tokens) if (map && SURE.has(type)) outside.fill('', ...map);
  const isSure = tokens.some(({ type }) => SURE.has(type));
  const hasSections = tokens.some(
    ({ type, markup, map }) =>
      type === 'heading_open' && markup.startsWith('##') && !lines[map?.[1] ?? 0]?.trim(),
  );
  // In a document indented lines are samples. In a program they are the bodies of its functions.
  if (hasSections)
    for (const { type, map } of tokens) if (map && type === 'code_block') outside.fill('', ...map);
  const share = shareOfCode(outside);
  if (hasComments(outside) || (isSure || hasSections ? share > 0.5 : share >= 0.25)) return false;
  if (isSure || tokens.filter(({ type }) => type === 'list_item_open').length > 1) return true;
  return tokens.some((token, index) => {
    if (token.type === 'heading_open') return isHeading(token, lines);
    if (token.type === 'list_item_open') return /^\[[ xX]\] /.test(tokens[index + 2]?.content ?? '');
    if (token.type !== 'blockquote_open') return isMarked(token);
    // npm prints the commands that it runs after the same sign.
    return (
      !!token.attrGet('data-callout') ||
      /^\s*> +(?:\p{Lu}|\p{Lo}|["“]|\p{Ll}+ \p{Ll}+ \p{Ll})/u.test(lines[token.map?.[0] ?? 0] ?? '')
    );
  });
}
