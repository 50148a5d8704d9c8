export { daysAhead as default } from "../../horizon/days-ahead.js";
