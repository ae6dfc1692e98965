// `node --import arithc/register app.js` lets the app import `.arith` files.
import { register } from "node:module";

register("./loader.js", import.meta.url);
process.setSourceMapsEnabled(true);
