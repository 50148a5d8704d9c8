import { plural } from "../languages.js";
import type { SheetMessages } from "./en.js";

/** Translated by a model. */
export const nl: SheetMessages = {
  plan: "Plan",
  crew: (title, crew) => `${title}: ploeg ${crew}`,
  stayHome: "Er zijn geen stops: je rijdt vandaag niet.",
  startAt: (time) => `Vertrek om ${time}.`,
  endsBy: (half, most) => `De helft van de dagen is voor ${half} klaar, en negen op de tien voor ${most}.`,
  chanceOfQuota: (chance) => `De kans op het dagdoel is ${chance}.`,
  warning: "Let op:",
  jobs: plural("nl", { one: "# klus", other: "# klussen" }),
  any: "alles",
  none: "geen",
  columns: {
    stop: "Stop",
    phase: "Fase",
    arrive: "Aankomst",
    chance: "Kans",
    settle: "Aannemen tot",
    toDo: (jobs) => `nog ${jobs}`,
    accept: "De langste klus om aan te nemen",
    unloadBelow: "Lossen onder",
    paysUpTo: "Loont tot",
    collected: "Opgehaald",
    total: "Totaal",
    room: "Ruimte",
    jobTime: "Duur",
  },
  marks: {
    mustVisit: "verplicht",
    comeBack: "terugkomen",
    always: "altijd doen",
    open: (hours) => `open ${hours}`,
    reserve: "De stops hieronder zijn reserve, voor een heel ongewone dag.",
    doneByHere: (chance) => `Hier is ${chance} van de dagen klaar.`,
    breakHere: (time) => `Op een gewone dag valt je pauze hier, om ${time}.`,
  },
  rule: {
    inOrder: "Rij de stops in deze volgorde.",
    collect: "Schrijf bij elke stop op wat je ophaalt, en tel het op bij het totaal.",
    ownQuota: (quota, home) => `Stop zodra je ${quota} hebt: ${home}.`,
    sharedQuota: (quota, home) =>
      `Stop zodra alle ploegen samen ${quota} hebben: ${home}. Houd contact over het totaal. Hoor je niets, volg dan je eigen volgorde.`,
    noQuota: (home) => `Na de laatste stop: ${home}.`,
    done: "je dag zit erop",
    toDepot: "rij naar het depot",
    toEnd: "rij naar je eindpunt",
    toPlace: (place) => `rij naar ${place}`,
    required: "Bezoek elke stop waar ‘verplicht’ bij staat, ook als het dagdoel is gehaald.",
    pays: "Is het dagdoel gehaald, bezoek een stop dan nog als die je dag niet meer verlengt dan ‘loont tot’.",
    hours: "Ben je er voor openingstijd, wacht dan. Zou de stop al dicht zijn, sla hem dan over.",
    shift: (time) => `Je dienst eindigt om ${time}. Sla elke stop of klus over waardoor het later zou worden.`,
    rest: (length, from, to) =>
      `Begin tussen ${from} en ${to} een pauze van ${length}, tenzij je dag dan voorbij is. Neem haar vóór elke stop waardoor je haar zou missen.`,
  },
  van: {
    holds: (capacity) => `In je wagen past ${capacity}. Schrijf na elke stop op hoeveel ruimte er over is.`,
    loaded: (load) => `Je vertrekt met ${load} aan boord.`,
    unload: (places) =>
      `Los vóór een stop als de wagen vol is, of als er minder ruimte is dan daar bij ‘lossen onder’ staat. Waar: ${places}.`,
    restFits: "Past de rest van het dagdoel er nog in, los dan niet.",
    unlessRequired: "Dat geldt niet vóór een stop met ‘verplicht’.",
    bestTip: "Kies de plek waarmee je het snelst bij de stop bent.",
    depot: "op het depot",
    comeBack:
      "Raakt de wagen vol bij een stop met ‘terugkomen’, los dan en haal de rest op. Laat de rest bij andere stops liggen.",
    leaveRest: "Raakt de wagen vol bij een stop, laat de rest dan liggen.",
    endsFull: "Als de wagen vol is, zit je dag erop.",
  },
  job: {
    always:
      "Doe een klus met ‘altijd doen’ meteen, wat het dagdoel ook is, tenzij hij langer duurt dan de tijd die erbij staat.",
    look: "Schrijf bij elke stop op hoe lang de klus zou duren, en neem hem nog niet aan.",
    beforePhase:
      "Neem vóór elke fase de kortste klussen uit eerdere fasen die samen in het budget van die fase passen.",
    afterPhase: (times) =>
      `Neem na de laatste stop van de fase haar kortste klussen die samen in ${times} keer dat budget passen.`,
    budget: (seconds, growth) =>
      `Het budget is ${seconds} seconden in fase 0, en in elke volgende fase ${growth} keer zoveel, ook na de laatste stop.`,
    settle:
      "Kies dan de kortste klussen die je hebt gezien, zoveel als nodig. Valt de langste binnen ‘aannemen tot’, neem ze dan allemaal aan. Rij anders door.",
    judge: "Schat bij elke stop hoe lang de klus duurt, en kijk in de kolom van het aantal klussen dat nog moet.",
    accept: "Past de klus binnen die tijd, doe hem dan nu. Sla hem anders voorgoed over.",
  },
};
