# The fields and rules of the P11D(b) declaration of Class 1A contributions.
family: hmrc/p11db
source: {publisher: HMRC, document: Message implementation guidelines for the employer's declaration 2008-2009 (P11DB9), edition: "Issue 1.0, September 2008"}

assumptions:
  - An amount that is left out is zero. No amount may be negative, and deductions above the benefits leave nothing to pay.
  - An adjustment without the indicator that box A is to be adjusted is a warning.
  - The parameter taxYear changes the year that is due, but the message type stays P11DB9.

parameters:
  taxYear: {type: integer, min: 1000, max: 9999, default: 2009, description: The year in which the tax year ends}
  class1aRate: {type: decimal, scale: 3, min: 0, max: 100, default: 12.8, description: "The Class 1A rate, per cent"}

charsets:
  full: "A-Z0-9 .,()/=!\"%&*;<>'+:?-"

types:
  amount: {type: pence, maxLength: 11}

define:
  fields:
    - {name: name, label: Employer name, type: text35, sample: [HILL FARM FOODS LTD, "O'NEILL & DAUGHTERS"]}
    - {name: address1, label: Employer address line 1, type: text35, sample: {values: [4 MILL ROW, 12 ORCHARD LANE]}}
    - {name: address2, label: Employer address line 2, type: text35, sample: {values: [LEEDS, YORK]}}
    - {name: address3, label: Employer address line 3, type: text35, sample: {chance: 0}}
    - {name: address4, label: Employer address line 4, type: text35, sample: {chance: 0}}
    - {name: address5, label: Employer address line 5, type: text35, sample: {chance: 0}}
    - {name: postcode, label: Employer postcode, type: free, maxLength: 9, sample: {include: parts/samples#postcode}}
    - {include: ./_hmrc#payeReference, with: {rule: p11db.paye-reference}, type: free}
    - {include: ./_hmrc#officeNumber, with: {rule: p11db.office-number}}
    - {name: officeName, label: HMRC office name, type: text35, sample: {chance: 0}}
    - {name: taxYear, label: Tax year end, rule: p11db.tax-year, type: year, computed: params.taxYear, description: The parameter taxYear}
    - {include: ./_hmrc#messageDate}
    - {name: declaration, label: P11D(b) declaration, rule: p11db.declaration, type: tick, required: true}
    - {name: adjusted, label: Box A adjustment indicator, type: tick, sample: {chance: 0.5}}
    - {name: benefits, label: Total benefits liable to Class 1A, type: amount, sample: {min: 500, max: 90000}}
    - {name: additionalAmount, label: Additional amounts, type: amount, sample: {min: 10, max: 400, when: has(adjusted)}}
    - {name: additionalDescription, label: Description of additional amounts, type: text35,
       sample: {values: [LATE CAR BENEFIT], when: has(adjusted)}}
    - {name: deductibleAmount, label: Deductible amounts, type: amount, sample: {min: 10, max: 400, when: has(adjusted)}}
    - {name: deductibleDescription, label: Description of deductible amounts, type: text35,
       sample: {values: [STAFF ABROAD], when: has(adjusted)}}
    - {name: class1aPayable, label: Class 1A payable, rule: p11db.class-1a, type: amount, computed: due, required: false, fillWhen: due > 0,
       description: "The rate on the adjusted benefits, with parts of a penny dropped"}
    - {name: bureauName, label: Bureau name, type: text35, sample: {values: [NORTH BUREAU], chance: 0.3}}
    - {name: bureauAddress1, label: Bureau address line 1, type: text35, sample: {chance: 0}}
    - {name: bureauAddress2, label: Bureau address line 2, type: text35, sample: {chance: 0}}
    - {name: bureauAddress3, label: Bureau address line 3, type: text35, sample: {chance: 0}}
    - {name: bureauAddress4, label: Bureau address line 4, type: text35, sample: {chance: 0}}
    - {name: bureauAddress5, label: Bureau address line 5, type: text35, sample: {chance: 0}}
    - {name: bureauPostcode, label: Bureau postcode, type: free, maxLength: 9, sample: {chance: 0}}
    - {name: contactForename, label: Contact's forename, type: name35, sample: {values: [ROBIN, KIRAN], chance: 0.6}}
    - {name: contactSurname, label: Contact's surname, type: name35, sample: {values: [OKAFOR, VAN DYKE], when: has(contactForename)}}
    - {name: contactPhone, label: Contact's telephone number, type: text35, sample: {pattern: "01632 960[0-9]{3}", when: has(contactForename)}}

  employer:
    name: employer
    let:
      due: >-
        truncate(max(0, orElse(benefits, 0) + orElse(additionalAmount, 0) - orElse(deductibleAmount, 0)) * params.class1aRate * 0.01, 2)
    rules:
      - id: p11db.class-1a
        require: has(class1aPayable) || due == 0
        message: Class 1A payable is left out, which means zero, but must be {due}
      - id: p11db.description
        require: has(additionalDescription) || !has(additionalAmount)
        message: Additional amounts need a description
      - id: p11db.description
        require: has(deductibleDescription) || !has(deductibleAmount)
        message: Deductible amounts need a description
      - id: p11db.adjusted
        severity: warning
        require: has(adjusted) || orElse(additionalAmount, 0) + orElse(deductibleAmount, 0) == 0
        message: The benefits are adjusted, but the indicator that says so is not set; set it to Y
