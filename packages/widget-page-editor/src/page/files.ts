// Loads the scripts and stylesheets that markup needs, where the browser's parser has not.
import { calls } from './frames.js';
import { started } from './started.js';

/** The script tags of `renderHead`. */
export const HEAD_SCRIPT = 'script[data-pw-script]';

/** Each page may serve our scripts under a URL of its own, so those have a name. */
export function nameOfHeadScript(script: HTMLScriptElement): string {
  return script.dataset.pwScript || script.src;
}

/** After a navigation, Astro's router runs every script in the document that lacks this mark. */
export function keepFromRouter(script: HTMLScriptElement): void {
  script.dataset.astroExec = '';
}

/** The nonce that the document's policy asks for, which is that of its first load. */
function documentNonce(): string | undefined {
  return calls()?.nonce ?? document.head.querySelector<HTMLElement>(`[nonce]:not(${HEAD_SCRIPT})`)?.nonce;
}

/** Runs a file unless one of that name has run. Resolves when it has, or has failed and may be tried again. */
export function loadScript(name: string, src: string, type: string, nonce = ''): Promise<void> {
  const { files } = started();
  const loading =
    files.get(name) ??
    new Promise<void>((resolve) => {
      const script = Object.assign(document.createElement('script'), { type, src });
      script.nonce = documentNonce() || nonce;
      keepFromRouter(script);
      script.onload = script.onerror = (event): void => {
        if ((event as Event).type === 'error') files.delete(name);
        // Or it would run again from a router's copy of the document.
        script.remove();
        resolve();
      };
      document.head.append(script);
    });
  files.set(name, loading);
  return loading;
}

/** The URLs that are this site's own, by file name. Of several with one name, the first counts. */
function byName(urls: string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const address of urls.filter(Boolean)) {
    // Unlike `new URL`, a link takes a malformed address quietly.
    const { origin, pathname, href } = Object.assign(document.createElement('a'), { href: address });
    const name = pathname.slice(pathname.lastIndexOf('/') + 1);
    if (origin === location.origin && !files.has(name)) files.set(name, href);
  }
  return files;
}

function all<Found extends Element>(selector: string): Found[] {
  return [...document.querySelectorAll<Found>(selector)];
}

/** Loads each file that a frame names in `data-assets` and the document lacks. */
export function loadWidgetAssets(): void {
  const frames = all<HTMLElement>('.pw-page .pw-widget[data-assets]');
  const sheets = byName(all<HTMLLinkElement>('link[rel="stylesheet"]').map(({ href }) => href));
  const modules = byName(all<HTMLScriptElement>('script[type="module"]').map(({ src }) => src));
  for (const [name, href] of byName(frames.flatMap(({ dataset }) => dataset.assets?.split(/\s+/) ?? []))) {
    // A tag does not tell whether it has run. Under the tag's own URL, the browser runs a module only once.
    if (name.endsWith('.js')) void loadScript(name, modules.get(name) ?? href, 'module');
    else if (name.endsWith('.css') && !sheets.has(name))
      document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
  }
}
