# NEST's payroll guide, sections 1, 2 and 6. The worker on line 2 has an NI number; the one on line 3 has none.
# What all uploads share is in uploads.yaml.
bases:
  enrolment: {file: nest/enrol.csv}
  cancellation: {file: nest/cancel.csv}

cases:
  # The file's name
  every mark allowed in a name: {name: "a$()[]{}-+._ 9.csv", passes: nest.file-name-characters}
  other marks in a name: {name: [a&b.csv, "a#b.csv", "a,b.csv", café.csv], expect: warning nest.file-name-characters 1}

  # Structure
  other process type: {cell: {1/3: CS}, expect: error field.code 1 processType}
  no workers: {delete: 2-3, cell: {2/2: 0}, expect: error record.missing 2}
  row ends early: {cut: {2: 24}}
  cancellation ends early: {base: cancellation, cut: {2-3: 19}}
  row ends too early: {base: cancellation, cut: {2: 18}, expect: error field.required 2 gender}
  stray comma: {cell: {3/11: "9, Quay Street"}, expect: error record.cells 3}
  quoted comma: {cell: {2/11: '"4, Mill Lane"'}, expect: error field.character 2 address1}

  # Mandatory fields
  no surname: {cell: {2/5: ""}, expect: error field.required 2 surname}
  no birthDate: {cell: {2/6: ""}, expect: error field.required 2 birthDate}
  no gender: {cell: {2/19: ""}, expect: error field.required 2 gender}
  no title: {cell: {2/2: ""}, expect: error nest.enrolment.required 2 title}
  no forename: {cell: {2/3: ""}, expect: error nest.enrolment.required 2 forename}
  no town: {cell: {2/13: ""}, expect: error nest.enrolment.required 2 town}
  no country: {cell: {2/16: ""}, expect: error nest.enrolment.required 2 country}
  no enrolmentType: {cell: {2/21: ""}, expect: error nest.enrolment.required 2 enrolmentType}
  no optional field: {cell: {2/4: "", 2/9: "", 2/12: "", 2/14: "", 2/17: "", 2/18: "", 2/20: "", 2/22: "", 2/23: ""}, passes: nest.enrolment.required}
  cancellation needs little:
    base: cancellation
    cell: {2/16: United Kingdom, 2/21: AE}
    exempt: [nest.enrolment.required, nest.enrolment.address, nest.enrolment.postcode-required, nest.enrolment.start-date]

  # Lengths and characters
  longest values: {cell: {2/3: (a*30), 2/4: (a*30), 2/5: (a*30), 2/9: (a*30), 2/10: (a*10), 2/11: (a*80), 2/12: (a*80), 2/13: (a*35), 2/14: (a*35), 2/22: (a*40), 2/23: (a*40)}}
  forename too long: {cell: {2/3: (a*31)}, expect: error field.length 2 forename}
  middleName too long: {cell: {2/4: (a*31)}, expect: error field.length 2 middleName}
  surname too long: {cell: {2/5: (a*31)}, expect: error field.length 2 surname}
  alternativeId too long: {cell: {2/9: (a*31)}, expect: error field.length 2 alternativeId}
  houseNumber too long: {cell: {2/10: (a*11)}, expect: error field.length 2 houseNumber}
  address1 too long: {cell: {2/11: (a*81)}, expect: error field.length 2 address1}
  address2 too long: {cell: {2/12: (a*81)}, expect: error field.length 2 address2}
  town too long: {cell: {2/13: (a*36)}, expect: error field.length 2 town}
  county too long: {cell: {2/14: (a*36)}, expect: error field.length 2 county}
  group too long: {cell: {2/22: (a*41)}, expect: error field.length 2 group}
  paymentSource too long: {cell: {2/23: (a*41)}, expect: error field.length 2 paymentSource}
  outer spaces are dropped: {cell: {2/5: " (a*30) ", 2/22: " Staff "}}
  every mark of section 6.4: {cell: {2/11: "a\"'#$%&()[]{}-*+.:\\/=?@!_ 9"}}
  other marks: {cell: {2/11: [a;b, a<b, a>b, a^b, a~b, a|b, a`b, £1, O’Dea]}, expect: error field.character 2 address1}
  accent in forename: {cell: {2/3: Zoë}, expect: error field.character 2 forename}
  accent in middleName: {cell: {2/4: Zoë}, expect: error field.character 2 middleName}
  accent in surname: {cell: {2/5: Zoë}, expect: error field.character 2 surname}
  accent in alternativeId: {cell: {2/9: Zoë}, expect: error field.character 2 alternativeId}
  accent in houseNumber: {cell: {2/10: Zoë}, expect: error field.character 2 houseNumber}
  accent in address1: {cell: {2/11: Zoë}, expect: error field.character 2 address1}
  accent in address2: {cell: {2/12: Zoë}, expect: error field.character 2 address2}
  accent in town: {cell: {2/13: Zoë}, expect: error field.character 2 town}
  accent in county: {cell: {2/14: Zoë}, expect: error field.character 2 county}
  accent in group: {cell: {2/22: Zoë}, expect: error field.character 2 group}
  accent in paymentSource: {cell: {2/23: Zoë}, expect: error field.character 2 paymentSource}

  # Title, gender and birth
  titles for women: {cell: {2/2: [Mrs, Miss, Ms, Dr, MISS], 2/19: [F, U, f]}, passes: nest.enrolment.title-gender}
  titles for men: {cell: {2/2: [Mr, Dr], 2/19: [M, U]}, passes: nest.enrolment.title-gender}
  woman's title for a man: {cell: {3/2: [Mrs, Miss, Ms, ms]}, expect: error nest.enrolment.title-gender 3}
  man's title for a woman: {cell: {2/2: Mr}, expect: error nest.enrolment.title-gender 2}
  unknown title: {cell: {2/2: [Prof, Mx]}, expect: error field.code 2 title}
  unknown gender: {cell: {2/19: X}, expect: error field.code 2 gender}
  born today: {cell: {2/6: 2026-12-18}, passes: nest.enrolment.birth-date}
  born tomorrow: {cell: {2/6: 2026-12-19}, expect: error nest.enrolment.birth-date 2 birthDate}
  no such birth date: {cell: {2/6: 1981-02-29}, expect: error field.date 2 birthDate}

  # Identifiers
  listed prefix: {cell: {2/7: [AA000000A, KC123456B, ZY999999D]}, passes: [uk.nino-shape, uk.nino-prefix, nest.nino-suffix]}
  unlisted prefix: {cell: {2/7: [AC123456A, TN123456A, ZZ123456A]}, expect: error uk.nino-prefix 2 nino}
  misshapen NINO: {cell: {2/7: [AB123456E, AB12345C, AB 12 34 56 C]}, expect: error uk.nino-shape 2 nino}
  no suffix: {cell: {2/7: AB123456}, expect: error nest.nino-suffix 2 nino}
  NINO in lower case: {cell: {2/7: ab120456c}, expect: warning field.case 2 nino repairable}
  NINO repeated: {cell: {3/7: AB120456C, 3/8: ""}, expect: error nest.enrolment.duplicate-nino 3 nino}
  NINO repeated in lower case: {cell: {3/7: ab120456c, 3/8: ""}, expect: [warning field.case 3 nino repairable, error nest.enrolment.duplicate-nino 3 nino]}
  NINO one digit apart: {cell: {3/7: AB120457C, 3/8: ""}, passes: [nest.enrolment.duplicate-nino, nest.enrolment.needless-declaration]}
  two workers without a NINO: {duplicate: {3: 1}, cell: {4/9: E003, 5/2: 3}, passes: nest.enrolment.duplicate-identifier, exempt: nest.enrolment.duplicate-nino}
  missing NINO not declared: {cell: {3/8: ["", N, y]}, expect: error nest.enrolment.nino-declaration 3 ninoUnavailable}
  missing NINO declared: {cell: {3/8: Y}, passes: nest.enrolment.nino-declaration}
  cancellation declares nothing: {base: cancellation, cell: {3/8: N}, exempt: [nest.enrolment.nino-declaration, nest.enrolment.overseas-declaration]}
  declaration beside a NINO: {cell: {2/8: [Y, N]}, expect: warning nest.enrolment.needless-declaration 2 ninoUnavailable}
  declaration beside a NINO alone: {cell: {2/8: Y, 2/9: ""}, expect: error nest.enrolment.identifier 2 alternativeId}
  N beside a NINO alone: {cell: {2/8: N, 2/9: ""}, passes: nest.enrolment.identifier, expect: warning nest.enrolment.needless-declaration 2 ninoUnavailable}
  NINO left out: {cell: {2/7: "", 2/9: [E001, ""]}, expect: error nest.enrolment.nino-declaration 2 ninoUnavailable}
  no identifier: {cell: {3/9: ""}, expect: error nest.enrolment.identifier 3 alternativeId}
  no identifier in a cancellation: {base: cancellation, cell: {3/9: ""}, expect: error nest.enrolment.identifier 3 alternativeId}
  NINO alone: {cell: {2/9: ""}, passes: nest.enrolment.identifier}
  identifier repeated: {cell: {3/9: E001}, expect: warning nest.enrolment.duplicate-identifier 3 alternativeId}
  overseas declared: {cell: {3/25: [Y, N, y]}, passes: nest.enrolment.overseas-declaration}
  overseas not declared: {cell: {3/25: ["", X]}, expect: error nest.enrolment.overseas-declaration 3 overseasNational}
  overseas ignored beside a NINO: {cell: {2/25: X}, passes: nest.enrolment.overseas-declaration}

  # Address
  second line alone: {cell: {2/11: ""}, passes: nest.enrolment.address}
  neither line: {cell: {3/10: 9, 3/11: ""}, expect: error nest.enrolment.address 3}
  town with hyphens: {cell: {2/13: Newcastle-under-Lyme}, passes: nest.enrolment.town-mark}
  town with an exclamation mark: {cell: {2/13: Westward Ho!}, expect: warning nest.enrolment.town-mark 2 town}
  two spaces in a county: {cell: {2/14: "West  Yorkshire"}, passes: nest.enrolment.county-spaces}
  three spaces in a county: {cell: {2/14: "West   Yorkshire"}, expect: error nest.enrolment.county-spaces 2 county}
  mark in a county: {cell: {2/14: [Tyne & Wear, Co. Durham]}, expect: error field.character 2 county}
  UK postcodes: {cell: {2/15: [SW1 9DG, EC1A 1BB, M1 1AE, ls211ab, BFPO 52, BF1 2AR]}, passes: nest.enrolment.postcode}
  not UK postcodes: {cell: {2/15: ["75001", LS21, LS21-1AB, "LS21  1AB", BFPO]}, expect: error nest.enrolment.postcode 2 postcode}
  foreign postcode or none: {cell: {2/15: ["", 1000-001, (9*10)], 2/16: [Portugal, Ireland]}, passes: [nest.enrolment.postcode, nest.enrolment.postcode-required]}
  foreign postcode too long: {cell: {2/15: (9*11), 2/16: France}, expect: error field.length 2 postcode}
  each name for the UK needs a postcode:
    cell:
      2/15: ""
      2/16: [United Kingdom, Alderney, Britain, Channel Islands, England, Great Britain, GBR, Guernsey, Isle of Man, Jersey,
             N. Ireland, Northern Ireland, Scotland, Sark, UK, U.K., Wales]
    expect: error nest.enrolment.postcode-required 2 postcode
  listed countries: {cell: {2/16: [Afghanistan, Cocos (Keeling) Islands, Turks & Caicos Islands, Slovak Republic, Zimbabwe]}, passes: nest.enrolment.country}
  countries that the list lacks: {cell: {2/16: [Bhutan, Lesotho, Slovakia, Venezuela]}, expect: warning nest.enrolment.country 2 country}
  no such country: {cell: {2/16: [Atlantis, GB]}, expect: error field.code 2 country}

  # E-mail
  forms of e-mail: {cell: {2/17: [123pay@example.com, N.Okafor@Example.co.uk, (a*38)@example.org]}, passes: common.email}
  malformed workEmail: {cell: {2/17: [ngozi, ngozi@example]}, expect: error common.email 2 workEmail}
  malformed personalEmail: {cell: {2/18: [ngozi, ngozi@example]}, expect: error common.email 2 personalEmail}
  workEmail too long: {cell: {2/17: (a*39)@example.org}, expect: error field.length 2 workEmail}
  personalEmail too long: {cell: {2/18: (a*39)@example.org}, expect: error field.length 2 personalEmail}
  shared work e-mail: {cell: {3/17: NGOZI@example.org}, expect: warning nest.enrolment.shared-email 3 workEmail}
  own work e-mail: {cell: {3/17: tom@example.org}, passes: nest.enrolment.shared-email}

  # The enrolment
  information received: {cell: {2/20: [Y, N, y, " "]}}
  information flag unknown: {cell: {2/20: X}, expect: error field.code 2 informationReceived}
  each type in any case: {cell: {2/21: [AE, OPTIN, WWQE, OTHERS, VOLUNTARY, optin]}}
  unknown type: {cell: {2/21: OTHER}, expect: error field.code 2 enrolmentType}
  no start date: {cell: {2/21: [AE, OPTIN, WWQE, OTHERS, ae], 2/24: ""}, expect: error nest.enrolment.start-date 2 startDate}
  start date given: {cell: {2/21: [AE, OPTIN, WWQE, OTHERS]}, passes: nest.enrolment.start-date}
  volunteer without a start date: {cell: {2/21: VOLUNTARY, 2/24: ""}, exempt: nest.enrolment.start-date}
  no such start date: {cell: {2/24: 2026-11-31}, expect: error field.date 2 startDate}
