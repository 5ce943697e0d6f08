# Model-translated. en/questions.yaml explains the format.
names_inflect: false
cues:
  # Sentences that are left to Assist or an LLM.
  not_ours: >-
    hoe vaak, op de maan, naar de maan en terug, (reis|vlucht|vliegen|reizen|loop|rijden|raket) naar
    de maan, naar de maan (vliegen|reizen|te vliegen|te reizen|gaan), (kant|achterkant) van de maan,
    hoeveel (manen|sterren|volle manen|maanfasen|maanfases|fasen|fases), (mijn|je|jouw)
    (maanteken|sterrenbeeld), wat betekent, wat is een
    (maanfase|maankalender|maancyclus|maanmaand|maanteken|tithi|wassende|afnemende), wat zijn [de]
    (maanfasen|maanfases|fasen|fases|sterren), welke (maanfasen|maanfases) zijn er, hoe heten,
    (lang|dagen) (duurt|is|heeft) (een|de) (maancyclus|maanmaand), (om|rond) de aarde,
    (maanlicht|maneschijn) [nog|al|nu] (aan|uit), maanlicht op, maan licht,
    (chinees|chinese|islamitisch*) nieuwjaar, in het (chinees|koreaans|arabisch|vietnamees),
    (wanneer|hoe laat) wordt het [vandaag|vanavond] donker, (zijn|staan|zeggen) de sterren, zie de
    maan schijnt, het verschil, staat de maan [nog] uit, maanverlichting [nog|al|nu] (aan|uit|op),
    (is|gaat|loop|ging) naar de maan, verschil, invloed, beïnvloed*, geboren, beteken*, slaap je
    slechter
  command: >-
    zet, zetten, aanzet*, uitzet*, doe (het|alle), doe de maan, aandoen, uitdoen, schakel*,
    inschakel*, uitschakel*, ingeschakeld, uitgeschakeld, dim, dimmen, gedimd, activeer, activeren,
    deactiveer, pauzeer, speel, afspelen, draai, voeg, toevoegen, schrijf, noteer, verwijder, wis,
    maak, stel (de|het|een), instellen, ingesteld, herinner*, wek, wekken, wekker*, waarschuw*,
    melding, seintje, (laat|laten) [me|mij|het|ons] weten (als|zodra), stuur, bel, koop, bestel*,
    open, sluit, verander, vertaal, vertalen, spel, zing, zingt, zong, gezongen, schreef,
    geschreven, lees, voorlezen, wie, lamp, lampen, lampje*, maanlamp*, nachtlamp*, verlichting
    (in|aan|uit), stekker, scène*, script*, automatiser*, timer*, alarm, modus, lijst*,
    boodschappenlijst*, afspeellijst*, playlist, agenda, lied, liedje*, nummer van, album, muziek,
    radio, luisterboek, podcast, film, serie, boek, gedicht*, mop, verhaal*, recept, volume, harder,
    zachter, batterij*, accu, sensor*, en dan, haal, schrap, projector, rolluik*, gordijn*,
    verwarming, straat, restaurant, hotel, café
  remark: >-
    ik, we, wij, mijn, m n, onze, ons, want, omdat, zodat, dat, vanwege, voor, om, voordat, als,
    anders, namelijk, dus, het is, t is, dat is, de kinderen, de kids, de kleine, de hond, de kat,
    iemand, hij, ze, zij, hé, hey, hoi, hallo, wauw, wow, goh, jeetje, oh, zo, of
    (verbeeld|vergis|lijkt|ligt|heb ik|ben ik|zie ik), ik (maak|zet|speel|schrijf|lees), zo
    (licht|fel|helder), wat een, heb, ben, wil, wilde, moet, gewoon, tijdens, wat (is|was)
    (hij|ie|ze|het|die) [toch|weer] (groot|mooi|fel|helder|licht|prachtig), weten, vraagt, vragen

  # The subject.
  moon: >-
    maan, maantje, maans, moon, maanschijf, maanoppervlak*,
    wat is de maan (groot|mooi|fel|helder|prachtig),
    wat (was|stond|scheen) de maan (groot|mooi|fel|helder|prachtig)
  eclipse: >-
    verduistering[en], verduisterd, verduistert, eclips, eclipsen, eclipse, eklips, kernschaduw,
    aardschaduw, bijschaduwverduistering
  eclipse moon: maansverduistering[en], maanverduister*, maaneclips*, maanseclips*
  eclipse sun: >-
    zonsverduistering[en], zonverduister*, zonneverduister*, zoneclips*, zonne eclips, zonseclips*,
    voor de zon
  sun: zon, zons
  dark: >-
    donker, donkere, donkerst*, duister, duisternis, pikdonker, aardedonker, maanloos, maanloze,
    maanvrij*, zonder [de|storende|storend|veel|felle] (maan|maanlicht), sterren, sterrenkijk*,
    sterrenhemel, sterrenfoto*, sterrennacht, melkweg, melkwegfoto*, astrofoto*, deep sky, deepsky,
    meteoren, perseïden, noorderlicht, sterrenregen, sterrenstelsels
  dark next: (volgende|eerstvolgende) [echt|echte|goede] (donkere|maanloze|maanvrije) nacht
  dark when: >-
    (wanneer|hoe laat) wordt het [vandaag] donker (genoeg|zonder|om|voor),
    wanneer (is er|schijnt er|hebben we) [weer] geen maan
  dark when tonight: (wanneer|hoe laat) wordt het vanavond donker (genoeg|zonder|om|voor)
  lunar_date: >-
    maankalender[s|datum], maandatum, maan (kalender|datum), maanmaand,
    lunaire (datum|kalender|maand), lunisola*, maanjaar
  lunar_date chinese: chinese, chinees
  lunar_date korean: koreaanse
  lunar_date vietnamese: vietnamese
  lunar_date umm_al_qura: >-
    islamitisch*, moslimkalender, arabische, hidjr*, hijr*, hidzjr*, umm al qura
  lunar_date tithi: tithi, hindoe*, panchang*

  # The kind of question.
  what: wat, [op|onder] (welk|welke), hoe, hoeveel, hoeveelste, hoe veel, hoeverre
  when: >-
    wanneer, waneer, hoe (laat|vroeg), hoelaat, tijd, tijden, tijdstip*, datum, data, [op]
    (welk|welke) (dag|dagen|avond|avonden|nacht|nachten|maand|jaar|uur|week|moment), wanneer is
    (het|de) nu, op de hoeveelste, wat voor dag, beste (moment|nacht|avond|nachten), noem de
  when moon: maantijden
  how_long: >-
    hoe lang, hoelang, (hoeveel|hoe veel)
    (dagen|dagjes|nachten|nachtjes|uur|uren|minuten|weken|maanden|jaar|jaren|tijd), hoe (snel|gauw),
    (dagen|nachten|tijd) [nog] tot, aftellen, hoe ver (is het|zijn we|zitten we) nog, duurt het nog
    lang, hoeveel nachtjes [nog] slapen
  how_long past: (dagen|nachten|tijd) sinds
  how_long moon full: >-
    hoe ver (is het|zijn we|zitten we|is) [nog] (tot|van|de volgende) [de] [volgende] volle maan
  how_long moon new: >-
    hoe ver (is het|zijn we|zitten we|is) [nog] (tot|van|de volgende) [de] [volgende] nieuwe maan
  how_long up: (hoe lang|hoelang) (schijnt|blijft)
  duration: duur, (duurt|duurde) (de|die|hij|ze)
  where: >-
    waar, waarheen, richting, windrichting, windstreek, kant, kant op, hoe (hoog|laag), positie,
    locatie, hoogte, azimut*, elevatie, (welk|welke) (raam|plek|deel van de hemel|deel van de lucht)
  where moon: maanpositie, maanhoogte
  why: waarom, waardoor, hoezo, hoe (komt|kan|kwam) (het|dat|t), reden
  whether: >-
    is, zijn, wordt, worden, heeft, hebben, kan, kun, kunnen, of, gaat, staat, komt, zal, zullen,
    zou, valt, blijft, zit, klopt, lijkt, krijgen, neemt, stoort, bevindt, staan, komen, geeft,
    mogen, nadert, naderen, (weet|weten|vertellen|zeggen|checken|benieuwd) of,
    weet (je|jij|u) [ook|misschien|toevallig|soms] of, enig idee of
  whether past: was, waren, had, hadden, kon, konden, ging, stond, kwam, werd, viel, zat, leek, nam
  past: geweest, sinds, gemist, voorbij, verstreken, gehad, plaatsgevonden, laatst nog, onlangs
  next: >-
    was [ook alweer|ook al weer] de (volgende|eerstvolgende), volgend[e], eerstvolgend[e],
    komend[e], aankomend[e], aanstaand[e], eerst volgende
  until: tot, totdat
  or: of (juist|eerder|pas|toch|al in|nog in|in de|wordt (hij|ie|ze)|is (hij|ie|ze))
  not: niet, nie, geen, niks, niets, nergens, onzichtbaar, nauwelijks
  gone: weg, verdwenen, verstopt, kwijt, gebleven, zoek

  # The topic.
  phase: >-
    fase, fasen, fases, faze, vorm, gestalte, stadium, schijngestalte*, eruit, uitziet, uitzien,
    uitzag, eruitziet, eruitzien, eruitzag, soort, stand, banaan*, cirkel, (welk|welke) kwartier,
    (heet|noem je) de [huidige] fase
  phase what: hoe ziet (de|hij|ze|ie|onze)
  phase what past: hoe zag
  phase moon: >-
    maanfase[n|s], maansfase*, maanfaze, maanstand[en], maanvorm,
    (heet|noem je) de [huidige] maanfase
  phase moon what: wat voor [een|n] maan, welke maan, hoe staat de maan
  waxing: >-
    toe, wassend*, wast, wassen, groeit, groeien*, toeneemt, toenemen*, toegenomen, voller, ronder,
    dikker, groter (wordt|worden|aan het worden), (weer|alweer|steeds|langzaam) groter
  waxing moon whether: >-
    wordt de maan [nu|momenteel|op dit moment] [weer|nog|al|alweer|steeds] groter
  waning: >-
    af, afnemend*, afnemen, afneemt, afgenomen, krimp*, slinkt, dunner, smaller,
    kleiner (wordt|worden|aan het worden), minder vol, (weer|alweer|steeds|al|langzaam) kleiner
  waning moon whether: >-
    wordt de maan [nu|momenteel|op dit moment] [weer|nog|al|alweer|steeds] kleiner
  waxing waning or: groter of [juist|weer] kleiner, kleiner of [juist|weer] groter, of neemt
  waxing waning or moon: >-
    wordt de maan [nu|momenteel|op dit moment] (groter of [juist] kleiner|kleiner of [juist]
    groter), (naar|richting) [de] volle maan [toe] of [naar|richting] [de] nieuwe maan,
    (naar|richting) [de] nieuwe maan [toe] of [naar|richting] [de] volle maan
  waning or: >-
    of [juist|al|weer|alweer|een] [aan het]
    (af|afnemend*|afneemt|afnemen|krimp*|slinkt|dunner|smaller|leger), of [juist|weer] minder [vol]
  waxing or: >-
    of [juist|al|weer|nog|een] [aan het] (toe|wassend*|wast|wassen|toeneemt|toenemen*|groei*|voller)
  size or: groter of kleiner dan, kleiner of groter dan, of (groot|klein)
  near or: of (dichtbij|dichterbij|ver|verder|veraf)
  moon full or: of volle maan
  moon new or: of nieuwe maan
  moon half or: of halve maan
  eclipse sun or: of [een] zonsverduistering[en], of zon
  eclipse moon or: of [een] maansverduistering[en], of maan
  lit: >-
    verlicht, verlichte, verlichting*, belicht*, beschenen, procent*, percent*, helder, heldere,
    helderheid, fel, felle, feller, lichtsterkte, zo (fel|helder) als, volheid,
    (veel|genoeg|weinig|voldoende) licht
  lit what: >-
    hoe (vol|rond|sterk|licht), (hoeveel|hoe veel) (van|is|zie|zien|kan|kun|licht),
    welk (deel|gedeelte|stuk), hoe groot is het (deel|verlichte|zichtbare), hoe groot deel,
    hoeveel (zal|wordt|heeft)
  lit moon: maanlicht, maneschijn, maanverlichting
  lit moon what: hoeveel maan
  age: oud, leeftijd, ouderdom
  age moon: maanleeftijd
  cycle: cyclus*, lunatie
  cycle moon: maancyclus, maanscyclus, maan dag, dag van de (maan|maanmaand)
  distance: afstand, ver, verder, veraf, verwijderd, vandaan
  distance moon: maanafstand, maansafstand
  distance what: >-
    hoe (dichtbij|dicht), hoever,
    hoe groot (is|wordt) [nu|eigenlijk|vandaag|momenteel] de [huidige] afstand,
    hoeveel is de afstand
  near: dichtbij, dichterbij, dicht, dichter, nabij
  km: km, kilomet*
  miles: mijl, mijlen, miles
  nearest: dichtst, dichtste, dichtstbij*, (kleinste|kortste) afstand
  nearest moon: perigeum, komt de maan [weer] het (dichtst|dichtste|dichtstbij)
  farthest: verst, verste, grootste afstand
  farthest moon: apogeum
  size: >-
    groot, grote, groter, grootte, enorm, enorme, reusachtig, gigantisch, diameter, doorsnede,
    boogminu*, formaat, omvang, breed
  smaller: klein, kleiner, piepklein
  sign: >-
    teken, sterrenbeeld*, sterrebeeld, sterrenteken*, dierenriem*, zodiak*, zodiac*, astrolog*,
    sterren beeld, horoscoopteken
  sign moon: maanteken
  rise: >-
    opkomst*, opkomt, opkomen*, opgaat, opgaan, opgang,
    op (komt|komen|te komen|gaat komen|zal komen), komt (hij|ie|ze|die), rijst, verrijst
  rise past: opgekomen, opkwam, op (kwam|gekomen)
  rise moon: maansopkomst*, maanopkomst*, maansopgang, maanopgang
  rise moon whether: komt de maan, de maan komt
  rise moon whether past: kwam de maan
  rise moon full: komt de volle maan [dan|precies|eigenlijk] op
  rise moon full tonight: komt de volle maan (vanavond|vannacht)
  set: onder, ondergang*, ondergaat, ondergaan*, zakt, slapen, naar bed
  set past: ondergegaan, onderging, onder gegaan, (al|alweer) onder
  set moon: maansondergang*, maanondergang*, maanonder
  highest: >-
    hoogst, hoogste, hoogtepunt, maximum, maximaal, maximale, culmin*, zenit, meridiaan, piek
  up: >-
    op, boven, omhoog, hoog, tevoorschijn, verschijnt, verschijnen, aan de hemel, in de lucht,
    boven de (horizon|kim), er (al|nog)
  down: beneden, verdwijnt, verdwijnen, (onder|achter) de (horizon|kim)
  down not: (al|weer|alweer) weg
  see: >-
    zien, zie, gezien, zichtba*, zicht, ziet (men|u), bekijk*, waarneem*, waarnemen, spotten,
    bewonderen, ontdekken, vind, vinden, schijnt, schijnen, observeren
  see whether: zie (ik|je), zien we, schijnt
  see past: scheen, zag (je|ik), gezien, geschenen
  see moon: de maan ziet, maan kijken
  overview: >-
    [wat] (bijzonders|speciaals|interessants|leuks|nieuws|spannends|opvallends|moois),
    bijzonderheden, gebeurt, gebeuren, gebeurde, aan de hand, te (doen|beleven|melden), gaande,
    overzicht*, samenvatting, update, status, info, informatie, verwachting, vooruitzicht*, rapport,
    verslag, ervoor, in petto, op het programma, briefing, te bieden, belangrijkste, bijpraten,
    praat (me|mij|ons) [even|eens] bij, van plan, op de planning, agenda van de maan
  overview what: wat (doet|deed), hoe (zit|staat|gaat|is) het (met|ervoor met), hoe (zit|staat) het
  overview moon: >-
    maanbericht, maanupdate, maanoverzicht, maaninfo*, maanstatus, maannieuws, maanrapport,
    maanverwachting, maangebied, er met de maan, van de maan verwachten
  overview moon what: hoe staat de maan (er|ervoor|erbij)
  name: naam, heet, heten, noem, noemen, noemt, genoemd, bijnaam, benaming
  name past: heette
  name moon: maannaam, welke volle maan, wat voor [een] volle maan
  full: vol, volle, volst, (helemaal|al|mooi) rond, (weer|compleet|volledig) rond, kogelrond
  moon full: vollemaan, vollemaansnacht, volmaan, volle manen, full moon
  new: nieuw, nieuwe
  moon new: nieuwemaan, nieuwmaan, donkere maan
  moon first_quarter: >-
    (eerste|1 e|1 ste) (kwartier|kwart), komt de maan [weer] in (het|zijn|haar) eerste kwartier
  moon last_quarter: >-
    (laatste|derde|3 e) (kwartier|kwart), komt de maan [weer] in (het|zijn|haar) laatste kwartier
  half: half, halve, halfvol, half (vol|verlicht), kwartier, helft
  moon half: halvemaan, kwartiermaan, kwartmaan
  moon crescent: >-
    sikkel[tje], sikkelmaan, sikkelvormig[e], maansikkel[tje], maanssikkel,
    (streepje|randje|reepje) (maan|van de maan)
  sighting: jonge, prille, voor het eerst, waarneming
  moon crescent sighting: hilal, hilaal, jonge maan, nieuwemaansikkel, maanwaarneming
  gibbous: driekwart, bolle
  moon super: supermaan, supermanen, supervollemaan, super [volle] maan, supervolle maan, supermoon
  moon blue: blauwe [volle] (maan|supermaan), blue moon
  moon blood: bloedmaan, bloedmanen, bloed maan, rode maan, bloedrode maan
  blood: rood, bloedrood
  total: totale, volledige
  total eclipse: totaliteit
  moon wolf: wolfsmaan, wolfmaan, wolvenmaan, wolf[s] maan
  moon snow: sneeuwmaan, sneeuw maan
  moon worm: wormmaan, wormenmaan, worm maan
  moon pink: (roze|rose) [volle] maan, pink moon
  moon flower: bloemenmaan, bloemmaan, bloesemmaan, bloemen maan
  moon strawberry: aardbeienmaan, aardbeimaan, aardbeien maan
  moon buck: bokkenmaan, bokmaan, hertenmaan, bokken maan
  moon sturgeon: steurmaan, steurenmaan, steur maan
  moon corn: maïsmaan, korenmaan, graanmaan, maïs maan
  moon harvest: oogstmaan, oogst maan, harvest moon
  moon hunter: jagersmaan, jagermaan, jachtmaan, jagers maan
  moon beaver: bevermaan, bever maan
  moon cold: koude [volle] maan, koudemaan
  aries: ram
  taurus: stier
  gemini: tweeling[en]
  cancer: kreeft
  leo: leeuw
  virgo: maagd
  libra: weegschaal
  scorpio: schorpioen
  sagittarius: boogschutter
  capricorn: steenbok
  aquarius: waterman
  pisces: vissen
  about: vertel*
  about moon: over de maan, met de maan
  up moon whether: staat de maan [nog] aan de (hemel|lucht), is de maan er
  waxing moon: naar [de] volle maan toe
  lit what past: hoeveel (was|kon|zag)
  distance what moon: >-
    hoe (dichtbij|dicht) komt de maan,
    hoe ver [weg] (is|staat) de maan [nu|vandaag|momenteel|op dit moment] af
  distance what past: hoe groot was de afstand
  distance what past yesterday: hoe groot was gisteren de afstand
  distance what tomorrow: hoe groot (is|wordt) morgen de afstand
  rise moon whether today: komt vandaag de maan
  rise moon whether tonight: komt (vanavond|vannacht) de maan
  rise moon whether tomorrow: komt morgen de maan
  rise moon full when: hoe laat komt de volle maan
  rise moon full where: waar komt de volle maan
  distance what moon tonight: hoe ver [weg] (is|staat) de maan vanavond af

  # The day.
  now: nu, momenteel, huidig[e], actue(el|le), op (dit|het) (moment|ogenblik), thans, tegenwoordig
  today: vandaag
  today morning: vanochtend, vanmorgen, (deze|van) (ochtend|morgen) vroeg, deze (ochtend|morgen)
  today afternoon: vanmiddag
  tonight: vanavond, vannacht, vanacht, van (avond|nacht), (komende|aankomende|aanstaande) nacht
  night: nacht, nachts, avond, avonds, (na|bij) zonsondergang, als het donker (is|wordt)
  night last whether past: (was|hadden we) [het|er] vannacht
  night last whether past moon: (was|stond|ging) de maan vannacht
  night last whether past moon rise: kwam de maan vannacht
  night last whether past moon see: (scheen|kon je|kon ik|zag je|zag ik) de maan vannacht
  tomorrow: morgen
  tomorrow morning: morgenochtend, morgenvroeg, morgen vroeg
  tomorrow afternoon: morgenmiddag
  tomorrow night: morgenavond, morgennacht
  yesterday: gisteren, gister
  yesterday night: gisteravond, gisterenavond, gisternacht, gisterennacht
  yesterday morning: gisterochtend, gisterenochtend, gistermorgen, gisterenmorgen
  yesterday afternoon: gistermiddag, gisterenmiddag
  after_tomorrow: overmorgen
  after_tomorrow night: overmorgenavond
  before_yesterday: eergisteren, eergister
  before_yesterday night: eergisteravond, eergisternacht
  morning: ochtend, ochtends, morgens, in de morgen
  afternoon: middag, middags, namiddag
  noon: overdag, tussen de middag
  midnight: middernacht
  this: deze, dit
  this week: van de week
  this weekend: (komend|komende|aankomend|aankomende|aanstaand|aanstaande) (weekend|weekeinde)
  last: laatst[e], vorig[e], afgelopen, voorbije, verleden, jongstleden, recentste, meest recente
  soon: >-
    binnenkort, gauw, spoedig, weldra, eraan, op komst,
    (komende|volgende) [paar] (dagen|nachten|weken|tijd), een dezer dagen, dezer dagen
  weekend: weekend, weekeinde, weekeind
  hours: uren
  hours ago: uur geleden
  1 hours ago: een uur geleden
  days: dag, dagen, nachtjes
  week: week, weken
  month: maand, maanden
  year: jaar, jaren
  1 days: over een dag
  1 week: een (week|weekje)
  1 month: een maand
  1 year: een jaar
  2 days: een paar dagen
  ago: geleden
  past days: dagen terug
  past week: (week|weken) terug
  at: om, rond, omstreeks, tegen
  oclock: uur, u
  january 1: >-
    [op] nieuwjaar[sdag]
  february 14: >-
    [op] valentijn[sdag]
  april 27: >-
    [op] koningsdag
  may 5: >-
    [op] bevrijdingsdag
  october 31: >-
    [op] halloween
  december 5: >-
    [op] (sinterklaas|pakjesavond|sinterklaasavond)
  december 24: >-
    [op] (kerstavond|kerstnacht)
  december 25: kerst, kerstmis, [op] [eerste] kerstdag
  december 26: >-
    [op] tweede kerstdag
  december 31: >-
    [op] (oudjaar|oudejaarsavond|oudjaarsavond|oudejaarsdag|oudejaarsnacht), oud en nieuw
  monday: >-
    [op] maandag
  monday night: >-
    [op] maandag(avond|nacht), [nacht van] maandag op dinsdag
  monday morning: >-
    [op] maandag(ochtend|morgen), [op] maandag morgen
  monday afternoon: >-
    [op] maandagmiddag
  tuesday: >-
    [op] dinsdag
  tuesday night: >-
    [op] dinsdag(avond|nacht), [nacht van] dinsdag op woensdag
  tuesday morning: >-
    [op] dinsdag(ochtend|morgen), [op] dinsdag morgen
  tuesday afternoon: >-
    [op] dinsdagmiddag
  wednesday: >-
    [op] woensdag
  wednesday night: >-
    [op] woensdag(avond|nacht), [nacht van] woensdag op donderdag
  wednesday morning: >-
    [op] woensdag(ochtend|morgen), [op] woensdag morgen
  wednesday afternoon: >-
    [op] woensdagmiddag
  thursday: >-
    [op] donderdag
  thursday night: >-
    [op] donderdag(avond|nacht), [nacht van] donderdag op vrijdag
  thursday morning: >-
    [op] donderdag(ochtend|morgen), [op] donderdag morgen
  thursday afternoon: >-
    [op] donderdagmiddag
  friday: >-
    [op] vrijdag
  friday night: >-
    [op] vrijdag(avond|nacht), [nacht van] vrijdag op zaterdag
  friday morning: >-
    [op] vrijdag(ochtend|morgen), [op] vrijdag morgen
  friday afternoon: >-
    [op] vrijdagmiddag
  saturday: >-
    [op] zaterdag
  saturday night: >-
    [op] zaterdag(avond|nacht), [nacht van] zaterdag op zondag
  saturday morning: >-
    [op] zaterdag(ochtend|morgen), [op] zaterdag morgen
  saturday afternoon: >-
    [op] zaterdagmiddag
  sunday: >-
    [op] zondag
  sunday night: >-
    [op] zondag(avond|nacht), [nacht van] zondag op maandag
  sunday morning: >-
    [op] zondag(ochtend|morgen), [op] zondag morgen
  sunday afternoon: >-
    [op] zondagmiddag
  january: januari
  february: februari
  march: maart
  april: april
  may: mei
  june: juni
  july: juli
  august: augustus
  september: september
  october: oktober
  november: november
  december: december
  1: één, eerste, op 1, half (twee|2)
  2: >-
    [op] twee, tweede, op 2, half (drie|3)
  3: >-
    [op] drie, derde, op 3, half (vier|4)
  4: >-
    [op] vier, vierde, op 4, half (vijf|5)
  5: >-
    [op] vijf, vijfde, op 5, half (zes|6)
  6: >-
    [op] zes, zesde, op 6, half (zeven|7)
  7: >-
    [op] zeven, zevende, op 7, half (acht|8)
  8: >-
    [op] acht, achtste, op 8, half (negen|9)
  9: >-
    [op] negen, negende, op 9, half (tien|10)
  10: >-
    [op] tien, tiende, op 10, half (elf|11)
  11: >-
    [op] elf, elfde, op 11, half (twaalf|12)
  12: >-
    [op] twaalf, twaalfde, op 12, half (één|1)
  13: >-
    [op] dertien, dertiende, op 13
  14: >-
    [op] veertien, veertiende, op 14
  15: >-
    [op] vijftien, vijftiende, op 15
  16: >-
    [op] zestien, zestiende, op 16
  17: >-
    [op] zeventien, zeventiende, op 17
  18: >-
    [op] achttien, achttiende, op 18
  19: >-
    [op] negentien, negentiende, op 19
  20: >-
    [op] twintig, twintigste, op 20
  21: >-
    [op] eenentwintig, eenentwintigste, op 21
  22: >-
    [op] tweeëntwintig, tweeëntwintigste, op 22
  23: >-
    [op] drieëntwintig, drieëntwintigste, op 23
  24: >-
    [op] vierentwintig, vierentwintigste, op 24
  25: >-
    [op] vijfentwintig, vijfentwintigste, op 25
  26: >-
    [op] zesentwintig, zesentwintigste, op 26
  27: >-
    [op] zevenentwintig, zevenentwintigste, op 27
  28: >-
    [op] achtentwintig, achtentwintigste, op 28
  29: >-
    [op] negenentwintig, negenentwintigste, op 29
  30: >-
    [op] dertig, dertigste, op 30
  31: >-
    [op] eenendertig, eenendertigste, op 31
  1 hours: (over|binnen) (één|1) (uur|uurtje|uurtjes)
  2 hours: (over|binnen) (twee|2) (uur|uurtje|uurtjes)
  3 hours: (over|binnen) (drie|3) (uur|uurtje|uurtjes)
  4 hours: (over|binnen) (vier|4) (uur|uurtje|uurtjes)
  5 hours: (over|binnen) (vijf|5) (uur|uurtje|uurtjes)
  6 hours: (over|binnen) (zes|6) (uur|uurtje|uurtjes)
  7 hours: (over|binnen) (zeven|7) (uur|uurtje|uurtjes)
  8 hours: (over|binnen) (acht|8) (uur|uurtje|uurtjes)
  9 hours: (over|binnen) (negen|9) (uur|uurtje|uurtjes)
  10 hours: (over|binnen) (tien|10) (uur|uurtje|uurtjes)
  11 hours: (over|binnen) (elf|11) (uur|uurtje|uurtjes)
  12 hours: (over|binnen) (twaalf|12) (uur|uurtje|uurtjes)

  # Words without a meaning. "op", "onder", "af" and "toe" count only as part of a verb.
  spoil: stoort, storen, verpest*, te fel
  moon waxing waning or: wassend of (krimpend|afnemend), (krimpend|afnemend) of wassend
  moon overview: zegt de maankalender
  filler: >-
    overeen*, omgerekend, op de radio, in (een|het|de) (boek|film|podcast), na de film, huh, hu,
    oei, oeps, pff, poeh, jee, joe, verdorie, amai, gij, ge, enfin, (op|onder)
    (de|het|een|ons|onze|mijn|zijn|z n|haar|andere|zich), let op, op vakantie, af en toe, tot nu
    toe, (me|mij|ons|zich) [gewoon|even|eigenlijk|net|zo|nu|alleen|dus|toch] [even] af,
    (aarde|hier|vandaan) af, (kun|kan|wil|zou|weet|heb|kunt|wilt|weet) (je|jij|u), (mag|kan) ik [je]
    [even] [wat|iets] (vragen|weten), goede (morgen|avond|middag|nacht), goeie (morgen|avond), of
    (niet|zo|wat), niet waar, (is het|is dat|echt) waar, wat (denk|vind) (je|jij), weet je wat, hoe
    zit (dat|het ook alweer), (eens|even|laat) zien, (even|effe) tijd, de hele tijd, laatste tijd,
    ik was, geen idee, zo ver, nog wat, wel wat, al wat, dank u, blote oog, zoek (eens|even),
    (even|eens) op, een, kleine vraag, klein vraagje, op de hoogte, hoe dan ook, de, het, t, n, s,
    k, m, d, z, r, e, ste, die, er, ie, hem, haar, je, jij, jou, jouw, jullie, me, mij, men, zich,
    ons, iets, alles, alle, elke, ieder*, enig*, in, aan, bij, met, na, naar, van, vanaf, vanuit,
    uit, over, door, tussen, achter, naast, binnen, buiten, zonder, volgens, qua, per, te, ten, ter,
    opzichte, betreft, gedurende, en, maar, dan, toen, zodra, daar, hier, hiervandaan, thuis, huis,
    daarboven, ervan, erbij, erop, erin, erover, daarvan, heen, terug, ergens, ooit, lang, langer,
    plaats, mee, alsjeblieft, alstublieft, aub, ajb, graag, bedankt, dank, dankje, dankjewel,
    dankuwel, merci, thanks, alvast, eens, es, even, effe, ff, eventjes, keer, nog, nogmaals, al,
    alweer, weer, reeds, opnieuw, pas, net, toch, ja, nee, nou, wel, ook, zelfs, soms, überhaupt,
    eigenlijk, trouwens, overigens, toevallig, misschien, wellicht, eventueel, waarschijnlijk,
    hopelijk, eindelijk, precies, precieze, exact*, ongeveer, circa, zowat, zoal, bijna, haast,
    heel, hele, helemaal, geheel, compleet, volledig, totaal, echt, echte, werkelijk, inderdaad,
    erg, zeer, best, beste, nogal, vrij, extra, bijzonder, bijzondere, speciale, ongewoon, juist,
    eerder, steeds, altijd, straks, strakjes, zometeen, meteen, dadelijk, later, laat, vroeg, zonet,
    zojuist, inmiddels, intussen, ondertussen, snel, kort, korte, alleen, genoeg, voldoende, meer,
    minder, weinig, veel, beetje, paar, goed, goede, goeie, beter, ideaal, ideale, perfect*,
    geschikt*, gunstig*, mooi, mooie, prachtig*, leuk, fijn, lekker, super, top, duidelijk,
    mogelijk, kans, normaal, normale, gewoonlijk, gebruikelijk, gemiddeld*, vergeleken,
    vergelijking, schijnba*, andere, eigen, tradition*, officie*, ineens, opeens, zeker, raar, gek,
    vreemd, allemaal, eerst, zoiets, zoveel, ofzo, hoor, joh, zeg, hè, nietwaar, hi, hai, ha, hee,
    yo, goedemorgen, goeiemorgen, goedemiddag, goedenavond, goeienavond, goedendag, ok, oké, okay,
    eh, ehm, uh, uhm, euh, hm, hmm, ah, o, ach, tja, nja, allez, awel, sorry, pardon, lieve, lief,
    assistent, assistant, assist, nabu, jarvis, mycroft, alexa, google, siri, computer, home, maat,
    schat, jongens, zeggen, zegt, zei, vertel*, geef, geven, geeft, doe, doen, toon, kijk, kijken,
    kijkt, nakijken, opzoeken, uitzoeken, zoeken, check, checken, controleer, nagaan, luister,
    hoorde, gehoord, weten, weet, wist, vraag, vraagje, vragen, vraagt, vroegen, benieuwd,
    nieuwsgierig*, interesse, idee, vergeten, geloof, denk*, dacht, help, helpen, moment, momentje,
    wacht, wachten, verwacht, verwachten, willen, wilt, wou, wilden, zouden, hebt, kunt, mag, mogen,
    moeten, bent, gaan, ga, staan, sta, komen, ligt, liggen, zitten, blijven, duurt, duren, duurde,
    maken, laten, krijg, krijgt, bedraagt, bereikt, begin*, begon*, start, eindig*, einde, eind,
    midden, vindt, vond, plaatsvind*, gepland, wissel*, verandert, schuift, trekt, loopt, beweegt,
    verlaat, hangt, oogt, lijken, ziet, zag, storen, storend*, last, vallen, geworden, slapen,
    kleurt, bedekt, praat, nodig, aanwezig, sprake, toe aan, hemel, lucht, nachthemel, avondhemel,
    horizon, aarde, oosten, westen, noorden, zuiden, graden, hoek, oppervlak*, schijf, deel,
    gedeelte, stuk, stukje, punt, waarde, getal, aantal, gebied, kalender*, jaartelling,
    tijdrekening, buurt, omgeving, regio, lokaal, nederland, belgië, vlaanderen, europa, tuin,
    achtertuin, balkon, terras, raam, dak, bomen, huizen, oog, telescoop, verrekijker, foto*,
    camera, wandel*, avondwandeling, nachtwandeling, kamperen, omstandigheden, gelegenheid, moeite,
    waard, zin, zonsondergang, zonsopkomst, zonsopgang, schemering, kinderen, kind, dochter, zoon,
    vrouw, man, mama, papa, oma, opa, smalle, dunne, streepje, randje, gedeeltelijk*, ringvormig*,
    bijschaduw, rekenen, draagt, dragen, meemaken, beleven, genieten, planning, plan, plannen,
    bereken*, uitrekenen, doorgeven, melden, aangeven, uitleggen, bevestig*, lukt, lukken, loont,
    geldt, telt, tellen, scheelt, scheiden, resten, rest, resterend*, ontbreekt, missen, mis, keert,
    terugkomt, optreedt, voordoet, doet, deed, bevinden, passeert, passeren, verschuift, overgaat,
    ingaat, binnengaat, intreedt, wakker, opblijven, opstaan, voelt, beweert, schijnbaar, blijkbaar,
    kennelijk, serieus, eerlijk, concreet, behoorlijk, ontzettend, hartstikke, flink, redelijk,
    langzaam, uiterlijk, minstens, tenminste, zogenaamde, zulke, zelf, zelfde, dezelfde, hetzelfde,
    beide, enkele, sommige, meerdere, meest, meeste, bovendien, echter, sowieso, bijvoorbeeld,
    oftewel, ondanks, behalve, langs, tegenover, links, rechts, wolken, vakantie, bruiloft,
    verjaardag, feestje, uitje, stad, land, zee, strand, astronomisch*, toestand, loop, antwoord,
    hoofd, weleens, onderhand, zachtjesaan, vanzelf, daarna, daarom, hierzo, kijkje, blik,
    eerstkomend*, vastleggen, statief
