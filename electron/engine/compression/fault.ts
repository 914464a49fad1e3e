/** `foreign` data does not start as the format does; `unsupported` data needs a dictionary or too much memory. */
export type FaultKind = 'foreign' | 'truncated' | 'trailing' | 'damaged' | 'checksum' | 'unsupported'

/** Why compressed data cannot be read. `detail` completes "It …". */
export class CompressionFault extends Error {
  constructor(
    readonly kind: FaultKind,
    readonly detail?: string,
  ) {
    super(detail ?? kind)
  }
}
