#pragma once

#include "dsp/samples.h"

#include <memory>

namespace safet::dsp {

/// Takes a narrow channel out of a wide input: mixes, filters and resamples, by any ratio.
///
/// Output k is the signal at k / outputRateHz after the first input sample: the filters' delay is
/// taken out, so the output lags and flush() gives the rest. The input's cut into blocks does not
/// change it.
class Downconverter
{
public:
    struct Design
    {
        double inputRateHz = 0;
        double shiftHz = 0; ///< This input frequency comes out at 0 Hz.
        double outputRateHz = 0;
        /// Flat and free of aliases from minus this to plus this. At most 0.45 of either rate.
        double passbandHz = 0;
        /// More than the range of an 8-bit radio, and about that of a 12-bit one.
        float stopbandDb = 80;
    };

    explicit Downconverter(const Design &design);
    ~Downconverter();

    /// The result is valid until the next call.
    std::span<const Sample> process(std::span<const Sample> input);

    /// The output up to the end of the input. Then it starts anew, as after reset().
    std::span<const Sample> flush();
    void reset();
    /// Starts anew, on another frequency.
    void retune(double shiftHz);

private:
    struct Stages;
    std::unique_ptr<Stages> m_stages;
};

} // namespace safet::dsp
