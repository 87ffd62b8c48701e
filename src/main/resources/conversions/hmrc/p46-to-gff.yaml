from: hmrc/p46-edifact
to: hmrc/p46-gff
include: ./_messages#toFlat
