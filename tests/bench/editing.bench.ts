import { gzipSync } from 'node:zlib'
import { edit } from '../../electron/engine/inspector/edit'
import { nodePlatform } from '../../electron/engine/inspector/platform'
import { MIB } from '../../shared/base/limits'
import { inspect } from '../../shared/inspect/inspect'
import { race, report } from './measure'

const base64 = (content) => Buffer.from(content).toString('base64')

function lines(make, size = MIB) {
  const all = []
  for (let length = 0; length < size; length += all.at(-1).length + 1) all.push(make(all.length))
  return all
}

const record = (id) =>
  JSON.stringify({ id, name: 'a plain name', note: id % 200 ? 'none' : base64(`note number ${id}`) })
const json = (size?) => `[${lines(record, size).join(',')}]`
const entry = (id) => `  key${id}: ${base64(`a password that is stored as number ${id}; `.repeat(8))}`

/** Each is about 1 MiB, once inflated, with the label of a value in it. */
const DOCUMENTS = {
  'JSON, an encoded field': [json(), '[9000].note'],
  'JSON, a plain field': [json(), '[9001].name'],
  'a Secret': [`apiVersion: v1\nkind: Secret\ndata:\n${lines(entry).join('\n')}\n`, 'data.key1000'],
  'JSON in wrapped Base64': [base64(json(0.75 * MIB)).replace(/.{76}/g, '$&\n'), '[9000].note'],
  'JSON, percent-encoded': [encodeURIComponent(json(0.55 * MIB)), '[9000].note'],
  'JSON in gzip and Base64': [base64(gzipSync(json())), '[9000].note'],
}

export async function run() {
  for (const [name, [input, label]] of Object.entries(DOCUMENTS)) {
    const set = () => {
      const result = edit(input, [{ path: [{ label }], content: 'a new value' }])
      if (!result.ok) throw new Error(result.message)
    }
    const times = await race({ inspect: () => inspect(input, nodePlatform), set }, 15)
    report({
      name: `setting one value in ${name}`,
      value: times.set,
      unit: 'ms',
      peer: { name: 'inspecting', value: times.inspect },
      atMost: 2,
    })
  }
}
