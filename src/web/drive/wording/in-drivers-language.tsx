import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { languageAmong, type Language } from "../../../messages/languages.js";
import { useKept } from "../../client/use-kept.js";
import { WordsContext, wordsIn } from "./words.js";

/** The language is the phone's, until the driver picks another: a van's phone is often not the driver's own. */
export function InDriversLanguage({ children }: { children: ComponentChildren }): VNode {
  const [picked, pick] = useKept<Language>("language");
  const language = languageAmong([picked ?? "", ...navigator.languages]);
  const words = useMemo(() => wordsIn(language, phonesLocale(), pick), [language]);
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = `${words.title} · quotaroute`;
  }, [words]);
  return <WordsContext.Provider value={words}>{children}</WordsContext.Provider>;
}

/** Some browsers give a tag that their own `Intl` refuses, such as "en-US@posix". */
function phonesLocale(): string {
  try {
    return Intl.getCanonicalLocales(navigator.language)[0];
  } catch {
    return "en";
  }
}
