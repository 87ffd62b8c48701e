name: staff
checks:
  id: {pattern: "S[0-9]{3}", message: "{label} must be S and three digits"}
