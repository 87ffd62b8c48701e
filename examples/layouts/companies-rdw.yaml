id: example/companies-rdw
title: Companies and their contacts, as variable-length mainframe records
syntax:
  kind: fixed
  encoding: IBM037
  pad: low-values
  framing: {length: 4, size: 2, includesItself: false}
records:
  - group: entry
    occurs: 1..*
    records:
      - name: company
        fields:
          - {is: C, identifies: true, width: 5}
          - {name: companyId, label: Company ID, width: 10, required: true, sample: {pattern: "[1-9][0-9]{9}"}}
          - {name: name, label: Company name, width: 15, required: true, sample: [North Mill, Good Health]}
          - {name: address, label: Address, width: 25, sample: {include: parts/samples#street}}
          - {name: taxpayerType, label: Taxpayer type, width: 1, required: true, codes: {A: Text, N: Number}}
          - choose: taxpayerType
            cases:
              A: [{name: taxpayerText, label: Taxpayer ID, width: 8, sample: {pattern: "[0-9]{8}"}}]
              N: [{name: taxpayerNumber, label: Taxpayer number, type: integer, width: 4, storage: binary}]
      - name: contact
        occurs: 0..*
        fields:
          - {is: P, identifies: true, width: 5}
          - {name: companyId, label: Company ID, width: 10, computed: company.companyId}
          - {name: telephone, label: Telephone number, width: 17, sample: {pattern: "555 01[0-9]{2}"}}
          - {name: name, label: Contact, width: 28, sample: {include: parts/samples#surname}}
