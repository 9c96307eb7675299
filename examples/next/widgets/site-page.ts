import { OneColumnPage } from 'widget-pages';
import type { Html } from 'widget-runtime';

/** A page that is only its widgets. Its title goes into the document's head, and a Hero has the heading. */
export class SitePage extends OneColumnPage {
  static typeable = true;

  render(): Html {
    return this.renderChildren();
  }
}
