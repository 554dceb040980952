import { parentPort, workerData } from "node:worker_threads";
import { templateOf } from "./template.ts";

parentPort!.postMessage(templateOf(workerData));
