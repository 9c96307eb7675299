export { formulaWork, renderFormulas } from './in-text.js';
export { renderFormula } from './render.js';
