# Model-translated. en/questions.yaml explains the format.
names_inflect: false
cues:
  not_ours: >-
    (luce|modalità|effetto|atmosfera|colore) [a|di] luna, (luce|modalità|effetto|atmosfera) chiaro
    di luna, (andare|arrivare|stato|stati|vivere|vita|giorno|notte|fa|è|sono|buio) sulla luna, luna
    (di miele|park|storta|di traverso), pietra di luna, pesce luna, (faccia|lato)
    (nascosta|oscura|nascosto|oscuro), quante lune, lune di, (cos|cosa) è (un|una), che (cos|cosa) è
    (un|una), (quali|quante) sono le fasi, quante fasi, (quanto|quanto tempo|quanti giorni) dura
    (un|una|il ciclo|il mese), ogni (quanto|quanti), (mio|tuo|suo) segno, capodanno (cinese|lunare),
    (segno|oroscopo|ristorante|in) cinese, in (arabo|coreano|vietnamita), (andare|arrivare|volare)
    (fino alla|alla) luna, raggiungere la luna, chi (ha|è|era|fu), come (avviene|avvengono|si
    forma|si formano|si verifica|si dice), la luna è (una stella|un pianeta), quante stelle, luna
    piena fa (male|bene|dormire|crescere), (intorno|attorno) alla terra, (diametro|dimensioni)
    (reale|reali), vuol dire, (dov|dove) è luna, quanti anni ha luna, mezzaluna (rossa|fertile),
    (voglio|vuoi|vuole|chiedere|chiedo|promesso) la luna, (buio|scuro) (qui|qua|dentro), troppo
    (buio|scuro), (cos|cosa) è la (luna gibbosa|lunazione|via lattea), (di cosa|di che cosa) è
    (fatta|composta), mezzaluna per, inquinamento luminoso, carattere, personalità,
    (nasce|nato|nata|nati) con, differenza, influ*, nascono, significa*, si dorme
  command: >-
    accend*, riaccend*, acceso, accesa, accese, spegn*, speng*, spento, spenta, attiva, attivare,
    attivami, attivata, disattiv*, metti, mettimi, mettete, imposta*, regola, regolare, abbassa
    (la|il|le|un), abbassare, alza (il|le|un|la luminosità|la luce), aumenta (il|le|un|la
    luminosità), riproduci, suona, avvia*, fai partire, fammi (sentire|ascoltare), pausa, stop,
    ferma, interrompi, aggiung*, rimuovi, togli, cancella, elimina, annulla,
    (ricordami|ricordaci|ricordarmi) (di|che), svegliami, svegliaci, avvisa*, avverti*, notific*,
    manda, mandami, invia*, annuncia, crea, creare, programma (un|una|la|il), pianifica, compra*,
    ordina, prenota, apri, chiudi, blocca, sblocca, traduci*, traduzione, disegna*, scrivi*,
    scritto, canta*, raccontami (una|un|la storia|la favola), racconta (una|un), leggimi, spiegami
    (le|il|come|cosa|cos), lampad*, lucina, lucine, luci, abat jour, plafoniera, faretto, faretti,
    led, proiettore, sensore, interruttore, termostato, aspirapolvere, batteria, volume, scena,
    scene, scenario, script, automazion*, routine, timer, (una|la) sveglia, allarme, promemoria,
    lista, playlist, canzon*, musica, album, brano, sonata, film, libro, serie, episodio, puntata,
    poesia, barzelletta, favola, fiaba, ricetta, ninna nanna, spotify, netflix, youtube, sfondo,
    definizione, significa, significato, sinonimo, differenza (tra|fra), influenz*, influisc*,
    funziona*, apollo, armstrong, astronaut*, crater*, giove, saturno, marte, regata, tintarella,
    ristorante, albergo, hotel, pizzeria
  remark: >-
    io, ho, abbiamo, mi, noi, mio, mia, miei, mie, nostro, nostra, che, ché, visto che, dato che,
    siccome, poiché, dal momento che, così, per, prima (di|che), altrimenti, sennò, quindi, ma,
    però, devo, dobbiamo, dovrei, voglio, vogliamo, vorrei, vorremmo, volevo, pensavo, vado,
    andiamo, esco, usciamo, sto, stiamo, stavo, non (ho|riesco|dormo), i
    (bambini|bimbi|ragazzi|figli|vicini), il (bambino|bimbo|piccolo|cane|gatto), la
    (bambina|bimba|piccola), mamma, papà, nonna, nonno, qualcuno, tutti, wow, oh, uffa, cavolo,
    caspita, accidenti, madonna, senti, scusa, guarda, con (i|gli|questo|questa|mio|mia), sono
    (curioso|curiosa|fuori|in|a|al), perché (ho|non ho
    (dormito|chiuso)|io|mi|devo|dobbiamo|voglio|vogliamo|vorrei|vorremmo|volevo|vado|andiamo|esco|i|il|mio|mia|abbiamo|non
    dormo|non riesco a dormire|sto|stiamo), sapere, chiede, chiedono

  moon: luna, lune, lunare, lunari
  moon whether: luna è
  eclipse: eclissi, eclisse, ecclissi, ecclisse, eclissata, eclisi
  eclipse whether: si eclissa, si eclisserà
  sun: sole, solare, solari
  dark: >-
    buio, buia, buie, bui, scuro, scura, scure, oscurità, cielo nero, (notte|notti|serata|sera)
    [più|davvero|bella|veramente|completamente|molto|abbastanza]
    (buia|buie|scura|scure|nera|stellata), [notte|notti|serata|serate|sera] senza [la] luna, [notte]
    senza (chiaro di|il chiaro di|luce della|la luce della|il disturbo della) luna, senza luce
    lunare, stelle, stellato, stellata, via lattea, astrofoto*, (cielo profondo|profondo cielo),
    galassi*, nebulos*, assenza (di|della) luna, illune, senza che la luna, è buio
  dark moon: luna non (disturba|disturberà|dà fastidio|darà fastidio)
  dark when: quando non (c è|ci sarà) [la] luna
  lunar_date: (data|calendario) lunare, lunisolare, mese lunare
  lunar_date when: (che|quale) (mese|data) lunare
  lunar_date chinese: cinese, cinesi
  lunar_date korean: coreano, coreana
  lunar_date vietnamese: vietnamita
  lunar_date umm_al_qura: >-
    islamico, islamica, musulmano, musulmana, musulmani, mussulmano, egira, hijri, hijra, arabo,
    araba, umm al qura
  lunar_date tithi: tithi, indù, induista, hindu, panchang*

  what: >-
    qual, quale, quali, cosa, cos, come, com, quanto, quant, quanta, quanti, quante, che cosa,
    (a|in|di|da|con) che, che (tipo|genere|razza)
  when: >-
    quando, quand, (che|quale|a che|in che|di che|da che|quali)
    (ora|ore|orario|giorno|giorni|data|date|sera|sere|notte|notti|serata|mese|anno|momento|periodo),
    orario, orari, data, date, l ora, ora (del|della|esatta|precisa), quanti ne abbiamo,
    (momento|notte|notti|serata|sera|periodo|giorno|ora) (migliore|migliori|ideale),
    (miglior|migliore) (momento|notte|serata|sera|periodo), qual è il giorno
  how_long: >-
    quanto tempo, quanti (giorni|minuti|mesi|anni), quante (ore|notti|settimane|sere|nanne), conto
    alla rovescia, per quanto, quanto [ancora] (resta|rimane|resterà|rimarrà), giorni
    (mancanti|rimanenti), giorni (alla|al)
  how_long until: >-
    (tra|fra) (quanto|quanti|quante) [tempo|giorni|ore|minuti|notti|settimane|mesi|anni],
    (quanto|quanto tempo) [ancora|ci] (manca|mancherà|vuole|vorrà|mette), (manca|ci vuole) [ancora]
    (molto|tanto|poco|parecchio), quanto [ancora] (devo|dobbiamo|bisogna|c è da|si deve) [ancora]
    (aspettare|attendere), mancano
  how_long past until: da (quanto|quanti|quante) [tempo|giorni|ore|notti]
  how_long past: >-
    (quanto|quanto tempo|quanti giorni|quante ore|quante settimane|quanti mesi|quanti anni) fa,
    quanto [tempo] è (passato|trascorso)
  duration: dura, durerà, durare, durata
  where: >-
    dove, dov, direzione, posizione, (che|quale|da che|in che|a che) (parte del
    cielo|lato|direzione|altezza|zona|punto del cielo|finestra|posizione), (da|in) (che|quale)
    parte, in (che|quale) punto, altezza, altitudine, elevazione, azimut, azimuth, (quanto|quant)
    [è|sarà] alta, alta o bassa, bassa o alta, est o [a] ovest, quanto (sta|è|sarà) in alto, ndo
  why: >-
    perché, xché, xke, perchè, come mai, (che|quale) (motivo|ragione), com è che non, come è
    possibile che, (com|come) è che
  whether: >-
    è, c è, ce, sono, sarà, saranno, sarebbe, sia, siamo, saremo, avremo, abbiamo, avrà, sta, se,
    posso, possiamo, può, potrò, potrà, potremo, riesce, riuscirò, riuscirà, riusciremo, vero,
    giusto, per caso, mica, o (no|sbaglio|mi sbaglio|cosa|che), sì o no, sbaglio o, cade, cadrà,
    capita, capiterà, sembra, pare, prevista, previsto, previste, conviene, vale, farà, fa, è (una
    mia impressione|solo una mia impressione) o, o è una mia impressione, potranno, possono, potrai,
    riusciranno, riusciamo a, avranno, previsti, (ci|mi) (aspetta|aspettano|attende), ce la
    (facciamo|faccio|faremo|farò), esiste, tocca, sembrerà, apparirà, appare, risulta, risulterà,
    parrà, arriva, torna, ricapita, ricapiterà, resta, rimane, non è che
  whether past: >-
    era, erano, eravamo, fu, fosse, stata, è stato, aveva, avevamo, avuto, poteva, sembrava, caduta,
    capitata, stava, stavamo, risultava, appariva, cadeva, capitava, faceva, c è stato, stati,
    state, avevano, potevo, potuto, ero, caduto, capitato, avvenuto, verificato, successa
  past: >-
    passati, passate, trascorsi, trascorse, perso, persa, risale, trovava, entrata, avvenuta,
    verificata, (è|già) passata
  until: fino, finché, sino
  or: o, oppure, od
  not: non, no, niente, nulla, nessuna, invisibile, da nessuna parte
  gone: sparita, scomparsa, nascosta, svanita, si nasconde, assente
  why gone: >-
    che fine ha fatto, (dov|dove) è (finita|andata|sparita), normale (che non|non), (dov|dove) (si
    è|s è) (cacciata|nascosta)

  phase: >-
    fase, fasi, forma, aspetto, stadio, faccia, stato (della|attuale|lunare), descrivi*, descrivere,
    descrizione
  phase what: >-
    (che|in che|a che|di che) (fase|forma|aspetto|stadio|faccia), come (appare|apparirà|si
    presenta|si presenterà), (che|quale|in che) quarto, (com|come) (è|sarà) fatta
  moon phase what: >-
    [in|di|con] (che|quale) luna, (che|quale) (tipo|genere) di luna, (com|come) (è|sarà) la luna,
    luna (com|come) (è|sarà), frase (lunare|della luna), come si (vede|vedrà) la luna, luna come si
    (vede|vedrà)
  moon phase what past: (com|come) era la luna, luna (com|come) era, come si vedeva la luna
  waxing: crescente, crescita, aumento, fase (crescente|di crescita)
  waxing whether: >-
    cresce, crescendo, crescere, crescerà, cresca, aumenta, aumentando, aumentare, ingrandisce,
    ingrandendo, ingrossa, ingrossando, riempie, riempiendo, diventando più (grande|piena)
  waning: calante, decrescente, calo, diminuzione, fase (calante|decrescente)
  waning whether: >-
    cala, calando, calare, calerà, decresce, decrescendo, decrescere, diminuisce, diminuendo,
    diminuire, rimpicciolisce, rimpicciolendo, assottiglia, assottigliando, riduce, riducendo,
    svuotando, diventando più piccola
  waxing moon whether: (va|andiamo|andando) verso (la luna piena|il plenilunio)
  waning moon whether: (va|andiamo|andando) verso (la luna nuova|il novilunio)
  lit: >-
    illuminat*, illuminazione, percentual*, per cento, percento, luminos*, luce, brillante,
    splendente, chiarore, frazione, pienezza, intensità
  lit whether: illumina, illuminerà, (brilla|splende|brillerà) (molto|tanto|forte)
  lit what: >-
    (quanto|quant) [è|sarà] (piena|tonda), quanto (brilla|splende), (che|quale|quanta)
    (parte|porzione|percentuale|frazione|superficie|luminosità), piena (al|a|per) quanto, quanto si
    (vede|vedrà) (della|di), quanta se ne vede
  lit what past: (quanto|quant) era piena
  lit moon: chiaro di luna
  lit moon what: quanta luna, quanto (della|di) luna, quanto la luna (è|sia) piena
  age: età, vecchia
  age what: (che|quanti) (età|anni ha), quanti giorni (ha|avrà|compie)
  age what past: quanti giorni aveva
  age moon: quanti giorni di luna, di quanti giorni è la luna
  cycle: ciclo
  cycle moon: >-
    lunazione, [che|quale|a che|in che] giorno [è] (lunare|di luna|della luna|del mese lunare), a
    (che|quale) giorno (è|sta|si trova) la luna, a (che|quale) giorno siamo (della|di) luna
  distance: distanza, lontana, lontano, distante, lontananza, separa, separano
  distance what: dista, disterà, [a] che distanza
  distance what past: distava
  distance whether: >-
    allontana, allontanando, più (lontana|distante) [dalla terra|da noi]
    (del|di|o|oggi|stasera|stanotte|rispetto)
  near: vicina, vicino
  near whether: >-
    avvicinando, si avvicina alla terra, più vicina [alla terra|a noi]
    (del|di|o|oggi|stasera|stanotte|rispetto)
  km: km, chilometr*, kilometr*
  miles: miglia, miglio
  nearest: >-
    più (vicina|vicino), (minima distanza|distanza minima), massima vicinanza, massimo avvicinamento
  nearest moon: perigeo
  farthest: più (lontana|lontano|distante), (massima distanza|distanza massima)
  farthest moon: apogeo
  size: >-
    grande, grandezza, grossa, dimensione, dimensioni, enorme, gigante, gigantesca, immensa,
    diametro, larga, larghezza, ampiezza, grandissima, primi d arco
  size what: che (grandezza|dimensione|dimensioni|diametro)
  smaller: piccola, piccolina, minuscola, piccolissima
  sign: segno, segni, zodiac*, astrolog*, costellazione
  rise: >-
    sorgere, spuntare, levata, levarsi, alzarsi, nascere, (dovrebbe|deve)
    (uscire|salire|comparire|apparire|arrivare)
  rise whether: >-
    sorge, sorgerà, sorga, sorgendo, spunta, spunterà, spunti, esce, uscirà, esca, si
    (alza|alzerà|alzi|leva|leverà|levi), nasce, nascerà, nasca, sale, salirà, salga,
    (viene|verrà|salta) (su|fuori), compare, comparirà, compaia, (appare|apparirà) (in cielo|nel
    cielo|all orizzonte), (fa|farà) capolino, sbuca, si (affaccia|affaccerà), (fa|farà) la sua
    comparsa, emerge, emergerà
  rise whether past: >-
    sorta, sorto, spuntata, alzata, si è levata, uscita, nata, salita, comparsa, sorgeva
  rise when: (a che ora|quando) (appare|apparirà), [a] che ora si (fa|farà) (vedere|viva)
  moon rise: >-
    (sorgere|levata|alba|uscita|nascita|levare|spuntare) (della|di) luna, (alba|levata) lunare, all
    alba (della luna|lunare)
  set: tramonto, tramontare, (va|andrà) a nanna
  set whether: >-
    tramonta, tramonterà, tramonti, tramontando, (va|andrà|vada) (giù|via|sotto|a dormire), se ne
    (va|andrà|vada), scende, scenderà, scenda, scompare, scomparirà, scompaia, sparisce, sparirà,
    sparisca, (cala|calerà) (sotto|dietro|all orizzonte), si corica
  set when: (a che ora) (cala|calerà)
  set whether past: tramontata, tramontato, tramontava, andata (giù|via|sotto), scesa, calata
  moon set: >-
    (tramonto|calata) (della|di) luna, tramonto lunare, (al|dopo il) tramonto (della luna|lunare|di
    luna)
  highest: più (alta|alto|in alto), culmin*, zenit, massimo, massima, picco, apice, meridiano
  up: (in|nel) cielo, (sopra l|sull) orizzonte, alta, presente
  up whether: (è|sarà|già|ancora) (su|fuori), sarà [già] (sorta|spuntata|uscita)
  up moon whether: >-
    (c è|ci sarà|ce) [già|ancora] la luna, luna (c è|ci sarà), luna è [già|ancora] (su|fuori)
  down: sotto l orizzonte, giù
  down whether: sarà [già] tramontata
  see: >-
    vedere, vederla, vedersi, veda, visibile, visibili, visibilità, osservare, osservarla,
    osservabile, osservazione, ammirare, ammirarla, guardare, guardarla, scorgere, individuare,
    trovare, trovarla, trovo, avvistare, intravedere, distinguere, contemplare, notare
  see whether: >-
    vede, vedo, vedi, vediamo la, vedrà, vedrò, vedremo, vedranno, scorge, splende, splenderà,
    brilla, brillerà, si mostra, vedono, vedrai, vedete, intravede, intravedrà, distingue, nota,
    osserva, osserverà, ammira
  see whether past: >-
    vedeva, vedevo, è vista, potuta vedere, (ho|abbiamo|hai) visto, (ho|abbiamo|hai) vista
  overview: >-
    speciale, speciali, particolare, particolari, interessante, interessanti, insolito, notevole,
    evento, eventi, riepilogo, riassunto, riassumi*, resoconto, rapporto, report, bollettino,
    panoramica, quadro, aggiorna*, info, informazion*, notizie, novità, news, situazione,
    previsioni, effemeridi, in programma, il punto, da segnalare, la pena, succede, succederà,
    succedendo, accade, accadrà, combina, combinando, riserva, da sapere, qualcosa da vedere
  overview what: >-
    (che|cosa|che cosa) [ci] (fa|farà|sta facendo|dice|succede|succederà|sta
    succedendo|combina|riserva|offre|racconta), (che|cosa) si dice, (che|cosa) c è di (nuovo|bello),
    che c è, che novità, (com|come) (è|sarà|siamo|sta) (messa|messi), come (va|sta|stiamo), a che
    punto, che mi (dici|racconti), cosa mi (dici|racconti), (dimmi|dicci|raccontami) tutto,
    (com|come) (è|sarà)
  overview what past: (che|cosa) (è successo|ha fatto), (com|come) era messa, (com|come) era
  overview moon: punto sulla luna
  about: (parlami|raccontami|parlaci|parlarmi) (della|di)
  moon waxing waning or: >-
    crescente o calante, calante o crescente, (va|andiamo|andando) verso (la luna piena|il
    plenilunio) o [verso] (la [luna] nuova|il novilunio), crescente o [in] calante, calante o [in]
    crescente
  dark gone moon whether: è senza luna
  name: >-
    nome, nomi, soprannome, chiama, chiamerà, chiamava, chiamano, chiamata, chiamato, chiamare,
    detta, (viene|è) detto, denomin*, soprannomin*, com è che (chiamano|si chiama)
  name moon: (che|quale) luna piena, (che|quale) plenilunio

  full: piena, piene, tonda, rotonda
  full whether: è piena
  moon full: plenilunio, pleniluni, lunapiena, giorno (di|della) luna piena, luna piena più vicina
  moon full when: >-
    [in] (che|quale) giorno è luna piena
  new: nuova, nuove, nera
  moon new: novilunio, noviluni, giorno (di|della) luna nuova, luna nuova più vicina
  moon first_quarter: (primo|1|1 o) quarto
  moon last_quarter: (ultimo|terzo) quarto
  half: >-
    metà, quarto, (mezza|metà|a metà|per metà) (piena|illuminata), (piena|illuminata) (a|per) metà
  moon half: mezza luna, mezzaluna, luna è [a] (mezza|metà), quadratura
  crescent: falce, falcetto, falcetta, spicchio, spicchietto
  sighting: >-
    giovane, riappar*, ricompar*, rivedere, rivedrà, rivedremo, avvistamento, per la prima volta,
    rivede, rivedrò, rivederla, (torna|tornerà) visibile
  moon crescent sighting: >-
    (prima|primo|primissima|nuova|nuovo|giovane) [sottile]
    (falce|falcetto|falcetta|spicchio|spicchietto|mezzaluna), hilal, luna giovane, giovane luna,
    primo (crescente|filo di luna), crescente lunare
  gibbous: gibbosa
  moon super: superluna, superlune, super (luna|lune)
  blue: blu, azzurra
  blood: sangue, rossa, insanguinata, sanguigna, rosso, rossastra, arrossa*
  total: totale, totali
  total eclipse: totalità

  wolf: lupo, lupi
  snow: (della|di|delle) (neve|nevi)
  worm: verme, vermi, lombrico, lombrichi
  pink: rosa
  flower: (dei|del|di) (fiori|fiore)
  strawberry: (delle|della|di) (fragole|fragola), fragola
  buck: cervo, cervi
  sturgeon: storione, storioni
  corn: mais, granturco, granoturco, del grano
  harvest: del raccolto, dei raccolti, della mietitura
  hunter: cacciatore, cacciatori
  beaver: castoro, castori
  cold: fredda, del freddo

  aries: ariete
  taurus: toro
  gemini: gemelli
  cancer: cancro
  leo: leone
  virgo: vergine
  libra: bilancia
  scorpio: scorpione
  sagittarius: sagittario
  capricorn: capricorno
  aquarius: acquario, aquario
  pisces: pesci
  waning whether past: calava, decresceva, diminuiva
  waxing whether past: cresceva, aumentava
  rise when moon: che ora (arriva|arriverà) la luna, a che ora (arriva|arriverà) la luna
  set when moon: quando (cala|calerà) la luna
  why gone moon: perché manca la luna
  see whether past not: non (ho|abbiamo) visto
  cycle moon what: qual è il giorno (lunare|di luna|del ciclo lunare|del mese lunare)
  overview whether: (succede|succederà|accade|accadrà) (qualcosa|niente|nulla)


  now: >-
    ora, adesso, attualmente, attuale, (in questo|al|per il) momento, in questo (istante|preciso
    momento|preciso istante), a quest ora, ora come ora, in corso, in atto, mo, corrente
  today: oggi, odierna, odierno, in giornata, quest oggi
  today morning: stamattina, stamani, stamane, (questa|sta) mattina
  today afternoon: questo pomeriggio
  tonight: stasera, stanotte, (questa|sta) (sera|notte|serata|nottata)
  night: notte, sera, serata, nottata, (dopo il|al) tramonto [del sole], dopo cena, al crepuscolo
  tomorrow: domani
  tomorrow morning: domattina
  yesterday: ieri
  yesterday night: iersera
  after_tomorrow: dopodomani, dopo domani, domani l altro
  before_yesterday: altro ieri, altroieri, ieri l altro, avantieri
  before_yesterday night: altra sera
  last night: altra notte
  morning: mattina, mattino, mattinata, all alba
  afternoon: pomeriggio
  noon: mezzogiorno
  midnight: mezzanotte
  this: questo, questa, quest, questi, queste
  this week: (in|della|sta) settimana, settimana (in corso|corrente)
  next week: della settimana prossima, settimana (che viene|entrante)
  last week: della settimana (scorsa|passata)
  this month: mese (in corso|corrente), sto mese
  next: >-
    prossimo, prossima, prossimi, prossime, successivo, successiva, venturo, ventura, che viene,
    prossima (notte|serata|sera)
  last: >-
    ultimo, ultima, ultimi, ultime, scorso, scorsa, scorsi, scorse, precedente, passato, passata,
    recente
  soon: >-
    a breve, presto, prossimamente, (tra|fra) poco, in arrivo, imminente, in vista, (prossimi
    giorni|prossime notti|prossime sere|prossime settimane), in questi giorni, a giorni, vicini
    (alla|al), alle porte
  weekend: weekend, week end, fine settimana, finesettimana
  hours: ore
  days: giorno, giorni
  week: settimana, settimane
  month: mese, mesi
  year: anno, anni
  1 hours: un ora, un oretta
  2 hours: un paio d ore
  1 days: un giorno
  2 days: un paio di giorni
  10 days: una decina di giorni
  1 week: una settimana
  2 week: un paio di settimane, quindici giorni
  1 month: un mese
  1 year: un anno
  hours ago: ore fa
  days ago: (giorni|sere|notti) fa
  week ago: settimane fa
  month ago: mesi fa
  year ago: anni fa
  1 hours ago: un ora fa
  1 week ago: una settimana fa
  1 month ago: un mese fa
  1 year ago: un anno fa
  2 days ago: un paio di giorni fa
  2 week ago: un paio di settimane fa, quindici giorni fa
  at: alle, alle ore, verso le [ore], per le, dopo le, prima delle, entro le, all
  1 oclock: (all|verso l) una
  oclock: in punto
  afternoon pm: (del|di) pomeriggio

  monday: lunedì
  tuesday: martedì
  wednesday: mercoledì
  thursday: giovedì
  friday: venerdì
  saturday: sabato
  sunday: domenica
  january: gennaio
  february: febbraio
  march: marzo
  april: aprile
  may: maggio
  june: giugno
  july: luglio
  august: agosto
  september: settembre
  october: ottobre
  november: novembre
  december: dicembre
  january 1: capodanno, primo dell anno
  january 6: epifania, befana
  february 14: san valentino
  june 24: san giovanni
  august 10: san lorenzo
  august 15: ferragosto
  october 31: halloween
  november 1: ognissanti
  december 24: vigilia [di natale], notte di natale
  december 25: natale
  december 26: santo stefano
  december 31: san silvestro, ultimo dell anno, notte di capodanno

  1: primo
  2: due
  3: tre, terzo
  4: quattro
  5: cinque, quinto
  6: sei, sesto
  7: sette, settimo
  8: otto, ottavo
  9: nove, nono
  10: dieci, decimo
  11: undici, undicesimo
  12: dodici, dodicesimo
  13: tredici, tredicesimo
  14: quattordici, quattordicesimo
  15: quindici, quindicesimo
  16: sedici, sedicesimo
  17: diciassette, diciassettesimo
  18: diciotto, diciottesimo
  19: diciannove, diciannovesimo
  20: venti, ventesimo
  21: ventuno, ventunesimo
  22: ventidue, ventiduesimo
  23: ventitré, ventitreesimo
  24: ventiquattro, ventiquattresimo
  25: venticinque, venticinquesimo
  26: ventisei, ventiseiesimo
  27: ventisette, ventisettesimo
  28: ventotto, ventottesimo
  29: ventinove, ventinovesimo
  30: trenta, trentesimo
  31: trentuno, trentunesimo

  spoil: disturba, disturberà, (dà|darà) fastidio, rovina*
  moon overview: dice il calendario lunare
  filler: >-
    (posso|possiamo|si può|potrei|è possibile|sarebbe possibile) (sapere|avere|chiederti|chiedere),
    se (puoi|possibile|lo sai|non ti dispiace|ti va|riesci|è possibile), quando (puoi|hai tempo),
    (una|un altra|qualche) cosa, (una piccola|piccola) (domanda|curiosità), (giusto|solo|tanto) per,
    (sai|sapresti|puoi|hai) (mica|per caso), (ci sei|sei sicuro|sei in grado|sei gentile|sei
    capace), buon (giorno|pomeriggio), buona (sera|notte|serata|giornata), (più|poco più) o meno, di
    (nuovo|giorno), in pieno giorno, stelle cadenti, (tramonto|sorgere|luce) del sole, e
    (mezza|mezzo|un quarto|tre quarti|quindici|trenta|15|30|45), meno un quarto, ora
    (locale|italiana), per quanto riguarda, quanto pare, non (ricordo|mi ricordo|so), come
    (sempre|al solito), a metà (mese|settimana), mi sa, va bene, sono le, a dormire, il, lo, la, i,
    gli, le, l, un, una, di, d, del, dello, della, dell, dei, degli, delle, a, ad, al, allo, alla,
    ai, agli, da, dal, dallo, dalla, dall, dai, dagli, dalle, in, nel, nello, nella, nell, nei,
    negli, nelle, con, col, su, sul, sullo, sulla, sull, sui, sugli, sulle, tra, fra, e, ed, né, ci,
    c, si, sì, ti, vi, ne, me, te, m, tu, lei, lui, voi, loro, tuo, tua, suo, sua, cui, quel,
    quello, quella, quell, quelle, ciò, stesso, stessa, altro, altra, altre, altri, tutto, tutta,
    tutte, ogni, qualche, qualcosa, alcuna, po, poco, pochino, attimo, molto, molta, tanto, tanta,
    troppo, troppa, parecchio, abbastanza, più, meno, bene, ben, male, meglio, forte, già, ancora,
    sempre, mai, ormai, poi, dopo, prima, durante, entro, verso, circa, intorno, attorno, sopra,
    sotto, dietro, davanti, dentro, fuori, qui, qua, lì, là, lassù, senza, contro, secondo,
    rispetto, riguardo, proposito, anche, pure, neanche, nemmeno, solo, soltanto, appena, proprio,
    davvero, quasi, forse, magari, almeno, invece, insomma, comunque, allora, dunque, cioè, tipo,
    piuttosto, oltre, tardi, subito, volta, volte, caso, esempio, fine, inizio, veramente,
    esattamente, precisamente, completamente, totalmente, interamente, perfettamente,
    particolarmente, approssimativamente, indicativamente, effettivamente, praticamente,
    ufficialmente, gentilmente, cortesemente, velocemente, rapidamente, brevemente, facilmente,
    chiaramente, finalmente, nuovamente, normalmente, sufficientemente, realmente, eventualmente,
    incirca, pressappoco, grosso, modo, super, ciao, salve, buongiorno, buonasera, buonanotte, ehi,
    hey, ei, eh, ehm, uhm, mmm, ah, beh, be, boh, mah, ok, okay, ecco, vabbè, grazie, mille, favore,
    piacere, cortesia, prego, scusami, scusi, perdonami, anticipo, gentile, caro, cara, amico,
    tesoro, bello, assistente, assist, nabu, jarvis, mycroft, alexa, google, siri, home, dimmi,
    dimmelo, dicci, dici, dica, dice, dicono, dite, dire, dirmi, dirci, diresti, detto, dammi,
    dacci, darmi, dare, dà, darà, fammi, facci, fai, fare, farmi, faccio, facciamo, fatto, indica*,
    mostra*, ricord*, ripet*, controll*, verific*, cerca*, cerco, calcol*, conferm*, spieg*, aiut*,
    ascolta, aspetta*, attend*, attesa, sai, sa, so, sapere, sapresti, saprebbe, sapete, sappiamo,
    conosc*, capire, scoprire, puoi, potresti, potrebbe, potete, potrei, poter, riesci, riesco,
    riusciamo, riusciresti, vuoi, vuole, vogliono, vorrebbe, voleva, volevamo, piacerebbe,
    interess*, serve, servirebbe, bisogno, bisogna, chied*, chiesto, domand*, pens*, cred*, deve,
    dovr*, vediamo, sentito, letto, dimentic*, possibile, possibilità, probabile, speranza, idea,
    curiosità, curioso, curiosa, dubbio, impressione, veloce, volo, rapido, rapida, breve, sicuro,
    esatto, esatta, preciso, precisa, normale, solito, solita, media, confronto, essere, esserci,
    stare, stai, starà, stato, avere, ha, hai, hanno, avrò, avrai, va, vai, andare, andrà, andando,
    viene, venire, verrà, arriv*, torn*, ritorn*, avviene, avverrà, luogo, cadere, cadono, passa,
    passerà, passare, passando, passaggio, entra, entrerà, entrare, entri, ingresso, lascia*,
    cambi*, transit*, attravers*, raggiung*, divent*, inizi*, cominc*, ricominc*, finisce, finirà,
    finire, finita, termin*, resta, resterà, restare, restano, rimane, rimarrà, rimanere, rimangono,
    manca, continu*, trova, troverà, troviamo, posizionata, messa, appare, apparirà, apparire,
    apparente, sembrare, sembrerà, risult*, misura*, porta, prende, uscire, girarmi, girare,
    puntare, guardo, occhio, occhi, nudo, vista, visto, testa, cielo, orizzonte, terra, terrestre,
    pianeta, casa, giardino, balcone, terrazzo, terrazza, finestra, zona, parti, città, italia,
    locale, nord, sud, est, ovest, alto, basso, bassa, grado, gradi, angolare, disco, superficie,
    parte, punto, numero, valore, livello, termini, tempo, momento, periodo, minuto, minuti, notti,
    sere, serate, giornata, corso, calendario, tradizion*, ramadan, parzial*, anulare, penombr*,
    completa, completo, intera, pieno, bella, bellissima, bel, stupenda, splendida, buon, buona,
    buono, buone, miglior*, ideale, adatta, adatto, giusta, favorevol*, perfetta, condizioni,
    chiaro, chiara, sereno, limpido, piccolo, sottile, nuovo, mezza, telescopio, binocolo, foto*,
    astronomi*, disturb*, fastidio, evitare, bambini, figlio, figlia, moglie, marito, passeggiata,
    vacanza, campeggio, pesca, alba, pesto, fitto, assoluto, nero, tinge*, colora, colorerà, danno,
    dato, nostre, nostri, vostre, tue, tuoi, corrispond*, equival*, apparenti, fatta, piedi,
    dormito, dormire, dormo, dorme, malissimo, benissimo, tantissimo, pochissimo, tanti, tante,
    molti, molte, pochi, poche, alcuni, alcune, quei, quelli, certo, certa, sicura, sicuri, strano,
    strana, incredibile, pazzesco, meraviglios*, spettacol*, carino, belle, belli, ottima, ottimo,
    preved*, atteso, organizz*, prepar*, programmata, semin*, piant*, orto, potare, imbottigli*,
    travas*, vino, pomodori, capelli, tagliar*, funghi, pescare, escursion*, gita, camminata, tenda,
    mare, montagna, campagna, spiaggia, cena, festa, compleanno, matrimonio, sorella, fratello,
    amici, famiglia, cane, gatto, bimbi, sapessi, sapevo, saprei, saperlo, sapermi, dirmelo, dicano,
    dicevano, dicevi, sento, serva, servono, (due|poche) parole, parole, sintesi, dettagli*,
    generale, stima, stimata, cifra, unità, linea, aria, europa, emisfero, latitudin*, posto,
    nuvol*, coperto, serena, limpida, nitid*, lampo, esatti, esatte, precisi, precise, attuali,
    sottili, sottilissima, intero, vera, veri, rovin*, copr*, girar*, voltar*, orient*, rivolg*,
    punt*, cerch*, riuscire, riesca, possa, potessi, dovere, debba, stia, stanno, siano, vanno,
    vengono, fanno, svolg*, capitare, toccherà, godere, goder*, utile, importante, fretta, ansia,
    oramai, intanto, frattempo, infatti, appunto, addirittura, soprattutto, oltretutto, dipende,
    chissà, ebbene, orsù, aò, oi, ue, raga, ragazzi, uno, prima di mezzanotte, dopo [la] mezzanotte,
    ritrov*, avrei, avresti, avrebbe, avessi, abbia, ringrazi*, saresti, sarei, fossi, faresti,
    daresti, direi, informarmi, comunic*, fornir*, fornisci*, ottenere, consult*, valut*, presenta,
    presenterà, ricapitare, ripresent*, ricorre, ricorrerà, gradirei, desider*, necessit*, occorre,
    illustra*, sostanzialmente, concretamente, orientativamente, decisamente, assolutamente,
    sicuramente, probabilmente, possibilmente, distintamente, nitidamente, discretamente,
    pienamente, perfetto, esattezza, precisione, rispondi*, notizia, riusc*, riesc*, zero, cento,
    guardami, controllami, cercami
  eclipse what: che (eclissi|eclisse)
  name what: che nome
  sign what: che (segno|costellazione)
