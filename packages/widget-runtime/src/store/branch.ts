// The revisions of a draft are kept like those of a page, under a name that no page can have.
const MARK = '\u001f';

export function branchOf({ id }: { id: string }): string {
  return MARK + id;
}

export function isBranch(name: string): boolean {
  return name.startsWith(MARK);
}
