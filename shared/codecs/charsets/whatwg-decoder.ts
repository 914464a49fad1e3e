import { TextDecoder as LibraryDecoder } from '@exodus/bytes/encoding.js'

/** The platform's own TextDecoder departs from the standard for several legacy charsets, Windows-1252 among them. */
export const WhatwgDecoder = LibraryDecoder as typeof TextDecoder
