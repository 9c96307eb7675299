/** Shows the chosen file in the `img` beside its input. */
export function startPicture(input: HTMLInputElement): () => void {
  const preview = input.parentElement?.querySelector('img') as HTMLImageElement;
  const forget = (): void => URL.revokeObjectURL(preview.src);
  input.addEventListener('input', () => {
    const file = input.files?.[0];
    if (!file) return;
    forget();
    preview.src = URL.createObjectURL(file);
  });
  for (const outcome of ['load', 'error']) {
    preview.addEventListener(outcome, () => {
      preview.hidden = outcome === 'error';
    });
  }
  return forget;
}

export function holdFile(input: HTMLInputElement, file: File): HTMLInputElement {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  input.files = transfer.files;
  return input;
}

/** Does what picking `file` in the input's dialog would. */
export function chooseFile(input: HTMLInputElement, file: File): void {
  holdFile(input, file).dispatchEvent(new Event('input', { bubbles: true }));
}
