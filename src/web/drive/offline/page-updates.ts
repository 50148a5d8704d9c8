/** Browsers offer service workers over HTTPS and on localhost alone. Without one, only a reload needs signal. */
export function keepPageOnPhone(): void {
  if ("serviceWorker" in navigator) navigator.serviceWorker.register("/drive/service-worker.js").catch(console.warn);
}

/** Fetches the service's newest page. A new worker reloads the tabs of its own accord, once it has all the files. */
export async function updatePage(): Promise<void> {
  const registration = "serviceWorker" in navigator ? await navigator.serviceWorker.getRegistration() : undefined;
  if (registration && navigator.serviceWorker.controller) await registration.update();
  else location.reload();
}
