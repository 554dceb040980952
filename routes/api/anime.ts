import { ApiArea } from "./endpoint.ts";

export const anime = new ApiArea("Anime");
