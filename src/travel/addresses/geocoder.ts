import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { requestTo } from "../request-to.js";
import type { Point } from "../road-engine.js";
import type { Dialect } from "./dialect.js";
import type { Match } from "./match.js";
import { nominatim } from "./nominatim.js";
import { photon } from "./photon.js";

const TIMEOUT_MS = 15_000;

export interface GeocoderSettings {
  /** It may hold a path, a query such as an API key, and a user and password. */
  url: string;
  requestsPerMinute: number;
  /** What a page that shows its matches must say. */
  credit: string;
}

/** A geocoder gave no answer. The message never holds its address. */
class GeocoderError extends Error {
  override readonly name = "GeocoderError";
}

export class Geocoder {
  /** Names the server in the cache. A new password or API key is still the same map. */
  readonly source: string;
  /** An address that ends in neither's path may be either's, until one of them has answered. */
  #dialects: readonly Dialect[];
  readonly #isWholeUrl: boolean;

  constructor(readonly settings: GeocoderSettings) {
    const { origin, pathname } = new URL(settings.url);
    const path = pathname.replace(/(\.php)?\/?$/, "");
    const named = [nominatim, photon].filter((dialect) => path.endsWith(dialect.path));
    this.#isWholeUrl = named.length > 0;
    this.#dialects = this.#isWholeUrl ? named : [nominatim, photon];
    this.source = createHash("sha256")
      .update(origin + path)
      .digest("hex")
      .slice(0, 12);
  }

  /** It rests after each request, so that look-ups which follow one another keep to the rate. */
  async lookUp(address: string, near: Point, signal?: AbortSignal): Promise<Match[]> {
    for (const dialect of this.#dialects) {
      const matches = await this.#ask(dialect, address, near, signal).finally(() =>
        sleep(60_000 / this.settings.requestsPerMinute, undefined, { signal }),
      );
      if (matches === undefined) continue;
      this.#dialects = [dialect];
      return matches;
    }
    throw new GeocoderError("The geocoder answers as neither Nominatim nor Photon does: check GEOCODER_URL");
  }

  /** Undefined: the server does not speak this dialect. */
  async #ask(dialect: Dialect, address: string, near: Point, signal?: AbortSignal): Promise<Match[] | undefined> {
    const query = new URLSearchParams(dialect.query(address, near)).toString();
    const request = requestTo(this.settings.url, { path: this.#isWholeUrl ? "" : dialect.path, query });
    const signals = [AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])];
    const response = await fetch(request, { signal: AbortSignal.any(signals) }).catch((cause: unknown) => {
      throw new GeocoderError("The geocoder cannot be reached", { cause });
    });
    const body: unknown = await response.json().catch(() => undefined);
    if (response.ok) return dialect.reply(address).safeParse(body).data;
    // So some hosts of Nominatim's API say that they have found nothing.
    if (response.status === 404 && /unable to geocode/i.test(JSON.stringify(body ?? ""))) return [];
    if ([400, 404].includes(response.status)) return undefined;
    throw new GeocoderError(`The geocoder answered with HTTP ${response.status}`);
  }
}
