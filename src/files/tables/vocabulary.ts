import type { Field } from "../options.js";

/**
 * What columns are called in English, German, French, Spanish, Italian, Dutch, Portuguese, Polish, Czech and the Nordic
 * languages: in lower case, without accents or spaces. Each field has its names in ranks, the surest first.
 */
const ID = "identifier identifiant identificador identificativo identyfikator kennung uid uuid pk ref reference";
const NUMBER = "code codi codigo codice kod kode number nr no num nummer numero numer cislo lfdnr objectid fid gid";
const NAME =
  "nom nombre nome naam nazwa nazev namn navn nimi bezeichnung libelle denominacion denominazione title label";
const SITE =
  "site station bin container location stop point place customer client job asset locker charger standort stelle " +
  "behalter kunde emplacement conteneur borne lieu sitio estacion contenedor punto ubicacion cliente sito stazione " +
  "cassonetto locatie klant local estacao ponto stacja punkt miejsce stanice misto plats sted paikka";

const FROM = "start from earliest begin beginn von ab debut inicio desde inizio dalle van vanaf od";
const UNTIL = "end to until till latest ende bis fin final hasta fine alle tot eind";
const TIME =
  "time|times|window|tw|hours?|open|opening|arrival|zeit|zeitfenster|uhrzeit|heure|horaire|creneau|hora|horario|ora|orario|tijd|venster";
const SERIAL = "serial serialnumber serialno sn seriennummer numeroserie serienummer deviceid sensorid assettag";

export const DESCRIPTION = "description desc beschreibung descripcion descrizione omschrijving descricao opis";

