import type { Bridge } from '../../shared/bridge'

export const bridge = (window as unknown as { nibble: Bridge<File> }).nibble
