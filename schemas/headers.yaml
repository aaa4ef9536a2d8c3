# The words by which a library's columns are known, beside each field's name, x-symbol and x-headers.
#
# A header is read only if all of it is understood: terms of one field, at most one unit, and fillers.
# So "Inner diameter d (mm)" is the bore, and "Inner ring diameter d1" is left unused.
# In a word, case, accents, spaces and punctuation do not count. A single letter, or a term with a capital,
# is a symbol, whose case does. `words` say what the column is. Each line of `fallback` is tried only if
# no column has an earlier one, and only for a column whose cells fit. `beside` gives a term that counts
# only if another header has the second term.
format: 1

fillers: >-
  bearing, bearings, brg, the, of, for, all, are, and, or, nominal, nom, overall, basic, main, principal, boundary,
  dimension, dimensions, dim, dims, size, sizes, value, unit, units, attr, attribute, attributes, spec, specs,
  data, properties, metric, imperial,
  lager, nenn, nennmass, abmessung, abmessungen, hauptabmessungen, einheit,
  roulement, de, du, d encombrement, principales, nominale, unite, rodamiento, del, dimensiones, medidas, unidad,
  cuscinetto, di, dimensioni, principali, rolamento, dimensoes,
  подшипник, подшипника, номинальный, номинальная, размер, размеры, основные, габаритные,
  轴承, 軸承, 尺寸, 基本, 外形, 主要, 公称, 单位, 軸受, 寸法, ベアリング, 単位
# Each counts as the word that it stands for.
abbreviations: {dia: diameter, diam: diameter, temp: temperature}
# A shop's list gives these three for the parcel, and the last two could be taken for the bearing's.
parcel: length, width, height
# A toleranced size may stand in two columns, as "Shaft min" and "Shaft max".
limits:
  lower: min, minimum, мин
  upper: max, maximum, макс
# These may stand before a unit, as in "bore in mm".
before_unit: in, en, em, в

# Further spellings of units. A pound or a kilogram in the header of a force is a force.
units:
  in: zoll, pouce, pouces, pulg, pulgada, pulgadas, pollici, дюйм, дюймы, дюймах, 英寸, インチ
  mm: milímetros, millimètres, millimetri, миллиметрах, ミリ
  kN: kilonewton, kilonewtons, 千牛
  N: 牛
  kgf: kg
  lbf: lb, lbs, pounds
  r/min: tr/min, tr/mn, giri/min, r.p.m, мин-1, 1/мин, 转/分, 转/分钟

absent: >-
  n/a, na, n.a., n/d, n.d., n/v, #n/a, #nv, #н/д, <na>, nan, null, none, nil, \n, (blank), (null), ?, tbd, unknown,
  not available, not applicable, k.a., k. a., entfällt, s/o, н/д, нет, нет данных, 无, 暂无, なし, 不明

totals: >-
  page, seite, страница, total, totals, subtotal, sub total, sub-total, grand total, sum, average, count, summe, gesamt, gesamtsumme,
  zwischensumme, gesamtergebnis, ergebnis, anzahl, sous-total, totaux, somme, suma, totale, totali,
  итого, итог, всего, общий итог, 合计, 总计, 小计, 合計, 総計, 小計, 計

roles:
  id:
    words: id
    fallback:
      - >-
        part id, item id, article id, product id, material id, identifier, sku, item number, item no, item nr,
        item code, article number, article no, art no, material number, material no, matnr, stock code, stock number,
        stock no, erp code, erp number, artikelnummer, artikelnr, art nr, materialnummer, material nr, sachnummer,
        teilenummer, teile nr, identnummer, code article, numero d article, no article, codigo de articulo,
        codice articolo, артикул, код товара, номенклатурный номер, 物料编码, 物料号, 物料编号, 料号, 存货编码,
        品目コード, 品目番号, 商品コード
      - >-
        part number, part no, part nr, part num, pn, part code, product code, product number, product no, code,
        codigo, codice, код, 编码, 零件号, 部品番号
  kind:
    words: kind
  unit:
    words: unit, units, uom, length unit, einheit, unite, unidad, unita, ед изм, единица измерения, 单位, 単位
  notes:
    words: >-
      notes, note, remark, remarks, comment, comments, bemerkung, bemerkungen, anmerkung, kommentar, remarque,
      remarques, commentaire, notas, nota, observaciones, comentarios, примечание, примечания, комментарий,
      备注, 備考

# One column that holds several fields, as in "25x52x15". The first figure must be the smaller of the first two.
combined:
  words: >-
    size, dimensions, dimension, d x d x b, d x d x w, d x d x h, d x d x t, d d b, id x od x w, id x od x b,
    id x od x width, id x od x t, id x od x h, id od w, bore x od x width, abmessung, abmessungen, masse, grosse, dimensiones, medidas, dimensioni, misure,
    размер, размеры, габариты, 尺寸, 规格, 外形尺寸, 寸法, サイズ
  fields:
    radial_bearing: [bore, outside_diameter, width]
    spherical_roller_thrust_bearing: [bore, outside_diameter, height]

