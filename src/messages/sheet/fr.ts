import { plural } from "../languages.js";
import type { SheetMessages } from "./en.js";

/** Translated by a model. */
export const fr: SheetMessages = {
  plan: "Plan",
  crew: (title, crew) => `${title} : équipe ${crew}`,
  stayHome: "Aucun arrêt : vous ne sortez pas aujourd’hui.",
  startAt: (time) => `Départ à ${time}.`,
  endsBy: (half, most) => `Une journée sur deux finit avant ${half}, et neuf sur dix avant ${most}.`,
  chanceOfQuota: (chance) => `La probabilité d’atteindre l’objectif est de ${chance}.`,
  warning: "Remarque :",
  jobs: plural("fr", { one: "# intervention", other: "# interventions" }),
  any: "sans limite",
  none: "aucune",
  columns: {
    stop: "Arrêt",
    phase: "Phase",
    arrive: "Arrivée",
    chance: "Probabilité",
    settle: "Conclure jusqu’à",
    toDo: (jobs) => `reste ${jobs}`,
    accept: "L’intervention la plus longue à accepter",
    unloadBelow: "Décharger sous",
    paysUpTo: "Rentable jusqu’à",
    collected: "Collecté",
    total: "Total",
    room: "Place",
    jobTime: "Durée",
  },
  marks: {
    mustVisit: "obligatoire",
    comeBack: "revenir",
    always: "toujours faire",
    open: (hours) => `ouvert ${hours}`,
    reserve: "Les arrêts suivants sont une réserve, pour une journée hors du commun.",
    doneByHere: (chance) => `Ici, ${chance} des journées sont finies.`,
    breakHere: (time) => `Un jour ordinaire, votre pause tombe ici, à ${time}.`,
  },
  rule: {
    inOrder: "Faites les arrêts dans cet ordre.",
    collect: "À chaque arrêt, notez ce que vous collectez et ajoutez-le au total.",
    ownQuota: (quota, home) => `Dès que vous avez ${quota}, arrêtez : ${home}.`,
    sharedQuota: (quota, home) =>
      `Dès que toutes les équipes ont ensemble ${quota}, arrêtez : ${home}. Tenez-vous au courant du total. Sans nouvelles, suivez votre ordre.`,
    noQuota: (home) => `Après le dernier arrêt, ${home}.`,
    done: "votre journée est finie",
    toDepot: "rentrez au dépôt",
    toEnd: "allez à votre point d’arrivée",
    toPlace: (place) => `allez à ${place}`,
    required: "Faites chaque arrêt marqué « obligatoire », même si l’objectif est atteint.",
    pays: "Une fois l’objectif atteint, faites encore un arrêt s’il n’allonge pas votre journée de plus que son « rentable jusqu’à ».",
    hours: "Si vous arrivez avant l’ouverture, attendez. Si l’arrêt doit être déjà fermé, sautez-le.",
    shift: (time) =>
      `Votre service finit à ${time}. Sautez tout arrêt ou intervention qui vous ferait rentrer plus tard.`,
    rest: (length, from, to) =>
      `Commencez une pause de ${length} entre ${from} et ${to}, sauf si votre journée est déjà finie. Prenez-la avant tout arrêt qui vous la ferait manquer.`,
  },
  van: {
    holds: (capacity) => `Votre véhicule contient ${capacity}. Après chaque arrêt, notez la place restante.`,
    loaded: (load) => `Vous partez avec ${load} à bord.`,
    unload: (places) =>
      `Déchargez avant un arrêt si le véhicule est plein, ou si la place restante est inférieure à son « décharger sous ». Où : ${places}.`,
    restFits: "Si le reste de l’objectif tient dans le véhicule, ne déchargez pas.",
    unlessRequired: "Cela ne vaut pas avant un arrêt « obligatoire ».",
    bestTip: "Choisissez le lieu qui vous mène le plus vite à l’arrêt.",
    depot: "au dépôt",
    comeBack:
      "Si le véhicule se remplit à un arrêt marqué « revenir », déchargez et revenez chercher le reste. Ailleurs, laissez le reste.",
    leaveRest: "Si le véhicule se remplit à un arrêt, laissez le reste.",
    endsFull: "Quand le véhicule est plein, votre journée est finie.",
  },
  job: {
    always:
      "Faites tout de suite une intervention marquée « toujours faire », quel que soit l’objectif, sauf si elle dépasse la durée indiquée.",
    look: "À chaque arrêt, notez combien de temps prendrait l’intervention, sans la prendre encore.",
    beforePhase:
      "Avant chaque phase, prenez les interventions les plus courtes des phases précédentes qui tiennent ensemble dans son budget.",
    afterPhase: (times) =>
      `Après son dernier arrêt, prenez ses interventions les plus courtes qui tiennent ensemble dans ${times} fois ce budget.`,
    budget: (seconds, growth) =>
      `Le budget est de ${seconds} secondes en phase 0, puis multiplié par ${growth} à chaque phase, même après le dernier arrêt.`,
    settle:
      "Choisissez ensuite les interventions les plus courtes déjà vues, autant qu’il en faut. Si la plus longue ne dépasse pas « conclure jusqu’à », prenez-les toutes. Sinon, continuez.",
    judge:
      "À chaque arrêt, estimez la durée de l’intervention et regardez la colonne du nombre d’interventions restantes.",
    accept: "Si l’intervention tient dans ce temps, faites-la tout de suite. Sinon, laissez-la pour de bon.",
  },
};
