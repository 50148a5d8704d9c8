import type { Language } from "../languages.js";
import { de } from "./de.js";
import { en, type SheetMessages } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { nl } from "./nl.js";
import { pl } from "./pl.js";

export const SHEET_MESSAGES: Record<Language, SheetMessages> = { en, de, fr, es, nl, pl };
