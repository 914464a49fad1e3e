import { batch } from '@preact/signals'
import type { VNode } from 'preact'
import type { Step } from '../../shared/codecs/protocol'
import { Examples } from '../ui/examples'
import { field, setText } from './state'
import { direction, isEncoding, loadSteps } from './steps'

interface Example extends Pick<Step, 'format' | 'charset'> {
  label: string
  text: string
}

const ICON =
  '%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%2296%22 height=%2296%22%3E%3Crect width=%2296%22 height=%2296%22 rx=%2222%22 fill=%22%233b82e0%22/%3E%3C/svg%3E'

const EXAMPLES: Record<Step['direction'], Example[]> = {
  encode: [
    { label: 'Text to Base64', format: 'base64', text: 'Hello, wörld 👋' },
    { label: 'A PowerShell command', format: 'base64', charset: 'utf-16le', text: 'Get-Process | Sort-Object CPU' },
    { label: 'A URL parameter', format: 'url', text: 'tea & honey = 100%' },
    { label: 'Hashes', format: 'digests', text: 'Hello, wörld 👋' },
    { label: 'Basic auth', format: 'basic-auth', text: 'user:password' },
  ],
  decode: [
    { label: 'Untidy Base64', format: 'base64', text: '“SGVsbG8sIHfDtnJs\nZCDwn5GLIQ”' },
    { label: 'Bytes from C', format: 'hex', text: '{ 0x48, 0x69, 0x9, 0x21 }' },
    { label: 'A mail subject', format: 'mime-header', text: '=?ISO-8859-1?Q?Gr=FC=DFe_aus_K=F6ln?=' },
    { label: 'An image', format: 'data-uri', text: `data:image/svg+xml,${ICON}` },
  ],
}

function show({ format, charset, text }: Example): void {
  batch(() => {
    loadSteps([{ format, charset }])
    setText(text)
  })
  field.view?.focus()
}

export function EncoderExamples(): VNode {
  const lead = `The ${isEncoding.value ? 'encoded' : 'decoded'} result appears here as you type. Try:`
  return <Examples lead={lead} examples={EXAMPLES[direction.value]} onPick={show} />
}
