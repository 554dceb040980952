declare const paths: { detectionPath: string; recognitionPath: string; dictionaryPath: string };
export default paths;
