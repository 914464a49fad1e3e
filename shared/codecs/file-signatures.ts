/** A kind of file, told by a pattern over its first bytes, each read as one character. */
export interface Signature {
  mime: string
  name: string
  extension: string
  pattern: RegExp
}

const kind = (mime: string, name: string, extension: string, pattern: RegExp): Signature => ({
  mime,
  name,
  extension,
  pattern,
})
const OFFICE = 'application/vnd.openxmlformats-officedocument'

/* eslint-disable no-control-regex */
/** The first match wins. A short mark such as BM or MZ is followed by fields that text could not hold. */
export const SIGNATURES: readonly Signature[] = [
  kind('image/png', 'PNG image', 'png', /^\x89PNG\r\n\x1a\n/),
  kind('image/jpeg', 'JPEG image', 'jpg', /^\xff\xd8\xff[\xc0-\xfe]/),
  kind('image/gif', 'GIF image', 'gif', /^GIF8[79]a/),
  kind('image/webp', 'WebP image', 'webp', /^RIFF.{4}WEBP/s),
  kind('image/bmp', 'BMP image', 'bmp', /^BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0{3}/s),
  kind('image/x-icon', 'Icon', 'ico', /^\0\0\x01\0[\x01-\x40]\0.{3}[\0\xff][\0\x01]\0/s),
  kind('image/tiff', 'TIFF image', 'tif', /^(?:II\*\0|MM\0\*)/),
  kind('image/avif', 'AVIF image', 'avif', /^\0.{3}ftypavi[fs]/s),
  kind('image/heic', 'HEIC image', 'heic', /^\0.{3}ftyp(?:he[iv][cx]|m[is]f1)/s),
  kind('image/jxl', 'JPEG XL image', 'jxl', /^\0{3}\x0cJXL /),
  kind('image/vnd.adobe.photoshop', 'Photoshop image', 'psd', /^8BPS\0/),
  kind(
    'image/svg+xml',
    'SVG image',
    'svg',
    /^(?:\xef\xbb\xbf)?(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>)*<svg[\s>/]/,
  ),
  kind('application/pdf', 'PDF document', 'pdf', /^%PDF-\d/),
  kind('application/postscript', 'PostScript document', 'ps', /^%!PS/),
  kind('application/rtf', 'RTF document', 'rtf', /^\{\\rtf1/),
  kind('application/epub+zip', 'EPUB book', 'epub', /^PK\x03\x04.{26}mimetypeapplication\/epub/s),
  kind(`${OFFICE}.wordprocessingml.document`, 'Word document', 'docx', /^PK\x03\x04(?:.*PK\x03\x04)?.{26}word\//s),
  kind(`${OFFICE}.spreadsheetml.sheet`, 'Excel workbook', 'xlsx', /^PK\x03\x04(?:.*PK\x03\x04)?.{26}xl\//s),
  kind(`${OFFICE}.presentationml.presentation`, 'PowerPoint slides', 'pptx', /^PK\x03\x04(?:.*PK\x03\x04)?.{26}ppt\//s),
  kind('application/zip', 'ZIP archive', 'zip', /^PK(?:\x03\x04|\x05\x06|\x07\x08)/),
  kind('application/x-cfb', 'Microsoft compound file', 'cfb', /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/),
  kind('application/gzip', 'gzip data', 'gz', /^\x1f\x8b\x08[\0-\x1f]/),
  kind('application/x-bzip2', 'bzip2 data', 'bz2', /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/),
  kind('application/x-xz', 'XZ data', 'xz', /^\xfd7zXZ\0/),
  kind('application/zstd', 'Zstandard data', 'zst', /^\x28\xb5\x2f\xfd/),
  kind('application/x-lz4', 'LZ4 data', 'lz4', /^\x04\x22\x4d\x18/),
  kind('application/x-7z-compressed', '7-Zip archive', '7z', /^7z\xbc\xaf\x27\x1c/),
  kind('application/vnd.rar', 'RAR archive', 'rar', /^Rar!\x1a\x07/),
  kind('application/x-tar', 'tar archive', 'tar', /^.{257}ustar(?:\0| {2}\0)/s),
  kind('audio/wav', 'WAV audio', 'wav', /^RIFF.{4}WAVE/s),
  kind('audio/mpeg', 'MP3 audio', 'mp3', /^ID3[\x02-\x04]\0/),
  kind('audio/ogg', 'Ogg media', 'ogg', /^OggS\0/),
  kind('audio/flac', 'FLAC audio', 'flac', /^fLaC[\0\x80]/),
  kind('audio/midi', 'MIDI music', 'mid', /^MThd\0/),
  kind('audio/mp4', 'MPEG-4 audio', 'm4a', /^\0.{3}ftypM4A/s),
  kind('video/quicktime', 'QuickTime video', 'mov', /^\0.{3}ftypqt/s),
  kind('video/mp4', 'MP4 video', 'mp4', /^\0.{3}ftyp/s),
  kind('video/webm', 'WebM video', 'webm', /^\x1a\x45\xdf\xa3.{0,60}webm/s),
  kind('video/x-matroska', 'Matroska video', 'mkv', /^\x1a\x45\xdf\xa3/),
  kind('video/x-msvideo', 'AVI video', 'avi', /^RIFF.{4}AVI /s),
  kind('font/woff', 'WOFF font', 'woff', /^wOFF(?:\0|OTTO|true)/),
  kind('font/woff2', 'WOFF2 font', 'woff2', /^wOF2(?:\0|OTTO|true|ttcf)/),
  kind('font/otf', 'OpenType font', 'otf', /^OTTO\0/),
  kind('font/ttf', 'TrueType font', 'ttf', /^\0\x01\0\0\0[\x04-\x40].{6}[A-Za-z][\w/ ]{3}/s),
  kind('application/wasm', 'WebAssembly module', 'wasm', /^\0asm[\x01\x0d]/),
  kind('application/x-elf', 'ELF program', 'elf', /^\x7fELF[\x01\x02]/),
  kind('application/vnd.microsoft.portable-executable', 'Windows program', 'exe', /^MZ.{60}\0\0/s),
  kind(
    'application/x-mach-binary',
    'Mach-O program',
    'macho',
    /^(?:[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe\0\0\0[\x01-\x14])/,
  ),
  kind('application/java-vm', 'Java class', 'class', /^\xca\xfe\xba\xbe(?:\0[\0-\x03]|\xff\xff)\0[\x2d-\x7f]/),
  kind('application/x-java-serialized-object', 'Serialized Java object', 'ser', /^\xac\xed\0\x05/),
  kind('application/x-java-keystore', 'Java keystore', 'jks', /^\xfe\xed\xfe\xed\0/),
  kind(
    'application/x-openssl-encrypted',
    'Data encrypted with a password (OpenSSL)',
    'enc',
    /^Salted__.{0,24}[^ -~\n]/s,
  ),
  kind('application/vnd.sqlite3', 'SQLite database', 'sqlite', /^SQLite format 3\0/),
  kind('application/x-bplist', 'Binary property list', 'plist', /^bplist0[01]/),
  kind('application/vnd.apache.parquet', 'Parquet data', 'parquet', /^PAR1\x15/),
  kind('application/vnd.tcpdump.pcap', 'Packet capture', 'pcap', /^(?:\xd4\xc3\xb2\xa1|\xa1\xb2\xc3\xd4)/),
]
