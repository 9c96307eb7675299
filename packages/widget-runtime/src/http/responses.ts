/** For markup that a view returns bare. A whole document comes as a Response, with its own policy. */
const FRAGMENT_POLICY = "script-src 'none'; object-src 'none'; base-uri 'none'";

export function jsonResponse(json: string, status = 200, headers: Record<string, string> = {}): Response {
  return new Response(json, {
    status,
    headers: {
      'content-type': 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  });
}

export function textResponse(body: string, type: string, status = 200): Response {
  return new Response(body, {
    status,
    headers: {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'no-store',
      'content-security-policy': FRAGMENT_POLICY,
      'x-content-type-options': 'nosniff',
    },
  });
}

/** Servers replace the global Response with a subclass of their own, so `instanceof` misses some. */
export function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === '[object Response]';
}
