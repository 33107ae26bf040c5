<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>AlertWords</name>
    <message>
        <source>&quot;%1&quot; has no unit, and is not used.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité et n’est pas utilisé.</translation>
    </message>
    <message>
        <source>The time in &quot;%1&quot; cannot be read.</source>
        <translation>L’heure de «&#xa0;%1&#xa0;» est illisible.</translation>
    </message>
    <message>
        <source>The clock is not set, so the alert&apos;s times tell no age.</source>
        <translation>L’horloge n’est pas réglée&#xa0;: les heures de l’alerte ne donnent pas d’âge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a local time, and is not used.</source>
        <translation>«&#xa0;%1&#xa0;» est une heure locale et n’est pas utilisée.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no time zone, and is taken as UTC.</source>
        <translation>«&#xa0;%1&#xa0;» n’indique pas de fuseau&#xa0;: lu en UTC.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, %2.</source>
        <translation>Dans «&#xa0;%1&#xa0;», %2.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot; the day and the month could be swapped.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le jour et le mois sont peut-être inversés.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in the future by this clock.</source>
        <translation>«&#xa0;%1&#xa0;» est dans le futur d’après cette horloge.</translation>
    </message>
    <message>
        <source>Only the first %1 characters were read.</source>
        <translation>Seuls les %1 premiers caractères ont été lus.</translation>
    </message>
    <message>
        <source>It names several beacons. Check whose each position is.</source>
        <translation>Elle cite plusieurs balises. Vérifiez à qui est chaque position.</translation>
    </message>
    <message>
        <source>No hex id was taken from &quot;%1&quot;: %2.</source>
        <translation>Aucun identifiant hex tiré de «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is of no country. Is it mistyped?</source>
        <translation>%1 n’est d’aucun pays. Faute de frappe&#xa0;?</translation>
    </message>
    <message>
        <source>The id was changed to %1: it had position bits in it.</source>
        <translation>L’identifiant est devenu %1&#xa0;: il contenait des bits de position.</translation>
    </message>
    <message>
        <source>A position was not read: %1.</source>
        <translation>Une position n’a pas été lue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>In a position, %1.</source>
        <translation>Dans une position, %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no whole position.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une position complète.</translation>
    </message>
    <message>
        <source>The encoded position may be hours older than its detection.</source>
        <translation>La position codée peut précéder sa détection de plusieurs heures.</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>confirmée</translation>
    </message>
    <message>
        <source>encoded</source>
        <translation>codée</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>non confirmée</translation>
    </message>
    <message>
        <source>earlier, or not the beacon&apos;s</source>
        <translation>antérieure, ou pas celle de la balise</translation>
    </message>
</context>
<context>
    <name>AtomicFile</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>it is not a plain file</source>
        <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
</context>
<context>
    <name>Band</name>
    <message>
        <source>406 MHz</source>
        <translation>406 MHz</translation>
    </message>
    <message>
        <source>406 MHz band</source>
        <translation>bande 406 MHz</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>homer band</source>
        <translation>bande de ralliement</translation>
    </message>
    <message>
        <source>AIS</source>
        <translation>AIS</translation>
    </message>
    <message>
        <source>AIS band</source>
        <translation>bande AIS</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>REPLAY of %1</source>
        <translation>RELECTURE de %1</translation>
    </message>
    <message>
        <source>DEMO ended. No radio is listening.</source>
        <translation>DÉMO terminée. Aucune radio n’écoute.</translation>
    </message>
    <message>
        <source>DEMO: simulated signals. No radio is listening.</source>
        <translation>DÉMO&#xa0;: signaux simulés. Aucune radio n’écoute.</translation>
    </message>
    <message>
        <source>CHECKING the unit. No radio is listening.</source>
        <translation>CONTRÔLE de l’appareil. Aucune radio n’écoute.</translation>
    </message>
    <message>
        <source>NO RADIO. Plug one in: the search goes on.</source>
        <translation>PAS DE RADIO. Branchez-en une&#xa0;: la recherche continue.</translation>
    </message>
    <message>
        <source>EXERCISE. The real distress frequencies are not watched.</source>
        <translation>EXERCICE. Les vraies fréquences de détresse ne sont pas veillées.</translation>
    </message>
</context>
<context>
    <name>ChartTiles</name>
    <message>
        <source>The chart %1 has only finer tiles: zoom in to see it.</source>
        <translation>La carte %1 n’a que des tuiles plus fines&#xa0;: zoomez pour la voir.</translation>
    </message>
    <message>
        <source>The chart %1 has only coarser tiles: zoom out to see it.</source>
        <translation>La carte %1 n’a que des tuiles plus grossières&#xa0;: dézoomez pour la voir.</translation>
    </message>
    <message>
        <source>The chart %1 has tiles that cannot be read: they are damaged, or Qt lacks their image format.</source>
        <translation>La carte %1 a des tuiles illisibles&#xa0;: elles sont abîmées, ou Qt ne connaît pas leur format d’image.</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Bit rate</source>
        <translation>Débit binaire</translation>
    </message>
    <message>
        <source>Preamble</source>
        <translation>Préambule</translation>
    </message>
    <message>
        <source>Total length</source>
        <translation>Durée totale</translation>
    </message>
    <message>
        <source>Positive deviation</source>
        <translation>Excursion positive</translation>
    </message>
    <message>
        <source>Negative deviation</source>
        <translation>Excursion négative</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Temps de montée</translation>
    </message>
    <message>
        <source>Fall time</source>
        <translation>Temps de descente</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Symétrie</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Margin under the mask</source>
        <translation>Marge sous le gabarit</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Offset from %1</source>
        <translation>Écart à %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>CONFORME</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NON CONFORME</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translation>Indéterminé</translation>
    </message>
    <message>
        <source>too near the limit</source>
        <translation>trop près de la limite</translation>
    </message>
    <message>
        <source>too weak or fading</source>
        <translation>faible ou instable</translation>
    </message>
    <message>
        <source>input too narrow</source>
        <translation>entrée trop étroite</translation>
    </message>
    <message>
        <source>burst cut off</source>
        <translation>salve tronquée</translation>
    </message>
    <message>
        <source>radio clock unsure</source>
        <translation>horloge incertaine</translation>
    </message>
    <message>
        <source>tuning unknown</source>
        <translation>accord inconnu</translation>
    </message>
    <message>
        <source>audio input</source>
        <translation>entrée audio</translation>
    </message>
    <message>
        <source>too few bursts</source>
        <translation>trop peu de salves</translation>
    </message>
    <message>
        <source>heard too briefly</source>
        <translation>écoute trop brève</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>non mesuré</translation>
    </message>
    <message>
        <source>allowed with age</source>
        <translation>admis avec l’âge</translation>
    </message>
    <message>
        <source>national rules</source>
        <translation>règles nationales</translation>
    </message>
    <message>
        <source>Pass: %1 · Fail: %2 · Cannot tell: %3</source>
        <translation>Oui&#xa0;: %1 · Non&#xa0;: %2 · Indéterminé&#xa0;: %3</translation>
    </message>
    <message>
        <source>Lowest tone</source>
        <translation>Tonalité la plus basse</translation>
    </message>
    <message>
        <source>Highest tone</source>
        <translation>Tonalité la plus haute</translation>
    </message>
    <message>
        <source>Sweep range</source>
        <translation>Plage de balayage</translation>
    </message>
    <message>
        <source>Sweep rate</source>
        <translation>Cadence de balayage</translation>
    </message>
    <message>
        <source>Modulation duty</source>
        <translation>Rapport cyclique</translation>
    </message>
    <message>
        <source>Carrier offset</source>
        <translation>Écart de la porteuse</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>down or up</source>
        <translation>descendant ou montant</translation>
    </message>
    <message>
        <source>down</source>
        <translation>descendant</translation>
    </message>
    <message>
        <source>up</source>
        <translation>montant</translation>
    </message>
    <message>
        <source>up and down</source>
        <translation>aller et retour</translation>
    </message>
    <message>
        <source>On/off duty</source>
        <translation>Marche/arrêt</translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>continu</translation>
    </message>
    <message>
        <source>%1 %: %2 s on, %3 s off</source>
        <translation>%1 %&#xa0;: %2 s actif, %3 s coupé</translation>
    </message>
    <message>
        <source>Shortest period</source>
        <translation>Période minimale</translation>
    </message>
    <message>
        <source>Longest period</source>
        <translation>Période maximale</translation>
    </message>
    <message>
        <source>Mean period</source>
        <translation>Période moyenne</translation>
    </message>
    <message>
        <source>Spread of the period</source>
        <translation>Dispersion de la période</translation>
    </message>
    <message>
        <source>I and Q may be swapped</source>
        <translation>I et Q peut-être permutés</translation>
    </message>
    <message>
        <source>bursts may be missing</source>
        <translation>salves peut-être manquées</translation>
    </message>
    <message>
        <source>own position unknown</source>
        <translation>position propre inconnue</translation>
    </message>
    <message>
        <source>may be a GNSS self-test</source>
        <translation>peut-être un autotest GNSS</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>correct</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>faux</translation>
    </message>
    <message>
        <source>Bit sync</source>
        <translation>Synchro bit</translation>
    </message>
    <message>
        <source>15 ones</source>
        <translation>15 uns</translation>
    </message>
    <message>
        <source>Frame sync</source>
        <translation>Synchro trame</translation>
    </message>
    <message>
        <source>normal or self-test</source>
        <translation>normale ou autotest</translation>
    </message>
    <message>
        <source>Format flag</source>
        <translation>Indicateur de format</translation>
    </message>
    <message>
        <source>as the length</source>
        <translation>selon la longueur</translation>
    </message>
    <message>
        <source>long, %1 bits</source>
        <translation>long, %1 bits</translation>
    </message>
    <message>
        <source>short, %1 bits</source>
        <translation>court, %1 bits</translation>
    </message>
    <message>
        <source>wrong: bits %1</source>
        <translation>faux&#xa0;: bits %1</translation>
    </message>
    <message>
        <source>Encoded position</source>
        <translation>Position codée</translation>
    </message>
    <message>
        <source>on the globe, or none</source>
        <translation>sur le globe, ou aucune</translation>
    </message>
    <message>
        <source>off the globe</source>
        <translation>hors du globe</translation>
    </message>
    <message>
        <source>on the globe</source>
        <translation>sur le globe</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Modulation sense</source>
        <translation>Sens de modulation</translation>
    </message>
    <message>
        <source>not inverted</source>
        <translation>non inversé</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>inversé</translation>
    </message>
    <message>
        <source>BCH</source>
        <translation>BCH</translation>
    </message>
    <message>
        <source>BCH-1</source>
        <translation>BCH-1</translation>
    </message>
    <message>
        <source>BCH-2</source>
        <translation>BCH-2</translation>
    </message>
    <message>
        <source>Fixed bits</source>
        <translation>Bits fixes</translation>
    </message>
    <message>
        <source>as laid down</source>
        <translation>conformes</translation>
    </message>
    <message>
        <source>Self-test&apos;s position</source>
        <translation>Position de l’autotest</translation>
    </message>
    <message>
        <source>Distance from here</source>
        <translation>Distance d’ici</translation>
    </message>
    <message>
        <source>Number of periods</source>
        <translation>Nombre de périodes</translation>
    </message>
    <message>
        <source>Operator code</source>
        <translation>Code de l’exploitant</translation>
    </message>
    <message>
        <source>on schedule</source>
        <translation>à l’heure prévue</translation>
    </message>
    <message>
        <source>on time: %1, off it: %2</source>
        <translation>à l’heure&#xa0;: %1, décalés&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, at %2 s</source>
        <translation>%1, à %2 s</translation>
    </message>
    <message>
        <source>Cancellations apart</source>
        <translation>Écart des annulations</translation>
    </message>
    <message>
        <source>Bursts in a self-test</source>
        <translation>Salves par autotest</translation>
    </message>
    <message>
        <source>Cancellations</source>
        <translation>Annulations</translation>
    </message>
    <message>
        <source>Power rise time</source>
        <translation>Montée en puissance</translation>
    </message>
    <message>
        <source>Chip rate</source>
        <translation>Débit de chips</translation>
    </message>
    <message>
        <source>Offset of Q from I</source>
        <translation>Décalage de Q sur I</translation>
    </message>
    <message>
        <source>Imbalance of I and Q</source>
        <translation>Déséquilibre de I et Q</translation>
    </message>
    <message>
        <source>Error vector magnitude</source>
        <translation>Vecteur d’erreur (EVM)</translation>
    </message>
    <message>
        <source>Short-term stability</source>
        <translation>Stabilité à court terme</translation>
    </message>
    <message>
        <source>Medium-term slope</source>
        <translation>Pente à moyen terme</translation>
    </message>
    <message>
        <source>Medium-term residual</source>
        <translation>Résidu à moyen terme</translation>
    </message>
