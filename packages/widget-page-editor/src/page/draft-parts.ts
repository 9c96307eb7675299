import type { CallFailure } from 'widget-templates/browser';

/** A copy of a named part of the markup that a draft or its review brings along. */
export function draftPart(page: HTMLElement, name: string): HTMLElement {
  const { content } = page.querySelector(':scope > .pw-draft-parts') as HTMLTemplateElement;
  return document.importNode(content.querySelector(`[data-part="${name}"]`) as HTMLElement, true);
}

const ENDINGS = ['published', 'declined', 'discarded', 'unavailable'] as const;

/** How a draft has ended for its viewer, if that is why a request failed. Each ending names a part. */
export function endingIn({ details }: CallFailure): (typeof ENDINGS)[number] | undefined {
  return ENDINGS.find((ending) => ending === (details.declined ? 'declined' : details.draft));
}

/** What a bar or a review says of that ending. */
export function renderEnding(page: HTMLElement, failure: CallFailure): HTMLElement {
  const part = draftPart(page, endingIn(failure) as string);
  part.querySelector('[data-message]')?.append(failure.message);
  return part;
}
