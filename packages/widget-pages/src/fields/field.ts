import { boolean } from './kinds/boolean.js';
import { choice } from './kinds/choice.js';
import { date } from './kinds/date.js';
import { file } from './kinds/file.js';
import { link } from './kinds/link.js';
import { list } from './kinds/list.js';
import { number } from './kinds/number.js';
import { picture } from './kinds/picture.js';
import { richText } from './kinds/rich-text.js';
import { text } from './kinds/text.js';

/** The stock kinds of field, for `withFields`. */
export const field = { text, richText, number, boolean, choice, date, link, picture, file, list } as const;
