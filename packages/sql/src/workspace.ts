import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api'

/** A DuckDB connection and a folder for its temporary files, which go when it closes or the process exits. */
export class Workspace {
  #names = 0

  private constructor(
    private readonly folder: string,
    private readonly instance: DuckDBInstance,
    readonly connection: DuckDBConnection,
  ) {
    process.on('exit', this.#abandon)
  }

  static async open(threads: number | undefined): Promise<Workspace> {
    const folder = mkdtempSync(join(tmpdir(), 'mrrc-sql-'))
    try {
      const instance = await DuckDBInstance.create(':memory:', {
        temp_directory: join(folder, 'spill'),
        // Otherwise a query could make it download an extension.
        autoinstall_known_extensions: 'false',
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
