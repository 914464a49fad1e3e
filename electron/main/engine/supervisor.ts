import { MIB } from '../../../shared/base/limits'
import type { AnswerOf, Operation, Reply, RequestOf } from '../../../shared/app/operations'
import type { FromEngine, ToEngine } from '../../engine/messages'

export interface EngineProcess {
  post: (message: ToEngine) => void
  /** After this, neither callback is called. */
  kill: () => void
}

export type StartEngine = (onMessage: (message: FromEngine) => void, onExit: () => void) => EngineProcess

/** How long a request waits for a busy engine, and a superseded one may run on. A new engine costs about as much. */
export const PATIENCE_MS = 250
/** Above the core's own limits, which give better messages: this is for code that fails to notice them. */
const timeLimitMs = (requestBytes: number): number => 15_000 + (3000 * requestBytes) / MIB
/** An engine that grew by more is replaced while the popup is hidden: only ending a process gives all memory back. */
const BLOATED_BYTES = 48 * MIB

interface Job {
  lane: string
  operation: Operation
  request: unknown
  settle: (reply: Reply<unknown>) => void
  deaths: number
  isSuperseded: boolean
}

interface Engine {
  process: EngineProcess
  isReady: boolean
  isBloated: boolean
  job?: Job
  deadline?: NodeJS.Timeout
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length
  if (typeof value !== 'object' || value === null) return 0
  return Object.values(value).reduce((sum: number, part) => sum + sizeOf(part), 0)
}

/**
 * Keeps one engine warm. The core is synchronous, so cancelling means replacing its process;
 * a second one runs only while the first is busy with another pane's long job.
 */
export class EngineSupervisor {
  private readonly engines = new Set<Engine>()
  private readonly waiting = new Map<string, Job>()
  private impatience?: NodeJS.Timeout
  private isResting = true

  constructor(private readonly startEngine: StartEngine) {}

  /** A request supersedes the one before it in its lane. */
  ask<Name extends Operation>(
    operation: Name,
    request: RequestOf<Name>,
    lane: string = operation,
  ): Promise<Reply<AnswerOf<Name>>> {
    this.supersede(lane)
    return new Promise((settle) => {
      this.waiting.set(lane, {
        lane,
        operation,
        request,
        settle: settle as Job['settle'],
        deaths: 0,
        isSuperseded: false,
      })
      this.dispatch()
    })
  }

  /** Makes sure that an engine is there for what comes next. */
  warm(): void {
    if (this.engines.size === 0) this.start()
  }

  /** Tells whether the popup is hidden. */
  setResting(isResting: boolean): void {
    this.isResting = isResting
    if (isResting) this.warm()
    this.dispatch()
  }

  private supersede(lane: string): void {
    this.waiting.get(lane)?.settle({ status: 'superseded' })
    for (const engine of this.engines) {
      if (engine.job?.lane !== lane || engine.job.isSuperseded) continue
      engine.job.isSuperseded = true
      engine.job.settle({ status: 'superseded' })
      this.stopAfter(engine, PATIENCE_MS)
    }
  }

  private dispatch(): void {
    const idle = [...this.engines].filter((engine) => engine.isReady && !engine.job)
    for (const job of this.waiting.values()) {
      const engine = idle.shift()
      if (engine) this.run(engine, job)
    }
    if (this.waiting.size > 0) return this.reinforce()
    clearTimeout(this.impatience)
    this.impatience = undefined
    this.retire(idle)
  }

  private reinforce(): void {
    if (this.engines.size === 0) return this.start()
    this.impatience ??= setTimeout(() => {
      this.impatience = undefined
      if ([...this.engines].every((engine) => engine.isReady)) this.start()
    }, PATIENCE_MS)
  }

  private retire([kept, ...surplus]: Engine[]): void {
    for (const engine of surplus) this.remove(engine)
    if (kept?.isBloated && this.isResting) {
      this.remove(kept)
      this.start()
    }
  }

  private start(): void {
    const engine: Engine = {
      isReady: false,
      isBloated: false,
      process: this.startEngine(
        (message) => this.receive(engine, message),
        () => this.recover(engine),
      ),
    }
    this.engines.add(engine)
  }

  private run(engine: Engine, job: Job): void {
    this.waiting.delete(job.lane)
    engine.job = job
    this.stopAfter(engine, timeLimitMs(sizeOf(job.request)))
    engine.process.post({ kind: 'request', operation: job.operation, request: job.request })
  }

  private receive(engine: Engine, message: FromEngine): void {
    if (message.kind === 'answer') {
      engine.isBloated = message.grownBy > BLOATED_BYTES
      engine.job?.settle({ status: 'done', answer: message.answer })
    } else if (message.kind === 'fault') {
      engine.job?.settle({ status: 'failed', message: `Nibble could not work this out: ${message.message}` })
    }
    clearTimeout(engine.deadline)
    engine.isReady = true
    engine.job = undefined
    this.dispatch()
  }

  private stopAfter(engine: Engine, milliseconds: number): void {
    clearTimeout(engine.deadline)
    engine.deadline = setTimeout(() => {
      const message = `This took more than ${Math.round(milliseconds / 1000)} seconds and was stopped.`
      engine.job?.settle({ status: 'failed', message })
      this.remove(engine)
      this.warm()
      this.dispatch()
    }, milliseconds)
  }

  /** A request gets one more try. A second death is likely its own doing. */
  private recover(engine: Engine): void {
    this.remove(engine)
    const { job } = engine
    if (job && !job.isSuperseded) this.waiting.set(job.lane, job)
    const affected = engine.isReady ? [job] : [...this.waiting.values()]
    for (const victim of affected) {
      if (!victim || victim.isSuperseded || ++victim.deaths < 2) continue
      this.waiting.delete(victim.lane)
      victim.settle({
        status: 'failed',
        message: 'The engine stopped twice on this input, perhaps for lack of memory.',
      })
    }
    this.dispatch()
  }

  private remove(engine: Engine): void {
    clearTimeout(engine.deadline)
    engine.process.kill()
    this.engines.delete(engine)
  }
}
