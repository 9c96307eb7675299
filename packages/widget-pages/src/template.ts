import { Template } from 'widget-templates';
import templates from '#templates';

/** One of this package's templates, by its path below `templates/`. */
export function template(name: string): Template {
  return Template.fromSources(templates, `${name}.html`);
}
