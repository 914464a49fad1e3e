// `node download.js ELECTRON_PACKAGE WORK_FOLDER` unpacks the official Electron into WORK_FOLDER/dist, with the
// libraries and checksums of the `electron` package. Its own installer can write only into the package's folder.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { messageOf } from '../../../shared/base/outcome'
import { describeFileError } from '../../files/errors'

/** Written to standard output, as JSON. */
export interface DownloadFailure {
  isOutOfReach: boolean
  cause: string
}

const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY']

const [electronPackage = '', work = ''] = process.argv.slice(2)
const load = createRequire(join(electronPackage, 'package.json'))
const { env } = process

/** `fetch` says only "fetch failed"; the reason is at the end of a chain. */
function rootCause(error: unknown): unknown {
  const next: unknown = error instanceof AggregateError ? error.errors[0] : (error as Error).cause
  return next instanceof Error ? rootCause(next) : error
}

/** Without the user name and password that it may hold. */
const hostOf = (url: string): string => (URL.canParse(url) && new URL(url).host) || 'a malformed address'

function proxyOf(url: string): string | undefined {
  const plain = env.http_proxy ?? env.HTTP_PROXY
  return (url.startsWith('https:') && (env.https_proxy ?? env.HTTPS_PROXY)) || plain
}

class OutOfReach extends Error {}

function outOfReach(url: string, error: unknown): OutOfReach {
  const { response } = error as { response?: Response }
  const reason = response ? `it answered ${response.status} ${response.statusText}` : messageOf(rootCause(error))
  const proxy = proxyOf(url)
  const advice = /certificate/i.test(reason) ? " Name your network's own authority in NODE_EXTRA_CA_CERTS." : ''
  return new OutOfReach(
    `${hostOf(url)} is out of reach${proxy ? ` (proxy: ${hostOf(proxy)})` : ''}: ${reason}.${advice}`,
  )
}

async function download(): Promise<void> {
  const get = load('@electron/get') as typeof import('@electron/get')
  // curl and git take a proxy without a scheme. This library would pass over it, and connect directly.
  for (const name of PROXY_VARIABLES) if (env[name] && !env[name].includes('://')) env[name] = `http://${env[name]}`
  get.initializeProxy()
  // What Electron's installer honours.
  const usesRemoteChecksums = env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums
  const archive = await get.downloadArtifact({
    version: (load('./package.json') as { version: string }).version,
    artifactName: 'electron',
    platform: process.platform,
    arch: env.ELECTRON_INSTALL_ARCH || process.arch,
    checksums: usesRemoteChecksums ? undefined : (load('./checksums.json') as Record<string, string>),
    cacheRoot: env.electron_config_cache,
    cacheMode: get.ElectronDownloadCacheMode.ReadOnly,
    tempDirectory: work,
    downloader: {
      download: (url: string, path: string) =>
        new get.FetchDownloader().download(url, path).catch((error: NodeJS.ErrnoException) => {
          throw error.syscall ? error : outOfReach(url, error)
        }),
    },
  })
  const { extract } = load('@electron-internal/extract-zip') as {
    extract: (archive: string, options: { dir: string }) => Promise<void>
  }
  await extract(archive, { dir: join(work, 'dist') })
}

download().catch((error: unknown) => {
  const failure: DownloadFailure = { isOutOfReach: error instanceof OutOfReach, cause: describeFileError(error) }
  process.stdout.write(JSON.stringify(failure), () => process.exit(1))
})
