from: hmrc/p46-gff
to: hmrc/p46-edifact
include: ./_messages#toEdifact
