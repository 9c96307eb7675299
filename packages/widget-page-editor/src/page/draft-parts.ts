/** A copy of a named part of the markup that a draft or its review brings along. */
export function draftPart(page: HTMLElement, name: string): HTMLElement {
  const { content } = page.querySelector(':scope > .pw-draft-parts') as HTMLTemplateElement;
  return document.importNode(content.querySelector(`[data-part="${name}"]`) as HTMLElement, true);
}
