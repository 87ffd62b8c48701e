# The submitter and employer records of an EFW2 file, and the rules on any address.
define:
  # Needs the names of three fields, and the condition under which there is an address.
  address:
    - id: efw2.foreign-address
      when: has(${country})
      require: "!has(${state}) && !has(${zip})"
      at: ${country}
      message: "{label} is {value}, but the address also has a state or ZIP code; give one or the other"
    - id: efw2.address-state
      when: "!has(${state}) && !has(${country})"
      require: "!(${given})"
      at: ${state}
      message: "{label} is missing; an address needs a state and ZIP code, or else a country"
    - id: efw2.address-zip
      when: "!has(${zip}) && !has(${country})"
      require: "!has(${state})"
      at: ${zip}
      message: "{label} is missing; an address with a state needs one"

  submitter:
    name: submitter
    label: submitter (RA)
    fields:
      - {is: RA, identifies: true}
      - {name: ein, label: Submitter EIN, start: 3, width: 9, type: digits, length: 9, required: true}
      - {name: userId, label: User id, start: 12, width: 8, type: words, length: 8, required: true, sensitive: true}
      - {name: vendorCode, label: Software vendor code, start: 20, width: 4, type: digits, length: 4}
      - {is: "", label: Reserved, start: 24, width: 5}
      - {name: resubmission, label: Resubmission flag, start: 29, width: 1, type: flag}
      - {name: resubmissionFileId, label: Resubmission file id, start: 30, width: 6, type: words}
      - {name: softwareCode, label: Software code, start: 36, width: 2, codes: {98: In-house, 99: Bought}, required: true}
      - {name: companyName, label: Company name, start: 38, width: 57, type: words}
      - {name: companyLocationAddress, label: Company location address, start: 95, width: 22, type: words}
      - {name: companyDeliveryAddress, label: Company delivery address, start: 117, width: 22, type: street}
      - {name: companyCity, label: Company city, start: 139, width: 22, type: city}
      - {name: companyState, label: Company state, start: 161, width: 2, type: state}
      - {name: companyZip, label: Company ZIP, start: 163, width: 5, type: zip}
      - {name: companyZipExtension, label: Company ZIP extension, start: 168, width: 4, type: digits, length: 4}
      - {is: "", label: Reserved, start: 172, width: 5}
      - {name: companyForeignProvince, label: Company foreign province, start: 177, width: 23, type: words}
      - {name: companyForeignPostalCode, label: Company foreign postal code, start: 200, width: 15, type: words}
      - {name: companyCountry, label: Company country, start: 215, width: 2, type: country}
      - {name: name, label: Submitter name, start: 217, width: 57, type: words, required: true}
      - {name: locationAddress, label: Submitter location address, start: 274, width: 22, type: words}
      - {name: deliveryAddress, label: Submitter delivery address, start: 296, width: 22, type: street, required: true}
      - {name: city, label: Submitter city, start: 318, width: 22, type: city, required: true}
      - {name: state, label: Submitter state, start: 340, width: 2, type: state}
      - {name: zip, label: Submitter ZIP, start: 342, width: 5, type: zip}
      - {name: zipExtension, label: Submitter ZIP extension, start: 347, width: 4, type: digits, length: 4}
      - {is: "", label: Reserved, start: 351, width: 5}
      - {name: foreignProvince, label: Submitter foreign province, start: 356, width: 23, type: words}
      - {name: foreignPostalCode, label: Submitter foreign postal code, start: 379, width: 15, type: words}
      - {name: country, label: Submitter country, start: 394, width: 2, type: country}
      - {name: contactName, label: Contact name, start: 396, width: 27, type: contact}
      - {name: contactPhone, label: Contact phone, start: 423, width: 15, type: phone}
      - {name: contactExtension, label: Contact extension, start: 438, width: 5, type: words}
      - {is: "", label: Reserved, start: 443, width: 3}
      - {name: contactEmail, label: Contact e-mail, start: 446, width: 40, type: email, required: true}
      - {is: "", label: Reserved, start: 486, width: 3}
      - {name: contactFax, label: Contact fax, start: 489, width: 10, type: digits, length: 10}
      - {is: "", label: Reserved, start: 499, width: 1}
      - {name: preparer, label: Preparer, start: 500, width: 1, codes: preparer}
      - {is: "", label: Reserved, start: 501, width: 12}
    rules:
      - id: efw2.submitter-ein
        require: startsWith(ein, '00') || passes(ein, 'us.ein')
        message: "{label} is {value}, but cannot start with 07, 08, 09, 17, 18, 19, 28, 29, 49, 69, 70, 78, 79 or 89"
      - id: efw2.vendor-code
        when: softwareCode == '98'
        require: "!has(vendorCode)"
        message: "{label} must be spaces for in-house software (code 98)"
      - id: efw2.vendor-code-missing
        severity: warning
        when: softwareCode == '99'
        require: has(vendorCode)
        message: "{label} is missing; bought software (code 99) should give its NACTP code"
      - id: efw2.resubmission
        require: has(resubmissionFileId) == resubmission
        message: "{label} must hold the WFID from SSA's notice in a resubmission, and spaces otherwise"
      - {include: "#address", with: {state: companyState, zip: companyZip, country: companyCountry,
         given: "has(companyDeliveryAddress) || has(companyCity) || has(companyZip)"}}
      - {include: "#address", with: {state: state, zip: zip, country: country, given: "true"}}
      - id: efw2.submitter-foreign-address
        when: has(country)
        each: [foreignProvince, foreignPostalCode]
        require: has(value)
        message: "{label} is missing; a submitter abroad must give it"
      - id: efw2.area-code
        when: has(state)
        require: size(contactPhone) >= 10
        message: "{label} is {value}, but must include the area code"
      - id: efw2.fax
        severity: warning
        when: has(country)
        require: "!has(contactFax)"
        message: "{label} is only for the US and its territories; leave it out"

  employer:
    name: employer
    label: employer (RE)
    fields:
      - {is: RE, identifies: true}
      - {name: taxYear, label: Tax year, start: 3, width: 4, type: integer, min: 1978, required: true, defaultFrom: params.taxYear}
      - {name: agentCode, label: Agent code, start: 7, width: 1, codes: agent}
      - {name: ein, label: Employer or agent EIN, start: 8, width: 9, check: us.ein, required: true}
      - {name: agentForEin, label: Agent-for EIN, start: 17, width: 9, check: us.ein}
      - {name: terminatingBusiness, label: Terminating business, start: 26, width: 1, type: flag}
      - {name: establishmentNumber, label: Establishment number, start: 27, width: 4, type: words}
      - {name: otherEin, label: Other EIN, start: 31, width: 9, check: us.ein}
      - {name: name, label: Employer name, start: 40, width: 57, type: words, required: true}
      - {name: locationAddress, label: Location address, start: 97, width: 22, type: words}
      - {name: deliveryAddress, label: Delivery address, start: 119, width: 22, type: street, required: true}
      - {name: city, label: City, start: 141, width: 22, type: city, required: true}
      - {name: state, label: State, start: 163, width: 2, type: state}
      - {name: zip, label: ZIP, start: 165, width: 5, type: zip}
      - {name: zipExtension, label: ZIP extension, start: 170, width: 4, type: digits, length: 4}
      - {name: kind, label: Kind of employer, start: 174, width: 1, codes: kind}
      - {is: "", label: Reserved, start: 175, width: 4}
      - {name: foreignProvince, label: Foreign province, start: 179, width: 23, type: words}
      - {name: foreignPostalCode, label: Foreign postal code, start: 202, width: 15, type: words}
      - {name: country, label: Country, start: 217, width: 2, type: country}
      - {name: employmentCode, label: Employment code, start: 219, width: 1, codes: employment, required: true}
      - {name: taxJurisdiction, label: Tax jurisdiction, start: 220, width: 1, codes: jurisdiction}
      - {name: thirdPartySickPay, label: Third-party sick pay, start: 221, width: 1, type: flag}
      - {name: contactName, label: Contact name, start: 222, width: 27, type: contact}
      - {name: contactPhone, label: Contact phone, start: 249, width: 15, type: phone}
      - {name: contactExtension, label: Contact extension, start: 264, width: 5, type: digits}
      - {name: contactFax, label: Contact fax, start: 269, width: 10, type: digits, length: 10}
      - {name: contactEmail, label: Contact e-mail, start: 279, width: 40, type: email}
      - {name: signaturePin, label: Signature PIN, start: 319, width: 10, sensitive: true}
      - {is: "", label: Reserved, start: 329, width: 184}
    rules:
      - id: efw2.tax-year
        require: taxYear <= params.taxYear
        message: "{label} is {value}, which is after the current tax year, {params.taxYear}; correct it, or set the parameter taxYear"
      - id: efw2.agent
        require: has(agentForEin) == (agentCode == '1')
        message: "{label} must hold the client's EIN when the agent code is 1, and spaces otherwise"
      - {include: "#address", with: {state: state, zip: zip, country: country, given: "true"}}
      - id: efw2.kind
        require: has(kind) == (taxJurisdiction != 'P')
        message: "{label} must be a space for Puerto Rico, and F, S, T, Y or N anywhere else"
      - id: efw2.railroad-territory
        when: has(taxJurisdiction)
        require: employmentCode != 'X'
        message: "{label} cannot be X (railroad) in a territory"
      - id: efw2.employer-email
        severity: warning
        require: has(contactEmail)
        message: "{label} is missing; SSA may refuse an employer without one"
      - id: efw2.signature-pin
        when: has(signaturePin)
        require: >-
          matches(signaturePin, 'S-[0-9]{6}-[0-9]') && passes(keep(signaturePin, '[0-9]'), 'us.luhn')
          || signaturePin == '0000000000' && taxYear < 2026
        message: "{label} is {value}, but must be S, six digits and their check digit, with hyphens between"
