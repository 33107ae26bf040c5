#include "core/situation/wording.h"

#include "core/situation/search_wording.h"

#include <QCoreApplication>

namespace safet {
namespace {

struct Wording
{
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

QString carrierText(const std::optional<double> &hertz)
{
    if (!hertz)
        return {};
    return *hertz >= lowestRadioHz ? formatMegahertz(*hertz, 5)
                                   : QString::asprintf("%+lld Hz", std::llround(*hertz));
}

QString signalText(const std::optional<double> &hertz, const std::optional<double> &cn0DbHz)
{
    return joinedWords(
        {carrierText(hertz), cn0DbHz ? QString("%1 dB-Hz").arg(*cn0DbHz, 0, 'f', 1) : QString()});
}

QString homerStateText(HomerState state)
{
    switch (state) {
    case HomerState::Present:
        return Wording::tr("PRESENT");
    case HomerState::Carrier:
        return Wording::tr("CARRIER ONLY, may be a homer");
    case HomerState::Ceased:
        return Wording::tr("CEASED");
    case HomerState::Unknown:
        break;
    }
    return Wording::tr("UNKNOWN (no longer listening)");
}

QString readingText(const HomerReading &reading)
{
    QStringList parts{signalText(reading.frequencyHz, reading.cn0DbHz)};
    if (reading.sweep)
        parts << sweepText(*reading.sweep);
    if (reading.gating) {
        parts << Wording::tr("%1 s on, %2 s off")
                     .arg(reading.gating->onS, 0, 'f', 1)
                     .arg(reading.gating->offS, 0, 'f', 1);
    }
    return joinedWords(parts);
}

QString radioText(const RadioEvent &event)
{
    const QString name = event.band
                           ? Wording::tr("%1 radio").arg(causeText(infoOf(*event.band).title))
                           : Wording::tr("Radio");
    const QString state =
        event.state == RadioState::Listening ? Wording::tr("LISTENING") : Wording::tr("LOST");
    return joinedWords({name + ' ' + state, causeText(event.detail)});
}

QString homerHeadline(const HomerReading &reading, HomerState state, bool withdrawn,
                      const std::optional<Cover> &cover)
{
    const QString name = homerName(reading.channelHz) + ' ';
    if (withdrawn)
        return name + Wording::tr("WITHDRAWN (it was no homer)");
    if (!cover)
        return name + homerStateText(state);
    return name + (state == HomerState::Unknown ? Wording::tr("UNKNOWN") : homerStateText(state))
         + " (" + coverText(*cover) + ')';
}

QString countLine(const HomerCount &count)
{
    QStringList parts{homerName(count.channelHz), Wording::tr("count %1").arg(count.homers.size())};
    for (const CountedHomer &homer : count.homers)
        parts << carrierText(homer.reading.frequencyHz);
    return joinedWords(parts);
}

} // namespace

QString joinedWords(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(", ");
}

QString causeText(const Cause &cause)
{
    return QString::fromStdString(cause.worded([](const Phrase &phrase) {
        return QCoreApplication::translate(phrase.context, phrase.english).toStdString();
    }));
}

QString purposeText(const Message &message)
{
    switch (message.purpose) {
    case Purpose::Test:
        return Wording::tr("TEST");
    case Purpose::SelfTest:
        return Wording::tr("SELF-TEST");
    case Purpose::Cancellation:
        return message.testCoded ? Wording::tr("TEST CANCEL") : Wording::tr("CANCELLATION");
    case Purpose::System:
        return Wording::tr("SYSTEM");
    case Purpose::Unstated:
        return Wording::tr("TEXT");
    case Purpose::Distress:
        break;
    }
    return Wording::tr("DISTRESS");
}

QString integrityText(Integrity integrity)
{
    if (integrity == Integrity::None)
        return Wording::tr("UNVERIFIED");
    return integrity == Integrity::Full ? Wording::tr("verified") : Wording::tr("identity only");
}

QString searchKindText(SearchKind kind)
{
    const std::array words{Wording::tr("Live"), Wording::tr("EXERCISE"), Wording::tr("DEMO"),
                           Wording::tr("REPLAY")};
    return words.at(static_cast<std::size_t>(kind));
}

QString countryText(const Message &message)
{
    if (message.ais)
        return QString::fromStdString(message.protocol);
    const QString name = message.country.empty() ? Wording::tr("Unknown country")
                                                 : QString::fromStdString(message.country);
    return QString("%1 (%2)").arg(name).arg(message.countryCode);
}

QString headline(const Message &message)
{
    const QString purpose = purposeText(message);
    return message.integrity == Integrity::Full
             ? purpose
             : QString("%1 (%2)").arg(purpose, integrityText(message.integrity));
}

QString messageText(const Message &message, const Units &units)
{
    const std::optional<FixAge> age = statedAgeOf(message);
    return joinedWords({headline(message), countryText(message),
                        QString::fromStdString(message.sender()), contentText(message, units),
                        age && age->seconds > 0 ? fixAgeText(age) : QString()});
}

QString positionText(const std::optional<Position> &position, const Units &units)
{
    if (!position)
        return Wording::tr("no position");
    QString text = formatCoordinate(coordinateOf(*position), units.coordinates);
    if (position->quality == PositionQuality::Fine)
        return text;
    return Wording::tr("%1 (coarse, ±%2)")
        .arg(text, formatDistance(uncertaintyM(*position), units.distance));
}

QString contentText(const Message &message, const Units &units)
{
    const bool isText = message.ais && !message.ais->text.empty();
    return isText ? '"' + QString::fromStdString(message.ais->text) + '"'
                  : positionText(message.position, units);
}

QString briefContentText(const Message &message, const Units &units)
{
    const std::optional<Position> &position = message.position;
    if (!position || position->quality == PositionQuality::Fine)
        return contentText(message, units);
    return formatCoordinate(coordinateOf(*position), units.coordinates) + " ±"
         + formatDistance(uncertaintyM(*position), units.distance);
}

QString fixAgeText(const std::optional<FixAge> &age)
{
    if (!age)
        return Wording::tr("age unknown");
    if (age->kind == FixAge::Kind::Entered)
        return Wording::tr("entered %1 ago").arg(formatDuration(age->seconds));
    const QString text = age->kind == FixAge::Kind::Stated  ? Wording::tr("%1 old")
                       : age->kind == FixAge::Kind::AtLeast ? Wording::tr("over %1 old")
                                                            : Wording::tr("unchanged for %1");
    return text.arg(formatDuration(age->seconds));
}

QString beforeRestartText()
{
    return Wording::tr("heard before the restart");
}

QString faintText()
{
    return Wording::tr("heard, too weak to read");
}

QString driftText(const Drift &drift, const Units &units)
{
    return formatBearing(drift.courseDeg, units) + u' '
         + formatSpeed(drift.speedMps, units.distance);
}

QString homerName(const std::optional<double> &channelHz)
{
    return channelHz ? Wording::tr("Homer %1").arg(formatMegahertz(*channelHz))
                     : Wording::tr("Homer");
}

QString coverText(Cover cover)
{
    const std::array words{Wording::tr("covered by another signal"),
                           Wording::tr("covered by noise"), Wording::tr("covered by overload"),
                           Wording::tr("too little gain to hear it")};
    return words.at(static_cast<std::size_t>(cover));
}

QString homerCountText(std::size_t count)
{
    return count > 1 ? Wording::tr("%1 homers").arg(count) : QString();
}

QString sweepText(const Sweep &sweep)
{
    const QString text = sweep.direction == SweepDirection::Down
                           ? Wording::tr("sweep %1–%2 Hz down, %3 a second")
                       : sweep.direction == SweepDirection::Up
                           ? Wording::tr("sweep %1–%2 Hz up, %3 a second")
                           : Wording::tr("sweep %1–%2 Hz up and down, %3 a second");
    return text.arg(sweep.lowHz, 0, 'f', 0)
        .arg(sweep.highHz, 0, 'f', 0)
        .arg(sweep.rateHz, 0, 'f', 1);
}

QString runText(const Run &run)
{
    QString text = searchKindText(run.kind);
    if (run.kind == SearchKind::Replay)
        text += ' ' + run.source;
    return joinedWords({text, run.start.isValid() ? formatDateTime(run, 0) : QString(),
                        run.clockUnset ? Wording::tr("clock not set") : QString()});
}

QStringList burstLines(const Transmission &burst, const Run &run, const Units &units,
                       const std::optional<FixAge> &fixAge)
{
    const Message &message = burst.message;
    const std::optional<FixAge> age = fixAge ? fixAge : statedAgeOf(message);
    QStringList lines{
        headline(message),
        message.ais ? QString() : Wording::tr("Country: %1").arg(countryText(message)),
        (message.ais ? Wording::tr("MMSI: %1") : Wording::tr("Hex id: %1"))
            .arg(QString::fromStdString(message.sender())),
        message.ais && !message.ais->text.empty()
            ? contentText(message)
            : Wording::tr("Position: %1").arg(positionText(message.position, units)),
        age ? Wording::tr("Fix: %1").arg(fixAgeText(age)) : QString(),
        Wording::tr("Received: %1").arg(formatDateTime(run, burst.offsetS)),
        QString::fromStdString(message.protocol),
        QString::fromStdString(message.identity),
        signalText(burst.frequencyHz, burst.cn0DbHz),
        Wording::tr("Message: %1").arg(QString::fromStdString(writtenFormOf(message))),
    };
    lines.removeAll(QString());
    return lines;
}

QStringList episodeLines(const HomerEpisode &episode, const Run &run)
{
    QStringList lines{
        joinedWords(
            {homerHeadline(episode.reading, episode.state, episode.withdrawn, episode.cover),
             episode.intermittent ? Wording::tr("intermittent") : QString()}),
        Wording::tr("First heard: %1").arg(formatDateTime(run, episode.firstHeardS)),
        Wording::tr("Last heard: %1").arg(formatDateTime(run, episode.lastHeardS)),
        Wording::tr("Heard for: %1").arg(formatDuration(episode.durationS())),
        readingText(episode.reading),
    };
    lines.removeAll(QString());
    return lines;
}

QString eventText(const Event &event, const Units &units)
{
    if (const auto *burst = std::get_if<BurstEvent>(&event)) {
        const int repeats = burst->burstsCombined;
        return joinedWords(
            {messageText(burst->message, units), signalText(burst->frequencyHz, burst->cn0DbHz),
             repeats > 1 ? Wording::tr("%1 bursts combined").arg(repeats) : QString()});
    }
    if (const auto *ais = std::get_if<AisEvent>(&event)) {
        const Message &message = ais->message;
        return joinedWords({ais->isFromBeacon()
                                ? messageText(message, units)
                                : Wording::tr("AIS message %1 from %2")
                                      .arg(message.ais->type)
                                      .arg(QString::fromStdString(message.sender())),
                            signalText(ais->frequencyHz, ais->cn0DbHz)});
    }
    if (const auto *heard = std::get_if<HeardEvent>(&event)) {
        return joinedWords({QString::fromStdString(heard->hexId), faintText(),
                            signalText(heard->frequencyHz, heard->cn0DbHz)});
    }
    if (const auto *homer = std::get_if<HomerEvent>(&event)) {
        const bool heard =
            homer->state == HomerState::Present || homer->state == HomerState::Carrier;
        return joinedWords(
            {homerHeadline(homer->reading, homer->state, homer->withdrawn, homer->cover),
             homer->resumed ? Wording::tr("heard again") : QString(),
             heard ? readingText(homer->reading) : QString()});
    }
    if (const auto *count = std::get_if<HomerCount>(&event))
        return countLine(*count);
    if (const auto *bearing = std::get_if<BearingEvent>(&event)) {
        return joinedWords({Wording::tr("Bearing %1 from %2 (%3)")
                                .arg(bearingText(*bearing, units), placeText(bearing->place, units),
                                     sourceText(*bearing)),
                            QString::fromStdString(bearing->casualtyId)});
    }
    if (const auto *fix = std::get_if<CrossFix>(&event))
        return joinedWords({crossFixText(*fix, units), QString::fromStdString(fix->casualtyId)});
    const auto *radio = std::get_if<RadioEvent>(&event);
    return radio ? radioText(*radio) : QString();
}

} // namespace safet
