#pragma once

// What the readers of typed text share.

#include <QCoreApplication>
#include <QRegularExpression>

namespace safet {

struct TypedWords
{
    Q_DECLARE_TR_FUNCTIONS(TypedWords)
};

/// In capitals, without accents, and with one sign for each kind of mark, dash and space. Every
/// character keeps its place.
QString plainText(const QString &text);
/// In quotes, and cut short, for a message.
QString quotedText(const QString &text);
/// With a decimal point or comma. Zero if it is no number.
double decimalIn(QString text);
/// Matches only the whole of a text.
QRegularExpression wholly(const QString &pattern);

/// Patterns for plain text, in English, French and Spanish.
namespace words {
inline constexpr QLatin1StringView north("NORTH|NORTE|NORD|N");
inline constexpr QLatin1StringView south("SOUTH|SUD|SUR|S");
inline constexpr QLatin1StringView east("EAST|ESTE|EST|E");
inline constexpr QLatin1StringView west("WEST|OUEST|OESTE|W|O");
inline constexpr QLatin1StringView latitude("LATITUDE?S?|LAT");
inline constexpr QLatin1StringView longitude("LONGITUDE?S?|LONG?|LNG");
inline constexpr QLatin1StringView degrees("DEGREES?|DEGRES?|DEGS?|GRADOS?");
inline constexpr QLatin1StringView magnetic("MAGNETI[A-Z]*|MAGN?|COMPASS?|BOUSSOLE|BRUJULA");
inline constexpr QLatin1StringView geographic("TRUE|VRAIE?S?|VERDADER[OA]S?|GEOGRA[A-Z]*");
inline constexpr QLatin1StringView bearing(
    "BEARINGS?|BRN?G|AZ[IY]MUTH?E?S?|ACIMUTE?S?|AZI?|AZM|RELEVEMENTS?|RELEVES?|RLV?T|DEMORAS?|"
    "MARCACION(?:ES)?|RUMBOS?|LOB|QTE|DOA");
} // namespace words

} // namespace safet
