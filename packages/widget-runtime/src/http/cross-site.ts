const THIS_MACHINE = /^(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])(:\d+)?$/i;

/**
 * The hosts that a request was meant for. Next.js and Astro put the address that they listen on into the URL,
 * and leave the true one in `Host`. A host behind a proxy may do the opposite. `X-Forwarded-Host` does not
 * count: unlike `Host`, another site's script can set it wherever CORS is lax.
 */
function hostsOf(request: Request): string[] {
  const inUrl = new URL(request.url).host;
  const inHeader = request.headers.get('host');
  if (!inHeader) return [inUrl];
  // Or else whatever runs on that port of an editor's own machine could write to the public site.
  return THIS_MACHINE.test(inUrl) && !THIS_MACHINE.test(inHeader) ? [inHeader] : [inHeader, inUrl];
}

/**
 * Whether a browser sent this request from another origin's page. A program such as curl sends neither
 * header and passes, which is why no token is needed. Pages refuse such writes themselves; use this for
 * a host's own forms.
 */
export function isCrossSite(request: Request): boolean {
  const site = request.headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  const origin = request.headers.get('origin');
  if (origin === null) return false;
  if (!URL.canParse(origin)) return true;
  const { host, protocol } = new URL(origin);
  const withDefaultPort = `${host}:${protocol === 'https:' ? 443 : 80}`;
  return !hostsOf(request).some((own) => [host, withDefaultPort].includes(own.toLowerCase()));
}
