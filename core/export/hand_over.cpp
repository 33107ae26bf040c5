#include "core/export/hand_over.h"

#include "core/situation/status.h"

namespace safet {
namespace {

constexpr int longestTargetName = 20;
constexpr int longestGivenName = 40;
/// Target numbers count down from 99, since a radar's own count up. This one is for a place that is
/// no casualty's, or for a casualty that finds no number above it.
constexpr int spareTargetNumber = 50;

/// What C/S T.001 allows between a beacon and the position that it sends, coding included.
constexpr double firstGenerationErrorM = 500;
constexpr double userLocationErrorM = 5250;
/// What C/S T.018 section 4.5.5.2 asks of a beacon's GPS. An AIS beacon's is taken to be as good.
constexpr double beaconGpsErrorM = 30;

QString numberSuffixOf(const HandOver &handOver)
{
    const int number = handOver.destination.number;
    return handOver.alone || number == 0 ? QString() : u' ' + QString::number(number);
}

QString unnumberedNameOf(const HandOver &handOver)
{
    const Destination &destination = handOver.destination;
    const bool test =
        handOver.kind == SearchKind::Exercise || destination.purpose != Purpose::Distress;
    const QString origin = handOver.kind == SearchKind::Demo   ? "DEMO "
                         : handOver.kind == SearchKind::Replay ? "REPLAY "
                                                               : "";
    if (destination.source != Destination::Source::Beacon)
        return origin + (test ? "TEST " : "")
             + (destination.source == Destination::Source::Alert ? "ALERT" : "ESTIMATE");
    // A plotter shows no uncertainty.
    return origin + (test ? "TEST " : "SOS ")
         + (destination.coarse ? "COARSE" : QString::fromStdString(destination.id).left(15));
}

std::optional<HandOver> handOverOf(const std::optional<Destination> &destination,
                                   const Situation &situation)
{
    if (!destination || !destination->verified || destination->purpose == Purpose::Cancellation)
        return std::nullopt;
    const Search &search = situation.search();
    const Casualty *casualty = search.roster().casualty(destination->id);
    if (casualty && !casualty->isSought())
        return std::nullopt;
    const Run &run = situation.run();
    const std::optional<FixAge> age = ageOf(*destination, situation);
    const bool timed = !run.clockUnset && age && age->kind != FixAge::Kind::Entered;
    const double takenS = destination->offsetS - destination->alertAgeS.value_or(0);
    return HandOver{*destination, search.kind(), timed ? run.timeAt(takenS).toUTC() : QDateTime(),
                    search.casualties().size() < 2,
                    casualty ? casualtyName(*casualty, situation) : QString()};
}

} // namespace

QString HandOver::name() const
{
    const QString numbered = unnumberedNameOf(*this) + numberSuffixOf(*this);
    return numbered.size() <= longestTargetName ? numbered : unnumberedNameOf(*this);
}

QString HandOver::longName() const
{
    QString printable = givenName.simplified().left(longestGivenName);
    printable.removeIf([](QChar letter) { return !letter.isPrint(); });
    return (unnumberedNameOf(*this) + numberSuffixOf(*this) + u' ' + printable).trimmed();
}

RemoteMark HandOver::mark() const
{
    const QString nobodys = destination.source == Destination::Source::Alert ? "ALERT" : "ESTIMATE";
    return {"SAFE-T-" + (destination.id.empty() ? nobodys : QString::fromStdString(destination.id)),
            destination.number == 0 ? spareTargetNumber
                                    : std::max(100 - destination.number, spareTargetNumber),
            name(), destination.place};
}

double HandOver::errorM() const
{
    const double codingM = destination.uncertaintyM;
    if (destination.source != Destination::Source::Beacon)
        return codingM;
    // Only the second generation and AIS are coded so finely.
    if (codingM < beaconGpsErrorM)
        return beaconGpsErrorM + codingM;
    return std::max(codingM, destination.coarse ? userLocationErrorM : firstGenerationErrorM);
}

std::optional<HandOver> steeredHandOverOf(const Situation &situation)
{
    return handOverOf(destinationOf(situation.search()), situation);
}

std::vector<HandOver> handOversOf(const Situation &situation)
{
    std::vector<HandOver> all;
    if (!situation.run().isLive())
        return all;
    const std::optional<HandOver> steered = steeredHandOverOf(situation);
    if (steered)
        all.push_back(*steered);
    for (const Casualty &casualty : situation.search().casualties()) {
        if (steered && steered->destination.number == casualty.number)
            continue;
        if (const std::optional<HandOver> other = handOverOf(destinationOf(casualty), situation))
            all.push_back(*other);
    }
    return all;
}

} // namespace safet
