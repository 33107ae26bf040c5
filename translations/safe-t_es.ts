<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AlertWords</name>
    <message>
        <source>&quot;%1&quot; has no unit, and is not used.</source>
        <translation>«%1» no tiene unidad y no se usa.</translation>
    </message>
    <message>
        <source>The time in &quot;%1&quot; cannot be read.</source>
        <translation>No se puede leer la hora de «%1».</translation>
    </message>
    <message>
        <source>The clock is not set, so the alert&apos;s times tell no age.</source>
        <translation>El reloj no está en hora: las horas de la alerta no dan su antigüedad.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a local time, and is not used.</source>
        <translation>«%1» es una hora local y no se usa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no time zone, and is taken as UTC.</source>
        <translation>«%1» no indica zona horaria y se toma como UTC.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, %2.</source>
        <translation>En «%1», %2.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot; the day and the month could be swapped.</source>
        <translation>En «%1», el día y el mes podrían estar invertidos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in the future by this clock.</source>
        <translation>«%1» está en el futuro según este reloj.</translation>
    </message>
    <message>
        <source>Only the first %1 characters were read.</source>
        <translation>Solo se leyeron los primeros %1 caracteres.</translation>
    </message>
    <message>
        <source>It names several beacons. Check whose each position is.</source>
        <translation>Nombra varias balizas. Compruebe de cuál es cada posición.</translation>
    </message>
    <message>
        <source>No hex id was taken from &quot;%1&quot;: %2.</source>
        <translation>No se tomó ningún identificador hex de «%1»: %2.</translation>
    </message>
    <message>
        <source>%1 is of no country. Is it mistyped?</source>
        <translation>%1 no es de ningún país. ¿Está mal escrito?</translation>
    </message>
    <message>
        <source>The id was changed to %1: it had position bits in it.</source>
        <translation>El identificador se cambió a %1: contenía bits de posición.</translation>
    </message>
    <message>
        <source>A position was not read: %1.</source>
        <translation>No se leyó una posición: %1.</translation>
    </message>
    <message>
        <source>In a position, %1.</source>
        <translation>En una posición, %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no whole position.</source>
        <translation>«%1» no es una posición completa.</translation>
    </message>
    <message>
        <source>The encoded position may be hours older than its detection.</source>
        <translation>La posición codificada puede ser horas anterior a su detección.</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>confirmada</translation>
    </message>
    <message>
        <source>encoded</source>
        <translation>codificada</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>sin confirmar</translation>
    </message>
    <message>
        <source>earlier, or not the beacon&apos;s</source>
        <translation>anterior, o no es de la baliza</translation>
    </message>
</context>
<context>
    <name>AtomicFile</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>it is not a plain file</source>
        <translation>no es un archivo normal</translation>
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
        <translation>banda de 406 MHz</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>homer band</source>
        <translation>banda de recalada</translation>
    </message>
    <message>
        <source>AIS</source>
        <translation>AIS</translation>
    </message>
    <message>
        <source>AIS band</source>
        <translation>banda AIS</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>REPLAY of %1</source>
        <translation>REPRODUCCIÓN de %1</translation>
    </message>
    <message>
        <source>DEMO ended. No radio is listening.</source>
        <translation>DEMO terminada. Ninguna radio escucha.</translation>
    </message>
    <message>
        <source>DEMO: simulated signals. No radio is listening.</source>
        <translation>DEMO: señales simuladas. Ninguna radio escucha.</translation>
    </message>
    <message>
        <source>CHECKING the unit. No radio is listening.</source>
        <translation>COMPROBANDO el equipo. Ninguna radio escucha.</translation>
    </message>
    <message>
        <source>NO RADIO. Plug one in: the search goes on.</source>
        <translation>SIN RADIO. Conecte una: la búsqueda continúa.</translation>
    </message>
    <message>
        <source>EXERCISE. The real distress frequencies are not watched.</source>
        <translation>EJERCICIO. No se vigilan las frecuencias reales de socorro.</translation>
    </message>
</context>
<context>
    <name>ChartTiles</name>
    <message>
        <source>The chart %1 has only finer tiles: zoom in to see it.</source>
        <translation>La carta %1 solo tiene teselas más finas: acerque para verla.</translation>
    </message>
    <message>
        <source>The chart %1 has only coarser tiles: zoom out to see it.</source>
        <translation>La carta %1 solo tiene teselas más gruesas: aleje para verla.</translation>
    </message>
    <message>
        <source>The chart %1 has tiles that cannot be read: they are damaged, or Qt lacks their image format.</source>
        <translation>La carta %1 tiene teselas ilegibles: están dañadas, o a Qt le falta su formato de imagen.</translation>
    </message>
</context>
<context>
    <name>Check</name>
    <message>
        <source>Bit rate</source>
        <translation>Velocidad de bits</translation>
    </message>
    <message>
        <source>Preamble</source>
        <translation>Preámbulo</translation>
    </message>
    <message>
        <source>Total length</source>
        <translation>Duración total</translation>
    </message>
    <message>
        <source>Positive deviation</source>
        <translation>Desviación positiva</translation>
    </message>
    <message>
        <source>Negative deviation</source>
        <translation>Desviación negativa</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Tiempo de subida</translation>
    </message>
    <message>
        <source>Fall time</source>
        <translation>Tiempo de bajada</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Simetría</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Margin under the mask</source>
        <translation>Margen bajo la máscara</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Offset from %1</source>
        <translation>Desvío de %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>CUMPLE</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NO CUMPLE</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translation>Indeterminado</translation>
    </message>
    <message>
        <source>too near the limit</source>
        <translation>muy cerca del límite</translation>
    </message>
    <message>
        <source>too weak or fading</source>
        <translation>débil o inestable</translation>
    </message>
    <message>
        <source>input too narrow</source>
        <translation>entrada muy estrecha</translation>
    </message>
    <message>
        <source>burst cut off</source>
        <translation>ráfaga cortada</translation>
    </message>
    <message>
        <source>radio clock unsure</source>
        <translation>reloj incierto</translation>
    </message>
    <message>
        <source>tuning unknown</source>
        <translation>sintonía desconocida</translation>
    </message>
    <message>
        <source>audio input</source>
        <translation>entrada de audio</translation>
    </message>
    <message>
        <source>too few bursts</source>
        <translation>muy pocas ráfagas</translation>
    </message>
    <message>
        <source>heard too briefly</source>
        <translation>escucha muy breve</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>sin medir</translation>
    </message>
    <message>
        <source>allowed with age</source>
        <translation>admitido con la edad</translation>
    </message>
    <message>
        <source>national rules</source>
        <translation>normas nacionales</translation>
    </message>
    <message>
        <source>Pass: %1 · Fail: %2 · Cannot tell: %3</source>
        <translation>Sí: %1 · No: %2 · Indeterminado: %3</translation>
    </message>
    <message>
        <source>Lowest tone</source>
        <translation>Tono más bajo</translation>
    </message>
    <message>
        <source>Highest tone</source>
        <translation>Tono más alto</translation>
    </message>
    <message>
        <source>Sweep range</source>
        <translation>Amplitud del barrido</translation>
    </message>
    <message>
        <source>Sweep rate</source>
        <translation>Cadencia del barrido</translation>
    </message>
    <message>
        <source>Modulation duty</source>
        <translation>Ciclo de modulación</translation>
    </message>
    <message>
        <source>Carrier offset</source>
        <translation>Desvío de la portadora</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>down or up</source>
        <translation>descendente o ascendente</translation>
    </message>
    <message>
        <source>down</source>
        <translation>descendente</translation>
    </message>
    <message>
        <source>up</source>
        <translation>ascendente</translation>
    </message>
    <message>
        <source>up and down</source>
        <translation>ida y vuelta</translation>
    </message>
    <message>
        <source>On/off duty</source>
        <translation>Encendido/apagado</translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>continuo</translation>
    </message>
    <message>
        <source>%1 %: %2 s on, %3 s off</source>
        <translation>%1 %: %2 s activa, %3 s apagada</translation>
    </message>
    <message>
        <source>Shortest period</source>
        <translation>Período mínimo</translation>
    </message>
    <message>
        <source>Longest period</source>
        <translation>Período máximo</translation>
    </message>
    <message>
        <source>Mean period</source>
        <translation>Período medio</translation>
    </message>
    <message>
        <source>Spread of the period</source>
        <translation>Dispersión del período</translation>
    </message>
    <message>
        <source>I and Q may be swapped</source>
        <translation>I y Q quizá intercambiados</translation>
    </message>
    <message>
        <source>bursts may be missing</source>
        <translation>pueden faltar ráfagas</translation>
    </message>
    <message>
        <source>own position unknown</source>
        <translation>posición propia desconocida</translation>
    </message>
    <message>
        <source>may be a GNSS self-test</source>
        <translation>quizá una autoprueba GNSS</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>correcto</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>erróneo</translation>
    </message>
    <message>
        <source>Bit sync</source>
        <translation>Sincronía de bit</translation>
    </message>
    <message>
        <source>15 ones</source>
        <translation>15 unos</translation>
    </message>
    <message>
        <source>Frame sync</source>
        <translation>Sincronía de trama</translation>
    </message>
    <message>
        <source>normal or self-test</source>
        <translation>normal o autoprueba</translation>
    </message>
    <message>
        <source>Format flag</source>
        <translation>Indicador de formato</translation>
    </message>
    <message>
        <source>as the length</source>
        <translation>según la longitud</translation>
    </message>
    <message>
        <source>long, %1 bits</source>
        <translation>largo, %1 bits</translation>
    </message>
    <message>
        <source>short, %1 bits</source>
        <translation>corto, %1 bits</translation>
    </message>
    <message>
        <source>wrong: bits %1</source>
        <translation>erróneos: bits %1</translation>
    </message>
    <message>
        <source>Encoded position</source>
        <translation>Posición codificada</translation>
    </message>
    <message>
        <source>on the globe, or none</source>
        <translation>en el globo, o ninguna</translation>
    </message>
    <message>
        <source>off the globe</source>
        <translation>fuera del globo</translation>
    </message>
    <message>
        <source>on the globe</source>
        <translation>en el globo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Modulation sense</source>
        <translation>Sentido de modulación</translation>
    </message>
    <message>
        <source>not inverted</source>
        <translation>no invertido</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>invertido</translation>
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
        <translation>Bits fijos</translation>
    </message>
    <message>
        <source>as laid down</source>
        <translation>conformes</translation>
    </message>
    <message>
        <source>Self-test&apos;s position</source>
        <translation>Posición de la autoprueba</translation>
    </message>
    <message>
        <source>Distance from here</source>
        <translation>Distancia desde aquí</translation>
    </message>
    <message>
        <source>Number of periods</source>
        <translation>Número de periodos</translation>
    </message>
    <message>
        <source>Operator code</source>
        <translation>Código del explotador</translation>
    </message>
    <message>
        <source>on schedule</source>
        <translation>a su hora</translation>
    </message>
    <message>
        <source>on time: %1, off it: %2</source>
        <translation>a su hora: %1, fuera: %2</translation>
    </message>
    <message>
        <source>%1, at %2 s</source>
        <translation>%1, a %2 s</translation>
    </message>
    <message>
        <source>Cancellations apart</source>
        <translation>Intervalo de cancelaciones</translation>
    </message>
    <message>
        <source>Bursts in a self-test</source>
        <translation>Ráfagas por autoprueba</translation>
    </message>
    <message>
        <source>Cancellations</source>
        <translation>Cancelaciones</translation>
    </message>
    <message>
        <source>Power rise time</source>
        <translation>Subida de potencia</translation>
    </message>
    <message>
        <source>Chip rate</source>
        <translation>Tasa de chips</translation>
    </message>
    <message>
        <source>Offset of Q from I</source>
        <translation>Desfase de Q respecto a I</translation>
    </message>
    <message>
        <source>Imbalance of I and Q</source>
        <translation>Desequilibrio de I y Q</translation>
    </message>
    <message>
        <source>Error vector magnitude</source>
        <translation>Vector de error (EVM)</translation>
    </message>
    <message>
        <source>Short-term stability</source>
        <translation>Estabilidad a corto plazo</translation>
    </message>
    <message>
        <source>Medium-term slope</source>
        <translation>Pendiente a medio plazo</translation>
    </message>
    <message>
        <source>Medium-term residual</source>
        <translation>Residuo a medio plazo</translation>
    </message>
</context>
<context>
    <name>DatabaseWords</name>
    <message>
        <source>The history %1 is damaged: %2</source>
        <translation>El historial %1 está dañado: %2</translation>
    </message>
    <message>
        <source>Cannot use the history %1: %2</source>
        <translation>No se puede usar el historial %1: %2</translation>
    </message>
