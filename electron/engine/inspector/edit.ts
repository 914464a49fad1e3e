import { edit as editOn, type EditOptions } from '../../../shared/inspect/edit/edit'
import type { Edit, EditResult } from '../../../shared/inspect/edit/types'
import { nodePlatform } from './platform'
import { sign } from './sign'

export const editingPlatform = { ...nodePlatform, sign }

export const edit = (input: string, edits: Edit[], options?: EditOptions): EditResult =>
  editOn(input, edits, editingPlatform, options)
