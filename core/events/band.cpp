#include "core/events/band.h"

#include "core/message/ais/reader.h"

namespace safet {

// Bursts are put above the radio's centre and homers below it. So a few samples of the old tuning,
// or a strong signal's mirror image, land where no detector is looking.
const BandInfo &infoOf(Band band)
{
    using enum DetectorKind;
    static const PerBand<BandInfo> table{{{
        {.name = "burst",
         .fileName = "406",
         .title = Phrase("Band", "406 MHz"),
         .phrase = Phrase("Band", "406 MHz band"),
         .frequenciesHz = {406.05e6},
         .otherFrequenciesHz = {144.875e6, 433.025e6, 433.95e6, 434e6},
         .manyChannels = true,
         .searchedHz = 50e3,
         .passedHz = 55e3,
         .shownHz = 50e3,
         .tuningOffsetHz = -125e3, // At 1.024 MS/s a clipped burst's harmonics alias elsewhere.
         .detectors = {FirstGeneration, FirstGenerationAudio, SecondGeneration}},
        {.name = "homer",
         .fileName = "homer",
         .title = Phrase("Band", "Homer"),
         .phrase = Phrase("Band", "homer band"),
         .frequenciesHz = {121.65e6, 121.5e6},
         .otherFrequenciesHz = {121.375e6, 121.775e6, 243e6},
         .manyChannels = false,
         .searchedHz = 12.5e3,
         .passedHz = 15e3,
         .shownHz = 25e3,
         .tuningOffsetHz = 50e3,
         .detectors = {Homer}},
        {.name = "ais",
         .fileName = "ais",
         .title = Phrase("Band", "AIS"),
         .phrase = Phrase("Band", "AIS band"),
         .frequenciesHz = {ais::channelAHz, ais::channelBHz},
         .otherFrequenciesHz = {},
         .manyChannels = false,
         .searchedHz = 8e3,
         .passedHz = 14e3,
         .shownHz = 20e3,
         .tuningOffsetHz = 75e3,
         .detectors = {Ais}},
    }}};
    return table[band];
}

PerBand<std::vector<double>> usualFrequenciesHz()
{
    PerBand<std::vector<double>> all;
    for (const Band band : allBands)
        all[band] = infoOf(band).frequenciesHz;
    return all;
}

} // namespace safet
