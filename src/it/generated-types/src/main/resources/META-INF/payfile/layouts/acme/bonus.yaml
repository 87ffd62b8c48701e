id: acme/bonus
syntax: {kind: csv}
records:
  - name: payment
    occurs: 1..*
    fields:
      - {name: surname, required: true}
      - {name: amount, type: decimal, scale: 2, required: true}
