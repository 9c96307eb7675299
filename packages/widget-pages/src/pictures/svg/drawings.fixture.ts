export const svg = (inside, attributes = 'viewBox="0 0 40 20"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${inside}</svg>`;

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

/** A green drawing that tries many ways to run a script, or to fetch something from below `outside`. */
export const restless = (outside) =>
  `<?xml-stylesheet href="${outside}/sheet"?>${svg(
    `<style>@import "${outside}/import"; @\\69mport url(${outside}/escaped);
      .a { fill: u<!-- -->r<![CDATA[l(${outside}/cut#a)]]> } .b { mask-image: \\75rl( "${outside}/mask" ) }
      :root { --u: "${outside}/set"; background: image-set(var(--u) 1x) }
      @font-face { font-family: f; src: url(${outside}/font) } text { font-family: f }</style>
    <script>fetch('${outside}/script')</script><s:script xmlns:s="http://www.w3.org/2000/svg" href="${outside}/s"/>
    <image href="${outside}/image" width="1" height="1"/><use xlink:href="${outside}/use#a"/>
    <image xmlns:l="http://www.w3.org/1999/xlink" l:href="${outside}/prefix" width="1" height="1"/>
    <image width="1" height="1"><set attributeName="xlink:href" to="${outside}/animated"/></image>
    <filter id="f"><feImage href="${outside}/filter"/></filter><text class="a b" filter="url(#f)">a</text>
    <rect width="1" height="1" mask="url(${outside}/attribute)" style="cursor: url(${outside}/cursor), auto">
      <animate attributeName="fill" values="/*;url(${outside}/values#a);*/" dur="1s"/></rect>
    <foreignObject width="9" height="9"><body ${XHTML} background="${outside}/body">
      <img src="${outside}/img" srcset="${outside}/srcset" onerror="fetch('${outside}/error')"/>
      <iframe src="${outside}/frame"/><link rel="stylesheet" href="${outside}/link"/><video poster="${outside}/poster"/>
      <meta http-equiv="refresh" content="0;url=${outside}/refresh"/></body></foreignObject>
    <a href="javascript:fetch('${outside}/click')"><rect width="40" height="20" fill="#0f0"/></a>`,
    `viewBox="0 0 40 20" onload="fetch('${outside}/load')"`,
  )}`;

/** With what diagram editors write: a stylesheet, markers, entities, labels in HTML, and data of their own. */
export const diagram = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY gap "&#160;">]>
<svg xmlns="&ns;" xmlns:x="http://www.w3.org/1999/xlink" xmlns:e="urn:editor" e:path="/home/ann" id="d" width="100%"
  style="max-width: 240px" viewBox="-10 0 240 80"><e:view/><metadata><e:author>Ann</e:author></metadata>
<style><![CDATA[#d .node > rect { fill: url("#g"); stroke: #246 } #d p { margin: 0; font: 14px sans-serif }]]></style>
<defs><linearGradient id="g"><stop stop-color="#cde"/><stop offset="1" stop-color="#fda"/></linearGradient>
<marker id="m" markerWidth="8" markerHeight="8" refX="8" refY="4"><path d="M0 0L8 4L0 8z"/></marker>
<filter id="s"><feDropShadow dx="1" dy="1"/></filter></defs>
<g class="node" id="n"><rect y="20" width="80" height="40" rx="6" filter="url(#s)"/></g><use x:href="#n" x="140"/>
<path d="M80 40h60" stroke="#000" marker-end="url(#m)"/>
<switch><foreignObject y="30" width="80" height="30" requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility">
<div ${XHTML} style="text-align: center"><p><b>Brine</b>&gap;&amp; é<br/></p></div></foreignObject><text>Brine</text></switch>
<text x="150" y="45" xml:space="preserve">Jar  <tspan fill="#a00">2</tspan></text></svg>`;
