# What the three guides ask of every Generic Flat File.
layouts: [&p46 hmrc/p46-gff, &p38a hmrc/p38a-gff, &p11db hmrc/p11db-gff]
for:
  *p46 : {file: hmrc/p46.gff}
  *p38a : {file: hmrc/p38a.gff}
  *p11db : {file: hmrc/p11db.gff}

bases:
  one interchange: {}

cases:
  # The header
  header text: {put: {1/22-56: (A*35), 1/57-91: INLAND REVENUE}, passes: [hmrc.left-justified, hmrc.message-type]}
  sender not at the left: {put: {1/22-56: " FELL"}, expect: error hmrc.left-justified 1 sender}
  no sender: {put: {1/22-56: ""}, expect: error field.required 1 sender}
  no recipient: {put: {1/57-91: ""}, expect: error field.required 1 recipient}
  wrong header version: {put: {1/5: 002A}, expect: error field.constant 1}
  wrong message version: {put: {1/17: 5.0}, expect: error field.constant 1}
  release: {put: {1/21: X}, expect: error field.constant 1}
  urgent marker: {put: {1/93: X}, expect: error field.constant 1}
  sender sub-address: {put: {1/122: X}, expect: error field.constant 1}
  recipient sub-address: {put: {1/149: X}, expect: error field.constant 1}
  bad test indicator: {put: {1/92: [0, Y]}, expect: error field.code 1 test}
  bad date: {put: {1/94: [20260229, 18122026]}, expect: error field.date 1 date}
  any date: {put: {1/94: [19990101, 20500101]}}
  bad time: {put: {1/102: [240000, 106000, "1015  "]}, expect: error field.time 1 time}
  no reference: {put: {1/108-121: ""}, expect: error field.required 1 reference}
  reference with letters: {put: {1/108-121: RUN00000000041}, expect: error field.character 1 reference, for: {*p46 : {expect: []}}}
  wrong form type: {put: {2/7-9: 8}, expect: error field.constant 2}
  employer party with a postcode or address: {only: [*p46, *p38a], put: {3/11: X}, expect: error field.constant 3}

  # Lines
  line feeds alone: {replace: {"\r\n": "\n"}}
  padding trimmed: {line: {5: ATT1  7   FF20417}, expect: error record.padding 5 repairable}
  line too long: {put: {5/46: X}, expect: error record.length 5}
  no space between fields: {put: {5/10: X}, expect: error field.constant 5}
  no header: {delete: 1, expect: error record.missing 1}
  cut short: {for: {*p46 : {delete: 13-38}, *p38a : {delete: 13-35}, *p11db : {delete: 13-26}}, expect: error record.missing-line 2}

  # Several interchanges
  two interchanges:
    for:
      *p46 : {duplicate: {1-38: 1}, put: {1/121: 0}}
      *p38a : {duplicate: {1-35: 1}, put: {1/121: 0}}
      *p11db : {duplicate: {1-26: 1}, put: {1/121: 0}}
    passes: hmrc.interchange-reference
  one reference twice:
    for:
      *p46 : {duplicate: {1-38: 1}, expect: error hmrc.interchange-reference 39 reference}
      *p38a : {duplicate: {1-35: 1}, expect: error hmrc.interchange-reference 36 reference}
      *p11db : {duplicate: {1-26: 1}, expect: error hmrc.interchange-reference 27 reference}
  foreign type before a good interchange:
    for:
      *p46 : {duplicate: {1-38: 1}, put: {1/9-16: [WNU, P3511], 1/121: 0, 2/7: X}}
      *p38a : {duplicate: {1-35: 1}, put: {1/9-16: [WNU, P3511], 1/121: 0, 2/7: X}}
      *p11db : {duplicate: {1-26: 1}, put: {1/9-16: [WNU, P3511], 1/121: 0, 2/7: X}}
    expect: error hmrc.message-type 1
  a cut interchange does not spoil the next:
    for:
      *p46 : {duplicate: {1-38: 1}, put: {1/121: 0}, delete: 38, expect: error record.missing-line 36}
      *p38a : {duplicate: {1-35: 1}, put: {1/121: 0}, delete: 35, expect: error record.missing-line 33}
      *p11db : {duplicate: {1-26: 1}, put: {1/121: 0}, delete: 26, expect: error record.missing-line 2}
  in-year type in a year-end file: {only: [*p38a, *p11db], put: {1/9-16: [P46, P45PT1]}, expect: error hmrc.message-type 1}
