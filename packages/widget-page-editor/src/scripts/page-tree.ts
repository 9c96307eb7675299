// The script of a tree of pages: branches open in place, and editors move pages.
import { LiveTree } from '../page-tree/live-tree.js';

for (const tree of document.querySelectorAll<HTMLElement>('.pw-tree')) new LiveTree(tree).start();
