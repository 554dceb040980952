// zip.js, not fflate, because a backup can pass 4 GB or 65,535 files, and because it checks each file's CRC.
export { Reader, ZipReader, ZipWriter } from "@zip.js/zip.js/lib/zip-core-native.js";
