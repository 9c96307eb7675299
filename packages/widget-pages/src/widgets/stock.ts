import type { WidgetClass } from 'widget-runtime';
import { Code } from './code.js';
import { Column, Columns } from './columns.js';
import { Divider } from './divider.js';
import { FileWidget } from './file.js';
import { Heading } from './heading.js';
import { List } from './list.js';
import { Picture } from './picture.js';
import { Section } from './section.js';

/** Every widget of this package, in the order of the editor's menu. */
export const stockWidgets: readonly WidgetClass[] = [
  Section,
  Heading,
  List,
  Picture,
  FileWidget,
  Code,
  Divider,
  Columns,
  Column,
];
