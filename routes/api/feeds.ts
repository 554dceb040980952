import { ApiArea } from "./endpoint.ts";

export const feeds = new ApiArea("Feeds");
