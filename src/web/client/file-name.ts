/** The name in a Content-Disposition header. It may be percent-encoded, quoted or bare (RFC 6266). */
export function fileNameIn(disposition: string): string {
  const encoded = /;\s*filename\*=UTF-8''([^;\s"]+)$/i.exec(disposition);
  if (encoded) return decodeURIComponent(encoded[1]);
  const [, quoted, bare] = /;\s*filename=(?:"((?:[^"\\]|\\.)*)"|([^;\s]+))/i.exec(disposition) ?? [];
  return quoted?.replace(/\\(.)/g, "$1") ?? bare ?? "";
}
