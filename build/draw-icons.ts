// Draws build/icons. Needs rsvg-convert (Debian's librsvg2-bin); the results are committed.
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'

// On a grid of 16, so that the strokes land on whole pixels in a tray.
const MOODS = {
  idle: { colour: '#2f7df0', glyph: 'M4 12V7M4 10A3 3 0 0 1 10 10V12' },
  done: { colour: '#1a9850', glyph: 'M3.5 9.5l2.5 2.5 4-4.5' },
  failed: { colour: '#dd4238', glyph: 'M7 4.5v4M7 12v.01' },
}

/** A rounded square with a bite out of its corner. Without a `stroke`, the glyph is cut out. */
function biscuit(glyph: string, fill: string, stroke?: string, margin = 0): string {
  const line = (colour: string): string =>
    `<path d="${glyph}" fill="none" stroke="${colour}" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>`
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${-margin} ${-margin} ${16 + 2 * margin} ${16 + 2 * margin}">
    <linearGradient id="sheen" x2="1" y2="1"><stop stop-color="#6aa9ff"/><stop offset="1" stop-color="#0b5cc4"/></linearGradient>
    <mask id="bite"><rect width="16" height="16" fill="#fff"/>
      <circle cx="12" cy="1" r="2.6"/><circle cx="15.2" cy="4.4" r="2.6"/><circle cx="14.5" cy="1.5" r="3"/>
      ${stroke ? '' : line('#000')}</mask>
    <rect width="16" height="16" rx="3.6" fill="${fill}" mask="url(#bite)"/>${stroke ? line(stroke) : ''}
  </svg>`
}

function draw(name: string, size: number, svg: string): void {
  const path = join(__dirname, 'icons', `${name}.png`)
  mkdirSync(dirname(path), { recursive: true })
  execFileSync('rsvg-convert', ['-w', String(size), '-h', String(size), '-o', path], { input: svg })
}

for (const [mood, { colour, glyph }] of Object.entries(MOODS)) {
  for (const [suffix, size] of [
    ['', 16],
    ['@2x', 32],
  ] as const) {
    draw(`tray/${mood}${suffix}`, size, biscuit(glyph, colour, '#fff'))
    draw(`tray/${mood}Template${suffix}`, size, biscuit(glyph, '#000'))
  }
}
const appIcon = biscuit(MOODS.idle.glyph, 'url(#sheen)', '#fff', 1.6)
draw('window', 64, appIcon)
draw('app', 1024, appIcon)
