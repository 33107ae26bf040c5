#include "core/situation/radio_wording.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace safet {
namespace {

/// The first that matches is used, so the more particular come first.
constexpr std::array radioSentences{
    QT_TRANSLATE_NOOP("Radio", "No radio found"),
    QT_TRANSLATE_NOOP("Radio", "No radio found for %1"),
    QT_TRANSLATE_NOOP("Radio", "Looking for a radio"),
    QT_TRANSLATE_NOOP("Radio", "Waiting for %1"),
    QT_TRANSLATE_NOOP("Radio", "%1 does not hold this band"),
    QT_TRANSLATE_NOOP("Radio", "%1 is no longer plugged in"),
    QT_TRANSLATE_NOOP("Radio", "no samples for 2 s"),
    QT_TRANSLATE_NOOP("Radio", "a call to the driver hangs"),
    QT_TRANSLATE_NOOP("Radio", "its driver failed"),
    QT_TRANSLATE_NOOP("Radio", "no SoapySDR driver named %1 is installed"),
    QT_TRANSLATE_NOOP("Radio", "No homer frequency is set"),
    QT_TRANSLATE_NOOP("Radio", "The radio is pinned to the homer"),
    QT_TRANSLATE_NOOP("Radio", "The radio is pinned to the burst band"),
    QT_TRANSLATE_NOOP("Radio", "The radio %1 is already in use for the other band"),
    QT_TRANSLATE_NOOP("Radio", "The radio cannot tune %1"),
    QT_TRANSLATE_NOOP("Radio", "The radio is too narrow for the whole burst band."),
    QT_TRANSLATE_NOOP("Radio", "The radio is slow to retune, so a new beacon's first burst may be "
                               "missed. A second radio would cure that."),
    QT_TRANSLATE_NOOP("Radio", "%1 is not watched: the radio cannot hear it beside %2."),
    QT_TRANSLATE_NOOP(
        "Radio", "A stock Pluto cannot tune %1. Put it in AD9364 mode: log in to it and run %2"),
    QT_TRANSLATE_NOOP("Radio",
                      "Two radios have the same serial number, %1, so only one can be used."),
    QT_TRANSLATE_NOOP("Radio", "%1 Plug in one alone, and give it another: rtl_eeprom -s NUMBER."),
    QT_TRANSLATE_NOOP("Radio", "that is outside its range"),
    QT_TRANSLATE_NOOP("Radio", "%1 has no bias tee."),
    QT_TRANSLATE_NOOP("Radio", "it is plugged in, but this user is not permitted to open it. Run "
                               "%1, log in again, and plug it in anew."),
    QT_TRANSLATE_NOOP("Radio", "an RTL-SDR Blog V4 is deaf with this librtlsdr. Install librtlsdr "
                               "2.0 or later, as Debian 13 has."),
    QT_TRANSLATE_NOOP("Radio", "Recording stopped: %1"),
    QT_TRANSLATE_NOOP("Radio", "A burst's signal was not kept: %1"),
    QT_TRANSLATE_NOOP("Radio", "The disk is too slow: the recording has gaps"),
    QT_TRANSLATE_NOOP("Radio", "the disk is full"),
    QT_TRANSLATE_NOOP("Radio", "the quota of %1 MB in %2 is used up"),
    QT_TRANSLATE_NOOP("Radio", "the input is audio, not IQ"),
    QT_TRANSLATE_NOOP("Radio", "%1: %2"),
};

QList<QRegularExpression> radioPatterns()
{
    QList<QRegularExpression> patterns;
    for (const char *sentence : radioSentences) {
        QString pattern = QRegularExpression::escape(QString::fromUtf8(sentence));
        pattern.replace("\\%1", "(.+?)").replace("\\%2", "(.+)");
        patterns << QRegularExpression(QRegularExpression::anchoredPattern(pattern));
    }
    return patterns;
}

} // namespace

QString radioWords(const std::string &english)
{
    static const QList<QRegularExpression> patterns = radioPatterns();
    QString text = QString::fromStdString(english);
    for (qsizetype i = 0; i < patterns.size(); ++i) {
        const QRegularExpressionMatch match = patterns[i].match(text);
        if (!match.hasMatch())
            continue;
        const QString sentence = QCoreApplication::translate("Radio", radioSentences.at(i));
        const auto part = [&](int number) {
            return radioWords(match.captured(number).toStdString());
        };
        return match.lastCapturedIndex() == 0 ? sentence
             : match.lastCapturedIndex() == 1 ? sentence.arg(part(1))
                                              : sentence.arg(part(1), part(2));
    }
    return text;
}

} // namespace safet
