import { announceInput } from './form-parts.js';
import { chooseFile, startPicture } from './picture.js';

/** Shows what a declared picture or file holds: the one that has been chosen, else the one that is stored. */
export function startUpload(group: HTMLElement): () => void {
  const stored = group.querySelector('[name="stored"]') as HTMLInputElement;
  const input = group.querySelector('[type="file"]') as HTMLInputElement;
  const [preview, caption] = [group.querySelector('img'), group.querySelector('output')];
  const show = (): void => {
    const file = input.files?.[0];
    (group.querySelector('[data-if-filled]') as HTMLElement).hidden = !file && !stored.value;
    if (caption) caption.value = file?.name ?? stored.value.slice(stored.value.indexOf('/') + 1);
    if (!preview || file) return;
    if (stored.value) preview.src = group.dataset.files + stored.value;
    else preview.hidden = true;
  };
  const take = (event: Event, transfer: DataTransfer | null): void => {
    const file = transfer?.files[0];
    if (!file) return;
    event.preventDefault();
    chooseFile(input, file);
  };
  input.addEventListener('input', show);
  group.addEventListener('drop', (event) => take(event, event.dataTransfer));
  group.addEventListener('paste', (event) => take(event, event.clipboardData));
  group.querySelector('[data-clear]')?.addEventListener('click', () => {
    stored.value = input.value = '';
    announceInput(input);
    input.focus();
  });
  const stop = preview ? startPicture(input) : () => {};
  show();
  return stop;
}
