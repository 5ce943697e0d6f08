# Model-translated. en/questions.yaml explains the format.
names_inflect: false
cues:
  not_ours: >-
    luné, lunée, lunés,
    (lumière|lumières|mode|ambiance|effet|couleur) [de] [pleine] lune, (lumière|mode|ambiance|effet)
    clair de lune, (aller|va|allé|allés|être|vivre|vie|jour|nuit|fait il|il fait|est il|noir|a t
    il|y a) sur la lune, dans la lune, lune de miel, au clair de la lune, pierre de lune, poisson
    lune, face cachée, (décrocher|décroche|demander|demande|promettre|promis|viser) la lune, combien
    de lunes, lunes de, (c est quoi|qu est ce qu|qu est ce que c est qu|qu appelle t on) (un|une),
    (c est quoi|quelles sont) les [différentes|quatre|huit] phases, combien de phases, combien [de
    temps|de jours] dure (un|le) (cycle|mois), combien [de temps|de jours] dure (une|la)
    (lunaison|éclipse), durée d (un|une), tous les combien, à quelle fréquence, (mon|ton|son) signe
    (lunaire|astro|astrologique|chinois), nouvel an (chinois|lunaire),
    (signe|horoscope|resto|restaurant|en) chinois, en (arabe|coréen|vietnamien), aller (jusqu
    à|à|vers) la lune, qui a, comment (se produit|se passe|se fait|marche) une, la lune est [elle]
    une (étoile|planète), combien d étoiles, (pleine lune|lune) (fait|rend|donne) [elle|t elle]
    (mal|dormir|fou|pousser), tour de la terre, autour de la terre, vrai diamètre, (diamètre|taille)
    (réel|réelle), ça veut dire, veut dire, comment (on dit|dit on), quel âge a luna,
    (empêche|empêcher) de dormir, (noir|sombre) (ici|dedans), trop (noir|sombre), (c est quoi|qu est
    ce que) la (lune gibbeuse|lunaison|voie lactée), (faite|fait|composée) (de|en) quoi, de quoi est
    (faite|composée), (date|heure) de (ma|mon), pollution lumineuse, empêch*, insomni*, influenc*,
    différence, naissances, signifi*, dort on
  command: >-
    allum*, rallum*, éteins, éteint*, éteign*, étein, active, activer, activez, activé, activée,
    désactiv*, mets, met, mettez, remets, règle, régler, réglez,
    (baisse|augmente|diminue|monte|change) (la luminosité|la lumière|la couleur|l intensité|le|les),
    baissez, baisser, tamis*, joue, jouez, lance, lancer, lancez, démarre, démarrer, diffuse, passe
    moi, pause, stop, arrête (la|le|les), coupe (la|le|les), ajout*, rajout*, supprim*, efface,
    annule, enlève, retire, rappelle (moi|nous) (de|d|à), rappeler (de|d), fais moi penser, réveille
    (moi|nous), (préviens|prévenez|avertis|alerte) (moi|nous), me prévenir, notifi*, envoie,
    envoyer, envoyez, annonce (que|qu|à|dans), crée, créer, créez, programme (un|une|le|la),
    planifie, achète, acheter, commande, commander, réserve, ouvre, ouvrez, ferme, fermez,
    verrouill*, déverrouill*, tradui*, traduction, épelle, dessine*, écris, chante*, raconte
    (moi|nous) (une|un|l), raconte (une|un|l), lis moi, explique (moi|nous) (les|le|comment|ce),
    lampe, lampes, ampoule*, veilleuse*, plafonnier*, guirlande*, lampadaire*, led, leds,
    projecteur, capteur, interrupteur, thermostat, aspirateur, batterie, volume, scène, scènes,
    scénario, script, automatisation*, routine, minuteur*, minuterie, chrono*, alarme*, un réveil,
    rappel, liste, playlist, chanson*, musique, album, morceau de (musique|piano), sonate, film,
    livre, série, épisode, poème, blague, recette, paroles, comptine, spotify, netflix, youtube,
    fond d écran, définition, signifie, signification, synonyme, différence entre, influence*,
    fonctionne*, apollo, armstrong, astronaute*, cratère*, jupiter, saturne, pierrot, rue,
    restaurant, hôtel
  remark: >-
    je, j, moi, on, nous, mon, ma, mes, notre, nos, parce (que|qu), car, puisque, puisqu, vu
    (que|qu), comme, pour, afin, histoire (de|d), avant (que|qu|de|d), sinon, donc, mais, ça, il,
    ils, y en a, les (enfants|gosses|gamins|petits|voisins), le (petit|chien|chat|bébé|voisin), la
    petite, papa, maman, mamie, papi, papy, quelqu un, tout le monde, personne, impossible, encore,
    tiens, waouh, wow, oh, dis donc, purée, punaise, pff, au fait, avec
    (les|mon|ma|mes|ce|cette|ces), désolé, désolée, faut (que|qu), c est
    (pour|que|qu|juste|fou|dingue|bizarre), (me|se|nous) coucher (tôt|tard), (me|nous)
    (coucher|lever), me (couche|lève), coucher (les|le petit|la petite), savoir, demande, demandent

  moon: lune, lunes, lunaire, lunaires
  eclipse: éclipse, éclipses, éclipsée, eclypse, éclips
  eclipse whether: s éclipse, s éclipsera
  sun: soleil, solaire, solaires
  dark: >-
    sombre, sombres, obscur, obscure, obscures, obscurité, noir, noire, noires,
    (nuit|nuits|soirée|soir) [bien|vraiment|très|totalement|complètement|assez|la plus|les plus]
    (noire|noires|sombre|sombres|obscure|étoilée), [nuit|nuits|soirée|soirées|soir] sans [la|aucune]
    lune, [nuit] sans (clair de|lumière de la|la lumière de la) lune, sans (lumière|pollution)
    lunaire, étoiles, étoilé, étoilée, voie lactée, astrophoto*, ciel profond, galaxie*, nébuleuse*,
    absence de lune, sans (être gêné|être gênée|être gênés) par la lune, sans que la lune, il fait
    (noir|sombre)
  dark moon not: aura (pas|plus) de lune
  dark moon: lune ne [va] pas [me|nous] (gêner|gêne|gênera)
  lunar_date: (date|calendrier) lunaire, lunisolaire, luni solaire, mois lunaire
  lunar_date when: (quel mois|quelle date) lunaire
  lunar_date chinese: chinois, chinoise
  lunar_date korean: coréen, coréenne
  lunar_date vietnamese: vietnamien, vietnamienne
  lunar_date umm_al_qura: >-
    islamique, musulman, musulmane, musulmans, hégire, hégirien, hégirienne, hijri, hidjri, hijra,
    arabe, (umm|oum|oumm) al qura
  lunar_date tithi: tithi, hindou, hindoue, panchang*

  what: >-
    quel, quelle, quels, quelles, lequel, laquelle, quoi, koi, comment, combien, qu est ce
    (que|qu|qui), ce (que|qu|qui), qu en est il, à quel point
  when: >-
    quand, qd, kan, (quel|quels) (jour|jours|soir|soirs|mois|moment|moments|créneau),
    (quelle|quelles) (heure|heures|date|dates|nuit|nuits|soirée|année|période|semaine), heure,
    horaire, horaires, date, dates, le combien, les heures, (meilleur|meilleurs)
    (moment|soir|soirs|créneau|jour), (meilleure|meilleures) (nuit|nuits|soirée|période|heure),
    (quel est|quel sera|quoi) le jour
  how_long: >-
    combien (de|d) (temps|jours|jour|nuits|dodos|heures|minutes|semaines|mois|années), combien
    (reste t il|il reste|y a t il|il y a|manque t il|il manque|encore) (de|d)
    (temps|jours|nuits|dodos|heures), (encore|reste) combien, compte à rebours, (dans|pour)
    longtemps, encore (loin|longtemps), (temps|jours) (restant|restants), nombre de (jours|nuits),
    combien avant
  how_long until: >-
    (dans|d ici) combien [de temps|de jours|de nuits|de dodos|d heures|de minutes|de semaines|de
    mois|d années]
  how_long past until: >-
    depuis combien [de temps|de jours|de nuits|d heures], depuis (quand|longtemps), (ça|cela) fait
    (combien|longtemps) [de temps|de jours|de nuits|d heures]
  how_long past: remonte à (combien|longtemps) [de temps|de jours], il y a longtemps
  when past: à quand remonte, de quand date, date de quand
  duration: dure, durera, durer, durée
  where: >-
    où, direction, orientation, position, emplacement, (quel|quelle)
    (côté|endroit|coin|hauteur|fenêtre|angle), hauteur, altitude, élévation, azimut, quelle
    (partie|zone|région) du ciel, où ça, (vers|par) où, où (se trouve|se
    situe|regarder|chercher|dois|doit|faut|peut|puis|pourrai|pourra|va|sera|est), (elle est|elle
    sera|c est|trouve) où, (est|ouest) ou à l (est|ouest), (haute ou basse|basse ou haute), où est
    ce [que|qu]
  where moon: lune (est|sera|se trouve) où
  where past: où (était|se trouvait), était où
  why: >-
    pourquoi, pk, pq, comment (ça se fait|se fait il|cela se fait), quelle raison, qu est ce qui
    (empêche|m empêche|fait que|fait qu), qu est ce qui explique, comment (expliquer|expliques tu|c
    est possible), à cause de quoi
  whether: >-
    est, sont, sera, seront, serait, c, est ce (que|qu), est ce, esque, y a, ya, aura, auras,
    aurons, aurait, va, vais, allons, peut, peux, puis je, pourra, pourrai, pourrais, pourrait,
    pourrons, si, s il, t (elle|il|on), a t, avons, on a, sommes, ou (pas|non|quoi), oui ou non, n
    est ce pas, hein, tombe, tombera, fait, fera, vaut, paraît, semble, prévu, prévue, moyen de,
    reste t elle, faut il, ou (c est moi|je rêve|je me trompe|j hallucine), c est moi ou, pourront,
    pourras, peuvent, pouvons nous, auront, aurai, prévus, prévues, existe, arrivera t on, risque,
    il reste, reste t il, serons nous
  whether past: >-
    était, étaient, étions, avait, avions, fut, eu, a été, (a t elle|a t il) été, pouvait, faisait,
    tombait, est tombée, paraissait, semblait, situait, tombaient, avais, pouvais, a t on pu, a pu
  past: >-
    remonte, remontait, écoulé, écoulés, raté, ratée, loupé, loupée, manqué, manquée, se trouvait,
    (est|est elle|déjà) passée, sont passés, est [elle] (entrée|arrivée), produite
  until: jusqu, jusque
  or: ou, ou bien, ou alors
  not: pas, ne, n, non, jamais, aucune, aucun, rien, invisible, introuvable, nulle part, impossible
  gone: disparu, disparue, cachée, planquée, absente, se cache
  why gone: >-
    où (est|est elle|est ce qu est) [donc] passée, (est passée|a disparu) où, normal (que|qu|de)
    [je|on] [ne] [la] (voie|vois|voit|pas voir), qu est [il] arrivé à

  phase: >-
    phase, phases, faze, forme, stade, aspect, allure, apparence, ressemble, ressemblera,
    ressembler, état, quelle (tête|tronche|gueule|étape), quel (quartier|look), décris, décrire,
    décrivez, description
  phase past: ressemblait
  moon phase what: >-
    (quelle|quel) lune, (quel|quelle) (type|genre|sorte) de lune, comment (est|sera|va être|se
    présente|se présentera) la lune, comment elle (est|sera) la lune, (est|sera|va être) comment la
    lune, lune (est|sera|va être|elle est|elle sera) comment, quoi comme lune, phrase (de la
    lune|lunaire), face de la lune, comme lune, c est quoi la lune (là|de)
  moon phase what past: comment était la lune, était comment la lune, lune [elle] était comment
  waxing: >-
    croissante, croissance, grandissante, (vers|va vers) la pleine, phase (croissante|de
    croissance), période croissante, (devient|devenir) plus (grosse|grande|pleine|ronde)
  waxing whether: >-
    croît, croit, croître, grossit, grossi, grossir, grandit, grandi, grandir, augmente, augmenter,
    (se remplit|se remplir), (s arrondit|s arrondir), gonfle, croîtra, grossira, grandira,
    augmentera
  waning: >-
    décroissante, décroissant, décroissance, décours, déclinante, déclin, (vers|va vers) la
    nouvelle, phase (décroissante|de décroissance), (devient|devenir) plus (petite|fine|mince)
  waning whether: >-
    décroît, décroître, diminue, diminuer, rétrécit, rétrécir, rapetisse, rapetisser, décline,
    décliner, maigrit, maigrir, s amincit, se vide, réduit, décroit, décroitre, décroîtra,
    décroisse, diminuera
  waxing moon whether: (va|allons|dirige) [t on] vers la pleine lune
  waning moon whether: (va|allons|dirige) [t on] vers la nouvelle lune, lune baisse
  # Gardeners mean the declination by these, so the answer names the trend and gives no yes or no.
  waxing waning or: >-
    montante, descendante, ascendante, monte [t elle] ou [elle] (descend|baisse), descend [elle] ou
    [elle] monte, phase (montante|descendante|ascendante)
  lit: >-
    éclairé, éclairée, éclairement, éclairage, illumin*, pourcent*, pour cent, luminosité,
    lumineuse, lumineux, lumière, brillante, brillance, clarté, éclat, fraction, taux, remplissage,
    remplie, intensité
  lit whether: >-
    éclaire, éclairera, éclairer, (brille|brillera|briller) [t elle] (beaucoup|fort|bien)
  lit whether past: éclairait
  lit what: >-
    quelle (partie|part|portion|proportion|surface|quantité), (pleine|ronde|visible) à (combien|quel
    point), à quel point (est elle|elle est) pleine, combien de pour cent, (brille|brillera) (à
    combien|comment), à quel point brille
  lit moon: clair de lune
  lit moon what: >-
    (à quel point|à combien) la lune (est|sera) [elle|t elle] (pleine|ronde), combien de [la] lune,
    à quel point (est|sera) pleine la lune
  age: âge, âgée, vieille
  age moon: >-
    combien de jours a la lune, lune [elle] (a|aura|en est à) combien de jours, (a|aura) combien de
    jours la lune, combien de jours (aura la|de) lune
  age moon past: combien de jours avait la lune, lune avait combien de jours
  cycle: cycle, combientième, quantième
  cycle moon: >-
    lunaison, [quel] jour (lunaire|de lune|de la lune), [quel] jour du mois lunaire, lune (en
    est|est) à quel jour, quel jour en est la lune
  distance: distance, loin, éloignée, éloignement, lointaine, distante, sépare*
  distance whether: s éloigne
  near: proche, près
  near whether: se rapproche
  km: km, kms, kilomètre*, bornes, kilometrique
  miles: mile, miles, milles
  nearest: (le|la|au) plus (près|proche), distance minimale
  nearest moon: périgée
  farthest: (le|la|au) plus (loin|éloignée), distance maximale
  farthest moon: apogée
  size: >-
    taille, grosse, grande, grosseur, grandeur, énorme, immense, géante, gigantesque, diamètre,
    dimension, dimensions, large, largeur, imposante, minutes d arc
  smaller: petite, minuscule
  sign: signe, signes, zodiaque, zodiacal*, astrolog*, constellation, signe astro
  rise: lever, levers, levée de
  rise whether: >-
    lève, lèvent, se (lève|lever|levé), lèvera, lèverait, sort, sortira, (va|va t elle)
    (sortir|apparaître|arriver|monter), apparaît, apparaîtra, apparaisse, sorte, se
    (pointe|pointer|pointera), pointe, (pointer|pointera|montre|montrer|montrera) (son nez|le bout
    de son nez), émerge*, (monte|montera) dans le ciel, (passe|passera) au dessus de l horizon,
    (censée|doit|devrait) (sortir|apparaître|arriver|monter), apparait, apparaitra, fait son
    apparition, fera son apparition
  rise whether past: >-
    (s est|c est|s était) [elle|t elle] [déjà] (levée|levé|lever|pointée), levait, apparue
  moon rise: (lever|levé|levée) de [la] lune, lever lunaire, apparition de la lune
  set: coucher, couchers, faire dodo, fait dodo
  set whether: >-
    couche, se (couche|coucher|couché), couchera, coucherait, disparaît, disparaîtra, disparaître,
    disparaisse, (passe|passera|passer|descend|descendra|descendre|plonge) (sous|derrière), s en va,
    s en aller, disparait, disparaitra, disparaitre, redescend*
  set whether past: >-
    (s est|c est|s était) [elle|t elle] [déjà] (couchée|couché|coucher), couchait, disparu
    (sous|derrière)
  moon set: (coucher|couché) de [la] lune, coucher lunaire
  highest: >-
    (plus|point) (haut|haute), culmin*, zénith, maximum, max, pic, méridien, sommet, hauteur
    maximale
  up: levée, levé, sortie, au dessus de l horizon, dans le ciel, debout, présente, haute
  up moon whether: >-
    lune (est|sera|est elle|sera t elle) [déjà|encore|toujours] dehors, (y a|y a t il|y aura|y aura
    t il) de la lune, lune (est|sera|est elle|sera t elle) [déjà|encore|toujours] là
  down: couchée, couché, sous l horizon, (en dessous|au dessous) de l horizon
  see: >-
    voir, vois, voie, visible, visibles, visibilité, observer, observable, observation, apercevoir,
    admirer, contempler, regarder, repérer, distinguer, trouver, trouve pas, entrevoir, discerner
  see whether: >-
    voit, voyons, verra, verrai, verrais, verrait, verrons, verras, aperçoit, apercevra, distingue,
    brille, brillera, se (montre|montrer|montrera), verront, voient, verrez, voyez
  see whether past: >-
    voyait, voyais, pu [la] voir, brillait, (a|ai|a pas|ai pas|avons|a t on) (vu|aperçu)
  overview: >-
    spécial, spéciale, particulier, particulière, intéressant, intéressante, remarquable,
    exceptionnel*, notable, inhabituel*, événement*, résumé, résume, récap*, topo, bilan, bulletin,
    rapport, aperçu, briefing, brief, info, infos, information*, nouvelles, actu, actus, actualité*,
    news, programme, prévision, prévisions, météo, situation, éphéméride*, statut, à signaler,
    (le|un) [petit] point, point (du|de), (le coup|la peine|le détour), se passe, se passera, se
    passer, du nouveau, du neuf, à savoir sur, à retenir, évènement*, quelque chose à voir, un truc
    à voir
  overview what: >-
    quoi de (neuf|beau|nouveau|bon), (que|qu)
    (fait|fera|fabrique|devient|dit|donne|raconte|réserve), (que|qu) nous (réserve|prépare), nous
    (réserve|prépare), qu est ce (que|qu elle) (fait|fabrique|devient|dit|donne|raconte),
    (fait|dit|donne|raconte|devient) quoi, où en (est|sera|sommes), (en est|en sera|en sommes) où,
    où (on|elle) en est, où est ce qu (on|elle) en est, comment (va|se porte), que se
    (passe|passera), qu y a t il, (dis|dites) (moi|nous) tout, dis m en plus, (elle est|elle sera|c
    est|ce sera|ça se présente) comment, comment (elle est|elle sera|est elle|sera t elle|ça se
    présente)
  overview what past: >-
    où en était, en était où, s est [il] passé, elle était comment, comment (elle était|était elle)
  overview moon: point sur la lune, point (lune|lunaire)
  about: (parle|parlez) (moi|nous) de, (me|nous) parler de
  moon waxing waning or: croissante ou décroissante, décroissante ou croissante
  name: >-
    nom, noms, surnom, s appelle, s appellera, s appelait, appelle t on, on appelle, on l appelle,
    nomme, surnomme, appellation, appelée, s appeler, petit nom, baptis*, appelle ça, nommée,
    surnommée
  name moon: quelle pleine lune

  full: pleine, pleines, plaine, ronde
  moon full: pleinelune, plein lune, jour de [la] pleine lune, pleine lune la plus proche
  new: nouvelle
  moon new: nouvelles lunes, nouvel lune, lune noire, néoménie, nouvelle lune la plus proche
  moon first_quarter: (premier|1 er|premiers) (quartier|quartiers|cartier|quart)
  moon last_quarter: (dernier|troisième|derniers) (quartier|quartiers|cartier|quart)
  half: moitié, quartier, (à moitié|à demi) (pleine|éclairée|visible|illuminée)
  moon half: demi (lune|lunes), demie lune
  crescent: croissant, faucille
  moon crescent: croissant (de lune|lunaire)
  moon crescent waning: dernier croissant
  moon crescent waxing: (en|dans son|à son) premier croissant
  sighting: >-
    réapparaî*, réapparition, revoir, reverra, pour la première fois, réapparai*, revoit, reverrai,
    reverrons
  moon crescent sighting: >-
    (premier|1 er|jeune|nouveau) [fin|petit|mince] croissant, (fin|mince|petit|prochain) croissant,
    hilal, jeune lune, premier (filet|bout) de lune, nuit du doute
  gibbous: gibbeuse, gibeuse
  moon super: super (lune|lunes), superlune, superlunes, super pleine lune
  blue: bleue, bleu, bleues
  blood: sang, sanglante, rouge, rousse, rougir, cuivrée
  total: totale, total, totales
  total eclipse: totalité

  moon wolf: lune (du|des|de) (loup|loups)
  moon snow: lune (de|des|de la) (neige|neiges)
  moon worm: lune (du|des|de) (ver|vers)
  moon pink: lune rose
  moon flower: lune (des|de|aux) (fleur|fleurs)
  moon strawberry: lune (des|de|de la|aux) (fraise|fraises)
  moon buck: lune (du|des) (cerf|cerfs|daim|tonnerre)
  sturgeon: esturgeon, esturgeons
  moon corn: lune du maïs
  harvest: moisson, moissons
  moon harvest: lune (des|de la) (récolte|récoltes)
  hunter: chasseur, chasseurs
  beaver: castor, castors
  moon cold: lune (froide|du froid)

  aries: bélier
  taurus: taureau
  gemini: gémeaux, gémeau
  cancer: cancer
  leo: lion
  virgo: vierge
  libra: balance
  scorpio: scorpion
  sagittarius: sagittaire, sagitaire
  capricorn: capricorne
  aquarius: verseau, verso
  pisces: poissons, poisson
  past moon new: depuis la nouvelle lune
  past moon full: depuis la pleine lune
  past moon rise: depuis le lever de [la] lune
  distance what: combien de (nous|la terre|chez nous), combien d ici
  waning whether past: décroissait, diminuait
  waxing whether past: croissait, grossissait, grandissait
  nearest moon whether: lune (est|sera|est elle|sera t elle) la plus (proche|près)
  farthest moon whether: lune (est|sera|est elle|sera t elle) la plus (loin|éloignée)
  highest moon whether: lune (est|sera|est elle|sera t elle) la plus haute
  rise when moon: quelle heure (arrive|arrivera|monte) la lune
  cycle moon what: >-
    (quel est|quel sera|quoi) le jour (lunaire|de lune|du cycle lunaire|du mois lunaire)
  overview whether: >-
    (il se passe|il se passera|se passe t il|va se passer) (quelque chose|un truc|des choses|rien)
  rise when: >-
    (monte|arrive|arrivera|vient) (à|vers) quelle heure, quand est ce qu elle (arrive|monte|vient)
  set when: >-
    (part|descend|redescend|tombe sous l horizon) (à|vers) quelle heure, quand est ce qu elle
    (part|descend|redescend)
  moon full soon: (pas loin|proche|proches|près) de la pleine lune
  moon new soon: (pas loin|proche|proches|près) de la nouvelle lune

  now: >-
    maintenant, actuellement, actuel, actuelle, en ce moment, du moment, à présent, présentement,
    (à|pour) l instant, en cet instant, pour le moment, à l heure (actuelle|qu il est), à cette
    heure, tout de suite, en cours, mtn
  today: aujourd hui, aujourdhui, auj, ajd, ce jour, du jour, dans la journée
  today morning: ce matin
  today afternoon: cet (après midi|aprèm)
  tonight: ce soir, cette (nuit|soirée), à soir
  night: nuit, soir, soirée, (après le|au) coucher du soleil, tombée de la nuit, au crépuscule
  tomorrow: demain
  yesterday: hier
  after_tomorrow: après demain, surlendemain
  before_yesterday: avant hier
  morning: matin, matinée, à l aube, au lever du (jour|soleil)
  afternoon: après midi, aprèm
  noon: midi
  midnight: minuit
  this: ce, cet, cette, ces
  this week: (de|dans) la semaine, semaine en cours
  next week: (de|dans) la semaine (prochaine|qui vient|à venir), semaine d après
  last week: (de|dans) la semaine (dernière|passée)
  this month: mois en cours
  this weekend: (week end|weekend) qui (vient|arrive)
  next: >-
    prochain, prochaine, prochains, prochaines, suivant, suivante, à venir, qui (vient|arrive),
    prochaine (nuit|soirée) [où]
  last: dernier, dernière, derniers, dernières, précédent, précédente, passé, passée, récente
  soon: >-
    bientôt, prochainement, sous peu, imminente, (prochains jours|prochaines nuits|prochaines
    semaines), (jours|nuits|semaines) (à venir|qui viennent), ces (jours|temps) ci, d ici peu, dans
    pas longtemps, approche, en vue
  weekend: week end, weekend, wkend, we, fin de semaine
  days: jour, jours
  week: semaine, semaines
  month: mois
  year: an, ans, année, années
  1 days: un jour
  1 week: une semaine
  1 month: un mois
  1 year: un an
  2 week: quinze jours, une quinzaine [de jours]
  10 days: une dizaine de jours
  1 week ago: y a une semaine
  2 week ago: y a quinze jours
  1 month ago: y a un mois
  1 year ago: y a un an
  1 hours: (dans|d ici) (une|1) (heure|h)
  1 hours ago: y a (une|1) (heure|h)
  1 oclock: (à|vers) (une|1) heure
  at: sur (le coup|les coups) de
  oclock: heures, h
  oclock morning: (heures|h) du (matin|mat)
  oclock night: (heures|h) du soir
  oclock pm: (heures|h) de l après midi
  # "Heures" is the clock, and "il y a" is "there is", except with these numbers.
  2 hours: (dans|d ici) (deux|2) (heures|h)
  3 hours: (dans|d ici) (trois|3) (heures|h)
  4 hours: (dans|d ici) (quatre|4) (heures|h)
  5 hours: (dans|d ici) (cinq|5) (heures|h)
  6 hours: (dans|d ici) (six|6) (heures|h)
  7 hours: (dans|d ici) (sept|7) (heures|h)
  8 hours: (dans|d ici) (huit|8) (heures|h)
  9 hours: (dans|d ici) (neuf|9) (heures|h)
  10 hours: (dans|d ici) (dix|10) (heures|h)
  11 hours: (dans|d ici) (onze|11) (heures|h)
  12 hours: (dans|d ici) (douze|12) (heures|h)
  2 ago: y a (deux|2)
  3 ago: y a (trois|3)
  4 ago: y a (quatre|4)
  5 ago: y a (cinq|5)
  6 ago: y a (six|6)
  7 ago: y a (sept|7)
  8 ago: y a (huit|8)
  9 ago: y a (neuf|9)
  10 ago: y a (dix|10)
  11 ago: y a (onze|11)
  12 ago: y a (douze|12)
  13 ago: y a (treize|13)
  14 ago: y a (quatorze|14)
  15 ago: y a (quinze|15)
  20 ago: y a (vingt|20)
  30 ago: y a (trente|30)
  2 hours ago: y a (deux|2) (heures|h)
  3 hours ago: y a (trois|3) (heures|h)
  4 hours ago: y a (quatre|4) (heures|h)
  5 hours ago: y a (cinq|5) (heures|h)
  6 hours ago: y a (six|6) (heures|h)

  monday: lundi
  tuesday: mardi
  wednesday: mercredi
  thursday: jeudi
  friday: vendredi
  saturday: samedi
  sunday: dimanche
  january: janvier
  february: février
  march: mars
  april: avril
  may: mai
  june: juin
  july: juillet
  august: août
  september: septembre
  october: octobre
  november: novembre
  december: décembre
  january 1: jour de l an, nouvel an, premier de l an
  february 14: (saint|st) valentin
  june 21: fête de la musique
  june 24: (saint|st) jean
  july 14: fête nationale
  october 31: halloween
  november 1: toussaint
  december 24: (réveillon|veille|soir|nuit) de noël
  december 25: noël
  december 31: (saint|st) sylvestre, réveillon [du nouvel an|du jour de l an]

  1: premier
  2: deux, deuxième
  3: trois, troisième
  4: quatre, quatrième
  5: cinq, cinquième
  6: six, sixième
  7: sept, septième
  8: huit, huitième
  9: neuf, neuvième
  10: dix, dixième
  11: onze, onzième
  12: douze, douzième
  13: treize, treizième
  14: quatorze, quatorzième
  15: quinze, quinzième
  16: seize, seizième
  17: dix sept, dix septième
  18: dix huit, dix huitième
  19: dix neuf, dix neuvième
  20: vingt, vingtième
  21: vingt et un, vingt et unième
  22: vingt deux, vingt deuxième
  23: vingt trois, vingt troisième
  24: vingt quatre, vingt quatrième
  25: vingt cinq, vingt cinquième
  26: vingt six, vingt sixième
  27: vingt sept, vingt septième
  28: vingt huit, vingt huitième
  29: vingt neuf, vingt neuvième
  30: trente, trentième
  31: trente et un, trente et unième

  spoil: gêne, gêner, gênera, gâche*
  moon overview: dit le calendrier lunaire
  filler: >-
    (est ce que|est ce qu) (tu|vous)
    (peux|pourrais|sais|saurais|connais|as|aurais|pouvez|pourriez|savez|sauriez),
    (peux|pourrais|sais|saurais|aurais) tu, tu (peux|pourrais|aurais), (pouvez|pourriez) vous,
    (peux|pourrais|puis je|peut|pourrait) (savoir|avoir|connaître), (est ce|est il|serait il|c est)
    possible (de savoir|d avoir|de connaître), s il (te|vous) plaît, si (possible|tu peux|tu sais|tu
    veux bien|ça ne te dérange pas|ça te dérange pas), quand (même|tu peux|tu auras), peut être, c
    est (gentil|bon|tout|à dire), à peu près, (petite|grande) question, petite
    (info|idée|précision|balade|sortie|promenade|curiosité), (ma|une) (petite|grande), bonne
    (nuit|soirée|journée), tout à l heure, en fait, tout à fait, au juste, à l est, vers l est, cet
    été, en été, (de|à) nouveau, balance moi, (de|en plein) jour, toute la journée, étoiles
    filantes, (lever|coucher) (du|de) soleil, n importe, par rapport, un de ces, je (ne sais|sais)
    (plus|pas), (une|la) sortie, (ce que|qu est ce que) tu en (penses|dis),
    (jour|moment|soir|date|fois|période) où, heure locale, à quoi bon, et (demie|quart), moins le
    quart, en quoi, le, la, les, l, un, une, des, du, de, d, à, au, aux, a, as, ai, avez, ont,
    avoir, être, es, suis, êtes, soit, sois, ait, été, en, dans, sur, sous, par, avec, sans, chez,
    vers, entre, contre, pendant, durant, lors, dès, avant, après, selon, derrière, devant, dessus,
    dessous, autour, travers, et, ni, que, qu, qui, dont, lorsque, lorsqu, y, t, s, m, me, te, se,
    tu, toi, vous, lui, elle, elles, eux, leur, leurs, ton, ta, tes, son, sa, ses, votre, vos, cela,
    ceci, celle, celles, celui, ci, là, ici, voilà, même, autre, autres, tout, toute, tous, toutes,
    chaque, quelque, quelques, quelqu, chose, truc, trucs, plus, moins, très, trop, assez, peu,
    beaucoup, tant, tellement, autant, aussi, bien, mal, mieux, fort, déjà, toujours, souvent,
    enfin, finalement, alors, puis, plutôt, juste, justement, seulement, simplement, vraiment,
    réellement, exactement, précisément, environ, approximativement, presque, quasi, quasiment,
    complètement, totalement, entièrement, parfaitement, suffisamment, particulièrement,
    normalement, franchement, sérieusement, sérieux, honnêtement, rapidement, brièvement,
    facilement, clairement, éventuellement, officiellement, théoriquement, apparemment,
    effectivement, absolument, carrément, sûrement, forcément, vachement, drôlement, vite, tôt,
    tard, longtemps, fois, coup, gros, pile, poil, genre, style, cas, hasard, propos, sujet, niveau,
    côté, ailleurs, concernant, termes, train, exemple, avis, hyper, super, ultra, bonjour, bonsoir,
    salut, coucou, hello, hey, hé, eh, ah, euh, heu, hum, hmm, bah, ben, bon, bref, ok, okay, oui,
    ouais, accord, allez, allô, yo, merci, stp, svp, please, plaît, pardon, excuse*, avance, gentil,
    gentille, cher, chère, ami, pote, mec, frère, chéri, chérie, assistant, assistante, assist,
    nabu, jarvis, mycroft, alexa, google, siri, home, dis, dit, dites, dire, dirais, donne, donnes,
    donnez, donner, indique*, précise*, précis, rappelle*, rappeler, redis, redire, renseign*,
    montre, montrer, regarde, vérifi*, cherche*, calcul*, confirm*, expliqu*, aide*, écoute,
    attends, attend, attendre, attente, patienter, parle, raconte, fais, faites, faire, sais, sait,
    savez, savoir, saurais, sauriez, connais, connaît, connaissez, connaître, veux, veut, voulez,
    voulons, veulent, voudr*, voulais, voulait, aime*, souhait*, besoin, envie, demand*, pense*,
    crois, croyez, dirait, impression, souviens, oubli*, intéresse*, pouvez, pouvons, pouvoir,
    puisse, pourriez, pu, dois, doit, doivent, devr*, faut, faudra, faudrait, falloir, censé,
    censée, possible, possibilité, chance, chances, espérer, idée, question, curiosité, curieux,
    curieuse, simple, rapide, vrai, vraie, sûr, exact, exacte, exactes, approximati*, normal,
    normale, habitude, habituel*, ordinaire, moyenne, comparé*, aller, vas, vont, ira, irai, venir,
    vient, viendra, revient, revenir, reviendra, retour, arrive*, arriver, lieu, produit, produira,
    produire, survient, retombe, tomber, tombent, passe, passer, passera, passage, entrer, entrera,
    entrée, rentre*, quitte*, change*, travers*, transit*, atteint, atteindr*, devient, deviendra,
    devenir, redevient, redeviendra, commenc*, recommenc*, début*, fin, finit, finir, finira, finie,
    termin*, reste, rester, restera, restant, manque, continue*, trouve, trouvera, situe*, situé*,
    placée, balade*, promen*, paraître, paraîtra, parait, apparaître, apparent, apparente,
    apparition, sembler*, air, mesure*, compte*, porte, portera, prend, prendre, profiter, sortir,
    sors, partir, part, tourner, tourne, yeux, œil, nu, tête, ciel, horizon, terre, terrestre,
    planète, dehors, extérieur, maison, jardin, balcon, terrasse, fenêtre, coin, région, ville,
    france, belgique, suisse, québec, local, locale, nord, sud, ouest, haut, bas, basse, degré,
    degrés, angulaire, disque, surface, face, partie, point, nombre, numéro, valeur, temps, moment,
    moments, période, créneau, minute, minutes, seconde, nuits, soirs, soirées, journée, milieu, mi,
    courant, cours, calendrier, traditionnel*, ramadan, partiel*, annulaire, pénombr*, complète,
    entière, plein, beau, belle, joli, jolie, magnifique, superbe, bonne, bonnes, bons, meilleur*,
    idéal*, propice, favorable*, parfait, parfaite, conditions, clair, claire, dégagé, petit, grand,
    fine, mince, première, nouveau, télescope, lunette, jumelles, photo*, astro, astronomi*, gên*,
    dérang*, éviter, enfant, enfants, fils, fille, femme, mari, vacances, camping, pêche, er, ère,
    e, ème, è, depuis, droit, correspond*, équiva*, dormi, dors, dort, matins, pareil, sinon, ouf,
    trop bien, tantôt, dorénavant, désormais, auparavant, précise, prévoir, prévoit, organis*,
    prépar*, annonc*, attendu, attendue, semer, semis, plant*, récolt*, jardin*, potager, tomates,
    cheveux, couper, tailler, rando*, bivouac*, camper, pêcher, marche, marée, marées, plage, mer,
    montagne, campagne, dîner, repas, anniversaire, mariage, soeur, amis, copains, famille, parents,
    chien, chat, bébé, gosses, gamins, savais, sache, dise, dises, disent, disait, entendu, lu, vu,
    sûre, certain, certaine, doute, trompe, rêve, bizarre, étrange, dingue, fou, folle, cool, sympa,
    chouette, génial, top, nickel, vite fait, deux (mots|secondes), mots, ligne, détail*, global*,
    général*, complet, estim*, chiffre*, unité, vol, oiseau, europe, paris, canada, hémisphère,
    latitude, zone, secteur, endroit, nos contrées, contrées, vue, œil nu, oeil, nuage*, couvert,
    dégagée, lumineuses, apparents, apparentes, précises, actuels, beaux, belles, grands, petits,
    petites, fins, entier, vrais, possibles, bonne heure, plait, connait, paraitre, paraitra,
    embêt*, gâch*, pollu*, perturb*, tourn*, orient*, vise*, cherch*, guett*, tomberait, arriverait,
    devait, vais, viens, viennent, font, faisons, mettre, servir, utile, pratique, important, hâte,
    impatient*, pressé*, ensuite, pleine (journée|nuit|ville|campagne|nature), avant minuit, après
    minuit, remerci*, voulu, retrouv*, reprodui*, revien*, figure, apprendre, apprends, informe*,
    communiqu*, fourni*, obtenir, consult*, évalu*, déroul*, constat*, remarqu*, sembl*, correct*,
    convenabl*, nettement, distinctement, globalement, concrètement, grosso modo, pratiquement,
    fermé l œil, ça fait combien en, serons, serez, portait, portera, objectif
