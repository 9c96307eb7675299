import sharp from 'sharp';

const person = (name, rights) => ({ user: { id: name.toLowerCase(), name }, ...rights });

const VIEWERS = {
  ada: person('Ada', { canEdit: true, canModerate: true }),
  grace: person('Grace', { canEdit: true }),
  sam: person('Sam', { canEdit: false, canSuggest: true }),
  reader: { canEdit: false },
};

/** For `createPage`. A request names its viewer in a header, and is Ada's without one. */
export const people = { viewerOf: (request) => VIEWERS[request.headers.get('viewer') ?? 'ada'] };

/** The options of a browser's context. */
export const as = (viewer, options) => ({ extraHTTPHeaders: { viewer }, ...options });

export const png = (background) =>
  sharp({ create: { width: 120, height: 60, channels: 3, background } })
    .png()
    .toBuffer();

/** Starts a draft over HTTP. Its requests are its author's unless they name another viewer. */
export async function startDraft({ call, get, post }, author = 'ada') {
  const { id, url } = await (await call('/_drafts', {}, { viewer: author })).json();
  const path = `/_drafts/${id}`;
  const send = async (below, args, viewer = author) => {
    const response = await (args instanceof FormData ? post : call)(path + below, args, { viewer });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  };
  return {
    id,
    url,
    path,
    send,
    save: (widget, args, viewer) => send(`/_${widget.key}/_ajax/save`, args, viewer),
    text: async (below = '', viewer = author) => (await get(path + below, { viewer })).text(),
  };
}

export function upload(bytes, name = 'file') {
  const form = new FormData();
  form.set(name, new Blob([bytes]), 'picture.png');
  return form;
}
