import { openLayer, rows, select, selectedIndex, selectLayer } from './state'

const PAGE = 8

/** Up and down go through the values, left and right through the layers. False for any other key. */
export function navigate(key: string): boolean {
  const toValue: Record<string, number | undefined> = {
    ArrowUp: selectedIndex.value - 1,
    ArrowDown: selectedIndex.value + 1,
    PageUp: selectedIndex.value - PAGE,
    PageDown: selectedIndex.value + PAGE,
    Home: 0,
    End: Infinity,
  }
  const toLayer: Record<string, number | undefined> = {
    ArrowLeft: openLayer.value - 1,
    ArrowRight: openLayer.value + 1,
  }
  const [value, layer] = [toValue[key], toLayer[key]]
  if (rows.value.length === 0 || (value ?? layer) === undefined) return false
  if (value === undefined) selectLayer(layer!)
  else select(value)
  return true
}
