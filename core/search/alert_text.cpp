#include "core/search/alert_text.h"

#include "core/message/hex_finder.h"
#include "core/navigation/units.h"

#include <QRegularExpression>

namespace safet {
namespace {

/// With its hemispheres, or as two numbers with decimals, or as a grid reference.
QRegularExpression positionPattern()
{
    const QString angle = R"(\d{1,3}(?:[ °º:-]+\d\d?(?:[ '′’:-]+\d\d?)?)?(?:[.,]\d+)?[ °º'′’"″”]*)";
    const QString decimal = R"([-−+]?\d{1,3}\.\d{3,}°?)";
    const QString grid = R"(\d\d? ?[C-X] ?(?:[A-Z]{2} ?\d{2,5} ?\d{2,5}|\d{6,7} \d{6,7}))";
    return QRegularExpression(
        QString(R"((?<![\w.,])(?:%1[NS][ ,/]*%1[EW]|[NS] ?%1[ ,/]*[EW] ?%1|%2[ ,;/]+%2|%3)(?!\w))")
            .arg(angle, decimal, grid),
        QRegularExpression::CaseInsensitiveOption);
}

} // namespace

AlertText readAlert(const QString &text)
{
    static const QRegularExpression position = positionPattern();
    static const QRegularExpression dash(R"((?<=\d)-(?=\d))");
    static const QRegularExpression notALabel(R"(^[\d\W]+|\W+$)");
    static const QRegularExpression confirmed("(?<!UN)(CONFIRMED|RESOLVED|MCC REFERENCE)",
                                              QRegularExpression::CaseInsensitiveOption);
    constexpr int longestAlert = 20'000;
    AlertText alert;
    for (const QString &line : text.left(longestAlert).split(QRegularExpression("[\\r\\n]"))) {
        findHex(line.toStdString(), [&](const FoundHex &found) {
            if (found.message)
                alert.hexIds << QString::fromStdString(found.message->hexId);
        });
        const QString words = line.simplified();
        for (const QRegularExpressionMatch &match : position.globalMatch(words)) {
            const QString label = words.left(match.capturedStart()).remove(notALabel).right(30);
            if (const QGeoCoordinate coordinate =
                    parseCoordinate(match.captured().replace(dash, " "));
                coordinate.isValid())
                alert.positions.insert(label.contains(confirmed) ? 0 : alert.positions.size(),
                                       {coordinate, label});
        }
    }
    alert.hexIds.removeDuplicates();
    return alert;
}

} // namespace safet
