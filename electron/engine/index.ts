import type { Handlers, Operation } from '../../shared/app/operations'
import { messageOf } from '../../shared/base/outcome'
import { convertFile } from './encoder/convert-file'
import { handlers as calculator } from './calculator/handlers'
import { handlers as encoder } from './encoder/handlers'
import { handlers as inspector } from './inspector/handlers'
import type { FromEngine, ToEngine } from './messages'

const handlers: Handlers<Operation> = { ...calculator, ...encoder, ...inspector }
const fileJob = new AbortController()
const sizeAtStart = process.memoryUsage.rss()

const post = (message: FromEngine): void => process.parentPort.postMessage(message)

async function answerWith(work: () => unknown): Promise<void> {
  try {
    const answer = await work()
    post({ kind: 'answer', answer, grownBy: process.memoryUsage.rss() - sizeAtStart })
  } catch (error) {
    post({ kind: 'fault', message: messageOf(error) })
  }
}

process.parentPort.on('message', ({ data: message }: { data: ToEngine }) => {
  if (message.kind === 'request') {
    // Main's guard has matched the request to its operation.
    void answerWith(() => handlers[message.operation](message.request as never))
  } else if (message.kind === 'convert-file') {
    const onProgress = (bytesRead: number): void => post({ kind: 'progress', bytesRead })
    void answerWith(() => convertFile(message.job, { signal: fileJob.signal, onProgress }))
  } else {
    fileJob.abort()
  }
})

post({ kind: 'ready' })
