// Controls that make a plain form field pleasant to use. The field stays the one place where the value is,
// so saving, unsaved text and conflicts need know nothing of them.
import { startCode } from './code.js';
import { ownIn } from './form-parts.js';
import { startOutline } from './outline.js';
import { startPicture } from './picture.js';
import { startRows } from './rows.js';
import { startUpload } from './upload.js';

type Stop = () => void;

async function start(field: HTMLElement, page: HTMLElement): Promise<Stop | undefined> {
  const { control } = field.dataset;
  if (control === 'picture') return startPicture(field as HTMLInputElement);
  if (control === 'upload') return startUpload(field);
  if (control === 'rows') return startRows(field, (row) => startControls(row, page));
  if (control === 'code') startCode(field as HTMLTextAreaElement);
  if (control === 'outline') startOutline(field as HTMLTextAreaElement);
  if (control !== 'rich-text') return undefined;
  const { startRichText } = await import('./rich-text.js');
  return startRichText(field as HTMLTextAreaElement, page.dataset.pageSearch);
}

/** Starts the control that each `data-control` names. Resolves to a function that stops them all. */
export async function startControls(fields: HTMLElement, page: HTMLElement): Promise<Stop> {
  // A list starts those in its rows, as they come and go.
  const wanted = ownIn(fields, '[data-control]');
  const stops = await Promise.all(wanted.map((field) => start(field, page)));
  return () => {
    for (const stop of stops) stop?.();
  };
}
