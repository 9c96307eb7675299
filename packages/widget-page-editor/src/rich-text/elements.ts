/** An element with these attributes and children. Strings become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Outlines on a grid of 20 by 20. */
const ICONS = {
  heading2: 'M2.5 4.5v11M9 4.5v11M2.5 10H9M12.8 10c.9-2 4.7-1.4 4 1.1-.4 1.3-2.6 2.8-4 4.4h4.7',
  heading3: 'M2.5 4.5v11M9 4.5v11M2.5 10H9M13 8.8h4l-2.3 2.6c3.6 0 3.2 4.3.2 4.3-.9 0-1.6-.3-2.1-.9',
  task: 'M5 3.5h10A1.5 1.5 0 0 1 16.5 5v10a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 15V5A1.5 1.5 0 0 1 5 3.5zM7 10.2l2.2 2.2L13.2 8',
  callout: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM10 9.5v4M10 6.6v.1',
  picture: 'M3 4h14v12H3zM3 13.5l4-4 4 4 2-2 4 4M13 7.5h.1',
  bold: 'M6 4h4.5a3 3 0 0 1 0 6H6zM6 10h5.5a3 3 0 0 1 0 6H6z',
  italic: 'M8.5 4H15M5 16h6.5M11.8 4 8.2 16',
  strike:
    'M3.5 10h13M13.5 6.2C13 4.7 11.7 4 10 4 8 4 6.5 5 6.5 6.7M6.3 13.6C6.8 15.2 8.2 16 10 16c2.2 0 3.7-1.1 3.7-3',
  code: 'M7 6l-4 4 4 4M13 6l4 4-4 4',
  link: 'M8 12l4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1',
  bullets: 'M8 5h9M8 10h9M8 15h9M3.5 5H4M3.5 10H4M3.5 15H4',
  numbers: 'M9 5h8M9 10h8M9 15h8M3 4.5l1.5-1V8M3 12.3c.8-1.3 3-.6 2.4.9L3 16.5h2.8',
  indent: 'M3 4h14M10 8h7M10 12h7M3 16h14M3.5 7.5 6 10l-2.5 2.5',
  outdent: 'M3 4h14M10 8h7M10 12h7M3 16h14M6 7.5 3.5 10 6 12.5',
  quote: 'M8 10H3.5V5.5H8V11c0 2-1 3.2-3 3.8M16.5 10H12V5.5h4.5V11c0 2-1 3.2-3 3.8',
  codeBlock:
    'M4.5 3h11A1.5 1.5 0 0 1 17 4.5v11a1.5 1.5 0 0 1-1.5 1.5h-11A1.5 1.5 0 0 1 3 15.5v-11A1.5 1.5 0 0 1 4.5 3zM8.3 8l-2 2 2 2M11.7 8l2 2-2 2',
  table: 'M3 4h14v12H3zM3 8h14M3 12h14M8 4v12',
  undo: 'M7 4 3.5 7.5 7 11M4 7.5h8a4.2 4.2 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16 7.5H8A4.2 4.2 0 0 0 8 16h4',
};

export type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('aria-hidden', 'true');
  svg.dataset.icon = name;
  svg.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', ICONS[name]);
  return svg;
}

/** An id that no other editor on the page has. */
export function uniqueId(prefix: string): string {
  return `${prefix}-${Math.random().toString(36).slice(2)}`;
}

/** Sets an attribute, or removes it for undefined. Writing the value that it has would still cost a restyle. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
