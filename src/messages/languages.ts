/** The languages of the driver's page and the printed sheet, each with its own name. */
export const LANGUAGE_CHOICES = [
  ["en", "English"],
  ["de", "Deutsch"],
  ["fr", "Français"],
  ["es", "Español"],
  ["nl", "Nederlands"],
  ["pl", "Polski"],
] as const;

export const LANGUAGES = LANGUAGE_CHOICES.map(([language]) => language);

export type Language = (typeof LANGUAGES)[number];

/** The first of a reader's languages, such as "de-AT", that has a catalogue. English if none has. */
export function languageAmong(tags: readonly string[]): Language {
  return tags.flatMap((tag) => LANGUAGES.filter((known) => known === tag.split("-")[0].toLowerCase()))[0] ?? "en";
}

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** A message that counts something. It takes the form that the language asks for, with the count in place of the #. */
export function plural(language: Language, forms: Forms): (count: number) => string {
  return (count) => (forms[new Intl.PluralRules(language).select(count)] ?? forms.other).replace("#", `${count}`);
}
