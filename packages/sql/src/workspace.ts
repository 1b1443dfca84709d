import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type DuckDBConnection, DuckDBInstance, StatementType } from '@duckdb/node-api'
import { literal, splitLastStatement } from './sql-text.js'

/** The values of a query's `?` or `$1` marks. */
export type Parameters = (string | number | bigint | boolean | null)[]

export interface WorkspaceOptions {
  /** For converting and for DuckDB. Default: up to one for each core. */
  threads?: number
  /** The bytes that DuckDB may use before it spills to disk. Default: 80% of the machine's. */
  maxMemory?: number
  /** Allows one SELECT at a time, with no other files, no extensions and no change of settings. */
  untrusted?: boolean
}

/** A DuckDB connection and a folder for its temporary files, which go when it closes or the process exits. */
export class Workspace {
  /** The inputs that DuckDB reads where they lie. */
  readonly filesInPlace: string[] = []
  /** How many of the caller's queries have begun. */
  queryCount = 0
  #names = 0
  #isLocked = false
  readonly #made = new Set<string>()

  private constructor(
    private readonly folder: string,
    private readonly instance: DuckDBInstance,
    readonly connection: DuckDBConnection,
  ) {
    process.on('exit', this.#abandon)
  }

  static async open({ threads, maxMemory }: WorkspaceOptions): Promise<Workspace> {
    const folder = mkdtempSync(join(tmpdir(), 'mrrc-sql-'))
    try {
      const instance = await DuckDBInstance.create(':memory:', {
        temp_directory: join(folder, 'spill'),
        // Otherwise a query could make it download an extension.
        autoinstall_known_extensions: 'false',
        ...(maxMemory !== undefined && { memory_limit: `${maxMemory}B` }),
        ...(threads !== undefined && { threads: String(threads) }),
      })
      return new Workspace(folder, instance, await instance.connect())
    } catch (error) {
      rmSync(folder, { recursive: true, force: true })
      throw error
    }
  }

  /** A name that no other table or file here has. */
  newName(): string {
    return `mrrc_${++this.#names}`
  }

  newParquetPath(): string {
    return join(this.folder, `${this.newName()}.parquet`)
  }

  async rows(sql: string): Promise<unknown[][]> {
    return (await this.connection.runAndReadAll(sql)).getRowsJS()
  }

  async columnsOf(source: string): Promise<string[]> {
    return (await this.rows(`DESCRIBE FROM ${source}`)).map(([name]) => String(name))
  }

  /** The name of something that `make` defines the first time. */
  once(key: string, make: (name: string) => void): string {
    const name = `mrrc_${key}`
    if (!this.#made.has(name)) make(name)
    this.#made.add(name)
    return name
  }

  /** Leaves DuckDB only the files of the tables. */
  async lock(): Promise<void> {
    const paths = this.filesInPlace.flatMap((path) => [path, path.replace(/[*?[]/g, '[$&]')])
    await this.rows(`
      SET allowed_directories = [${literal(this.folder)}];
      SET allowed_paths = [${paths.map(literal).join(', ')}];
      SET autoload_known_extensions = false;
      SET allow_community_extensions = false;
      SET enable_external_access = false;
      SET lock_configuration = true`)
    this.#isLocked = true
  }

  /** Runs all but the last statement of the caller's SQL, and returns that one. */
  async lastStatement(sql: string): Promise<string> {
    this.queryCount++
    const [before, last] = splitLastStatement(sql)
    // DuckDB would let a statement write to the files that it may read.
    if (this.#isLocked && (before || !(await this.#isOneSelect(last))))
      throw new TypeError('an untrusted query must be a single SELECT')
    if (before) await this.connection.run(before)
    return last
  }

  async #isOneSelect(sql: string): Promise<boolean> {
    const statements = await this.connection.extractStatements(sql)
    if (statements.count !== 1) return false
    const prepared = await statements.prepare(0)
    const isSelect = prepared.statementType === StatementType.SELECT
    prepared.destroySync()
    return isSelect
  }

  close(): void {
    process.off('exit', this.#abandon)
    this.connection.closeSync()
    this.instance.closeSync()
    rmSync(this.folder, { recursive: true, force: true })
  }

  /** Node waits for a running query before it exits. */
  readonly #abandon = (): void => {
    this.connection.interrupt()
    rmSync(this.folder, { recursive: true, force: true })
  }
}