</context>
<context>
    <name>DiagnosisReport</name>
    <message>
        <source>The report cannot be packed: %1</source>
        <translation>No se puede empaquetar el informe: %1</translation>
    </message>
</context>
<context>
    <name>ExportWords</name>
    <message>
        <source>Bearing %1</source>
        <translation>Demora %1</translation>
    </message>
    <message>
        <source>ESTIMATE from bearings</source>
        <translation>ESTIMACIÓN por demoras</translation>
    </message>
    <message>
        <source>ESTIMATE: 95 % region</source>
        <translation>ESTIMACIÓN: zona del 95 %</translation>
    </message>
    <message>
        <source>Own track</source>
        <translation>Derrota propia</translation>
    </message>
    <message>
        <source>RECOVERED</source>
        <translation>RESCATADO</translation>
    </message>
</context>
<context>
    <name>FinishSheet</name>
    <message>
        <source>Finish this search?</source>
        <translation>¿Terminar esta búsqueda?</translation>
    </message>
    <message>
        <source>Finish anyway</source>
        <translation>Terminar igualmente</translation>
    </message>
    <message>
        <source>Whoever the bearings or the alert lead to</source>
        <translation>La persona a quien llevan las demoras o la alerta</translation>
    </message>
    <message>
        <source>Still sought:</source>
        <translation>Aún se busca a:</translation>
    </message>
</context>
<context>
    <name>HistoryWriter</name>
    <message>
        <source>%1. Events are kept in memory only, and are lost at power-off.</source>
        <translation>%1. Los eventos solo quedan en memoria y se perderán al apagar.</translation>
    </message>
    <message>
        <source>Cannot make the data folder %1</source>
        <translation>No se puede crear la carpeta de datos %1</translation>
    </message>
    <message>
        <source>%1. It is kept as %2, and a new one is begun.</source>
        <translation>%1. Se conserva como %2 y se empieza uno nuevo.</translation>
    </message>
    <message>
        <source>%1. The search begins afresh.</source>
        <translation>%1. La búsqueda empieza de cero.</translation>
    </message>
</context>
<context>
    <name>Input</name>
    <message>
        <source>Simulated pool test</source>
        <translation>Prueba en piscina simulada</translation>
    </message>
    <message>
        <source>Simulated search</source>
        <translation>Búsqueda simulada</translation>
    </message>
    <message>
        <source>the recording has no start time to match this log to</source>
        <translation>la grabación no tiene hora de inicio con la que casar este registro</translation>
    </message>
    <message>
        <source>%1 is not of the time of the recording, %2</source>
        <translation>%1 no es de la hora de la grabación, %2</translation>
    </message>
    <message>
        <source>Simulated crew recovery</source>
        <translation>Rescate simulado de una tripulación</translation>
    </message>
    <message>
        <source>it has no RMC, GGA or GLL sentence to tell the time by</source>
        <translation>no tiene ninguna sentencia RMC, GGA o GLL que dé la hora</translation>
    </message>
    <message>
        <source>%1 has no RMC, GGA or GLL sentence, so its AIS messages are put at the start</source>
        <translation>%1 no tiene sentencias RMC, GGA o GLL: sus mensajes AIS se ponen al principio</translation>
    </message>
</context>
<context>
    <name>KmlWriter</name>
    <message>
        <source>Homer</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Derrota</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Búsqueda</translation>
    </message>
</context>
<context>
    <name>Lamp</name>
    <message>
        <source>The lamp %1 does not work: %2</source>
        <translation>La luz %1 no funciona: %2</translation>
    </message>
    <message>
        <source>give its name, not a path</source>
        <translation>indique su nombre, no una ruta</translation>
    </message>
</context>
<context>
    <name>MachineDiagnosis</name>
    <message>
        <source>Processor</source>
        <translation>Procesador</translation>
    </message>
    <message>
        <source>It takes both bands at %1 times real time.</source>
        <translation>Procesa ambas bandas a %1 veces el tiempo real.</translation>
    </message>
    <message>
        <source>Close other programs, switch second-generation beacons off, or use a faster computer.</source>
        <translation>Cierre otros programas, desactive las balizas de segunda generación o use un ordenador más rápido.</translation>
    </message>
    <message>
        <source>No under-voltage.</source>
        <translation>Sin caídas de tensión.</translation>
    </message>
    <message>
        <source>Under-voltage now.</source>
        <translation>Tensión baja ahora.</translation>
    </message>
    <message>
        <source>There has been under-voltage since power-on.</source>
        <translation>Ha habido tensión baja desde el encendido.</translation>
    </message>
    <message>
        <source>Not measured: only a Raspberry Pi reports under-voltage.</source>
        <translation>No medido: solo una Raspberry Pi avisa de la tensión baja.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Alimentación</translation>
    </message>
    <message>
        <source>Use a stronger supply, and a short, thick cable.</source>
        <translation>Use una fuente más potente y un cable corto y grueso.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Not measured: this is no Raspberry Pi.</source>
        <translation>No medido: no es una Raspberry Pi.</translation>
    </message>
    <message>
        <source>Shade the case, and fit a heat sink or a fan.</source>
        <translation>Ponga la maleta a la sombra e instale un disipador o un ventilador.</translation>
    </message>
    <message>
        <source>It is not set, so times will be wrong.</source>
        <translation>No está en hora: las horas serán erróneas.</translation>
    </message>
    <message>
        <source>Times come from the GPS.</source>
        <translation>La hora viene del GPS.</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Reloj</translation>
    </message>
    <message>
        <source>Connect a GPS, or fit a clock with a battery.</source>
        <translation>Conecte un GPS o instale un reloj con pila.</translation>
    </message>
    <message>
        <source>GPS</source>
        <translation>GPS</translation>
    </message>
    <message>
        <source>It has a fix.</source>
        <translation>Tiene posición.</translation>
    </message>
    <message>
        <source>Check its cable and Settings, Own position, and give it a view of the sky.</source>
        <translation>Revise su cable y el ajuste de la posición propia, y dele vista al cielo.</translation>
    </message>
    <message>
        <source>None. The own position is typed in.</source>
        <translation>Ninguno. La posición propia está tecleada.</translation>
    </message>
    <message>
        <source>None, so there is no range or bearing.</source>
        <translation>Ninguno: no hay distancia ni demora.</translation>
    </message>
    <message>
        <source>Choose one in Settings, Own position.</source>
        <translation>Elija uno en el ajuste de la posición propia.</translation>
    </message>
    <message>
        <source>Disk</source>
        <translation>Disco</translation>
    </message>
    <message>
        <source>%1 MB are free in %2.</source>
        <translation>Hay %1 MB libres en %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>No se puede escribir en %1: %2</translation>
    </message>
    <message>
        <source>Delete old recordings, or use another card or data folder.</source>
        <translation>Borre grabaciones antiguas, o use otra tarjeta u otra carpeta de datos.</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>There is no sound device, so alarms are silent.</source>
        <translation>No hay dispositivo de sonido: las alarmas no suenan.</translation>
    </message>
    <message>
        <source>Plug in a speaker.</source>
        <translation>Conecte un altavoz.</translation>
    </message>
    <message>
        <source>Muted, so alarms are silent.</source>
        <translation>Silenciado: las alarmas no suenan.</translation>
    </message>
    <message>
        <source>Switch the sound on.</source>
        <translation>Active el sonido.</translation>
    </message>
</context>
<context>
    <name>MbTiles</name>
    <message>
        <source>The chart %1 cannot be opened.</source>
        <translation>No se puede abrir la carta %1.</translation>
    </message>
    <message>
        <source>The chart %1 has vector tiles. Only raster charts can be shown.</source>
        <translation>La carta %1 es vectorial. Solo se muestran cartas ráster.</translation>
    </message>
    <message>
        <source>The chart %1 has no PNG, JPEG or WebP tiles.</source>
        <translation>La carta %1 no tiene teselas PNG, JPEG ni WebP.</translation>
    </message>
    <message>
        <source>The chart %1 has no index of its tiles.</source>
        <translation>La carta %1 no tiene índice de sus teselas.</translation>
    </message>
    <message>
        <source>The chart %1 is damaged, or no MBTiles file: %2</source>
        <translation>La carta %1 está dañada, o no es un archivo MBTiles: %2</translation>
    </message>
