import { signal } from '@preact/signals'
import { expect, test } from 'vitest'
import { liveAnswer } from '../../../../renderer/ui/live-answer'

function setUp() {
  const text = signal('')
  const replies = {}
  const live = liveAnswer(
    () => text.value || undefined,
    (request) => new Promise((resolve) => (replies[request] = resolve)),
  )
  return { text, replies, live }
}

test('settles on the answer to what is typed now, whatever the order of replies', async () => {
  const { text, replies, live } = setUp()
  text.value = '1'
  const settled = live.settled()
  text.value = '12'
  replies['12']({ status: 'done', answer: 'twelve' })
  replies['1']({ status: 'done', answer: 'one' })
  expect(await settled).toBe('twelve')
})

test('never gives an old answer for a request that failed or was cleared', async () => {
  const { text, replies, live } = setUp()
  text.value = '1'
  replies['1']({ status: 'done', answer: 'one' })
  await live.settled()
  text.value = '2'
  replies['2']({ status: 'failed', message: 'stopped' })
  expect([await live.settled(), live.failure.value]).toEqual([undefined, 'stopped'])
  text.value = ''
  expect([await live.settled(), live.failure.value]).toEqual([undefined, undefined])
})
