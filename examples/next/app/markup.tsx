'use client';

import { memo, type ReactNode, useEffect } from 'react';
import { startPages } from 'widget-pages/browser';

/** React leaves the inside of this element alone, so the editor and widgets' scripts may change it. */
export const Markup = memo(function Markup({ html, nonce }: { html: string; nonce: string }): ReactNode {
  useEffect(() => startPages(nonce));
  return <div dangerouslySetInnerHTML={{ __html: html }} suppressHydrationWarning />;
});