</context>
<context>
    <name>Radio</name>
    <message>
        <source>No radio found</source>
        <translation>No se encuentra ninguna radio</translation>
    </message>
    <message>
        <source>No radio found for %1</source>
        <translation>No se encuentra ninguna radio para %1</translation>
    </message>
    <message>
        <source>Looking for a radio</source>
        <translation>Buscando una radio</translation>
    </message>
    <message>
        <source>%1 is no longer plugged in</source>
        <translation>%1 ya no está conectada</translation>
    </message>
    <message>
        <source>no samples for 2 s</source>
        <translation>sin muestras durante 2 s</translation>
    </message>
    <message>
        <source>a call to the driver hangs</source>
        <translation>el controlador no responde</translation>
    </message>
    <message>
        <source>its driver failed</source>
        <translation>su controlador ha fallado</translation>
    </message>
    <message>
        <source>no SoapySDR driver named %1 is installed</source>
        <translation>no hay instalado ningún controlador SoapySDR llamado %1</translation>
    </message>
    <message>
        <source>The radio %1 is already in use for the other band</source>
        <translation>La radio %1 ya se usa para la otra banda</translation>
    </message>
    <message>
        <source>The radio is too narrow for the whole burst band.</source>
        <translation>La radio es demasiado estrecha para toda la banda de ráfagas.</translation>
    </message>
    <message>
        <source>The radio is slow to retune, so a new beacon&apos;s first burst may be missed. A second radio would cure that.</source>
        <translation>La radio cambia de frecuencia despacio: puede perderse la primera ráfaga de una baliza nueva. Una segunda radio lo evitaría.</translation>
    </message>
    <message>
        <source>%1 is not watched: the radio cannot hear it beside %2.</source>
        <translation>%1 no se vigila: la radio no puede oírla junto a %2.</translation>
    </message>
    <message>
        <source>A stock Pluto cannot tune %1. Put it in AD9364 mode: log in to it and run %2</source>
        <translation>Un Pluto de serie no puede sintonizar %1. Póngalo en modo AD9364: inicie sesión en él y ejecute %2</translation>
    </message>
    <message>
        <source>Two radios have the same serial number, %1, so only one can be used.</source>
        <translation>Dos radios tienen el mismo número de serie, %1: solo puede usarse una.</translation>
    </message>
    <message>
        <source>%1 Plug in one alone, and give it another: rtl_eeprom -s NUMBER.</source>
        <translation>%1 Conecte solo una y cámbiele el número: rtl_eeprom -s NÚMERO.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>that is outside its range</source>
        <translation>queda fuera de su margen</translation>
    </message>
    <message>
        <source>%1 has no bias tee.</source>
        <translation>%1 no puede alimentar la antena.</translation>
    </message>
    <message>
        <source>it is plugged in, but this user is not permitted to open it. Run %1, log in again, and plug it in anew.</source>
        <translation>está conectada, pero este usuario no tiene permiso para abrirla. Ejecute %1, inicie sesión de nuevo y vuelva a conectarla.</translation>
    </message>
    <message>
        <source>an RTL-SDR Blog V4 is deaf with this librtlsdr. Install librtlsdr 2.0 or later, as Debian 13 has.</source>
        <translation>una RTL-SDR Blog V4 no oye nada con esta librtlsdr. Instale librtlsdr 2.0 o posterior, como la de Debian 13.</translation>
    </message>
    <message>
        <source>it has no sample rate between 16 kS/s and 20 MS/s</source>
        <translation>no tiene ninguna tasa de muestreo entre 16 kS/s y 20 MS/s</translation>
    </message>
    <message>
        <source>No frequency is set for the %1</source>
        <translation>No hay frecuencia ajustada para la %1</translation>
    </message>
    <message>
        <source>it went to %1 instead</source>
        <translation>se ha ido a %1</translation>
    </message>
    <message>
        <source>The radio cannot tune %1: %2</source>
        <translation>La radio no puede sintonizar %1: %2</translation>
    </message>
    <message>
        <source>The radio is pinned to the %1</source>
        <translation>La radio está fijada en la %1</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>fallo (%1): %2</translation>
    </message>
    <message>
        <source>it is no Pluto: it has no AD936x receiver</source>
        <translation>no es un Pluto: no tiene receptor AD936x</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>conexión</translation>
    </message>
    <message>
        <source>setting the gain</source>
        <translation>ajuste de la ganancia</translation>
    </message>
    <message>
        <source>starting</source>
        <translation>arranque</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>lectura</translation>
    </message>
    <message>
        <source>its driver did not open it</source>
        <translation>su controlador no la ha abierto</translation>
    </message>
    <message>
        <source>its driver gave no stream</source>
        <translation>su controlador no ha dado ningún flujo</translation>
    </message>
    <message>
        <source>it does not start: %1</source>
        <translation>no arranca: %1</translation>
    </message>
    <message>
        <source>No radio is free for AIS</source>
        <translation>Ninguna radio está libre para el AIS</translation>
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
        <translation>Conecte una. Salvo RTL-SDR y Pluto, hay que instalar su módulo de SoapySDR.</translation>
    </message>
    <message>
        <source>Use radios that differ in their serial numbers.</source>
        <translation>Use radios con números de serie distintos.</translation>
    </message>
    <message>
        <source>Close other programs that use it, and try another USB socket or cable.</source>
        <translation>Cierre otros programas que la usen y pruebe otro puerto o cable USB.</translation>
    </message>
    <message>
        <source>%1 MS/s, through %2</source>
        <translation>%1 MS/s, mediante %2</translation>
    </message>
    <message>
        <source>%1 ms, and %2 ms to change the gain.</source>
        <translation>%1 ms, y %2 ms para cambiar la ganancia.</translation>
    </message>
    <message>
        <source>Retune time</source>
        <translation>Tiempo de sintonía</translation>
    </message>
    <message>
        <source>It can serve both bands and lose no burst.</source>
        <translation>Puede atender ambas bandas sin perder ráfagas.</translation>
    </message>
    <message>
        <source>It stays on one band, so that does not matter.</source>
        <translation>Se queda en una banda, así que no importa.</translation>
    </message>
    <message>
        <source>It may miss a new beacon&apos;s first burst, and news of the homer is slow.</source>
        <translation>Puede perder la primera ráfaga de una baliza, y la señal de recalada se sigue con retraso.</translation>
    </message>
    <message>
        <source>Add a second radio.</source>
        <translation>Añada una segunda radio.</translation>
    </message>
    <message>
        <source>It can serve both bands with one gain, and lose no burst.</source>
        <translation>Puede atender ambas bandas con una sola ganancia, sin perder ráfagas.</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Muestras perdidas</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>%1 %, which breaks bursts.</source>
        <translation>%1 %, lo que estropea las ráfagas.</translation>
    </message>
    <message>
        <source>Plug it in directly, with a short cable, and close other programs.</source>
        <translation>Conéctela directamente, con un cable corto, y cierre otros programas.</translation>
    </message>
    <message>
        <source>Add a radio that covers this band.</source>
        <translation>Añada una radio que cubra esta banda.</translation>
    </message>
    <message>
        <source>Noise and gain, %1</source>
        <translation>Ruido y ganancia, %1</translation>
    </message>
    <message>
        <source>A step of %1 dB in gain moves the noise by %2 dB.</source>
        <translation>Un paso de %1 dB de ganancia mueve el ruido %2 dB.</translation>
    </message>
    <message>
        <source>The radio has no gain to set.</source>
        <translation>La radio no tiene ganancia ajustable.</translation>
    </message>
    <message>
        <source>A strong signal overloads the radio, and hides the noise.</source>
        <translation>Una señal fuerte satura la radio y oculta el ruido.</translation>
    </message>
    <message>
        <source>Check again with no transmitter near.</source>
        <translation>Repita sin ningún transmisor cerca.</translation>
    </message>
    <message>
        <source>It may be deaf. Set the gain to automatic, plug it in anew, or try another radio.</source>
        <translation>Puede que no oiga. Ponga la ganancia en automático, vuelva a conectarla o pruebe otra radio.</translation>
    </message>
    <message>
        <source>Spurs, %1</source>
        <translation>Espurias, %1</translation>
    </message>
    <message>
        <source>Steady signals: %1. The strongest has %2 dB-Hz, on %3 MHz.</source>
        <translation>Señales continuas: %1. La más fuerte tiene %2 dB-Hz, en %3 MHz.</translation>
    </message>
    <message>
        <source>Unless a beacon is on, move the antenna and the radio away from the computer and its screen.</source>
        <translation>Si no hay una baliza encendida, aleje la antena y la radio del ordenador y de su pantalla.</translation>
    </message>
</context>
<context>
    <name>Recorder</name>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>cannot make %1: %2</source>
        <translation>no se puede crear %1: %2</translation>
    </message>
    <message>
        <source>the quota of %1 MB in %2 is used up</source>
        <translation>la cuota de %1 MB en %2 está agotada</translation>
    </message>
    <message>
        <source>no folder is set for recordings</source>
        <translation>no hay carpeta definida para las grabaciones</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>el disco está lleno</translation>
    </message>
    <message>
        <source>the input is audio, not IQ</source>
        <translation>la entrada es audio, no IQ</translation>
    </message>
    <message>
        <source>Recording stopped: %1</source>
        <translation>Grabación detenida: %1</translation>
    </message>
    <message>
        <source>A burst&apos;s signal was not kept: %1</source>
        <translation>No se guardó la señal de una ráfaga: %1</translation>
    </message>
    <message>
        <source>The disk is too slow: the recording has gaps</source>
        <translation>El disco es demasiado lento: la grabación tiene huecos</translation>
    </message>
</context>
<context>
    <name>Recording</name>
    <message>
        <source>no such file</source>
        <translation>no existe el archivo</translation>
    </message>
    <message>
        <source>this is a folder, not a recording</source>
        <translation>es una carpeta, no una grabación</translation>
    </message>
    <message>
        <source>this is a terminal, not a pipe of samples</source>
        <translation>es un terminal, no una tubería de muestras</translation>
    </message>
    <message>
        <source>cannot open it: %1</source>
        <translation>no se puede abrir: %1</translation>
    </message>
    <message>
        <source>cannot read it: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>it is truncated: its metadata tells of samples beyond its end</source>
        <translation>está truncado: sus metadatos citan muestras más allá del final</translation>
    </message>
    <message>
        <source>most of its samples are no numbers; is the --format right?</source>
        <translation>la mayoría de sus muestras no son números; ¿es correcto --format?</translation>
    </message>
    <message>
        <source>it is truncated within its last sample</source>
        <translation>está truncado en su última muestra</translation>
    </message>
    <message>
        <source>samples that are no numbers were read as zero: %1</source>
        <translation>muestras no numéricas leídas como cero: %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>it is beyond the limit of 16 MB</source>
        <translation>supera el límite de 16 MB</translation>
    </message>
    <message>
        <source>no .TXT file lies beside it</source>
        <translation>no lo acompaña ningún archivo .TXT</translation>
    </message>
    <message>
        <source>it is a SigMF archive; unpack it with tar first</source>
        <translation>es un archivo SigMF empaquetado; extráigalo antes con tar</translation>
    </message>
    <message>
        <source>compressed sound cannot be read from a pipe</source>
        <translation>el sonido comprimido no se puede leer de una tubería</translation>
    </message>
    <message>
        <source>no .sigmf-meta file lies beside it</source>
        <translation>no lo acompaña ningún archivo .sigmf-meta</translation>
    </message>
    <message>
        <source>its metadata, %1: %2</source>
        <translation>sus metadatos, %1: %2</translation>
    </message>
    <message>
        <source>its samples, %1: %2</source>
        <translation>sus muestras, %1: %2</translation>
    </message>
    <message>
        <source>it is truncated: %1 of %2 bytes of samples are there</source>
        <translation>está truncado: hay %1 de %2 bytes de muestras</translation>
    </message>
    <message>
        <source>%1 in its .TXT file is not a plain number</source>
        <translation>%1 en su archivo .TXT no es un número simple</translation>
    </message>
    <message>
        <source>its .TXT file has no sample_rate</source>
        <translation>su archivo .TXT no tiene sample_rate</translation>
    </message>
    <message>
        <source>its format is unknown</source>
        <translation>su formato es desconocido</translation>
    </message>
    <message>
        <source>its sample rate is unknown</source>
        <translation>su tasa de muestreo es desconocida</translation>
    </message>
    <message>
        <source>--format (cu8, cs8, cs16, cf32 or audio)</source>
        <translation>--format (cu8, cs8, cs16, cf32 o audio)</translation>
    </message>
    <message>
        <source>--format audio if it is a receiver&apos;s sound</source>
        <translation>--format audio si es el sonido de un receptor</translation>
    </message>
    <message>
        <source>%1 and --rate HZ</source>
        <translation>%1 y --rate HZ</translation>
    </message>
    <message>
        <source>%1; give %2</source>
        <translation>%1; indique %2</translation>
    </message>
    <message>
        <source>there is no format %1</source>
        <translation>no existe el formato %1</translation>
    </message>
    <message>
        <source>its channels are alike as I and Q are, and read so; if they are a receiver&apos;s sound, give --format audio</source>
        <translation>sus canales se parecen como I y Q, y se leen así; si son el sonido de un receptor, indique --format audio</translation>
    </message>
    <message>
        <source>a sample rate of %1 is outside the limits of %2 to %3; --rate overrides it</source>
        <translation>una tasa de %1 está fuera de los límites de %2 a %3; --rate la sustituye</translation>
    </message>
    <message>
        <source>read as cu8, as rtl_sdr writes it; --format names another</source>
        <translation>leído como cu8, como lo escribe rtl_sdr; --format indica otro</translation>
    </message>
    <message>
        <source>it is empty: it holds no samples</source>
        <translation>está vacío: no contiene muestras</translation>
    </message>
    <message>
        <source>its SDRangel header is cut off</source>
        <translation>su cabecera de SDRangel está cortada</translation>
    </message>
    <message>
        <source>its SDRangel header has a wrong checksum</source>
        <translation>su cabecera de SDRangel tiene una suma de control errónea</translation>
    </message>
    <message>
        <source>its SigMF metadata is not valid JSON: %1</source>
        <translation>sus metadatos SigMF no son JSON válido: %1</translation>
    </message>
    <message>
        <source>%1 in its SigMF metadata is not a number</source>
        <translation>%1 en sus metadatos SigMF no es un número</translation>
    </message>
    <message>
        <source>%1 in its SigMF metadata is out of range</source>
        <translation>%1 en sus metadatos SigMF está fuera de rango</translation>
    </message>
    <message>
        <source>its SigMF metadata has no %1</source>
        <translation>sus metadatos SigMF no tienen %1</translation>
    </message>
    <message>
        <source>core:datatype &quot;%1&quot; is none of SigMF&apos;s, such as ci16_le</source>
        <translation>core:datatype «%1» no es un tipo de SigMF, como ci16_le</translation>
    </message>
    <message>
        <source>it holds real samples (%1), not IQ</source>
        <translation>contiene muestras reales (%1), no IQ</translation>
    </message>
    <message>
        <source>its SigMF metadata is nested too deeply, or has too many captures</source>
        <translation>sus metadatos SigMF están demasiado anidados, o tienen demasiadas capturas</translation>
    </message>
    <message>
        <source>captures in its SigMF metadata is not a list</source>
        <translation>captures en sus metadatos SigMF no es una lista</translation>
    </message>
    <message>
        <source>its core:datetime is no credible ISO 8601 time</source>
        <translation>su core:datetime no es una fecha ISO 8601 creíble</translation>
    </message>
    <message>
        <source>its core:header_bytes is beyond the limit of 16 MB</source>
        <translation>su core:header_bytes supera el límite de 16 MB</translation>
    </message>
    <message>
        <source>it has headers between its samples (core:header_bytes)</source>
        <translation>tiene cabeceras entre sus muestras (core:header_bytes)</translation>
    </message>
    <message>
        <source>the captures in its SigMF metadata are out of order</source>
        <translation>las capturas de sus metadatos SigMF están desordenadas</translation>
    </message>
    <message>
        <source>its SigMF metadata has no global object</source>
        <translation>sus metadatos SigMF no tienen objeto global</translation>
    </message>
    <message>
        <source>it has several channels (core:num_channels); one can be read</source>
        <translation>tiene varios canales (core:num_channels); solo se puede leer uno</translation>
    </message>
    <message>
        <source>its core:dataset is a path; SigMF allows only a file&apos;s name</source>
        <translation>su core:dataset es una ruta; SigMF solo admite un nombre de archivo</translation>
    </message>
    <message>
        <source>it has %1 channels; 1 or 2 can be read</source>
        <translation>tiene %1 canales; se pueden leer 1 o 2</translation>
    </message>
    <message>
        <source>it is truncated or damaged after %1 samples</source>
        <translation>está truncado o dañado tras %1 muestras</translation>
    </message>
    <message>
        <source>it is damaged, or no WAV, FLAC, Ogg or MP3 file</source>
        <translation>está dañado, o no es un archivo WAV, FLAC, Ogg o MP3</translation>
    </message>
    <message>
        <source>its WAV header gives %1 bits a sample</source>
        <translation>su cabecera WAV indica %1 bits por muestra</translation>
    </message>
    <message>
        <source>its WAV header is cut off</source>
        <translation>su cabecera WAV está cortada</translation>
    </message>
    <message>
        <source>its WAV header has no format chunk</source>
        <translation>su cabecera WAV no tiene bloque de formato</translation>
    </message>
    <message>
        <source>its WAV header is damaged: no samples within 16 MB and 1000 chunks</source>
        <translation>su cabecera WAV está dañada: no hay muestras en 16 MB y 1000 bloques</translation>
    </message>
    <message>
        <source>Waiting for %1</source>
        <translation>Esperando a %1</translation>
    </message>
    <message>
        <source>%1 does not hold this band</source>
        <translation>%1 no contiene esta banda</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>No beacon and no homer was heard.</source>
        <translation>No se recibió ninguna baliza ni señal de recalada.</translation>
    </message>
    <message>
        <source>Beacon check</source>
        <translation>Comprobación de baliza</translation>
    </message>
    <message>
        <source>This is no type approval, and no substitute for a calibrated beacon tester.</source>
        <translation>Esto no es una homologación ni sustituye a un comprobador de balizas calibrado.</translation>
    </message>
    <message>
        <source>The radio&apos;s clock is taken to be within %1 ppm. A value within its uncertainty of a limit neither passes nor fails.</source>
        <translation>Se supone que el reloj de la radio es exacto a %1 ppm. Un valor cuya incertidumbre abarca un límite queda indeterminado.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Every burst</source>
        <translation>Todas las ráfagas</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Preamble, ms</source>
        <translation>Preámbulo, ms</translation>
    </message>
    <message>
        <source>Length, ms</source>
        <translation>Duración, ms</translation>
    </message>
