// What a test can do in any of the browsers.

/** The milliseconds for which a tab waits for a page or an element. */
export const PATIENCE = 20_000;
export const WINDOW = { width: 1100, height: 800 };

export interface TabOptions {
  viewport?: { width: number; height: number };
}

/** A tab with its own cookies and storage that reaches loopback only. A CSS selector means its first match. */
export interface Tab {
  /** Uncaught exceptions and console errors so far. */
  faults: string[];
  goto(url: string): Promise<void>;
  reload(): Promise<void>;
  /** Waits until the element shows. */
  waitFor(selector: string): Promise<void>;
  /** Waits until the element shows, and clicks its middle. */
  click(selector: string): Promise<void>;
  /** Key by key, with no pause. A newline is Enter. */
  type(text: string): Promise<void>;
  /** A key after its modifiers, such as `Enter`, `Shift+Tab` or `Control+z`. */
  press(keys: string): Promise<void>;
  /** Runs `script` in the page. Its argument and result are plain data. */
  evaluate<Result, Argument = undefined>(
    script: (argument: Argument) => Result | Promise<Result>,
    argument?: Argument,
  ): Promise<Result>;
  /** Writes what is in the window to a PNG file. */
  screenshot(path: string): Promise<void>;
  close(): Promise<void>;
}

export interface Driver {
  open(options?: TabOptions): Promise<Tab>;
  close(): Promise<void>;
}
