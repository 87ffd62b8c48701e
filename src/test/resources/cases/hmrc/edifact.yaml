# What the three guides ask of every EDIFACT file.
layouts: [&p46 hmrc/p46-edifact, &p38a hmrc/p38a-edifact, &p11db hmrc/p11db-edifact]
split: "'"
separator: +
for:
  *p46 : {file: hmrc/p46.edi}
  *p38a : {file: hmrc/p38a.edi}
  *p11db : {file: hmrc/p11db.edi}

bases:
  one interchange: {}

cases:
  # UNB and UNH
  password and application reference: {cell: {1/3: (A*35), 1/7: (P*14), 1/8: (A*14)}, passes: hmrc.message-type}
  wrong syntax: {cell: {1/2: ["UNOB:1", "UNOA:2"]}, expect: error field.constant 1}
  no sender: {cell: {1/3: ""}, expect: error field.required 1 sender}
  sender too long: {cell: {1/3: (A*36)}, expect: error field.length 1 sender}
  no recipient: {cell: {1/4: ""}, expect: error field.required 1 recipient}
  bad date: {cell: {1/5: ["260229:1015", "261318:1015"]}, expect: error field.date 1 date}
  bad time: {cell: {1/5: ["261218:2400", "261218:101500"]}, expect: error field.time 1 time}
  reference of 14: {replace: {"+41'": "+(A*14)'"}}
  reference of 15: {cell: {1/6: (1*15)}, expect: error field.length 1 reference}
  no reference: {cell: {1/6: ""}, expect: error field.required 1 reference}
  priority code: {cell: {1/9: A}, expect: warning field.unused 1}
  bad test indicator: {cell: {1/12: [0, Y]}, expect: error field.code 1 test}
  wrong release or agency: {replaceIn: {"2/:0:IR": [":1:IR", ":0:UN"]}, expect: error field.constant 2}
  wrong version:
    for: {*p46 : {replaceIn: {"2/:6:": ":5:"}}, *p38a : {replaceIn: {"2/:1:": ":2:"}}, *p11db : {replaceIn: {"2/:1:": ":2:"}}}
    expect: error field.constant 2
  no message reference: {cell: {2/2: ""}, expect: error field.required 2 reference}
  wrong form type: {cell: {3/2: "8:5:IR"}, expect: error field.constant 3}

  # Segments
  released characters: {cell: {4/5: ["A?+B?: C?'S??", "WHY??"]}}
  apostrophe that is not released: {cell: {4/5: FELL'S}, only: [*p46, *p38a], expect: error record.release 4}
  colon that is not released: {cell: {4/5: "FELL:FARM"}, expect: error record.cells 4}
  release before an ordinary character: {cell: {4/5: "WHY? NOT"}, expect: error record.release 4}
  data in an element that is not used: {cell: {5/3: X}, expect: warning field.unused 5}
  element beyond the table: {cell: {5/5: X}, expect: error record.cells 5}
  wrong function qualifier: {cell: {5/2: ZZY}, expect: error field.constant 5}
  UNA: {prepend: "UNA:+.? '", expect: warning file.una 1 repairable}
  line end after a segment: {replace: {IR'NAD+BG: ["IR'\r\nNAD+BG", "IR'\nNAD+BG"]}, expect: error file.line-ending 3 repairable}

  # UNT and UNZ
  wrong segment count:
    for:
      *p46 : {cell: {37/2: [35, 37]}, expect: error field.computed 37 segmentCount}
      *p38a : {cell: {34/2: [32, 34]}, expect: error field.computed 34 segmentCount}
      *p11db : {cell: {25/2: [23, 25]}, expect: error field.computed 25 segmentCount}
  wrong message reference:
    for:
      *p46 : {cell: {37/3: 2}, expect: error field.computed 37 reference}
      *p38a : {cell: {34/3: 2}, expect: error field.computed 34 reference}
      *p11db : {cell: {25/3: 2}, expect: error field.computed 25 reference}
  wrong message count:
    for:
      *p46 : {cell: {38/2: [0, 2]}, expect: error field.computed 38 messageCount}
      *p38a : {cell: {35/2: [0, 2]}, expect: error field.computed 35 messageCount}
      *p11db : {cell: {26/2: [0, 2]}, expect: error field.computed 26 messageCount}
  wrong interchange reference:
    for:
      *p46 : {cell: {38/3: 42}, expect: error field.computed 38 reference}
      *p38a : {cell: {35/3: 42}, expect: error field.computed 35 reference}
      *p11db : {cell: {26/3: 42}, expect: error field.computed 26 reference}
  no UNB: {delete: 1, expect: error record.missing 1}
  no UNH:
    for: {*p46 : {cell: {37/2: 35}, delete: 2}, *p38a : {cell: {34/2: 32}, delete: 2}, *p11db : {cell: {25/2: 23}, delete: 2}}
    expect: error record.missing 2
  no UNT:
    for:
      *p46 : {delete: 37, expect: error record.missing 37}
      *p38a : {delete: 34, expect: error record.missing 34}
      *p11db : {delete: 25, expect: error record.missing 25}
  no UNZ:
    for:
      *p46 : {delete: 38, expect: error record.missing 37}
      *p38a : {delete: 35, expect: error record.missing 34}
      *p11db : {delete: 26, expect: error record.missing 25}
  no message:
    for: {*p46 : {cell: {38/2: 0}, delete: 2-37}, *p38a : {cell: {35/2: 0}, delete: 2-34}, *p11db : {cell: {26/2: 0}, delete: 2-25}}
    expect: error record.missing 2
  no last terminator:
    for:
      *p46 : {replace: {"UNZ+1+41'": UNZ+1+41}, expect: error record.terminator 38}
      *p38a : {replace: {"UNZ+1+41'": UNZ+1+41}, expect: error record.terminator 35}
      *p11db : {replace: {"UNZ+1+41'": UNZ+1+41}, expect: error record.terminator 26}
  cut short: {for: {*p46 : {delete: 12-38}, *p38a : {delete: 12-35}, *p11db : {delete: 12-26}}, expect: error record.missing-line 3}

  # Several messages and interchanges
  two messages:
    for:
      *p46 : {duplicate: {2-37: 1}, cell: {2/2: 7, 37/3: 7, 74/2: 2}}
      *p38a : {duplicate: {2-34: 1}, cell: {2/2: 7, 34/3: 7, 68/2: 2}}
      *p11db : {duplicate: {2-25: 1}, cell: {2/2: 7, 25/3: 7, 50/2: 2}}
    passes: edifact.message-reference
  one message reference twice:
    for:
      *p46 : {duplicate: {2-37: 1}, cell: {74/2: 2}, expect: error edifact.message-reference 38 reference}
      *p38a : {duplicate: {2-34: 1}, cell: {68/2: 2}, expect: error edifact.message-reference 35 reference}
      *p11db : {duplicate: {2-25: 1}, cell: {50/2: 2}, expect: error edifact.message-reference 26 reference}
  two interchanges:
    for:
      *p46 : {duplicate: {1-38: 1}, cell: {1/6: 40, 38/3: 40}}
      *p38a : {duplicate: {1-35: 1}, cell: {1/6: 40, 35/3: 40}}
      *p11db : {duplicate: {1-26: 1}, cell: {1/6: 40, 26/3: 40}}
    passes: hmrc.interchange-reference
  one interchange reference twice:
    for:
      *p46 : {duplicate: {1-38: 1}, expect: error hmrc.interchange-reference 39 reference}
      *p38a : {duplicate: {1-35: 1}, expect: error hmrc.interchange-reference 36 reference}
      *p11db : {duplicate: {1-26: 1}, expect: error hmrc.interchange-reference 27 reference}
  foreign type before a good message:
    for:
      *p46 : {duplicate: {2-37: 1}, cell: {2/2: 7, 2/3: "WNU:1:0:IR", 3/2: X, 37/3: 7, 74/2: 2}}
      *p38a : {duplicate: {2-34: 1}, cell: {2/2: 7, 2/3: "WNU:1:0:IR", 3/2: X, 34/3: 7, 68/2: 2}}
      *p11db : {duplicate: {2-25: 1}, cell: {2/2: 7, 2/3: "WNU:1:0:IR", 3/2: X, 25/3: 7, 50/2: 2}}
    expect: error hmrc.message-type 2
  a cut message does not spoil the next:
    for:
      *p46 : {duplicate: {2-37: 1}, cell: {2/2: 7, 74/2: 2}, delete: 37, expect: error record.missing 37}
      *p38a : {duplicate: {2-34: 1}, cell: {2/2: 7, 68/2: 2}, delete: 34, expect: error record.missing 34}
      *p11db : {duplicate: {2-25: 1}, cell: {2/2: 7, 50/2: 2}, delete: 25, expect: error record.missing 25}
  in-year type in a year-end file: {only: [*p38a, *p11db], cell: {2/3: "P46:6:0:IR"}, expect: error hmrc.message-type 2}
