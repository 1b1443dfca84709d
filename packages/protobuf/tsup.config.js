import protobuf from 'protobufjs'
import { packageBuild } from '../../tsup.base.js'

// marc.proto is read here, because protobufjs's reflection is slow to load and needs eval to run.
const schema = protobuf.loadSync('marc.proto')
const numbers = ['MarcRecord', 'Field', 'Subfield'].flatMap((message) =>
  schema.lookupType(message).fieldsArray.map(({ name, id }) => [name, id]),
)

export default packageBuild(undefined, {
  define: {
    FIELD_NUMBERS: JSON.stringify(Object.fromEntries(numbers)),
    SCHEMA_JSON: JSON.stringify(JSON.stringify(schema)),
  },
})
