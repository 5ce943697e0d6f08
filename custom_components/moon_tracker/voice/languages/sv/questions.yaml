# Model-translated. en/questions.yaml explains the format.
names_inflect: true
cues:
  not_ours: >-
    hur ofta, hur många (månar|faser|månfaser|stjärnor), (är|var|finns|varit|det|dag|dygn|först) på
    månen, (åka|åker|resa|flyga|komma) till månen, till månen och tillbaka, månens (baksida|mörka
    sida), (sida|sidan|baksidan) av månen, hur (lång|långt) är (en|ett)
    (måncykel|månmånad|månvarv|måndygn), vad är (en|ett), vad (betyder|innebär), vilka (är månens
    faser|faser har|månfaser finns|stjärnor), mitt (måntecken|stjärntecken), gubben i månen, hur
    många år, varför heter, varför lyser månen, (något|nåt) (intressant|spännande|kul|roligt) om
    månen, skillnad*, påverka*, föds, sover man, betyder
  command: >-
    tänd, tända, tänt, släck*, sätt, sätta på, slå (på|av|igång), stäng*, öppna, lås, starta,
    stoppa, pausa, spela, spelas, spelar, aktivera*, inaktivera, avaktivera, kör, dimra*, dimma
    (ner|ned|upp), dämpa, höj, sänk, skruva, vrid, dra (upp|ner|ned|för), ställ, ändra, byt, gör
    månen, lägg, ta bort, radera, skapa, boka, schemalägg, köp, beställ, skicka, ring, skriv, väck,
    meddela, notifiera, larma, säg till, varna, översätt, stava*, läs, sjung*, rita, påminn
    (mig|oss) (att|vid|på|i|imorgon|ikväll|klockan|om att|om fullmåne|om fullmånen|om
    månförmörkelsen), påminnelse*, timer*, larm, larmet, alarm*, väckarklock*, lampa*, lampor*,
    månlamp*, nattlamp*, taklamp*, månskenslamp*, ljussling*, scen, scenen, skript*, automation*,
    automatisering*, sensor*, volym*, lista, listan, inköpslist*, spellist*, låten, låtar, sång,
    sången, musik*, album*, skiva, film*, bok, boken, saga, sagan, dikt*, skämt*, vits, fakta,
    skrev, recept*, horoskop*, på engelska, gata*, restaurang*, hotell*
  remark: >-
    jag, vi, min, mitt, mina, vår, vårt, våra, för, för att, eftersom, därför att, så, så att,
    innan, inför, barnen, ungarna, dottern, sonen, frugan, hunden, katten, han, hon, de, dom, någon,
    bara, tänkte, vill, ville, måste, behöver, funderar, undrar, hej, hallå, oj, åh, wow, usch, gud,
    alltså, du, det är, det var så, eller är det [bara] (jag|bara), kan inte, sov, sover, har du
    sett, veta, frågar, undrar

  moon: måne, månen, månens, månes, lunar*, lunär*, månskiv*
  eclipse: förmörkelse*, förmörka*, eklips*
  eclipse moon: månförmörkelse*, mån förmörkelse*, måneförmörkelse*, halvskuggeförmörkelse*
  eclipse sun: solförmörkelse*
  eclipse sun moon or: >-
    sol (eller|och) månförmörkelse*, mån (eller|och) solförmörkelse*,
    solförmörkelse eller månförmörkelse, månförmörkelse eller solförmörkelse
  sun: sol, solen, solens
  dark: >-
    mörk, mörkt, mörka, mörkast*, mörkare, mörker, mörkret, kolmörk*, becksvart, kolsvart, månfri*,
    månlös*, stjärnor*, stjärnskåd*, stjärnhim*, stjärnkik*, stjärntitt*, stjärnspan*, stjärnfall*,
    stjärnfoto*, vintergatan, astrofoto*, utan [störande] (måne|månen|månsken|månljus),
    (mörk*|månfri*|månlös*) (natt|natten|nätter*|kväll|kvällen),
    natt utan [störande] (måne|månsken|månljus), månen inte stör, inte månen stör,
    (inget|fritt från) (månsken|månljus), (slipper|undviker) [man|jag|vi] (månen|månljus*|månsken*),
    stör inte månen
  lunar_date: månkalend*, mån kalend*, måndatum*, månmånad, månmånaden, lunisolar*, månens kalender
  lunar_date chinese: kinesisk*
  lunar_date korean: koreansk*
  lunar_date vietnamese: vietnamesisk*
  lunar_date umm_al_qura: >-
    islamisk*, islamsk*, muslimsk*, hijri*, hijra*, hidjra*, arabisk*, umm al qura
  lunar_date tithi: tithi*, hinduisk*, indisk*, vedisk*, panchang*

  what: vad, va är, vilken, vilket, vilka, hur, hurdan, hurudan, vadå
  what moon now: vilken måne, för [slags|sorts] måne
  when: >-
    när, hur dags, hurdags, tid, tider, tiderna, tidpunkt*, klockslag*, datum*, hur (sent|tidigt),
    (vilken|vilka|vilket) (dag|dagar|natt|nätter|kväll|kvällar|månad|år|veckodag|vecka),
    hur mycket är klockan
  until when: >-
    (till|tills) (när|vilken tid|hur dags), till vilket klockslag
  how_long: >-
    hur länge, hur lång tid, hur snart, hur många (dagar|dygn|nätter|timmar|minuter|veckor|månader),
    nedräkning*, (dagar|dygn|nätter|tid|timmar) (kvar|till|tills), dröjer, (långt|länge|mycket) [är
    det|har vi|det är] (kvar|tills), länge till, återstår, hur många gånger ska (jag|vi) sova
  how_long next: långt [är det|har vi|det är] till nästa
  how_long ago: (hur länge|hur lång tid|hur många dagar|länge) [är det|var det] (sen|sedan)
  how_long moon full: >-
    (långt|nära) [bort|borta] [är det|är vi|har vi|det är|är] [till|från|ifrån] [nästa] fullmåne,
    långt [är det|har vi|det är] till fullmånen, långt (bort|borta) är nästa fullmåne
  how_long moon new: >-
    (långt|nära) [bort|borta] [är det|är vi|har vi|det är|är] [till|från|ifrån] [nästa] nymåne,
    långt [är det|har vi|det är] till nymånen
  duration: varar, varaktighet*, hur länge (pågår|håller)
  # "Var" is "where" only in these, and otherwise "was".
  where: >-
    var (är|e|står|finns|ligger|befinner|går|kommer|ska|kan|hittar|ser|syns|har|sitter|hänger|på|i|exakt|ungefär|bör|dyker),
    var den (är|står|finns|ligger|befinner|går|kommer|ska|syns|har),
    var (jag|man|vi) (ska|kan|hittar|ser), var (någonstans|nånstans), vart, vars, varifrån,
    riktning*, väderstreck*, (vilket|vilken) (håll|sida|fönster), vilken del av himlen,
    hur [pass] högt [upp], höjd, höjden, position*, azimut*, bäring*, elevation*,
    var (håller|gömmer|tror|hittas|skulle|får)
  where moon: >-
    var månen (är|står|finns|ligger|befinner|går|kommer|ska|syns|har), månposition*, månhöjd*
  where past: var (var|stod|låg|fanns|befann|gick)
  why: varför, hur kommer det sig, anledning*, orsak*, vad beror det på, hur kan det komma sig
  why not moon see: varför lyser månen inte
  whether: >-
    är, e, har, blir, kommer, kan, ska, skall, finns, går, står, ligger, ifall, huruvida, visst,
    väl, eller hur, stämmer, chans, chansen, någon, nån, något, nåt, får, hinner, passar, lär,
    borde, ser det ut (att|som), månne, befinner, infaller, inträffar, pågår, verkar, blire, ere,
    äre
  whether past: var, blev, hade, fanns, gick, stod, låg, kunde, kom, missade, missat
  past: varit, gått, inträffade, inföll, hände, skedde, befann, passerat, kommit
  until: tills, fram till
  # A bare "eller" is often only a question tag: "är det fullmåne, eller?"
  or: eller (är|håller|blir|har|kommer|på|ska)
  not: inte, ej, icke, ingen, inget, osynlig, ingenstans
  gone: försvunnen, försvunnit, försvann, gömmer, gömt, gömd, saknas
  gone why: (tagit|tog den) vägen
  gone why moon: tog månen vägen
  gone moon: månen [helt] borta

  phase: >-
    fas, fasen, faser, faserna, form, formen, skede, stadium, stadie, (ser|se) ut, hur ser,
    utseende*, (sorts|slags|typ av)
  phase past: hur såg, såg ut
  moon phase: månfas*, mån fas*, månefas*
  waxing: >-
    växer, växa, växande, tillta*, ökar, öka, ökande, (blir|bli) [den] (större|fullare|rundare),
    i ny, mot (fullmåne|full), väg att bli full
  waning: avta*, krymp*, minsk*, nedan, (blir|bli) [den] (mindre|smalare|tunnare), mot (nymåne|ny)
  waxing past: växte, tilltog
  waning past: avtog, krympte, minskade
  moon waxing: blir månen (större|fullare|rundare)
  moon waning: blir månen (mindre|smalare|tunnare)
  waxing or: eller [på väg att] (växer|växa|växande|tillta*|ökar|ökande)
  waning or: eller [på väg att] (avta*|krymp*|minsk*)
  waxing waning or: >-
    större eller mindre, mindre eller större, [i] ny eller [i] nedan, nedan eller [i] ny,
    till eller avtagande, av eller tilltagande,
    (bli|blir) [den] (större eller mindre|mindre eller större)
  moon waxing waning or: blir månen (större eller mindre|mindre eller större)
  lit: >-
    belys*, upplys*, procent*, ljus, ljust, ljusare, ljusstark*, ljusstyrk*, stark, starkt, andel*,
    (lyser|lyses|lyst|lysa|lysas) upp, illumin*
  lit what: hur [pass] (full|fullt|rund|fylld), hur mycket (av|lyser|ljus), (hur stor|vilken) del
  lit moon: månljus*, månsken*, månbelys*, lyser månen upp
  lit moon what: hur mycket (måne|månen lyser)
  age: gammal, ålder, åldern
  age moon: månålder*
  cycle: cykel, cykeln, lunation*
  cycle moon: måncykel*, mån cykel*, månvarv*, måndygn*, månens dag, (i|av|på) månmånaden
  distance: avstånd*, långt, distans*, fjärran, längre (bort|ifrån|från)
  distance what: hur (stort|långt) är avståndet, hur stort avstånd
  distance moon: månavstånd*
  near: nära, närmare
  km: km, kilomet*, mil
  miles: miles, mile, (engelska|amerikanska|brittiska) mil
  nearest: närmast, som närmst, närmst
  nearest moon: perige*
  farthest: längst (bort|ifrån|från|borta)
  farthest moon: apoge*
  size: stor, stort, större, storlek*, diameter*, jättestor, enorm, bred, bågminut*, vinkeldiameter*
  size moon: månstorlek*
  smaller: liten, mindre, pytteliten
  sign: tecken, tecknet, stjärnteck*, zodiak*, djurkrets*, stjärnbild*, astrolog*
  sign moon: månteck*
  # The particle alone gives the topic, because the subject separates it from its verb: "går månen upp".
  rise: upp, uppgång*, stiger, stiga, fram, visar sig, vaknar, vakna
  rise past: steg, stigit
  moon rise: månuppgång*, mån uppgång*
  set: ner, ned, nedgång*, nergång*, sjunker, sjunka, försvinner, försvinna, lägger sig, lägga sig
  set past: sjönk, sjunkit
  moon set: månnedgång*, månnergång*, månedgång*, mån nedgång*
  highest: högst, högsta, högst upp, kulmin*, maximum, maximal*, max, zenit, meridian*, höjdpunkt*
  up: uppe, framme, ute, (över|ovanför|ovan) horisonten, högt [upp], kvar på himlen
  up moon: månen kvar
  down: nere, (under|nedanför|bakom) horisonten
  see: >-
    se, synas, synlig*, skymta*, titta på, kolla på, kika på, hitta, observera*, skåda, betrakta,
    lysa, skina, få syn
  see whether: ser, syns, ses, lyser, skiner, hittar
  moon see whether: (blir|är) det [något|nåt] månsken
  see past: syntes, synts, såg, lyste, sken
  overview: >-
    händer, hända, på gång, speciell*, särskil*, intressant*, spännande, ovanlig*, rapport*,
    uppdatering*, sammanfatt*, översikt*, överblick*, prognos*, status*, läget, lägesrapport*, info,
    information*, nyheter, (något|nåt) (nytt|kul|roligt), händelse*, (står|är) det till,
    hur (är|går|blir|ligger|ser) det [till|ut] med, för sig, vad gör, hur mår, sevärt, bjuder,
    vänta (mig|oss|sig), förvänta
  overview moon: >-
    månrapport*, månstatus*, månläge*, månprognos*, måninfo*, månnytt, månhändelse*, månöversikt*
  about: berätta [lite|allt|mer] [för mig|för oss] om
  name: heter, heta, kallas, kallar, namn, namnet, smeknamn*, benämn*, (man|du) kalla, döpt
  name past: hette, kallades
  name moon: vilken fullmåne, fullmånenamn*, månnamn*

  full: full, fullt, fulla, rund
  moon full: fullmån*, helmåne*
  new: ny, nya
  moon new: nymån*
  full or: eller full
  new or: eller ny
  moon full or: eller fullmåne
  moon new or: eller nymåne
  down or: eller (nere|under horisonten)
  moon first_quarter: (första|1 a) (kvarter*|kvart|kvarten|fjärdedel*)
  moon last_quarter: (sista|tredje|3 e) (kvarter*|kvart|kvarten|fjärdedel*)
  half: halv, kvarter, halvfull, (till hälften|halvt) (belyst|upplyst)
  moon half: halvmån*, kvartsmån*
  moon crescent: skära, skäran, månskär*, mån skär*
  sighting: ung, unga, för första gången
  moon crescent sighting: >-
    nymåneskär*, nymånskär*, nymånesskär*, hilal*, (unga|ung|nytända) (månen|måne), nytändning*
  gibbous: gibbös*, gibbous, puckel*, trekvarts*
  super: super
  moon super: supermån*, superfullmån*
  blue: blå, blåa
  moon blue: blåmån*
  blood: blod, röd, röda, blodröd*
  moon blood: blodmån*, blodsmån*
  total: total, totala
  total eclipse: totalitet*

  wolf: varg
  snow: snö
  worm: mask
  pink: rosa
  flower: blomster
  strawberry: jordgubbs, jordgubb
  buck: hjort, bock
  corn: majs
  harvest: skörde, skörd
  hunter: jägar, jägarens
  beaver: bäver
  cold: kall, kalla
  moon wolf: varg(mån|fullmån)*
  moon snow: snö(mån|fullmån)*
  moon worm: mask(mån|fullmån)*
  moon pink: rosamån*
  moon flower: (blomster|blom)(mån|fullmån)*
  moon strawberry: (jordgubbs|jordgubb|smultron)(mån|fullmån)*
  moon buck: (hjort|bock|råbocks)(mån|fullmån)*
  moon sturgeon: stör(mån|fullmån)*
  moon corn: majs(mån|fullmån)*
  moon harvest: skörde(mån|fullmån)*
  moon hunter: (jägar|jägare|jakt)(mån|fullmån)*
  moon beaver: bäver(mån|fullmån)*
  moon cold: (kall|köld)(mån|fullmån)*

  aries: vädur, väduren, vädurens
  taurus: oxe, oxen, oxens
  gemini: tvilling*
  cancer: kräfta, kräftan, kräftans
  leo: lejon, lejonet, lejonets
  virgo: jungfru, jungfrun, jungfruns
  libra: vågen, vågens
  scorpio: skorpion*
  sagittarius: skytt, skytten, skyttens
  capricorn: stenbock*
  aquarius: vattuman*
  pisces: fiskarna, fiskarnas, fisken

  now: nu, för (tillfället|närvarande|stunden), nuvarande, aktuell*, i nuläget, i detta nu
  today: idag, i dag, dagens
  today morning past: i morse, imorse
  tonight: ikväll, i kväll, inatt, i natt, kvällens, nattens, i afton, ikvälls
  night: >-
    natt, natten, kväll, kvällen, kvällskvisten, efter (solnedgången|mörkrets inbrott|skymningen),
    i skymningen
  tomorrow: imorgon, i morgon, imorn, imorrn, i morn, imorron, i morron, morgondag*
  tomorrow night: imorgonkväll, i morgonkväll, morgonkväll, imorgonnatt
  yesterday: igår, i går, gårdag*
  yesterday night: >-
    igårkväll, i gårkväll, gårkväll*, natten (till|mot) (idag|i dag), (i natt|inatt) som var
  after_tomorrow: övermorgon, iövermorgon, övermorron, över morgon
  before_yesterday: förrgår, iförrgår, förrgårs
  morning: morgon, morgonen, bitti, förmiddag*, morgonkvisten
  afternoon: eftermiddag*
  noon: mitt på dagen, lunchtid
  midnight: midnatt*
  this: denna, detta, denne, den här, det här, innevarande
  this week: i veckan, veckans, under veckan
  this month: månadens
  this year: i år, iår, årets
  last year: i fjol, ifjol
  last weekend: i helgas, helgen som (var|gick)
  next: nästa, kommande, nästkommande, följande, närmaste, närmsta
  this weekend: (kommande|närmaste) helg*
  last: förra, senaste, senast, sist, sista, föregående, nyligen
  soon: >-
    snart, inom kort, framöver, i dagarna,
    (närmaste|närmsta|kommande) (dagarna|tiden|nätterna|veckorna)
  soon moon full: fullmåne på (gång|väg)
  soon eclipse: förmörkelse på (gång|väg)
  weekend: helg, helgen, helgens, veckoslut*, weekend*
  hours: timme, timmar
  days: dag, dagar, dagarna, dygn
  week: vecka, veckan, veckor, veckorna
  month: månad, månaden, månader, månads
  year: år, året, års
  1 hours: en timme
  1 week: en vecka
  1 month: en månad
  1 year: ett år
  2 days: ett par dagar
  2 week: ett par veckor
  ago: sedan
  hours ago: (timme|timmar) sen
  days ago: (dagar|dygn) sen
  week ago: veckor sen
  month ago: månader sen
  1 week ago: en vecka sen
  1 month ago: en månad sen
  past moon full: sen fullmåne*
  past moon new: sen nymåne*
  at: klockan, kl, vid, runt
  oclock: tiden, snåret

  monday: måndag, måndagen, måndagens
  tuesday: tisdag, tisdagen, tisdagens
  wednesday: onsdag, onsdagen, onsdagens
  thursday: torsdag, torsdagen, torsdagens
  friday: fredag, fredagen, fredagens
  saturday: lördag, lördagen, lördagens
  sunday: söndag, söndagen, söndagens
  last monday: måndags
  last tuesday: tisdags
  last wednesday: onsdags
  last thursday: torsdags
  last friday: fredags
  last saturday: lördags
  last sunday: söndags
  monday night: måndags(kväll|natt)*, natten (till|mot) tisdag*
  tuesday night: tisdags(kväll|natt)*, natten (till|mot) onsdag*
  wednesday night: onsdags(kväll|natt)*, natten (till|mot) torsdag*
  thursday night: torsdags(kväll|natt)*, natten (till|mot) fredag*
  friday night: fredags(kväll|natt)*, natten (till|mot) lördag*
  saturday night: lördags(kväll|natt)*, natten (till|mot) söndag*
  sunday night: söndags(kväll|natt)*, natten (till|mot) måndag*
  january: januari[s], jan
  february: februari[s], feb
  march: mars
  april: april[s]
  may: maj
  june: juni, junis
  july: juli, julis
  august: augusti[s], aug
  september: september[s], sept, sep
  october: oktober[s], okt
  november: november[s], nov
  december: december[s], dec
  moon full january: januari[full]måne[n]
  moon full february: februari[full]måne[n]
  moon full march: mars[full]måne[n]
  moon full april: april[full]måne[n]
  moon full may: maj[full]måne[n]
  moon full june: juni[full]måne[n]
  moon full july: juli[full]måne[n]
  moon full august: augusti[full]måne[n]
  moon full september: september[full]måne[n]
  moon full october: oktober[full]måne[n]
  moon full november: november[full]måne[n]
  moon full december: december[full]måne[n]
  january 1: nyårsdagen
  february 14: alla hjärtans dag
  april 30: valborg, valborgsmässoafton
  june 6: nationaldagen
  october 31: halloween
  december 13: lucia
  december 24: julafton, jul
  december 25: juldagen
  december 31: nyårsafton, nyår
  december 31 night: nyårsnatten

  1: första
  2: två, andra
  3: tre, tredje
  4: fyra, fjärde
  5: fem, femte
  6: sex, sjätte
  7: sju, sjunde
  8: åtta, åttonde
  9: nio, nionde
  10: tio, tionde
  11: elva, elfte
  12: tolv, tolfte
  13: tretton, trettonde
  14: fjorton, fjortonde
  15: femton, femtonde
  16: sexton, sextonde
  17: sjutton, sjuttonde
  18: arton, artonde
  19: nitton, nittonde
  20: tjugo, tjugonde
  21: tjugo[ ](ett|en|första)
  22: tjugo[ ](två|andra)
  23: tjugo[ ](tre|tredje)
  24: tjugo[ ](fyra|fjärde)
  25: tjugo[ ](fem|femte)
  26: tjugo[ ](sex|sjätte)
  27: tjugo[ ](sju|sjunde)
  28: tjugo[ ](åtta|åttonde)
  29: tjugo[ ](nio|nionde)
  30: trettio, trettionde
  31: trettio[ ](ett|en|första)
  1 oclock: klockan ett
  8 oclock: åttatiden
  9 oclock: niotiden
  10 oclock: tiotiden
  11 oclock: elvatiden
  12 oclock: tolvtiden
  2026: (tjugohundra|tvåtusen|tjugo)[ ]tjugosex
  2027: (tjugohundra|tvåtusen|tjugo)[ ]tjugosju
  2028: (tjugohundra|tvåtusen|tjugo)[ ]tjugoåtta
  2029: (tjugohundra|tvåtusen|tjugo)[ ]tjugonio
  2030: (tjugohundra|tvåtusen)[ ]trettio

  spoil: stör, störa, förstör*
  moon overview: säger månkalendern
  filler: >-
    (kan|skulle|vill|vet|har) du, (kan|får|skulle) jag (få|fråga), är du snäll, var (snäll|vänlig),
    [någon|nån] (aning|koll), god (morgon|kväll|natt|afton|eftermiddag|dag), (kolla|slå|leta|söka)
    upp, (räkna|ta|få) fram, fram emot, (där|här) (uppe|ute), (ska|vara) ute, (titta|tittar) upp,
    vet inte, minns inte, kommer [inte] ihåg, jag är [bara|lite] nyfiken, låt (mig|oss) se, få se,
    eller (vad|va), vad (tror|säger) du, vad sägs om, hur var det [nu], hela natten, i så fall, på
    ett ungefär, en, ett, den, det, dess, dessa, där, här, härifrån, hit, dit, i, på, av, till,
    från, ifrån, med, om, mot, åt, ur, under, över, efter, före, mellan, genom, hos, kring, omkring,
    inom, enligt, utan, utanför, ovanför, bakom, och, men, eller, samt, som, än, ännu, då, ju, nog,
    va, ja, jo, nej, nä, japp, okej, ok, okay, ah, eh, öh, ehm, öhm, hm, hmm, mm, äh, åhå, jaha, nå,
    nämen, asså, liksom, typ, hörru, hördu, hör, tja, tjena, tjenare, hejsan, hey, halloj,
    godmorgon, godkväll, tack, tackar, snälla, snäll, vänligen, gärna, förlåt, ursäkta, förresten,
    föresten, förhand, apropå, kompis, vännen, assistent*, nabu, jarvis, google, alexa, siri, dator,
    datorn, mig, mej, dig, dej, oss, sig, ni, er, man, sin, din, dem, egentligen, exakt, exakta,
    precis, ungefär, ungefärlig*, cirka, ca, just, redan, fortfarande, igen, åter, återigen,
    tillbaka, också, även, ens, alls, kanske, möjligen, möjligtvis, eventuellt, verkligen, faktiskt,
    riktig*, helt, hel, hela, nästan, ganska, väldigt, mycket, många, lite, litet, mer, mest, extra,
    lagom, tillräckligt, rätt, jätte, allra, all, alla, allt, några, någonting, nånting, någonsin,
    någonstans, nånstans, nångång, gång, gången, sen, senare, tidigare, sent, tidigt, först, snabb,
    snabbt, kort, bra, bäst, bästa, bättre, fin, fint, fina, lämplig*, perfekt*, ordentlig*,
    tydligt, klart, klar, vacker, konstigt, sant, möjligt, dags, läge, värt, idé, vara, bli, blivit,
    ha, få, fått, gå, komma, kunna, skulle, vilja, göra, gör, ge, ger, ta, tar, stå, ligga, befinna,
    finnas, hålla, håller, väg, vet, veta, säg, säga, säger, sa, sade, sagt, berätta, tala, visa,
    visar, kolla, kollar, kontrollera, titta, kika, reda, räkna, hjälp, hjälpa, påminn, påminna,
    förklara, beskriv, ange, svara, fråga, frågar, frågade, undra, undrade, nyfiken, nyfikna,
    nyfikenhet, ren, tror, tro, tycker, tänker, minns, glömt, glömde, hört, hörde, råkar, lyssna,
    vänta, väntar, väntas, beräknas, börja, börjar, början, starttid, slutar, sluta, slut, slutet,
    mitten, sker, ske, infalla, inträffa, äger, äga, rum, byter, byta, växlar, lämnar, passerar,
    rör, vandrar, når, dyker, dyka, dök, dykt, in, ut, inne, kvar, bort, borta, iväg, himlen,
    himmel, himmelen, himlavalvet, natthim*, kvällshim*, horisont*, jorden, jordens, jord, hemma,
    hemifrån, huset, utomhus, trädgården, balkongen, altanen, fönstret, sverige, svensk, svenska,
    lokal, lokalt, öster, väster, norr, söder, öst, väst, syd, grader, del, delen, yta, ytan,
    skivan, månskivan, punkt, nivå, antal, nummer, räknat, mätt, jämfört, vanligt, vanlig, normalt,
    normal, genomsnitt*, medel, snitt, snittet, skenbar*, synbar*, blotta, ögat, teleskop*, kikare*,
    fota, fotografera, foto, bilder, promenad*, tunn, tunna, smal, smala, lilla, lågt, rund,
    partiell*, delvis, ringformig*, tradition*, folkmun, kalender*, tideräkning*, dagen, gäller,
    angående, stör, störa, störande, annan, annat, sådan, sån, länge, lång, ändå, a, s, att, pass,
    verka, verkat, tyckas, tycks, kännas, känns, börjat, började, slutat, slutade, hunnit, hinna,
    tidigast, slipper, slippa, undvika, framstå, framträder, uppträder, visas, vänder, vända, nått,
    hamnar, hamna, faller, falla, sammanfaller, flyttar, byte, skiftar, kliver, stannar, stanna,
    fortsätter, fortsätta, sitter, hänger, bör, brukar, lär, tänk, tänka, tänkt, trodde, gissar,
    antar, hoppas, förstå, fattar, begriper, leta, letar, söka, spana, rikta, vänd, blicka, räknar,
    beräkna, uppge, upplys mig, redogör, hämta, checka, kollat, säker, säkert, sägs, läste, tipsa,
    tips, svar, besked, koll, aning, hum, rakt, direkt, snarare, drygt, knappt, närmare bestämt,
    mera, fler, flera, ytterligare, övrigt, förutom, dessutom, annars, alltid, aldrig, längre,
    nuförtiden, hittills, tills vidare, därute, däruppe, häromkring, trakten, vårat, våran, varje,
    samma, själva, själv, rent, tekniskt, astronomisk*, officiell*, planerad, förväntas, väntad,
    tillfälle*, möjlighet*, förhållande*, förutsättning*, optimal*, idealisk*, hyfsat, någorlunda,
    fullständig*, komplett, perfekt, klara, stjärnklar*, molnfri*, moln, molnen, mulet, himla,
    jäkla, åt mig, bussig, gullig, hygglig, okidoki, jaså, jodå, jamen, nåväl, aha, ojoj, tjo,
    morsning, mors, hejhej, please, sorry, bana, banan, omloppsbana*, procentuellt, värde, siffra,
    siffror, ter, te, hus, sitt, sina, uppleva, bevittna, beskåda, njuta, sova, alldeles, helt och
    hållet, barnbarn*, härnäst, gånger, inbillar jag mig [eller], halva
