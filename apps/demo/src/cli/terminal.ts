/** Names and messages can hold users' text, which must not steer a terminal. */
function printable(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** Prints one line of a command's result. */
export function say(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

/** Prints one line of progress, warning or error. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Joins the parts that there are, as in `a, b and c`. */
export function inWords(...parts: (string | false)[]): string {
  return new Intl.ListFormat('en-GB').format(parts.filter((part) => part !== false));
}
