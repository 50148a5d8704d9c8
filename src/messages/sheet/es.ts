import { plural } from "../languages.js";
import type { SheetMessages } from "./en.js";

/** Translated by a model. */
export const es: SheetMessages = {
  plan: "Plan",
  crew: (title, crew) => `${title}: equipo ${crew}`,
  stayHome: "No hay paradas: hoy no sales.",
  startAt: (time) => `Hora de salida: ${time}.`,
  endsBy: (half, most) =>
    `La mitad de los días se acaba antes de las ${half}, y nueve de cada diez antes de las ${most}.`,
  chanceOfQuota: (chance) => `La probabilidad de cumplir el objetivo es del ${chance}.`,
  warning: "Aviso:",
  jobs: plural("es", { one: "# trabajo", other: "# trabajos" }),
  any: "sin límite",
  none: "ninguno",
  columns: {
    stop: "Parada",
    phase: "Fase",
    arrive: "Llegada",
    chance: "Probabilidad",
    settle: "Aceptar hasta",
    toDo: (jobs) => `faltan: ${jobs}`,
    accept: "El trabajo más largo que conviene aceptar",
    unloadBelow: "Descargar bajo",
    paysUpTo: "Compensa hasta",
    collected: "Recogido",
    total: "Total",
    room: "Espacio",
    jobTime: "Duración",
  },
  marks: {
    mustVisit: "obligatoria",
    comeBack: "volver",
    always: "hacer siempre",
    open: (hours) => `abierto ${hours}`,
    reserve: "Las paradas siguientes son de reserva, para un día fuera de lo común.",
    doneByHere: (chance) => `Hasta aquí ya ha terminado el ${chance} de los días.`,
    breakHere: (time) => `En un día normal tu pausa cae aquí, hacia las ${time}.`,
  },
  rule: {
    inOrder: "Haz las paradas en este orden.",
    collect: "En cada parada, anota lo que recoges y súmalo al total.",
    ownQuota: (quota, home) => `En cuanto tengas ${quota}, para: ${home}.`,
    sharedQuota: (quota, home) =>
      `En cuanto todos los equipos sumen ${quota}, para: ${home}. Mantén el contacto para conocer el total. Sin noticias, sigue tu orden.`,
    noQuota: (home) => `Tras la última parada, ${home}.`,
    done: "tu jornada ha terminado",
    toDepot: "vuelve a la base",
    toEnd: "ve a tu punto final",
    toPlace: (place) => `ve a ${place}`,
    required: "Haz todas las paradas marcadas como «obligatoria», aunque el objetivo esté cumplido.",
    pays: "Con el objetivo cumplido, haz aún una parada si no alarga tu jornada más que su «compensa hasta».",
    hours: "Si llegas antes de que abra, espera. Si ya habrá cerrado, sáltatela.",
    shift: (time) => `Tu turno termina a las ${time}. Sáltate toda parada o trabajo que te haga acabar más tarde.`,
    rest: (length, from, to) =>
      `Empieza una pausa de ${length} entre las ${from} y las ${to}, salvo que ya hayas terminado. Hazla antes de cualquier parada que te la haga perder.`,
  },
  van: {
    holds: (capacity) => `En tu vehículo caben ${capacity}. Tras cada parada, anota el espacio libre.`,
    loaded: (load) => `Sales con ${load} a bordo.`,
    unload: (places) =>
      `Descarga antes de una parada si el vehículo está lleno o si el espacio libre es menor que su «descargar bajo». Dónde: ${places}.`,
    restFits: "Si el resto del objetivo cabe en el vehículo, no descargues.",
    unlessRequired: "Esto no vale antes de una parada «obligatoria».",
    bestTip: "Elige el lugar que te lleve antes a la parada.",
    depot: "en la base",
    comeBack:
      "Si el vehículo se llena en una parada marcada con «volver», descarga y vuelve por el resto. En las demás, deja el resto.",
    leaveRest: "Si el vehículo se llena en una parada, deja el resto.",
    endsFull: "Cuando el vehículo esté lleno, termina tu jornada.",
  },
  job: {
    always:
      "Haz enseguida un trabajo marcado con «hacer siempre», sea cual sea el objetivo, salvo que dure más que el tiempo indicado.",
    look: "En cada parada, anota cuánto duraría el trabajo y no lo aceptes todavía.",
    beforePhase:
      "Antes de cada fase, acepta los trabajos más cortos de las fases anteriores que juntos quepan en su presupuesto.",
    afterPhase: (times) =>
      `Tras su última parada, acepta sus trabajos más cortos que juntos quepan en ${times} veces ese presupuesto.`,
    budget: (seconds, growth) =>
      `El presupuesto es de ${seconds} segundos en la fase 0 y se multiplica por ${growth} en cada fase, también tras la última parada.`,
    settle:
      "Elige después los trabajos más cortos que hayas visto, tantos como hagan falta. Si el más largo no pasa de «aceptar hasta», acéptalos todos. Si no, sigue.",
    judge: "En cada parada, calcula cuánto durará el trabajo y mira la columna del número de trabajos que faltan.",
    accept: "Si el trabajo cabe en ese tiempo, hazlo ya. Si no, déjalo definitivamente.",
  },
};
