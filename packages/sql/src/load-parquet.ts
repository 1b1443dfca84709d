// Parquet brings Arrow, which is slow to load, and a query over a few tags needs neither.
export const loadParquet = async () => (await import('@mrrc/parquet')).parquet
export const loadParquetTools = () => import('@mrrc/parquet/tools')
