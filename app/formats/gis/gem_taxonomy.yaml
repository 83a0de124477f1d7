# GEM Building Taxonomy 4.0. S1 to PC follow GEM's own mapping, and the rest is Larzeh's decision.
# Of several systems with no result the first counts, so the weaker ones lead.
systems:
  ADOBE: MUR+ADO/LWAL
  STONE: MUR+ST/LWAL
  NL: S/LN
  STONE_CEMENT: MUR+ST+MOC/LWAL
  URM: MUR/LWAL
  CM: MCF/LWAL
  RM: MR/LWAL
  LSF: S+SL/LWAL
  TIMBER: W
  C3: CR+CIP/LFINF
  S4: S/LFINF
  PC: CR+PC/LWAL
  C1: CR+CIP/LFM
  S1: S/LFM
  C2: CR+CIP/LWAL
  S3: CR+CIP/LWAL
  S2: S/LFBR
editions: {none: CDN, first: CDL, second_or_later: CDM}
uses:
  education: EDU
  health: HEA
  emergency: "GOV:2"
  residential: RES
  office: "COM:3"
  commercial: COM
  industrial: IND