</context>
<context>
    <name>SchemaWords</name>
    <message>
        <source>The history %1 is from a later version of SAFE-T (schema %2, not %3), and is left untouched</source>
        <translation>El historial %1 es de una versión posterior de SAFE-T (esquema %2, no %3) y se deja intacto</translation>
    </message>
    <message>
        <source>it is not a SAFE-T history</source>
        <translation>no es un historial de SAFE-T</translation>
    </message>
</context>
<context>
    <name>SearchWords</name>
    <message>
        <source>turned antenna</source>
        <translation>antena girada</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>tecleada</translation>
    </message>
    <message>
        <source>place unknown</source>
        <translation>lugar desconocido</translation>
    </message>
    <message>
        <source>ESTIMATE %1, from %2 bearings</source>
        <translation>ESTIMACIÓN %1, con %2 demoras</translation>
    </message>
    <message>
        <source>No bearings</source>
        <translation>Sin demoras</translation>
    </message>
    <message>
        <source>ALERT</source>
        <translation>ALERTA</translation>
    </message>
    <message>
        <source>ESTIMATE</source>
        <translation>ESTIMACIÓN</translation>
    </message>
    <message>
        <source>MATCHES THE ALERT</source>
        <translation>LA DE LA ALERTA</translation>
    </message>
    <message>
        <source>The bearings do not cross: only a direction, %1 from %2. Move across it, and take another.</source>
        <translation>Las demoras no se cruzan: solo una dirección, %1 desde %2. Muévase de través y tome otra.</translation>
    </message>
    <message>
        <source>The three bearings disagree: a fourth is needed, from another place.</source>
        <translation>Las tres demoras discrepan: hace falta una cuarta, desde otro lugar.</translation>
    </message>
    <message>
        <source>The %1 bearings disagree. Check their places, north and doubt, and take more in the open.</source>
        <translation>Las %1 demoras discrepan. Revise lugares, norte e incertidumbre, y tome más en terreno abierto.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Taken to lie still.</source>
        <translation>Se supone inmóvil.</translation>
    </message>
    <message>
        <source>Taken to lie still, on land.</source>
        <translation>Se supone inmóvil, en tierra.</translation>
    </message>
    <message>
        <source>Taken to drift at %1.</source>
        <translation>Deriva supuesta: %1.</translation>
    </message>
    <message>
        <source>Taken to drift at %1, at sea.</source>
        <translation>Deriva supuesta: %1, en el mar.</translation>
    </message>
    <message>
        <source>It has moved: the earlier bearings cross elsewhere.</source>
        <translation>Se ha movido: las demoras anteriores se cruzan en otro lugar.</translation>
    </message>
    <message>
        <source>REVERSED</source>
        <translation>INVERTIDA</translation>
    </message>
    <message>
        <source>REJECTED, %1° off</source>
        <translation>RECHAZADA, a %1°</translation>
    </message>
    <message>
        <source>NOT USED</source>
        <translation>SIN USAR</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>it is not a plain file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>%1 in line %2</source>
        <translation>%1 en la línea %2</translation>
    </message>
    <message>
        <source>it is not a JSON object</source>
        <translation>no es un objeto JSON</translation>
    </message>
    <message>
        <source>The settings file %1 is damaged (%2): using the defaults</source>
        <translation>El archivo de ajustes %1 está dañado (%2): se usan los valores predeterminados</translation>
    </message>
    <message>
        <source>The settings are not saved: %1 cannot be kept aside</source>
        <translation>Los ajustes no se guardan: no se puede apartar %1</translation>
    </message>
    <message>
        <source>The settings are not saved. %2</source>
        <translation>Los ajustes no se han guardado. %2</translation>
    </message>
    <message>
        <source>The setting %2 in %1 is ignored: it takes %3</source>
        <translation>Se ignora el ajuste %2 en %1: admite %3</translation>
    </message>
    <message>
        <source>The settings file %1 is from a later version of SAFE-T: changes are not saved</source>
        <translation>El archivo de ajustes %1 es de una versión posterior de SAFE-T: los cambios no se guardan</translation>
    </message>
    <message>
        <source>Unknown settings in %1 are ignored: %2</source>
        <translation>Se ignoran los ajustes desconocidos de %1: %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un número de %1 a %2</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>un texto entre comillas</translation>
    </message>
    <message>
        <source>%1, null</source>
        <translation>%1, null</translation>
    </message>
    <message>
        <source>a list of at most %1 texts</source>
        <translation>una lista de %1 textos como máximo</translation>
    </message>
    <message>
        <source>a list of one to eight, each %1</source>
        <translation>una lista de uno a ocho valores, cada uno %1</translation>
    </message>
    <message>
        <source>udp://HOST:PORT, tcp://HOST:PORT or a serial device</source>
        <translation>udp://EQUIPO:PUERTO, tcp://EQUIPO:PUERTO o un puerto serie</translation>
    </message>
    <message>
        <source>The entry %2 in %1 is ignored: it takes %3</source>
        <translation>Se ignora la entrada %2 de %1: admite %3</translation>
    </message>
    <message>
        <source>a list of beacons, each once, with an id (a hex id or an MMSI) and a name</source>
        <translation>una lista de balizas, cada una una sola vez, con un id (código hex o MMSI) y un name</translation>
    </message>
    <message>
        <source>The setting %2 in %1 is ignored: %3</source>
        <translation>Se ignora el ajuste %2 de %1: %3</translation>
    </message>
</context>
<context>
    <name>SituationWords</name>
    <message>
        <source>SILENT</source>
        <translation>EN SILENCIO</translation>
    </message>
    <message>
        <source>last heard %1</source>
        <translation>oída a las %1</translation>
    </message>
    <message>
        <source>HEARD AGAIN after its recovery</source>
        <translation>OÍDA DE NUEVO tras su rescate</translation>
    </message>
    <message>
        <source>FIRST POSITION</source>
        <translation>PRIMERA POSICIÓN</translation>
    </message>
    <message>
        <source>MAY BE REAL</source>
        <translation>PUEDE SER REAL</translation>
    </message>
    <message>
        <source>drift %1</source>
        <translation>deriva %1</translation>
    </message>
    <message>
        <source>Casualty %1</source>
        <translation>Náufrago %1</translation>
    </message>
    <message>
        <source>SOUGHT</source>
        <translation>BUSCADO</translation>
    </message>
    <message>
        <source>ABOARD</source>
        <translation>A BORDO</translation>
    </message>
    <message>
        <source>CANCELLED</source>
        <translation>CANCELADO</translation>
    </message>
    <message>
        <source>%1 sought</source>
        <translation>%1 por hallar</translation>
    </message>
    <message>
        <source>%1 with no position</source>
        <translation>%1 sin posición</translation>
    </message>
    <message>
        <source>%1 aboard</source>
        <translation>%1 a bordo</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 con cancelación</translation>
    </message>
    <message>
        <source>whose is unknown</source>
        <translation>no se sabe de quién</translation>
    </message>
    <message>
        <source>may be the same as %1</source>
        <translation>puede ser la misma que %1</translation>
    </message>
    <message>
        <source>SILENT for %1</source>
        <translation>EN SILENCIO hace %1</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>hace %1</translation>
    </message>
    <message>
        <source>time unknown</source>
        <translation>hora desconocida</translation>
    </message>
    <message>
        <source>%1 started at %2</source>
        <translation>%1: inicio a las %2</translation>
    </message>
    <message>
        <source>%1 ceased at %2</source>
        <translation>%1: cese a las %2</translation>
    </message>
    <message>
        <source>No target</source>
        <translation>Sin objetivo</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>Objetivo %1</translation>
    </message>
    <message>
        <source>notice: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>%1: %2 stopped</source>
        <translation>%1: cese de %2</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>en el aire: %1</translation>
    </message>
    <message>
        <source>noticed at %1</source>
        <translation>advertido a las %1</translation>
    </message>
    <message>
        <source>%1 ceased while covered, last heard %2</source>
        <translation>%1: cesó mientras estaba tapada, oída a las %2</translation>
    </message>
