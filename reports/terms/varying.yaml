names:
  absent_here: tidak ada pada penampang ini
  along_girder: dihitung sepanjang gelagar
  anchored_length: panjang tulangan di atas pilar yang tersalurkan
  bar_strip_width: lebar efektif pelat untuk tulangan memanjang
  bar_yield_moment: momen pada saat tulangan lantai leleh
  compact_flange_stress: tegangan leleh tertinggi untuk flens kompak
  compact_length_stress: tegangan leleh tertinggi tanpa tekuk torsi lateral
  compact_share: tegangan leleh yang masih kompak terhadap tegangan leleh baja
  compact_stress: tegangan leleh tertinggi untuk penampang kompak
  compact_web_stress: tegangan leleh tertinggi untuk badan kompak
  composite_hogging_moment: momen nominal negatif gelagar komposit
  composite_stress_range: rentang tegangan penampang komposit
  compressed_centroid: titik berat baja yang tertekan, dari sisi bawah
  connected_span: bentang setara untuk paku geser sampai ujung penampang ini
  counted_bar_stress: tegangan leleh tulangan lantai yang diperhitungkan
  cover_development: panjang penyaluran pelat penutup
  cover_ratio: perbandingan ukuran pelat penutup
  covered_inertia_width: lebar pelat tunggal yang sama inersianya
  covered_thickness: tebal flens dengan pelat penutup
  covered_width: lebar setara flens dengan pelat penutup
  cracked_axis: garis netral baja dan tulangan, dari sisi bawah
  cracked_bar_modulus: modulus penampang baja dan tulangan, di tulangan terluar
  cracked_bottom_modulus: modulus penampang baja dan tulangan, di flens bawah
  cracked_inertia: momen inersia baja dan tulangan
  cracked_modulus: modulus penampang baja dan tulangan
  cracked_top_modulus: modulus penampang baja dan tulangan, di flens atas
  depth_scale: satuan tinggi dalam satu meter
  edges_m: batas potongan
  extra_weight: tambahan berat terbesar karena perubahan penampang
  extra_weight_effect: gaya dalam akibat tambahan berat di sepanjang gelagar
  gross_strip_inertia: momen inersia bruto jalur pelat
  gross_tee_inertia: momen inersia bruto balok T
  haunch_depth: tinggi dalam pertebalan
  haunch_distance: jarak ke tumpuan yang dipertebal
  haunch_power: pangkat lengkung pertebalan
  haunch_slope: kemiringan sisi bawah
  load_rating.heaviest_dead_load: beban mati struktur pada penampang terberat
  highest_cracked_axis: garis netral baja dan tulangan tertinggi, dari keadaan utuh dan sisa
  hogging_area: momen negatif akibat beban merata 1 kN/m
  hogging_compressed_area: luas baja yang tertekan pada momen plastis negatif
  hogging_dead_moment: momen negatif beban mati terfaktor
  hogging_plastic_moment: momen plastis negatif baja dan tulangan
  hogging_shape_factor: momen plastis negatif terhadap momen leleh baja
  least_buckling_stress: tegangan tekuk terkecil dalam panjang tak terkekang
  least_lever: lengan momen terkecil
  lowest_cracked_axis: garis netral baja dan tulangan terendah, dari keadaan utuh dan sisa
  mean_stiffness: parameter kekakuan memanjang rata-rata
  no_second_layer: tanpa lapis kedua
  of_curve: menurut bentuknya
  pier_bar_anchorage: panjang penyaluran tulangan di atas pilar
  pier_bar_area: luas tulangan memanjang lantai dalam lebar efektif
  pier_bar_depth: letak tulangan memanjang, dari sisi atas lantai
  pier_bar_height: letak tulangan memanjang, dari sisi bawah baja
  pier_bar_share: luas tulangan memanjang terhadap luas pelat
  relative_ei: kekakuan relatif tiap potongan
  remaining_covered_thickness: tebal sisa flens dengan pelat penutup
  shear_with_taper: gaya geser dengan pengaruh sisi bawah yang miring
  station: titik tinjau ke
  steel_alone_load: beban yang dipikul baja saja
  stiffening_slab: luas pelat setara baja, untuk perbandingan kekakuan
  stiffness_as_built: kekakuan terbesar terhadap terkecil, penampang utuh
  stiffness_as_built_composite: kekakuan terbesar terhadap terkecil, penampang utuh bersama pelat
  stiffness_corroded: kekakuan terbesar terhadap terkecil, penampang berkarat
  stiffness_corroded_composite: kekakuan terbesar terhadap terkecil, penampang berkarat bersama pelat
  stud_run: jarak terjauh penampang ini dari tumpuan
  taper_shear_ratio: tambahan geser tiap satuan momen positif
  uncovered_flange_stress: tegangan tekuk flens tanpa pelat penutup
  underside: sisi bawah baja
  weight_with_cover: berat sendiri gelagar dengan pelat penutup
  with_extra_weight: gaya dalam beban mati struktur, dengan tambahan berat
  with_inclined_soffit: nilai setelah pengaruh sisi bawah yang miring
values:
  cover_plate_end: ujung pelat penutup
  over_pier: di atas pilar
  stud_weld: las paku geser di atas pilar
  feature.none: penampang dasar
  feature.haunch: pertebalan
  feature.plate_change: pelat berubah
  feature.cover_plate: pelat penutup
  feature.cover_plate_development: ujung pelat penutup
  feature.local_loss: korosi setempat
  feature.pier_bars: tulangan lantai
  feature.pier_bar_anchorage: ujung tulangan lantai
checks:
  corroded_web_at_support: Tumpu dan tekuk badan yang berkarat di atas tumpuan
assumptions:
  steel_alone_beyond_bars: Di luar panjang tulangan lantai yang tersalurkan, momen negatif dipikul penampang baja saja.
  varying_girder: Gelagar menerus dianalisis dengan kekakuan yang berubah sepanjang bentang, di atas tumpuan yang tidak turun.
