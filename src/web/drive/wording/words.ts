import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { DRIVE_MESSAGES } from "../../../messages/drive/catalogues.js";
import type { DriveMessages } from "../../../messages/drive/en.js";
import type { Language } from "../../../messages/languages.js";

/** The page's messages in the driver's language, and numbers and dates as the phone writes them. */
export interface Words extends DriveMessages {
  language: Language;
  setLanguage: (language: Language) => void;
  /** With all of its digits, and its unit if it has one. */
  amount: (value: number, unit?: string | null) => string;
  /** As it would be typed, with no mark between the thousands. */
  typed: (value: number) => string;
  date: (instant: string, timeZone: string) => string;
}

export function wordsIn(language: Language, locale: string, setLanguage: Words["setLanguage"]): Words {
  const digits = { maximumFractionDigits: 6, numberingSystem: "latn" };
  const grouped = new Intl.NumberFormat(locale, digits);
  const plain = new Intl.NumberFormat(locale, { ...digits, useGrouping: false });
  return {
    ...DRIVE_MESSAGES[language],
    language,
    setLanguage,
    amount: (value, unit) => [grouped.format(value), unit].filter(Boolean).join(" "),
    typed: (value) => plain.format(value),
    date: (instant, timeZone) => new Date(instant).toLocaleDateString(locale, { timeZone }),
  };
}

export const WordsContext = createContext<Words | undefined>(undefined);

export function useWords(): Words {
  const words = useContext(WordsContext);
  if (!words) throw new Error("The driver's screens belong inside InDriversLanguage.");
  return words;
}
