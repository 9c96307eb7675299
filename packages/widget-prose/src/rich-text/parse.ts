import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parseFragment } from 'parse5';
import { LimitError, type Limits, Meter, textLimits } from './limits.js';
import { type Node, wellFormed } from './tree.js';

const TABLE_PART = /^[^<]*<(t[rdh]|thead|tbody|tfoot|caption|colgroup)[\s/>]/i;

/** Builds parse5's usual tree, and stops the parser with a `LimitError` once that passes `limits`. */
export function boundedAdapter(limits: Limits): typeof defaultTreeAdapter {
  const meter = new Meter(limits);
  let depth = 0;
  return {
    ...defaultTreeAdapter,
    createElement(tagName, namespace, attrs) {
      meter.addElement({ tagName, attrs });
      return defaultTreeAdapter.createElement(tagName, namespace, attrs);
    },
    appendChild(parent, node) {
      // Most elements have one child, and a push would make room for seventeen.
      if (parent.childNodes.length === 0) parent.childNodes = [node];
      else parent.childNodes.push(node);
      node.parentNode = parent;
    },
    insertText(parent, value) {
      if (parent.childNodes.length > 0) defaultTreeAdapter.insertText(parent, value);
      else this.appendChild(parent, defaultTreeAdapter.createTextNode(value));
    },
    onItemPush: () => meter.checkDepth(++depth),
    onItemPop: () => void depth--,
  };
}

/** The nodes of a fragment, or a `LimitError`. With `scriptingEnabled`, a `<noscript>` holds only text. */
export function parseWithin(source: string, limits: Limits, scriptingEnabled = true): Node[] {
  const options = { treeAdapter: boundedAdapter(limits), scriptingEnabled };
  // A template's first tag decides whether it holds parts of a table. If that is a bare column, it drops all text.
  const opener = TABLE_PART.test(source) ? '' : /^[^<]*<col[\s/>]/i.test(source) ? '<colgroup>' : '<wbr>';
  const [template, ...rest] = parseFragment(`<template>${opener}${wellFormed(source)}`, options).childNodes;
  const { childNodes } = (template as DefaultTreeAdapterTypes.Template).content;
  const nodes = childNodes.slice(opener ? 1 : 0).concat(rest);
  // A tree can be deeper than its tags were ever open, as where a form ends before its content does.
  new Meter(limits).addTree(nodes);
  return nodes;
}

/** What `read` makes of `html`, or of its words alone if the markup is beyond the limits. */
export function orWords<T>(html: string, read: (html: string) => T): T {
  try {
    return read(html);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const words = (tag: string): string => ` ${/\salt="([^"]*)"/.exec(tag)?.[1] ?? ''} `;
    return read(html.replace(/<[a-z/!][^<>]*>/gi, words).replaceAll('<', '&lt;'));
  }
}

/** The nodes of a fragment. Markup that is beyond the limits is cut down to its words. */
export function parseHtml(source: string): Node[] {
  return orWords(source, (html) => parseWithin(html, textLimits(html)));
}
