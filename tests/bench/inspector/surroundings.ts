// What terminals, mail programs, editors and logs put around a text. Each takes its lines and a seeded `random`.

const widthOf = (lines) => lines.reduce((width, { length }) => Math.max(width, length), 0)
const prefixed = (lines, prefix) => lines.map((line, i) => (typeof prefix === 'string' ? prefix : prefix(i)) + line)

/** Moments that count up unevenly, in ISO 8601, by line. */
function clock(lines, { between }) {
  let now = Date.UTC(2026, between(0, 11), between(1, 28), between(0, 23), between(0, 59), between(0, 59))
  return lines.map(() => new Date((now += between(0, 400))).toISOString())
}

const PROMPTS = [
  '$ ',
  'dev@bastion:~/deploy$ ',
  'root@3f9c1e7ab204:/app# ',
  '[ops@node-2 tmp]$ ',
  'ana@Anas-MacBook-Pro billing % ',
  '(venv) ci@runner:/srv$ ',
  '➜  infra git:(main) ✗ ',
  'PS C:\\Users\\Dev> ',
  'C:\\work>',
  'bash-5.2$ ',
  '/ # ',
]
const COMMANDS = [
  'cat saved.txt',
  'kubectl -n shop exec api-0 -- cat /etc/app/value',
  './export.sh --latest',
  'pbpaste',
]
const OPENINGS = ['Here is what I get:', 'This came back from staging', 'Hi,\n\ncan you check this one?', 'Output']
const CLOSINGS = ['Thanks', 'Any idea why?', 'Let me know if it works.\n\nRegards\nSam', 'Done in 3s']

/** The same decoration, or one that counts up, on each line. One of these may go around any other surrounding. */
export const LINE_DECORATIONS = {
  'mail quote': (lines, { pick }) => prefixed(lines, pick(['> ', '>> ', '> > ', '>', '| '])),
  comment: (lines, { pick }) => prefixed(lines, pick(['# ', '// ', '-- ', '; ', '/// ', '% ', 'REM ', '    # ', '#'])),
  indentation: (lines, { pick }) => prefixed(lines, pick(['  ', '    ', '\t', '        '])),
  'container log': (lines, { pick }) =>
    prefixed(lines, pick(['web-1  | ', 'db_1     | ', '[pod/api-7d9c6b5f4-x2x7q/api] ', 'api-7d9c6b5f4-x2x7q api '])),
  'build log': (lines, { pick }) =>
    prefixed(lines, pick(['[INFO] ', 'remote: ', '    default: ', 'npm ERR! ', 'E   '])),
  'timed log'(lines, random) {
    const times = clock(lines, random)
    const write = random.pick([
      (time) => `${time} `,
      (time) => `${time.slice(0, -1)}${random.between(1000, 9999)}Z `,
      (time) => `${time.slice(0, -1)}${random.between(100_000, 999_999)}Z stdout F `,
      (time) => `Mar  4 ${time.slice(11, 19)} gateway relay[2114]: `,
      (time) => `${time.slice(0, 10)} ${time.slice(11, 19)},${time.slice(20, 23)} - sync - DEBUG - `,
      (time) => `${time.slice(5, 10)} ${time.slice(11, 23)}  4821  4903 D OkHttp  : `,
      (time) => `${time.slice(11, 19)}  `,
      (time) => `[${time}] `,
      (time) => `${time.slice(0, 10).replaceAll('-', '/')} ${time.slice(11, 19)} `,
      (time) => `#9 ${Number(time.slice(14, 16)) * 60 + Number(time.slice(17, 19))}.${time.slice(20, 23)} `,
    ])
    return prefixed(lines, (i) => write(times[i]))
  },
  'line numbers'(lines, { pick, between }) {
    const first = pick([1, 1, between(2, 12), between(90, 1200)])
    const write = pick([
      (number) => `${String(number).padStart(6)}\t`, // cat -n
      (number) => `${String(number).padStart(7)} `, // less -N
      (number) => `${String(number).padStart(4)} | `,
      (number) => `${number}:`, // grep -n
      (number) => `conf/app.txt${number === first ? `:${number}:` : `-${number}-`}`, // grep -Hn -A
      (number) => `8c41d7e2 (Sam Ode 2026-02-11 09:14:02 +0100 ${String(number).padStart(4)}) `, // git blame
    ])
    return prefixed(lines, (i) => write(first + i))
  },
  colours(lines, { pick }) {
    const [on, off] = pick([
      ['\x1b[32m', '\x1b[0m'],
      ['\x1b[1;33m', '\x1b[m'],
      ['\x1b[38;5;208m', '\x1b[39m'],
      ['\x1b[01;31m\x1b[K', '\x1b[m\x1b[K'],
    ])
    return lines.map((line) => on + line + off)
  },
}

