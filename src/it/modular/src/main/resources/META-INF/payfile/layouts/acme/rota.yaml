id: acme/rota
syntax: {kind: csv}
records:
  - name: entry
    occurs: 1..*
    fields:
      - {name: site}
      - {name: staffId}
