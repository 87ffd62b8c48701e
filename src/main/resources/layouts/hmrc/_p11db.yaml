# The fields and rules of the P11D(b) declaration of Class 1A contributions.
family: hmrc/p11db
source: {publisher: HMRC, document: Message implementation guidelines for the employer's declaration 2008-2009 (P11DB9), edition: "Issue 1.0, September 2008"}

assumptions:
  - An amount that is left out is zero. No amount may be negative, and deductions above the benefits leave nothing to
    pay.
  - An adjustment without the indicator that box A is to be adjusted is a warning.
  - The parameter taxYear changes the expected year, but the message type stays P11DB9.

parameters:
  taxYear: {type: integer, min: 1000, max: 9999, default: 2009, description: The year in which the tax year ends}
  class1aRate: {type: decimal, scale: 3, min: 0, max: 100, default: 12.8, description: "The Class 1A rate, per cent"}

charsets:
  full: "A-Z0-9 .,()/=!\"%&*;<>'+:?-"

types:
  amount: {type: pence, maxLength: 11}

define:
  fields:
    - {name: name, label: Employer name, type: text35}
    - {name: address1, label: Employer address line 1, type: text35}
    - {name: address2, label: Employer address line 2, type: text35}
    - {name: address3, label: Employer address line 3, type: text35}
    - {name: address4, label: Employer address line 4, type: text35}
    - {name: address5, label: Employer address line 5, type: text35}
    - {name: postcode, label: Employer postcode, type: free, maxLength: 9}
    - {include: ./_hmrc#payeReference, with: {rule: p11db.paye-reference}, type: free}
    - {include: ./_hmrc#officeNumber, with: {rule: p11db.office-number}}
    - {name: officeName, label: HMRC office name, type: text35}
    - {name: taxYear, label: Tax year end, rule: p11db.tax-year, type: year, computed: params.taxYear, description: The parameter taxYear}
    - {include: ./_hmrc#messageDate}
    - {name: declaration, label: P11D(b) declaration, rule: p11db.declaration, type: tick, required: true}
    - {name: adjusted, label: Box A adjustment indicator, type: tick}
    - {name: benefits, label: Total benefits liable to Class 1A, type: amount}
    - {name: additionalAmount, label: Additional amounts, type: amount}
    - {name: additionalDescription, label: Description of additional amounts, type: text35}
    - {name: deductibleAmount, label: Deductible amounts, type: amount}
    - {name: deductibleDescription, label: Description of deductible amounts, type: text35}
    - {name: class1aPayable, label: Class 1A payable, rule: p11db.class-1a, type: amount, computed: due, required: false, fillWhen: due > 0,
       ref: section 6.6, description: "The rate on the adjusted benefits, with parts of a penny dropped"}
    - {name: bureauName, label: Bureau name, type: text35}
    - {name: bureauAddress1, label: Bureau address line 1, type: text35}
    - {name: bureauAddress2, label: Bureau address line 2, type: text35}
    - {name: bureauAddress3, label: Bureau address line 3, type: text35}
    - {name: bureauAddress4, label: Bureau address line 4, type: text35}
    - {name: bureauAddress5, label: Bureau address line 5, type: text35}
    - {name: bureauPostcode, label: Bureau postcode, type: free, maxLength: 9}
    - {name: contactForename, label: Contact's forename, type: name35}
    - {name: contactSurname, label: Contact's surname, type: name35}
    - {name: contactPhone, label: Contact's telephone number, type: text35}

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

samples:
  employer:
    name: [HILL FARM FOODS LTD, "O'NEILL & DAUGHTERS"]
    address1: {values: [4 MILL ROW, 12 ORCHARD LANE]}
    address2: {values: [LEEDS, YORK]}
    postcode: {include: parts/samples#postcode}
    adjusted: {chance: 0.5}
    benefits: {min: 500, max: 90000}
    additionalAmount, deductibleAmount: {min: 10, max: 400, when: has(adjusted)}
    additionalDescription: {values: [LATE CAR BENEFIT], when: has(adjusted)}
    deductibleDescription: {values: [STAFF ABROAD], when: has(adjusted)}
    bureauName: {values: [NORTH BUREAU], chance: 0.3}
    contactForename: {values: [ROBIN, KIRAN], chance: 0.6}
    contactSurname: {values: [OKAFOR, VAN DYKE], when: has(contactForename)}
    contactPhone: {pattern: "01632 960[0-9]{3}", when: has(contactForename)}
    address3, address4, address5, officeName, bureauAddress1, bureauAddress2, bureauAddress3: {chance: 0}
    bureauAddress4, bureauAddress5, bureauPostcode: {chance: 0}
