format: bentang/terms/1
names:
  # Groups, checks and fibres
  flexural_steel: penulangan lentur
  stressing: saat penarikan
  construction: saat pelaksanaan
  in_service: kondisi layan
  girder_deflection: lendutan
  ultimate_strength: kekuatan ultimit
  section_size: tahanan momen terhadap batasnya
  steel_enough: luas perlu terhadap luas terpasang
  steel_ductile: luas terpasang terhadap luas maksimum
  bars_close_enough: jarak tulangan terhadap jarak terbesar
  tendon_at_jack: tegangan tendon di dongkrak
  girder_top: serat atas gelagar
  girder_soffit: serat bawah gelagar
  end_top: serat atas di tumpuan
  end_soffit: serat bawah di tumpuan
  deck_top: serat atas pelat lantai
  deflection_at_transfer: lendutan saat transfer
  deflection_in_service: lendutan pada kondisi layan
  live_deflection: lendutan akibat beban hidup
  prestressed_moment: momen ultimit
  prestressed_shear: gaya geser ultimit
  outer_bars: tulangan tarik terluar
  cracked_tendon: tendon pada penampang retak
  demand_over_limit: pemanfaatan
  highest_utilisation: pemanfaatan tertinggi
  # Methods
  sum_of_parts: jumlah bagian-bagiannya
  addends: suku
  weighted_mean: rata-rata berbobot
  by_stretch: menurut ruas gelagar
  parallel_axes: teorema sumbu sejajar
  trapezoids: susunan trapesium
  concrete_alone: beton saja
  weighed_as_deck: sudah dihitung sebagai pelat lantai
  # Materials and sections
  block_depth_factor: faktor tinggi blok tekan
  concrete_modulus: modulus elastisitas beton
  deck_concrete_modulus: modulus elastisitas beton lantai
  modulus_at_transfer: modulus elastisitas beton saat penarikan
  strength_at_transfer: kuat tekan beton saat penarikan
  concrete_modular_ratio: rasio modulus terhadap beton
  strength_for_stiffness: kuat tekan gelagar untuk kekakuannya
  flange_strength: kuat tekan beton sayap
  deck_thickness: tebal pelat lantai
  strip_width: lebar pelat yang ditinjau
  sagging_length: bentang efektif
  effective_flange_width: lebar efektif sayap
  stem_weight: berat sendiri di luar pelat lantai
  stem_stiffness: parameter kekakuan memanjang
  precast_stiffness: parameter kekakuan memanjang
  concrete.concrete_weight: berat sendiri gelagar
  carried_deck_weight: berat pelat lantai
  construction_load: berat gelagar, pelat lantai dan diafragma
  girder_area: luas penampang gelagar
  girder_centroid: titik berat gelagar dari sisi bawah
  girder_inertia: momen inersia gelagar
  girder_bottom_modulus: modulus penampang bawah gelagar
  girder_top_modulus: modulus penampang atas gelagar
  transformed_deck_width: lebar pelat lantai transformasi
  overall_depth: tinggi penampang komposit
  decked_centroid: titik berat komposit dari sisi bawah
  decked_inertia: momen inersia komposit
  decked_bottom_modulus: modulus penampang bawah komposit
  deck_top_modulus: modulus penampang atas komposit
  modulus_in_metres: modulus penampang
  # Bars and bending
  counted_bar_area: luas selapis tulangan
  spaced_bar_area: luas selapis tulangan
  remaining_steel_area: luas baja yang tersisa
  concrete.bar_depth: kedalaman tulangan
  bar_acts_from: awal tulangan bekerja penuh
  bar_acts_to: akhir tulangan bekerja penuh
  stretch_margin: perpanjangan ruas yang lebih lemah
  bar_group_area: luas tulangan tarik
  bar_group_depth: tinggi efektif
  bar_group_inertia: momen inersia kelompok tulangan
  bar_yield_force: gaya leleh tulangan
  block_strength: gaya blok tekan per satuan tinggi
  balanced_block_depth: tinggi blok tekan seimbang
  counted_force_limit: gaya tekan beton pada tinggi blok itu
  outer_layer_force: gaya lapis terluar yang dihitung
  inner_layer_force: gaya lapis berikutnya yang dihitung
  counted_bar_force: gaya tulangan yang dihitung
  counted_steel_share: bagian baja tarik yang dihitung
  stress_block_depth: tinggi blok tekan
  concrete_nominal_moment: momen nominal
  weaker_face_moment: momen nominal sisi yang lebih lemah
  moment_per_metre: momen nominal per meter
  # The cracked section
  bar_stress_limit: batas tegangan tulangan
  tendon_stress_limit: batas tegangan tendon
  transformed_bar_area: luas tulangan transformasi
  transformed_tendon_area: luas tendon transformasi pada batas tegangan
  cracked_rectangle_axis: garis netral retak, penampang persegi
  cracked_tee_axis: garis netral retak, penampang T
  cracked_rectangle_lever: lengan momen penampang retak
  cracked_tee_lever: lengan momen penampang retak
  compressed_flange_depth: tebal sayap yang tertekan
  compressed_overhang_area: luas sayap tertekan di luar badan
  outer_bar_modulus: modulus penampang retak pada tulangan terluar
  cracked_tendon_modulus: modulus penampang retak pada tendon
  # Shear
  root_strength: akar kuat tekan beton
  plain_shear_stress: tegangan geser beton tanpa prategang
  flexure_shear_stress: tegangan geser lentur dengan prategang
  prestressed_shear_stress: tegangan geser beton prategang
  shear_span_term: rasio Vu·dp/Mu
  uniform_shear_span_term: rasio Vu·dp/Mu akibat beban merata
  shear_depth: tinggi efektif geser
  prestressed_shear_depth: tinggi efektif geser
  concrete_shear_force: kuat geser beton
  stirrup_area: luas sengkang
  stirrup_yield: tegangan leleh sengkang
  stirrup_spacing_over_depth: jarak sengkang terhadap tinggi efektif
  stirrup_strength: kuat sengkang per satuan tinggi efektif
  concrete_nominal_shear: kuat geser nominal
  design_shear_strength: kuat geser rencana
  nearer_support_distance: jarak ke tumpuan terdekat
  parabolic_tendon_slope: kemiringan tendon
  harped_tendon_slope: kemiringan tendon
  unfactored_dead_moment: momen beban mati struktur tanpa faktor
  unfactored_dead_shear: geser beban mati struktur tanpa faktor
  moment_to_crack: momen tambahan yang meretakkan gelagar
  flexure_shear_cracking: kuat geser beton pada retak geser lentur
  web_point_offset: jarak titik tinjau badan dari titik berat gelagar
  web_compression: tegangan tekan pada titik tinjau badan
  web_shear_cracking: kuat geser beton pada retak geser badan
  first_cracking_shear: kuat geser beton
  punching_depth: tinggi efektif geser pons
  punching_perimeter: keliling kritis geser pons
  contact_aspect: rasio sisi bidang kontak
  punching_coefficient: koefisien geser pons
  punching_strength: kuat geser pons nominal
  # Design of reinforcement
  least_steel_ratio: rasio tulangan minimum
  balanced_steel_ratio: rasio tulangan seimbang
  most_steel_ratio: rasio tulangan maksimum
  needed_nominal_moment: momen nominal perlu
  moment_coefficient: tahanan momen perlu
  most_moment_coefficient: tahanan momen maksimum
  needed_steel_ratio: rasio tulangan perlu
  adopted_steel_ratio: rasio tulangan yang dipakai
  steel_area_for_ratio: luas tulangan lentur perlu
  most_steel_area: luas tulangan maksimum
  distribution_steel_area: luas tulangan bagi perlu
  distribution_over_least: tulangan bagi terhadap batas terendahnya
  needed_bar_spacing: jarak tulangan perlu
  rounded_bar_spacing: jarak tulangan yang dipakai
  clear_bar_spacing: jarak bersih tulangan
  provided_steel_area: luas tulangan terpasang
  # The tendon and its losses
  tendon_area: luas tendon
  parabolic_tendon_height: tinggi pusat tendon
  harped_tendon_height: tinggi pusat tendon
  tendon_eccentricity: eksentrisitas tendon
  tendon_depth: kedalaman tendon
  parabola_turn: perubahan sudut tendon
  harp_turn: perubahan sudut tendon
  length_to_midspan: panjang tendon sampai tengah bentang
  jacking_stress: tegangan dongkrak
  allowed_jacking_stress: tegangan dongkrak izin
  force_past_anchor: gaya setelah gesekan angkur
  force_after_friction: gaya setelah gesekan kabel
  anchor_friction_loss: kehilangan akibat gesekan angkur
  duct_friction_loss: kehilangan akibat gesekan kabel
  friction_slope: kehilangan gesek per meter
  anchor_set_area: luas diagram gaya yang hilang akibat slip
  anchor_set_reach: panjang pengaruh slip angkur
  anchor_set_loss: kehilangan akibat slip angkur
  force_after_set: gaya setelah slip angkur
  stress_after_set: tegangan tendon setelah slip angkur
  greatest_tendon_force: gaya terbesar sepanjang tendon
  girder_moment: momen akibat berat sendiri gelagar
  shortening_factor: faktor pemendekan elastis
  shortening_stress: kehilangan tegangan elastis penuh
  stress_beside_tendon: tegangan beton pada pusat tendon
  shortening_loss: kehilangan akibat pemendekan elastis
  initial_prestress: gaya prategang awal
  initial_tendon_stress: tegangan tendon setelah transfer
  initial_stress_over_fpu: tegangan awal terhadap kuat tarik
  shrinkage_correction: faktor koreksi susut
  shrinkage_at_age: regangan susut
  shrinkage_loss: kehilangan akibat susut
  corrected_creep: koefisien rangkak maksimum
  creep_at_age: koefisien rangkak
  sustained_stress: tegangan tetap beton pada pusat tendon
  creep_loss: kehilangan akibat rangkak
  relaxation_loss: kehilangan akibat relaksasi
  long_term_loss: kehilangan jangka panjang
  effective_prestress: gaya prategang efektif
  total_loss: kehilangan prategang total
  loss_over_most: kehilangan terhadap nilai tipikal tertinggi
  loss_over_least: kehilangan terhadap nilai tipikal terendah
  stress_after_losses: tegangan prategang efektif
  remaining_prestress: gaya prategang efektif pada strand yang ada
  effective_stress_over_fpu: prategang efektif terhadap kuat tarik
  prestress_over_breaking: gaya efektif terhadap beban putus
  prestress_over_limit: prategang efektif terhadap batas tegangan layan
  # Stresses and deflection
  prestress_at_top: tegangan serat atas akibat prategang
  prestress_at_bottom: tegangan serat bawah akibat prategang
  top_fibre_stress: tegangan serat atas gelagar sendiri
  bottom_fibre_stress: tegangan serat bawah gelagar sendiri
  top_service_stress: tegangan layan serat atas gelagar
  bottom_service_stress: tegangan layan serat bawah gelagar
  deck_top_stress: tegangan serat atas pelat lantai
  construction_moment: momen akibat gelagar, pelat lantai dan diafragma
  later_moment: momen akibat beban mati tambahan dan beban hidup
  allowed_compression: tegangan tekan izin
  allowed_tension: tegangan tarik izin
  tendon_camber: lawan lendut akibat tendon
  dead_deflection: lendutan akibat beban mati
  superimposed_deflection: lendutan akibat beban mati tambahan
  uniform_load_deflection: lendutan akibat beban hidup merata
  point_load_deflection: lendutan akibat beban hidup terpusat
  allowed_deflection: lendutan izin
  # Ultimate moment of a prestressed girder
  tendon_ratio: rasio baja prategang
  breaking_force: beban putus tendon
  bonded_tendon_stress: tegangan tendon terlekat, blok tekan di pelat
  tendon_softening: penurunan gaya tendon per satuan tinggi blok
  block_with_softening: gaya blok tekan ditambah penurunan itu
  softened_block_depth: tinggi blok tekan yang seimbang dengan tendon
  ultimate_tendon_stress: tegangan tendon ultimit
  strain_limited_stress: tegangan tendon ultimit pada prategang rendah
  unbonded_tendon_stress: tegangan ultimit tendon tanpa lekatan
  pretensioned_shear_stress: tegangan geser beton pada gelagar pratarik
  most_jacking_stress: tegangan dongkrak terbesar yang dihitung
  jacking_over_limit: tegangan dongkrak terhadap batasnya
  slab_concrete_strength: kuat tekan beton pelat yang terendah
  empirical_tendon_stress: tegangan tendon ultimit, rumus empiris
  span_over_depth: bentang terhadap tinggi
  ultimate_tendon_force: gaya tendon ultimit
  deepest_block: tinggi blok tekan terbesar
  counted_tendon_force: gaya tendon yang dihitung
  design_moment_strength: momen rencana
  # The summary's keys
  verdict: kesimpulan
  utilisation: pemanfaatan tertinggi
  steel_area_mm2: luas tulangan lentur perlu
  bar_spacing_mm: jarak tulangan
  force_after_friction_kn: gaya setelah gesekan
  initial_force_kn: gaya prategang awal
  effective_force_kn: gaya prategang efektif
  total_loss_percent: kehilangan prategang total
  nominal_moment_knm: momen nominal
  # Joints between segments
  joint_top: sambungan segmen, serat atas
  joint_soffit: sambungan segmen, serat bawah
  joint_opening_at_top: tegangan yang membuka sambungan
  joint_closing_at_top: tegangan yang menutup sambungan
  joint_opening_at_soffit: tegangan yang membuka sambungan
  joint_closing_at_soffit: tegangan yang menutup sambungan
  open_joint: sambungan segmen tidak boleh tertarik
  # Ends of ranges
  deepest_taper: tinggi bagian miring terbesar
  flange_heights: tinggi sayap yang diketahui
  highest_tendon_end: letak tendon tertinggi di tumpuan
  least_jacking_force: gaya dongkrak terendah
  most_jacking_force: gaya dongkrak terbesar yang dihitung
  standard_anchor_loss: kehilangan gesekan angkur menurut standar
  stirrup_length: panjang gelagar untuk luas sengkang itu
  one_metre: satu meter
  supported_simplified_shear: kuat geser beton, cara sederhana dibatasi cara rinci
  # Plausibility
  bars_fit: jarak tulangan terkecil terhadap jaraknya
  distribution_bars_fit: jarak tulangan bagi terkecil terhadap jaraknya
  closest_bar_spacing: jarak tulangan terkecil
  bars_in_row: jumlah batang pada satu ketinggian
  width_of_bars: lebar yang dipakai tulangan
  bar_gap: jarak bersih antartulangan
  gap_across_web: jarak bersih melintang badan
  bar_cover: selimut beton
  end_over_span: jarak ujung tulangan dibagi bentang
  stirrup_gap: jarak bersih sengkang
  measured_loss: kehilangan luas terukur
  strands_over_flange: luas strand terhadap beton di sekitarnya
  cover_under_tendon: selimut terbesar yang mungkin di bawah tendon
  jacking_over_fpu: tegangan dongkrak terhadap kuat tarik
  friction_over_least: koefisien gesek terhadap nilai terendahnya
  wobble_over_least: koefisien wobble terhadap nilai terendahnya
  run_over_geometry: panjang atau sudut tendon terhadap lintasannya
  anchored_over_span: panjang tendon terhadap bentang
  year_assessed: tahun penilaian
  date_of_assessment: tanggal penilaian
  bridge_age: umur jembatan
  bridge_age_over_given: umur jembatan terhadap umur yang diisi
  service_age: umur untuk kehilangan jangka panjang
  deck_over_flange: lebar lantai terhadap sayap atas
  superimposed_pressure: beban mati tambahan per satuan luas
  lane_pressure: intensitas BTR
  carried_uniform_load: BTR pada lebar yang dipikul
  carried_line_load: BGT dengan beban dinamis pada lebar yang dipikul
  live_over_lane_load: beban hidup terhadap beban lajur
  load_not_given: beban yang tidak diisi
  factored_uniform_load: beban merata terfaktor
  factored_point_load: beban terpusat terfaktor
  implied_moment: momen ultimit akibat beban yang diisi
  implied_shear: geser ultimit akibat beban yang diisi
  effect_over_implied: gaya dalam yang diisi terhadap akibat bebannya
  companion_over_implied: momen yang bersamaan terhadap akibat bebannya
  implied_over_strength: akibat beban yang diisi terhadap kekuatan
  distance_over_depth: jarak dari tumpuan terhadap tinggi
  weakest_shear_section: penampang yang paling lemah terhadap geser
  shear_search: pencarian sepanjang gelagar
