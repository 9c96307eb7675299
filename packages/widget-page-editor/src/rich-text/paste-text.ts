// What becomes of text that is pasted without markup of its own.
import { DOMParser, Fragment, type Mark, type Node, Slice } from 'prosemirror-model';
import type { EditorState } from 'prosemirror-state';
import { FORMULA, HEADINGS } from 'widget-prose/browser';
import { looksLikeCode, renderPastedMarkdown } from 'widget-prose/paste';
import { listType } from './commands.js';
import { isWithinLine } from './paste-blocks.js';
import { inertBody, schema } from './schema.js';

const { code_block, hard_break, list_item, paragraph, title } = schema.nodes;

/** The marks that typed text would get. */
function marksAt({ selection: { $from, $to, empty }, storedMarks }: EditorState): readonly Mark[] {
  if (empty) return storedMarks ?? $from.marks();
  const first = $from.nodeAfter;
  return first?.isText && $to.pos <= $from.pos + first.nodeSize ? first.marks : [];
}

/** Whether the selection is in the title, in inline code or in a formula. */
export function takesOnlyText(state: EditorState): boolean {
  return state.selection.$from.parent.type === title || marksAt(state).some(({ type }) => type.spec.code);
}

/** Spaces at the start of a line would be lost when it is saved. */
function withIndent(line: string): string {
  return line.replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', '    ').replaceAll(' ', '\u00a0'));
}

function linesOf(text: string, marks: readonly Mark[]): Node[] {
  const lines = text.split('\n');
  return lines.flatMap((line, index) => [
    ...(index > 0 ? [hard_break.create()] : []),
    ...(line ? [schema.text(index > 0 ? withIndent(line) : line, marks)] : []),
  ]);
}

/** A blank line parts paragraphs. In a list, a heading or the title, so does any line break. */
export function plainText(text: string, state: EditorState): Slice {
  const marks = marksAt(state);
  const { type } = state.selection.$from.parent;
  const isByLine = (type.isTextblock && type !== paragraph) || listType(state);
  const lines = text.replace(/\r\n?/g, '\n');
  const parts = schema.marks.formula.isInSet(marks)
    ? [lines.replaceAll('\n', ' ')]
    : lines.replace(/(?<!\n)\n$/, '\n\n').split(isByLine ? /\n+/ : /\n(?:[ \t]*\n)+/);
  const paragraphs = parts.map((part) => paragraph.create(null, linesOf(part, marks)));
  const { $from } = state.selection;
  if (parts.length === 1 || type !== paragraph || $from.node(-1).type !== list_item)
    return new Slice(Fragment.from(paragraphs), 1, 1);
  return new Slice(Fragment.from(paragraphs.map((line) => list_item.create(null, line))), 2, 2);
}

/** The language of the file that VS Code or a relative of it has copied from. */
function languageOf(data: DataTransfer): string | undefined {
  return /"mode":\s*"([\w+#.-]+)"/.exec(data.getData('vscode-editor-data'))?.[1];
}

/** A code editor offers its text as coloured lines too, which say nothing that the text does not. */
function isOnlyColoured(html: string): boolean {
  const body = inertBody(html);
  const style = body.querySelector('div')?.getAttribute('style') ?? '';
  const isMonospaced = /white-space:\s*pre/.test(style) && /mono|courier|consolas|menlo/i.test(style);
  return isMonospaced && !body.querySelector(':not(div, span, br, meta, style)');
}

/** Markdown as blocks and marks, and source code as a code block. Undefined for anything else. */
export function formattedText(data: DataTransfer, state: EditorState): Slice | undefined {
  const text = data.getData('text/plain').replace(/\r\n?/g, '\n');
  const html = data.getData('text/html');
  const language = languageOf(data);
  if (!text.trim() || (html && !language && !(html.includes('white-space') && isOnlyColoured(html))))
    return undefined;

  const isLine = !text.trim().includes('\n');
  const isKnown = language === 'markdown' || language === 'mdx';
  const isCode = !!language && !isKnown && language !== 'plaintext';
  const isInline = isLine && (isWithinLine(state) || state.selection.$from.parent.type !== paragraph);
  const markup = isCode
    ? undefined
    : renderPastedMarkdown(isInline ? text.trim() : text, { isKnown, isInline });
  if (markup?.trim()) {
    const body = inertBody(markup);
    // A Heading widget holds plain text, in which a formula keeps its dollar signs.
    if (state.doc.type === schema.nodes.page)
      for (const tex of body.querySelectorAll(`:scope > :is(${HEADINGS}) [${FORMULA}]`))
        tex.replaceWith(`$${tex.textContent}$`);
    const { content } = DOMParser.fromSchema(schema).parse(body);
    if (!isInline) return Slice.maxOpen(content, false);
    // The spaces around the line belong to the sentence.
    const [before = [], after = []] = [/^ /, / $/].map((edge) => (edge.test(text) ? [schema.text(' ')] : []));
    const line = [...before, ...(content.firstChild?.children ?? []), ...after];
    return new Slice(Fragment.from(paragraph.create(null, line)), 1, 1);
  }
  if (!isLine && (isCode || looksLikeCode(text))) {
    const source = code_block.create(
      { language: isCode ? language : '' },
      schema.text(text.replace(/\n$/, '')),
    );
    return new Slice(Fragment.from(source), 0, 0);
  }
  return html ? plainText(text, state) : undefined;
}
