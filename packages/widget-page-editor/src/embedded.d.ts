/** The module that build-assets.js writes. */
declare module '#assets' {
  const files: Readonly<Record<string, string>>;
  export default files;
}