export const VOCABULARY: Record<Field, string[]> = {
  id: ["id", ID, `site ${NUMBER}`, SERIAL],
  name: ["name", NAME, SITE.replace("site ", "")],
  address: [
    "address adresse direccion indirizzo adres morada endereco strasse street",
    "anschrift addr streetname straat rue calle ulica via",
  ],
  houseNumber: ["housenumber houseno streetnumber hausnummer hausnr huisnummer numerocivico nrdomu"],
  postcode: ["postcode postalcode zip zipcode plz postleitzahl codepostal codigopostal kodpocztowy postnummer"],
  town: ["town city ort stadt ville commune ciudad municipio localidad citta comune plaats woonplaats miasto"],
  notes: [
    "notes note drivernotes notesfordriver notesfordrivers notesforthedriver instructions driverinstructions",
    "accessnotes accessinstructions comment comments remark remarks notiz notizen hinweis hinweise bemerkung " +
      "bemerkungen remarques commentaire consignes notas observaciones opmerking opmerkingen uwagi gatecode accesscode",
    DESCRIPTION,
  ],
  contact: [
    "contact contactname contactperson contactdetails kontakt ansprechpartner contacto contatto contactpersoon contato",
  ],
  phone: [
    "phone phonenumber contactphone contactnumber contactno telephone tel mobile telefon telefono telefoon telefone",
  ],
  email: ["email emailaddress contactemail mail courriel correo"],
  jobKind: [
    "kind jobkind kindofjob jobtype typeofjob worktype typeofwork jobcategory auftragsart typeintervention tipotrabajo",
    "type category typ art kategorie categorie tipo categoria soort rodzaj",
  ],
  capacity: [
    "capacity maxcapacity kapazitat kapazitaet fassungsvermogen capacite capacidad capacita capaciteit capacidade pojemnosc",
  ],
  visitEveryDays: [
    "visiteverydays visiteveryndays visiteveryxdays visitevery everydays everyndays every daysbetweenvisits " +
      "maxdaysbetweenvisits emptyevery emptyeverydays collectevery visiteveryweeks everyweeks",
    "interval intervaldays frequency frequencydays collectionfrequency collectioninterval serviceinterval maxinterval " +
      "intervall turnus rhythmus leerungsintervall frequence frecuencia frequenza frequentie czestotliwosc",
  ],
  dueBy: [
    "dueby duedate due dueon deadline completeby doneby fallig falligam falligbis falligkeit frist echeance datelimite " +
      "fechalimite vencimiento scadenza vervaldatum prazo",
  ],
  priority: [
    "priority prio urgency prioritat prioritaet dringlichkeit priorite prioridad priorita prioriteit priorytet",
  ],
  visitOnce: ["visitonce visitoncefrom onevisit onevisitfrom singlevisit oneoff oneoffvisit once einmalig eenmalig"],
  lat: [
    "lat latitude",
    "latitud latitudine breitengrad breite breedtegraad szerokosc sirka breddgrad breddegrad leveysaste latitudegps",
    "y northing hochwert nordwert north nord hw utmn",
  ],
  lon: [
    "lon lng long longitude",
    "longitud longitudine langengrad laengengrad lange laenge lengtegraad dlugosc delka langdgrad laengdegrad lengdegrad pituusaste",
    "x easting rechtswert ostwert east ost rw utme",
  ],
  position: [
    "",
    "position latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude coordinates coordinate " +
      "coords coordonnees coordenadas koordinaten coordinaten wspolrzedne souradnice koordinater posicion posizione " +
      "gps coordonneesxy xy geopoint geopoint2d geolocation geolocalisation",
    "wkt geometry geom thegeom geometrie geometria shape geoshape",
  ],
  tags: ["tags", "tag labels etiquettes etiquetas etichette schlagworte schlagworter stichworte tagi"],
  stopTime: [
    "stoptime stopseconds stopsec stopminutes stopmin stopmins",
    "stopduration dwell dwelltime timeonsite haltezeit standzeit stoppzeit tempsarret dureearret tiempoparada " +
      "tempososta stoptijd tempoparagem czaspostoju",
  ],
  demand: ["demand"],
  serviceTime: ["servicetime serviceseconds serviceminutes"],
  expected: [
    "expected",
    "estimate estimated average mean typical erwartet schatzung durchschnitt attendu estimation moyenne esperado " +
      "estimado promedio previsto stima verwacht gemiddeld oczekiwana forvantad forventet",
  ],
  min: ["min", "minimum minimal mindestens minimo"],
  max: ["max", "maximum maximal hochstens maximo massimo maksimum"],
  skills: [
    "skills",
    "skill requiredskills qualifikation qualifikationen fahigkeiten competences habilidades competenze vaardigheden competencias umiejetnosci",
  ],
  required: [
    "required",
    "mustvisit mandatory pflicht erforderlich obligatoire obligatorio obbligatorio verplicht obrigatorio wymagane",
  ],
  switchedOff: ["switchedoff"],
  // "Active" or "Status" may be said of a contract or a sensor, so only the user can choose such a column.
  active: [],
  offFrom: ["offfrom"],
  offTo: ["offto offuntil"],
  openingHours: [
    "openinghours",
    "hours open openhours openingtimes timewindow offnungszeiten oeffnungszeiten horaires horairesouverture " +
      "heuresouverture horario orari orario orariapertura openingstijden godzinyotwarcia oppettider abningstider",
  ],
  opens: ["opens", "openfrom opensat openingtime offnet ouverture apertura abertura", `${FROM} notbefore readytime`],
  closes: [
    "closes",
    "close openuntil opento closesat closingtime schliesst fermeture cierre chiusura",
    `${UNTIL} notafter duetime`,
  ],
  days: ["days opendays openingdays weekday weekdays dayofweek wochentag wochentage jour jours diasemana dia dias day"],
  // The days' names in other languages are read as a set, since "Do" or "Ma" alone may be either of two days.
  mon: ["mon"],
  tue: ["tue"],
  wed: ["wed"],
  thu: ["thu"],
  fri: ["fri"],
  sat: ["sat"],
  sun: ["sun"],
  site: [
    "site siteid",
    SITE.split(" ")
      .flatMap((word) => [`${word}id`, `id${word}`])
      .join(" "),
    SITE,
    `id ${ID} ${NUMBER}`,
    `name ${NAME}`,
    SERIAL,
  ],
  date: [
    "date",
    "datum fecha data dato paivamaara pvm datetime timestamp zeitstempel horodatage visitdate visitedat collectiondate collectedat",
    "day tag jour dia giorno dag dzien den start starttime startdate startedat when at",
  ],
  time: ["time", "timeofday uhrzeit heure hora ora tijd godzina"],
  value: [
    "value",
    "demand amount quantity qty weight count volume collected kg wert menge gewicht anzahl valeur quantite poids " +
      "valor cantidad peso valore quantita waarde hoeveelheid aantal quantidade wartosc ilosc waga hodnota mnozstvi " +
      "varde mangd vikt antal vaerdi verdi maara",
  ],
  atLeast: ["atleast", "moreleft leftbehind"],
  unavailable: ["unavailable", "shut closed geschlossen ferme cerrado chiuso gesloten fechado"],
  reading: ["reading isreading sensorreading sensor"],
  emptied: ["emptied wasemptied geleert vaciado geleegd"],
};

