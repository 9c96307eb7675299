// A widget's script runs once per document. A custom element also starts in markup that arrives later.
class SiteTabs extends HTMLElement {
  /** The key of the tab that is shown. */
  #key;
  #observer = new MutationObserver((records) => this.#changed(records));

  constructor() {
    super();
    this.addEventListener('click', ({ target }) => this.#tabs.includes(target) && this.#show(target.value));
    this.addEventListener('keydown', (event) => this.#pressed(event));
  }

  connectedCallback() {
    this.#show(this.#key);
    this.#observer.observe(this, { childList: true, subtree: true });
  }

  disconnectedCallback() {
    this.#observer.disconnect();
  }

  get #tabs() {
    return [...this.querySelectorAll(':scope > [role="tablist"] > *')];
  }

  get #panels() {
    return [...this.querySelectorAll(':scope > .pw-children > .tab')];
  }

  #show(key) {
    const keys = this.#panels.map(({ dataset }) => dataset.key);
    this.#key = keys.includes(key) ? key : keys[0];
    for (const panel of this.#panels) {
      const shown = panel.dataset.key === this.#key;
      Object.assign(panel, {
        role: 'tabpanel',
        id: `${panel.dataset.namespace}panel`,
        tabIndex: 0,
        hidden: !shown,
      });
      const tab = this.#tabs.find(({ value }) => value === panel.dataset.key);
      if (!tab) continue;
      Object.assign(tab, { ariaSelected: String(shown), tabIndex: shown ? 0 : -1 });
      tab.setAttribute('aria-controls', panel.id);
      panel.setAttribute('aria-labelledby', tab.id);
    }
  }

  #pressed(event) {
    const tabs = this.#tabs;
    const at = tabs.indexOf(event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (at < 0 || to === undefined) return;
    event.preventDefault();
    const tab = tabs.at(to % tabs.length);
    this.#show(tab.value);
    tab.focus();
  }

  /** The editor has changed the markup. A tab in which it has opened a form or put a widget comes to the front. */
  #changed(records) {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    const work = added.findLast((node) => node.matches?.('.pw-editor, .pw-widget'));
    this.#show(this.#panels.find((panel) => work && panel.contains(work))?.dataset.key ?? this.#key);
  }
}

customElements.define('site-tabs', SiteTabs);
