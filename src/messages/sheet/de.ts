import { plural } from "../languages.js";
import type { SheetMessages } from "./en.js";

/** Translated by a model. */
export const de: SheetMessages = {
  plan: "Plan",
  crew: (title, crew) => `${title}: Team ${crew}`,
  stayHome: "Es gibt keine Stopps: Sie fahren heute nicht.",
  startAt: (time) => `Abfahrt um ${time}.`,
  endsBy: (half, most) => `Die Hälfte aller Tage endet bis ${half}, neun von zehn bis ${most}.`,
  chanceOfQuota: (chance) => `Die Chance auf das Tagesziel beträgt ${chance}.`,
  warning: "Hinweis:",
  jobs: plural("de", { one: "# Auftrag", other: "# Aufträge" }),
  any: "beliebig",
  none: "keiner",
  columns: {
    stop: "Stopp",
    phase: "Phase",
    arrive: "Ankunft",
    chance: "Chance",
    settle: "Annehmen bis",
    toDo: (jobs) => `noch ${jobs}`,
    accept: "Der längste Auftrag, der sich lohnt",
    unloadBelow: "Abladen unter",
    paysUpTo: "Lohnt bis",
    collected: "Menge",
    total: "Summe",
    room: "Platz",
    jobTime: "Dauer",
  },
  marks: {
    mustVisit: "Pflichtstopp",
    comeBack: "Rest holen",
    always: "immer erledigen",
    open: (hours) => `geöffnet ${hours}`,
    reserve: "Die folgenden Stopps sind eine Reserve für einen ganz ungewöhnlichen Tag.",
    doneByHere: (chance) => `Bis hier sind ${chance} aller Tage geschafft.`,
    breakHere: (time) => `An einem normalen Tag liegt Ihre Pause hier, um ${time}.`,
  },
  rule: {
    inOrder: "Fahren Sie die Stopps in dieser Reihenfolge an.",
    collect: "Notieren Sie an jedem Stopp die Menge, und zählen Sie sie zur Summe.",
    ownQuota: (quota, home) => `Sobald Sie ${quota} haben, ist Schluss: ${home}.`,
    sharedQuota: (quota, home) =>
      `Sobald alle Teams zusammen ${quota} haben, ist Schluss: ${home}. Sprechen Sie sich über die Summe ab. Ohne Nachricht bleiben Sie bei Ihrer Reihenfolge.`,
    noQuota: (home) => `Nach dem letzten Stopp: ${home}.`,
    done: "Ihr Tag ist zu Ende",
    toDepot: "Fahren Sie zum Depot",
    toEnd: "Fahren Sie zu Ihrem Endpunkt",
    toPlace: (place) => `Fahren Sie zum Ziel ${place}`,
    required: "Fahren Sie jeden „Pflichtstopp“ an, auch wenn das Tagesziel erreicht ist.",
    pays: "Ist das Tagesziel erreicht, fahren Sie einen Stopp noch an, wenn er Ihren Tag höchstens um „Lohnt bis“ verlängert.",
    hours: "Sind Sie vor der Öffnungszeit da, warten Sie. Wäre schon geschlossen, lassen Sie den Stopp aus.",
    shift: (time) =>
      `Ihre Schicht endet um ${time}. Lassen Sie jeden Stopp oder Auftrag aus, durch den es später würde.`,
    rest: (length, from, to) =>
      `Beginnen Sie zwischen ${from} und ${to} eine Pause von ${length}, falls Ihr Tag bis dahin nicht zu Ende ist. Machen Sie sie vor jedem Stopp, durch den Sie sie verpassen würden.`,
  },
  van: {
    holds: (capacity) => `Ihr Fahrzeug fasst ${capacity}. Notieren Sie nach jedem Stopp den freien Platz.`,
    loaded: (load) => `Sie starten mit ${load} an Bord.`,
    unload: (places) =>
      `Laden Sie vor einem Stopp ab, wenn das Fahrzeug voll ist oder weniger Platz hat, als dort bei „Abladen unter“ steht. Wo: ${places}.`,
    restFits: "Passt der Rest des Tagesziels noch hinein, laden Sie nicht ab.",
    unlessRequired: "Das gilt nicht vor einem „Pflichtstopp“.",
    bestTip: "Nehmen Sie den Ort, über den Sie am schnellsten am Stopp sind.",
    depot: "im Depot",
    comeBack:
      "Wird das Fahrzeug an einem Stopp mit „Rest holen“ voll, laden Sie ab und holen den Rest. Sonst bleibt der Rest dort.",
    leaveRest: "Wird das Fahrzeug an einem Stopp voll, bleibt der Rest dort.",
    endsFull: "Ist das Fahrzeug voll, endet Ihr Tag.",
  },
  job: {
    always:
      "Einen Auftrag mit „immer erledigen“ erledigen Sie sofort, unabhängig vom Tagesziel, außer er dauert länger als dort angegeben.",
    look: "Notieren Sie an jedem Stopp, wie lange der Auftrag dauern würde, und nehmen Sie ihn noch nicht an.",
    beforePhase:
      "Nehmen Sie vor jeder Phase die kürzesten Aufträge früherer Phasen an, die zusammen in ihr Zeitbudget passen.",
    afterPhase: (times) =>
      `Nehmen Sie nach ihrem letzten Stopp ihre kürzesten Aufträge an, die zusammen in das ${times}-Fache dieses Budgets passen.`,
    budget: (seconds, growth) =>
      `Das Budget beträgt in Phase 0 ${seconds} Sekunden und in jeder weiteren Phase das ${growth}-Fache, auch nach dem letzten Stopp.`,
    settle:
      "Wählen Sie dann von den gesehenen Aufträgen so viele der kürzesten wie nötig. Liegt der längste davon innerhalb von „Annehmen bis“, nehmen Sie alle an. Sonst fahren Sie weiter.",
    judge:
      "Schätzen Sie an jedem Stopp die Dauer des Auftrags, und sehen Sie in die Spalte für die Zahl der noch offenen Aufträge.",
    accept: "Passt der Auftrag in diese Zeit, erledigen Sie ihn sofort. Sonst lassen Sie ihn endgültig aus.",
  },
};
