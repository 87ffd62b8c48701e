from: hmrc/p11db-gff
to: hmrc/p11db-edifact
include: ./_messages#toEdifact
