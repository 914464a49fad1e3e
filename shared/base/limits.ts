export const KIB = 1024
export const MIB = 1024 * KIB

/** The most that a pane, the clipboard or the Inspector takes. Files through the block codecs have no limit. */
export const MAX_TEXT_BYTES = 64 * MIB
