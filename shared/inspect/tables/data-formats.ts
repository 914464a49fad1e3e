export type DataFormat = 'json' | 'yaml' | 'csv' | 'xml'

export const DATA_FORMATS: { id: DataFormat; label: string; mime: string }[] = [
  { id: 'json', label: 'JSON', mime: 'application/json' },
  { id: 'yaml', label: 'YAML', mime: 'application/yaml' },
  { id: 'csv', label: 'CSV', mime: 'text/csv' },
  { id: 'xml', label: 'XML', mime: 'application/xml' },
]

/** Also for types built on one of them, such as image/svg+xml. */
export const dataFormatOf = (mime: string): DataFormat | undefined =>
  DATA_FORMATS.find(({ id }) => new RegExp(`[/+-]${id}$`).test(mime))?.id
