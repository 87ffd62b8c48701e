<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03"><CstmrCdtTrfInitn>
<GrpHdr><MsgId>PAY-12</MsgId><CreDtTm>2026-12-18T09:30:00</CreDtTm><NbOfTxs>2</NbOfTxs><CtrlSum>3845.50</CtrlSum><InitgPty><Nm>Fell GmbH</Nm></InitgPty></GrpHdr>
<PmtInf><PmtInfId>B1</PmtInfId><PmtMtd>TRF</PmtMtd><NbOfTxs>2</NbOfTxs><CtrlSum>3845.50</CtrlSum><PmtTpInf><SvcLvl><Cd>SEPA</Cd></SvcLvl></PmtTpInf><ReqdExctnDt>2026-12-22</ReqdExctnDt>
<Dbtr><Nm>Fell GmbH</Nm></Dbtr><DbtrAcct><Id><IBAN>DE89370400440532013000</IBAN></Id></DbtrAcct>
<DbtrAgt><FinInstnId><Othr><Id>NOTPROVIDED</Id></Othr></FinInstnId></DbtrAgt><ChrgBr>SLEV</ChrgBr>
<CdtTrfTxInf><PmtId><EndToEndId>S101</EndToEndId></PmtId><Amt><InstdAmt Ccy="EUR">2005.00</InstdAmt></Amt><Cdtr><Nm>Alex Becker</Nm></Cdtr><CdtrAcct><Id><IBAN>NL91ABNA0417164300</IBAN></Id></CdtrAcct></CdtTrfTxInf>
<CdtTrfTxInf><PmtId><EndToEndId>S102</EndToEndId></PmtId><Amt><InstdAmt Ccy="EUR">1840.50</InstdAmt></Amt><CdtrAgt><FinInstnId><BIC>EXMPBEBB</BIC></FinInstnId></CdtrAgt><Cdtr><Nm>Dana Novak</Nm></Cdtr><CdtrAcct><Id><IBAN>BE68539007547034</IBAN></Id></CdtrAcct></CdtTrfTxInf>
</PmtInf></CstmrCdtTrfInitn></Document>
