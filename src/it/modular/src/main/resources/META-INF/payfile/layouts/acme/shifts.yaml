id: acme/shifts
syntax: {kind: csv}
rulesets: [staff, sites]
detect: {content: '^SHIFT,'}
records:
  - name: shift
    occurs: 1..*
    fields:
      - {is: SHIFT}
      - {include: "./_fields#staffId"}
      - {name: site, required: true, check: sites.code}
