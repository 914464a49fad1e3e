import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, test } from 'vitest'

const ROOT = join(__dirname, '../../../../shared/inspect')

/** The files that one loads when it runs. Types are gone by then. */
const importsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/^import (?!type )[^']*'(\.[^']*)'/gm), ([, path]) =>
    join(dirname(file), path),
  )
    .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')].filter(existsSync))
    .filter((path) => path.startsWith(ROOT))

test('no files of the Inspector import each other in a circle', () => {
  const done = new Set()
  const circles = []
  const visit = (file, trail) => {
    if (trail.includes(file))
      circles.push([...trail.slice(trail.indexOf(file)), file].map((path) => relative(ROOT, path)))
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file])
    done.add(file)
  }
  const files = readdirSync(ROOT, { recursive: true }).filter((name) => name.endsWith('.ts'))
  for (const name of files) visit(join(ROOT, name), [])
  expect(done.size).toBe(files.length)
  expect(circles).toEqual([])
})
