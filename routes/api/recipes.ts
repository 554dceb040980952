import { ApiArea } from "./endpoint.ts";

export const recipes = new ApiArea("Recipes");
