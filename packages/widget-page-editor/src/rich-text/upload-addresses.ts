// Until the server has a file, a link to it has an address that only this document knows.

const files = new Map<string, File>();

export function isUploadAddress(href: unknown): href is string {
  return typeof href === 'string' && href.startsWith('upload:');
}

export function addressFor(file: File): string {
  const address = `upload:${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  files.set(address, file);
  return address;
}

/** Undefined after a reload. */
export function fileAt(address: string): File | undefined {
  return files.get(address);
}
