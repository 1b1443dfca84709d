;; Writes the fields of a regular ISO 2709 record through a format's templates, 16 bytes at a time.
;; simd-renderer.ts fills the memory, and template-writer.ts does the same work in JavaScript.
;; After an edit, run scripts/build-kernels.js.
(module
  ;; From 0: the record. 102400: six pieces of markup, each in 128 bytes. 103424: two tables that find special
  ;; bytes by their nibbles. 104448: for each byte, 1 if a name cannot hold it, and 2, 4 and 8 if it is unusual
  ;; in a tag, an indicator and a code. 104704: set to 0 if the record is usual. 105472: for each byte, its
  ;; escape in 15 bytes and then the escape's length. 131072: the output.
  (memory (export "memory") 20 20)

  ;; Returns the end of the output, or 0 for a record that JavaScript must write. A piece of markup is
  ;; copied with the padding after it, which the next piece overwrites.
  (func (export "render")
    (param $separator i32)
    (param $controlOpen i32) (param $controlClose i32) (param $controlTag i32)
    (param $dataOpen i32) (param $dataClose i32) (param $dataTag i32) (param $ind1 i32) (param $ind2 i32)
    (param $subfieldOpen i32) (param $subfieldClose i32) (param $code i32)
    (param $base i32)
    (result i32)
    (local $entry i32) (local $at i32) (local $out i32) (local $isData i32) (local $byte i32) (local $stops i32)
    (local $tagAt i32) (local $tags i32) (local $indicators i32) (local $codes i32) (local $sawData i32) (local $misplaced i32)
    (local $text v128) (local $low v128) (local $high v128)
    (local.set $low (v128.load (i32.const 103424)))
    (local.set $high (v128.load (i32.const 103440)))
    (local.set $entry (i32.const 24))
    (local.set $at (local.get $base))
    (local.set $out (i32.const 131072))

    (loop $field
      (local.set $isData (i32.and
        (i32.eq (i32.load8_u offset=2 (local.get $at)) (i32.const 0x1f))
        (i32.ne (i32.load8_u offset=1 (local.get $at)) (i32.const 0x1e))))
      (if (local.get $isData)
        (then
          (v128.store (local.get $out) (v128.load (i32.const 102656)))
          (v128.store offset=16 (local.get $out) (v128.load (i32.const 102672)))
          (v128.store offset=32 (local.get $out) (v128.load (i32.const 102688)))
          (v128.store offset=48 (local.get $out) (v128.load (i32.const 102704)))
          (v128.store offset=64 (local.get $out) (v128.load (i32.const 102720)))
          (local.set $byte (i32.load8_u (local.get $at)))
          (local.set $indicators (i32.or (local.get $indicators) (i32.load8_u offset=104448 (local.get $byte))))
          (i32.store8 (i32.add (local.get $out) (local.get $ind1)) (local.get $byte))
          (local.set $byte (i32.load8_u offset=1 (local.get $at)))
          (local.set $indicators (i32.or (local.get $indicators) (i32.load8_u offset=104448 (local.get $byte))))
          (i32.store8 (i32.add (local.get $out) (local.get $ind2)) (local.get $byte))
          (local.set $tagAt (i32.add (local.get $out) (local.get $dataTag)))
          (local.set $out (i32.add (local.get $out) (local.get $dataOpen)))
          (local.set $at (i32.add (local.get $at) (i32.const 3))))
        (else
          (v128.store (local.get $out) (v128.load (i32.const 102400)))
          (v128.store offset=16 (local.get $out) (v128.load (i32.const 102416)))
          (v128.store offset=32 (local.get $out) (v128.load (i32.const 102432)))
          (local.set $tagAt (i32.add (local.get $out) (local.get $controlTag)))
          (local.set $out (i32.add (local.get $out) (local.get $controlOpen)))))
      (i32.store16 (local.get $tagAt) (i32.load16_u (local.get $entry)))
      (i32.store8 offset=2 (local.get $tagAt) (i32.load8_u offset=2 (local.get $entry)))
      ;; Only control fields have tags that start with 00. They come first, and none is 000.
      (local.set $misplaced (i32.or
        (i32.or (local.get $misplaced) (i32.gt_u (local.get $sawData) (local.get $isData)))
        (i32.or (i32.eq (local.get $isData) (i32.eq (i32.load16_u (local.get $entry)) (i32.const 0x3030)))
          (i32.eq (i32.and (i32.load (local.get $entry)) (i32.const 0xffffff)) (i32.const 0x303030)))))
      (local.set $sawData (local.get $isData))
      (local.set $tags (i32.or
        (i32.or (local.get $tags) (i32.load8_u offset=104448 (i32.load8_u (local.get $entry))))
        (i32.or (i32.load8_u offset=104448 (i32.load8_u offset=1 (local.get $entry)))
          (i32.load8_u offset=104448 (i32.load8_u offset=2 (local.get $entry))))))

      (loop $subfield
        ;; Past here is room for one more value of 9,999 bytes, all escaped.
        (if (i32.gt_u (local.get $out) (i32.const 1150000)) (then (return (i32.const 0))))
        (if (local.get $isData) (then
          (v128.store (local.get $out) (v128.load (i32.const 102912)))
          (v128.store offset=16 (local.get $out) (v128.load (i32.const 102928)))
          (v128.store offset=32 (local.get $out) (v128.load (i32.const 102944)))
          (local.set $byte (i32.load8_u (local.get $at)))
          (local.set $codes (i32.or (local.get $codes) (i32.load8_u offset=104448 (local.get $byte))))
          (i32.store8 (i32.add (local.get $out) (local.get $code)) (local.get $byte))
          (local.set $out (i32.add (local.get $out) (local.get $subfieldOpen)))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))))

        (loop $run
          (local.set $text (v128.load (local.get $at)))
          (v128.store (local.get $out) (local.get $text))
          ;; How many of these 16 bytes come before a separator or a special one.
          (local.set $stops (i32.ctz (i32.xor (i32.const 0x1ffff) (i8x16.bitmask (i8x16.eq (v128.const i64x2 0 0)
            (v128.and
              (i8x16.swizzle (local.get $low) (v128.and (local.get $text) (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f)))
              (i8x16.swizzle (local.get $high) (i8x16.shr_u (local.get $text) (i32.const 4)))))))))
          (local.set $at (i32.add (local.get $at) (local.get $stops)))
          (local.set $out (i32.add (local.get $out) (local.get $stops)))
          (br_if $run (i32.eq (local.get $stops) (i32.const 16)))
          (local.set $byte (i32.load8_u (local.get $at)))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (if (i32.ge_u (local.get $byte) (i32.const 0x20)) (then
            (v128.store (local.get $out) (v128.load offset=105472 (i32.shl (local.get $byte) (i32.const 4))))
            (local.set $stops (i32.load8_u offset=105487 (i32.shl (local.get $byte) (i32.const 4))))
            (if (i32.eqz (local.get $stops)) (then (return (i32.const 0))))
            (local.set $out (i32.add (local.get $out) (local.get $stops)))
            (br $run))))

        (if (local.get $isData) (then
          (v128.store (local.get $out) (v128.load (i32.const 103040)))
          (v128.store offset=16 (local.get $out) (v128.load (i32.const 103056)))
          (local.set $out (i32.add (local.get $out) (local.get $subfieldClose)))
          (br_if $subfield (i32.eq (local.get $byte) (i32.const 0x1f))))))

      (if (local.get $isData)
        (then
          (local.set $out (i32.sub (local.get $out) (local.get $separator)))
          (v128.store (local.get $out) (v128.load (i32.const 102784)))
          (v128.store offset=16 (local.get $out) (v128.load (i32.const 102800)))
          (local.set $out (i32.add (local.get $out) (local.get $dataClose))))
        (else
          (v128.store (local.get $out) (v128.load (i32.const 102528)))
          (v128.store offset=16 (local.get $out) (v128.load (i32.const 102544)))
          (local.set $out (i32.add (local.get $out) (local.get $controlClose)))))
      (local.set $entry (i32.add (local.get $entry) (i32.const 12)))
      (br_if $field (i32.lt_u (i32.add (local.get $entry) (i32.const 1)) (local.get $base))))

    (i32.store8 (i32.const 104704) (i32.or
      (i32.or (local.get $misplaced) (i32.and (local.get $tags) (i32.const 2)))
      (i32.or (i32.and (local.get $indicators) (i32.const 4)) (i32.and (local.get $codes) (i32.const 8)))))
    (select (i32.const 0) (local.get $out)
      (i32.and (i32.const 1) (i32.or (local.get $tags) (i32.or (local.get $indicators) (local.get $codes)))))))
