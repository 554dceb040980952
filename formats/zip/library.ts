// zip.js, not fflate, because a backup can pass 4 GB or 65,535 files, and because it checks each file's CRC.
export { Reader, ZipReader, ZipWriter } from "npm:@zip.js/zip.js@2.25.1/lib/zip-core-native.js";
