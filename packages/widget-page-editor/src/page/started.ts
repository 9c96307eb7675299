/** What has been started in this document. `page.js`, `editor.js` and a host's own bundle each hold a copy of this module. */
interface Started {
  /** Script files, by name, with the end of their loading. */
  files: Map<string, Promise<void>>;
  /** Pages whose own inline scripts have run, or are about to. */
  pages: WeakSet<Element>;
  editor: boolean;
  times?: boolean;
}

export function started(): Started {
  const holder = globalThis as { [key: symbol]: Started | undefined };
  const key = Symbol.for('pickled-widgets.started');
  holder[key] ??= { files: new Map(), pages: new WeakSet(), editor: false };
  return holder[key];
}