</context>
<context>
    <name>TypedWords</name>
    <message>
        <source>%1, and is ignored</source>
        <translation>%1, y se ignora</translation>
    </message>
    <message>
        <source>line %1 names no column for: %2. Its columns are: %3</source>
        <translation>la línea %1 no nombra ninguna columna para: %2. Sus columnas son: %3</translation>
    </message>
    <message>
        <source>the column %1 is ignored</source>
        <translation>se ignora la columna %1</translation>
    </message>
    <message>
        <source>the column %1 is taken as the bearing&apos;s error, in degrees</source>
        <translation>la columna %1 se toma como el error de la demora, en grados</translation>
    </message>
    <message>
        <source>the column %1 is taken as the bearing to the beacon</source>
        <translation>la columna %1 se toma como la demora a la baliza</translation>
    </message>
    <message>
        <source>bearings are taken as magnetic, as %1 says</source>
        <translation>las demoras se toman como magnéticas, como indica %1</translation>
    </message>
    <message>
        <source>%1 does not make bearings magnetic: say so in their header if they are</source>
        <translation>%1 no hace magnéticas las demoras: si lo son, indíquelo en su encabezado</translation>
    </message>
    <message>
        <source>%1 is skipped, as it begins with #</source>
        <translation>se omite %1, porque empieza por #</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header %2</source>
        <translation>tiene %1 celdas, y el encabezado %2</translation>
    </message>
    <message>
        <source>column %1 has no name, and is ignored</source>
        <translation>la columna %1 no tiene nombre y se ignora</translation>
    </message>
    <message>
        <source>%1 is no hemisphere</source>
        <translation>%1 no es un hemisferio</translation>
    </message>
    <message>
        <source>its position and its hemisphere column disagree</source>
        <translation>su posición y su columna de hemisferio se contradicen</translation>
    </message>
    <message>
        <source>easting and northing need a column for their UTM zone, such as 18T</source>
        <translation>las coordenadas este y norte necesitan una columna con su zona UTM, como 18T</translation>
    </message>
    <message>
        <source>zone %1 names no hemisphere, and is taken as north. Is it south? Then add its band&apos;s letter, or &quot;south&quot;</source>
        <translation>la zona %1 no indica hemisferio y se toma como norte. ¿Es sur? Añada entonces la letra de su banda, o «south»</translation>
    </message>
    <message>
        <source>the bearing %1 and its reference disagree on true or magnetic</source>
        <translation>la demora %1 y su referencia se contradicen: verdadera o magnética</translation>
    </message>
    <message>
        <source>the date %1 cannot be read, and is ignored</source>
        <translation>la fecha %1 no se puede leer y se ignora</translation>
    </message>
    <message>
        <source>the time zone %1 is ignored</source>
        <translation>se ignora la zona horaria %1</translation>
    </message>
    <message>
        <source>no line names the columns latitude, longitude and bearing</source>
        <translation>ninguna línea nombra las columnas latitude, longitude y bearing</translation>
    </message>
    <message>
        <source>too large for a table of bearings: the limit is 16 MB</source>
        <translation>demasiado grande para una tabla de demoras: el límite es 16 MB</translation>
    </message>
    <message>
        <source>the reference %1 is neither true nor magnetic</source>
        <translation>la referencia %1 no es verdadera ni magnética</translation>
    </message>
    <message>
        <source>the error %1 is no number of degrees from 0.01 to 90</source>
        <translation>el error %1 no es un número de grados de 0.01 a 90</translation>
    </message>
    <message>
        <source>the bearing %1 is no number from 0 to 360</source>
        <translation>la demora %1 no es un número de 0 a 360</translation>
    </message>
    <message>
        <source>the bearing %1 is neither in degrees true nor magnetic</source>
        <translation>la demora %1 no está en grados verdaderos ni magnéticos</translation>
    </message>
    <message>
        <source>%1 names no band or hemisphere after its zone</source>
        <translation>%1 no indica banda ni hemisferio tras su zona</translation>
    </message>
    <message>
        <source>the northing of %1 is not in band %2</source>
        <translation>la coordenada norte de %1 no está en la banda %2</translation>
    </message>
    <message>
        <source>the northing is not in band S, so S is taken as the southern hemisphere</source>
        <translation>la coordenada norte no está en la banda S: S se toma como el hemisferio sur</translation>
    </message>
    <message>
        <source>the northing of %1 is not in band S: give its band, or write &quot;south&quot; for the hemisphere</source>
        <translation>la coordenada norte de %1 no está en la banda S: dé su banda, o escriba «south» para el hemisferio</translation>
    </message>
    <message>
        <source>%1 needs as many digits north as east, and at least two</source>
        <translation>%1 necesita tantas cifras al norte como al este, y al menos dos</translation>
    </message>
    <message>
        <source>%1 is no place on its grid</source>
        <translation>%1 no es un lugar de su cuadrícula</translation>
    </message>
    <message>
        <source>%1 is only half a position</source>
        <translation>%1 es solo media posición</translation>
    </message>
    <message>
        <source>it is not clear which numbers of %1 are the position: its halves are written differently</source>
        <translation>no está claro qué números de %1 son la posición: sus mitades se escriben de forma distinta</translation>
    </message>
    <message>
        <source>%1 has both a sign and a hemisphere: give one</source>
        <translation>%1 tiene signo y hemisferio: dé solo uno</translation>
    </message>
    <message>
        <source>%1 has 60 or more minutes or seconds</source>
        <translation>%1 tiene 60 o más minutos o segundos</translation>
    </message>
    <message>
        <source>%1 has a latitude over 90°</source>
        <translation>%1 tiene una latitud de más de 90°</translation>
    </message>
    <message>
        <source>%1 has a longitude over 180°</source>
        <translation>%1 tiene una longitud de más de 180°</translation>
    </message>
    <message>
        <source>it is not clear where the degrees of %1 end: put a space there</source>
        <translation>no está claro dónde acaban los grados de %1: ponga ahí un espacio</translation>
    </message>
    <message>
        <source>%1 is no latitude</source>
        <translation>%1 no es una latitud</translation>
    </message>
    <message>
        <source>%1 is no longitude</source>
        <translation>%1 no es una longitud</translation>
    </message>
    <message>
        <source>the brackets of %1 may stand for a minus: give a sign or a hemisphere</source>
        <translation>los paréntesis de %1 pueden significar un menos: dé un signo o un hemisferio</translation>
    </message>
    <message>
        <source>Is the longitude west?</source>
        <translation>¿La longitud es oeste?</translation>
    </message>
    <message>
        <source>Is the longitude east?</source>
        <translation>¿La longitud es este?</translation>
    </message>
    <message>
        <source>Is the latitude south?</source>
        <translation>¿La latitud es sur?</translation>
    </message>
    <message>
        <source>Is the latitude north?</source>
        <translation>¿La latitud es norte?</translation>
    </message>
    <message>
        <source>Are both hemispheres the other ones?</source>
        <translation>¿Están invertidos ambos hemisferios?</translation>
    </message>
    <message>
        <source>Are latitude and longitude swapped?</source>
        <translation>¿Están intercambiadas latitud y longitud?</translation>
    </message>
    <message>
        <source>%1 is no position</source>
        <translation>%1 no es una posición</translation>
    </message>
    <message>
        <source>it is not clear where the latitude of %1 ends: put N or S there</source>
        <translation>no está claro dónde acaba la latitud de %1: ponga ahí N o S</translation>
    </message>
    <message>
        <source>It lies %1 from %2.</source>
        <extracomment>A distance; then &quot;the boat&quot; or &quot;the other rows&quot;</extracomment>
        <translation>Está a %1 (desde %2).</translation>
    </message>
    <message>
        <source>easting</source>
        <translation>coordenada este</translation>
    </message>
    <message>
        <source>latitude</source>
        <translation>latitud</translation>
    </message>
    <message>
        <source>northing</source>
        <translation>coordenada norte</translation>
    </message>
    <message>
        <source>longitude</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>bearing</source>
        <translation>demora</translation>
    </message>
    <message>
        <source>it lies a continent from the other rows, and is taken as %1, in their hemisphere</source>
        <translation>está a un continente de las otras filas y se toma como %1, en su hemisferio</translation>
    </message>
    <message>
        <source>the other rows</source>
        <translation>las otras filas</translation>
    </message>
    <message>
        <source>its position is left out. %1</source>
        <translation>se descarta su posición. %1</translation>
    </message>
    <message>
        <source>its position is doubtful. %1</source>
        <translation>su posición es dudosa. %1</translation>
    </message>
    <message>
        <source>only the first row names its north: the others are taken as magnetic too</source>
        <translation>solo la primera fila indica su norte: las demás también se toman como magnéticas</translation>
    </message>
    <message>
        <source>some rows are magnetic: those that name no north, as this one, are taken as true</source>
        <translation>algunas filas son magnéticas: las que no indican norte, como esta, se toman como verdaderas</translation>
    </message>
    <message>
        <source>day and month could be swapped: the date is taken as %1</source>
        <translation>día y mes podrían estar invertidos: la fecha se toma como %1</translation>
    </message>
    <message>
        <source>its date, %1, lies far from the other rows&apos;: it is taken as %2</source>
        <translation>su fecha, %1, está lejos de la de las otras filas: se toma como %2</translation>
    </message>
    <message>
        <source>some times name their zone: those that do not, as this one, are taken as UTC</source>
        <translation>algunas horas indican su zona: las que no, como esta, se toman como UTC</translation>
    </message>
    <message>
        <source>its two bearings do not differ by the variation: %1 is used</source>
        <translation>sus dos demoras no difieren en la declinación: se usa %1</translation>
    </message>
    <message>
        <source>six digits and a zone are taken as the day, the hour and the minute</source>
        <translation>seis cifras y una zona se toman como el día, la hora y el minuto</translation>
    </message>
    <message>
        <source>%1 is no day of the calendar</source>
        <translation>%1 no es un día del calendario</translation>
    </message>
    <message>
        <source>the time %1 is not like 2026-12-20 14:03:27, 14:03 or 1403Z</source>
        <translation>la hora %1 no tiene la forma 2026-12-20 14:03:27, 14:03 o 1403Z</translation>
    </message>
</context>
<context>
    <name>UnitFinding</name>
    <message>
        <source>PASS</source>
        <translation>BIEN</translation>
    </message>
    <message>
        <source>WARN</source>
        <translation>AVISO</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>FALLO</translation>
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
        <translation>%1 kn</translation>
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
        <translation>PRESENTE</translation>
    </message>
    <message>
        <source>CEASED</source>
        <translation>CESADA</translation>
    </message>
    <message>
        <source>UNKNOWN (no longer listening)</source>
        <translation>DESCONOCIDA (ya sin escucha)</translation>
    </message>
    <message>
        <source>%1 s on, %2 s off</source>
        <translation>%1 s activa, %2 s apagada</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>LISTENING</source>
        <translation>A LA ESCUCHA</translation>
    </message>
    <message>
        <source>LOST</source>
        <translation>PERDIDA</translation>
    </message>
    <message>
        <source>TEST</source>
        <translation>PRUEBA</translation>
    </message>
    <message>
        <source>SELF-TEST</source>
        <translation>AUTOPRUEBA</translation>
    </message>
    <message>
        <source>CANCELLATION</source>
        <translation>CANCELACIÓN</translation>
    </message>
    <message>
        <source>SYSTEM</source>
        <translation>SISTEMA</translation>
    </message>
    <message>
        <source>DISTRESS</source>
        <translation>SOCORRO</translation>
    </message>
    <message>
        <source>UNVERIFIED</source>
        <translation>SIN VERIFICAR</translation>
    </message>
    <message>
        <source>verified</source>
        <translation>verificado</translation>
    </message>
    <message>
        <source>identity only</source>
        <translation>solo identidad</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Directo</translation>
    </message>
    <message>
        <source>DEMO</source>
        <translation>DEMO</translation>
    </message>
    <message>
        <source>REPLAY</source>
        <translation>REPRODUCCIÓN</translation>
    </message>
    <message>
        <source>Unknown country</source>
        <translation>País desconocido</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>sin posición</translation>
    </message>
    <message>
        <source>%1 (coarse, ±%2)</source>
        <translation>%1 (aproximada, ±%2)</translation>
    </message>
    <message>
        <source>Homer %1</source>
        <translation>Recalada %1</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>sweep %1–%2 Hz down, %3 a second</source>
        <translation>barrido %1–%2 Hz descendente, %3/s</translation>
    </message>
    <message>
        <source>sweep %1–%2 Hz up, %3 a second</source>
        <translation>barrido %1–%2 Hz ascendente, %3/s</translation>
    </message>
    <message>
        <source>sweep %1–%2 Hz up and down, %3 a second</source>
        <translation>barrido %1–%2 Hz ida y vuelta, %3/s</translation>
    </message>
    <message>
        <source>clock not set</source>
        <translation>reloj sin ajustar</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>País: %1</translation>
    </message>
    <message>
        <source>Hex id: %1</source>
        <translation>Identificador hex: %1</translation>
    </message>
    <message>
        <source>Position: %1</source>
        <translation>Posición: %1</translation>
    </message>
    <message>
        <source>Received: %1</source>
        <translation>Recibido: %1</translation>
    </message>
    <message>
        <source>Message: %1</source>
        <translation>Mensaje: %1</translation>
    </message>
    <message>
        <source>intermittent</source>
        <translation>intermitente</translation>
    </message>
    <message>
        <source>First heard: %1</source>
        <translation>Primera recepción: %1</translation>
    </message>
    <message>
        <source>Last heard: %1</source>
        <translation>Última recepción: %1</translation>
    </message>
    <message>
        <source>Heard for: %1</source>
        <translation>Duración de la recepción: %1</translation>
    </message>
    <message>
        <source>%1 bursts combined</source>
        <translation>%1 ráfagas combinadas</translation>
    </message>
    <message>
        <source>CARRIER ONLY, may be a homer</source>
        <translation>SOLO PORTADORA, puede ser una baliza</translation>
    </message>
    <message>
        <source>heard again</source>
        <translation>se oye de nuevo</translation>
    </message>
    <message>
        <source>age unknown</source>
        <translation>edad ignorada</translation>
    </message>
    <message>
        <source>%1 old</source>
        <translation>de hace %1</translation>
    </message>
    <message>
        <source>over %1 old</source>
        <translation>de hace más de %1</translation>
    </message>
    <message>
        <source>unchanged for %1</source>
        <translation>sin cambio hace %1</translation>
    </message>
    <message>
        <source>heard before the restart</source>
        <translation>oída antes del reinicio</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Posición: %1</translation>
    </message>
    <message>
        <source>TEST CANCEL</source>
        <translation>CANC. PRUEBA</translation>
    </message>
    <message>
        <source>%1 radio</source>
        <translation>Radio %1</translation>
    </message>
    <message>
        <source>Bearing %1 from %2 (%3)</source>
        <translation>Demora %1 desde %2 (%3)</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXTO</translation>
    </message>
    <message>
        <source>heard, too weak to read</source>
        <translation>oída, demasiado débil para leerla</translation>
    </message>
    <message>
        <source>MMSI: %1</source>
        <translation>MMSI: %1</translation>
    </message>
    <message>
        <source>AIS message %1 from %2</source>
        <translation>Mensaje AIS %1 de %2</translation>
    </message>
    <message>
        <source>WITHDRAWN (it was no homer)</source>
        <translation>RETIRADA (no era una recalada)</translation>
    </message>
    <message>
        <source>EXERCISE</source>
        <translation>EJERCICIO</translation>
    </message>
    <message>
        <source>UNKNOWN</source>
        <translation>DESCONOCIDA</translation>
    </message>
    <message>
        <source>count %1</source>
        <translation>número: %1</translation>
    </message>
    <message>
        <source>entered %1 ago</source>
        <translation>anotada hace %1</translation>
    </message>
    <message>
        <source>covered by another signal</source>
        <translation>tapada por otra señal</translation>
    </message>
    <message>
        <source>covered by noise</source>
        <translation>tapada por ruido</translation>
    </message>
    <message>
        <source>covered by overload</source>
        <translation>tapada por saturación</translation>
    </message>
    <message>
        <source>too little gain to hear it</source>
        <translation>poca ganancia para oírla</translation>
    </message>
    <message>
        <source>%1 homers</source>
        <translation>%1 señales</translation>
    </message>
