id: acme/to-rota
from: acme/shifts
to: acme/rota
records:
  entry: {from: shift}
