name: common
description: Checks that belong to no one country.
checks:
  email:
    pattern: "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+(\\.[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+)*@([A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?\\.)+[A-Za-z]([A-Za-z0-9-]*[A-Za-z0-9])"
    message: "{label} must be an e-mail address such as name@example.org, but is {value}"
  iban-shape:
    pattern: "[A-Z]{2}[0-9]{2}[A-Za-z0-9]{1,30}"
    message: "{label} must be two capital letters, two digits and up to 30 letters or digits, but is {value}"
  iban:
    require: orElse(mod97(upper(substring(value, 4, 34) + substring(value, 0, 4))), 0) == 1
    message: "{label} is not a real IBAN, as its check digits are wrong; look for a mistyped character"