/** Words that tell a column wherever in its name they stand, as in "consolidated_latitude" or "X_ETRS89". */
export const TELLING_WORDS: Partial<Record<Field, { pattern: RegExp; rank: number }[]>> = {
  address: [
    {
      pattern:
        /^(?!.*\b(e?mail|ip|mac|web|url|id)\b).*\b(address|adresse|anschrift|direccion|indirizzo|adres|morada|endereco)\b/,
      rank: 0.75,
    },
  ],
  opens: [{ pattern: timeOfDayNamed(FROM), rank: 2 }],
  closes: [{ pattern: timeOfDayNamed(UNTIL), rank: 2 }],
  lat: [
    { pattern: /^(?!.*\b(lon|lng)).*\b(y?lat|latitude?|breitengrad)\b/, rank: 1.75 },
    { pattern: /^(?!.*\bx\b).*\b(y|northing|hochwert)\b/, rank: 3 },
  ],
  lon: [
    { pattern: /^(?!.*\blat).*\b(xlong?|lon|lng|longitude|langengrad)\b/, rank: 1.75 },
    { pattern: /^(?!.*\by\b).*\b(x|easting|rechtswert)\b/, rank: 3 },
  ],
};

/** "Time window start", "tw_end" or "HORA INICIO". */
function timeOfDayNamed(ends: string): RegExp {
  return new RegExp(`^(?=.*\\b(${TIME})\\d?\\b).*\\b(${ends.replaceAll(" ", "|")})\\b`);
}

/** What a column of a sensor's readings is called. */
export const SENSOR_WORDS =
  /^(?!.*\b(batter|signal|temp)).*\b(sensor|readings?|fill|filled|full|fullness|fill ?(level|rate)|level|fue?ll(stand|grad)|remplissage|llenado|riempimento|vulgraad|zapelnienie)\b/;

/** What the value column of a history of job times is called. */
export const DURATION_NAMES = [
  "value",
  "duration servicetime serviceseconds jobtime timetaken seconds minutes mins hours dauer arbeitszeit minuten " +
    "stunden sekunden duree duracion minutos durata minuti duur duracao czas czastrwania varaktighet varighed",
];

/** Words that add nothing to a name: "Nom de la station" is "nom", "Latitude WGS84" is "latitude". */
export const FILLER_WORDS = new Set(
  (
    `${SITE} of the in de du des la le l d del della di da do der van geo geographic geographique geographiques ` +
    "geograficzna geografische geographische zemepisna geograficas gps wgs wgs84 84 dd deg degrees decimal coord " +
    "coordinate coordonnee coordenada koordinate utm visit besuch visite visita"
  ).split(" "),
);

/** The start of a compound such as "Standortname", "Stationsnummer" or "siteid". */
export const SITE_PREFIX = new RegExp(`^(?:${SITE.replaceAll(" ", "|")})(?:s|n(?=n))?`);

/** "Total", "Summe:" or "Total (12 sites)", and not "Total Energies" or "Summer Street". */
export const TOTAL_LABEL =
  /^(grand |sub-?)?(totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|totale|(eind)?totaal|totalt|suma|soma|razem|celkem|summa)( general[e]?| kg)? ?([:(].*)?$/;

/** How a note under a table begins. */
export const NOTE_START = /^([*#©(]|```|[\p{L} ]{3,20}:|(source|quelle|fuente|fonte|bron|exported|generated)\b)/iu;
