#include "core/typed/table_columns.h"

#include "core/typed/words.h"

#include <climits>

namespace safet {
namespace {

using Role = TableColumns::Role;

QRegularExpression anyWord(const QString &pattern)
{
    return QRegularExpression(R"(\b(?:)" + pattern + R"()\b)");
}

/// Plain words with one space between them, however they were joined.
QString wordsOfName(QString name)
{
    static const QRegularExpression hump("(?<=[a-z])(?=[A-Z])");
    static const QRegularExpression about(R"(±|\+ ?/? ?-|Σ)");
    static const QRegularExpression between("[^A-Z0-9]+");
    return plainText(name.replace(hump, " "))
        .replace(about, " DOUBT ")
        .replace(between, " ")
        .trimmed();
}

/// To speak of the magnetic variation is not to call a bearing magnetic.
QString withoutVariation(QString text)
{
    static const QRegularExpression variation =
        anyWord("(?:MAG[A-Z]* )?(?:VAR|VARIA[TC]ION|DECLINA[A-Z]+)(?: MAG[A-Z]*)?");
    return text.remove(variation);
}

constexpr QLatin1StringView
    directionWords("DIRECTION|DIRECCION|DIR|HEADING|HDG|CAP|GISEMENT|ANGLE|ANGULO");

struct ColumnName
{
    Role role;
    QRegularExpression pattern;
    int strangeness = 0; ///< The word often means something else.
};

/// The first that fits a name decides.
const std::vector<ColumnName> &columnNames()
{
    using enum TableColumns::Role;
    const QString axis = "(?:" + words::latitude + u'|' + words::longitude + u')';
    static const std::vector<ColumnName> names{
        {Notes, anyWord("NOTES?|NOTAS?|COMMENT(?:AIRE)?S?|COMENTARIOS?|REMARKS?|REMARQUES?|OBSERVA["
                        "CT]ION(?:E?S)?")},
        {Unknown, anyWord("BACK|RECIPROCAL|INVERS[EOA]|REL|RELATI(?:VE|F|V[OA])|BOW|PROA|ETRAVE|"
                          "VARIA[TC]ION|DECLINA[A-Z]+|MILS?|RAD|RADIANS?|GONS?|GRADES|(?:"
                          + words::longitude + ") (?:" + words::latitude + u')')},
        {Doubt, anyWord("ERRORS?|ERR|ERREURS?|DOUBT|DOUTE|DUDA|UNCERTAINTY|UNC|INCERTITUDE|"
                        "INCERTIDUMBRE|SIGMA|SD|"
                        "STD ?DEV|STD|STANDARD DEVIATION|ECART TYPE|TOLERANC(?:E|IA)|PLUS MINUS")},
        {Doubt, anyWord("ACCURACY|ACC|PRECISION|EXACTITUD|SPREAD|MARGIN|MARGEN?"), 1},
        {TimeZone, anyWord("TIME ?ZONE|TZ|UTC OFFSET|FUSEAU HORAIRE|(?:ZONA|HUSO) HORARI[AO]")},
        {Time, anyWord("(?:DATE ?)?TIME(?: ?STAMP)?|(?:DATE )?HEURE|(?:FECHA "
                       ")?HORA|HORODATAGE|DTG|GDH|WHEN|HOUR|^(?:UTC|GMT|ZULU)$")},
        {Date, anyWord("DATE|FECHA|DAY|JOUR|DIA")},
        {Hemisphere,
         anyWord("HEMIS[A-Z]+|HEMI?|^N ?S$|^[EW] ?[EWO]$|" + axis + " (?:DIR|DIRECTION|REF)")},
        {Position, anyWord("(?:" + words::latitude + ") ?(?:" + words::longitude + u')')},
        {Latitude, anyWord(words::latitude)},
        {Longitude, anyWord(words::longitude)},
        {Easting, anyWord("EASTINGS?|^(?:UTM |COORD[A-Z]* )?(?:X|" + words::east + ")(?: UTM)?$")},
        {Northing, anyWord("NORTHINGS?|^(?:UTM |COORD[A-Z]* )?Y(?: UTM)?$|UTM (?:" + words::north
                           + ")|(?:" + words::north + ") UTM")},
        {Zone, anyWord("ZON[EA]|FUSEAU|HUSO|GZD")},
        {Band, anyWord("^(?:UTM )?BAND[EA]?$")},
        {Position, anyWord("POSITION|POSICION|POSN?|PSN|MGRS|USNG|UTM|GRID REF[A-Z]*|COORD[A-Z]*")},
        {Reference,
         anyWord("REFERENC(?:E|IA)|REF|^(?:" + words::north + ")(?: TYPE)?$|(?:" + words::bearing
                 + ") TYPE|"
                   "(?:T|V|"
                 + words::geographic + ") (?:OR |OU |O )?(?:M|" + words::magnetic
                 + ")$|"
                   "(?:M|"
                 + words::magnetic + ") (?:OR |OU |O )?(?:T|V|" + words::geographic + ")$")},
        {Bearing, anyWord(words::bearing)},
        {Team, anyWord("TEAMS?|EQUIPES?|EQUIPOS?")},
        {Bearing,
         anyWord(directionWords + "|^(?:" + words::magnetic + u'|' + words::geographic + ")$"), 2},
        {Position, anyWord("LOCATION|LOCALISATION|UBICACION|LIEU|LUGAR|PLACE|GRID|GPS"), 2},
        {Team,
         anyWord("CALL "
                 "?SIGN|INDICATI(?:F|VO)|OBSERV(?:ER|ATEUR|ADOR)|OPERAT(?:OR|EUR)|STATION|ESTACION|"
                 "UNIT|NAME|NOM|NOMBRE|GRO?UP[EO]?"),
         1}};
    return names;
}

TableColumns::Column columnNamed(const QString &name)
{
    constexpr int strangest = 4;
    constexpr qsizetype longestName = 80;
    static const QRegularExpression brackets(R"([(\[].*)");
    static const QRegularExpression usual = anyWord(QStringList{
        words::degrees, words::north, words::south, words::east, words::west, words::bearing,
        "[A-Z]|DD|DECIMALE?S?|DE|DU|OF|IN|EN|TO|UTC|UTM|LOCALE?|WGS ?84|MIN[A-Z]*|SE[CG][A-Z]*"}
                                                        .join(u'|'));
    static const QRegularExpression norths = anyWord(words::magnetic + u'|' + words::geographic);
    static const QRegularExpression length =
        anyWord("M|KM|NM|FT|METERS?|METRES?|METROS?|GPS|POS[A-Z]*|HORIZONTAL");
    static const QRegularExpression sought =
        anyWord("BEACON|BALISE|BALIZA|TARGET|CIBLE|OBJETIVO|TRANSMITTER|TX|CASUALTY");
    const QString all = wordsOfName(name.left(longestName));
    for (const QString &text : {wordsOfName(name.left(longestName).remove(brackets)), all}) {
        for (const auto &[role, pattern, strangeness] : columnNames()) {
            if (!text.contains(pattern))
                continue;
            const QString own = role == Role::Bearing ? QString(text).remove(norths) : text;
            const auto others =
                QString(own).remove(pattern).remove(usual).split(u' ', Qt::SkipEmptyParts).size();
            const bool otherUnit =
                role == Role::Doubt
                    ? all.contains(length)
                    : role == Role::Bearing
                          && withoutVariation(all).contains(columnNames()[1].pattern);
            const bool otherPlace = role <= Role::Northing && all.contains(sought);
            if (others > strangest || otherUnit || otherPlace)
                return {.name = name};
            return {role, name, strangeness + static_cast<int>(others)};
        }
    }
    return {.name = name};
}

/// What a text names, if that is only one of the two.
std::optional<North> northNamedIn(const QString &text, bool byLetter)
{
    static const QRegularExpression magnetic = anyWord(words::magnetic);
    static const QRegularExpression geographic = anyWord(words::geographic);
    bool named[] = {text.contains(geographic), text.contains(magnetic)};
    for (const QString &word : byLetter ? text.split(u' ') : QStringList()) {
        if (const Reading<North> north = readNorth(word))
            named[*north == North::Magnetic ? 1 : 0] = true;
    }
    return named[0] == named[1] ? std::nullopt
                                : std::optional(named[0] ? North::True : North::Magnetic);
}

QString zoneNamedIn(const QString &text)
{
    static const QRegularExpression zone(R"(\b(?:UTM|ZON[EA]|FUSEAU|HUSO) ?(\d\d? ?(?:)"
                                         + words::north + u'|' + words::south + R"(|[C-X])?)\b)");
    return zone.match(text).captured(1);
}

/// The hemisphere of one axis, if a name gives only one: "Long (W)" does, but neither "Long (E/W)"
/// nor "Long (west negative)".
int hemisphereNamedIn(const QString &name, int Hemispheres::*axis)
{
    static const QRegularExpression signRule(
        R"(NEG|MINUS|MOINS|MENOS|[(\[,=] ?-|-[)\] ]*$|D\W*M\W*S)");
    int side = 0;
    for (const QString &word : wordsOfName(name).split(u' ')) {
        Hemispheres named;
        noteHemisphere(word, named);
        side += named.*axis;
    }
    return plainText(name).contains(signRule) ? 0 : side;
}

/// A heading or a direction may be the bearing, but not beside another of its kind, or beside a
/// bearing that cannot be used.
void dropGuessedBearings(std::vector<TableColumns::Column> &columns)
{
    static const QRegularExpression bearing = anyWord(words::bearing);
    static const QRegularExpression direction = anyWord(directionWords);
    const auto isRefused = [](const TableColumns::Column &column) {
        const QString text = wordsOfName(column.name);
        return text.contains(bearing) && withoutVariation(text).contains(columnNames()[1].pattern);
    };
    const auto isGuess = [](const TableColumns::Column &column) {
        return column.role >= Role::Bearing && column.role <= Role::MagneticBearing
            && column.strangeness == 2 && wordsOfName(column.name).contains(direction);
    };
    if (std::ranges::none_of(columns, isRefused) && std::ranges::count_if(columns, isGuess) < 2)
        return;
    for (TableColumns::Column &column : columns)
        column.role = isGuess(column) ? Role::Unknown : column.role;
}

} // namespace

bool noteHemisphere(const QString &word, Hemispheres &named)
{
    static const QRegularExpression side =
        wholly(QString("(?:(%1)|(%2))?[ /]?(?:(%3)|(%4))?")
                   .arg(words::north, words::south, words::east, words::west));
    const auto match = side.match(plainText(word));
    named.north = match.hasCaptured(1) ? 1 : match.hasCaptured(2) ? -1 : named.north;
    named.east = match.hasCaptured(3) ? 1 : match.hasCaptured(4) ? -1 : named.east;
    return match.hasMatch();
}

bool TableDefaults::readTitle(const QString &title)
{
    static const QRegularExpression aboutNorth =
        anyWord(words::bearing + u'|' + words::degrees
                + "|NORTH|NORD|NORTE|ALL|TOU[ST]|TOD[OA]S|REF[A-Z]*|^[A-Z]+$");

    static const QRegularExpression denial = anyWord(
        "(?:NOT|NON|PAS|NO|FROM|FOR) (?:" + words::magnetic + u'|' + words::geographic + u')');
    static const QRegularExpression letter(R"((?:°|\bDEG[A-Z]* |\()([MTV])\b)");
    static const QString side =
        QStringList{words::north, words::south, words::east, words::west}.join(u'|');
    static const QString subject =
        "(?:LATITUDE?S?|LONGITUDE?S?|LONG?|LAT|HEMIS[A-Z]+|POSI[TC]ION(?:E?S)?|COORD[A-Z]*)";
    static const QRegularExpression sides = anyWord(
        "(?|" + subject + " (?:(?:ARE|IS|IN|ALL|SONT|SON|EN|AL|" + words::degrees + ") )*(" + side
        + ")(?: (?:AND |ET |Y )?(" + side + "))?(?! (?:OF|DE|DU|IS|NEG[A-Z]*)\\b)|(?<![0-9] )("
        + side + ")(?:ERN)? (?:LATITUDE?S?|LONGITUDE?S?|HEMIS[A-Z]+))");
    const QString text =
        withoutVariation(wordsOfName(title.left(1000))).remove(denial).simplified();
    const TableDefaults before = *this;
    const std::optional<North> named =
        text.contains(aboutNorth) ? northNamedIn(text, false) : std::nullopt;
    const std::optional<North> lettered =
        text.contains(aboutNorth) ? readNorth(letter.match(plainText(title)).captured(1)).value
                                  : std::nullopt;
    north = named ? named : lettered ? lettered : north;
    for (const QRegularExpressionMatch &match : sides.globalMatch(text)) {
        noteHemisphere(match.captured(1), hemispheres);
        noteHemisphere(match.captured(2), hemispheres);
    }
    if (const QString found = zoneNamedIn(text); !found.isEmpty())
        zone = found;
    return north != before.north || zone != before.zone
        || hemispheres.north != before.hemispheres.north
        || hemispheres.east != before.hemispheres.east;
}

TableColumns::TableColumns(const QStringList &header)
{
    static const QRegularExpression degrees = anyWord(words::degrees + "|D|DD");
    static const QRegularExpression minutes = anyWord("MIN|MINS|MINUT[EO]S?|MM?");
    static const QRegularExpression seconds = anyWord("SECS?|SECONDE?S?|SEG|SEGUNDOS?|SS|^S");
    static const QRegularExpression side = wholly("DIR|DIRECTION|(?:[A-Z]+ )?(?:N ?S|E ?[WO])");
    static const QRegularExpression northAlone = wholly("(?:" + words::north + ")(?: M)?");
    std::optional<Role> axis; // That the column before belongs to.
    for (const QString &name : header) {
        Column &column = columns.emplace_back(columnNamed(name));
        const QString text = wordsOfName(name);
        const bool angular = column.role == Role::Latitude || column.role == Role::Longitude;
        const bool goesOn = axis && (column.role == axis || column.role == Role::Unknown);
        const int part = text.contains(degrees)                                    ? 0
                       : text.contains(minutes) || plainText(name).contains(u'\'') ? 1
                       : text.contains(seconds) || plainText(name).contains(u'"')  ? 2
                                                                                   : 0;
        if (axis && text.contains(side) && (goesOn || !angular))
            column = {Role::Hemisphere, name};
        else if (goesOn && part > 0)
            column.role = static_cast<Role>(static_cast<int>(*axis) + part);
        else
            axis = angular ? std::optional(column.role) : std::nullopt;

        const std::optional<North> north = northNamedIn(withoutVariation(text), true);
        if (column.role == Role::Bearing && north)
            column.role = north == North::True ? Role::TrueBearing : Role::MagneticBearing;
        zone = zone.isEmpty() ? zoneNamedIn(text) : zone;
    }
    for (Column &column : columns) {
        if (has(Role::Easting) && !has(Role::Northing)
            && wordsOfName(column.name).contains(northAlone))
            column.role = Role::Northing;
    }
    dropGuessedBearings(columns);

    const auto strangenessOf = [&](Role role) {
        return has(role) ? columns[indexOf(role)].strangeness : INT_MAX;
    };
    const bool byDegrees = has(Role::Latitude) && has(Role::Longitude)
                        && strangenessOf(Role::Latitude) <= strangenessOf(Role::Position);
    const bool placedOtherwise = !byDegrees && (has(Role::Position) || has(Role::Easting));
    const bool byGrid = !byDegrees && has(Role::Easting) && has(Role::Northing);
    const bool plainBearing = std::ranges::any_of(columns, [](const Column &column) {
        return column.role >= Role::Bearing && column.role <= Role::MagneticBearing
            && column.strangeness < 2;
    });
    std::ranges::for_each(columns, [&](Column &column) {
        const bool spare =
            column.role <= Role::LongitudeSeconds                       ? placedOtherwise
            : column.role >= Role::Easting && column.role <= Role::Band ? byDegrees
            : column.role == Role::Position
                ? (byDegrees || byGrid) && column.strangeness > 0
                : column.role == Role::Bearing && plainBearing && column.strangeness >= 2;
        const bool repeats = column.role != Role::Hemisphere && column.role != Role::Notes
                          && &column != &columns[indexOf(column.role)];
        if (spare || repeats)
            column.role = Role::Unknown;
    });
    for (const Column &column : columns) {
        if (column.role == Role::Latitude || column.role == Role::Position)
            hemispheres.north += hemisphereNamedIn(column.name, &Hemispheres::north);
        if (column.role == Role::Longitude || column.role == Role::Position)
            hemispheres.east += hemisphereNamedIn(column.name, &Hemispheres::east);
    }
}

qsizetype TableColumns::indexOf(Role role) const
{
    const auto best = std::ranges::min_element(columns, {}, [&](const Column &column) {
        return std::pair(column.role != role, column.strangeness);
    });
    return best != columns.end() && best->role == role ? best - columns.begin() : -1;
}

QStringList TableColumns::missing() const
{
    QStringList names;
    const bool grid = (has(Role::Easting) || has(Role::Northing)) && !has(Role::Latitude)
                   && !has(Role::Longitude);
    if (!has(Role::Position) && !has(grid ? Role::Easting : Role::Latitude))
        names << (grid ? TypedWords::tr("easting") : TypedWords::tr("latitude"));
    if (!has(Role::Position) && !has(grid ? Role::Northing : Role::Longitude))
        names << (grid ? TypedWords::tr("northing") : TypedWords::tr("longitude"));
    if (!has(Role::Bearing) && !has(Role::TrueBearing) && !has(Role::MagneticBearing))
        names << TypedWords::tr("bearing");
    return names;
}

} // namespace safet
