// Plain JavaScript, because it runs before anything is installed.
//
// For `npm install -g GIT_URL`, npm prepares its temporary clone with a second `npm install`, which inherits the
// global mode. That one moves the half-installed package aside and links the clone in its place,
// so the install would end as a link to a deleted folder. This runs in the second npm, and puts the package back.
import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

const {
  _PACOTE_NO_PREPARE_: isGitClone,
  npm_config_global_prefix: prefix = '',
  npm_package_name: name = '',
} = process.env
const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules')
const place = join(packages, name)

if (isGitClone && existsSync(place) && lstatSync(place).isSymbolicLink() && realpathSync(place) === realpathSync('.')) {
  const aside = readdirSync(packages).find((entry) => new RegExp(`^\\.${name}-\\w{8}$`).test(entry))
  unlinkSync(place)
  if (aside) renameSync(join(packages, aside), place)
  else mkdirSync(place)
  // The first npm went on unpacking dependencies meanwhile, through the link.
  if (existsSync('node_modules')) cpSync('node_modules', join(place, 'node_modules'), { recursive: true })
}
