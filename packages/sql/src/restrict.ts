import type { Database } from './database.js'

/** Tables that were loaded for one query would give wrong answers to any other. */
export function restrictTo(onlyFor: string, database: Database): Database {
  const refuse = (): never => {
    throw new TypeError(
      'this database has only what its query needs; open it without onlyFor to ask for more',
    )
  }
  return {
    ...database,
    run: async (sql, ...rest) => (sql === onlyFor ? database.run(sql, ...rest) : refuse()),
    query: async (sql, ...rest) => (sql === onlyFor ? database.query(sql, ...rest) : refuse()),
    stream: async (sql, ...rest) => (sql === onlyFor ? database.stream(sql, ...rest) : refuse()),
    export: (sql, ...rest) => (sql === onlyFor ? database.export(sql, ...rest) : refuse()),
    records: refuse,
  }
}
