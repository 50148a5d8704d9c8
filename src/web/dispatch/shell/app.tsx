import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Api } from "../../client/api.js";
import { useFragment } from "../../client/use-fragment.js";
import { readRoute } from "./route.js";
import { ApiContext, savedKey, saveKey, watchSavedKey } from "./session.js";
import { SignIn } from "./sign-in.js";
import { Workspace } from "./workspace.js";

export function App(): VNode | null {
  const fragment = useFragment();
  const [{ key, wasRefused }, setSession] = useState({ key: savedKey(), wasRefused: false });
  function signIn(key: string | undefined, wasRefused = false): void {
    saveKey(key);
    setSession({ key, wasRefused });
  }
  // A late refusal of an earlier key must not sign out the one that has replaced it.
  const onRefused = (): void => void (savedKey() === key && signIn(undefined, true));
  const api = useMemo(() => (key === undefined ? undefined : new Api(key, onRefused)), [key]);
  useEffect(
    () => watchSavedKey((saved) => setSession((old) => (old.key === saved ? old : { key: saved, wasRefused: false }))),
    [],
  );

  const link = new URLSearchParams(fragment.startsWith("/") ? "" : fragment);
  const linkKey = link.get("key");
  useLayoutEffect(() => {
    if (linkKey === null) return;
    const planId = link.get("plan");
    signIn(linkKey);
    // Replaced, so that the key is left neither in the address bar nor behind the back button.
    location.replace(planId ? `#/plans/${encodeURIComponent(planId)}` : "#/");
  }, [fragment]);

  if (linkKey !== null) return null;
  if (!api) return <SignIn wasRefused={wasRefused} onKey={signIn} />;
  return (
    <ApiContext.Provider value={api}>
      <Workspace key={key} route={readRoute(fragment)} onSignOut={() => signIn(undefined)} />
    </ApiContext.Provider>
  );
}
