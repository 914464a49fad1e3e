import { messageOf } from '../../shared/base/outcome'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code

/** Completes "Cannot read NAME: …". */
export const describeFileError = (error: unknown): string => CAUSES[errorCode(error) ?? ''] ?? messageOf(error)
