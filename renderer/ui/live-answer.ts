import { batch, computed, signal, type ReadonlySignal } from '@preact/signals'
import type { Reply } from '../../shared/app/operations'
import { messageOf } from '../../shared/base/outcome'

const SLOW_MS = 200

export interface LiveAnswer<Request, Answer> {
  /** The last answer and the request that it is for. It stays while the next is worked out, so nothing flickers. */
  latest: ReadonlySignal<{ request: Request; answer: Answer } | undefined>
  /** The engine's own trouble with the present request. */
  failure: ReadonlySignal<string | undefined>
  /** The present request has been waiting long enough to say so. */
  isSlow: ReadonlySignal<boolean>
  /** The answer to the request as it is now, once it is there. */
  settled: () => Promise<Answer | undefined>
}

/**
 * Asks again whenever a signal that `request` reads changes; undefined means there is nothing to ask.
 * `delayMs` lets typing finish before a large request is sent.
 */
export function liveAnswer<Request, Answer>(
  request: () => Request | undefined,
  ask: (request: Request) => Promise<Reply<Answer>>,
  delayMs: (request: Request) => number = () => 0,
): LiveAnswer<Request, Answer> {
  const wanted = computed(request)
  const latest = signal<{ request: Request; answer: Answer }>()
  const failure = signal<string>()
  const isSlow = signal(false)
  let turn: Promise<void> = Promise.resolve()

  const publish = (value: typeof latest.value, message?: string): void =>
    batch(() => {
      latest.value = value
      failure.value = message
      isSlow.value = false
    })

  async function follow(request: Request): Promise<void> {
    const isCurrent = (): boolean => wanted.peek() === request
    const slowTimer = setTimeout(() => (isSlow.value = isCurrent() || isSlow.value), SLOW_MS)
    const delay = delayMs(request)
    if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay))
    let reply: Reply<Answer> = { status: 'superseded' }
    // Superseded while still current: the same operation was asked for another purpose.
    while (reply.status === 'superseded' && isCurrent()) {
      reply = await ask(request).catch((error) => ({ status: 'failed' as const, message: messageOf(error) }))
    }
    clearTimeout(slowTimer)
    if (!isCurrent()) return
    if (reply.status === 'done') publish({ request, answer: reply.answer })
    else if (reply.status === 'failed') publish(undefined, reply.message)
  }

  wanted.subscribe((request) => {
    if (request === undefined) publish(undefined)
    turn = request === undefined ? Promise.resolve() : follow(request)
  })

  async function settled(): Promise<Answer | undefined> {
    for (let awaited; awaited !== turn;) await (awaited = turn)
    return latest.value?.answer
  }

  return { latest, failure, isSlow, settled }
}
