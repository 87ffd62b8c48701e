from: hmrc/p38a-edifact
to: hmrc/p38a-gff
include: ./_messages#toFlat
assumptions: [{include: ./_messages#digits}]
