#pragma once

#include "core/events/cause.h"

#include <array>
#include <optional>
#include <string_view>

namespace safet {

/// In the order in which they are given radios. Each has its row in band.cpp.
enum class Band { Burst, Homer, Ais };
constexpr std::array allBands{Band::Burst, Band::Homer, Band::Ais};
/// One radio serves both of these. Any other is watched only if a radio is spare, or on request.
inline constexpr std::array mainBands{Band::Burst, Band::Homer};

enum class DetectorKind { FirstGeneration, FirstGenerationAudio, Homer, SecondGeneration, Ais };

struct BandInfo
{
    std::string_view name;     ///< In JSON, the settings and the history. It never changes.
    std::string_view fileName; ///< Of its recordings.
    Phrase title;
    Phrase phrase;                          ///< For within a sentence.
    std::vector<double> frequenciesHz;      ///< Unless the settings give others.
    std::vector<double> otherFrequenciesHz; ///< Of practice and military beacons.
    /// Each of them is the middle of many channels, none of which is there. Otherwise it is one.
    bool manyChannels;
    double searchedHz;     ///< To either side of each frequency.
    double passedHz;       ///< What the radio's filter must pass to either side.
    double shownHz;        ///< What the waterfall and a recording hold to either side.
    double tuningOffsetHz; ///< Puts the radio's centre, and so its DC spike, beside the band.
    std::vector<DetectorKind> detectors;
};

const BandInfo &infoOf(Band band);

template <typename Value>
struct PerBand : std::array<Value, allBands.size()>
{
    Value &operator[](Band band) { return this->at(static_cast<std::size_t>(band)); }
    const Value &operator[](Band band) const { return this->at(static_cast<std::size_t>(band)); }
};

PerBand<std::vector<double>> usualFrequenciesHz();

/// Where one band or none is chosen from a list, none comes first.
inline int placeOfPin(std::optional<Band> band)
{
    return band ? 1 + static_cast<int>(*band) : 0;
}
inline std::optional<Band> pinAt(int place)
{
    return place > 0 ? std::optional(allBands.at(place - 1)) : std::nullopt;
}

} // namespace safet
