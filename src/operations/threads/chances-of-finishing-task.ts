export { chancesOfFinishing as default } from "../../simulation/rest-of-run.js";
