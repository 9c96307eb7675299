import files from '#assets';

/** The text of each file in `editorAssets`, by name. It is an entry of its own, which names no folder. */
export const editorFiles: Readonly<Record<string, string>> = files;