const BLOCKS = {
  prompt(lines, { pick }) {
    const prompt = pick(PROMPTS)
    return [prompt + pick(COMMANDS), ...lines, ...pick([[], [prompt], [prompt.trimEnd()]])]
  },
  fence: (lines, { pick }) => [`\`\`\`${pick(['', 'text', 'console'])}`, ...lines, '```'],
  'fence in a message'(lines, { pick }) {
    const [open, close] = pick([
      ['```', '```'],
      ['~~~', '~~~'],
      ['{code}', '{code}'],
    ])
    return [pick(OPENINGS), '', open, ...lines, close, '', pick(CLOSINGS)]
  },
  message: (lines, { pick }) => [pick(OPENINGS), ...pick([[], ['']]), ...lines, '', pick(CLOSINGS)],
  reply: (lines, { pick }) => [
    'That one is out of date.',
    '',
    'On Tue, 3 Mar 2026 at 10:12, Sam Ode <sam@example.org> wrote:',
    ...[pick(OPENINGS), '', ...lines, '', pick(CLOSINGS)]
      .flatMap((line) => line.split('\n'))
      .map((line) => `> ${line}`.trimEnd()),
  ],
  'block comment': (lines) => ['/*', ...prefixed(lines, ' * '), ' */'],
  diff(lines, { pick }) {
    const sign = pick(['+', '-', ' '])
    const ranges = { '+': `-0,0 +1,${lines.length}`, '-': `-1,${lines.length} +0,0` }
    const head = ['diff --git a/saved b/saved', 'index 3b18e51..a9c04f7 100644', '--- a/saved', '+++ b/saved']
    if (sign === ' ')
      return [...head, `@@ -1,${lines.length} +1,${lines.length + 2} @@`, '+# kept', '+', ...prefixed(lines, ' ')]
    return [...pick([[], [...head, `@@ ${ranges[sign]} @@`]]), ...prefixed(lines, sign)]
  },
  frame(lines, { pick }) {
    const width = widthOf(lines)
    const [top, side, bottom, rule] = pick([
      ['┌┐', '│', '└┘', '─'],
      ['╭╮', '│', '╰╯', '─'],
      ['++', '|', '++', '-'],
      ['##', '#', '##', '#'],
    ])
    const edge = ([left, right]) => left + rule.repeat(width + 2) + right
    return [edge(top), ...lines.map((line) => `${side} ${line.padEnd(width)} ${side}`), edge(bottom)]
  },
  bat(lines) {
    const rule = (joint) => `───────${joint}${'─'.repeat(72)}`
    const numbered = prefixed(lines, (i) => `${String(i + 1).padStart(4)}   │ `)
    return [rule('┬'), '       │ File: saved.txt', rule('┼'), ...numbered, rule('┴')]
  },
  terraform: (lines) => ['╷', '│ Error: Invalid value', '│ ', ...prefixed(lines, '│ '), '╵'],
  psql(lines) {
    const width = widthOf(lines)
    const title = 'value'.padStart((width + 5) >> 1).padEnd(width)
    const rows = lines.map((line, i) => (i < lines.length - 1 ? ` ${line.padEnd(width)}+` : ` ${line}`))
    return [` ${title} `, '-'.repeat(width + 2), ...rows, '(1 row)']
  },
  'among log lines'(lines, random) {
    const all = ['starting export', ...lines, 'export finished, 1 file']
    const times = clock(all, random)
    return prefixed(all, (i) => `${times[i]} INFO  [main] `)
  },
  'screen padding': (lines) => {
    const width = widthOf(lines) + 4
    return lines.map((line) => line.padEnd(width))
  },
  'no-break spaces': (lines) => prefixed(lines, '  ').map((line) => line.replaceAll(' ', '\u00a0')),
  'CR line ends': (lines) => [lines.join('\r')],
  'CRLF line ends': (lines) => lines.map((line) => `${line}\r`),
}

