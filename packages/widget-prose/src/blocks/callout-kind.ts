const NAMES = Object.entries({
  tip: ['tip', 'hint', 'success', 'check', 'done'],
  important: ['important'],
  warning: ['warning', 'attention', 'question'],
  danger: ['danger', 'caution', 'error', 'failure', 'fail', 'bug'],
});

/** Which of our kinds of callout stands for the `names` that a site generator gave one. */
export function calloutKind(...names: string[]): string {
  return NAMES.find(([, known]) => names.some((name) => known.includes(name.toLowerCase())))?.[0] ?? 'note';
}