</context>
<context>
    <name>safet::app::ChartFetcher</name>
    <message>
        <source>The chart works only while its stick is in: %1</source>
        <translation>La carta solo funciona con su memoria puesta: %1</translation>
    </message>
    <message>
        <source>there is no room to copy it</source>
        <translation>no hay sitio para copiarla</translation>
    </message>
</context>
<context>
    <name>safet::app::Dashboard</name>
    <message>
        <source>Live</source>
        <translation>Directo</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>Banco</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Mudo</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>To USB</source>
        <translation>A USB</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>Abrir grabación…</translation>
    </message>
    <message>
        <source>Export KML…</source>
        <translation>Exportar KML…</translation>
    </message>
    <message>
        <source>Export GPX…</source>
        <translation>Exportar GPX…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exportar CSV…</translation>
    </message>
    <message>
        <source>Save the beacon check as PDF…</source>
        <translation>Guardar la comprobación de baliza en PDF…</translation>
    </message>
    <message>
        <source>Save KML to a USB stick</source>
        <translation>Guardar el KML en una memoria USB</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Útiles</translation>
    </message>
    <message>
        <source>Decode…</source>
        <translation>Decodificar…</translation>
    </message>
    <message>
        <source>Listen to the radios</source>
        <translation>Escuchar las radios</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>Iniciar la demo</translation>
    </message>
    <message>
        <source>Check the unit…</source>
        <translation>Comprobar el equipo…</translation>
    </message>
    <message>
        <source>Record the %1</source>
        <translation>Grabar la %1</translation>
    </message>
    <message>
        <source>Homing</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>Play the demo of a search</source>
        <translation>Ver la demo de una búsqueda</translation>
    </message>
    <message>
        <source>Play the demo of a crew</source>
        <translation>Ver la demo de una tripulación</translation>
    </message>
</context>
<context>
    <name>safet::app::HandOverSender</name>
    <message>
        <source>Cannot send the position to %1: %2</source>
        <translation>No se puede enviar la posición a %1: %2</translation>
    </message>
</context>
<context>
    <name>safet::app::InputRunner</name>
    <message>
        <source>Starting</source>
        <translation>Iniciando</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Detenido</translation>
    </message>
    <message>
        <source>The clock is not set: times are wrong until GPS or the system sets it</source>
        <translation>El reloj no está ajustado: las horas son erróneas hasta que el GPS o el sistema lo ajuste</translation>
    </message>
    <message>
        <source>The magnetic model has expired: magnetic bearings may be a degree or more off</source>
        <translation>El modelo magnético ha caducado: las demoras magnéticas pueden errar un grado o más</translation>
    </message>
    <message>
        <source>the waterfall</source>
        <translation>la cascada</translation>
    </message>
    <message>
        <source>second-generation beacons</source>
        <translation>las balizas de segunda generación</translation>
    </message>
    <message>
        <source>The computer cannot keep up. Off: %1.</source>
        <translation>El ordenador no da abasto. Desactivado: %1.</translation>
    </message>
    <message>
        <source>Any beacon may be missed.</source>
        <translation>Puede perderse cualquier baliza.</translation>
    </message>
    <message>
        <source>The computer has caught up.</source>
        <translation>El ordenador se ha puesto al día.</translation>
    </message>
    <message>
        <source>The input has ended</source>
        <translation>La entrada ha terminado</translation>
    </message>
</context>
<context>
    <name>safet::app::Instruments</name>
    <message>
        <source>No compass at %1: %2</source>
        <translation>No hay compás en %1: %2</translation>
    </message>
    <message>
        <source>No heading is received, so the turned antenna gives no bearings</source>
        <translation>No llega ningún rumbo, así que la antena girada no da demoras</translation>
    </message>
    <message>
        <source>No AIS receiver at %1: %2</source>
        <translation>Ningún receptor AIS en %1: %2</translation>
    </message>
    <message>
        <source>The AIS receiver sends more than beacons can: some messages are dropped</source>
        <translation>El receptor AIS envía más de lo que pueden las balizas: se descartan mensajes</translation>
    </message>
    <message>
        <source>The KrakenSDR&apos;s bearings need a compass: its own heading holds only under way, or if it was typed and is not 0</source>
        <translation>Las demoras del KrakenSDR necesitan un compás: su propio rumbo solo vale en marcha, o si se escribió y no es 0</translation>
    </message>
    <message>
        <source>The GPS in the log has no fix, so the own position is unknown</source>
        <translation>El GPS del registro no tiene posición: se desconoce la posición propia</translation>
    </message>
</context>
<context>
    <name>safet::app::KrakenClient</name>
    <message>
        <source>No KrakenSDR at %1: %2</source>
        <translation>No hay KrakenSDR en %1: %2</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>no responde</translation>
    </message>
    <message>
        <source>The page at %1 has no bearings that can be read. If it is a KrakenSDR&apos;s, set its DOA data format to &quot;Kraken App&quot;.</source>
        <translation>La página %1 no tiene demoras legibles. Si es de un KrakenSDR, ponga su formato de datos DOA en «Kraken App».</translation>
    </message>
</context>
<context>
    <name>safet::app::Link</name>
    <message>
        <source>no answer</source>
        <translation>no responde</translation>
    </message>
    <message>
        <source>it takes nothing</source>
        <translation>no acepta nada</translation>
    </message>
    <message>
        <source>nothing listens on that port</source>
        <translation>nada escucha en ese puerto</translation>
    </message>
    <message>
        <source>what it sends is not NMEA; the speed, %1 baud, may be wrong</source>
        <translation>lo que envía no es NMEA; la velocidad, %1 baudios, puede ser errónea</translation>
    </message>
    <message>
        <source>what it sends is not NMEA</source>
        <translation>lo que envía no es NMEA</translation>
    </message>
</context>
<context>
    <name>safet::app::LiveFeed</name>
    <message>
        <source>Map tiles need Qt Location, which is missing. The chart stands in.</source>
        <translation>Las teselas necesitan Qt Location, que falta. Se usa la carta integrada.</translation>
    </message>
</context>
<context>
    <name>safet::app::OwnPosition</name>
    <message>
        <source>The own position has not been typed in</source>
        <translation>No se ha escrito la posición propia</translation>
    </message>
    <message>
        <source>No GPS at %1: %2</source>
        <translation>No hay GPS en %1: %2</translation>
    </message>
    <message>
        <source>The GPS at %1 has no fix</source>
        <translation>El GPS en %1 no tiene posición</translation>
    </message>
</context>
<context>
    <name>safet::app::RecordingSheet</name>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>This recording does not say how it was made.</source>
        <translation>Esta grabación no indica cómo se hizo.</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Formato de las muestras</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Muestras por segundo</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Centre frequency, MHz, if known</source>
        <translation>Frecuencia central, MHz, si se conoce</translation>
    </message>
</context>
<context>
    <name>safet::app::SettingsPage</name>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Distancias</translation>
    </message>
    <message>
        <source>Nautical miles</source>
        <translation>Millas náuticas</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilómetros</translation>
    </message>
    <message>
        <source>Sound, lamps</source>
        <translation>Sonido, luces</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>A name from %1.</source>
        <translation>Un nombre de %1.</translation>
    </message>
    <message>
        <source>Listening lamp</source>
        <translation>Luz de escucha</translation>
    </message>
    <message>
        <source>Homer lamp</source>
        <translation>Luz de recalada</translation>
    </message>
    <message>
        <source>Burst lamp</source>
        <translation>Luz de ráfaga</translation>
    </message>
    <message>
        <source>Radios</source>
        <translation>Radios</translation>
    </message>
    <message>
        <source>One radio listens to</source>
        <translation>Una sola radio escucha</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Por ejemplo %1</translation>
    </message>
    <message>
        <source>Any that is found</source>
        <translation>Cualquiera que se encuentre</translation>
    </message>
    <message>
        <source>Gain, dB</source>
        <translation>Ganancia, dB</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Clock error, ppm</source>
        <translation>Error del reloj, ppm</translation>
    </message>
    <message>
        <source>Clock known to within, ppm</source>
        <translation>Incertidumbre del reloj, ppm</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frecuencias</translation>
    </message>
    <message>
        <source>Middle of the burst band, MHz</source>
        <translation>Centro de la banda de ráfagas, MHz</translation>
    </message>
    <message>
        <source>Homers, MHz</source>
        <translation>Recalada, MHz</translation>
    </message>
    <message>
        <source>One or more, with spaces between them.</source>
        <translation>Una o varias, separadas por espacios.</translation>
    </message>
    <message>
        <source>Second-generation beacons</source>
        <translation>Balizas de segunda generación</translation>
    </message>
    <message>
        <source>Own position</source>
        <translation>Posición propia</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Escrita</translation>
    </message>
    <message>
        <source>Serial GPS</source>
        <translation>GPS serie</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Velocidad en baudios</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Degrees, minutes and seconds with spaces, such as %1</source>
        <translation>Grados, minutos y segundos con espacios, por ejemplo %1</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Map, storage</source>
        <translation>Mapa, disco</translation>
    </message>
    <message>
        <source>Keep each burst&apos;s signal</source>
        <translation>Guardar la señal de cada ráfaga</translation>
    </message>
    <message>
        <source>Room for recordings, MB</source>
        <translation>Espacio para grabaciones, MB</translation>
    </message>
    <message>
        <source>Tile folder</source>
        <translation>Carpeta de teselas</translation>
    </message>
    <message>
        <source>%1 (tap to remove)</source>
        <translation>%1 (toque para quitar)</translation>
    </message>
    <message>
        <source>Tiles from a server</source>
        <translation>Teselas de un servidor</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>Servidor de teselas</translation>
    </message>
    <message>
        <source>The address before %1</source>
        <translation>La dirección que precede a %1</translation>
    </message>
    <message>
        <source>Credit for the tiles</source>
        <translation>Atribución de las teselas</translation>
    </message>
    <message>
        <source>Shown on the map, as their maker requires.</source>
        <translation>Se muestra en el mapa, como exige su autor.</translation>
    </message>
    <message>
        <source>Power to the antenna (bias tee)</source>
        <translation>Alimentar la antena (bias tee)</translation>
    </message>
    <message>
        <source>%1 radio</source>
        <translation>Radio %1</translation>
    </message>
    <message>
        <source>Bearings</source>
        <translation>Demoras</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Verdadero</translation>
    </message>
    <message>
        <source>Magnetic</source>
        <translation>Magnético</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Francia</translation>
    </message>
    <message>
        <source>North America</source>
        <translation>Norteamérica</translation>
    </message>
    <message>
        <source>Its bursts, MHz</source>
        <translation>Sus ráfagas, MHz</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumentos</translation>
    </message>
    <message>
        <source>Homer&apos;s antenna</source>
        <translation>Antena de recalada</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fija</translation>
    </message>
    <message>
        <source>Turned, with a compass</source>
        <translation>Girada, con compás</translation>
    </message>
    <message>
        <source>A compass apart from the GPS</source>
        <translation>Compás aparte del GPS</translation>
    </message>
    <message>
        <source>To a chart plotter</source>
        <translation>A un plóter</translation>
    </message>
    <message>
        <source>To ATAK</source>
        <translation>A ATAK</translation>
    </message>
    <message>
        <source>Chart (MBTiles)</source>
        <translation>Carta (MBTiles)</translation>
    </message>
    <message>
        <source>Of two radios, the homer&apos;s also visits AIS</source>
        <translation>Con dos radios, la de recalada también escucha el AIS</translation>
    </message>
    <message>
        <source>The boat&apos;s AIS receiver</source>
        <translation>Receptor AIS de a bordo</translation>
    </message>
