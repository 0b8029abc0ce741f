format: bentang/corrections/1
release: 0.3.1
corrections:
- id: system_factor_in_seconds
  kinds: [rate]
  could_be_unsafe: false
  text:
    id: Faktor sistem φs yang diberikan untuk kayu tercatat dan tercetak dengan satuan detik. Faktor itu tidak bersatuan; tidak ada hasil yang berubah.
    en: The system factor φs given for timber was recorded and printed in seconds. It has no unit; no result changes.
  touches:
  - input.**.phi_s: not(null)
