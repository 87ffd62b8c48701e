bases:
  as issued: {file: nest/contributions-stopped.csv}

cases:
  both identifiers: {cell: {2/5: W17}, passes: [nest.returns.identifier, uk.nino-shape]}
  no identifier: {cell: {2/4: ""}, expect: error nest.returns.identifier 2}
  misshapen NI number: {cell: {2/4: JC20481A}, expect: error uk.nino-shape 2 nino}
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
  no processedDate: {cell: {2/7: ""}, expect: error field.required 2 processedDate}
  impossible processedDate: {cell: {2/7: 2026-02-30}, expect: error field.date 2 processedDate}
  no effectiveDate: {cell: {2/8: ""}, expect: error field.required 2 effectiveDate}
  impossible effectiveDate: {cell: {2/8: 2026-02-30}, expect: error field.date 2 effectiveDate}
