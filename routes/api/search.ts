import { ApiArea } from "./endpoint.ts";

export const search = new ApiArea("Search");