groups:
  - kinds: [radial_bearing, spherical_roller_thrust_bearing]
    # Catalogues use these for other things, or for limits where a design gives the actual size.
    ignored_symbols: da, Da, ra, Ha, db1, db2, a, b, L, S, nu
    fields:
      designation:
        words: >-
          designations, bearing number, bearing no, bearing nr, bearing code, bearing name, bearing model,
          bearing ref, bearing reference, bezeichnung, lagerbezeichnung, kurzzeichen, kurzbezeichnung,
          typenbezeichnung, lagernummer, designacion, denominacion, designazione, sigla, designacao, oznaczenie,
          aanduiding, beteckning, oznaceni, rulman no, позначення, обозначение, условное обозначение, маркировка, 型号, 型號, 代号, 规格型号,
          呼び番号, 型番, 호칭번호
        fallback:
          - >-
            bearing, bearings, model, model number, model no, part number, part no, part nr, part num, pn, mpn,
            manufacturer part number, mfr part number, mfr part no, mfg part number, catalog number, catalogue number,
            catalog no, catalogue no, cat no, name, part name, product name, item name, number, no, nr, type,
            bearing type, reference, ref, part, product, item, code, size, description, title, short text, maktx,
            material description, lager, typ, lagertyp, modell, nummer, artikel, artikelbezeichnung, benennung,
            beschreibung, kurztext, materialkurztext, roulement, modele, libelle, rodamiento, modelo, referencia,
            descripcion, nombre, tipo, cuscinetto, modello, descrizione, codice, codigo, rolamento, symbol,
            номер, подшипник, наименование, название, номенклатура, модель, марка, тип, аналог,
            轴承, 规格, 名称, 品名, 品番, 型式, 形式, 軸受, 모델
      bore:
        words: >-
          inner, inside, internal, inner bore, bohrung, bohrungsdurchmesser, innen, innendurchmesser, innenmass,
          innendm, innendurchm, inner ring bore, alesage, interieur, int, interior, interno, agujero, foro, alesaggio, furo, binnendiameter,
          innerdiameter, vnitrni, ic, внутрішній, wewnetrzna, внутренний, внутр, вн, отверстия, 内径, 內徑, 内直径, 孔径, 내경
        fallback:
          - Di, di, DI, innerdia, ø i, inner ring diameter, a bore, bore a
          - shaft, wellendurchmesser, welle, arbre, eje, albero, вала, 轴径, 軸径
        beside: {ID: od, id: od, d in: d out, d1: d2}
      outside_diameter:
        words: >-
          outer, outside, external, od, d out, aussen, aussendurchmesser, aussenmass, aussendm, aussendurchm, outer ring od, exterieur, ext,
          exterior, externo, esterno, est, buitendiameter, ytterdiameter, vnejsi, dış, зовнішній, zewnetrzna, наружный, нар, наруж, внешний, внеш,
          外径, 外徑, 外直径, 외경
        fallback:
          - De, Do, DE, outerdia, ø a, ø e, outer ring diameter, b od, od b
          - housing id, housing bore, housing diameter
        beside: {Da: di, da: di, d2: d1}
      dynamic_load_rating:
        words: >-
          c, cr, c dyn, dynamic, dyn, dynamic load, dynamic radial load, radial dynamic load, dynamisch,
          dynamische, dynamique, charge dynamique, dinamica, carga dinamica, dinamico, carico dinamico,
          динамическая, дин, динамическая нагрузка, 动载荷, 额定动载荷, 动负荷, 额定动负荷, 動定格荷重
      static_load_rating:
        words: >-
          c0, co, c0r, cor, c stat, static, stat, static load, static radial load, radial static load, statisch,
          statische, statique, charge statique, estatica, carga estatica, statico, carico statico,
          статическая, стат, статическая нагрузка, 静载荷, 额定静载荷, 静负荷, 额定静负荷, 静定格荷重
      fatigue_load_limit:
        words: >-
          pu, cu, cur, fatigue limit, fatigue load, ermudungsgrenzbelastung, limite de fatigue,
          carga limite de fatiga, carico limite di fatica, предел усталостной прочности, 疲劳载荷极限, 疲労限荷重
      limiting_speed:
        words: >-
          limiting, speed limit, limit speed, max speed, maximum speed, speed max, n lim, n max, nG, grenzdrehzahl,
          vitesse limite, velocidad limite, velocita limite, предельная частота вращения, 极限转速, 許容回転速度,
          許容回転数
      radial_load:
        words: >-
          fr, radial force, radiallast, radialkraft, radialbelastung, charge radiale, carga radial, carico radiale,
          радиальная нагрузка, 径向载荷, 径向负荷, ラジアル荷重
      axial_load:
        words: >-
          fa, axial force, thrust load, axiallast, axialkraft, axialbelastung, charge axiale, carga axial,
          carico assiale, осевая нагрузка, 轴向载荷, 轴向负荷, アキシアル荷重, スラスト荷重
      speed:
        words: >-
          rpm, operating speed, rotational speed, shaft speed, drehzahl, betriebsdrehzahl, vitesse,
          vitesse de rotation, velocidad, velocita, частота вращения, 转速, 回転速度, 回転数
      required_life:
        words: >-
          life required, target life, design life, geforderte lebensdauer, duree de vie requise, vida requerida,
          durata richiesta, требуемый ресурс, 要求寿命
      operating_temperature:
        words: >-
          betriebstemperatur, temperature de fonctionnement, temperatura de funcionamiento,
          temperatura di esercizio, рабочая температура, 工作温度, 運転温度
        fallback:
          - temperature, temperatur, temperatura, температура, 温度
      dimension_series:
        words: iso series, massreihe, serie de dimensions, серия размеров, 尺寸系列, 寸法系列
    # Each of these could be any of its fields, unless the rest of the header settles which.
    shared:
      - fields: [bore, outside_diameter]
        words: >-
          diameter, ø, prumer, cap, çapı, діаметр, durchmesser, durchm, diametre, diametro, srednica, диаметр, диам, 直径
      - fields: [dynamic_load_rating, static_load_rating]
        words: >-
          rating, ratings, load rating, load ratings, capacity, load capacity, tragzahl, tragzahlen,
          charge de base, charges de base, capacidad de carga, coefficiente di carico, грузоподъемность,
          额定载荷, 定格荷重

  - kinds: [radial_bearing]
    fields:
      width:
        words: >-
          total width, breite, lagerbreite, largeur, ancho, anchura, larghezza, largura, breedte, szerokosc, ширина,
          breadth, bredd, sirka, genislik,
          宽度, 宽, 寬度, 幅, 폭
        fallback:
          - W, w, b, wd, thickness, thk, dicke, epaisseur, espesor, spessore, толщина, 厚度, 厚さ, 厚
          - T, t, wide, depth, ep, c width, width c, ring width, race width, outer ring width
          - H, h, height, hohe, hauteur, altura, altezza, высота, 高度, 高さ
      min_chamfer:
        words: >-
          chamfer min, minimum chamfer, chamfer radius, rsmin, rmin, kantenabstand, kantenkurzung, fase, chanfrein,
          chaflan, smusso, фаска, 倒角, 最小倒角, 面取, 面取り
        fallback:
          - R

  - kinds: [spherical_roller_thrust_bearing]
    fields:
      height:
        words: total height, hohe, bauhohe, hauteur, altura, altezza, высота, 高度, 高さ, 높이
        fallback:
          - T, h
          - >-
            B, W, w, b, width, thickness, breite, largeur, ancho, anchura, larghezza, ширина, 宽度, 厚度, 幅
      dynamic_load_rating:
        words: ca
      static_load_rating:
        words: c0a, coa
      reference_speed:
        words: >-
          speed reference, n ref, bezugsdrehzahl, referenzdrehzahl, vitesse de reference, velocidad de referencia,
          velocita di riferimento, номинальная частота вращения, 参考转速

  - kinds: [iso286_fit, plain_bearing_fit]
    fields:
      shaft:
        words: welle, wellendurchmesser, arbre, eje, albero, вал, диаметр вала, 轴, 轴径, 軸, 軸径
      bore:
        words: bohrung, bohrungsdurchmesser, alesage, agujero, foro, отверстие, диаметр отверстия, 孔, 孔径, 穴, 穴径
      nominal_diameter:
        words: nenndurchmesser, diametre nominal, diametro nominal, diametro nominale, номинальный диаметр, 公称直径, 呼び径
      relative_clearance:
        words: relatives lagerspiel, jeu relatif, juego relativo, gioco relativo, относительный зазор, 相对间隙

  - kinds: [half_bearing]
    fields:
      housing_diameter:
        words: >-
          gehausedurchmesser, gehausebohrung, diametre du logement, diametro del alojamiento, diametro della sede,
          диаметр постели, 座孔直径, ハウジング内径
      wall_thickness:
        words: wanddicke, wandstarke, epaisseur de paroi, espesor de pared, spessore di parete, толщина стенки, 壁厚, 肉厚
      width:
        words: breite, largeur, ancho, anchura, larghezza, ширина, 宽度, 幅
      free_spread:
        words: spread, spreizung
