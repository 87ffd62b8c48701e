id: boot/current
extends: acme/shifts
