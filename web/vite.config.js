import { defineConfig } from 'vite'

// Avro is in the table of formats, but it needs Node, and the page never loads it.
const rolldownOptions = { external: ['@mrrc/avro'] }

export default defineConfig({
  base: './',
  build: { target: 'es2022', rolldownOptions },
  worker: { format: 'es', rolldownOptions },
  preview: { host: '127.0.0.1' },
})
