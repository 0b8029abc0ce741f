names:
  row: baris
  structural_data: Data struktur
  keys_in_row_report: Tercantum dalam laporan tiap jembatan
values:
  status.rated: dinilai bebannya
  status.screened: hanya diskrining
  status.not_rated: diskrining; data struktur ditolak
  status.set_aside: disisihkan
  unrated: tidak dinilai
  direction.worse: memburuk
  direction.better: membaik
  how.key: menurut kunci
  how.synonym: menurut padanan judul
  match.cut: judul terpotong
  match.skeleton: judul disingkat
  match.initials: judul memakai huruf awal
  match.words: kata yang sama, ditulis lain
  match.period: judul memuat periode
  match.part: nama bagian dan isi kolom
  match.angle: derajat, dengan menit dan detik dari kolom lain
  match.angle_part: menit atau detik suatu koordinat
  match.pkrms: menurut lembar PKRMS
  decimal_by.column: menurut angka lain dalam kolomnya
  decimal_by.range: menurut rentang yang wajar
  decimal_by.file: menurut kolom lain
  decimal_by.size: menurut besar angka lain dalam kolomnya
  column.match: Pencocokan judul
  column.read_as: Padanan judul
  column.decimal: Tanda desimal
  column.decimal_by: Dasar tanda desimal
  how.values: menurut isinya
  how.mapped: dipetakan pengguna
  how.unread: tidak dibaca
  how.doubtful: tidak dibaca, padahal tampaknya memuat kondisi
  how.ignored: diabaikan pengguna
  how.repeated: tidak dibaca; sudah ada di kolom lain
  sheet.results: Hasil
  sheet.summary: Ringkasan
  sheet.faults: Perbaikan
  sheet.rules: Aturan
  sheet.columns: Kolom
  sheet.tables: Versi tabel
  sheet.changes: Perubahan
  sheet.verdicts: Putusan yang berubah
  sheet.bridges: Jembatan
  column.rank: Peringkat
  column.row: Baris
  column.file: Berkas
  column.number: Nomor jembatan
  column.name: Nama
  column.road: Ruas jalan
  column.chainage: Stasiun (km)
  column.district: Kecamatan
  column.regency: Kabupaten/kota
  column.province: Provinsi
  column.period: Periode
  column.status: Status
  column.urgency: Tingkat mendesak
  column.urgency_rule: Aturan tingkat mendesak
  column.reason: Alasan
  column.nk: Nilai kondisi
  column.worst_part: Bagian terburuk
  column.handling: Penanganan
  column.handling_rule: Aturan penanganan
  column.remaining_life_years: Sisa umur (tahun)
  column.then_and_now_ratio: Beban 1987/sekarang (bukan RF)
  column.rf: RF
  column.governing: Pemeriksaan yang menentukan
  column.verdict: Hasil penilaian
  column.verdict_rule: Aturan hasil
  column.indicative: Hanya indikatif
  column.firm: Hasil pasti
  column.waits_for: Menunggu pemeriksaan
  column.vehicle_findings: Temuan tentang kendaraan
  column.waivers: Dikesampingkan
  column.posting: Pembatasan beban
  column.posting_rule: Aturan pembatasan
  column.limit_rule: Aturan yang memberi angka batas
  column.gross_limit_t: Batas berat (t)
  column.axle_limit_t: Batas gandar (t)
  column.checks_not_made: Pemeriksaan tidak dilakukan
  column.assumptions: Jumlah asumsi
  column.year_built: Tahun pembangunan
  column.length_m: Panjang (m)
  column.width_m: Lebar (m)
  column.longest_span_m: Bentang terpanjang (m)
  column.lhr: LHR
  column.latitude_deg: Lintang
  column.longitude_deg: Bujur
  column.findings: Temuan
  column.faults: Yang perlu diperbaiki
  column.item: Uraian
  column.value: Nilai
  column.text: Uraian
  column.rule: Aturan
  column.table: Tabel
  column.finding: Kode temuan
  column.clause: Acuan
  column.letter: Kolom
  column.header: Judul kolom
  column.key: Dibaca sebagai
  column.how: Cara
  column.unit: Satuan pada judul
  column.version: Versi
  column.effective: Mulai berlaku
  column.hash: Sidik
  column.format: Format berkas
  column.date: Tanggal perhitungan
  column.as_of: Tabel yang berlaku pada
  column.fingerprint: Sidik rekaman
  column.software: Versi Bentang
  column.rows: Jumlah baris
  column.bridges: Jembatan yang berlainan
  column.inadequate: Tidak mencukupi beban desain
  column.programmed: Sudah diprogramkan
  column.direction: Arah
  column.causes: Sel penyebab
  column.decision: Keputusan
  column.design_rf: RF desain
  column.conditions: Syarat
  column.from: Dari tanggal
  column.to: Sampai tanggal
  column.type: Tipe izin
  column.axles_kn: Berat gandar (kN)
  column.gaps_m: Jarak gandar (m)
  column.status_before: Status, sebelum
  column.status_after: Status, sesudah
  column.rf_before: RF, sebelum
  column.rf_after: RF, sesudah
  column.handling_before: Penanganan, sebelum
  column.handling_after: Penanganan, sesudah
  column.verdict_before: Putusan, sebelum
  column.verdict_after: Putusan, sesudah
  column.posting_before: Pembatasan beban, sebelum
  column.posting_after: Pembatasan beban, sesudah
  column.gross_limit_t_before: Batas berat (t), sebelum
  column.gross_limit_t_after: Batas berat (t), sesudah
  column.axle_limit_t_before: Batas gandar (t), sebelum
  column.axle_limit_t_after: Batas gandar (t), sesudah
assumptions:
  rows_have_assumptions: Hasil tiap jembatan memakai asumsinya sendiri, seperti umur rencana dan kekuatan bahan bawaan; semuanya tercantum dalam laporan jembatan itu.
checks:
  unrated_rows: Kapasitas beban jembatan yang hanya diskrining atau disisihkan
  checks_of_rows: Cek yang kekurangan data pada jembatan yang dinilai