</context>
<context>
    <name>DatabaseWords</name>
    <message>
        <source>The history %1 is damaged: %2</source>
        <translation>Le journal %1 est endommagé&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot use the history %1: %2</source>
        <translation>Impossible d’utiliser le journal %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>DiagnosisReport</name>
    <message>
        <source>The report cannot be packed: %1</source>
        <translation>Le rapport ne peut pas être archivé&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ExportWords</name>
    <message>
        <source>Bearing %1</source>
        <translation>Relèvement %1</translation>
    </message>
    <message>
        <source>ESTIMATE from bearings</source>
        <translation>ESTIMATION par relèvements</translation>
    </message>
    <message>
        <source>ESTIMATE: 95 % region</source>
        <translation>ESTIMATION&#xa0;: zone à 95 %</translation>
    </message>
    <message>
        <source>Own track</source>
        <translation>Notre trace</translation>
    </message>
    <message>
        <source>RECOVERED</source>
        <translation>RÉCUPÉRÉ</translation>
    </message>
</context>
<context>
    <name>FinishSheet</name>
    <message>
        <source>Finish this search?</source>
        <translation>Terminer cette recherche&#xa0;?</translation>
    </message>
    <message>
        <source>Finish anyway</source>
        <translation>Terminer quand même</translation>
    </message>
    <message>
        <source>Whoever the bearings or the alert lead to</source>
        <translation>La personne vers qui mènent les relèvements ou l’alerte</translation>
    </message>
    <message>
        <source>Still sought:</source>
        <translation>Encore recherchés&#xa0;:</translation>
    </message>
</context>
<context>
    <name>HistoryWriter</name>
    <message>
        <source>%1. Events are kept in memory only, and are lost at power-off.</source>
        <translation>%1. Les événements restent en mémoire seulement, et seront perdus à l’arrêt.</translation>
    </message>
    <message>
        <source>Cannot make the data folder %1</source>
        <translation>Impossible de créer le dossier de données %1</translation>
    </message>
    <message>
        <source>%1. It is kept as %2, and a new one is begun.</source>
        <translation>%1. Il est conservé sous %2, et un nouveau est ouvert.</translation>
    </message>
    <message>
        <source>%1. The search begins afresh.</source>
        <translation>%1. La recherche repart de zéro.</translation>
    </message>
</context>
<context>
    <name>Input</name>
    <message>
        <source>Simulated pool test</source>
        <translation>Essai en bassin simulé</translation>
    </message>
    <message>
        <source>Simulated search</source>
        <translation>Recherche simulée</translation>
    </message>
    <message>
        <source>the recording has no start time to match this log to</source>
        <translation>l’enregistrement n’a pas d’heure de début pour y caler ce journal</translation>
    </message>
    <message>
        <source>%1 is not of the time of the recording, %2</source>
        <translation>%1 ne date pas de l’enregistrement, %2</translation>
    </message>
    <message>
        <source>Simulated crew recovery</source>
        <translation>Récupération simulée d’un équipage</translation>
    </message>
    <message>
        <source>it has no RMC, GGA or GLL sentence to tell the time by</source>
        <translation>il n’a aucune phrase RMC, GGA ou GLL qui donne l’heure</translation>
    </message>
    <message>
        <source>%1 has no RMC, GGA or GLL sentence, so its AIS messages are put at the start</source>
        <translation>%1 n’a aucune phrase RMC, GGA ou GLL&#xa0;: ses messages AIS sont placés au début</translation>
    </message>
</context>
<context>
    <name>KmlWriter</name>
    <message>
        <source>Homer</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Trace</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
</context>
<context>
    <name>Lamp</name>
    <message>
        <source>The lamp %1 does not work: %2</source>
        <translation>Le voyant %1 ne fonctionne pas&#xa0;: %2</translation>
    </message>
    <message>
        <source>give its name, not a path</source>
        <translation>donnez son nom, pas un chemin</translation>
    </message>
</context>
<context>
    <name>MachineDiagnosis</name>
    <message>
        <source>Processor</source>
        <translation>Processeur</translation>
    </message>
    <message>
        <source>It takes both bands at %1 times real time.</source>
        <translation>Il traite les deux bandes à %1 fois le temps réel.</translation>
    </message>
    <message>
        <source>Close other programs, switch second-generation beacons off, or use a faster computer.</source>
        <translation>Fermez les autres programmes, désactivez les balises de seconde génération ou prenez un ordinateur plus rapide.</translation>
    </message>
    <message>
        <source>No under-voltage.</source>
        <translation>Aucune sous-tension.</translation>
    </message>
    <message>
        <source>Under-voltage now.</source>
        <translation>Sous-tension en ce moment.</translation>
    </message>
    <message>
        <source>There has been under-voltage since power-on.</source>
        <translation>Il y a eu une sous-tension depuis la mise en marche.</translation>
    </message>
    <message>
        <source>Not measured: only a Raspberry Pi reports under-voltage.</source>
        <translation>Non mesuré&#xa0;: seul un Raspberry Pi signale la sous-tension.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Alimentation</translation>
    </message>
    <message>
        <source>Use a stronger supply, and a short, thick cable.</source>
        <translation>Prenez une alimentation plus puissante et un câble court et épais.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Not measured: this is no Raspberry Pi.</source>
        <translation>Non mesuré&#xa0;: ce n’est pas un Raspberry Pi.</translation>
    </message>
    <message>
        <source>Shade the case, and fit a heat sink or a fan.</source>
        <translation>Mettez la mallette à l’ombre, et posez un dissipateur ou un ventilateur.</translation>
    </message>
    <message>
        <source>It is not set, so times will be wrong.</source>
        <translation>Elle n’est pas réglée&#xa0;: les heures seront fausses.</translation>
    </message>
    <message>
        <source>Times come from the GPS.</source>
        <translation>L’heure vient du GPS.</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Horloge</translation>
    </message>
    <message>
        <source>Connect a GPS, or fit a clock with a battery.</source>
        <translation>Branchez un GPS ou posez une horloge à pile.</translation>
    </message>
    <message>
        <source>GPS</source>
        <translation>GPS</translation>
    </message>
    <message>
        <source>It has a fix.</source>
        <translation>Il a une position.</translation>
    </message>
    <message>
        <source>Check its cable and Settings, Own position, and give it a view of the sky.</source>
        <translation>Vérifiez son câble et le réglage de votre position, et dégagez sa vue du ciel.</translation>
    </message>
    <message>
        <source>None. The own position is typed in.</source>
        <translation>Aucun. Votre position est saisie.</translation>
    </message>
    <message>
        <source>None, so there is no range or bearing.</source>
        <translation>Aucun&#xa0;: ni distance ni relèvement.</translation>
    </message>
    <message>
        <source>Choose one in Settings, Own position.</source>
        <translation>Choisissez-en un dans le réglage de votre position.</translation>
    </message>
    <message>
        <source>Disk</source>
        <translation>Disque</translation>
    </message>
    <message>
        <source>%1 MB are free in %2.</source>
        <translation>%1 Mo sont libres dans %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>Impossible d’écrire dans %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Delete old recordings, or use another card or data folder.</source>
        <translation>Supprimez d’anciens enregistrements, ou changez de carte ou de dossier de données.</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>There is no sound device, so alarms are silent.</source>
        <translation>Aucun périphérique audio&#xa0;: les alarmes sont muettes.</translation>
    </message>
    <message>
        <source>Plug in a speaker.</source>
        <translation>Branchez un haut-parleur.</translation>
    </message>
    <message>
        <source>Muted, so alarms are silent.</source>
        <translation>Son coupé&#xa0;: les alarmes sont muettes.</translation>
    </message>
    <message>
        <source>Switch the sound on.</source>
        <translation>Activez le son.</translation>
    </message>
</context>
<context>
    <name>MbTiles</name>
    <message>
        <source>The chart %1 cannot be opened.</source>
        <translation>Impossible d’ouvrir la carte %1.</translation>
    </message>
    <message>
        <source>The chart %1 has vector tiles. Only raster charts can be shown.</source>
        <translation>La carte %1 est vectorielle. Seules les cartes matricielles s’affichent.</translation>
    </message>
    <message>
        <source>The chart %1 has no PNG, JPEG or WebP tiles.</source>
        <translation>La carte %1 n’a pas de tuiles PNG, JPEG ou WebP.</translation>
    </message>
    <message>
        <source>The chart %1 has no index of its tiles.</source>
        <translation>La carte %1 n’a pas d’index de ses tuiles.</translation>
    </message>
    <message>
        <source>The chart %1 is damaged, or no MBTiles file: %2</source>
        <translation>La carte %1 est endommagée, ou n’est pas un fichier MBTiles&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Radio</name>
    <message>
        <source>No radio found</source>
        <translation>Aucune radio trouvée</translation>
    </message>
    <message>
        <source>No radio found for %1</source>
        <translation>Aucune radio trouvée pour %1</translation>
    </message>
    <message>
        <source>Looking for a radio</source>
        <translation>Recherche d’une radio</translation>
    </message>
    <message>
        <source>%1 is no longer plugged in</source>
        <translation>%1 n’est plus branchée</translation>
    </message>
    <message>
        <source>no samples for 2 s</source>
        <translation>aucun échantillon depuis 2 s</translation>
    </message>
    <message>
        <source>a call to the driver hangs</source>
        <translation>le pilote ne répond plus</translation>
    </message>
    <message>
        <source>its driver failed</source>
        <translation>son pilote a échoué</translation>
    </message>
    <message>
        <source>no SoapySDR driver named %1 is installed</source>
        <translation>aucun pilote SoapySDR nommé %1 n’est installé</translation>
    </message>
    <message>
        <source>The radio %1 is already in use for the other band</source>
        <translation>La radio %1 sert déjà à l’autre bande</translation>
    </message>
    <message>
        <source>The radio is too narrow for the whole burst band.</source>
        <translation>La radio est trop étroite pour toute la bande des salves.</translation>
    </message>
    <message>
        <source>The radio is slow to retune, so a new beacon&apos;s first burst may be missed. A second radio would cure that.</source>
        <translation>La radio change lentement de fréquence&#xa0;: la première salve d’une nouvelle balise peut être manquée. Une seconde radio y remédierait.</translation>
    </message>
    <message>
        <source>%1 is not watched: the radio cannot hear it beside %2.</source>
        <translation>%1 n’est pas veillée&#xa0;: la radio ne peut pas l’écouter avec %2.</translation>
    </message>
    <message>
        <source>A stock Pluto cannot tune %1. Put it in AD9364 mode: log in to it and run %2</source>
        <translation>Un Pluto d’origine ne peut pas s’accorder sur %1. Passez-le en mode AD9364&#xa0;: connectez-vous-y et lancez %2</translation>
    </message>
    <message>
        <source>Two radios have the same serial number, %1, so only one can be used.</source>
        <translation>Deux radios ont le même numéro de série, %1&#xa0;: une seule est utilisable.</translation>
    </message>
    <message>
        <source>%1 Plug in one alone, and give it another: rtl_eeprom -s NUMBER.</source>
        <translation>%1 Branchez-en une seule et changez son numéro&#xa0;: rtl_eeprom -s NUMÉRO.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>that is outside its range</source>
        <translation>c’est hors de sa gamme</translation>
    </message>
    <message>
        <source>%1 has no bias tee.</source>
        <translation>%1 ne peut pas alimenter l’antenne.</translation>
    </message>
    <message>
        <source>it is plugged in, but this user is not permitted to open it. Run %1, log in again, and plug it in anew.</source>
        <translation>elle est branchée, mais cet utilisateur n’a pas le droit de l’ouvrir. Lancez %1, reconnectez-vous et rebranchez-la.</translation>
    </message>
    <message>
        <source>an RTL-SDR Blog V4 is deaf with this librtlsdr. Install librtlsdr 2.0 or later, as Debian 13 has.</source>
        <translation>une RTL-SDR Blog V4 est sourde avec cette librtlsdr. Installez librtlsdr 2.0 ou plus récente, comme dans Debian 13.</translation>
    </message>
    <message>
        <source>it has no sample rate between 16 kS/s and 20 MS/s</source>
        <translation>elle n’a aucune cadence entre 16 kS/s et 20 MS/s</translation>
    </message>
    <message>
        <source>No frequency is set for the %1</source>
        <translation>Aucune fréquence n’est réglée pour la %1</translation>
    </message>
    <message>
        <source>it went to %1 instead</source>
        <translation>elle s’est mise sur %1</translation>
    </message>
    <message>
        <source>The radio cannot tune %1: %2</source>
        <translation>La radio ne peut pas s’accorder sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The radio is pinned to the %1</source>
        <translation>La radio est fixée sur la %1</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>échec (%1)&#xa0;: %2</translation>
    </message>
    <message>
        <source>it is no Pluto: it has no AD936x receiver</source>
        <translation>ce n’est pas un Pluto&#xa0;: il n’a pas de récepteur AD936x</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>connexion</translation>
    </message>
    <message>
        <source>setting the gain</source>
        <translation>réglage du gain</translation>
    </message>
    <message>
        <source>starting</source>
        <translation>démarrage</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>lecture</translation>
    </message>
    <message>
        <source>its driver did not open it</source>
        <translation>son pilote ne l’a pas ouverte</translation>
    </message>
    <message>
        <source>its driver gave no stream</source>
        <translation>son pilote n’a fourni aucun flux</translation>
    </message>
    <message>
        <source>it does not start: %1</source>
        <translation>elle ne démarre pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>No radio is free for AIS</source>
        <translation>Aucune radio n&apos;est libre pour l&apos;AIS</translation>
    </message>
