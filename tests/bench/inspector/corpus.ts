import { readdirSync, readFileSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { createHash } from 'node:crypto'

// Real text that is there anyway: the installed packages. Each belongs to one part, by a hash of its name.
const PARTS = ['training', 'tuning', 'held-out']
const MODULES = join(__dirname, '../../../node_modules')
const KINDS = {
  prose: ['.md', '.markdown', '.txt'],
  source: ['.js', '.mjs', '.cjs', '.ts', '.css', '.html', '.py', '.sh', '.c', '.h', '.cc'],
  configuration: ['.json', '.yml', '.yaml', '.toml', '.xml', '.plist', '.gyp', '.gypi', '.ini'],
}
const FILES_A_PACKAGE = 12
const MAX_FILE_BYTES = 200_000

const partOf = (name) => PARTS[createHash('sha256').update(name).digest()[0] % PARTS.length]

function packageNames() {
  return readdirSync(MODULES)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => (name.startsWith('@') ? readdirSync(join(MODULES, name)).map((n) => `${name}/${n}`) : name))
    .sort()
}

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return entry.isFile() ? [join(folder, entry.name)] : []
    return entry.name === 'node_modules' ? [] : filesUnder(join(folder, entry.name))
  })
}

/** The texts of one part, by kind. A few files of each package, so that no large one dominates. */
export function readCorpus(part) {
  const corpus = { prose: [], source: [], configuration: [] }
  for (const name of packageNames().filter((name) => partOf(name) === part)) {
    const files = filesUnder(join(MODULES, name)).sort()
    for (const [kind, extensions] of Object.entries(KINDS)) {
      const ofKind = files.filter((file) => extensions.includes(extname(file)))
      const stride = Math.ceil(ofKind.length / FILES_A_PACKAGE)
      const chosen = ofKind.filter((file, i) => i % stride === 0 && statSync(file).size <= MAX_FILE_BYTES)
      corpus[kind].push(...chosen.map((file) => readFileSync(file, 'utf8')).filter((text) => text.trim()))
    }
  }
  return corpus
}

/** Sentences in 13 languages: the translations of the TypeScript compiler's messages. */
export function readTranslations() {
  const folder = join(MODULES, 'typescript/lib')
  const languages = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  return Object.fromEntries(
    languages.map(({ name }) => [
      name,
      Object.values(JSON.parse(readFileSync(join(folder, name, 'diagnosticMessages.generated.json'), 'utf8'))),
    ]),
  )
}

export const linesOf = (texts) =>
  texts
    .flatMap((text) => text.split('\n'))
    .map((line) => line.trim())
    .filter((line) => line.length > 3 && line.length < 400)