</context>
<context>
    <name>safet::app::UsbSaver</name>
    <message>
        <source>udisks2 is not installed</source>
        <translation>udisks2 no está instalado</translation>
    </message>
    <message>
        <source>udisks2 does not answer</source>
        <translation>udisks2 no responde</translation>
    </message>
    <message>
        <source>udisks2 failed</source>
        <translation>udisks2 ha fallado</translation>
    </message>
    <message>
        <source>Cannot mount %1: %2</source>
        <translation>No se puede montar %1: %2</translation>
    </message>
    <message>
        <source>No USB stick found. Plug one in and try again.</source>
        <translation>No hay memoria USB. Conecte una y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Not saved. %1</source>
        <translation>No guardado. %1</translation>
    </message>
    <message>
        <source>Saved %1. It is safe to pull the stick.</source>
        <translation>Guardado %1. Ya puede retirar la memoria.</translation>
    </message>
    <message>
        <source>Saved %1, but the stick is still mounted (%2). Eject it before you pull it.</source>
        <translation>Guardado %1, pero la memoria sigue montada (%2). Expúlsela antes de retirarla.</translation>
    </message>
</context>
<context>
    <name>safet::app::WindowActions</name>
    <message>
        <source>Open recording</source>
        <translation>Abrir grabación</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Guardado %1</translation>
    </message>
    <message>
        <source>Open a list of messages</source>
        <translation>Abrir una lista de mensajes</translation>
    </message>
    <message>
        <source>Save this run as %1</source>
        <translation>Guardar esta escucha como %1</translation>
    </message>
    <message>
        <source>Save all runs as %1</source>
        <translation>Guardar todas las escuchas como %1</translation>
    </message>
    <message>
        <source>Save the beacon check</source>
        <translation>Guardar la comprobación de baliza</translation>
    </message>
    <message>
        <source>Saving to the USB stick. Do not pull it yet.</source>
        <translation>Guardando en la memoria USB. No la retire todavía.</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Carpeta personal</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Carpeta de datos</translation>
    </message>
    <message>
        <source>Save the unit&apos;s check</source>
        <translation>Guardar la comprobación del equipo</translation>
    </message>
    <message>
        <source>The chart has been copied, and no longer needs the stick.</source>
        <translation>La carta se ha copiado y ya no necesita la memoria.</translation>
    </message>
    <message>
        <source>An MBTiles chart</source>
        <translation>Una carta MBTiles</translation>
    </message>
    <message>
        <source>The search is finished. History → Searches opens it again.</source>
        <translation>La búsqueda ha terminado. Historial → Búsquedas permite reabrirla.</translation>
    </message>
    <message>
        <source>Search %1 is open again.</source>
        <translation>La búsqueda %1 está abierta de nuevo.</translation>
    </message>
    <message>
        <source>Search %1 could not be opened.</source>
        <translation>No se pudo abrir la búsqueda %1.</translation>
    </message>
    <message>
        <source>A table of bearings</source>
        <translation>Una tabla de demoras</translation>
    </message>
</context>
<context>
    <name>safet::ui::AboardSheet</name>
    <message>
        <source>At most %1 characters.</source>
        <translation>%1 caracteres como máximo.</translation>
    </message>
    <message>
        <source>The name for %1</source>
        <translation>El nombre para %1</translation>
    </message>
    <message>
        <source>No. %1 is aboard</source>
        <translation>El n.º %1 está a bordo</translation>
    </message>
    <message>
        <source>Undo the recovery</source>
        <translation>Deshacer el rescate</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
</context>
<context>
    <name>safet::ui::AlertSheet</name>
    <message>
        <source>The rescue centre&apos;s alert</source>
        <translation>La alerta del centro de salvamento</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Hex id</source>
        <translation>Código hex</translation>
    </message>
    <message>
        <source>15 or 23 characters.</source>
        <translation>15 o 23 caracteres.</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>It gives several</source>
        <translation>Da varias</translation>
    </message>
    <message>
        <source>%1 of %2: %3. Tap for the next.</source>
        <translation>%1 de %2: %3. Toque para la siguiente.</translation>
    </message>
    <message>
        <source>From its text</source>
        <translation>De su texto</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>No id or position found. Paste again.</source>
        <translation>Ni identificador ni posición. Pegue de nuevo.</translation>
    </message>
    <message>
        <source>This id is</source>
        <translation>Este código es</translation>
    </message>
    <message>
        <source>Another beacon</source>
        <translation>Otra baliza</translation>
    </message>
    <message>
        <source>A correction</source>
        <translation>Una corrección</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>De archivo</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>It names several</source>
        <translation>Nombra varias</translation>
    </message>
    <message>
        <source>%1 of %2. Tap for the next.</source>
        <translation>%1 de %2. Toque para la siguiente.</translation>
    </message>
    <message>
        <source>Tap to choose one of %1.</source>
        <translation>Toque para elegir entre %1.</translation>
    </message>
    <message>
        <source>Error, km</source>
        <translation>Error, km</translation>
    </message>
    <message>
        <source>Error, NM</source>
        <translation>Error, NM</translation>
    </message>
    <message>
        <source>Age, minutes</source>
        <translation>Edad, minutos</translation>
    </message>
    <message>
        <source>Open an alert</source>
        <translation>Abrir una alerta</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Carpeta personal</translation>
    </message>
    <message>
        <source>USB sticks</source>
        <translation>Memorias USB</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>No se puede leer %1.</translation>
    </message>
    <message>
        <source>Its position: %1.</source>
        <translation>Su posición: %1.</translation>
    </message>
    <message>
        <source>the boat</source>
        <translation>el barco</translation>
    </message>
</context>
<context>
    <name>safet::ui::BeaconPanel</name>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Next in</source>
        <translation>Próxima</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Demora</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Fix age</source>
        <translation>Antigüedad</translation>
    </message>
    <message>
        <source>406 MHz beacon</source>
        <translation>Baliza de 406 MHz</translation>
    </message>
    <message>
        <source>No burst heard yet</source>
        <translation>Ninguna ráfaga recibida</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>SIN ESCUCHA</translation>
    </message>
    <message>
        <source>SILENT</source>
        <translation>EN SILENCIO</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>elegida</translation>
    </message>
    <message>
        <source>Fix age over</source>
        <translation>Edad de más de</translation>
    </message>
    <message>
        <source>Unchanged for</source>
        <translation>Sin cambio hace</translation>
    </message>
    <message>
        <source>Entered, ago</source>
        <translation>Anotada hace</translation>
    </message>
    <message>
        <source>Last bearing</source>
        <translation>Última demora</translation>
    </message>
    <message>
        <source>This position is not from the beacon.</source>
        <translation>Esta posición no viene de la baliza.</translation>
    </message>
    <message>
        <source>not heard yet</source>
        <translation>aún no oída</translation>
    </message>
    <message>
        <source>Nobody to steer to</source>
        <translation>Nadie a quien dirigirse</translation>
    </message>
    <message>
        <source>Tap here for the board, and to finish.</source>
        <translation>Toque aquí para ver el tablero y terminar.</translation>
    </message>
</context>
<context>
    <name>safet::ui::BearingListSheet</name>
    <message>
        <source>Bearings</source>
        <translation>Demoras</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Demora</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Tomada desde</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguna todavía</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>De quién</translation>
    </message>
    <message>
        <source>Whose…</source>
        <translation>De quién…</translation>
    </message>
    <message>
        <source>no longer used</source>
        <translation>ya no se usa</translation>
    </message>
    <message>
        <source>By land or sea</source>
        <translation>Según tierra o mar</translation>
    </message>
    <message>
        <source>It lies still</source>
        <translation>Inmóvil</translation>
    </message>
    <message>
        <source>Drifts %1</source>
        <translation>Deriva %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
</context>
<context>
    <name>safet::ui::BearingSheet</name>
    <message>
        <source>A bearing</source>
        <translation>Una demora</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Bearing, degrees</source>
        <translation>Demora, grados</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norte</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Verdadero</translation>
    </message>
    <message>
        <source>Magnetic (model expired)</source>
        <translation>Magnético (modelo caducado)</translation>
    </message>
    <message>
        <source>Magnetic</source>
        <translation>Magnético</translation>
    </message>
    <message>
        <source>Doubt</source>
        <translation>Incertidumbre</translation>
    </message>
    <message>
        <source>Taken from</source>
        <translation>Tomada desde</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Aquí</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Its name or call sign.</source>
        <translation>Su nombre o indicativo.</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>El nuestro</translation>
    </message>
    <message>
        <source>Minutes ago</source>
        <translation>Hace, minutos</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>De quién</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>No se sabe</translation>
    </message>
    <message>
        <source>Recent teams</source>
        <translation>Equipos recientes</translation>
    </message>
</context>
<context>
    <name>safet::ui::BenchPage</name>
    <message>
        <source>Homer</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>Earlier burst</source>
        <translation>Ráfaga anterior</translation>
    </message>
    <message>
        <source>Later burst</source>
        <translation>Ráfaga siguiente</translation>
    </message>
    <message>
        <source>Save PDF</source>
        <translation>Crear PDF</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Nothing has been heard on this band yet.</source>
        <translation>Aún no se ha recibido nada en esta banda.</translation>
    </message>
    <message>
        <source>Beacon check</source>
        <translation>Comprobación de baliza</translation>
    </message>
</context>
<context>
    <name>safet::ui::BenchPlot</name>
    <message>
        <source>Phase, rad, over ms</source>
        <translation>Fase en rad, tiempo en ms</translation>
    </message>
    <message>
        <source>Spectrum, dBc, over kHz</source>
        <translation>Espectro en dBc, desvío en kHz</translation>
    </message>
    <message>
        <source>Tone, Hz, over seconds</source>
        <translation>Tono en Hz, tiempo en s</translation>
    </message>
    <message>
        <source>%1: not measured</source>
        <translation>%1: sin medir</translation>
    </message>
</context>
<context>
    <name>safet::ui::Board</name>
    <message>
        <source>not heard yet</source>
        <translation>aún no oída</translation>
    </message>
    <message>
        <source>Tap to steer</source>
        <translation>Toque para elegir</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Fix age</source>
        <translation>Antigüedad</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguna todavía</translation>
    </message>
    <message>
        <source>Own position unknown: see Settings.</source>
        <translation>Posición propia desconocida: vea Ajustes.</translation>
    </message>
    <message>
        <source>Own position, typed</source>
        <translation>Posición propia, escrita</translation>
    </message>
    <message>
        <source>Own position, %1 old</source>
        <translation>Posición propia, hace %1</translation>
    </message>
    <message>
        <source>homer on</source>
        <translation>recalada activa</translation>
    </message>
</context>
<context>
    <name>safet::ui::BurstsPanel</name>
    <message>
        <source>Bursts received</source>
        <translation>Ráfagas recibidas</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Baliza</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguna todavía</translation>
    </message>
    <message>
        <source>Hex id</source>
        <translation>Código hex</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Finalidad</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
</context>
<context>
    <name>safet::ui::CodeSheet</name>
    <message>
        <source>To a phone</source>
        <translation>A un teléfono</translation>
    </message>
    <message>
        <source>There is no position to hand over. That of an unverified message never is.</source>
        <translation>No hay posición que entregar. La de un mensaje sin verificar nunca se entrega.</translation>
    </message>
</context>
<context>
    <name>safet::ui::DecodeSheet</name>
    <message>
        <source>Messages and hex ids</source>
        <translation>Mensajes e identificadores hex</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Archivo…</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>Decodificar</translation>
    </message>
    <message>
        <source>Type them, or paste any text that holds them.</source>
        <translation>Escríbalos, o pegue un texto que los contenga.</translation>
    </message>
    <message>
        <source>The screen lists %1 at most. Use safe-t decode --file.</source>
        <translation>La pantalla muestra %1 como máximo. Use safe-t decode --file.</translation>
    </message>
</context>
<context>
    <name>safet::ui::DiagnosisSheet</name>
    <message>
        <source>Check the unit</source>
        <translation>Comprobar el equipo</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>To USB</source>
        <translation>A USB</translation>
    </message>
    <message>
        <source>This checks the radios, the computer, the GPS and the sound. It takes up to 30 s, and no beacon is heard meanwhile.</source>
        <translation>Comprueba las radios, el ordenador, el GPS y el sonido. Tarda hasta 30 s, y mientras tanto no se oye ninguna baliza.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Fail: %1 · Warn: %2 · Pass: %3</source>
        <translation>Fallo: %1 · Aviso: %2 · Bien: %3</translation>
    </message>