/** For a text of any kind. Each gives lines. */
export const SURROUNDINGS = { ...LINE_DECORATIONS, ...BLOCKS }

export const fold = (line, width, indent = ' ') => [
  line.slice(0, width),
  ...(line.slice(width).match(new RegExp(`.{1,${width - 1}}`, 'g')) ?? []).map((rest) => indent + rest),
]

/** For one encoded value, in which a line break means nothing. */
export const VALUE_SURROUNDINGS = {
  'prompt after the value'(lines, { pick }) {
    const prompt = pick(PROMPTS.filter((text) => /^[\w([]/.test(text)))
    return [prompt + pick(COMMANDS), ...lines.slice(0, -1), lines.at(-1) + prompt]
  },
  "zsh's end mark": (lines, { pick }) => [
    ...pick([[], [`ana@Anas-MacBook-Pro billing % ${pick(COMMANDS)}`]]),
    ...lines.slice(0, -1),
    lines.at(-1) + pick(['%', `%${' '.repeat(30)}`, '\x1b[1m\x1b[7m%\x1b[27m\x1b[1m\x1b[0m']),
  ],
  'cat -A': (lines, { pick }) => {
    const end = pick(['$', '^M$'])
    return lines.map((line) => line + end)
  },
  'continued lines': (lines) => ['VALUE=\\', ...lines.map((line, i) => (i < lines.length - 1 ? `${line}\\` : line))],
  'after a label': ([first, ...rest], { pick }) => [`${pick(['Received', 'value =', 'Result:'])} ${first}`, ...rest],
  'folded header': (lines, { pick }) => [
    'From: relay@example.org',
    ...fold(`X-Relay-State: ${lines.join('')}`, pick([72, 78]), pick([' ', '\t'])),
    'Subject: Weekly report',
  ],
}

const joined = (literals, between) => literals.map((literal, i) => literal + (i < literals.length - 1 ? between : ''))

/** A text as string literals in source code. Each takes the literals' insides, which need no further escape. */
export const LITERALS = {
  Python: (pieces) => ['SAVED = (', ...pieces.map((piece) => `    "${piece}"`), ')'],
  'Python bytes': (pieces) => ['saved = (', ...pieces.map((piece) => `    b'${piece}'`), ')'],
  C: (pieces) => ['static const char saved[] =', ...pieces.map((piece) => `\t"${piece}"`), '\t;'],
  Java: (pieces) => [`String saved = ${pieces.map((piece) => `"${piece}"`).join('\n        + ')};`],
  JavaScript: (pieces) => [
    'const saved =',
    ...joined(
      pieces.map((piece) => `  '${piece}'`),
      ' +',
    ),
  ],
  Go: (pieces) => [`var saved = ${pieces.map((piece) => `"${piece}"`).join(' +\n\t')}`],
  PHP: (pieces) => [`$saved = ${pieces.map((piece) => `"${piece}"`).join(' .\n    ')};`],
  Ruby: (pieces) => [`saved = ${pieces.map((piece) => `"${piece}"`).join(' \\\n        ')}`],
  'Visual Basic': (pieces) => [`saved = ${pieces.map((piece) => `"${piece}"`).join(' & _\n    ')}`],
}
