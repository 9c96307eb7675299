// What a drawing may keep: all that draws, and nothing that runs, fetches or leads elsewhere.
import type { SaxesAttributeNS, SaxesTagNS } from 'saxes';
import { staysInside, withoutFetches } from './css.js';

export const SVG = 'http://www.w3.org/2000/svg';
export const XLINK = 'http://www.w3.org/1999/xlink';
const XHTML = 'http://www.w3.org/1999/xhtml';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

const setOf = (names: string): Set<string> => new Set(names.trim().split(/\s+/));

const ELEMENTS = new Map([
  [
    SVG,
    setOf(`svg g a defs symbol use switch view title desc style foreignObject image path rect circle ellipse line
      polyline polygon text tspan textPath marker pattern clipPath mask linearGradient radialGradient stop animate
      animateMotion animateTransform mpath set filter feBlend feColorMatrix feComponentTransfer feComposite
      feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG
      feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
      feSpotLight feTile feTurbulence`),
  ],
  [
    XHTML,
    setOf(`body div span p br hr a img style b i u s strike em strong small big sub sup mark code kbd tt pre font center
      label blockquote h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table caption colgroup col thead tbody tfoot tr th td
      section article header footer main figure figcaption del ins q abbr bdi`),
  ],
  [
    MATHML,
    setOf(`math semantics mrow mi mn mo ms mtext mspace mstyle mpadded mphantom mfrac msqrt mroot msub msup msubsup
      munder mover munderover mtable mtr mtd`),
  ],
]);

/** HTML has many attributes that fetch, so here the harmless ones are listed. SVG has only `href`. */
const FOREIGN_ATTRIBUTES =
  setOf(`id class style dir lang title alt width height align valign color face size bgcolor
  border cellpadding cellspacing colspan rowspan span start type display mathvariant stretchy`);

/** These show what a URL holds as a picture, in which a browser runs and fetches nothing. */
const PICTURES = setOf('image feImage img');

function isActive(attribute: string): boolean {
  return /^on|^(href|src|srcset|ping|base)$/i.test(attribute);
}

export function isAllowed({ uri, local, attributes }: SaxesTagNS): boolean {
  // An animation could set what no attribute may say.
  const animated = attributes.attributeName?.value.replace(/.*:/s, '').trim() ?? '';
  return Boolean(ELEMENTS.get(uri)?.has(local)) && !isActive(animated);
}

function keptValue(tag: SaxesTagNS, { prefix, uri, local, value }: SaxesAttributeNS): string | undefined {
  if (prefix === 'xml') return local === 'space' || local === 'lang' ? value : undefined;
  const isSvg = tag.uri === SVG;
  if (local === (isSvg ? 'href' : 'src') && (uri === '' || (isSvg && uri === XLINK))) {
    const isInside = PICTURES.has(tag.local) ? staysInside(value) : isSvg && value.startsWith('#');
    return isInside ? value : undefined;
  }
  if (uri !== '' || local === 'xmlns' || isActive(local)) return undefined;
  if (!isSvg && !FOREIGN_ATTRIBUTES.has(local)) return undefined;
  // Any of them may be read as CSS, and each step of an animation is read by itself.
  return local === 'values' ? value.split(';').map(withoutFetches).join(';') : withoutFetches(value);
}

/** By the names that they are written with. */
export function allowedAttributes(tag: SaxesTagNS): Map<string, string> {
  const kept = new Map<string, string>();
  for (const attribute of Object.values(tag.attributes)) {
    const value = keptValue(tag, attribute);
    if (value !== undefined) kept.set(attribute.uri === XLINK ? 'xlink:href' : attribute.name, value);
  }
  return kept;
}
