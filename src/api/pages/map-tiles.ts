/** Where the dispatcher's map gets its background, and the credit that the map must show for it. */
export interface MapTiles {
  /** With {z}, {x} and {y} in it, and perhaps {s} for the subdomains a, b and c. */
  url: string;
  credit: string;
}

/** What the pages are told of the operator's settings. It is public. */
export interface PageSettings {
  tiles: MapTiles | null;
}

export const OPEN_STREET_MAP: MapTiles = {
  url: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  credit: "© OpenStreetMap contributors, openstreetmap.org/copyright",
};

/** The origins that tiles come from, or undefined if `url` is no address of tiles. */
export function tileOrigins(url: string): string[] | undefined {
  const addresses = ["a", "b", "c"].map((subdomain) => url.replaceAll("{s}", subdomain));
  const namesEachTile = /\{z\}/.test(url) && /\{x\}/.test(url) && /\{-?y\}/.test(url);
  // Leaflet throws on a placeholder that it does not know.
  const hasOtherPlaceholder = /\{(?!(?:[szxyr]|-y)\})/.test(url);
  if (!namesEachTile || hasOtherPlaceholder || !addresses.every((address) => URL.canParse(address))) return undefined;
  const origins = [...new Set(addresses.map((address) => new URL(address).origin))];
  // An origin goes into a header, where any other character could end its directive.
  return origins.every((origin) => /^https?:\/\/[\w.-]+(:\d+)?$/.test(origin)) ? origins : undefined;
}
