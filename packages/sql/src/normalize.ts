import { DuckDBScalarFunction, VARCHAR } from '@duckdb/node-api'
import { expectOneOf } from '@mrrc/core/tools'
import type { Workspace } from './workspace.js'

/** An expression for a column in a Unicode form. DuckDB has NFC only, so NFD is JavaScript's. */
export function normalized(workspace: Workspace, column: string, form: string): string {
  if (expectOneOf('normalize', form, ['NFC', 'NFD']) === 'NFC') return `nfc_normalize(${column})`
  const name = workspace.once('nfd', (name) =>
    workspace.connection.registerScalarFunction(
      DuckDBScalarFunction.create({
        name,
        parameterTypes: [VARCHAR],
        returnType: VARCHAR,
        mainFunction(_, input, output) {
          const texts = input.getColumnVector(0)
          for (let row = 0; row < input.rowCount; row++)
            output.setItem(row, (texts.getItem(row) as string | null)?.normalize('NFD') ?? null)
          output.flush()
        },
      }),
    ),
  )
  return `CASE WHEN strlen(${column}) = length(${column}) THEN ${column} ELSE ${name}(${column}) END`
}
