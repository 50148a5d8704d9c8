export { forecastRestOfRun as default } from "../../simulation/rest-of-run.js";