</context>
<context>
    <name>RadioCheck</name>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Plug one in. Any but an RTL-SDR or a Pluto needs its SoapySDR module installed.</source>
        <translation>Branchez-en une. Sauf RTL-SDR et Pluto, il faut installer son module SoapySDR.</translation>
    </message>
    <message>
        <source>Use radios that differ in their serial numbers.</source>
        <translation>Utilisez des radios aux numéros de série différents.</translation>
    </message>
    <message>
        <source>Close other programs that use it, and try another USB socket or cable.</source>
        <translation>Fermez les autres programmes qui l’utilisent, et essayez une autre prise ou un autre câble USB.</translation>
    </message>
    <message>
        <source>%1 MS/s, through %2</source>
        <translation>%1 Méch/s, par %2</translation>
    </message>
    <message>
        <source>%1 ms, and %2 ms to change the gain.</source>
        <translation>%1 ms, et %2 ms pour changer le gain.</translation>
    </message>
    <message>
        <source>Retune time</source>
        <translation>Temps d’accord</translation>
    </message>
    <message>
        <source>It can serve both bands and lose no burst.</source>
        <translation>Elle peut servir les deux bandes sans perdre de salve.</translation>
    </message>
    <message>
        <source>It stays on one band, so that does not matter.</source>
        <translation>Elle reste sur une bande&#xa0;: c’est sans importance.</translation>
    </message>
    <message>
        <source>It may miss a new beacon&apos;s first burst, and news of the homer is slow.</source>
        <translation>Elle peut manquer la première salve d’une balise, et le signal de ralliement est suivi avec retard.</translation>
    </message>
    <message>
        <source>Add a second radio.</source>
        <translation>Ajoutez une seconde radio.</translation>
    </message>
    <message>
        <source>It can serve both bands with one gain, and lose no burst.</source>
        <translation>Elle peut servir les deux bandes avec un seul gain, sans perdre de salve.</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Échantillons perdus</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>%1 %, which breaks bursts.</source>
        <translation>%1 %, ce qui abîme les salves.</translation>
    </message>
    <message>
        <source>Plug it in directly, with a short cable, and close other programs.</source>
        <translation>Branchez-la directement, avec un câble court, et fermez les autres programmes.</translation>
    </message>
    <message>
        <source>Add a radio that covers this band.</source>
        <translation>Ajoutez une radio qui couvre cette bande.</translation>
    </message>
    <message>
        <source>Noise and gain, %1</source>
        <translation>Bruit et gain, %1</translation>
    </message>
    <message>
        <source>A step of %1 dB in gain moves the noise by %2 dB.</source>
        <translation>Un pas de gain de %1 dB déplace le bruit de %2 dB.</translation>
    </message>
    <message>
        <source>The radio has no gain to set.</source>
        <translation>La radio n’a pas de gain réglable.</translation>
    </message>
    <message>
        <source>A strong signal overloads the radio, and hides the noise.</source>
        <translation>Un signal fort sature la radio et masque le bruit.</translation>
    </message>
    <message>
        <source>Check again with no transmitter near.</source>
        <translation>Recommencez sans émetteur à proximité.</translation>
    </message>
    <message>
        <source>It may be deaf. Set the gain to automatic, plug it in anew, or try another radio.</source>
        <translation>Elle est peut-être sourde. Mettez le gain en automatique, rebranchez-la ou essayez une autre radio.</translation>
    </message>
    <message>
        <source>Spurs, %1</source>
        <translation>Raies parasites, %1</translation>
    </message>
    <message>
        <source>Steady signals: %1. The strongest has %2 dB-Hz, on %3 MHz.</source>
        <translation>Signaux continus&#xa0;: %1. Le plus fort a %2 dB-Hz, sur %3 MHz.</translation>
    </message>
    <message>
        <source>Unless a beacon is on, move the antenna and the radio away from the computer and its screen.</source>
        <translation>Si aucune balise n’émet, éloignez l’antenne et la radio de l’ordinateur et de son écran.</translation>
    </message>
</context>
<context>
    <name>Recorder</name>
    <message>
        <source>cannot write %1: %2</source>
        <translation>impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>cannot make %1: %2</source>
        <translation>impossible de créer %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>the quota of %1 MB in %2 is used up</source>
        <translation>le quota de %1 Mo dans %2 est épuisé</translation>
    </message>
    <message>
        <source>no folder is set for recordings</source>
        <translation>aucun dossier n’est défini pour les enregistrements</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>le disque est plein</translation>
    </message>
    <message>
        <source>the input is audio, not IQ</source>
        <translation>l’entrée est de l’audio, pas de l’IQ</translation>
    </message>
    <message>
        <source>Recording stopped: %1</source>
        <translation>Enregistrement arrêté&#xa0;: %1</translation>
    </message>
    <message>
        <source>A burst&apos;s signal was not kept: %1</source>
        <translation>Le signal d’une salve n’a pas été gardé&#xa0;: %1</translation>
    </message>
    <message>
        <source>The disk is too slow: the recording has gaps</source>
        <translation>Le disque est trop lent&#xa0;: l’enregistrement a des trous</translation>
    </message>
</context>
<context>
    <name>Recording</name>
    <message>
        <source>no such file</source>
        <translation>fichier introuvable</translation>
    </message>
    <message>
        <source>this is a folder, not a recording</source>
        <translation>c’est un dossier, pas un enregistrement</translation>
    </message>
    <message>
        <source>this is a terminal, not a pipe of samples</source>
        <translation>c’est un terminal, pas un tube d’échantillons</translation>
    </message>
    <message>
        <source>cannot open it: %1</source>
        <translation>impossible de l’ouvrir&#xa0;: %1</translation>
    </message>
    <message>
        <source>cannot read it: %1</source>
        <translation>impossible de le lire&#xa0;: %1</translation>
    </message>
    <message>
        <source>it is truncated: its metadata tells of samples beyond its end</source>
        <translation>il est tronqué&#xa0;: ses métadonnées citent des échantillons après sa fin</translation>
    </message>
    <message>
        <source>most of its samples are no numbers; is the --format right?</source>
        <translation>la plupart de ses échantillons ne sont pas des nombres ; --format est-il juste ?</translation>
    </message>
    <message>
        <source>it is truncated within its last sample</source>
        <translation>il est tronqué dans son dernier échantillon</translation>
    </message>
    <message>
        <source>samples that are no numbers were read as zero: %1</source>
        <translation>échantillons non numériques lus comme zéro&#xa0;: %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>it is beyond the limit of 16 MB</source>
        <translation>il dépasse la limite de 16 Mo</translation>
    </message>
    <message>
        <source>no .TXT file lies beside it</source>
        <translation>aucun fichier .TXT ne l’accompagne</translation>
    </message>
    <message>
        <source>it is a SigMF archive; unpack it with tar first</source>
        <translation>c’est une archive SigMF ; extrayez-la d’abord avec tar</translation>
    </message>
    <message>
        <source>compressed sound cannot be read from a pipe</source>
        <translation>le son compressé ne peut pas être lu depuis un tube</translation>
    </message>
    <message>
        <source>no .sigmf-meta file lies beside it</source>
        <translation>aucun fichier .sigmf-meta ne l’accompagne</translation>
    </message>
    <message>
        <source>its metadata, %1: %2</source>
        <translation>ses métadonnées, %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>its samples, %1: %2</source>
        <translation>ses échantillons, %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>it is truncated: %1 of %2 bytes of samples are there</source>
        <translation>il est tronqué&#xa0;: %1 octets d’échantillons sur %2 sont présents</translation>
    </message>
    <message>
        <source>%1 in its .TXT file is not a plain number</source>
        <translation>%1 dans son fichier .TXT n’est pas un simple nombre</translation>
    </message>
    <message>
        <source>its .TXT file has no sample_rate</source>
        <translation>son fichier .TXT n’a pas de sample_rate</translation>
    </message>
    <message>
        <source>its format is unknown</source>
        <translation>son format est inconnu</translation>
    </message>
    <message>
        <source>its sample rate is unknown</source>
        <translation>sa cadence d’échantillonnage est inconnue</translation>
    </message>
    <message>
        <source>--format (cu8, cs8, cs16, cf32 or audio)</source>
        <translation>--format (cu8, cs8, cs16, cf32 ou audio)</translation>
    </message>
    <message>
        <source>--format audio if it is a receiver&apos;s sound</source>
        <translation>--format audio si c’est le son d’un récepteur</translation>
    </message>
    <message>
        <source>%1 and --rate HZ</source>
        <translation>%1 et --rate HZ</translation>
    </message>
    <message>
        <source>%1; give %2</source>
        <translation>%1 ; indiquez %2</translation>
    </message>
    <message>
        <source>there is no format %1</source>
        <translation>le format %1 n’existe pas</translation>
    </message>
    <message>
        <source>its channels are alike as I and Q are, and read so; if they are a receiver&apos;s sound, give --format audio</source>
        <translation>ses voies se ressemblent comme I et Q, et sont lues ainsi ; si c’est le son d’un récepteur, indiquez --format audio</translation>
    </message>
    <message>
        <source>a sample rate of %1 is outside the limits of %2 to %3; --rate overrides it</source>
        <translation>une cadence de %1 est hors des limites de %2 à %3 ; --rate la remplace</translation>
    </message>
    <message>
        <source>read as cu8, as rtl_sdr writes it; --format names another</source>
        <translation>lu en cu8, comme l’écrit rtl_sdr ; --format en désigne un autre</translation>
    </message>
    <message>
        <source>it is empty: it holds no samples</source>
        <translation>il est vide&#xa0;: il ne contient aucun échantillon</translation>
    </message>
    <message>
        <source>its SDRangel header is cut off</source>
        <translation>son en-tête SDRangel est coupé</translation>
    </message>
    <message>
        <source>its SDRangel header has a wrong checksum</source>
        <translation>son en-tête SDRangel a une somme de contrôle fausse</translation>
    </message>
    <message>
        <source>its SigMF metadata is not valid JSON: %1</source>
        <translation>ses métadonnées SigMF ne sont pas du JSON valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 in its SigMF metadata is not a number</source>
        <translation>%1 dans ses métadonnées SigMF n’est pas un nombre</translation>
    </message>
    <message>
        <source>%1 in its SigMF metadata is out of range</source>
        <translation>%1 dans ses métadonnées SigMF est hors limites</translation>
    </message>
    <message>
        <source>its SigMF metadata has no %1</source>
        <translation>ses métadonnées SigMF n’ont pas de %1</translation>
    </message>
    <message>
        <source>core:datatype &quot;%1&quot; is none of SigMF&apos;s, such as ci16_le</source>
        <translation>core:datatype « %1 » n’est pas un type SigMF, comme ci16_le</translation>
    </message>
    <message>
        <source>it holds real samples (%1), not IQ</source>
        <translation>il contient des échantillons réels (%1), pas de l’IQ</translation>
    </message>
    <message>
        <source>its SigMF metadata is nested too deeply, or has too many captures</source>
        <translation>ses métadonnées SigMF sont trop imbriquées, ou ont trop de captures</translation>
    </message>
    <message>
        <source>captures in its SigMF metadata is not a list</source>
        <translation>captures dans ses métadonnées SigMF n’est pas une liste</translation>
    </message>
    <message>
        <source>its core:datetime is no credible ISO 8601 time</source>
        <translation>son core:datetime n’est pas une date ISO 8601 crédible</translation>
    </message>
    <message>
        <source>its core:header_bytes is beyond the limit of 16 MB</source>
        <translation>son core:header_bytes dépasse la limite de 16 Mo</translation>
    </message>
    <message>
        <source>it has headers between its samples (core:header_bytes)</source>
        <translation>il a des en-têtes entre ses échantillons (core:header_bytes)</translation>
    </message>
    <message>
        <source>the captures in its SigMF metadata are out of order</source>
        <translation>les captures de ses métadonnées SigMF sont en désordre</translation>
    </message>
    <message>
        <source>its SigMF metadata has no global object</source>
        <translation>ses métadonnées SigMF n’ont pas d’objet global</translation>
    </message>
    <message>
        <source>it has several channels (core:num_channels); one can be read</source>
        <translation>il a plusieurs voies (core:num_channels) ; une seule peut être lue</translation>
    </message>
    <message>
        <source>its core:dataset is a path; SigMF allows only a file&apos;s name</source>
        <translation>son core:dataset est un chemin ; SigMF n’admet qu’un nom de fichier</translation>
    </message>
    <message>
        <source>it has %1 channels; 1 or 2 can be read</source>
        <translation>il a %1 voies ; 1 ou 2 peuvent être lues</translation>
    </message>
    <message>
        <source>it is truncated or damaged after %1 samples</source>
        <translation>il est tronqué ou endommagé après %1 échantillons</translation>
    </message>
    <message>
        <source>it is damaged, or no WAV, FLAC, Ogg or MP3 file</source>
        <translation>il est endommagé, ou n’est pas un fichier WAV, FLAC, Ogg ou MP3</translation>
    </message>
    <message>
        <source>its WAV header gives %1 bits a sample</source>
        <translation>son en-tête WAV indique %1 bits par échantillon</translation>
    </message>
    <message>
        <source>its WAV header is cut off</source>
        <translation>son en-tête WAV est coupé</translation>
    </message>
    <message>
        <source>its WAV header has no format chunk</source>
        <translation>son en-tête WAV n’a pas de bloc de format</translation>
    </message>
    <message>
        <source>its WAV header is damaged: no samples within 16 MB and 1000 chunks</source>
        <translation>son en-tête WAV est endommagé&#xa0;: aucun échantillon dans 16 Mo et 1000 blocs</translation>
    </message>
    <message>
        <source>Waiting for %1</source>
        <translation>En attente de %1</translation>
    </message>
    <message>
        <source>%1 does not hold this band</source>
        <translation>%1 ne contient pas cette bande</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>No beacon and no homer was heard.</source>
        <translation>Aucune balise ni aucun signal de ralliement n’a été reçu.</translation>
    </message>
    <message>
        <source>Beacon check</source>
        <translation>Contrôle de balise</translation>
    </message>
    <message>
        <source>This is no type approval, and no substitute for a calibrated beacon tester.</source>
        <translation>Ceci n’est pas une approbation de type, et ne remplace pas un testeur de balises étalonné.</translation>
    </message>
    <message>
        <source>The radio&apos;s clock is taken to be within %1 ppm. A value within its uncertainty of a limit neither passes nor fails.</source>
        <translation>L’horloge de la radio est supposée juste à %1 ppm près. Une valeur dont l’incertitude couvre une limite reste indéterminée.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Every burst</source>
        <translation>Toutes les salves</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Preamble, ms</source>
        <translation>Préambule, ms</translation>
    </message>
    <message>
        <source>Length, ms</source>
        <translation>Durée, ms</translation>
    </message>