values:
  unstated: tidak diisi
  all_met: memenuhi
  not_met: tidak memenuhi
  partly_checked: belum lengkap dicek
  typical: dalam rentang tipikal
  above_typical: di atas rentang tipikal
  below_typical: di bawah rentang tipikal
  method.unprestressed: tanpa prategang
  quantity.duct_cover: selimut di bawah selongsong
  quantity.strand_cover: selimut di bawah strand pratarik
  quantity.anchor_loss: kehilangan akibat gesekan angkur
  member.girder: gelagar
assumptions:
  bars_anchored: Tulangan dianggap terangkur dan tersambung sesuai ketentuan pendetailan, dan hanya berkurang sebesar kehilangan yang dicatat.
  deck_bars_anchored: Tulangan pelat lantai dianggap terangkur sesuai ketentuan pendetailan, dan hanya berkurang sebesar kehilangan yang dicatat.
  no_stirrups: Sengkang tidak diketahui, sehingga geser dipikul beton saja.
  no_stirrups_beyond: Sengkang di luar zona terakhir tidak diketahui, sehingga di sana geser dipikul beton saja.
  deck_acts_with_girder: Pelat lantai dianggap komposit penuh dengan gelagar, dan dicor tanpa perancah. Geser pada bidang kontaknya tidak dicek.
  tendons_bonded: Tendon dianggap terlekat dengan grouting yang baik, dan terangkur penuh sampai ujung gelagar.
  hogging_by_bars_alone: Momen negatif dipikul tulangan atas saja, yang dianggap terangkur sesuai ketentuan pendetailan. Tendon tidak dihitung.
  effective_prestress_unknown: Gaya dongkrak tidak diketahui, sehingga prategang efektif dibatasi pula menurut kuat tarik tendon.
  standard_creep_conditions: Rangkak dihitung untuk kondisi standar.
  losses_unknown: Data kehilangan prategang tidak ada, sehingga dipakai kehilangan total terbesar yang masuk akal.
  shrinkage_factors_unknown: Faktor susut tidak lengkap, sehingga dipakai hasil kali yang terbesar.
  creep_factors_unknown: Faktor rangkak tidak lengkap, sehingga dipakai koefisien rangkak yang terbesar.
