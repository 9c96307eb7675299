// A draft's revisions have tables of their own, so that a host which reads those of pages meets no draft.

/** They have the same columns, so the types of the first pair stand for both. */
export interface LogTables {
  revisions: 'widget_revisions';
  touches: 'widget_touches';
}

export const OF_PAGES: LogTables = { revisions: 'widget_revisions', touches: 'widget_touches' };
export const OF_DRAFTS = {
  revisions: 'widget_draft_revisions',
  touches: 'widget_draft_touches',
} as unknown as LogTables;

/** `name` is a page's id, or the name of a draft's branch. */
export function tablesOf(name: string): LogTables {
  return name.startsWith('\u001f') ? OF_DRAFTS : OF_PAGES;
}

/** Makes something once for each pair of tables, and gives it by the name of a page or a branch. */
export function byTables<T>(make: (tables: LogTables) => T): (name: string) => T {
  const [ofPages, ofDrafts] = [make(OF_PAGES), make(OF_DRAFTS)];
  return (name) => (tablesOf(name) === OF_PAGES ? ofPages : ofDrafts);
}
