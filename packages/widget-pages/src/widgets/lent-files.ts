// A link takes its file along: into another text, and back into the page after it has been cut.
import { type Widget, WidgetError } from 'widget-runtime';
import { pathOf, type StoredFile } from '../files/stored-file.js';
import { FileWidget } from './file.js';
import { hold, linkedFiles } from './linked-files.js';
import type { Section } from './section.js';

/** In markup that is not parsed yet. It captures the key of the widget that the address names, and the file's path. */
const LINK = /(?:\/_([a-z\d]{8})\/)?(file\/[\da-f]{64}\?name=[\w%+.*-]*)/g;
/** One save looks into the past of so many widgets, and so many of their versions. */
const MOST_SOUGHT = { widgets: 5, versions: 10 };

/** The files that a link may take along from a widget. */
export function ownFiles(widget: Widget): StoredFile[] {
  return widget instanceof FileWidget && widget.file ? [widget.file] : linkedFiles(widget);
}

function filesBelow(widget: Widget): StoredFile[] {
  return [...ownFiles(widget), ...[...widget].flatMap(filesBelow)];
}

/** The paths of the files that `contents` seems to link to and the section lacks, each with the key in its address. */
function lackedBy(section: Section, contents: unknown): Map<string | undefined, string | undefined> {
  const lacked = new Map([...String(contents).matchAll(LINK)].map(([, key, path]) => [path, key]));
  for (const held of linkedFiles(section)) lacked.delete(pathOf(held));
  return lacked;
}

/** For a text that is about to be saved: has the section hold those of `files` that it lacks. */
export function lendFiles(section: Section, contents: unknown, files: StoredFile[]): void {
  const lacked = lackedBy(section, contents);
  hold(section, [...linkedFiles(section), ...files.filter((file) => lacked.delete(pathOf(file)))]);
}

/** Undefined if that revision is hidden or gone. */
export function recalled(
  root: Widget,
  source: { key: string; revision: number },
): Promise<Widget | undefined> {
  return root.context.page
    .recall(root, source)
    .catch((error) =>
      error instanceof WidgetError && [403, 404].includes(error.status) ? undefined : Promise.reject(error),
    );
}

/** The same with the files of the page, and for a new link those that the widget in its address had lately. */
export async function lendFromPage(section: Section, contents: unknown): Promise<void> {
  const { root, context } = section;
  if (lackedBy(section, contents).size === 0) return;
  lendFiles(section, contents, filesBelow(root));
  const stored = lackedBy(section, section.contents);
  const keys = [...lackedBy(section, contents)].flatMap(([path, key]) => (!stored.has(path) && key) || []);
  for (const key of [...new Set(keys)].slice(0, MOST_SOUGHT.widgets)) {
    for (const { number } of await context.page.history({ key, limit: MOST_SOUGHT.versions })) {
      const holder = await recalled(root, { key, revision: number });
      if (holder) lendFiles(section, contents, ownFiles(holder));
      if (![...lackedBy(section, contents).values()].includes(key)) break;
    }
  }
}
