/**
 * PostgreSQL refuses NUL in text, and SQLite's driver cuts text off there. It is stored as U+FFFD, which
 * is also what UTF-8 makes of a lone surrogate.
 */
export function storable(text: string): string {
  return text.replaceAll('\0', '\ufffd');
}
