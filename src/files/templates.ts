/** Files to fill in, each of which imports as it stands. The places are made up. */
export const TEMPLATES = {
  sites: [
    "id,name,lat,lon,tags,stop time (min),expected,min,max,skills,required,opening hours,address,notes",
    "A1,Market square,52.0907,5.1214,centre,3,40,10,90,,no,,Market square 1,",
    "A2,Library car park,52.0951,5.1109,centre;indoors,5,25,0,60,,no,Mo-Fr 08:00-18:00; Sa 09:00-13:00,,Gate code 4711",
    "A3,Sports ground,52.0812,5.1388,,2,60,20,150,,yes,,,",
  ],
  history: [
    "site,date,value,at least,unavailable",
    "A1,2025-03-03,42.5,,",
    "A2,2025-03-03,18,,",
    "A3,2025-03-03,120,yes,",
    "A1,2025-03-04,35,,",
    "A2,2025-03-04,,,yes",
  ],
  jobs: ["site,date,duration (min)", "A1,2025-03-03,25", "A1,2025-03-03,40", "A2,2025-03-04,90", "A3,2025-03-04,15"],
} as const;

export type TemplateName = keyof typeof TEMPLATES;

export function templateText(name: TemplateName): string {
  return TEMPLATES[name].map((line) => `${line}\r\n`).join("");
}
