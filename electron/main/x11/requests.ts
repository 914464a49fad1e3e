import { promisify } from 'node:util'
import type { Client, Property } from 'x11/lib/xcore'

export const atomsOf = <const Names extends string[]>(
  client: Client,
  names: Names,
): Promise<{ [Index in keyof Names]: number }> =>
  Promise.all(names.map((name) => promisify(client.InternAtom.bind(client))(false, name))) as Promise<{
    [Index in keyof Names]: number
  }>

export const readProperty = (client: Client, window: number, property: number, mostBytes: number): Promise<Property> =>
  new Promise((resolve, reject) => {
    const words = Math.ceil(Math.max(0, mostBytes) / 4)
    client.GetProperty(0, window, property, 0, 0, words, (error, read) => (error ? reject(error) : resolve(read)))
  })

/** 0 if it has none. */
export const ownerOf = (client: Client, selection: number): Promise<number> =>
  promisify(client.GetSelectionOwner.bind(client))(selection)
