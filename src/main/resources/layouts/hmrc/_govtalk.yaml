# The GovTalk envelope (version 2.0) and the IRheader of a Real Time Information return.
define:
  # Needs the return's class, and the id of the rule on it.
  envelope:
    name: envelope
    label: GovTalk envelope
    fields:
      - {name: envelopeVersion, type: any, required: true, default: "2.0"}
      - {name: messageClass, required: true, default: "${class}", description: "With -TIL at its end for a test in live."}
      - {name: qualifier, codes: [request, acknowledgement, response, poll, error], required: true, default: request}
      - {name: function, codes: [list, read, delete, add, submit], default: submit}
      - {name: transactionId, type: any, pattern: "[0-9A-F]{1,32}"}
      - {name: auditId, type: any, pattern: "[0-9A-F]{1,32}"}
      - {name: correlationId, type: any, pattern: "[0-9A-F]{1,32}"}
      - {name: responseEndPoint, type: any}
      - {name: pollInterval, label: PollInterval, type: integer, signed: true}
      - {name: transformation, codes: [XML, HTML, text]}
      - {name: gatewayTest, type: integer, signed: true, description: 1 for a message to the test service.}
      - {name: gatewayTimestamp, type: datetime}
      - {name: senderId, type: any, sensitive: true}
      - name: authentications
        repeat: {min: 1, max: "*"}
        sample: {items: 1}
        fields:
          - {name: method, codes: [clear, MD5, W3Csigned], required: true, default: clear}
          - {name: role, type: any}
          - {name: password, type: any, sensitive: true}
        elements:
          Method: method
          Role: role
          (choice): {Value: password, Signature: (unread)}
      - name: certificate
        type: any
        spaces: trim
        pattern: "(([A-Za-z0-9+/][ \t\r\n]*){4})*(([A-Za-z0-9+/][ \t\r\n]*){2}[AEIMQUYcgkosw048][ \t\r\n]*=|[A-Za-z0-9+/][ \t\r\n]*[AQgw][ \t\r\n]*=[ \t\r\n]*=)?"
      - {name: emailAddress, pattern: '[A-Za-z0-9._-]{1,64}@[A-Za-z0-9._-]{1,64}'}
      - {name: taxOfficeNumber, label: TaxOfficeNumber key, type: any}
      - {name: taxOfficeReference, label: TaxOfficeReference key, type: any}
      - name: otherKeys
        item: envelopeKey
        repeat: {max: "*"}
        sample: {items: 0}
        fields:
          - {name: type, type: any, required: true, pattern: "([A-Za-z0-9_(){}-]|[À-ÖØ-öø-˿Ͱ-῿぀-퟿])*"}
          - {name: text, type: any}
        elements: {"@Type": type, ".": text}
      - {name: organisations, maxLength: 64, repeat: {max: "*"}}
      - {name: gatewayProcessed, type: yesNo, required: true}
      - {name: gatewayResult, codes: [pass, fail], required: true}
      - name: channels
        repeat: {max: "*"}
        sample: {items: 1}
        fields:
          - {name: vendorId, include: "#uri", description: The four digits that HMRC gives to the maker of the software.}
          - {name: channelName, type: any}
          - {name: product, type: any}
          - {name: productVersion, type: any}
          - name: channelIds
            repeat: {max: "*"}
            sample: {items: 0}
            fields: [{name: type, type: any, required: true}, {name: text, type: any}]
            elements: {"@Type": type, ".": text}
          - {name: timestamp, type: datetime}
        elements:
          Channel:
            (choice): {URI: vendorId, Name: channelName}
            Product: product
            Version: productVersion
          ID: channelIds
          Timestamp: timestamp
      - name: gatewayErrors
        repeat: {min: 1, max: "*"}
        sample: {items: 0}
        fields:
          - {name: raisedBy, type: any, required: true}
          - {name: number, type: integer, signed: true}
          - {name: errorType, codes: [fatal, recoverable, business, warning], required: true}
          - {name: texts, type: any, repeat: {max: "*"}}
          - {name: locations, type: any, repeat: {max: "*"}}
        elements: {RaisedBy: raisedBy, Number: number, Type: errorType, Text: texts, Location: locations}
    elements:
      EnvelopeVersion: envelopeVersion
      Header:
        MessageDetails:
          Class: messageClass
          Qualifier: qualifier
          Function: function
          TransactionID: transactionId
          AuditID: auditId
          CorrelationID: correlationId
          ResponseEndPoint: {"@PollInterval": pollInterval, ".": responseEndPoint}
          Transformation: transformation
          GatewayTest: gatewayTest
          GatewayTimestamp: gatewayTimestamp
        SenderDetails?:
          IDAuthentication?: {SenderID: senderId, Authentication: authentications}
          X509Certificate: certificate
          EmailAddress: emailAddress
      GovTalkDetails:
        Keys?:
          Key[@Type=TaxOfficeNumber]: taxOfficeNumber
          Key[@Type=TaxOfficeReference]: taxOfficeReference
          Key: otherKeys
        TargetDetails?: {Organisation: organisations}
        GatewayValidation?: {Processed: gatewayProcessed, Result: gatewayResult}
        ChannelRouting: channels
        GovTalkErrors?: {Error: gatewayErrors}
        GatewayAdditions?: (unread)
    rules:
      - id: "${rule}"
        require: messageClass in ['${class}', '${class}-TIL']
        message: "{label} must be ${class}, or ${class}-TIL for a test in live"
    samples:
      transactionId, auditId, correlationId, responseEndPoint, pollInterval, gatewayTimestamp: {chance: 0}
      certificate, emailAddress, gatewayProcessed, gatewayResult: {chance: 0}
      transformation: [XML]
      gatewayTest: [1]
      senderId: [EXAMPLE1]
      authentications: {role: [principal], password: [not-a-real-password]}
      taxOfficeNumber: {pattern: "[1-9][0-9]{2}"}
      taxOfficeReference: {pattern: "[A-Z]{2}[0-9]{5}"}
      organisations: {values: [IR], items: 1}
      channels: {vendorId: ["0000"], product: [Example Payroll], productVersion: ["1.0"], timestamp: {chance: 0}}

  # Needs an expression for the usual PeriodEnd.
  header:
    name: header
    label: IRheader
    element: IRheader
    fields:
      - {name: taxOfficeNumber, label: TaxOfficeNumber key, type: any, charset: a, defaultFrom: envelope.taxOfficeNumber}
      - {name: taxOfficeReference, label: TaxOfficeReference key, type: any, charset: a, defaultFrom: envelope.taxOfficeReference}
      - name: otherKeys
        item: headerKey
        repeat: {max: "*"}
        sample: {items: 0}
        fields: [{name: type, type: any, charset: a}, {name: text, type: any, charset: a}]
        elements: {"@Type": type, ".": text}
        rules:
          - id: rti.5005
            require: >-
              has(type) && (any(envelope.otherKeys, type == headerKey.type && text == headerKey.text)
              || (type == 'TaxOfficeNumber' && has(text) && text == envelope.taxOfficeNumber)
              || (type == 'TaxOfficeReference' && has(text) && text == envelope.taxOfficeReference))
            message: This Key is not among those in GovTalkDetails; give it there too, with the same Type and value
      - {name: periodEnd, type: date, required: true, defaultFrom: "${periodEnd}"}
      - {include: "#contact", with: {of: principal}}
      - {name: agentId, maxLength: 35, charset: a}
      - {name: agentCompany, maxLength: 35, charset: a}
      - {name: agentAddressLines, maxLength: 35, charset: agentAddress, repeat: {min: 1, max: 4}}
      - {name: agentPostcode, maxLength: 8, charset: agentAddress}
      - {name: agentCountry, maxLength: 35, charset: agentAddress}
      - {include: "#contact", with: {of: agent}}
      - {name: defaultCurrency, codes: [GBP]}
      - name: manifest
        item: manifestReference
        repeat: {min: 1, max: "*"}
        sample: {items: 0}
        fields:
          - {name: namespace, include: "#uri", required: true}
          - {name: schemaVersion, maxLength: 13, pattern: '\d{4}-v\d{1,3}\.\d{1,3}(\.\d{1,3})?', required: true}
          - {name: topElementName, spaces: trim, pattern: "[A-Za-z_À-ÖØ-öø-˿Ͱ-῿぀-퟿][A-Za-z0-9._·À-ÖØ-öø-῿぀-퟿-]*", required: true}
        elements: {Namespace: namespace, SchemaVersion: schemaVersion, TopElementName: topElementName}
      - {name: irMarkType, codes: [SAonly, generic], required: true, default: generic}
      - {name: irMark, description: "The SHA-1 digest of Body, in Base64. A writer always works out its own."}
      - name: sender
        codes: [Individual, Company, Agent, Bureau, Partnership, Trust, Employer, Government, Acting in Capacity, Other]
        required: true
        default: Employer
    elements:
      Keys?:
        Key[@Type=TaxOfficeNumber]: taxOfficeNumber
        Key[@Type=TaxOfficeReference]: taxOfficeReference
        Key: otherKeys
      PeriodEnd: periodEnd
      Principal?:
        Contact: {include: "#contactElements", with: {of: principal}}
      Agent?:
        AgentID: agentId
        Company: agentCompany
        Address?: {Line: agentAddressLines, PostCode: agentPostcode, Country: agentCountry}
        Contact?: {include: "#contactElements", with: {of: agent}}
      DefaultCurrency: defaultCurrency
      Manifest?:
        Contains: {Reference: manifest}
      IRmark: {"@Type": irMarkType, ".": irMark}
      Sender: sender
    rules:
      - id: rti.5004
        require: hasKeys
        message: >-
          IRheader needs the same Keys as GovTalkDetails; a writer copies them from envelope.taxOfficeNumber and
          envelope.taxOfficeReference
      - id: rti.5005
        when: has(taxOfficeNumber)
        require: "taxOfficeNumber == envelope.taxOfficeNumber || any(envelope.otherKeys, type == 'TaxOfficeNumber' && text == taxOfficeNumber)"
        message: "{label} is {value}, but in GovTalkDetails it is {envelope.taxOfficeNumber}; make them the same"
      - id: rti.5005
        when: has(taxOfficeReference)
        require: "taxOfficeReference == envelope.taxOfficeReference || any(envelope.otherKeys, type == 'TaxOfficeReference' && text == taxOfficeReference)"
        message: "{label} is {value}, but in GovTalkDetails it is {envelope.taxOfficeReference}; make them the same"
    samples:
      principalTitle, principalSurname, agentTitle, agentSurname, agentId, agentCompany, agentPostcode, agentCountry: {chance: 0}
      irMark: {chance: 0}
      principalForenames, agentForenames, agentAddressLines: {items: 0}
      defaultCurrency: [GBP]

  # A URI reference: opaque, absolute or relative, then a query and a fragment. Every % starts an escape.
  uri:
    type: any
    spaces: trim
    pattern: "([A-Za-z][A-Za-z0-9+.-]*:([^%#/]|%[0-9A-Fa-f]{2})([^%#]|%[0-9A-Fa-f]{2})*|(([A-Za-z][A-Za-z0-9+.-]*:)?\
      /(/(\\[[0-9A-Fa-f:.]+\\]|([^%#?\\[\\]]|%[0-9A-Fa-f]{2}))([^%#?\\[\\]]|%[0-9A-Fa-f]{2})*\
      |([^%#/?\\[\\]]|%[0-9A-Fa-f]{2})([^%#?\\[\\]]|%[0-9A-Fa-f]{2})*)?\
      |([^%#:/?\\[\\]]|%[0-9A-Fa-f]{2})+(/([^%#?\\[\\]]|%[0-9A-Fa-f]{2})*)?)?\
      (\\?([^%#]|%[0-9A-Fa-f]{2})*)?)(#([^%#]|%[0-9A-Fa-f]{2})*)?"

  contact:
    - {name: "${of}Title", maxLength: 4, charset: contactName, check: rti.first-letter}
    - {name: "${of}Forenames", maxLength: 35, charset: contactName, check: rti.first-letter, repeat: {min: 1, max: 2}}
    - {name: "${of}Surname", maxLength: 35, charset: contactSurname, required: true}
    - name: "${of}Emails"
      repeat: {max: "*"}
      sample: {items: 0}
      fields:
        - {name: address, maxLength: 254, pattern: "[^@'<>\"]+@[^@'<>\"]+", required: true}
        - {name: place, codes: [home, work]}
        - {name: preferred, type: yesNo}
      elements: {"@Type": place, "@Preferred": preferred, ".": address}
    - {name: "${of}Telephones", include: "#telephones"}
    - {name: "${of}Faxes", include: "#telephones"}

  telephones:
    repeat: {max: "*"}
    sample: {items: 0}
    fields:
      - {name: number, maxLength: 35, charset: telephone, required: true}
      - {name: extension, pattern: '\d{1,6}'}
      - {name: place, codes: [home, work]}
      - {name: mobile, type: yesNo}
      - {name: preferred, type: yesNo}
    elements: {"@Type": place, "@Mobile": mobile, "@Preferred": preferred, Number: number, Extension: extension}

  contactElements:
    Name?: {Ttl: "${of}Title", Fore: "${of}Forenames", Sur: "${of}Surname"}
    Email: "${of}Emails"
    Telephone: "${of}Telephones"
    Fax: "${of}Faxes"
