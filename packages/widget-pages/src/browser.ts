export { startPages } from 'widget-page-editor/browser';
