bases:
  as issued: {file: nest/enrolment-success.csv}

cases:
  both identifiers: {cell: {2/6: W17}, passes: [nest.returns.identifier, uk.nino-shape]}
  no identifier: {cell: {2/5: ""}, expect: error nest.returns.identifier 2}
  misshapen NI number: {cell: {2/5: JC20481A}, expect: error uk.nino-shape 2 nino}
  each enrolment type: {cell: {2/7: [OPTIN, OTHERS, VOLUNTARY]}, passes: [nest.returns.opt-out-start, nest.returns.opt-out-end, nest.returns.needless-opt-out-dates]}
  opt-out period without a start: {cell: {2/10: ""}, expect: error nest.returns.opt-out-start 2 optOutStartDate}
  opt-out period without an end: {cell: {2/12: ""}, expect: warning nest.returns.opt-out-end 2 optOutEndDate}
  dates without an opt-out period: {cell: {2/11: N}, expect: warning nest.returns.needless-opt-out-dates 2}
  accent in a name: {cell: {2/2: Zoë}}
  no forename: {cell: {2/2: ""}, expect: error field.required 2 forename}
  forename of 30: {cell: {2/2: (a*30)}}
  forename of 31: {cell: {2/2: (a*31)}, expect: error field.length 2 forename}
  no surname: {cell: {2/3: ""}, expect: error field.required 2 surname}
  surname of 30: {cell: {2/3: (a*30)}}
  surname of 31: {cell: {2/3: (a*31)}, expect: error field.length 2 surname}
  no birthDate: {cell: {2/4: ""}, expect: error field.required 2 birthDate}
  born today: {cell: {2/4: 2026-12-18}, passes: nest.returns.birth-date}
  born tomorrow: {cell: {2/4: 2026-12-19}, expect: error nest.returns.birth-date 2 birthDate}
  impossible birthDate: {cell: {2/4: 2026-02-30}, expect: error field.date 2 birthDate}
  alternativeId of 30: {cell: {2/6: (a*30)}}
  alternativeId of 31: {cell: {2/6: (a*31)}, expect: error field.length 2 alternativeId}
  no enrolmentType: {cell: {2/7: ""}, expect: error field.required 2 enrolmentType}
  unknown enrolmentType: {cell: {2/7: ZZ}, expect: error field.code 2 enrolmentType}
  no group: {cell: {2/8: ""}, expect: error field.required 2 group}
  group of 40: {cell: {2/8: (a*40)}}
  group of 41: {cell: {2/8: (a*41)}, expect: error field.length 2 group}
  no enrolmentDate: {cell: {2/9: ""}, expect: error field.required 2 enrolmentDate}
  impossible enrolmentDate: {cell: {2/9: 2026-02-30}, expect: error field.date 2 enrolmentDate}
  impossible optOutStartDate: {cell: {2/10: 2026-02-30}, expect: error field.date 2 optOutStartDate}
  no optOutApplies: {cell: {2/11: ""}, expect: error field.required 2 optOutApplies}
  unknown optOutApplies: {cell: {2/11: ZZ}, expect: error field.code 2 optOutApplies}
  impossible optOutEndDate: {cell: {2/12: 2026-02-30}, expect: error field.date 2 optOutEndDate}
