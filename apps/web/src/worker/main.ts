import { expose } from "comlink";
import { calls } from "./calls.js";

expose(calls);
