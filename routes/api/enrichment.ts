import { ApiArea } from "./endpoint.ts";

export const enrichment = new ApiArea("Enrichment");