</context>
<context>
    <name>safet::ui::EntrySheet</name>
    <message>
        <source>Done</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Enter a number from %1 to %2.</source>
        <translation>Escriba un número de %1 a %2.</translation>
    </message>
    <message>
        <source>%1 Tap Done again to keep it.</source>
        <translation>%1 Toque Aceptar otra vez para conservarla.</translation>
    </message>
</context>
<context>
    <name>safet::ui::EventModel</name>
    <message>
        <source>clock not set</source>
        <translation>reloj sin ajustar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>This event cannot be read.</source>
        <translation>No se puede leer este evento.</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Búsqueda</translation>
    </message>
</context>
<context>
    <name>safet::ui::FileSheet</name>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Use this folder</source>
        <translation>Usar esta carpeta</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Teclado</translation>
    </message>
    <message>
        <source>Name or path</source>
        <translation>Nombre o ruta</translation>
    </message>
    <message>
        <source>Up one folder</source>
        <translation>Carpeta superior</translation>
    </message>
    <message>
        <source>%1 was not found.</source>
        <translation>No se encontró %1.</translation>
    </message>
    <message>
        <source>%1 exists. Save again to replace it.</source>
        <translation>%1 ya existe. Guarde otra vez para sustituirlo.</translation>
    </message>
</context>
<context>
    <name>safet::ui::Form</name>
    <message>
        <source>Empty: %1.</source>
        <translation>Vacío: %1.</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Por ejemplo %1</translation>
    </message>
    <message>
        <source>the boat</source>
        <translation>el barco</translation>
    </message>
    <message>
        <source>Degrees from 0 to 360. T or M after them says true or magnetic.</source>
        <translation>Grados de 0 a 360, seguidos de T para verdadera o M para magnética.</translation>
    </message>
</context>
<context>
    <name>safet::ui::HexListSheet</name>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Baliza</translation>
    </message>
    <message>
        <source>NOT READ</source>
        <translation>NO LEÍDO</translation>
    </message>
    <message>
        <source>Decoded: %1 of %2</source>
        <translation>Decodificados: %1 de %2</translation>
    </message>
</context>
<context>
    <name>safet::ui::HistoryPage</name>
    <message>
        <source>clock not set</source>
        <translation>reloj sin ajustar</translation>
    </message>
    <message>
        <source>Bursts: %1, homers: %2</source>
        <translation>Ráfagas: %1, recaladas: %2</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Escuchas</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Distress</source>
        <translation>Socorro</translation>
    </message>
    <message>
        <source>With position</source>
        <translation>Con posición</translation>
    </message>
    <message>
        <source>Homer</source>
        <translation>Recalada</translation>
    </message>
    <message>
        <source>Save KML</source>
        <translation>Guardar KML</translation>
    </message>
    <message>
        <source>No such events are stored.</source>
        <translation>No hay eventos de este tipo guardados.</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Todas las escuchas</translation>
    </message>
    <message>
        <source>Part of a hex id, a country or an identity. Empty shows all.</source>
        <translation>Parte de un identificador hex, un país o una identidad. Vacío: todo.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>Búsquedas</translation>
    </message>
</context>
<context>
    <name>safet::ui::HomerPanel</name>
    <message>
        <source>LISTENING</source>
        <translation>A LA ESCUCHA</translation>
    </message>
    <message>
        <source>CARRIER ONLY</source>
        <translation>SOLO PORTADORA</translation>
    </message>
    <message>
        <source>CEASED</source>
        <translation>CESADA</translation>
    </message>
    <message>
        <source>PRESENT</source>
        <translation>PRESENTE</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>SIN ESCUCHA</translation>
    </message>
    <message>
        <source>Hear the homer</source>
        <translation>Oír la señal</translation>
    </message>
    <message>
        <source>Homer %1</source>
        <translation>Recalada %1</translation>
    </message>
    <message>
        <source>No homer heard</source>
        <translation>Ninguna señal de recalada</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Estado desconocido</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>desde %1</translation>
    </message>
    <message>
        <source>last heard %1</source>
        <translation>oída a las %1</translation>
    </message>
    <message>
        <source>at %1, lasted %2</source>
        <translation>a las %1, duró %2</translation>
    </message>
    <message>
        <source>intermittent: %1 s on, %2 s off</source>
        <translation>intermitente: %1 s activa, %2 s apagada</translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation>desvío %1</translation>
    </message>
    <message>
        <source>Level over time</source>
        <translation>Nivel en el tiempo</translation>
    </message>
    <message>
        <source>It may be a homer</source>
        <translation>Puede ser una baliza</translation>
    </message>
    <message>
        <source>No sweep made out: too weak, too strong, or none</source>
        <translation>No se distingue barrido: muy débil, muy fuerte o no hay</translation>
    </message>
    <message>
        <source>UNKNOWN</source>
        <translation>DESCONOCIDA</translation>
    </message>
    <message>
        <source>Nothing is known: %1</source>
        <translation>No se sabe nada: %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::HomingPage</name>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Homer only</source>
        <translation>Solo recalada</translation>
    </message>
    <message>
        <source>Add a bearing</source>
        <translation>Añadir demora</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Alerta</translation>
    </message>
    <message>
        <source>To a phone</source>
        <translation>A un teléfono</translation>
    </message>
    <message>
        <source>The last minute, in dB-Hz</source>
        <translation>El último minuto, en dB-Hz</translation>
    </message>
    <message>
        <source>No heading</source>
        <translation>Sin rumbo</translation>
    </message>
    <message>
        <source>%1, %2 ago</source>
        <translation>%1, hace %2</translation>
    </message>
    <message>
        <source>No direction stands out</source>
        <translation>No destaca ninguna dirección</translation>
    </message>
    <message>
        <source>Turn twice round: %1</source>
        <translation>Dé dos vueltas: %1</translation>
    </message>
    <message>
        <source>PRESENT</source>
        <translation>PRESENTE</translation>
    </message>
    <message>
        <source>CARRIER ONLY</source>
        <translation>SOLO PORTADORA</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>SIN ESCUCHA</translation>
    </message>
    <message>
        <source>not heard</source>
        <translation>no se oye</translation>
    </message>
    <message>
        <source>SATURATED: take the antenna off</source>
        <translation>SATURADO: quite la antena</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>Pico %1</translation>
    </message>
    <message>
        <source>Bearings: %1</source>
        <translation>Demoras: %1</translation>
    </message>
    <message>
        <source>UNKNOWN: %1</source>
        <translation>DESCONOCIDA: %1</translation>
    </message>
    <message>
        <source>All %1 homers: tap for one</source>
        <translation>Las %1 señales: toque para elegir</translation>
    </message>
    <message>
        <source>Homer %1 of %2</source>
        <translation>Señal %1 de %2</translation>
    </message>
</context>
<context>
    <name>safet::ui::Keypad</name>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Nueva línea</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
</context>
<context>
    <name>safet::ui::LivePage</name>
    <message>
        <source>Show everything</source>
        <translation>Mostrar todo</translation>
    </message>
</context>
<context>
    <name>safet::ui::MapPanel</name>
    <message>
        <source>Show the beacons</source>
        <translation>Mostrar las balizas</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Teselas</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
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
        <translation>Valor</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Bit rate: %1 bit/s</source>
        <translation>Velocidad de bits: %1 bit/s</translation>
    </message>
    <message>
        <source>Preamble: %1 ms</source>
        <translation>Preámbulo: %1 ms</translation>
    </message>
    <message>
        <source>Length: %1 ms</source>
        <translation>Duración: %1 ms</translation>
    </message>
    <message>
        <source>Deviation: %1 rad</source>
        <translation>Desviación: %1 rad</translation>
    </message>
    <message>
        <source>Rise time: %1 µs</source>
        <translation>Tiempo de subida: %1 µs</translation>
    </message>
    <message>
        <source>Symmetry: %1</source>
        <translation>Simetría: %1</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Reception</source>
        <translation>Recepción</translation>
    </message>
</context>
<context>
    <name>safet::ui::NoticeBar</name>
    <message>
        <source>Acknowledge</source>
        <translation>Enterado</translation>
    </message>
    <message>
        <source>1 of %1</source>
        <translation>1 de %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::RecoveryBar</name>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Rescatado</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>n.º %1</translation>
    </message>
    <message>
        <source>%1 is aboard</source>
        <translation>%1 está a bordo</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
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
        <translation>Búsqueda %1</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminada</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>en curso</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>Búsquedas</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>From, until</source>
        <translation>Desde, hasta</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Beacons</source>
        <translation>Balizas</translation>
    </message>
    <message>
        <source>Open again</source>
        <translation>Reabrir</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguna todavía</translation>
    </message>
</context>
<context>
    <name>safet::ui::Sheet</name>
    <message>
        <source>Back</source>
        <translation>Volver</translation>
    </message>
</context>
<context>
    <name>safet::ui::SourceBar</name>
    <message>
        <source>Play the demo</source>
        <translation>Iniciar la demo</translation>
    </message>
    <message>
        <source>Back to the radios</source>
        <translation>Volver a las radios</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Parar la grabación</translation>
    </message>
    <message>
        <source>Pause or play</source>
        <translation>Pausar o reproducir</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Grabando %1</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Máx</translation>
    </message>
    <message>
        <source>End exercise</source>
        <translation>Fin del ejercicio</translation>
    </message>
</context>
<context>
    <name>safet::ui::SpectrumPanel</name>
    <message>
        <source>Both bands</source>
        <translation>Ambas bandas</translation>
    </message>
    <message>
        <source>One radio listens to</source>
        <translation>Una sola radio escucha</translation>
    </message>
    <message>
        <source>Overflows: %1</source>
        <translation>Desbordes: %1</translation>
    </message>
    <message>
        <source>%1 % lost</source>
        <translation>%1 % perdido</translation>
    </message>
    <message>
        <source>%1 % of the time</source>
        <translation>%1 % del tiempo</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fijada</translation>
    </message>
    <message>
        <source>NOT LISTENING</source>
        <translation>SIN ESCUCHA</translation>
    </message>
    <message>
        <source>OVERLOAD</source>
        <translation>SATURACIÓN</translation>
    </message>
    <message>
        <source>gain %1 dB</source>
        <translation>ganancia %1 dB</translation>
    </message>
    <message>
        <source>%1 only</source>
        <translation>Solo %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::SummaryPage</name>
    <message>
        <source>First homer, from power-on</source>
        <translation>Primera recalada, desde el encendido</translation>
    </message>
    <message>
        <source>First homer, from program start</source>
        <translation>Primera recalada, desde el inicio del programa</translation>
    </message>
    <message>
        <source>Homer ceased</source>
        <translation>Cese de la recalada</translation>
    </message>
    <message>
        <source>Beacons heard</source>
        <translation>Balizas recibidas</translation>
    </message>
    <message>
        <source>Bursts received</source>
        <translation>Ráfagas recibidas</translation>
    </message>
    <message>
        <source>Bursts missed</source>
        <translation>Ráfagas perdidas</translation>
    </message>
    <message>
        <source>began %1</source>
        <translation>inicio %1</translation>
    </message>
    <message>
        <source>First homer, from the run&apos;s start</source>
        <translation>Primera recalada, desde el inicio de la escucha</translation>
    </message>
</context>
<context>
    <name>safet::ui::TableSheet</name>
    <message>
        <source>A table of bearings</source>
        <translation>Una tabla de demoras</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>New bearings: %1. Already here: %2.</source>
        <translation>Demoras nuevas: %1. Ya presentes: %2.</translation>
    </message>
    <message>
        <source>Only the newest %1 are taken.</source>
        <translation>Solo se toman las %1 más recientes.</translation>
    </message>
    <message>
        <source>the boat</source>
        <translation>el barco</translation>
    </message>
    <message>
        <source>Its newest, minutes ago</source>
        <translation>Edad de la última, minutos</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>More remarks: %1</source>
        <translation>Más observaciones: %1</translation>
    </message>
</context>
<context>
    <name>safet::ui::TopBar</name>
    <message>
        <source>not set</source>
        <translation>sin ajustar</translation>
    </message>
</context>
<context>
    <name>safet::ui::WhoseSheet</name>
    <message>
        <source>Whose bearing is it?</source>
        <translation>¿De quién es la demora?</translation>
    </message>
    <message>
        <source>Casualty</source>
        <translation>Náufrago</translation>
    </message>
    <message>
        <source>Beacon</source>
        <translation>Baliza</translation>
    </message>
</context>
</TS>
