// The files in a paste or a drop.

const PICTURE_TYPES = /^image\/(jpeg|png|gif|webp|avif|tiff|svg\+xml)$/;
const MIB = 1024 * 1024;

/** Whether it is of a type that the server makes a picture of. */
export function isPicture({ type }: File): boolean {
  return PICTURE_TYPES.test(type);
}

/** Why the server would refuse a file, if it would. `limit` is in bytes. */
export function problemWith({ size }: File, limit: number): string | undefined {
  const spelled = (bytes: number): string => bytes.toLocaleString('en');
  const round = limit % MIB === 0 ? ` (${limit / MIB} MiB)` : '';
  if (size > limit) return `The file has ${spelled(size)} bytes, and the limit is ${spelled(limit)}${round}.`;
  return size === 0 ? 'The file is empty.' : undefined;
}

export function leftOut({ name }: File, problem: string): string {
  return `${name} was left out. ${problem}`;
}

const linked = new WeakSet<Event>();

/** Says that a text has seen to the files of a paste or a drop that are no pictures. */
export function noteLinked(event: Event): void {
  linked.add(event);
}

/** The files of a paste or a drop that are still to be seen to. */
export function filesLeft(event: Event, transfer: DataTransfer | null): File[] {
  return [...(transfer?.files ?? [])].filter((file) => isPicture(file) || !linked.has(event));
}
