export { runConformance } from './run.js'
export type { CodecUnderTest, ConformanceOptions, ConformanceReport, ConformanceResult } from './types.js'
