#pragma once

// What the detectors report. Times are seconds from the start of the input, taken from the samples.

#include "core/events/band.h"
#include "core/events/search_events.h"
#include "core/message/message.h"

#include <functional>
#include <variant>
#include <vector>

namespace safet {

/// A burst's timing and modulation, as C/S T.001 section 2 defines them. A value is absent where
/// the signal does not allow it to be measured.
struct BurstFigures
{
    std::optional<double> bitRate{};
    std::optional<double> preambleMs{};
    std::optional<double> durationMs{};
    std::optional<double> deviationRad{}; ///< Half of the swing.
    std::optional<double> positiveRad{};  ///< That of the first half of a 1.
    std::optional<double> negativeRad{};
    std::optional<double> riseUs{};
    std::optional<double> fallUs{};
    std::optional<double> symmetry{};
    std::optional<double> powerRiseMs{};
    /// From the mean frequency of the data's first 100 ms to that of the next.
    std::optional<double> frequencyStepHz{};

    // The second generation's, as C/S T.018 section 2 defines them. It has a length and a rise too.
    std::optional<double> chipRate{};
    std::optional<double> iqOffsetPercent{}; ///< Of a chip: by how much Q lags I.
    std::optional<double> iqImbalancePercent{};
    std::optional<double> evmPercent{};

    bool operator==(const BurstFigures &) const = default;
};

/// Values at equal steps.
struct Trace
{
    double first = 0;
    double step = 0;
    std::vector<float> values;

    double placeOf(std::size_t index) const { return first + static_cast<double>(index) * step; }

    bool operator==(const Trace &) const = default;
};

/// What a strong burst looks like. Not stored or printed.
struct BurstTraces
{
    Trace phaseRad;      ///< Over seconds from the first bit's start.
    Trace spectrumDbc;   ///< In 100 Hz, over hertz from the carrier.
    double noiseDbc = 0; ///< What noise alone can reach in that spectrum.
    double tunedHz = 0;  ///< From the carrier to the radio's centre, where its DC spike lies.

    bool operator==(const BurstTraces &) const = default;
};

struct BurstMeasurements : BurstFigures
{
    /// How far each figure may be off, with a perfect radio clock. Absent for a rough figure.
    BurstFigures uncertainty;
    bool cutOff = false;    ///< The input holds only a part of the burst.
    bool tooNarrow = false; ///< The input's bandwidth hides how fast an edge is.
    bool inverted = false;  ///< A 1 begins with a phase lag, as when I and Q are swapped.
    /// A first-generation frame exactly as it was sent, with its sync, for as long as it lasted.
    /// Empty unless every bit was clear.
    std::string sentHex;
    BurstTraces traces;

    bool operator==(const BurstMeasurements &) const = default;
};

/// A message as it was received.
struct Transmission
{
    double offsetS = 0; ///< Its start.
    double reportedS = 0;
    /// An offset where the input's centre is unknown; absent in audio, which keeps no carrier.
    std::optional<double> frequencyHz;
    std::optional<double> cn0DbHz;
    Message message;

    bool operator==(const Transmission &) const = default;
};

/// A message on 406 MHz.
struct BurstEvent : Transmission
{
    int burstsCombined = 1;
    BurstMeasurements measured;

    bool operator==(const BurstEvent &) const = default;
};

/// An AIS message. Only a beacon's is stored.
struct AisEvent : Transmission
{
    bool isFromBeacon() const { return message.ais->fromBeacon; }

    bool operator==(const AisEvent &) const = default;
};

/// A known beacon's burst that was too weak to read. Not stored.
struct HeardEvent
{
    double offsetS = 0;
    double reportedS = 0;
    std::string hexId;
    double frequencyHz = 0;
    double cn0DbHz = 0;

    bool operator==(const HeardEvent &) const = default;
};

enum class HomerState { Present, Carrier, Ceased, Unknown };

enum class SweepDirection { Down, Up, UpAndDown };

/// A swept carrier has no tone: its range counts from its lowest frequency, so lowHz is 0.
struct Sweep
{
    double lowHz = 0;
    double highHz = 0;
    double rateHz = 0; ///< Sweeps a second.
    SweepDirection direction = SweepDirection::Down;
    std::optional<double> modulationDuty; ///< The share of each audio cycle that is keyed on.

    bool operator==(const Sweep &) const = default;
};

/// The rhythm of a homer that is switched on and off.
struct Gating
{
    double onS = 0;
    double offS = 0;

    bool operator==(const Gating &) const = default;
};

/// What is known of a homer or a bare carrier at one moment.
struct HomerReading
{
    /// The watched frequency that it belongs to; absent where the input's centre is unknown.
    std::optional<double> channelHz;
    std::optional<double> frequencyHz;
    std::optional<double> cn0DbHz;
    std::optional<double> levelDbfs;
    std::optional<Sweep> sweep;
    std::optional<Gating> gating;

