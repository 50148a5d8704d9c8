export interface ExportedFile {
  name: string;
  mediaType: string;
  content: string | Buffer;
}

/** A name that every file system and header takes, from ids that may hold anything. */
export function fileNameOf(parts: (string | undefined)[], extension: string): string {
  const words = parts.flatMap(
    (part) =>
      part
        ?.normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .match(/[a-z\d]+/gi) ?? [],
  );
  return `${words.join("-").slice(0, 120)}.${extension}`;
}
