export const GUIDES = ['phases', 'observing'];
export const PAGES = ['home', ...GUIDES, 'footer'];

/** Where visitors see a page. The footer is on all of them. */
export function pathOf(id: string): string {
  return GUIDES.includes(id) ? `/${id}` : '/';
}