</context>
<context>
    <name>SchemaWords</name>
    <message>
        <source>The history %1 is from a later version of SAFE-T (schema %2, not %3), and is left untouched</source>
        <translation>Le journal %1 vient d’une version plus récente de SAFE-T (schéma %2, et non %3), et reste intact</translation>
    </message>
    <message>
        <source>it is not a SAFE-T history</source>
        <translation>ce n’est pas un journal SAFE-T</translation>
    </message>
</context>
<context>
    <name>SearchWords</name>
    <message>
        <source>turned antenna</source>
        <translation>antenne tournée</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>saisi</translation>
    </message>
    <message>
        <source>place unknown</source>
        <translation>lieu inconnu</translation>
    </message>
    <message>
        <source>ESTIMATE %1, from %2 bearings</source>
        <translation>ESTIMATION %1, d’après %2 relèvements</translation>
    </message>
    <message>
        <source>No bearings</source>
        <translation>Aucun relèvement</translation>
    </message>
    <message>
        <source>ALERT</source>
        <translation>ALERTE</translation>
    </message>
    <message>
        <source>ESTIMATE</source>
        <translation>ESTIMATION</translation>
    </message>
    <message>
        <source>MATCHES THE ALERT</source>
        <translation>CELLE DE L’ALERTE</translation>
    </message>
    <message>
        <source>The bearings do not cross: only a direction, %1 from %2. Move across it, and take another.</source>
        <translation>Les relèvements ne se croisent pas&#xa0;: une direction seule, %1 depuis %2. Déplacez-vous en travers et prenez-en un autre.</translation>
    </message>
    <message>
        <source>The three bearings disagree: a fourth is needed, from another place.</source>
        <translation>Les trois relèvements divergent&#xa0;: il en faut un quatrième, pris ailleurs.</translation>
    </message>
    <message>
        <source>The %1 bearings disagree. Check their places, north and doubt, and take more in the open.</source>
        <translation>Les %1 relèvements divergent. Vérifiez lieux, nord et incertitude, et prenez-en d’autres à découvert.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Taken to lie still.</source>
        <translation>Supposée immobile.</translation>
    </message>
    <message>
        <source>Taken to lie still, on land.</source>
        <translation>Supposée immobile, à terre.</translation>
    </message>
    <message>
        <source>Taken to drift at %1.</source>
        <translation>Dérive supposée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Taken to drift at %1, at sea.</source>
        <translation>Dérive supposée&#xa0;: %1, en mer.</translation>
    </message>
    <message>
        <source>It has moved: the earlier bearings cross elsewhere.</source>
        <translation>Elle a bougé&#xa0;: les anciens relèvements se croisent ailleurs.</translation>
    </message>
    <message>
        <source>REVERSED</source>
        <translation>INVERSÉ</translation>
    </message>
    <message>
        <source>REJECTED, %1° off</source>
        <translation>REJETÉ, écart %1°</translation>
    </message>
    <message>
        <source>NOT USED</source>
        <translation>NON UTILISÉ</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>it is not a plain file</source>
        <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>%1 in line %2</source>
        <translation>%1 à la ligne %2</translation>
    </message>
    <message>
        <source>it is not a JSON object</source>
        <translation>ce n’est pas un objet JSON</translation>
    </message>
    <message>
        <source>The settings file %1 is damaged (%2): using the defaults</source>
        <translation>Le fichier de réglages %1 est endommagé (%2)&#xa0;: valeurs par défaut utilisées</translation>
    </message>
    <message>
        <source>The settings are not saved: %1 cannot be kept aside</source>
        <translation>Les réglages ne sont pas enregistrés&#xa0;: impossible de mettre %1 de côté</translation>
    </message>
    <message>
        <source>The settings are not saved. %2</source>
        <translation>Les réglages ne sont pas enregistrés. %2</translation>
    </message>
    <message>
        <source>The setting %2 in %1 is ignored: it takes %3</source>
        <translation>Le réglage %2 dans %1 est ignoré&#xa0;: il attend %3</translation>
    </message>
    <message>
        <source>The settings file %1 is from a later version of SAFE-T: changes are not saved</source>
        <translation>Le fichier de réglages %1 vient d’une version plus récente de SAFE-T&#xa0;: les modifications ne sont pas enregistrées</translation>
    </message>
    <message>
        <source>Unknown settings in %1 are ignored: %2</source>
        <translation>Les réglages inconnus de %1 sont ignorés&#xa0;: %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un nombre de %1 à %2</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>un texte entre guillemets</translation>
    </message>
    <message>
        <source>%1, null</source>
        <translation>%1, null</translation>
    </message>
    <message>
        <source>a list of at most %1 texts</source>
        <translation>une liste d’au plus %1 textes</translation>
    </message>
    <message>
        <source>a list of one to eight, each %1</source>
        <translation>une liste de une à huit valeurs, chacune %1</translation>
    </message>
    <message>
        <source>udp://HOST:PORT, tcp://HOST:PORT or a serial device</source>
        <translation>udp://HÔTE:PORT, tcp://HÔTE:PORT ou un port série</translation>
    </message>
    <message>
        <source>The entry %2 in %1 is ignored: it takes %3</source>
        <translation>L’entrée %2 de %1 est ignorée&#xa0;: il faut %3</translation>
    </message>
    <message>
        <source>a list of beacons, each once, with an id (a hex id or an MMSI) and a name</source>
        <translation>une liste de balises, chacune une seule fois, avec un id (code hexa ou MMSI) et un name</translation>
    </message>
    <message>
        <source>The setting %2 in %1 is ignored: %3</source>
        <translation>Le réglage %2 de %1 est ignoré&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>SituationWords</name>
    <message>
        <source>SILENT</source>
        <translation>MUETTE</translation>
    </message>
    <message>
        <source>last heard %1</source>
        <translation>entendu à %1</translation>
    </message>
    <message>
        <source>HEARD AGAIN after its recovery</source>
        <translation>DE NOUVEAU REÇUE après sa récupération</translation>
    </message>
    <message>
        <source>FIRST POSITION</source>
        <translation>PREMIÈRE POSITION</translation>
    </message>
    <message>
        <source>MAY BE REAL</source>
        <translation>PEUT-ÊTRE RÉELLE</translation>
    </message>
    <message>
        <source>drift %1</source>
        <translation>dérive %1</translation>
    </message>
    <message>
        <source>Casualty %1</source>
        <translation>Naufragé %1</translation>
    </message>
    <message>
        <source>SOUGHT</source>
        <translation>RECHERCHÉ</translation>
    </message>
    <message>
        <source>ABOARD</source>
        <translation>À BORD</translation>
    </message>
    <message>
        <source>CANCELLED</source>
        <translation>ANNULÉ</translation>
    </message>
    <message>
        <source>%1 sought</source>
        <translation>%1 à trouver</translation>
    </message>
    <message>
        <source>%1 with no position</source>
        <translation>%1 sans position</translation>
    </message>
    <message>
        <source>%1 aboard</source>
        <translation>%1 à bord</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 en annulation</translation>
    </message>
    <message>
        <source>whose is unknown</source>
        <translation>on ne sait de qui</translation>
    </message>
    <message>
        <source>may be the same as %1</source>
        <translation>peut-être la même que %1</translation>
    </message>
    <message>
        <source>SILENT for %1</source>
        <translation>MUETTE depuis %1</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>il y a %1</translation>
    </message>
    <message>
        <source>time unknown</source>
        <translation>heure inconnue</translation>
    </message>
    <message>
        <source>%1 started at %2</source>
        <translation>%1&#xa0;: début à %2</translation>
    </message>
    <message>
        <source>%1 ceased at %2</source>
        <translation>%1&#xa0;: arrêt à %2</translation>
    </message>
    <message>
        <source>No target</source>
        <translation>Aucune cible</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>Cible %1</translation>
    </message>
    <message>
        <source>notice: %1</source>
        <translation>avis&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2 stopped</source>
        <translation>%1&#xa0;: arrêt de %2</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>il en reste %1</translation>
    </message>
    <message>
        <source>noticed at %1</source>
        <translation>constaté à %1</translation>
    </message>
    <message>
        <source>%1 ceased while covered, last heard %2</source>
        <translation>%1&#xa0;: arrêt pendant qu’il était couvert, entendu à %2</translation>
    </message>
