import { useEffect, useRef, useState } from "preact/hooks";
import type { Report } from "../../../model/report.js";
import { useKept } from "../../client/use-kept.js";
import { usePolling } from "../offline/use-polling.js";

/** An older fix may be of the road to the site. */
const FRESH_MILLISECONDS = 60_000;
const FIX: PositionOptions = { enableHighAccuracy: true, timeout: 20_000 };

export interface Positioning {
  isOn: boolean;
  setOn: (isOn: boolean) => void;
  /** It is on, and the browser will not tell. */
  isRefused: boolean;
  /** Where the phone is, if it knows already. No report waits for a fix. */
  now: () => Report["position"];
}

/** The phone's position, once the driver has allowed it. The page never asks by itself. */
export function usePosition(): Positioning {
  const [choice, setOn] = useKept<boolean>("sends-position");
  const [isGranted, setGranted] = useState(false);
  const [isRefused, setRefused] = useState(false);
  const last = useRef<{ at: number; position: Report["position"] } | undefined>(undefined);
  const isOn = choice ?? isGranted;

  const locateNow = usePolling(async () => {
    if (!isOn) return;
    const fix = await new Promise<GeolocationPosition | GeolocationPositionError>((resolve) =>
      navigator.geolocation.getCurrentPosition(resolve, resolve, FIX),
    );
    setRefused("code" in fix && fix.code === fix.PERMISSION_DENIED);
    if ("code" in fix) return;
    const { latitude: lat, longitude: lon, accuracy } = fix.coords;
    last.current = { at: Date.now(), position: { lat, lon, accuracyMetres: Math.round(accuracy) } };
  });
  useEffect(() => void hasPermission().then(setGranted, console.warn), []);
  useEffect(locateNow, [isOn]);

  return {
    isOn,
    setOn,
    isRefused: isOn && isRefused,
    now: () =>
      isOn && last.current && Date.now() - last.current.at < FRESH_MILLISECONDS ? last.current.position : undefined,
  };
}

async function hasPermission(): Promise<boolean> {
  return (await navigator.permissions.query({ name: "geolocation" })).state === "granted";
}
