from: hmrc/p38a-gff
to: hmrc/p38a-edifact
include: ./_messages#toEdifact
