import { loadWidgetAssets } from './files.js';
import { contentOf, framesIn, parse, provide, provided } from './frames.js';
import { runNewScripts } from './inline-scripts.js';

declare global {
  interface HTMLElementEventMap {
    /** A frame is to show this markup. The editor cancels the event, and does it with more care. */
    'widget:html': CustomEvent<unknown>;
  }
}

/** The frame is looked up each time, since a page that leaves and returns has new elements. */
function htmlOf(namespace: string): (markup: unknown) => void {
  return (markup) => {
    const frame = document.querySelector<HTMLElement>(`.pw-widget[data-namespace="${namespace}"]`);
    const event = new CustomEvent('widget:html', { detail: markup, bubbles: true, cancelable: true });
    if (!frame?.dispatchEvent(event)) return;
    contentOf(frame).replaceChildren(parse(markup));
    welcomeFrames(frame);
    void runNewScripts(frame);
  };
}

/** Call when frames have arrived in `scope`: gives them `__html`, and their widgets' own files. */
export function welcomeFrames(scope: ParentNode): void {
  for (const frame of framesIn(scope)) {
    if (!provided(frame, 'html')) provide(frame, 'html', htmlOf(frame.dataset.namespace as string));
  }
  loadWidgetAssets();
}