    bool operator==(const HomerReading &) const = default;
};

/// What keeps a homer from being heard while the radio listens.
enum class Cover { Signal, Noise, Overload, LowGain };

/// A change of state on one watched frequency. Each begins as listening, which has no event.
struct HomerEvent
{
    double offsetS = 0; ///< First heard (Present, Carrier) or last heard (Ceased, Unknown).
    double reportedS = 0;
    HomerState state = HomerState::Unknown;
    HomerReading reading;
    /// With Present: the last episode goes on. The homer is a gated one, or could not be heard for
    /// a while.
    bool resumed = false;
    /// With Unknown: later listening did not bear out that it was a homer.
    bool withdrawn = false;
    /// With Unknown: the episode goes on, and ends with Present, Ceased or another Unknown.
    std::optional<Cover> cover{};

    bool operator==(const HomerEvent &) const = default;
};

struct TonePoint
{
    double offsetS = 0;
    double toneHz = 0;

    bool operator==(const TonePoint &) const = default;
};

/// Sent a few times a second while something is heard, for the screen. Not stored or printed.
struct HomerUpdate
{
    double offsetS = 0;
    HomerReading reading;
    /// A bare carrier has gone, and the frequency is quiet again. Only a homer ceases.
    bool carrierGone = false;
    /// The sweep over the last two seconds, oldest first: as heard where the homer is strong, and
    /// as averaged over several sweeps where it is weak.
    std::vector<TonePoint> tones{};

    bool operator==(const HomerUpdate &) const = default;
};

struct CountedHomer
{
    int number = 0; ///< From 1, on its frequency. It keeps that while its carrier drifts.
    HomerReading reading;

    bool operator==(const CountedHomer &) const = default;
};

/// The homers on one watched frequency, when their number changes. Not stored. There is none while
/// they cannot be counted: in audio, and on a shared radio.
struct HomerCount
{
    double offsetS = 0;
    std::optional<double> channelHz;
    std::vector<CountedHomer> homers; ///< From the lowest carrier up.

    bool operator==(const HomerCount &) const = default;
};

/// One counted homer's carrier was briefly off, and has come back. Not stored or printed.
struct HomerGap
{
    double offsetS = 0; ///< When it went off.
    double reportedS = 0;
    std::optional<double> channelHz;
    int number = 0;
    double lengthS = 0;

    bool operator==(const HomerGap &) const = default;
};

enum class RadioState { Listening, Lost };

struct RadioEvent
{
    double offsetS = 0;
    double reportedS = 0;
    RadioState state = RadioState::Lost;
    std::optional<Band> band; ///< Absent where it holds for both main bands.
    Cause detail;

    bool operator==(const RadioEvent &) const = default;
};

using Event =
    std::variant<BurstEvent, AisEvent, HeardEvent, HomerEvent, HomerUpdate, HomerLevel, RadioEvent,
                 BearingEvent, CrossFix, OwnPoint, Action, HomerCount, HomerGap>;

/// Whether it is printed only with --all.
inline bool isMinor(const Event &event)
{
    const auto *ais = std::get_if<AisEvent>(&event);
    return (ais && !ais->isFromBeacon()) || std::holds_alternative<HeardEvent>(event)
        || std::holds_alternative<HomerCount>(event);
}

/// Whether it is stored at once, listed in the history and printed.
inline bool isAnnounced(const Event &event)
{
    return !std::holds_alternative<HomerUpdate>(event) && !std::holds_alternative<HomerLevel>(event)
        && !std::holds_alternative<OwnPoint>(event) && !std::holds_alternative<Action>(event)
        && !std::holds_alternative<HomerGap>(event) && !isMinor(event);
}

/// A beacon's message, on 406 MHz or by AIS. Null for any other event.
inline const Transmission *transmissionIn(const Event &event)
{
    if (const auto *ais = std::get_if<AisEvent>(&event))
        return ais->isFromBeacon() ? ais : nullptr;
    return std::get_if<BurstEvent>(&event);
}

/// When it happened on the air.
inline double offsetOf(const Event &event)
{
    return std::visit([](const auto &any) { return any.offsetS; }, event);
}

/// How far the input had run when it was reported.
inline double reportedOf(const Event &event)
{
    return std::visit(
        [](const auto &any) {
            if constexpr (requires { any.reportedS; })
                return any.reportedS;
            else
                return any.offsetS;
        },
        event);
}

/// Called on the thread that runs the detectors.
using EventSink = std::function<void(const Event &)>;

} // namespace safet
