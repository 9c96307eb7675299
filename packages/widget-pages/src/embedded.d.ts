// The modules that build-assets.js writes. Each holds the text of files, by path.

declare module '#styles' {
  const files: Readonly<Record<string, string>>;
  export default files;
}

declare module '#templates' {
  const files: Readonly<Record<string, string>>;
  export default files;
}