</context>
<context>
    <name>TypedWords</name>
    <message>
        <source>%1, and is ignored</source>
        <translation>%1&#xa0;: ignoré</translation>
    </message>
    <message>
        <source>line %1 names no column for: %2. Its columns are: %3</source>
        <translation>la ligne %1 ne nomme aucune colonne pour&#xa0;: %2. Ses colonnes sont&#xa0;: %3</translation>
    </message>
    <message>
        <source>the column %1 is ignored</source>
        <translation>la colonne %1 est ignorée</translation>
    </message>
    <message>
        <source>the column %1 is taken as the bearing&apos;s error, in degrees</source>
        <translation>la colonne %1 est lue comme l’erreur du relèvement, en degrés</translation>
    </message>
    <message>
        <source>the column %1 is taken as the bearing to the beacon</source>
        <translation>la colonne %1 est lue comme le relèvement de la balise</translation>
    </message>
    <message>
        <source>bearings are taken as magnetic, as %1 says</source>
        <translation>les relèvements sont lus comme magnétiques, comme l’indique %1</translation>
    </message>
    <message>
        <source>%1 does not make bearings magnetic: say so in their header if they are</source>
        <translation>%1 ne rend pas les relèvements magnétiques&#xa0;: s’ils le sont, indiquez-le dans leur en-tête</translation>
    </message>
    <message>
        <source>%1 is skipped, as it begins with #</source>
        <translation>%1 est sauté, car il commence par #</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header %2</source>
        <translation>elle a %1 cellules, et l’en-tête %2</translation>
    </message>
    <message>
        <source>column %1 has no name, and is ignored</source>
        <translation>la colonne %1 n’a pas de nom et est ignorée</translation>
    </message>
    <message>
        <source>%1 is no hemisphere</source>
        <translation>%1 n’est pas un hémisphère</translation>
    </message>
    <message>
        <source>its position and its hemisphere column disagree</source>
        <translation>sa position et sa colonne d’hémisphère se contredisent</translation>
    </message>
    <message>
        <source>easting and northing need a column for their UTM zone, such as 18T</source>
        <translation>l’abscisse et l’ordonnée demandent une colonne pour leur zone UTM, comme 18T</translation>
    </message>
    <message>
        <source>zone %1 names no hemisphere, and is taken as north. Is it south? Then add its band&apos;s letter, or &quot;south&quot;</source>
        <translation>la zone %1 n’indique pas d’hémisphère&#xa0;: lue au nord. Est-elle au sud&#xa0;? Ajoutez alors la lettre de sa bande, ou «&#xa0;south&#xa0;»</translation>
    </message>
    <message>
        <source>the bearing %1 and its reference disagree on true or magnetic</source>
        <translation>le relèvement %1 et sa référence se contredisent&#xa0;: vrai ou magnétique</translation>
    </message>
    <message>
        <source>the date %1 cannot be read, and is ignored</source>
        <translation>la date %1 est illisible et ignorée</translation>
    </message>
    <message>
        <source>the time zone %1 is ignored</source>
        <translation>le fuseau %1 est ignoré</translation>
    </message>
    <message>
        <source>no line names the columns latitude, longitude and bearing</source>
        <translation>aucune ligne ne nomme les colonnes latitude, longitude et bearing</translation>
    </message>
    <message>
        <source>too large for a table of bearings: the limit is 16 MB</source>
        <translation>trop grand pour un tableau de relèvements&#xa0;: la limite est de 16 Mo</translation>
    </message>
    <message>
        <source>the reference %1 is neither true nor magnetic</source>
        <translation>la référence %1 n’est ni vraie ni magnétique</translation>
    </message>
    <message>
        <source>the error %1 is no number of degrees from 0.01 to 90</source>
        <translation>l’erreur %1 n’est pas un nombre de degrés de 0.01 à 90</translation>
    </message>
    <message>
        <source>the bearing %1 is no number from 0 to 360</source>
        <translation>le relèvement %1 n’est pas un nombre de 0 à 360</translation>
    </message>
    <message>
        <source>the bearing %1 is neither in degrees true nor magnetic</source>
        <translation>le relèvement %1 n’est en degrés ni vrais ni magnétiques</translation>
    </message>
    <message>
        <source>%1 names no band or hemisphere after its zone</source>
        <translation>%1 n’indique ni bande ni hémisphère après sa zone</translation>
    </message>
    <message>
        <source>the northing of %1 is not in band %2</source>
        <translation>l’ordonnée de %1 n’est pas dans la bande %2</translation>
    </message>
    <message>
        <source>the northing is not in band S, so S is taken as the southern hemisphere</source>
        <translation>l’ordonnée n’est pas dans la bande S&#xa0;: S est lu comme l’hémisphère sud</translation>
    </message>
    <message>
        <source>the northing of %1 is not in band S: give its band, or write &quot;south&quot; for the hemisphere</source>
        <translation>l’ordonnée de %1 n’est pas dans la bande S&#xa0;: donnez sa bande, ou écrivez «&#xa0;south&#xa0;» pour l’hémisphère</translation>
    </message>
    <message>
        <source>%1 needs as many digits north as east, and at least two</source>
        <translation>%1 demande autant de chiffres au nord qu’à l’est, et au moins deux</translation>
    </message>
    <message>
        <source>%1 is no place on its grid</source>
        <translation>%1 n’est pas un lieu de sa grille</translation>
    </message>
    <message>
        <source>%1 is only half a position</source>
        <translation>%1 n’est qu’une moitié de position</translation>
    </message>
    <message>
        <source>it is not clear which numbers of %1 are the position: its halves are written differently</source>
        <translation>on ne sait quels nombres de %1 sont la position&#xa0;: ses moitiés sont écrites différemment</translation>
    </message>
    <message>
        <source>%1 has both a sign and a hemisphere: give one</source>
        <translation>%1 a un signe et un hémisphère&#xa0;: n’en donnez qu’un</translation>
    </message>
    <message>
        <source>%1 has 60 or more minutes or seconds</source>
        <translation>%1 a 60 minutes ou secondes, ou plus</translation>
    </message>
    <message>
        <source>%1 has a latitude over 90°</source>
        <translation>%1 a une latitude de plus de 90°</translation>
    </message>
    <message>
        <source>%1 has a longitude over 180°</source>
        <translation>%1 a une longitude de plus de 180°</translation>
    </message>
    <message>
        <source>it is not clear where the degrees of %1 end: put a space there</source>
        <translation>on ne sait où finissent les degrés de %1&#xa0;: mettez-y une espace</translation>
    </message>
    <message>
        <source>%1 is no latitude</source>
        <translation>%1 n’est pas une latitude</translation>
    </message>
    <message>
        <source>%1 is no longitude</source>
        <translation>%1 n’est pas une longitude</translation>
    </message>
    <message>
        <source>the brackets of %1 may stand for a minus: give a sign or a hemisphere</source>
        <translation>les parenthèses de %1 valent peut-être un moins&#xa0;: donnez un signe ou un hémisphère</translation>
    </message>
    <message>
        <source>Is the longitude west?</source>
        <translation>La longitude est-elle ouest&#xa0;?</translation>
    </message>
    <message>
        <source>Is the longitude east?</source>
        <translation>La longitude est-elle est&#xa0;?</translation>
    </message>
    <message>
        <source>Is the latitude south?</source>
        <translation>La latitude est-elle sud&#xa0;?</translation>
    </message>
    <message>
        <source>Is the latitude north?</source>
        <translation>La latitude est-elle nord&#xa0;?</translation>
    </message>
    <message>
        <source>Are both hemispheres the other ones?</source>
        <translation>Les deux hémisphères sont-ils inversés&#xa0;?</translation>
    </message>
    <message>
        <source>Are latitude and longitude swapped?</source>
        <translation>Latitude et longitude sont-elles permutées&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is no position</source>
        <translation>%1 n’est pas une position</translation>
    </message>
    <message>
        <source>it is not clear where the latitude of %1 ends: put N or S there</source>
        <translation>on ne sait où finit la latitude de %1&#xa0;: mettez-y N ou S</translation>
    </message>
    <message>
        <source>It lies %1 from %2.</source>
        <extracomment>A distance; then &quot;the boat&quot; or &quot;the other rows&quot;</extracomment>
        <translation>Elle est à %1 (depuis %2).</translation>
    </message>
    <message>
        <source>easting</source>
        <translation>abscisse</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>latitude</translation>
    </message>
    <message>
        <source>northing</source>
        <translation>ordonnée</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>longitude</translation>
    </message>
    <message>
        <source>bearing</source>
        <translation>relèvement</translation>
    </message>
    <message>
        <source>it lies a continent from the other rows, and is taken as %1, in their hemisphere</source>
        <translation>elle est à un continent des autres lignes&#xa0;: lue %1, dans leur hémisphère</translation>
    </message>
    <message>
        <source>the other rows</source>
        <translation>les autres lignes</translation>
    </message>
    <message>
        <source>its position is left out. %1</source>
        <translation>sa position est écartée. %1</translation>
    </message>
    <message>
        <source>its position is doubtful. %1</source>
        <translation>sa position est douteuse. %1</translation>
    </message>
    <message>
        <source>only the first row names its north: the others are taken as magnetic too</source>
        <translation>seule la première ligne indique son nord&#xa0;: les autres sont aussi lues comme magnétiques</translation>
    </message>
    <message>
        <source>some rows are magnetic: those that name no north, as this one, are taken as true</source>
        <translation>certaines lignes sont magnétiques&#xa0;: celles sans nord, comme celle-ci, sont lues comme vraies</translation>
    </message>
    <message>
        <source>day and month could be swapped: the date is taken as %1</source>
        <translation>jour et mois sont peut-être inversés&#xa0;: la date est lue %1</translation>
    </message>
    <message>
        <source>its date, %1, lies far from the other rows&apos;: it is taken as %2</source>
        <translation>sa date, %1, est loin de celle des autres lignes&#xa0;: elle est lue %2</translation>
    </message>
    <message>
        <source>some times name their zone: those that do not, as this one, are taken as UTC</source>
        <translation>certaines heures indiquent leur fuseau&#xa0;: les autres, comme celle-ci, sont lues en UTC</translation>
    </message>
    <message>
        <source>its two bearings do not differ by the variation: %1 is used</source>
        <translation>ses deux relèvements ne diffèrent pas de la déclinaison&#xa0;: %1 est utilisé</translation>
    </message>
    <message>
        <source>six digits and a zone are taken as the day, the hour and the minute</source>
        <translation>six chiffres et un fuseau sont lus comme le jour, l’heure et la minute</translation>
    </message>
    <message>
        <source>%1 is no day of the calendar</source>
        <translation>%1 n’est pas un jour du calendrier</translation>
    </message>
    <message>
        <source>the time %1 is not like 2026-12-20 14:03:27, 14:03 or 1403Z</source>
        <translation>l’heure %1 n’est pas de la forme 2026-12-20 14:03:27, 14:03 ou 1403Z</translation>
    </message>
</context>
<context>
    <name>UnitFinding</name>
    <message>
        <source>PASS</source>
        <translation>BON</translation>
    </message>
    <message>
        <source>WARN</source>
        <translation>ALERTE</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>ÉCHEC</translation>
    </message>
</context>
<context>
    <name>UnitWords</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 NM</source>
        <translation>%1 NM</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 kn</source>
        <translation>%1 nd</translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation>%1 km/h</translation>
    </message>
    <message>
        <source>%1° T</source>
        <translation>%1° V</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1° M</source>
        <extracomment>A magnetic bearing, and a true one</extracomment>
        <translation>%1° M</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>PRESENT</source>
        <translation>PRÉSENT</translation>
    </message>
    <message>
        <source>CEASED</source>
        <translation>ARRÊTÉ</translation>
    </message>
    <message>
        <source>UNKNOWN (no longer listening)</source>
        <translation>INCONNU (plus d’écoute)</translation>
    </message>
    <message>
        <source>%1 s on, %2 s off</source>
        <translation>%1 s actif, %2 s coupé</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>LISTENING</source>
        <translation>À L’ÉCOUTE</translation>
    </message>
    <message>
        <source>LOST</source>
        <translation>PERDUE</translation>
    </message>
    <message>
        <source>TEST</source>
        <translation>ESSAI</translation>
    </message>
    <message>
        <source>SELF-TEST</source>
        <translation>AUTOTEST</translation>
    </message>
    <message>
        <source>CANCELLATION</source>
        <translation>ANNULATION</translation>
    </message>
    <message>
        <source>SYSTEM</source>
        <translation>SYSTÈME</translation>
    </message>
    <message>
        <source>DISTRESS</source>
        <translation>DÉTRESSE</translation>
    </message>
    <message>
        <source>UNVERIFIED</source>
        <translation>NON VÉRIFIÉ</translation>
    </message>
    <message>
        <source>verified</source>
        <translation>vérifié</translation>
    </message>
    <message>
        <source>identity only</source>
        <translation>identité seule</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Direct</translation>
    </message>
    <message>
        <source>DEMO</source>
        <translation>DÉMO</translation>
    </message>
    <message>
        <source>REPLAY</source>
        <translation>RELECTURE</translation>
    </message>
    <message>
        <source>Unknown country</source>
        <translation>Pays inconnu</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>pas de position</translation>
    </message>
    <message>
        <source>%1 (coarse, ±%2)</source>
        <translation>%1 (approchée, ±%2)</translation>
    </message>
    <message>
        <source>Homer %1</source>
        <translation>Ralliement %1</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>sweep %1–%2 Hz down, %3 a second</source>
        <translation>balayage %1–%2 Hz descendant, %3/s</translation>
    </message>
    <message>
        <source>sweep %1–%2 Hz up, %3 a second</source>
        <translation>balayage %1–%2 Hz montant, %3/s</translation>
    </message>
    <message>
        <source>sweep %1–%2 Hz up and down, %3 a second</source>
        <translation>balayage %1–%2 Hz aller et retour, %3/s</translation>
    </message>
    <message>
        <source>clock not set</source>
        <translation>horloge non réglée</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>Pays&#xa0;: %1</translation>
    </message>
    <message>
        <source>Hex id: %1</source>
        <translation>Identifiant hex&#xa0;: %1</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Position&#xa0;: %1</translation>
    </message>
    <message>
        <source>Received: %1</source>
        <translation>Reçu&#xa0;: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <translation>Message&#xa0;: %1</translation>
    </message>
    <message>
        <source>intermittent</source>
        <translation>intermittent</translation>
    </message>
    <message>
        <source>First heard: %1</source>
        <translation>Première réception&#xa0;: %1</translation>
    </message>
    <message>
        <source>Last heard: %1</source>
        <translation>Dernière réception&#xa0;: %1</translation>
    </message>
    <message>
        <source>Heard for: %1</source>
        <translation>Durée de réception&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 bursts combined</source>
        <translation>%1 salves combinées</translation>
    </message>
    <message>
        <source>CARRIER ONLY, may be a homer</source>
        <translation>PORTEUSE SEULE, peut-être une balise</translation>
    </message>
    <message>
        <source>heard again</source>
        <translation>entendu de nouveau</translation>
    </message>
    <message>
        <source>age unknown</source>
        <translation>âge inconnu</translation>
    </message>
    <message>
        <source>%1 old</source>
        <translation>d’il y a %1</translation>
    </message>
    <message>
        <source>over %1 old</source>
        <translation>d’il y a plus de %1</translation>
    </message>
    <message>
        <source>unchanged for %1</source>
        <translation>inchangée depuis %1</translation>
    </message>
    <message>
        <source>heard before the restart</source>
        <translation>reçue avant le redémarrage</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Point&#xa0;: %1</translation>
    </message>
    <message>
        <source>TEST CANCEL</source>
        <translation>ANNUL. ESSAI</translation>
    </message>
    <message>
        <source>%1 radio</source>
        <translation>Radio %1</translation>
    </message>
    <message>
        <source>Bearing %1 from %2 (%3)</source>
        <translation>Relèvement %1 depuis %2 (%3)</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXTE</translation>
    </message>
    <message>
        <source>heard, too weak to read</source>
        <translation>entendue, trop faible pour être lue</translation>
    </message>
    <message>
        <source>MMSI: %1</source>
        <translation>MMSI&#xa0;: %1</translation>
    </message>
    <message>
        <source>AIS message %1 from %2</source>
        <translation>Message AIS %1 de %2</translation>
    </message>
    <message>
        <source>WITHDRAWN (it was no homer)</source>
        <translation>RETIRÉ (ce n’était pas un ralliement)</translation>
    </message>
    <message>
        <source>EXERCISE</source>
        <translation>EXERCICE</translation>
    </message>
    <message>
        <source>UNKNOWN</source>
        <translation>INCONNU</translation>
    </message>
    <message>
        <source>count %1</source>
        <translation>nombre&#xa0;: %1</translation>
    </message>
    <message>
        <source>entered %1 ago</source>
        <translation>saisie il y a %1</translation>
    </message>
    <message>
        <source>covered by another signal</source>
        <translation>couvert par un autre signal</translation>
    </message>
    <message>
        <source>covered by noise</source>
        <translation>couvert par du bruit</translation>
    </message>
    <message>
        <source>covered by overload</source>
        <translation>couvert par une saturation</translation>
    </message>
    <message>
        <source>too little gain to hear it</source>
        <translation>gain trop faible pour l’entendre</translation>
    </message>
    <message>
        <source>%1 homers</source>
        <translation>%1 signaux</translation>
    </message>
