import { Geocoder } from "../../src/travel/addresses/geocoder.js";
import { startLoopbackServer } from "./loopback-server.js";

export interface MockPlace {
  lat: number;
  lon: number;
  /** Left out: it is the street as a whole. */
  number?: string;
  street: string;
}

/** Answers in the formats of Nominatim's and Photon's documentation, for a made-up list of addresses. */
export async function startMockGeocoder(kind: "nominatim" | "photon", places: Record<string, MockPlace[]>) {
  const state = { outage: undefined as number | undefined, times: [] as number[] };
  const nominatim = (found: MockPlace[]) =>
    found.map(({ lat, lon, number, street }) => ({
      lat: `${lat}`,
      lon: `${lon}`,
      class: number ? "place" : "highway",
      type: number ? "house" : "residential",
      place_rank: number ? 30 : 26,
      display_name: [number, street, "Testham"].filter(Boolean).join(", "),
    }));
  const photon = (found: MockPlace[]) => ({
    type: "FeatureCollection",
    features: found.map(({ lat, lon, number, street }) => ({
      type: "Feature",
      geometry: { type: "Point", coordinates: [lon, lat] },
      properties: {
        city: "Testham",
        ...(number ? { type: "house", housenumber: number, street } : { type: "street", name: street }),
      },
    })),
  });
  const server = await startLoopbackServer(({ url }, response) => {
    state.times.push(performance.now());
    const { pathname, searchParams } = new URL(url, "http://geocoder");
    const status = state.outage ?? (pathname === (kind === "photon" ? "/api" : "/search") ? 200 : 404);
    const found = places[searchParams.get("q")!] ?? [];
    response.writeHead(status).end(status === 200 ? JSON.stringify({ nominatim, photon }[kind](found)) : "");
  });
  const open = (path = "", requestsPerMinute = 60_000) =>
    new Geocoder({ url: server.url + path, requestsPerMinute, credit: "Addresses by Testham council" });
  return Object.assign(state, server, { open });
}
