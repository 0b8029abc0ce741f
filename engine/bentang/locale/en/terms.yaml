# Codes are English words already. Only those that need more than spaces are here.
format: bentang/terms/1
names:
  rf: RF
  gross_limit_t: gross limit
  axle_limit_t: axle limit
  earth_force_kn_per_m: earth force
  wind_pressure_mpa: wind pressure
values:
  unit.km/jam: km/h
  unit.tahun: years
  unit.bulan: months
  unit.hari: days
  unit.jam: hours
  "true": "yes"
  "false": "no"
  severity.info: note
  strength_1: Strength I
  strength_2: Strength II
  service_1: Service I
  service_2: Service II
  service_3: Service III
  headline.not_rated: "NOT RATED: the strength of the superstructure is not known"
  headline.inadequate: the design load is not carried
  headline.unfit_for_decision: "UNFIT FOR A DECISION: see the findings"
  headline.adequate_as_far_as_checked: ADEQUATE in the checks that were made
  headline.adequate: ADEQUATE for the design load
  posting.none: no weight limit needed
  exempt: exempt, as sound concrete under normal traffic
  close: CLOSE THE BRIDGE
  unrated: not rated, so not passed
  handling.routine: routine maintenance
  routine_or_periodic: routine or periodic maintenance
  periodic: periodic maintenance
  not_inspected.superstructure: superstructure (2.400)
  not_inspected.deck: deck (3.500)
  not_inspected.substructure: substructure (2.300)
  not_inspected.waterway: waterway (2.200)
  all_met: every check is met
  not_met: NOT MET
  partly_checked: no check fails, but some were not made or an input is in doubt
  compliant: the requirements are met, some on the designer's word
  noncompliant: requirements are NOT met
  verdict.doubtful: an estimate, an unlikely input or a critical finding needs an answer
  incomplete: not all required checks are made
  flutter.met: safe
  flutter.not_met: NOT safe
  match.cut: cut short from
  match.skeleton: letters left out of
  match.initials: initials of
  match.words: the words of
  match.period: a period added to
  match.part: by its values, as
  match.angle: degrees, with minutes and seconds from other columns
  match.angle_part: minutes or seconds of a coordinate
  match.pkrms: as in a PKRMS sheet
  decimal_by.column: by its other numbers
  decimal_by.range: by its likely range
  decimal_by.file: by the other columns
  decimal_by.size: by the size of its other numbers
  scale_read.words_six: words on the six-class scale
  scale_read.words_four: words on the four-class scale
  scale_read.words_both: each word on the scale that makes it worse
  scale_read.digits_six: digits on the six-class scale, or NK
  scale_read.digits_four: digits on the four-class scale
  scale_basis.option: as you set it
  scale_basis.words: by the words that the file uses
  scale_basis.ticks: by the headers of the ticked columns
  scale_basis.mixed: words of both scales are mixed
  scale_basis.legend: by the legend in the header
  scale_basis.range: by the range in the header
  scale_basis.note: by a note in the file
  scale_basis.beside: by the words beside them
  scale_basis.pkrms: PKRMS columns, where 99 is a part that does not exist
  scale_basis.nk_header: the header says NK
  scale_basis.values: some, such as 0 or 5, can only be an NK
  scale_basis.other_columns: as in the other columns of conditions
  scale_basis.unsettled: the file does not settle it, so the worse reading holds where they differ
  how.ticks: ticked
  how.values: by its values
  how.mapped: --map
  how.unread: not read
  how.doubtful: not read, though it seems to hold a condition; use --map
  how.ignored: left out
  how.repeated: "not read: another column gives it"
checks:
  service_1: Service I
  service_3: Service III
  service_2: Service II
phrases:
  owners_value: The owner's value, not the standard's
  owners_rule: The owner's rule {rule}, not the standard's
  owners_row: The row {rule}, not as released
  owner_changed: "{subject}: {now} (was {release}). Changed by {author}: {reason}."
  owner_added: "{subject}. Added by {author}: {reason}."
  owner_removed: "{subject}: removed by {author}: {reason}."
  marked_as_owners: "{value} (the owner's)"
  unknown: unknown
  ends: taken as {worst}, at best {best}