</context>
<context>
    <name>safet::app::ChartFetcher</name>
    <message>
        <source>The chart works only while its stick is in: %1</source>
        <translation>La carte ne marche qu’avec sa clé en place&#xa0;: %1</translation>
    </message>
    <message>
        <source>there is no room to copy it</source>
        <translation>pas de place pour la copier</translation>
    </message>
</context>
<context>
    <name>safet::app::Dashboard</name>
    <message>
        <source>Live</source>
        <translation>Direct</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Bilan</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>Banc</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>To USB</source>
        <translation>Clé USB</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Export KML…</source>
        <translation>Exporter en KML…</translation>
    </message>
    <message>
        <source>Export GPX…</source>
        <translation>Exporter en GPX…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>Save the beacon check as PDF…</source>
        <translation>Enregistrer le contrôle de balise en PDF…</translation>
    </message>
    <message>
        <source>Save KML to a USB stick</source>
        <translation>Enregistrer le KML sur une clé USB</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>Decode…</source>
        <translation>Décoder…</translation>
    </message>
    <message>
        <source>Listen to the radios</source>
        <translation>Écouter les radios</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>Lancer la démo</translation>
    </message>
    <message>
        <source>Check the unit…</source>
        <translation>Contrôler l’appareil…</translation>
    </message>
    <message>
        <source>Record the %1</source>
        <translation>Enregistrer la %1</translation>
    </message>
    <message>
        <source>Homing</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>Play the demo of a search</source>
        <translation>Lancer la démo d’une recherche</translation>
    </message>
    <message>
        <source>Play the demo of a crew</source>
        <translation>Lancer la démo d’un équipage</translation>
    </message>
</context>
<context>
    <name>safet::app::HandOverSender</name>
    <message>
        <source>Cannot send the position to %1: %2</source>
        <translation>Impossible d’envoyer la position à %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>safet::app::InputRunner</name>
    <message>
        <source>Starting</source>
        <translation>Démarrage</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>The clock is not set: times are wrong until GPS or the system sets it</source>
        <translation>L’horloge n’est pas réglée&#xa0;: les heures sont fausses tant que le GPS ou le système ne l’a pas réglée</translation>
    </message>
    <message>
        <source>The magnetic model has expired: magnetic bearings may be a degree or more off</source>
        <translation>Le modèle magnétique est périmé&#xa0;: les relèvements magnétiques peuvent être faux d’un degré ou plus</translation>
    </message>
    <message>
        <source>the waterfall</source>
        <translation>la cascade</translation>
    </message>
    <message>
        <source>second-generation beacons</source>
        <translation>les balises de seconde génération</translation>
    </message>
    <message>
        <source>The computer cannot keep up. Off: %1.</source>
        <translation>L’ordinateur ne suit pas. À l’arrêt&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Any beacon may be missed.</source>
        <translation>Toute balise peut être manquée.</translation>
    </message>
    <message>
        <source>The computer has caught up.</source>
        <translation>L’ordinateur a rattrapé son retard.</translation>
    </message>
    <message>
        <source>The input has ended</source>
        <translation>L’entrée est terminée</translation>
    </message>
</context>
<context>
    <name>safet::app::Instruments</name>
    <message>
        <source>No compass at %1: %2</source>
        <translation>Pas de compas à %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No heading is received, so the turned antenna gives no bearings</source>
        <translation>Aucun cap reçu&#xa0;: l’antenne tournée ne donne pas de relèvement</translation>
    </message>
    <message>
        <source>No AIS receiver at %1: %2</source>
        <translation>Aucun récepteur AIS sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The AIS receiver sends more than beacons can: some messages are dropped</source>
        <translation>Le récepteur AIS envoie plus que ne le peuvent des balises&#xa0;: des messages sont ignorés</translation>
    </message>
    <message>
        <source>The KrakenSDR&apos;s bearings need a compass: its own heading holds only under way, or if it was typed and is not 0</source>
        <translation>Les relèvements du KrakenSDR demandent un compas&#xa0;: son propre cap ne vaut qu’en route, ou s’il a été saisi et n’est pas 0</translation>
    </message>
    <message>
        <source>The GPS in the log has no fix, so the own position is unknown</source>
        <translation>Le GPS du journal n’a pas de point&#xa0;: notre position est inconnue</translation>
    </message>
</context>
<context>
    <name>safet::app::KrakenClient</name>
    <message>
        <source>No KrakenSDR at %1: %2</source>
        <translation>Pas de KrakenSDR à %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>The page at %1 has no bearings that can be read. If it is a KrakenSDR&apos;s, set its DOA data format to &quot;Kraken App&quot;.</source>
        <translation>La page %1 n’a aucun relèvement lisible. Si c’est celle d’un KrakenSDR, réglez son format de données DOA sur «&#xa0;Kraken App&#xa0;».</translation>
    </message>
</context>
<context>
    <name>safet::app::Link</name>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>it takes nothing</source>
        <translation>il n’accepte rien</translation>
    </message>
    <message>
        <source>nothing listens on that port</source>
        <translation>rien n’écoute sur ce port</translation>
    </message>
    <message>
        <source>what it sends is not NMEA; the speed, %1 baud, may be wrong</source>
        <translation>ce qu’il envoie n’est pas du NMEA&#xa0;; la vitesse, %1 bauds, est peut-être fausse</translation>
    </message>
    <message>
        <source>what it sends is not NMEA</source>
        <translation>ce qu’il envoie n’est pas du NMEA</translation>
    </message>
</context>
<context>
    <name>safet::app::LiveFeed</name>
    <message>
        <source>Map tiles need Qt Location, which is missing. The chart stands in.</source>
        <translation>Les tuiles exigent Qt Location, qui est absent. La carte intégrée les remplace.</translation>
    </message>
</context>
<context>
    <name>safet::app::OwnPosition</name>
    <message>
        <source>The own position has not been typed in</source>
        <translation>Notre position n’a pas été saisie</translation>
    </message>
    <message>
        <source>No GPS at %1: %2</source>
        <translation>Pas de GPS sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The GPS at %1 has no fix</source>
        <translation>Le GPS sur %1 n’a pas de point</translation>
    </message>
</context>
<context>
    <name>safet::app::RecordingSheet</name>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>This recording does not say how it was made.</source>
        <translation>Cet enregistrement ne dit pas comment il a été fait.</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Format des échantillons</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Échantillons par seconde</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Centre frequency, MHz, if known</source>
        <translation>Fréquence centrale, MHz, si connue</translation>
    </message>
</context>
<context>
    <name>safet::app::SettingsPage</name>
    <message>
        <source>Off</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordonnées</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Distances</translation>
    </message>
    <message>
        <source>Nautical miles</source>
        <translation>Milles marins</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilomètres</translation>
    </message>
    <message>
        <source>Sound, lamps</source>
        <translation>Son, voyants</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>A name from %1.</source>
        <translation>Un nom pris dans %1.</translation>
    </message>
    <message>
        <source>Listening lamp</source>
        <translation>Voyant d’écoute</translation>
    </message>
    <message>
        <source>Homer lamp</source>
        <translation>Voyant de ralliement</translation>
    </message>
    <message>
        <source>Burst lamp</source>
        <translation>Voyant de salve</translation>
    </message>
    <message>
        <source>Radios</source>
        <translation>Radios</translation>
    </message>
    <message>
        <source>One radio listens to</source>
        <translation>Une radio seule écoute</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Par exemple %1</translation>
    </message>
    <message>
        <source>Any that is found</source>
        <translation>Toute radio trouvée</translation>
    </message>
    <message>
        <source>Gain, dB</source>
        <translation>Gain, dB</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Clock error, ppm</source>
        <translation>Erreur d’horloge, ppm</translation>
    </message>
    <message>
        <source>Clock known to within, ppm</source>
        <translation>Incertitude d’horloge, ppm</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Fréquences</translation>
    </message>
    <message>
        <source>Middle of the burst band, MHz</source>
        <translation>Centre de la bande des salves, MHz</translation>
    </message>
    <message>
        <source>Homers, MHz</source>
        <translation>Ralliement, MHz</translation>
    </message>
    <message>
        <source>One or more, with spaces between them.</source>
        <translation>Une ou plusieurs, séparées par des espaces.</translation>
    </message>
    <message>
        <source>Second-generation beacons</source>
        <translation>Balises de seconde génération</translation>
    </message>
    <message>
        <source>Own position</source>
        <translation>Notre position</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Saisie</translation>
    </message>
    <message>
        <source>Serial GPS</source>
        <translation>GPS série</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Périphérique</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Vitesse en bauds</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Hôte</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Degrees, minutes and seconds with spaces, such as %1</source>
        <translation>Degrés, minutes et secondes avec des espaces, par exemple %1</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Map, storage</source>
        <translation>Carte, stockage</translation>
    </message>
    <message>
        <source>Keep each burst&apos;s signal</source>
        <translation>Garder le signal de chaque salve</translation>
    </message>
    <message>
        <source>Room for recordings, MB</source>
        <translation>Place pour les enregistrements, Mo</translation>
    </message>
    <message>
        <source>Tile folder</source>
        <translation>Dossier des tuiles</translation>
    </message>
    <message>
        <source>%1 (tap to remove)</source>
        <translation>%1 (toucher pour retirer)</translation>
    </message>
    <message>
        <source>Tiles from a server</source>
        <translation>Tuiles d’un serveur</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>Serveur de tuiles</translation>
    </message>
    <message>
        <source>The address before %1</source>
        <translation>L’adresse qui précède %1</translation>
    </message>
    <message>
        <source>Credit for the tiles</source>
        <translation>Crédit des tuiles</translation>
    </message>
    <message>
        <source>Shown on the map, as their maker requires.</source>
        <translation>Affiché sur la carte, comme l’exige leur auteur.</translation>
    </message>
    <message>
        <source>Power to the antenna (bias tee)</source>
        <translation>Alimenter l’antenne (bias tee)</translation>
    </message>
    <message>
        <source>%1 radio</source>
        <translation>Radio %1</translation>
    </message>
    <message>
        <source>Bearings</source>
        <translation>Relèvements</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Vrai</translation>
    </message>
    <message>
        <source>Magnetic</source>
        <translation>Magnétique</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>France</source>
        <translation>France</translation>
    </message>
    <message>
        <source>North America</source>
        <translation>Amérique du Nord</translation>
    </message>
    <message>
        <source>Its bursts, MHz</source>
        <translation>Ses salves, MHz</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instruments</translation>
    </message>
    <message>
        <source>Homer&apos;s antenna</source>
        <translation>Antenne de ralliement</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixe</translation>
    </message>
    <message>
        <source>Turned, with a compass</source>
        <translation>Tournée, avec compas</translation>
    </message>
    <message>
        <source>A compass apart from the GPS</source>
        <translation>Compas distinct du GPS</translation>
    </message>
    <message>
        <source>To a chart plotter</source>
        <translation>Vers un traceur</translation>
    </message>
    <message>
        <source>To ATAK</source>
        <translation>Vers ATAK</translation>
    </message>
    <message>
        <source>Chart (MBTiles)</source>
        <translation>Carte (MBTiles)</translation>
    </message>
    <message>
        <source>Of two radios, the homer&apos;s also visits AIS</source>
        <translation>Avec deux radios, celle du ralliement écoute aussi l&apos;AIS</translation>
    </message>
    <message>
        <source>The boat&apos;s AIS receiver</source>
        <translation>Récepteur AIS du bord</translation>
    </message>
