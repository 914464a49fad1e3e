import type { Handlers, Operation } from '../../shared/app/operations'
import { messageOf } from '../../shared/base/outcome'
import { convertFile, digestFile } from './encoder/convert-file'
import { handlers as calculator } from './calculator/handlers'
import { handlers as encoder } from './encoder/handlers'
import type { FileJobControl } from './file-job'
import { handlers as inspector } from './inspector/handlers'
import type { FromEngine, ToEngine } from './messages'

const handlers: Handlers<Operation> = { ...calculator, ...encoder, ...inspector }
const fileJob = new AbortController()
const sizeAtStart = process.memoryUsage.rss()

const post = (message: FromEngine): void => process.parentPort.postMessage(message)
const fileControl: FileJobControl = {
  signal: fileJob.signal,
  onProgress: (bytesRead) => post({ kind: 'progress', bytesRead }),
}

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
    void answerWith(() => convertFile(message.job, fileControl))
  } else if (message.kind === 'digest-file') {
    void answerWith(() => digestFile(message.job, fileControl))
  } else {
    fileJob.abort()
  }
})

post({ kind: 'ready' })
