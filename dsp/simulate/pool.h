#pragma once

// The challenge's test beside a pool: a homer for seven minutes and seven bursts, on waves.

#include "dsp/simulate/air.h"
#include "dsp/source/seekable_source.h"

#include <string_view>

namespace safet::dsp {

struct PoolRun
{
    static constexpr std::string_view message = "FFFE2F970E00800127299B1E21F600657969";
    static constexpr double lengthS = 600;
    static constexpr int bursts = 7;
    static constexpr double burstPeriodS = 53;
    static constexpr double homerLengthS = 420;
    static constexpr double waveHz = 0.3;

    double homerStartS = 0.5; ///< Before 0 if it was on before the receiver.
    double firstBurstS = 3;
    double burstHz = 406.025e6;
    double homerHz = 121.65e6;
    double burstCn0DbHz = 60; ///< Both on a wave's crest.
    double homerCn0DbHz = 58;
    double fadingDb = 10;   ///< How far the troughs lie below.
    std::uint64_t seed = 1; ///< Of the noise and the waves.

    /// As a radio hears it whose gain is turned down until the bursts just fit.
    static PoolRun atThirtyMetres() { return {.burstCn0DbHz = 97, .homerCn0DbHz = 90}; }

    double burstStartS(int index) const { return firstBurstS + index * burstPeriodS; }
    double homerStopS() const { return homerStartS + homerLengthS; }
};

/// The homer pauses around each burst, as a real beacon's does.
Air poolAir(const PoolRun &run = {});

/// A demo: the air as two radios would hear it, with their blocks in turn.
class PoolSource : public SeekableSource
{
public:
    static constexpr AirWindow burstWindow{.rateHz = 128e3, .centerHz = 406.05e6};
    static constexpr AirWindow homerWindow{.rateHz = 64e3, .centerHz = 121.64e6};

    explicit PoolSource(Air air = poolAir(), double lengthS = PoolRun::lengthS)
        : m_air(std::move(air)), m_lengthS(lengthS)
    {}

    std::optional<SampleBlock> read() override;
    std::optional<double> lengthS() const override { return m_lengthS; }
    void seek(double timeS) override;

private:
    Air m_air;
    double m_lengthS;
    std::vector<Sample> m_samples;
    double m_originS = 0;
    std::int64_t m_blocks = 0; ///< Of both bands, since the origin.
};

} // namespace safet::dsp