</context>
<context>
    <name>safet::app::UsbSaver</name>
    <message>
        <source>udisks2 is not installed</source>
        <translation>udisks2 n’est pas installé</translation>
    </message>
    <message>
        <source>udisks2 does not answer</source>
        <translation>udisks2 ne répond pas</translation>
    </message>
    <message>
        <source>udisks2 failed</source>
        <translation>udisks2 a échoué</translation>
    </message>
    <message>
        <source>Cannot mount %1: %2</source>
        <translation>Impossible de monter %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No USB stick found. Plug one in and try again.</source>
        <translation>Aucune clé USB. Branchez-en une et réessayez.</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>Non enregistré. %1</translation>
    </message>
    <message>
        <source>Saved %1. It is safe to pull the stick.</source>
        <translation>%1 enregistré. Vous pouvez retirer la clé.</translation>
    </message>
    <message>
        <source>Saved %1, but the stick is still mounted (%2). Eject it before you pull it.</source>
        <translation>%1 enregistré, mais la clé est encore montée (%2). Éjectez-la avant de la retirer.</translation>
    </message>
</context>
<context>
    <name>safet::app::WindowActions</name>
    <message>
        <source>Open recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Open a list of messages</source>
        <translation>Ouvrir une liste de messages</translation>
    </message>
    <message>
        <source>Save this run as %1</source>
        <translation>Enregistrer cette veille en %1</translation>
    </message>
    <message>
        <source>Save all runs as %1</source>
        <translation>Enregistrer toutes les veilles en %1</translation>
    </message>
    <message>
        <source>Save the beacon check</source>
        <translation>Enregistrer le contrôle de balise</translation>
    </message>
    <message>
        <source>Saving to the USB stick. Do not pull it yet.</source>
        <translation>Écriture sur la clé USB. Ne la retirez pas encore.</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Dossier personnel</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Dossier de données</translation>
    </message>
    <message>
        <source>Save the unit&apos;s check</source>
        <translation>Enregistrer le contrôle de l’appareil</translation>
    </message>
    <message>
        <source>The chart has been copied, and no longer needs the stick.</source>
        <translation>La carte est copiée, et n’a plus besoin de la clé.</translation>
    </message>
    <message>
        <source>An MBTiles chart</source>
        <translation>Une carte MBTiles</translation>
    </message>
    <message>
        <source>The search is finished. History → Searches opens it again.</source>
        <translation>La recherche est terminée. Journal → Recherches permet de la rouvrir.</translation>
    </message>
    <message>
        <source>Search %1 is open again.</source>
        <translation>La recherche %1 est rouverte.</translation>
    </message>
    <message>
        <source>Search %1 could not be opened.</source>
        <translation>Impossible de rouvrir la recherche %1.</translation>
    </message>
    <message>
        <source>A table of bearings</source>
        <translation>Un tableau de relèvements</translation>
    </message>
</context>
<context>
    <name>safet::ui::AboardSheet</name>
    <message>
        <source>At most %1 characters.</source>
        <translation>%1 caractères au plus.</translation>
    </message>
    <message>
        <source>The name for %1</source>
        <translation>Le nom pour %1</translation>
    </message>
    <message>
        <source>No. %1 is aboard</source>
        <translation>Le n°&#xa0;%1 est à bord</translation>
    </message>
    <message>
        <source>Undo the recovery</source>
        <translation>Annuler la récupération</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non précisé</translation>
    </message>
</context>
<context>
    <name>safet::ui::AlertSheet</name>
    <message>
        <source>The rescue centre&apos;s alert</source>
        <translation>L’alerte du centre de sauvetage</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Valider</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Hex id</source>
        <translation>Code hexa</translation>
    </message>
    <message>
        <source>15 or 23 characters.</source>
        <translation>15 ou 23 caractères.</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>It gives several</source>
        <translation>Elle en donne plusieurs</translation>
    </message>
    <message>
        <source>%1 of %2: %3. Tap for the next.</source>
        <translation>%1 sur %2&#xa0;: %3. Touchez pour la suivante.</translation>
    </message>
    <message>
        <source>From its text</source>
        <translation>D’après son texte</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>No id or position found. Paste again.</source>
        <translation>Ni identifiant ni position. Collez à nouveau.</translation>
    </message>
    <message>
        <source>This id is</source>
        <translation>Ce code est</translation>
    </message>
    <message>
        <source>Another beacon</source>
        <translation>Une autre balise</translation>
    </message>
    <message>
        <source>A correction</source>
        <translation>Une correction</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>D’un fichier</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>It names several</source>
        <translation>Elle en cite plusieurs</translation>
    </message>
    <message>
        <source>%1 of %2. Tap for the next.</source>
        <translation>%1 sur %2. Touchez pour la suivante.</translation>
    </message>
    <message>
        <source>Tap to choose one of %1.</source>
        <translation>Touchez pour choisir parmi %1.</translation>
    </message>
    <message>
        <source>Error, km</source>
        <translation>Erreur, km</translation>
    </message>
    <message>
        <source>Error, NM</source>
        <translation>Erreur, NM</translation>
    </message>
    <message>
        <source>Age, minutes</source>
        <translation>Âge, minutes</translation>
    </message>
    <message>
        <source>Open an alert</source>
        <translation>Ouvrir une alerte</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Dossier personnel</translation>
    </message>
    <message>
        <source>USB sticks</source>
        <translation>Clés USB</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 est illisible.</translation>
    </message>
    <message>
        <source>Its position: %1.</source>
        <translation>Sa position&#xa0;: %1.</translation>
    </message>
    <message>
        <source>the boat</source>
        <translation>le bateau</translation>
    </message>
</context>
<context>
    <name>safet::ui::BeaconPanel</name>
    <message>
        <source>Bursts</source>
        <translation>Salves</translation>
    </message>
    <message>
        <source>Next in</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Relèvement</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Fix age</source>
        <translation>Âge du point</translation>
    </message>
    <message>
        <source>406 MHz beacon</source>
        <translation>Balise 406 MHz</translation>
    </message>
    <message>
        <source>No burst heard yet</source>
        <translation>Aucune salve reçue</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>PAS D’ÉCOUTE</translation>
    </message>
    <message>
        <source>SILENT</source>
        <translation>MUETTE</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>choisie</translation>
    </message>
    <message>
        <source>Fix age over</source>
        <translation>Âge de plus de</translation>
    </message>
    <message>
        <source>Unchanged for</source>
        <translation>Figée depuis</translation>
    </message>
    <message>
        <source>Entered, ago</source>
        <translation>Saisie il y a</translation>
    </message>
    <message>
        <source>Last bearing</source>
        <translation>Relevé il y a</translation>
    </message>
    <message>
        <source>This position is not from the beacon.</source>
        <translation>Cette position ne vient pas de la balise.</translation>
    </message>
    <message>
        <source>not heard yet</source>
        <translation>pas encore reçue</translation>
    </message>
    <message>
        <source>Nobody to steer to</source>
        <translation>Personne à rejoindre</translation>
    </message>
    <message>
        <source>Tap here for the board, and to finish.</source>
        <translation>Touchez ici pour voir le tableau et terminer.</translation>
    </message>
</context>
<context>
    <name>safet::ui::BearingListSheet</name>
    <message>
        <source>Bearings</source>
        <translation>Relèvements</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Relèvement</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Pris depuis</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucune pour l’instant</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>De qui</translation>
    </message>
    <message>
        <source>Whose…</source>
        <translation>De qui…</translation>
    </message>
    <message>
        <source>no longer used</source>
        <translation>n’est plus utilisé</translation>
    </message>
    <message>
        <source>By land or sea</source>
        <translation>Selon terre ou mer</translation>
    </message>
    <message>
        <source>It lies still</source>
        <translation>Immobile</translation>
    </message>
    <message>
        <source>Drifts %1</source>
        <translation>Dérive %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
</context>
<context>
    <name>safet::ui::BearingSheet</name>
    <message>
        <source>A bearing</source>
        <translation>Un relèvement</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Bearing, degrees</source>
        <translation>Relèvement, degrés</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Vrai</translation>
    </message>
    <message>
        <source>Magnetic (model expired)</source>
        <translation>Magnétique (modèle périmé)</translation>
    </message>
    <message>
        <source>Magnetic</source>
        <translation>Magnétique</translation>
    </message>
    <message>
        <source>Doubt</source>
        <translation>Incertitude</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Pris depuis</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Ici</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Équipe</translation>
    </message>
    <message>
        <source>Its name or call sign.</source>
        <translation>Son nom ou son indicatif.</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>La nôtre</translation>
    </message>
    <message>
        <source>Minutes ago</source>
        <translation>Il y a, minutes</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>De qui</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Recent teams</source>
        <translation>Équipes récentes</translation>
    </message>
</context>
<context>
    <name>safet::ui::BenchPage</name>
    <message>
        <source>Homer</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>Earlier burst</source>
        <translation>Salve précédente</translation>
    </message>
    <message>
        <source>Later burst</source>
        <translation>Salve suivante</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>Créer le PDF</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Nothing has been heard on this band yet.</source>
        <translation>Rien n’a encore été reçu sur cette bande.</translation>
    </message>
    <message>
        <source>Beacon check</source>
        <translation>Contrôle de balise</translation>
    </message>
</context>
<context>
    <name>safet::ui::BenchPlot</name>
    <message>
        <source>Phase, rad, over ms</source>
        <translation>Phase en rad, temps en ms</translation>
    </message>
    <message>
        <source>Spectrum, dBc, over kHz</source>
        <translation>Spectre en dBc, écart en kHz</translation>
    </message>
    <message>
        <source>Tone, Hz, over seconds</source>
        <translation>Tonalité en Hz, temps en s</translation>
    </message>
    <message>
        <source>%1: not measured</source>
        <translation>%1&#xa0;: non mesuré</translation>
    </message>
</context>
<context>
    <name>safet::ui::Board</name>
    <message>
        <source>not heard yet</source>
        <translation>pas encore reçue</translation>
    </message>
    <message>
        <source>Tap to steer</source>
        <translation>Toucher pour choisir</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Fix age</source>
        <translation>Âge du point</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucune pour l’instant</translation>
    </message>
    <message>
        <source>Own position unknown: see Settings.</source>
        <translation>Notre position est inconnue&#xa0;: voir Réglages.</translation>
    </message>
    <message>
        <source>Own position, typed</source>
        <translation>Notre position, saisie</translation>
    </message>
    <message>
        <source>Own position, %1 old</source>
        <translation>Notre position, il y a %1</translation>
    </message>
    <message>
        <source>homer on</source>
        <translation>ralliement actif</translation>
    </message>
</context>
<context>
    <name>safet::ui::BurstsPanel</name>
    <message>
        <source>Bursts received</source>
        <translation>Salves reçues</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Balise</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucune pour l’instant</translation>
    </message>
    <message>
        <source>Hex id</source>
        <translation>Code hexa</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Pays</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
</context>
<context>
    <name>safet::ui::CodeSheet</name>
    <message>
        <source>To a phone</source>
        <translation>Vers un téléphone</translation>
    </message>
    <message>
        <source>There is no position to hand over. That of an unverified message never is.</source>
        <translation>Aucune position à transmettre. Celle d’un message non vérifié ne l’est jamais.</translation>
    </message>
</context>
<context>
    <name>safet::ui::DecodeSheet</name>
    <message>
        <source>Messages and hex ids</source>
        <translation>Messages et identifiants hex</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Fichier…</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>Décoder</translation>
    </message>
    <message>
        <source>Type them, or paste any text that holds them.</source>
        <translation>Saisissez-les, ou collez un texte qui les contient.</translation>
    </message>
    <message>
        <source>The screen lists %1 at most. Use safe-t decode --file.</source>
        <translation>L’écran en liste %1 au plus. Utilisez safe-t decode --file.</translation>
    </message>
