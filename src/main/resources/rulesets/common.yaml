name: common
description: Checks that belong to no one country.
checks:
  email:
    pattern: "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+(\\.[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+)*@([A-Za-z0-9]([A-Za-z0-9-]*[A-Za-z0-9])?\\.)+[A-Za-z]([A-Za-z0-9-]*[A-Za-z0-9])"
    message: "{label} must be an e-mail address such as name@example.org, but is {value}"
