// What has been typed and chosen in an editor, in a form that storage can keep.
import {
  blankRow,
  type Control,
  controlsIn,
  isToggle,
  listOf,
  nameOf,
  ownIn,
  partsIn,
  rowsOf,
} from '../controls/form-parts.js';

export interface Snapshot {
  [name: string]: string | boolean | Snapshot | Snapshot[];
}

/** Controls by a name that is the same whenever this kind of editor is opened. One without any counts by its place. */
function byName(scope: HTMLElement, namespace: string): Map<string, Control> {
  const named = new Map<string, Control>();
  const counts = new Map<string, number>();
  for (const control of controlsIn(scope)) {
    if (control.type === 'file' || control.type === 'password') continue;
    const name = (control.name || control.id).replace(namespace, '');
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    named.set(name ? name + '+'.repeat(count) : `#${count}`, control);
  }
  return named;
}

function read(control: Control): string | boolean {
  if (isToggle(control)) return control.checked;
  const several = control instanceof HTMLSelectElement && control.multiple;
  return several ? JSON.stringify([...control.selectedOptions].map(({ value }) => value)) : control.value;
}

function setValue(control: Control, value: unknown): void {
  if (isToggle(control)) control.checked = value === true;
  else if (control instanceof HTMLSelectElement && control.multiple) {
    for (const option of control.options)
      option.selected = String(value).includes(JSON.stringify(option.value));
  } else control.value = String(value);
}

export function takeSnapshot(scope: HTMLElement, namespace: string): Snapshot {
  const controls = [...byName(scope, namespace)].map(([name, control]) => [name, read(control)]);
  const parts = partsIn(scope).map((part) => [
    nameOf(part),
    rowsOf(part)?.map((row) => takeSnapshot(row, namespace)) ?? takeSnapshot(part, namespace),
  ]);
  // An editor's own editable elements cannot be filled in from here. Their text tells that it was not.
  const texts = ownIn(scope, '[contenteditable]:not(.pw-rich *)').map((each, at) => [
    `~${at}`,
    each.textContent,
  ]);
  return Object.fromEntries([...controls, ...parts, ...texts]);
}

/** Fills in a form whose controls and scripts have not started. A declared list gets the snapshot's rows. */
export function applySnapshot(scope: HTMLElement, namespace: string, snapshot: Snapshot): void {
  for (const [name, control] of byName(scope, namespace)) {
    if (Object.hasOwn(snapshot, name)) setValue(control, snapshot[name]);
  }
  for (const part of partsIn(scope)) {
    const kept = snapshot[nameOf(part)];
    if (typeof kept !== 'object' || Array.isArray(kept) !== Boolean(rowsOf(part))) continue;
    if (!Array.isArray(kept)) {
      applySnapshot(part, namespace, kept);
      continue;
    }
    listOf(part).replaceChildren(...kept.map(() => blankRow(part)));
    for (const [at, row] of rowsOf(part)?.entries() ?? [])
      applySnapshot(row, namespace, kept[at] as Snapshot);
  }
}

/**
 * Fills in the controls that an editor's script has made or reset, and tells the script of each that differs
 * from `opening`, the form as it was served.
 */
export function retype(scope: HTMLElement, namespace: string, snapshot: Snapshot, opening: Snapshot): void {
  let controls = byName(scope, namespace);
  for (const [name, value] of Object.entries(snapshot)) {
    const control = controls.get(name);
    if (!control || control.dataset.control || (read(control) === value && opening[name] === value)) continue;
    setValue(control, value);
    if (control.type === 'radio' && value !== true) continue;
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
    // The script may have answered with other controls.
    controls = byName(scope, namespace);
  }
}

function hasSameValues(kept: unknown, now: unknown): boolean {
  // An editor may offer a box for some states only. Nothing is lost with one that was not ticked.
  if (kept === false && now === undefined) return true;
  if (typeof kept !== 'object' || typeof now !== 'object' || !kept || !now) return kept === now;
  if (Array.isArray(kept) && kept.length !== (now as unknown[]).length) return false;
  return Object.entries(kept).every(([name, value]) => hasSameValues(value, Reflect.get(now, name)));
}

/**
 * Whether a form has all that was kept of it. In one of its author's making, a further control is a row that
 * had been removed. In a declared one it is a field that has been declared since.
 */
export function isRestored(scope: HTMLElement, namespace: string, kept: Snapshot): boolean {
  const now = takeSnapshot(scope, namespace);
  const declared = ownIn(scope, '.pw-form > [data-field]').map(({ dataset }) => dataset.field);
  const further = Object.keys(now).filter((name) => !Object.hasOwn(kept, name) && !declared.includes(name));
  return further.length === 0 && hasSameValues(kept, now);
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.trim() ? [value] : [];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

/** The texts in `kept` that `shown` lacks. */
export function textsBeyond(kept: unknown, shown: unknown): string[] {
  const known = new Set(textsIn(shown));
  return [...new Set(textsIn(kept))].filter((text) => !known.has(text));
}
