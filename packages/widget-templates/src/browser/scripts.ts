/**
 * Statements that make a global of each namespaced name that `source` declares. They try every such name
 * in it, and pass over those that are undeclared or global already, such as an element's id.
 */
function publishing(source: string): string {
  const names = [...new Set(source.match(/\bw[\da-f]{8}[\da-z]*_[\w$]+/g))];
  return names
    .map((name) => `try { if (globalThis.${name} !== ${name}) globalThis.${name} = ${name}; } catch {}`)
    .join('');
}

function isCode({ type, noModule }: HTMLScriptElement): boolean {
  return !noModule && /^$|^module$|javascript$/i.test(type);
}

/** A classic script gets a block of its own, so that running it again does not redeclare its `const`s. */
function runnable(script: HTMLScriptElement): string {
  const { type, src, text } = script;
  if (src || !isCode(script)) return text;
  const body = `${text}\n;${publishing(text)}`;
  return /module/i.test(type) ? body : `{${body}}`;
}

/**
 * Runs the scripts of newly inserted markup, in order. Only those that carry `nonce` run: the server puts
 * it on a template's own script tags, and on none that came in as a value.
 */
export async function runScripts(container: Element, nonce: string): Promise<void> {
  const scripts = container instanceof HTMLScriptElement ? [container] : container.querySelectorAll('script');
  for (const inert of scripts) {
    if (!inert.nonce || inert.nonce !== nonce) continue;
    const script = document.createElement('script');
    for (const { name, value } of inert.attributes) script.setAttribute(name, value);
    script.nonce = nonce;
    script.text = runnable(inert);
    const loaded = new Promise((settle) => {
      script.onload = script.onerror = settle;
    });
    inert.replaceWith(script);
    // A script of a type that the browser does not run fires neither event.
    if (script.src && isCode(script)) await loaded;
  }
}
