import { nativeImage, type NativeImage } from 'electron'

export type TrayMood = 'idle' | 'done' | 'failed'

const pictures = import.meta.glob<string>('../../../build/icons/tray/*.png', {
  query: '?inline',
  import: 'default',
  eager: true,
})

/** macOS tints a template image to suit its bar; elsewhere one coloured icon suits light and dark. */
export function trayIcon(mood: TrayMood, platform: NodeJS.Platform): NativeImage {
  const name = platform === 'darwin' ? `${mood}Template` : mood
  // Linux trays take one picture and scale it, so they get the larger.
  const sizes = platform === 'linux' ? ['@2x'] : ['', '@2x']
  const icon = nativeImage.createEmpty()
  sizes.forEach((size, index) =>
    icon.addRepresentation({
      scaleFactor: index + 1,
      dataURL: pictures[`../../../build/icons/tray/${name}${size}.png`],
    }),
  )
  icon.setTemplateImage(platform === 'darwin')
  return icon
}
