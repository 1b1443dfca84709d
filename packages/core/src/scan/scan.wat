;; The two loops that touch every byte of a record, in WebAssembly SIMD.
;; plain-scanner.ts does the same a byte at a time, and a property test holds the two together.
;; After an edit, run scripts/build-kernels.js.
(module
  ;; A record is copied to address 0. Positions are written from 131072, four bytes for each.
  (memory (export "memory") 9 9)

  ;; Puts spaces after the text, so that the loops can run past its end.
  (func $pad (param $end i32)
    (v128.store (local.get $end) (i8x16.splat (i32.const 0x20)))
    (v128.store offset=16 (local.get $end) (i8x16.splat (i32.const 0x20)))
    (v128.store offset=32 (local.get $end) (i8x16.splat (i32.const 0x20)))
    (v128.store offset=48 (local.get $end) (i8x16.splat (i32.const 0x20))))

  ;; Whether the leader and the directory, which end at $end, hold only printable ASCII.
  (func $isPrintable (param $end i32) (result i32)
    (local $at i32) (local $least v128)
    (local.set $least (v128.load (i32.sub (local.get $end) (i32.const 16))))
    (loop $next
      (local.set $least (i8x16.min_s (local.get $least) (v128.load (local.get $at))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (i32.add (local.get $at) (i32.const 16)) (local.get $end))))
    (i8x16.all_true (i8x16.ge_s (local.get $least) (i8x16.splat (i32.const 0x20)))))

  ;; Whether the field from $at to $end may be a control field: its tag is 00X or not a number,
  ;; and it has no delimiter.
  (func $isControlField (param $tag i32) (param $at i32) (param $end i32) (result i32)
    (local $found i32)
    (if (i32.ne (i32.and (local.get $tag) (i32.const 0xffff)) (i32.const 0x3030))
      (then (if (i32.eqz (i32.and (i32.const 0x808080) (i32.or
          (i32.sub (local.get $tag) (i32.const 0x303030))
          (i32.add (local.get $tag) (i32.const 0x464646)))))
        (then (return (i32.const 0))))))
    (loop $next
      (local.set $found (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 0x1f)))))
      (if (local.get $found)
        (then (return (i32.ge_u (i32.add (local.get $at) (i32.ctz (local.get $found))) (local.get $end)))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $end))))
    (i32.const 1))

  ;; Returns 0 unless the entries tile the data in order. Otherwise REGULAR, with HAS_008 and HAS_200.
  (func $checkDirectory (param $base i32) (param $dataEnd i32) (result i32)
    (local $entry i32) (local $start i32) (local $end i32) (local $tag i32) (local $flags i32)
    (local $digits v128) (local $sums v128) (local $highest v128)
    (local.set $entry (i32.const 24))
    (local.set $start (local.get $base))
    (local.set $flags (i32.const 1))
    (loop $next
      (local.set $digits (i8x16.sub (v128.load (local.get $entry)) (i8x16.splat (i32.const 0x30))))
      (local.set $highest (i8x16.max_u (local.get $highest) (local.get $digits)))
      ;; Two lanes add up to the length, and two to the last four digits of the offset.
      (local.set $sums (i32x4.dot_i16x8_s
        (i8x16.swizzle (local.get $digits) (v128.const i8x16 3 -1 4 -1 5 -1 6 -1 8 -1 9 -1 10 -1 11 -1))
        (v128.const i16x8 1000 100 10 1 1000 100 10 1)))
      (local.set $end (i32.add (local.get $start)
        (i32.add (i32x4.extract_lane 0 (local.get $sums)) (i32x4.extract_lane 1 (local.get $sums)))))
      (if (i32.or
          (i32.ne (i32.sub (local.get $start) (local.get $base)) (i32.add
            (i32.mul (i8x16.extract_lane_u 7 (local.get $digits)) (i32.const 10000))
            (i32.add (i32x4.extract_lane 2 (local.get $sums)) (i32x4.extract_lane 3 (local.get $sums)))))
          (i32.or (i32.gt_u (local.get $end) (local.get $dataEnd)) (i32.eq (local.get $end) (local.get $start))))
        (then (return (i32.const 0))))
      (if (i32.ne (i32.load8_u (i32.sub (local.get $end) (i32.const 1))) (i32.const 0x1e))
        (then (return (i32.const 0))))

      (local.set $tag (i32.and (i32.load (local.get $entry)) (i32.const 0xffffff)))
      (if (i32.or
          (i32.ne (i32.load8_u offset=2 (local.get $start)) (i32.const 0x1f))
          (i32.lt_u (i32.sub (local.get $end) (local.get $start)) (i32.const 5)))
        (then
          (if (i32.eqz (call $isControlField (local.get $tag) (local.get $start) (local.get $end)))
            (then (return (i32.const 0))))
          (if (i32.eq (local.get $tag) (i32.const 0x383030))
            (then (local.set $flags (i32.or (local.get $flags) (i32.const 4))))))
        (else (if (i32.eq (local.get $tag) (i32.const 0x303032))
          (then (local.set $flags (i32.or (local.get $flags) (i32.const 8)))))))

      (local.set $start (local.get $end))
      (local.set $entry (i32.add (local.get $entry) (i32.const 12)))
      (br_if $next (i32.lt_u (i32.add (local.get $entry) (i32.const 1)) (local.get $base))))

    (select (local.get $flags) (i32.const 0) (i32.and
      (i32.eq (local.get $start) (local.get $dataEnd))
      (i8x16.all_true (i8x16.le_u (local.get $highest)
        (v128.const i8x16 -1 -1 -1 9 9 9 9 9 9 9 9 9 -1 -1 -1 -1))))))

  ;; ENCODED_TWICE or 0. See `mayBeEncodedTwice` in charsets/encoded-twice.ts.
  (func $findEncodedTwice (param $at i32) (param $end i32) (result i32)
    (local $third v128) (local $found v128) (local $lead v128)
    (local.set $lead (i8x16.splat (i32.const 0xc3)))
    (loop $next
      (local.set $third (v128.load offset=2 (local.get $at)))
      ;; Only the top bit of each lane counts.
      (local.set $found (v128.or (local.get $found) (v128.and
        (i8x16.eq (v128.load (local.get $at)) (local.get $lead))
        (v128.andnot (local.get $third) (i8x16.eq (local.get $third) (local.get $lead))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $end))))
    (select (i32.const 16) (i32.const 0) (i8x16.bitmask (local.get $found))))

  ;; HAS_REFERENCE if the text has "&#" or "{u", or 0.
  (func $findReference (param $at i32) (param $end i32) (result i32)
    (local $even v128) (local $odd v128) (local $found v128) (local $standard v128) (local $sierra v128)
    (local.set $standard (i16x8.splat (i32.const 0x2326)))
    (local.set $sierra (i16x8.splat (i32.const 0x757b)))
    (loop $next
      (local.set $even (v128.load (local.get $at)))
      (local.set $odd (v128.load offset=1 (local.get $at)))
      (local.set $found (v128.or (local.get $found) (v128.or
        (v128.or (i16x8.eq (local.get $even) (local.get $standard)) (i16x8.eq (local.get $odd) (local.get $standard)))
        (v128.or (i16x8.eq (local.get $even) (local.get $sierra)) (i16x8.eq (local.get $odd) (local.get $sierra))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $end))))
    (select (i32.const 32) (i32.const 0) (v128.any_true (local.get $found))))

  ;; See `inspect` in scanner.ts.
  (func (export "inspect") (param $base i32) (param $dataEnd i32) (param $fieldCount i32) (param $wanted i32)
    (result i32)
    (local $flags i32) (local $at i32) (local $terminators i32)
    (local $text v128) (local $faults v128) (local $all v128)
    (if (i32.eqz (call $isPrintable (i32.sub (local.get $base) (i32.const 1)))) (then (return (i32.const 0))))
    (local.set $flags (call $checkDirectory (local.get $base) (local.get $dataEnd)))
    (if (i32.eqz (local.get $flags)) (then (return (i32.const 0))))

    (call $pad (local.get $dataEnd))
    (local.set $at (i32.sub (local.get $base) (i32.const 1)))
    (loop $next
      (local.set $text (v128.load (local.get $at)))
      (local.set $all (v128.or (local.get $all) (local.get $text)))
      ;; Compared with its sign, a byte above 7F is less than a space too.
      (local.set $faults (v128.or (local.get $faults) (v128.and
        (i8x16.le_u (local.get $text) (v128.const i32x4 0x1f1f1f1f 0x1f1f1f1f 0x1f1f1f1f 0x1f1f1f1f))
        (i8x16.lt_s (v128.load offset=1 (local.get $at))
          (v128.const i32x4 0x20202020 0x20202020 0x20202020 0x20202020)))))
      (local.set $terminators (i32.add (local.get $terminators) (i32.popcnt (i8x16.bitmask
        (i8x16.le_u (local.get $text) (v128.const i32x4 0x1e1e1e1e 0x1e1e1e1e 0x1e1e1e1e 0x1e1e1e1e))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $dataEnd))))

    (if (i32.or (v128.any_true (local.get $faults))
        (i32.ne (local.get $terminators) (i32.add (local.get $fieldCount) (i32.const 1))))
      (then (return (i32.const 0))))
    (if (i8x16.bitmask (local.get $all))
      (then
        (local.set $flags (i32.or (local.get $flags) (i32.const 2)))
        (if (i32.and (local.get $wanted) (i32.const 16))
          (then (return (i32.or (local.get $flags) (call $findEncodedTwice (local.get $base) (local.get $dataEnd)))))))
      (else (if (i32.and (local.get $wanted) (i32.const 32))
        (then (return (i32.or (local.get $flags) (call $findReference (local.get $base) (local.get $dataEnd))))))))
    (local.get $flags))

  ;; See `findSeparators` in scanner.ts. Taking 64 bytes at a time leaves few branches to mispredict.
  (func $findSeparators (param $end i32) (result i32)
    (local $at i32) (local $out i32) (local $position i32) (local $found i64) (local $delimiters v128)
    (call $pad (local.get $end))
    (local.set $delimiters (i8x16.splat (i32.const 0x1f)))
    (loop $next
      (local.set $found (i64.or
        (i64.extend_i32_u (i32.or
          (i8x16.bitmask (i8x16.le_u (v128.load offset=0 (local.get $at)) (local.get $delimiters)))
          (i32.shl (i8x16.bitmask (i8x16.le_u (v128.load offset=16 (local.get $at)) (local.get $delimiters)))
            (i32.const 16))))
        (i64.shl (i64.extend_i32_u (i32.or
          (i8x16.bitmask (i8x16.le_u (v128.load offset=32 (local.get $at)) (local.get $delimiters)))
          (i32.shl (i8x16.bitmask (i8x16.le_u (v128.load offset=48 (local.get $at)) (local.get $delimiters)))
            (i32.const 16)))) (i64.const 32))))
      (if (i64.ne (local.get $found) (i64.const 0)) (then (loop $each
        (local.set $position (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $found)))))
        (i32.store offset=131072 (local.get $out) (i32.or
          (i32.shl (local.get $position) (i32.const 1))
          (i32.and (i32.load8_u (local.get $position)) (i32.const 1))))
        (local.set $out (i32.add (local.get $out) (i32.const 4)))
        (local.set $found (i64.and (local.get $found) (i64.sub (local.get $found) (i64.const 1))))
        (br_if $each (i64.ne (local.get $found) (i64.const 0))))))
      (local.set $at (i32.add (local.get $at) (i32.const 64)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $end))))
    (local.get $out))

  ;; Turns distances in bytes into UTF-16 code units: a continuation byte counts for nothing, and the lead
  ;; of four bytes for two.
  (func $countUnits (param $outEnd i32)
    (local $at i32) (local $out i32) (local $entry i32) (local $left i32) (local $mask i32) (local $saved i32)
    (local $text v128)
    (loop $each
      (local.set $entry (i32.load offset=131072 (local.get $out)))
      (loop $next
        (local.set $left (i32.sub (i32.shr_u (local.get $entry) (i32.const 1)) (local.get $at)))
        (local.set $left (select (i32.const 16) (local.get $left) (i32.gt_u (local.get $left) (i32.const 16))))
        (local.set $mask (i32.sub (i32.shl (i32.const 1) (local.get $left)) (i32.const 1)))
        (local.set $text (v128.load (local.get $at)))
        (local.set $saved (i32.add (local.get $saved) (i32.sub
          (i32.popcnt (i32.and (local.get $mask)
            (i8x16.bitmask (i8x16.lt_s (local.get $text) (i8x16.splat (i32.const 0xc0))))))
          (i32.popcnt (i32.and (local.get $mask)
            (i8x16.bitmask (i8x16.ge_u (local.get $text) (i8x16.splat (i32.const 0xf0)))))))))
        (local.set $at (i32.add (local.get $at) (local.get $left)))
        (br_if $next (i32.eq (local.get $left) (i32.const 16))))
      (i32.store offset=131072 (local.get $out)
        (i32.sub (local.get $entry) (i32.shl (local.get $saved) (i32.const 1))))
      (local.set $out (i32.add (local.get $out) (i32.const 4)))
      (br_if $each (i32.lt_u (local.get $out) (local.get $outEnd)))))

  (func (export "findSeparators") (param $end i32) (param $inUnits i32)
    (local $outEnd i32)
    (local.set $outEnd (call $findSeparators (local.get $end)))
    (if (local.get $inUnits) (then (call $countUnits (local.get $outEnd))))))
