import * as nodeFs from 'node:fs'

/** For the user's files. Electron's own `fs` takes any `.asar` file for a folder; plain Node has no `original-fs`. */
export const fs = (process.getBuiltinModule('original-fs') ?? nodeFs) as typeof nodeFs
