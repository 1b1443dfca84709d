// Confluent's own serializers, over their registry in memory.
import { createRequire } from 'node:module'
import { avro, avroSchema } from '@mrrc/avro'
import { toWire } from '@mrrc/core'
import { protobuf } from '@mrrc/protobuf'
import { expect, test } from 'vitest'
import { allFixtureRecords, content, textOf, utf8 } from '../support/records.js'

// Confluent's package is CommonJS, and must get the same copy of Buf's library as the test.
const require = createRequire(import.meta.url)
const confluent = require('@confluentinc/schemaregistry')
const buf = require('@bufbuild/protobuf')
const { FileDescriptorSetSchema } = require('@bufbuild/protobuf/wkt')
const requireBesideCodec = createRequire(require.resolve('@mrrc/protobuf/package.json'))
const protobufjs = requireBesideCodec('protobufjs')
const descriptor = requireBesideCodec('protobufjs/ext/descriptor.js')

const { VALUE } = confluent.SerdeType
const TOPIC = 'marc'
const SUBJECT = 'marc-value'
const records = allFixtureRecords()
const newRegistry = () => new confluent.MockClient({ baseURLs: ['mock://'] })

/** Buf's description of MarcRecord, from marc.proto with its messages in this order. */
function describeRecord(order) {
  const set = protobufjs
    .loadSync(require.resolve('@mrrc/protobuf/marc.proto'))
    .resolveAll()
    .toDescriptor('proto3')
  const files = buf.fromBinary(FileDescriptorSetSchema, descriptor.FileDescriptorSet.encode(set).finish())
  const [file] = files.file
  file.messageType = order.map((name) => file.messageType.find((message) => message.name === name))
  for (const field of file.messageType.flatMap((message) => message.field)) {
    // protobufjs leaves these two short of what protoc writes.
    field.jsonName = field.name
    if (field.typeName) field.typeName = `.${file.package}.${field.typeName.split('.').at(-1)}`
  }
  return buf.createFileRegistry(files).getMessage('mrrc.formats.protobuf.MarcRecord')
}

test('Avro messages go both ways', async () => {
  const registry = newRegistry()
  const schema = typeof avroSchema === 'string' ? avroSchema : JSON.stringify(avroSchema)
  const schemaId = await registry.register(SUBJECT, { schemaType: 'AVRO', schema }, false)
  const serializer = new confluent.AvroSerializer(registry, VALUE, { useLatestVersion: true })
  const deserializer = new confluent.AvroDeserializer(registry, VALUE, {})
  for (const record of records) {
    const ours = Buffer.from(avro.encodeRecord(record, { schemaId }))
    expect(await deserializer.deserialize(TOPIC, ours)).toEqual(toWire(record))
    const theirs = await serializer.serialize(TOPIC, toWire(record))
    expect(content([avro.decodeRecord(theirs, { schemaId })])).toEqual(content([record]))
    expect(ours).toEqual(theirs)
  }
})

test.each([
  [['MarcRecord', 'Field', 'Subfield'], undefined],
  [['Subfield', 'Field', 'MarcRecord'], [2]],
])('Protobuf messages go both ways, with a schema of %j', async (order, messageIndexes) => {
  const registry = newRegistry()
  const type = describeRecord(order)
  const serializer = new confluent.ProtobufSerializer(registry, VALUE, { autoRegisterSchemas: true })
  serializer.registry.add(type)
  const deserializer = new confluent.ProtobufDeserializer(registry, VALUE, {})
  for (const record of records) {
    const message = buf.create(type, toWire(record, ''))
    const theirs = await serializer.serialize(TOPIC, message)
    const options = { schemaId: (await registry.getLatestSchemaMetadata(SUBJECT)).id, messageIndexes }
    expect(content([protobuf.decodeRecord(theirs, options)])).toEqual(content([record]))
    const ours = Buffer.from(protobuf.encodeRecord(record, options))
    expect(await deserializer.deserialize(TOPIC, ours)).toEqual(message)
    expect(ours).toEqual(theirs)
  }
})

test("ProtoJSON goes both ways with Buf's library", () => {
  const type = describeRecord(['MarcRecord', 'Field', 'Subfield'])
  const options = { framing: 'json' }
  for (const record of records) {
    const message = buf.create(type, toWire(record, ''))
    expect(buf.fromJsonString(type, textOf(protobuf.encodeRecord(record, options)))).toEqual(message)
    for (const alwaysEmitImplicit of [false, true]) {
      const theirs = utf8(buf.toJsonString(type, message, { alwaysEmitImplicit }))
      expect(content([protobuf.decodeRecord(theirs, options)])).toEqual(content([record]))
    }
  }
})
