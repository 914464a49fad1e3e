export * from '../tables/data-formats'
