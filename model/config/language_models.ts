export const languageModelsSettings = {};
