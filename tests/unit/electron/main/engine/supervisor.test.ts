import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { EngineSupervisor, PATIENCE_MS } from '../../../../../electron/main/engine/supervisor'

let engines, supervisor
const alive = () => engines.filter((engine) => engine.isAlive)

beforeEach(() => {
  vi.useFakeTimers()
  engines = []
  supervisor = new EngineSupervisor((onMessage, onExit) => {
    const engine = {
      isAlive: true,
      asked: [],
      ready: () => onMessage({ kind: 'ready' }),
      answer: (answer, grownBy = 0) => onMessage({ kind: 'answer', answer, grownBy }),
      fault: (message) => onMessage({ kind: 'fault', message }),
      die: onExit,
    }
    engines.push(engine)
    return { post: ({ request }) => engine.asked.push(request), kill: () => (engine.isAlive = false) }
  })
  supervisor.setResting(false)
  supervisor.warm()
  engines[0].ready()
})
afterEach(() => vi.useRealTimers())

test('answers from the warm engine and leaves no timer behind', async () => {
  const reply = supervisor.ask('calculate', 'a')
  engines[0].answer(1)
  expect(await reply).toEqual({ status: 'done', answer: 1 })
  expect([engines.length, vi.getTimerCount()]).toEqual([1, 0])
})

test('quick typing skips the requests in between and keeps the engine', async () => {
  const replies = ['a', 'ab', 'abc'].map((line) => supervisor.ask('calculate', line))
  engines[0].answer('for a')
  engines[0].answer('for abc')
  expect(await Promise.all(replies)).toEqual([
    { status: 'superseded' },
    { status: 'superseded' },
    { status: 'done', answer: 'for abc' },
  ])
  expect(engines.map(({ asked }) => asked)).toEqual([['a', 'abc']])
})

test('a superseded request that runs on loses its engine', async () => {
  supervisor.ask('calculate', 'slow')
  const reply = supervisor.ask('calculate', 'quick')
  vi.advanceTimersByTime(10 * PATIENCE_MS)
  expect(engines.map(({ isAlive }) => isAlive)).toEqual([false, true])
  engines[1].ready()
  engines[1].answer(2)
  expect(await reply).toEqual({ status: 'done', answer: 2 })
})

test("another pane's long job gets to finish and delays nobody", async () => {
  const long = supervisor.ask('summarize', 'long')
  const short = supervisor.ask('calculate', 'short')
  vi.advanceTimersByTime(PATIENCE_MS)
  engines[1].ready()
  engines[1].answer('short')
  expect((await short).answer).toBe('short')
  engines[0].answer('long')
  expect((await long).answer).toBe('long')
  expect(alive()).toHaveLength(1)
})

test('lanes keep two uses of one operation apart', async () => {
  const replies = [supervisor.ask('summarize', 'a', 'in-place'), supervisor.ask('summarize', 'b', 'hint')]
  engines[0].answer('A')
  engines[0].answer('B')
  expect((await Promise.all(replies)).map(({ answer }) => answer)).toEqual(['A', 'B'])
})

test('a request survives one death, but not two', async () => {
  const survivor = supervisor.ask('calculate', 'a')
  engines[0].die()
  engines[1].ready()
  engines[1].answer(1)
  expect(await survivor).toEqual({ status: 'done', answer: 1 })

  const poison = supervisor.ask('calculate', 'b')
  engines[1].die()
  engines[2].ready()
  engines[2].die()
  expect((await poison).message).toMatch(/stopped twice/)
})

test('an engine that cannot start fails the request instead of looping', async () => {
  engines[0].die()
  const reply = supervisor.ask('calculate', 'a')
  engines[1].die()
  engines[2].die()
  expect((await reply).status).toBe('failed')
  expect(engines).toHaveLength(3)
})

test('an overrun is stopped, named, and followed by a fresh engine', async () => {
  const reply = supervisor.ask('calculate', 'a')
  vi.runAllTimers()
  expect((await reply).message).toMatch(/more than 15 seconds/)
  expect(engines.map(({ isAlive }) => isAlive)).toEqual([false, true])
})

test('a fault in the core is reported', async () => {
  const reply = supervisor.ask('calculate', 'a')
  engines[0].fault('out of stack')
  expect(await reply).toEqual({ status: 'failed', message: expect.stringContaining('out of stack') })
})

test('an engine that grew is replaced only once the popup hides', () => {
  supervisor.ask('calculate', 'a')
  engines[0].answer(1, 2 ** 30)
  expect(engines).toHaveLength(1)
  supervisor.setResting(true)
  expect(engines.map(({ isAlive }) => isAlive)).toEqual([false, true])
})