measures:
  stirrups: Baca sengkang dari gambar terlaksana, atau pindai jarak dan diameternya di dekat tumpuan dan di seperempat bentang.
  stirrup_fy_mpa: Baca mutu sengkang dari gambar, atau uji tarik satu contohnya.
  segmental: Lihat apakah badan gelagar memiliki sambungan melintang antarsegmen.
  duct: Pastikan dari gambar atau catatan grouting apakah tendon di-grout.
  pretensioned: Lihat ujung gelagar; angkur menandakan pascatarik, potongan strand menandakan pratarik.
  jacking_kn: Ambil gaya dongkrak dari catatan penarikan atau gambar pabrik.
  support_height_mm: Ukur letak angkur pada ujung gelagar, atau baca dari gambar.
  top_taper_mm: Ukur tinggi bagian miring sayap atas; isi 0 bila tidak ada.
  bottom_taper_mm: Ukur tinggi bagian miring sayap bawah; isi 0 bila tidak ada.
  losses: Lengkapi data kehilangan prategang dari perhitungan perencana dan catatan penarikan, atau isi kehilangan totalnya (prestress_loss_percent).
  friction: Ambil koefisien gesek dari data pemasok selongsong atau uji gesek.
  wobble_per_m: Ambil koefisien wobble dari data pemasok selongsong atau uji gesek.
  anchor_set_mm: Ambil slip angkur dari data sistem prategang atau catatan penarikan.
  anchored_length_m: Pastikan apakah tendon ditarik dari satu ujung atau dari keduanya.
  fci_mpa: Ambil kuat tekan saat penarikan dari catatan uji benda uji.
  relaxation_percent: Ambil relaksasi 1000 jam dari sertifikat strand.
  shrinkage_factors: Baca keenam faktor susut dari grafik RSNI T-12-2004.
  creep_factors: Baca keenam faktor rangkak dari grafik RSNI T-12-2004.
  shear_method: Pilih cara rinci untuk kuat geser; tidak ada yang perlu diukur.
  diaphragms_kn_per_m: Hitung berat diafragma dan acuan tetap; isi 0 bila tidak ada.
  live_kn: Isi beban garis terpusat beserta beban dinamisnya.
checks:
  concrete_ducts: Pengurangan tebal badan oleh selongsong, dan keadaan grouting
  concrete_torsion: Puntir gelagar beton
  concrete_crack_width: Lebar retak beton
  shear_at_support: Gaya geser ultimit di dekat tumpuan
  bar_spacing: Jarak tulangan
  deck_other_face: Lentur pelat lantai pada sisi yang tulangannya tidak diberikan
  tendon_friction: Kehilangan akibat gesekan
  prestress_losses: Kehilangan prategang selain gesekan, dan totalnya
  stresses_at_stressing: Tegangan saat penarikan
  stresses_in_construction: Tegangan saat pelaksanaan
  stresses_in_service: Tegangan pada kondisi layan
  deflection_at_transfer: Lendutan saat transfer
  deflection_in_service: Lendutan pada kondisi layan
  prestressed_moment: Momen ultimit
  prestressed_shear: Gaya geser ultimit
