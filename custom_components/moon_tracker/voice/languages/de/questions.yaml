# Model-translated. en/questions.yaml explains the format.
names_inflect: false
cues:
  # Sentences that are left to Assist or an LLM.
  not_ours: >-
    wie (oft|häufig), auf (dem|den) mond, aufm mond, hinterm mond, hinter dem mond, zum mond und
    zurück, (flug|reise|fahrt|fliegen|fliegt man|man) [bis] zum mond, (seite|rückseite) (des|vom)
    mond[s|es], wie viele (monde|sterne|vollmonde|mondphasen|phasen), monde, (mein|meinem|dein)
    (mondzeichen|sternzeichen), mein mond, was (heißt|heisst|bedeutet|bedeuten), was ist (ein|eine)
    (mondphase|mondkalender|mondzyklus|mondmonat|mondzeichen|tithi|mondtag|mondaufgang|zunehmender|abnehmender),
    welche mondphasen gibt es, wie heißen die, was sind [die] (mondphasen|sterne), (lang|lange|viele
    tage) (ist|dauert|hat) (ein|der) (mondzyklus|mondmonat), (um|über) die erde,
    (mondlicht|mondschein) [noch|schon|gerade|jetzt] (an|aus), mondlicht auf, mond licht,
    chinesische* neujahr*, wann wird es [heute] dunkel, sind die sterne, (sagen|stehen) die sterne,
    was ist der unterschied, mond (heller|dunkler), wie (alt|weit) ist die erde, der mond ist
    aufgegangen, mondbeleuchtung [noch|schon|gerade] (an|aus|auf), unterschied*, einfluss,
    beeinfluss*, geboren, geburten, bedeut*, schläft man, im (fernsehen|kino|tv|radio)
  command: >-
    mach, mache, anmach*, ausmach*, schalt*, einschalt*, ausschalt*, anschalt*, umschalt*,
    eingeschaltet, ausgeschaltet, angeschaltet, stell, stelle, einstell*, eingestellt, dimm*,
    gedimmt, aktivier*, deaktivier*, starte, stopp*, beende, pausier*, spiel, spiele, abspiel*,
    setz, setze, füg, füge, hinzu*, trag, trage, eintrag*, schreib, schreibe, notier*, lösch*,
    entferne, erstell*, erinner[e], erinnern, erinnerung*, weck, wecke, wecken, wecker*,
    benachrichtig*, bescheid (wenn|sobald|geben), (sag|gib) [mir|uns] bescheid, schick, schicke,
    sende, ruf, rufe, kauf, kaufe, bestell*, öffne, schließ, schließe, fahr (die|den|das), dreh,
    drehe, ändere, übersetz*, buchstabier*, sing, singe, singt, sang, gesungen, schrieb,
    geschrieben, komponiert, lies, vorlesen, wer, lampe*, mondlampe*, mondleuchte*, nachtlicht*,
    glühbirne*, lichterkette*, steckdose*, szene*, skript*, automati*, timer, alarm, modus, liste,
    einkaufsliste, einkaufszettel, playlist*, lied, song, album, musik, radio, hörbuch, hörspiel,
    podcast, film, serie, buch, gedicht, witz, rezept, lautstärke, lauter, leiser, batterie*, akku*,
    sensor*, und dann, leg, lege, streich, streiche, projektor*, rollladen, rollläden, rolladen,
    jalousie*, heizung, straße, strasse, gasthaus, gasthof, restaurant, hotel, apotheke
  remark: >-
    ich, wir, mein, meine, unser, unsere, weil, da, denn, damit, dass, wegen, für, fürs, zum, zur,
    um zu, bevor, falls, wenn, sonst, nämlich, also, es ist, das ist, die kinder, die kleine, der
    kleine, der hund, die katze, jemand, er, sie, hey, hallo, wow, boah, mensch, mann, ach, oh, so,
    oder (bilde|täusche|irre|spinne|kommt mir|hab ich|habe ich|bin ich), ich
    (mach|mache|stell|stelle|spiele|schreibe|fahr|fahre|erinnere), so hell, hab, habe, bin, will,
    wollte, muss, möchte, nur, beim, was für ein (schöner|toller|riesiger|großer|heller), wissen,
    fragt, fragen

  # The subject.
  moon: >-
    mond, monds, mondes, mont, mondi, moon, erdtrabant*, trabant, mondscheibe, mondoberfläche,
    mondfläche
  eclipse: >-
    finsternis, finsternisse, finsterniss, eklipse*, eclipse, verfinster*, kernschatten*,
    halbschattenfinsternis*, erdschatten
  eclipse moon: >-
    mondfinsternis[s|se], mofi, mondeklipse, halbschattenmondfinsternis, mondverfinsterung
  eclipse sun: >-
    sonnenfinsternis[s|se], sofi, sonneneklipse, sonnenverfinsterung, vor die sonne,
    sonne verdunkel*
  sun: sonne, sonnen
  dark: >-
    dunkel, dunkle[r|s|n|m], dunkelste*, dunkelheit, stockdunkel, stockfinster, finster,
    finstere[n|r], mondlos*, mondfrei*,
    ohne [den|störenden|störendes|viel|hellen] (mond|mondlicht|mondschein), sterne, sternen,
    sternegucken, sterneguck*, sterneschau*, sternebeobacht*, sternenbeobacht*, sternbeobacht*,
    sterngucken, sternenhimmel[s], sternhimmel, sternschnuppen*, sternenfoto*, milchstraße,
    milchstraßenfoto*, astrofoto*, astrophoto*, deep sky, deepsky, sternennacht, perseiden,
    polarlicht*, nordlicht*, galaxien, meteor*
  dark next: nächste* [richtig|wirklich|ganz] (dunkle*|mondlose*|mondfreie*) nacht
  dark when: >-
    wann wird es [heute] dunkel genug,
    wann (ist|scheint|gibt es|haben wir) [mal] [wieder] (kein|keinen) mond,
    wann wird es dunkel (zum|für|ohne)
  lunar_date: >-
    mondkalender[s], mondkalenderdatum, mondkalendertag, monddatum, mond (kalender|datum),
    mondmonat*, lunar*, lunisolar*, mondjahr*
  lunar_date chinese: chinesische*
  lunar_date korean: koreanische*
  lunar_date vietnamese: vietnamesische*
  lunar_date umm_al_qura: >-
    islamische*, muslimische*, moslemische*, arabische*, hidschr*, hijr*, hidjr*, umm al qura
  lunar_date tithi: >-
    tithi, hindu*, panchang*, indische* (kalender|mondkalender), vedische* (kalender|mondkalender)

  # The kind of question.
  what: >-
    was, wat, welche[r|s|n|m], (auf|zu|ab|unter) welche[r|s|n|m], wie, wies, wie (viel|viele),
    wieviel[e], wievielte*, wie vielte*, inwieweit, wie vielen, wievielen
  when: >-
    wann, wanns, (ab|seit) wann, zeit, zeiten, uhrzeit*, zeitpunkt*, datum, daten, termin[e],
    (wie viel|wieviel|wie viele) uhr, ab (wie viel|wieviel) uhr, wie (spät|früh), [auf|ab]
    welche[r|s|n|m] (tag|tage|tagen|wochentag|abend|nacht|nächte|nächten|monat|jahr|stunde|woche),
    wann (ist|haben wir) [denn] (jetzt|nun), am wievielten,
    was für (ein|einem|einen) (tag|datum|wochentag)
  when moon: mondzeiten
  how_long: >-
    wie (lange|lang), wielang[e], (wie viele|wie viel|wieviel|wieviele)
    (tage|tagen|nächte|nächten|stunden|minuten|wochen|monate|monaten|jahre|jahren|zeit), wie bald,
    (tage|nächte|zeit) [noch] bis, countdown, wie oft [muss ich|müssen wir] [noch] schlafen,
    wie weit (ist es|ists|ist s|sind wir) [denn] noch, wie viel fehlt [noch] bis,
    (dauert es|dauerts|dauert s|ist es|ists) noch (lange|lang),
    wie vielen (tagen|nächten|stunden|minuten|wochen|monaten|jahren),
    wievielen (tagen|nächten|stunden|minuten|wochen|monaten|jahren)
  how_long past: (tage|nächte|zeit) seit
  how_long moon full: >-
    wie weit (ist es|sind wir|ist) [noch] (bis zum|bis|vom|der nächste) [nächsten] vollmond
  how_long moon new: >-
    wie weit (ist es|sind wir|ist) [noch] (bis zum|bis|vom|der nächste) [nächsten] neumond
  how_long up: wie (lange|lang) (scheint|bleibt)
  duration: dauer, (dauert|dauerte|hält) [denn|eigentlich] (die|sie), andauer*
  where: >-
    wo, wohin, richtung, himmelsrichtung, wie (hoch|tief), position, standort, höhe, azimut*,
    elevation, höhenwinkel, [auf] welche[r|m] (seite|stelle|fenster|teil des himmels)
  where moon: mondposition, mondhöhe, mondrichtung
  why: >-
    warum, wieso, weshalb, weswegen, woran (liegt|liegts|lag), wie (kommt es|kommts|kommt s), grund
  whether: >-
    ist, is, isses, ists, isn, sind, wird, wirds, werden, werde, hat, hats, haben, hamma, ham, gibt,
    gibts, gibs, kann, können, könnte, ob, geht, gehts, steht, kommt, sieht, lässt, lohnt, soll,
    sollte, wäre, bleibt, findet, fällt, stimmt, oder, stört, eignet, passt, wirkt, befindet,
    stehen, kommen, dürfen, dürfte, kriegen, bekommen, spendet, herrscht, müsste, naht, nähert,
    nähern, erreicht
  whether past: >-
    war, wars, waren, gab, gabs, hatte, hatten, konnte, konnten, ging, stand, kam, wurde, fand, sah,
    fiel, wirkte, befand
  past: >-
    gewesen, her, seit, vergangen, verpasst, vorbei, stattgefunden, gehabt, zurück liegt,
    zurückliegt, neulich, kürzlich
  next: >-
    war [denn|jetzt] [nochmal|noch mal|noch gleich|gleich] (der|die) nächste, [ab] nächste*,
    naechste*, kommende*, folgende*, bevorstehende*
  until: bis
  or: oder (im|eher|erst|doch|schon im|noch im|in der|in den|wird er|ist er|ein|eine)
  not: nicht, net, nich, kein, keine[n|r], nichts, nix, nirgends, nirgendwo, unsichtbar, kaum
  gone: weg, verschwunden, versteckt, fehlt, abgeblieben, geblieben

  # The topic.
  phase: >-
    phase, phasen, form, gestalt, stadium, aussehen, aussieht, aussah, ausschaut, ausschauen,
    ausgesehen, art von, banane, kreis, welche[s|m] viertel,
    (heißt|nennt man|nennt sich) [denn|eigentlich] die [aktuelle|heutige|jetzige] phase
  phase what: wie (sieht|schaut) [denn|eigentlich] (der|er|unser)
  phase what past: wie (sah|schaute)
  phase moon: >-
    mondphase[n], mondfase, mondphse, mondstand, mondform, stand des mond[s|es],
    (heißt|nennt man|nennt sich) die [aktuelle|heutige|jetzige] mondphase,
    (heißt|nennt man|nennt sich) (denn|eigentlich) die [aktuelle|heutige|jetzige] mondphase
  phase moon what: was für [ein|einen|nen|n] mond, welche[r|n] mond, wie steht [denn] der mond
  waxing: >-
    zunehmend*, zunehmen, zunimmt, zugenommen, wächst, wachsen, wachsend*, voller, runder, dicker,
    größer (wird|werden|werdend*), zunahme, (wieder|immer|langsam) größer, noch größer werden
  waxing whether: nimmt
  waxing past whether: nahm
  waxing moon whether: >-
    wird der mond [gerade|jetzt|zurzeit|momentan|aktuell|im moment] [wieder|noch|schon]
    (größer|mehr)
  waning: >-
    ab, abnehmend*, abnehmen, abnimmt, abgenommen, schrumpf*, schwindet, dünner, schmaler,
    kleiner (wird|werden|werdend*), abnahme, weniger voll, (wieder|immer|schon|langsam) kleiner
  waning moon whether: >-
    wird der mond [gerade|jetzt|zurzeit|momentan|aktuell|im moment] [wieder|noch|schon]
    (kleiner|weniger)
  waning moon when: >-
    [ab] wann nimmt der mond [wieder] ab
  waxing waning or: >-
    zu oder [eher|schon|doch|wieder|schon wieder] (ab|abnehmend*|abnimmt),
    ab oder [eher|schon|doch|wieder|noch] (zu|zunehmend*|zunimmt), größer oder [wieder] kleiner,
    kleiner oder [wieder] größer, mehr oder weniger mond, oder nimmt
  waxing waning or moon: >-
    wird der mond [gerade|jetzt|zurzeit|momentan|aktuell|im moment] (größer oder kleiner|kleiner
    oder größer|mehr oder weniger),
    (auf|richtung) [den] vollmond [zu] oder [auf|richtung] [den] neumond,
    (auf|richtung) [den] neumond [zu] oder [auf|richtung] [den] vollmond
  waning or: >-
    oder [eher|schon|doch|wieder|schon wieder|am]
    (ab|abnehmend*|abnimmt|abnehmen|schrumpf*|dünner|schmaler|leerer),
    oder [eher|wieder] weniger [voll]
  waxing or: oder [eher|schon|doch|wieder|noch|am] (zunehmend*|zunimmt|zunehmen|wächst|voller)
  size or: größer oder kleiner als, kleiner oder größer als, oder (groß|klein)
  near or: oder (nah|nahe|näher|weit|weiter|fern)
  moon full or: oder vollmond
  moon new or: oder neumond
  moon half or: oder halbmond
  eclipse sun or: oder sonnenfinsternis[s|se], oder sonne
  eclipse moon or: oder mondfinsternis[s|se], oder mond
  lit: >-
    beleucht*, ausgeleuchtet, angeleuchtet, angestrahlt, erleuchtet, erhellt, prozent*, hell,
    helle[r|n|s], helligkeit, anteil, leuchtkraft, so hell wie, illumination, füllstand,
    (viel|genug|wenig|ausreichend) licht, leuchtkräftig, strahlt
  lit what: >-
    wie (voll|rund|stark),
    (wie viel|wieviel) (vom|von|des|ist|sieht|sehe|sehen|kann|licht|fläche|wird), welche[r|n] teil,
    wie groß ist der (anteil|beleuchtete*|sichtbare*), (wie viel|wieviel) (hat|habe|haben|fehlt dem)
  lit moon: mondlicht, mondschein, mondhell[e], mondhelligkeit, mondbeleuchtung
  lit moon what: (wie viel|wieviel) mond
  age: alt, alter
  age moon: mondalter*
  cycle: zyklus*, lunation
  cycle moon: mondzyklus*, mondtag, tag (des mondes|des mondmonats|im mondmonat)
  distance: entfernung, entfernt, abstand, distanz, weit, fern, weiter (weg|entfernt)
  distance moon: mondentfernung, mondabstand, monddistanz
  distance what: >-
    wie (nah|nahe|dicht), wie (groß|hoch) (ist|wird)
    [denn|eigentlich|gerade|aktuell|jetzt|heute|momentan] (die|der) [aktuelle|momentane]
    (entfernung|abstand|distanz)
  near: nah, nahe, näher, dicht, dichter, nähe
  km: km, kilomet*
  miles: meile, meilen
  nearest: >-
    (erde|uns) [wieder] am nächsten, am nächsten (an|bei|zur|dran|ist|steht|kommt), am dichtesten,
    erdnächste*, (geringste*|kleinste*) (abstand|entfernung)
  nearest moon: erdnähe, perigäum
  farthest: weitesten, fernsten, erdfernste*, größte* (abstand|entfernung)
  farthest moon: erdferne, apogäum
  size: >-
    groß, große[r|n|s], größer, größe, groesse, groesser, riesig*, durchmesser, bogenminute*,
    winkelgröße, winkeldurchmesser, breit, gigantisch
  size moon: mondgröße, monddurchmesser
  smaller: klein, kleiner, winzig
  sign: zeichen, sternzeichen*, tierkreis*, sternbild*, astrolog*, stern zeichen, zeichenwechsel
  sign moon: mondzeichen, mondsternzeichen
  rise: >-
    auf, aufgang*, aufgeht, aufgehen*, aufsteig*, auftaucht, auftauchen, rauskommt, herauskommt,
    hochkommt, rauskommen, hervorkommt, aufzugehen, (über den|übern|überm) horizont (kommt|steigt)
  rise past: aufgegangen, aufging, rausgekommen, auf gegangen
  rise moon: mondaufgang[s], mondaufgangszeit[en], mondaufgänge, mondauf
  rise moon full: vollmondaufgang
  set: >-
    unter, untergang*, untergeht, untergehen*, unterzugehen, versink*, sinkt, schlafen, ins bett
  set past: untergegangen, unterging, unter gegangen
  set moon: monduntergang[s], monduntergangszeit[en], monduntergänge, geht der mond schlafen
  highest: höchste*, höchststand, höhepunkt, maximum, maximal*, kulmin*, zenit, meridian*
  up: >-
    da, oben, hoch, raus, heraus, hervor, rauf, draußen ist, erscheint, erscheinen,
    am (himmel|nachthimmel|abendhimmel), (über dem|überm|über den) horizont, (schon|noch) draußen,
    blicken lässt
  up moon: kommt [denn] der mond, mond draußen
  down: >-
    unten, runter, verschwindet, verschwinden,
    (unter dem|unterm|hinter dem|hinterm|unter den) horizont
  down not: (schon|wieder) weg
  see: >-
    sehen, sehn, seh, sehe, siehst, gesehen, sichtbar*, sicht, (sieht|sah) man, man sieht, erkennen,
    erkennbar, erkennt, entdecken, beobacht*, betrachten, anschauen, ansehen, angucken, bewundern,
    blicken, erblicken, finde, finden, scheint, scheinen, leuchtet, zeigt sich, gesicht, sehbar,
    erspähen
  see whether: sieht man, sehe ich, seh ich, sehen wir, scheint
  see past: schien, sah man, gesehen, geschienen
  see moon: (sieht|sah) [man] den mond, den mond sieht
  overview: >-
    los, besonder(es|heit|heiten), [was]
    (besonderes|interessantes|spannendes|neues|außergewöhnliches|ungewöhnliches|sehenswertes),
    was los, passiert, tut sich, überblick, übersicht, zusammenfassung, bericht, update, status,
    info, infos, informationen, neuigkeiten, news, vorhersage, prognose, ausblick, ereignis*, lage,
    wissenswert*, erwartet uns, zu bieten, briefing, highlights, fakten, wichtigste*, vorhat,
    so vor, aktuelles, bescheid über
  overview what: >-
    was (macht|treibt|tut|bietet), was los ist, was geht, wie (steht es|stehts|steht s) (um|mit),
    wie (geht es|gehts|geht s) dem, was steht
  overview moon: >-
    mondbericht, mondinfo*, mondupdate, mondübersicht, mondstatus, mondvorhersage, mondprognose,
    mondereignis*, mondlage, mondnews, monddaten, mondüberblick, mit dem mond aus, mondmäßig,
    mondtechnisch, was ist mit dem mond
  name: name, namen, heißt, heißen, nennt, genannt, bezeichnung, bezeichnet, spitzname*, beiname*
  name past: hieß
  name moon: vollmondname*, mondname*, welche[r|n] vollmond, was für (ein|einen) vollmond
  full: >-
    voll, volle[n|m|s], vollsten, (ganz|richtig|schon|komplett) rund, kugelrund, full,
    (wieder|kreis) rund, kreisrund
  moon full: >-
    vollmond, vollmonds, vollmondes, vollmonde, vollmont, volmond, vollmondnacht, vollmondtermin*,
    voller mond, fullmoon, auf vollmond, vollmond(datum|tag|nächte|phase|zeit)
  new: neu, neue[r|n]
  moon new: >-
    neumond, neumonds, neumondes, neumonde, neumont, neumondnacht, leermond, schwarzmond,
    dunkelmond, neumond(termin|termine|datum|tag|phase), auf [den] neumond
  moon first_quarter: (erste*|1) (viertel|mondviertel)
  moon last_quarter: (letzte*|dritte*|3) (viertel|mondviertel)
  half: halb, halbe[r|n], viertel, halbvoll, halb (voll|beleuchtet), hälfte
  moon half: halbmond[s|es|e], viertelmond, mondviertel
  moon crescent: sichel, mondsichel, sichelmond, sichelförmig*
  sighting: >-
    junge[r|n], sichtung, sichten, gesichtet, erstmals, zuerst, (zum ersten|das erste) mal,
    frühestens
  moon crescent sighting: neulicht, hilal, neumondsichel, junge[r|n] mond, mondsichtung, jungmond
  gibbous: dreiviertel, drei viertel
  moon gibbous: dreiviertelmond
  moon super: >-
    supermond[s|es|e], supervollmond[s|e], super (mond|vollmond|moon), supermoon, riesenmond
  moon blue: >-
    blaue[r|n|m|s] (mond|vollmond|mondes|supermond), blue moon, bluemoon, blaumond, zweite* vollmond
    in einem monat, zwei vollmonde in einem monat, zweite[r|n] vollmond (im|in einem) monat
  moon blood: blutmond[s|es|e], rote[r|n] mond, kupfermond, blood moon
  blood: rot, blutrot, blut
  total: totale[n|r], vollständige[n]
  total eclipse: totalität
  moon wolf: wolfsmond, wolfmond, wolfsvollmond, wolf[s] mond
  moon snow: schneemond, schneevollmond, schnee mond
  moon worm: wurmmond, wurmvollmond, wurm mond
  moon pink: (rosa|rosafarbene*|pinke*|pink) (mond|vollmond|moon), rosamond, pinkmond
  moon flower: blumenmond, blütenmond, blumenvollmond, blumen mond
  moon strawberry: erdbeermond, erdbeervollmond, erdbeer (mond|vollmond)
  moon buck: bockmond, bocksmond, hirschmond, rehbockmond, bock mond
  moon sturgeon: störmond, störvollmond, stör mond
  moon corn: maismond, kornmond, mais mond
  moon harvest: erntemond, erntevollmond, ernte mond, harvest moon
  moon hunter: jägermond, jagdmond, jägervollmond, jäger mond
  moon beaver: bibermond, bibervollmond, biber mond
  moon cold: kalte[r|n|m] (mond|vollmond), kältemond, kaltmond
  aries: widder
  taurus: stier
  gemini: zwilling[e|en]
  cancer: krebs
  leo: löwe[n], loewe[n]
  virgo: jungfrau
  libra: waage, wage
  scorpio: skorpion
  sagittarius: schütze[n], schuetze[n]
  capricorn: steinbock
  aquarius: wassermann
  pisces: fisch[e|en]
  about: erzähl*
  about moon: (über den|zum) mond, mit dem mond, beim mond
  distance what past: wie groß war [denn|eigentlich] (die|der) (entfernung|abstand|distanz)
  distance what past yesterday: wie groß war gestern (die|der) (entfernung|abstand|distanz)
  distance what tomorrow: wie groß (ist|wird) morgen (die|der) (entfernung|abstand|distanz)
  waxing moon: (auf|richtung) [den] vollmond zu
  lit what past: (wie viel|wieviel) (war|konnte|sah)
  moon full whether: fällt der vollmond auf
  moon new whether: fällt der neumond auf
  aries moon: widdermond
  taurus moon: stiermond
  gemini moon: zwilling[e|s]mond
  cancer moon: krebsmond
  leo moon: löwe[n]mond
  virgo moon: jungfraumond
  libra moon: waagemond
  scorpio moon: skorpionmond
  sagittarius moon: schützemond
  capricorn moon: steinbockmond
  aquarius moon: wassermannmond
  pisces moon: fisch[e]mond
  january moon full: januarvollmond
  february moon full: februarvollmond
  march moon full: märzvollmond
  april moon full: aprilvollmond
  may moon full: maivollmond
  june moon full: junivollmond
  july moon full: julivollmond
  august moon full: augustvollmond
  september moon full: septembervollmond
  october moon full: oktobervollmond
  november moon full: novembervollmond
  december moon full: dezembervollmond

  # The day.
  now: >-
    [ab] jetzt, jetzige*, gerade, grad[e] so, grade, aktuell*, momentan*, derzeit*, zurzeit,
    zur zeit, im (moment|augenblick), in diesem (moment|augenblick), augenblicklich, gegenwärtig*
  today: >-
    [ab] heute, heut, heutige*
  today morning: (heute|heut) (morgen|früh), diesen morgen
  tonight: (heute|heut) (nacht|abend), heutenacht, heuteabend, kommende[n] nacht
  night: >-
    nacht, nachts, abend, abends, (nach|bei) (sonnenuntergang|einbruch der dunkelheit),
    wenn es dunkel (ist|wird), abenddämmerung
  night last whether past: (war|gab es|hatten wir) heute nacht
  night last whether past moon: (war|stand|ging) der mond heute nacht
  tomorrow: >-
    [ab] morgen, morgige*
  tomorrow morning: morgen früh, morgenfrüh
  tomorrow night: morgenabend, morgennacht
  yesterday: gestern, gestrige*
  after_tomorrow: >-
    [ab] übermorgen, uebermorgen, über morgen
  before_yesterday: vorgestern, vorletzte nacht
  morning: >-
    morgens, (am|gegen|frühen|jeden) morgen, vormittag[s], in der früh, frühmorgens, morgenhimmel
  yesterday morning: gestern (morgen|früh)
  afternoon: nachmittag[s]
  noon: mittag[s], tagsüber
  midnight: >-
    [vor|ab] mitternacht
  this: diese[r|s|n|m], laufende[n|r]
  this weekend: kommende[s|n] wochenende
  this year: heuer, diesjährige*
  last: letzte*, vorige*, vergangene*, vorherige*, zuletzt, jüngste*
  soon: >-
    bald, demnächst, in kürze, (nächsten|kommenden) (tagen|tage|nächten|nächte|wochen),
    (nächster|absehbarer) zeit, die tage, dieser tage, bevor steht
  weekend: wochenende, wochenend, wochenendes
  hours: stunde, stunden
  days: tag, tage, tagen, nächten
  week: woche, wochen
  month: monat, monats, monate, monaten
  year: jahr, jahres, jahre, jahren
  1 hours: einer stunde
  1 days: einem tag
  1 week: einer woche
  1 month: einem monat
  1 year: einem jahr
  2 week: übernächste[r|n] woche
  2 days: ein paar tagen
  ago: vor
  at: um, gegen
  oclock: uhr
  january 1: neujahr, neujahrstag
  february 14: valentinstag
  april 30: walpurgisnacht
  october 31: halloween
  december 6: nikolaus, nikolaustag
  december 24: heiligabend, heilig abend, heiligen abend, [auf|vor] weihnachten
  december 25: ersten (weihnachtstag|weihnachtsfeiertag)
  december 26: zweiten (weihnachtstag|weihnachtsfeiertag)
  december 31: silvester, sylvester, silvesternacht
  monday: montag[s]
  monday night: montag(abend|nacht), nacht (auf|zum|zu) dienstag, [nacht von] montag auf dienstag
  monday morning: montag(morgen|früh|vormittag), montag (morgen|früh)
  monday afternoon: montagnachmittag
  tuesday: dienstag[s]
  tuesday night: >-
    dienstag(abend|nacht), nacht (auf|zum|zu) mittwoch, [nacht von] dienstag auf mittwoch
  tuesday morning: dienstag(morgen|früh|vormittag), dienstag (morgen|früh)
  tuesday afternoon: dienstagnachmittag
  wednesday: mittwoch[s]
  wednesday night: >-
    mittwoch(abend|nacht), nacht (auf|zum|zu) donnerstag, [nacht von] mittwoch auf donnerstag
  wednesday morning: mittwoch(morgen|früh|vormittag), mittwoch (morgen|früh)
  wednesday afternoon: mittwochnachmittag
  thursday: donnerstag[s]
  thursday night: >-
    donnerstag(abend|nacht), nacht (auf|zum|zu) freitag, [nacht von] donnerstag auf freitag
  thursday morning: donnerstag(morgen|früh|vormittag), donnerstag (morgen|früh)
  thursday afternoon: donnerstagnachmittag
  friday: freitag[s]
  friday night: >-
    freitag(abend|nacht), nacht (auf|zum|zu) (samstag|sonnabend),
    [nacht von] freitag auf (samstag|sonnabend)
  friday morning: freitag(morgen|früh|vormittag), freitag (morgen|früh)
  friday afternoon: freitagnachmittag
  saturday: (samstag|sonnabend)[s]
  saturday night: >-
    (samstag|sonnabend)(abend|nacht), nacht (auf|zum|zu) sonntag,
    [nacht von] (samstag|sonnabend) auf sonntag
  saturday morning: (samstag|sonnabend)(morgen|früh|vormittag), (samstag|sonnabend) (morgen|früh)
  saturday afternoon: (samstag|sonnabend)nachmittag
  sunday: sonntag[s]
  sunday night: sonntag(abend|nacht), nacht (auf|zum|zu) montag, [nacht von] sonntag auf montag
  sunday morning: sonntag(morgen|früh|vormittag), sonntag (morgen|früh)
  sunday afternoon: sonntagnachmittag
  january: januar, jänner
  february: februar, feber
  march: märz, maerz
  april: april
  may: mai
  june: juni, juno
  july: juli, julei
  august: august
  september: september
  october: oktober
  november: november
  december: dezember
  1: eins, erste[n|r|s|m], halb (zwei|2)
  2: zwei, zweite[n|r|s|m], zwo, halb (drei|3)
  3: drei, dritte[n|r|s|m], halb (vier|4)
  4: vier, vierte[n|r|s|m], halb (fünf|5)
  5: fünf, fünfte[n|r|s|m], halb (sechs|6)
  6: sechs, sechste[n|r|s|m], halb (sieben|7)
  7: sieben, siebte[n|r|s|m], halb (acht|8)
  8: acht, achte[n|r|s|m], halb (neun|9)
  9: neun, neunte[n|r|s|m], halb (zehn|10)
  10: zehn, zehnte[n|r|s|m], halb (elf|11)
  11: elf, elfte[n|r|s|m], halb (zwölf|12)
  12: zwölf, zwölfte[n|r|s|m], halb (eins|1)
  13: dreizehn, dreizehnte[n|r|s|m]
  14: vierzehn, vierzehnte[n|r|s|m]
  15: fünfzehn, fünfzehnte[n|r|s|m]
  16: sechzehn, sechzehnte[n|r|s|m]
  17: siebzehn, siebzehnte[n|r|s|m]
  18: achtzehn, achtzehnte[n|r|s|m]
  19: neunzehn, neunzehnte[n|r|s|m]
  20: zwanzig, zwanzigste[n|r|s|m]
  21: einundzwanzig, einundzwanzigste[n|r|s|m]
  22: zweiundzwanzig, zweiundzwanzigste[n|r|s|m]
  23: dreiundzwanzig, dreiundzwanzigste[n|r|s|m]
  24: vierundzwanzig, vierundzwanzigste[n|r|s|m]
  25: fünfundzwanzig, fünfundzwanzigste[n|r|s|m]
  26: sechsundzwanzig, sechsundzwanzigste[n|r|s|m]
  27: siebenundzwanzig, siebenundzwanzigste[n|r|s|m]
  28: achtundzwanzig, achtundzwanzigste[n|r|s|m]
  29: neunundzwanzig, neunundzwanzigste[n|r|s|m]
  30: dreißig, dreißigste[n|r|s|m]
  31: einunddreißig, einunddreißigste[n|r|s|m]

  # Words without a meaning. "auf", "unter", "ab" and "vor" count only where no noun follows.
  spoil: stört, stören, überstrahlt, zu hell
  moon overview: >-
    (sagt|meint|steht im|steht heute im) [der] mondkalender
  filler: >-
    entspr*, umgerechnet, (im|aus dem) (radio|podcast|fernsehen), in (einem|dem)
    (buch|film|podcast), nach dem film, hä, huch, oha, nanu, hoppla, puh, uff, oje, ups, mist,
    verdammt, krass, (auf|unter|ab|vor)
    (der|dem|den|die|das|ein|eine|einen|einem|einer|unser*|mein*|jeden|keinen|uns|mir|sich|allem|ort),
    auf (einmal|deutsch|anhieb), vor (sonnenaufgang|sonnenuntergang), pass [mal] auf, ab und zu,
    unter anderem, (kannst|könntest|würdest|magst|willst|hast|weißt) du,
    (können|könnten|würden|wissen) sie, (kann|darf|könnte) ich [dich] [mal|kurz] [was|etwas]
    (fragen|wissen|erfahren), kann mir [mal] jemand, guten (morgen|abend|tag), gute nacht, schönen
    (abend|tag), oder (was|wie|so|nicht), nicht wahr, was (meinst|denkst|glaubst|sagst) du, weißt du
    was, wie (ist|war) das [nochmal|noch mal], wie (sieht es|siehts|sieht s|schauts) aus, wie
    (sonst|immer|üblich|gewöhnlich|normal|gesagt), (sowas|so was|etwas) wie, das heißt, (frage|frag)
    mich gerade, (überlege|überleg) gerade, mal sehen, lass [mal] sehen, (kurz|mal) zeit, letzter
    zeit, die ganze zeit, so weit, da (draußen|oben), ich war, (eine|ne) (sekunde|minute), kleine
    frage, keine ahnung, wäre (nett|super|toll|lieb|schön), alter schwede, ey alter, wie du weißt,
    vielen dank, bloßem auge, weißt du bescheid, der, die, das, den, dem, des, ein, eine, einen,
    einem, einer, eines, n, ne, nen, nem, s, es, er, sie, ihn, ihm, ihr, ihre*, sein, seine*, man,
    du, dir, dich, mir, mich, uns, euch, sich, unser*, meine[m|n|r], meinst, dein*, ihnen, jemand,
    etwas, irgend*, alle, alles, allem, jede[r|n|s], in, im, ins, an, am, ans, aufs, aufm, bei, mit,
    nach, von, vom, zu, aus, über, überm, übers, durch, zwischen, hinter, neben, während, ohne,
    laut, gemäß, bezüglich, innerhalb, pro, fuer, ueber, und, aber, als, sowie, sondern, sobald,
    dann, dort, hier, hierzulande, daheim, zuhause, hause, haus, draußen, drüben, dran, daran,
    drauf, darauf, dazu, davon, dafür, dabei, darüber, drin, hin, dahin, vorm, zurück, herum, rum,
    lang, lange, länger, statt, bevor, bitte, danke, dank, dankeschön, bitteschön, mal, nochmal,
    nochmals, einmal, diesmal, noch, schon, bereits, wieder, erneut, erst, eben, halt, doch, ja,
    nein, nee, nun, wohl, etwa, auch, sogar, gar, überhaupt, eigentlich, übrigens, apropos,
    zufällig*, vielleicht, eventuell, womöglich, wahrscheinlich, voraussichtlich, vermutlich,
    hoffentlich, endlich, genau, genaue*, exakt*, ungefähr, circa, ca, zirka, grob, rund, fast,
    beinahe, ganz, ganze*, komplett, völlig, total, vollständig, richtig, richtige*, wirklich, echt,
    echte*, tatsächlich, sehr, ziemlich, besonders, extrem, ungewöhnlich, außergewöhnlich, relativ,
    recht, eher, immer, jemals, je, gleich, nachher, später, spät, späten, früh, früher, vorhin,
    inzwischen, mittlerweile, bisher, schnell, kurz, kurze*, einfach, bloß, gern, gerne, genug,
    ausreichend, mehr, weniger, wenig, viel, viele, bisschen, paar, übrig, gut, gute[r|s|n], besser,
    beste[r|s|n], ideal*, optimal*, perfekt*, günstig*, geeignet*, schön, schöne*, toll*, super,
    prima, klar, klare*, deutlich, möglich, chance, normal*, üblich*, gewöhnlich, durchschnitt*,
    vergleich, verglichen, scheinbar*, optisch, theoretisch, quasi, sozusagen, jedenfalls, trotzdem,
    überall, soweit, weiter, weitere*, andere*, eigene*, bestimmte*, spezielle*, besondere[n|r],
    traditionell*, offiziell*, insgesamt, plötzlich, sicher, wahr, korrekt, komisch, seltsam, hi,
    he, hej, huhu, moin, servus, grüß, gott, grüezi, tach, na, naja, tja, ok, okay, äh, ähm, ähem,
    öhm, hm, hmm, ah, aha, ey, gell, gelle, wa, sorry, entschuldig*, verzeihung, lieb, liebe[r|s],
    nett, sei, assistent, assistant, assist, nabu, jarvis, mycroft, alexa, google, siri, computer,
    home, kumpel, schatz, leute, sag, sage, sagen, sagt, sagst, sach, gesagt, verrat*, erzähl*,
    nenn, nenne, nennen, zeig, zeige, zeigen, zeigt, gib, geben, schau, schaue, schauen, schaut,
    guck, gucke, gucken, kucken, nachschauen, nachsehen, nachgucken, hinschauen, hingucken, check,
    checken, prüf*, überprüf*, herausfinden, rausfinden, hör, gehört, wissen, weiß, weißt, wüsste,
    wüsstest, wisst, frag, frage, fragen, fragt, gefragt, interessier*, interesse, neugier*, ahnung,
    idee, vergessen, glaub*, denk*, meint, überleg*, erfahren, brauch*, bräuchte, helfen, hilf,
    moment, warte, warten, erwarten, rechnen, möchte*, wollen, wollten, willst, würde*, hätte*,
    kannst, könnten, könntest, darf, dürfen, dürfte, müssen, müsste, sollen, sollten, hast, habt,
    bist, gehen, geh, gehe, stehen, kommen, liegt, liegen, lag, bleiben, dauert, dauerts, dauern,
    dauerte, macht, machen, lassen, lass, kriegen, krieg, bekommen, bekomme, beträgt, betrug,
    erreicht, erreichen, beginn*, anfang*, fängt, startet, endet, enden, ende, mitte, stattfind*,
    ansteht, bevorsteht, fällig, angesagt, wechsel*, wander*, tritt, eintritt, zieht, läuft,
    durchläuft, verlässt, bewegt, hält, hängt, steckt, steigt, taucht, wirken, stören, störend*,
    fallen, suchen, suche, trennen, trennt, geworden, vergehen, verbleiben*, schlafen, färbt,
    verdeckt, bedeckt, fass, fasse, zusammen, plane*, geplant, himmel, himmels, horizont, erde,
    erdboden, osten, westen, norden, süden, grad, winkel, fläche, oberfläche, scheibe, teil, punkt,
    wert, zahl, sachen, thema, kalender*, zeitrechnung, gegend, region, ort, lokal, deutschland,
    österreich, schweiz, europa, garten, balkon, terrasse, fenster, dach, bäumen, berg, bergen,
    auge, augen, teleskop, fernrohr, fernglas, foto*, kamera, spazier*, nachtwanderung, gassi,
    zelten, bedingungen, gelegenheit, blick, sonnenuntergang, sonnenaufgang, dämmerung, kinder,
    kind, kindern, tochter, sohn, frau, mama, papa, oma, opa, schmale[n], dünne[n], feine[n],
    zarte[n], partiell*, teilweise*, ringförmig*, halbschatten, te, ten, ter, sten, erleben, da
    (der|ein|eine|nicht|was), vor lauter, stell dir vor, mir [nur|bloß] [so] vor, fehlen, fehlte,
    freuen, freue, trägt, tragen, schiebt, schieben, rückt, gerät, zählt, zählen, gilt, gelten,
    handelt, lautet, lauten, ausrechnen, berechne*, rechne, angeben, anzeigen, mitteilen,
    durchgeben, informier*, erklär*, bestätig*, nachprüfen, such, raussuchen, lohnen, lohnend*,
    klappt, klappen, reicht, reichen, geschieht, ereignet, eintreten, erfolgt, kehrt, wiederkommt,
    zurückkommt, verpassen, gedulden, wach, aufbleiben, aufstehen, rausgehen, rausschauen, genießen,
    mitbekommen, vorkommt, anfühlt, fühlt, behauptet, angeblich, anscheinend, offenbar, ernsthaft,
    ehrlich, konkret, sonderlich, dermaßen, langsam, allmählich, neuerdings, spätestens, mindestens,
    wenigstens, zumindest, etwaige*, sogenannte*, solche*, selbe*, gleiche*, beide*, einige*,
    manche*, mehrere*, denen, deren, dies, jene[r|s|n], selbst, selber, außerdem, allerdings,
    jedoch, eh, sowieso, ohnehin, beispiel, beziehungsweise, bzw, inklusive, trotz, außer, entlang,
    gegenüber, links, rechts, vorne, hinten, nördlich, südlich, östlich, westlich, wolken,
    freie[m|n], freien himmel, urlaub, hochzeit, geburtstag, party, wanderung, ausflug,
    nachtspaziergang, spaziergang, angeln, stadt, land, meer, strand, heimat, breiten,
    durchschnittlich, kalendarisch, astronomisch*, zustand, verlauf, laufe, rest, restliche*,
    bisschen was, stück, bereich, auskunft, antwort, verfügung, hand, kopf, parat, das wüsste ich
    gern, aus gesehen
