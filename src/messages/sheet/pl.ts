import { plural } from "../languages.js";
import type { SheetMessages } from "./en.js";

/** Translated by a model. */
export const pl: SheetMessages = {
  plan: "Plan",
  crew: (title, crew) => `${title}: ekipa ${crew}`,
  stayHome: "Brak punktów: dziś nie wyjeżdżasz.",
  startAt: (time) => `Wyjazd o ${time}.`,
  endsBy: (half, most) => `Połowa dni kończy się do ${half}, a dziewięć na dziesięć do ${most}.`,
  chanceOfQuota: (chance) => `Szansa na osiągnięcie celu wynosi ${chance}.`,
  warning: "Uwaga:",
  jobs: plural("pl", { one: "# zlecenie", few: "# zlecenia", other: "# zleceń" }),
  any: "bez limitu",
  none: "żadne",
  columns: {
    stop: "Punkt",
    phase: "Etap",
    arrive: "Przyjazd",
    chance: "Szansa",
    settle: "Przyjmij do",
    toDo: (jobs) => `jeszcze ${jobs}`,
    accept: "Najdłuższe zlecenie do przyjęcia",
    unloadBelow: "Rozładuj poniżej",
    paysUpTo: "Opłaca się do",
    collected: "Zebrano",
    total: "Suma",
    room: "Miejsce",
    jobTime: "Czas",
  },
  marks: {
    mustVisit: "obowiązkowy",
    comeBack: "wróć",
    always: "zawsze wykonaj",
    open: (hours) => `otwarte ${hours}`,
    reserve: "Poniższe punkty to rezerwa na zupełnie nietypowy dzień.",
    doneByHere: (chance) => `Do tego miejsca kończy się ${chance} dni.`,
    breakHere: (time) => `W zwykły dzień przerwa wypada tutaj, o ${time}.`,
  },
  rule: {
    inOrder: "Odwiedzaj punkty w tej kolejności.",
    collect: "W każdym punkcie zapisz zebraną ilość i dodaj ją do sumy.",
    ownQuota: (quota, home) => `Gdy tylko masz ${quota}, zakończ: ${home}.`,
    sharedQuota: (quota, home) =>
      `Gdy tylko wszystkie ekipy mają razem ${quota}, zakończ: ${home}. Informujcie się o sumie. Bez wiadomości trzymaj się swojej kolejności.`,
    noQuota: (home) => `Po ostatnim punkcie ${home}.`,
    done: "to koniec dnia pracy",
    toDepot: "jedź do bazy",
    toEnd: "jedź do punktu końcowego",
    toPlace: (place) => `jedź do punktu ${place}`,
    required: "Odwiedź każdy punkt oznaczony „obowiązkowy”, nawet po osiągnięciu celu.",
    pays: "Po osiągnięciu celu odwiedź jeszcze punkt, jeśli wydłuży dzień najwyżej o jego „opłaca się do”.",
    hours: "Jeśli jesteś przed otwarciem, poczekaj. Jeśli punkt będzie już zamknięty, pomiń go.",
    shift: (time) => `Twoja zmiana kończy się o ${time}. Pomiń każdy punkt lub zlecenie, które by ją przedłużyło.`,
    rest: (length, from, to) =>
      `Między ${from} a ${to} zacznij przerwę (${length}), chyba że dzień pracy już się skończył. Zrób ją przed każdym punktem, przez który by przepadła.`,
  },
  van: {
    holds: (capacity) => `Pojazd mieści ${capacity}. Po każdym punkcie zapisz wolne miejsce.`,
    loaded: (load) => `Wyjeżdżasz z ładunkiem ${load}.`,
    unload: (places) =>
      `Rozładuj się przed punktem, jeśli pojazd jest pełny albo wolnego miejsca jest mniej niż jego „rozładuj poniżej”. Gdzie: ${places}.`,
    restFits: "Jeśli reszta celu zmieści się w pojeździe, nie rozładowuj.",
    unlessRequired: "Nie dotyczy to punktu oznaczonego „obowiązkowy”.",
    bestTip: "Wybierz miejsce, przez które najszybciej dotrzesz do punktu.",
    depot: "w bazie",
    comeBack:
      "Jeśli pojazd zapełni się w punkcie oznaczonym „wróć”, rozładuj się i wróć po resztę. W innych zostaw resztę.",
    leaveRest: "Jeśli pojazd zapełni się w punkcie, zostaw resztę.",
    endsFull: "Gdy pojazd jest pełny, dzień pracy się kończy.",
  },
  job: {
    always:
      "Zlecenie oznaczone „zawsze wykonaj” zrób od razu, niezależnie od celu, chyba że trwa dłużej niż podany przy nim czas.",
    look: "W każdym punkcie zapisz, ile potrwałoby zlecenie, i jeszcze go nie przyjmuj.",
    beforePhase:
      "Przed każdym etapem przyjmij najkrótsze zlecenia z wcześniejszych etapów, które razem mieszczą się w jego budżecie.",
    afterPhase: (times) =>
      `Po jego ostatnim punkcie przyjmij jego najkrótsze zlecenia, które razem mieszczą się w ${times}-krotności tego budżetu.`,
    budget: (seconds, growth) =>
      `Budżet wynosi ${seconds} s w etapie 0 i w każdym następnym jest mnożony przez ${growth}, także po ostatnim punkcie.`,
    settle:
      "Następnie wybierz tyle najkrótszych z obejrzanych zleceń, ile potrzeba. Jeśli najdłuższe mieści się w „przyjmij do”, przyjmij wszystkie. Jeśli nie, jedź dalej.",
    judge: "W każdym punkcie oszacuj czas zlecenia i spójrz do kolumny z liczbą zleceń, które jeszcze zostały.",
    accept: "Jeśli zlecenie mieści się w tym czasie, wykonaj je od razu. Jeśli nie, pomiń je na dobre.",
  },
};