</context>
<context>
    <name>safet::ui::DiagnosisSheet</name>
    <message>
        <source>Check the unit</source>
        <translation>Contrôler l’appareil</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>To USB</source>
        <translation>Clé USB</translation>
    </message>
    <message>
        <source>This checks the radios, the computer, the GPS and the sound. It takes up to 30 s, and no beacon is heard meanwhile.</source>
        <translation>Contrôle les radios, l’ordinateur, le GPS et le son. Cela prend jusqu’à 30 s, pendant lesquelles aucune balise n’est entendue.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Contrôle en cours…</translation>
    </message>
    <message>
        <source>Fail: %1 · Warn: %2 · Pass: %3</source>
        <translation>Échec&#xa0;: %1 · Alerte&#xa0;: %2 · Bon&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>safet::ui::EntrySheet</name>
    <message>
        <source>Done</source>
        <translation>Valider</translation>
    </message>
    <message>
        <source>Enter a number from %1 to %2.</source>
        <translation>Saisissez un nombre de %1 à %2.</translation>
    </message>
    <message>
        <source>%1 Tap Done again to keep it.</source>
        <translation>%1 Touchez encore Valider pour la garder.</translation>
    </message>
</context>
<context>
    <name>safet::ui::EventModel</name>
    <message>
        <source>clock not set</source>
        <translation>horloge non réglée</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>This event cannot be read.</source>
        <translation>Cet événement est illisible.</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
</context>
<context>
    <name>safet::ui::FileSheet</name>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Use this folder</source>
        <translation>Choisir ce dossier</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Clavier</translation>
    </message>
    <message>
        <source>Name or path</source>
        <translation>Nom ou chemin</translation>
    </message>
    <message>
        <source>Up one folder</source>
        <translation>Dossier parent</translation>
    </message>
    <message>
        <source>%1 was not found.</source>
        <translation>%1 est introuvable.</translation>
    </message>
    <message>
        <source>%1 exists. Save again to replace it.</source>
        <translation>%1 existe. Enregistrez de nouveau pour le remplacer.</translation>
    </message>
</context>
<context>
    <name>safet::ui::Form</name>
    <message>
        <source>Empty: %1.</source>
        <translation>Vide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Par exemple %1</translation>
    </message>
    <message>
        <source>the boat</source>
        <translation>le bateau</translation>
    </message>
    <message>
        <source>Degrees from 0 to 360. T or M after them says true or magnetic.</source>
        <translation>Degrés de 0 à 360, suivis de T pour vrai ou de M pour magnétique.</translation>
    </message>
</context>
<context>
    <name>safet::ui::HexListSheet</name>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Balise</translation>
    </message>
    <message>
        <source>NOT READ</source>
        <translation>NON LU</translation>
    </message>
    <message>
        <source>Decoded: %1 of %2</source>
        <translation>Décodés&#xa0;: %1 sur %2</translation>
    </message>
</context>
<context>
    <name>safet::ui::HistoryPage</name>
    <message>
        <source>clock not set</source>
        <translation>horloge non réglée</translation>
    </message>
    <message>
        <source>Bursts: %1, homers: %2</source>
        <translation>Salves&#xa0;: %1, ralliements&#xa0;: %2</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Veilles</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Salves</translation>
    </message>
    <message>
        <source>Distress</source>
        <translation>Détresse</translation>
    </message>
    <message>
        <source>With position</source>
        <translation>Avec position</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Ralliement</translation>
    </message>
    <message>
        <source>Save KML</source>
        <translation>Enregistrer le KML</translation>
    </message>
    <message>
        <source>No such events are stored.</source>
        <translation>Aucun événement de ce type n’est enregistré.</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Toutes les veilles</translation>
    </message>
    <message>
        <source>Part of a hex id, a country or an identity. Empty shows all.</source>
        <translation>Partie d’un identifiant hex, d’un pays ou d’une identité. Vide&#xa0;: tout.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>Recherches</translation>
    </message>
</context>
<context>
    <name>safet::ui::HomerPanel</name>
    <message>
        <source>LISTENING</source>
        <translation>À L’ÉCOUTE</translation>
    </message>
    <message>
        <source>CARRIER ONLY</source>
        <translation>PORTEUSE SEULE</translation>
    </message>
    <message>
        <source>CEASED</source>
        <translation>ARRÊTÉ</translation>
    </message>
    <message>
        <source>PRESENT</source>
        <translation>PRÉSENT</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>PAS D’ÉCOUTE</translation>
    </message>
    <message>
        <source>Hear the homer</source>
        <translation>Écouter le signal</translation>
    </message>
    <message>
        <source>Homer %1</source>
        <translation>Ralliement %1</translation>
    </message>
    <message>
        <source>No homer heard</source>
        <translation>Aucun signal de ralliement</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>État inconnu</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>depuis %1</translation>
    </message>
    <message>
        <source>last heard %1</source>
        <translation>entendu à %1</translation>
    </message>
    <message>
        <source>at %1, lasted %2</source>
        <translation>à %1, durée %2</translation>
    </message>
    <message>
        <source>intermittent: %1 s on, %2 s off</source>
        <translation>intermittent&#xa0;: %1 s actif, %2 s coupé</translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation>écart %1</translation>
    </message>
    <message>
        <source>Level over time</source>
        <translation>Niveau dans le temps</translation>
    </message>
    <message>
        <source>It may be a homer</source>
        <translation>C’est peut-être une balise</translation>
    </message>
    <message>
        <source>No sweep made out: too weak, too strong, or none</source>
        <translation>Aucun balayage perçu&#xa0;: trop faible, trop fort ou absent</translation>
    </message>
    <message>
        <source>UNKNOWN</source>
        <translation>INCONNU</translation>
    </message>
    <message>
        <source>Nothing is known: %1</source>
        <translation>État inconnu&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::HomingPage</name>
    <message>
        <source>Tone</source>
        <translation>Tonalité</translation>
    </message>
    <message>
        <source>Homer only</source>
        <translation>Ralliement seul</translation>
    </message>
    <message>
        <source>Add a bearing</source>
        <translation>Ajouter un relèvement</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>To a phone</source>
        <translation>Vers un téléphone</translation>
    </message>
    <message>
        <source>The last minute, in dB-Hz</source>
        <translation>La dernière minute, en dB-Hz</translation>
    </message>
    <message>
        <source>No heading</source>
        <translation>Pas de cap</translation>
    </message>
    <message>
        <source>%1, %2 ago</source>
        <translation>%1, il y a %2</translation>
    </message>
    <message>
        <source>No direction stands out</source>
        <translation>Aucune direction ne ressort</translation>
    </message>
    <message>
        <source>Turn twice round: %1</source>
        <translation>Faites deux tours&#xa0;: %1</translation>
    </message>
    <message>
        <source>PRESENT</source>
        <translation>PRÉSENT</translation>
    </message>
    <message>
        <source>CARRIER ONLY</source>
        <translation>PORTEUSE SEULE</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>PAS D’ÉCOUTE</translation>
    </message>
    <message>
        <source>not heard</source>
        <translation>non entendu</translation>
    </message>
    <message>
        <source>SATURATED: take the antenna off</source>
        <translation>SATURÉ&#xa0;: retirez l’antenne</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>Crête %1</translation>
    </message>
    <message>
        <source>Bearings: %1</source>
        <translation>Relèvements&#xa0;: %1</translation>
    </message>
    <message>
        <source>UNKNOWN: %1</source>
        <translation>INCONNU&#xa0;: %1</translation>
    </message>
    <message>
        <source>All %1 homers: tap for one</source>
        <translation>Les %1 signaux&#xa0;: touchez pour un seul</translation>
    </message>
    <message>
        <source>Homer %1 of %2</source>
        <translation>Signal %1 sur %2</translation>
    </message>
</context>
<context>
    <name>safet::ui::Keypad</name>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>À la ligne</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
</context>
<context>
    <name>safet::ui::LivePage</name>
    <message>
        <source>Show everything</source>
        <translation>Tout afficher</translation>
    </message>
</context>
<context>
    <name>safet::ui::MapPanel</name>
    <message>
        <source>Show the beacons</source>
        <translation>Afficher les balises</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tuiles</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Agrandir</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Réduire</translation>
    </message>
</context>
<context>
    <name>safet::ui::MessageSheet</name>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Bit rate: %1 bit/s</source>
        <translation>Débit binaire&#xa0;: %1 bit/s</translation>
    </message>
    <message>
        <source>Preamble: %1 ms</source>
        <translation>Préambule&#xa0;: %1 ms</translation>
    </message>
    <message>
        <source>Length: %1 ms</source>
        <translation>Durée&#xa0;: %1 ms</translation>
    </message>
    <message>
        <source>Deviation: %1 rad</source>
        <translation>Excursion&#xa0;: %1 rad</translation>
    </message>
    <message>
        <source>Rise time: %1 µs</source>
        <translation>Temps de montée&#xa0;: %1 µs</translation>
    </message>
    <message>
        <source>Symmetry: %1</source>
        <translation>Symétrie&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Reception</source>
        <translation>Réception</translation>
    </message>
</context>
<context>
    <name>safet::ui::NoticeBar</name>
    <message>
        <source>Acknowledge</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>1 of %1</source>
        <translation>1 sur %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::RecoveryBar</name>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Récupéré</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>n°&#xa0;%1</translation>
    </message>
    <message>
        <source>%1 is aboard</source>
        <translation>%1 est à bord</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Suivant&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::RoseView</name>
    <message>
        <source>NESW</source>
        <extracomment>North, east, south and west</extracomment>
        <translation>NESO</translation>
    </message>
</context>
<context>
    <name>safet::ui::SearchesSheet</name>
    <message>
        <source>Search %1</source>
        <translation>Recherche %1</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminée</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>en cours</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>Recherches</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>From, until</source>
        <translation>Début, fin</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Beacons</source>
        <translation>Balises</translation>
    </message>
    <message>
        <source>Open again</source>
        <translation>Rouvrir</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucune pour l’instant</translation>
    </message>
</context>
<context>
    <name>safet::ui::Sheet</name>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
</context>
<context>
    <name>safet::ui::SourceBar</name>
    <message>
        <source>Play the demo</source>
        <translation>Lancer la démo</translation>
    </message>
    <message>
        <source>Back to the radios</source>
        <translation>Revenir aux radios</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Arrêter l’enregistrement</translation>
    </message>
    <message>
        <source>Pause or play</source>
        <translation>Pause ou lecture</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Enregistrement %1</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>End exercise</source>
        <translation>Fin d’exercice</translation>
    </message>
</context>
<context>
    <name>safet::ui::SpectrumPanel</name>
    <message>
        <source>Both bands</source>
        <translation>Les deux bandes</translation>
    </message>
    <message>
        <source>One radio listens to</source>
        <translation>Une radio seule écoute</translation>
    </message>
    <message>
        <source>Overflows: %1</source>
        <translation>Débordements&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 % lost</source>
        <translation>%1 % perdus</translation>
    </message>
    <message>
        <source>%1 % of the time</source>
        <translation>%1 % du temps</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixée</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>PAS D’ÉCOUTE</translation>
    </message>
    <message>
        <source>OVERLOAD</source>
        <translation>SATURATION</translation>
    </message>
    <message>
        <source>gain %1 dB</source>
        <translation>gain %1 dB</translation>
    </message>
    <message>
        <source>%1 only</source>
        <translation>%1 seul</translation>
    </message>
</context>
<context>
    <name>safet::ui::SummaryPage</name>
    <message>
        <source>First homer, from power-on</source>
        <translation>Premier ralliement, depuis la mise sous tension</translation>
    </message>
    <message>
        <source>First homer, from program start</source>
        <translation>Premier ralliement, depuis le lancement</translation>
    </message>
    <message>
        <source>Homer ceased</source>
        <translation>Arrêt du ralliement</translation>
    </message>
    <message>
        <source>Beacons heard</source>
        <translation>Balises reçues</translation>
    </message>
    <message>
        <source>Bursts received</source>
        <translation>Salves reçues</translation>
    </message>
    <message>
        <source>Bursts missed</source>
        <translation>Salves manquées</translation>
    </message>
    <message>
        <source>began %1</source>
        <translation>début %1</translation>
    </message>
    <message>
        <source>First homer, from the run&apos;s start</source>
        <translation>Premier ralliement, depuis le début de la veille</translation>
    </message>
</context>
<context>
    <name>safet::ui::TableSheet</name>
    <message>
        <source>A table of bearings</source>
        <translation>Un tableau de relèvements</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>New bearings: %1. Already here: %2.</source>
        <translation>Nouveaux relèvements&#xa0;: %1. Déjà présents&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Only the newest %1 are taken.</source>
        <translation>Seuls les %1 plus récents sont pris.</translation>
    </message>
    <message>
        <source>the boat</source>
        <translation>le bateau</translation>
    </message>
    <message>
        <source>Its newest, minutes ago</source>
        <translation>Âge du dernier, minutes</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non indiqué</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>More remarks: %1</source>
        <translation>Autres remarques&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::TopBar</name>
    <message>
        <source>not set</source>
        <translation>non réglée</translation>
    </message>
</context>
<context>
    <name>safet::ui::WhoseSheet</name>
    <message>
        <source>Whose bearing is it?</source>
        <translation>De qui est ce relèvement&#xa0;?</translation>
    </message>
    <message>
        <source>Casualty</source>
        <translation>Naufragé</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Balise</translation>
    </message>
</context>
</TS>
