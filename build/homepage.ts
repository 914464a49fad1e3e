import { spawnSync } from 'node:child_process'

/** Under a top-level domain that is reserved for names that lead nowhere. */
export const NO_HOMEPAGE = 'https://nibble.invalid'

/** The web address of a git remote, without any user name or token. */
export function homepageOf(remote: string): string {
  const [, host, path] =
    /^(?:\w+:\/\/)?(?:[^@/]+@)?(\w[\w-]*\.[\w.-]+)(?::\d+\/|[:/])(.+?)(?:\.git)?$/.exec(remote) ?? []
  return host ? `https://${host}/${path}` : NO_HOMEPAGE
}

/** A deb has to name one. */
export const homepage = (): string =>
  homepageOf(spawnSync('git', ['remote', 'get-url', 'origin'], { encoding: 'utf8' }).stdout?.trim() ?? '')
