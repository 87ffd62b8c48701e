define:
  staffId: {name: staffId, required: true, check: staff.id}
