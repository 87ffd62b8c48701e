bases:
  as issued: {file: nest/opt-outs.csv}

cases:
  both identifiers: {cell: {2/5: W17}, passes: [nest.returns.identifier, uk.nino-shape]}
  no identifier: {cell: {2/4: ""}, expect: error nest.returns.identifier 2}
  misshapen NI number: {cell: {2/4: JC20481A}, expect: error uk.nino-shape 2 nino}
  wrong employer total: {cell: {4/3: 53.11}, expect: error field.computed 4 employerTotal}
  wrong member total carried into the grand total: {cell: {4/4: 54.81, 4/5: 107.91}, expect: error field.computed 4 memberTotal}
  wrong grand total: {cell: {4/5: 107.89}, expect: error field.computed 4 grandTotal}
  trailer without totals: {cut: {4: 2}}
  enrolment type without opt-out rights: {cell: {2/7: WWQE}, expect: error field.code 2 enrolmentType}
  no forename: {cell: {2/2: ""}, expect: error field.required 2 forename}
  forename of 30: {cell: {2/2: (a*30)}}
  forename of 31: {cell: {2/2: (a*31)}, expect: error field.length 2 forename}
  no surname: {cell: {2/3: ""}, expect: error field.required 2 surname}
  surname of 30: {cell: {2/3: (a*30)}}
  surname of 31: {cell: {2/3: (a*31)}, expect: error field.length 2 surname}
  alternativeId of 30: {cell: {2/5: (a*30)}}
  alternativeId of 31: {cell: {2/5: (a*31)}, expect: error field.length 2 alternativeId}
  no birthDate: {cell: {2/6: ""}, expect: error field.required 2 birthDate}
  born today: {cell: {2/6: 2026-12-18}, passes: nest.returns.birth-date}
  born tomorrow: {cell: {2/6: 2026-12-19}, expect: error nest.returns.birth-date 2 birthDate}
  impossible birthDate: {cell: {2/6: 2026-02-30}, expect: error field.date 2 birthDate}
  no enrolmentType: {cell: {2/7: ""}, expect: error field.required 2 enrolmentType}
  no notificationDate: {cell: {2/8: ""}, expect: error field.required 2 notificationDate}
  impossible notificationDate: {cell: {2/8: 2026-02-30}, expect: error field.date 2 notificationDate}
  no employerRefund: {cell: {2/9: ""}, expect: error field.required 2 employerRefund}
  employerRefund with three places: {cell: {2/9: 1.005}, expect: error field.scale 2 employerRefund}
  negative employerRefund: {cell: {2/9: "-1.00"}, expect: error field.range 2 employerRefund}
  no memberRefund: {cell: {2/10: ""}, expect: error field.required 2 memberRefund}
  memberRefund with three places: {cell: {2/10: 1.005}, expect: error field.scale 2 memberRefund}
  negative memberRefund: {cell: {2/10: "-1.00"}, expect: error field.range 2 memberRefund}
  no paymentSource: {cell: {2/11: ""}, expect: error field.required 2 paymentSource}
  paymentSource of 40: {cell: {2/11: (a*40)}}
  paymentSource of 41: {cell: {2/11: (a*41)}, expect: error field.length 2 paymentSource}
  no group: {cell: {2/12: ""}, expect: error field.required 2 group}
  group of 40: {cell: {2/12: (a*40)}}
  group of 41: {cell: {2/12: (a*41)}, expect: error field.length 2 group}
