import { Code, FileWidget, Heading, List, Picture, Section } from 'widget-pages';
import { declareMerge, type MergeRules, type WidgetClass } from 'widget-runtime';
import { WeighedCode } from '../widgets/weighed-code.js';
import { TooHeavy } from './weight.js';

/** No size makes a merge light: two rewrites of a few kilobytes take longer than the view of a long page. */
function giveUp(): never {
  throw new TooHeavy();
}

function inEveryField(type: WidgetClass): MergeRules {
  return { fields: Object.fromEntries(Object.keys(new type()).map((name) => [name, giveUp])) };
}

function unmerged(type: WidgetClass, rules = inEveryField(type)): WidgetClass {
  const light = class extends type {
    static cacheable = true;
    static typeable = true;
  };
  declareMerge(light, rules);
  return Object.defineProperty(light, 'name', { value: type.name });
}

/** What stands in for a stock widget in a light wiki. Each leaves two edits of one field to a worker. */
export const LIGHT_WIDGETS = new Map<WidgetClass, WidgetClass>([
  [Section, unmerged(Section, { flow: { fields: ['contents', 'images'], merge: giveUp } })],
  [Heading, unmerged(Heading)],
  [List, unmerged(List)],
  [Picture, unmerged(Picture)],
  [FileWidget, unmerged(FileWidget)],
  [Code, unmerged(WeighedCode)],
]);
