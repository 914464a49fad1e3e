import type { Layer } from '../layer'
import { byteList } from './byte-list'
import { byteString } from './byte-string'
import { bytea } from './bytea'
import { dump } from './dump'

/** Bytes as tools and programs print them. */
export const PRINTED_LAYERS: Layer[] = [dump, byteList, byteString, bytea]
