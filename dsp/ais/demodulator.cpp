// GMSK is nearly a train of pulses, each a quarter turn on from the last, with a sign. Its square
// has two lines, which give the frequency and the symbol clock. The opening gives the start and the
// phase, which is then followed on the signs that were read. A transmitter whose deviation is too
// far off for that is read by its frequency instead.

#include "dsp/ais/demodulator.h"

#include "dsp/ais/discriminator.h"
#include "dsp/channel/vectorised.h"
#include "dsp/estimates.h"

#include <numbers>

namespace safet::dsp::ais {
namespace {

constexpr double turnRad = 2 * std::numbers::pi;
constexpr double halfBandHz = 3400;
constexpr double mostOffsetHz = 10e3;
constexpr double mostRoughErrorHz = 900;
/// From a slot's start: the ramp, the training and the flag.
constexpr int dataStart = Demodulator::lead + 40 * samplesPerBit;
constexpr int startReach = Demodulator::step / 2 + 16;
/// The two lines over the mean power around them. Noise reaches some 10.
constexpr double leastLineRatio = 12;
constexpr float leastOpeningLikeness = 0.62F;
/// What the matched filter leaves of a pulse at the next two symbols.
constexpr float nextShare = 0.48F;
constexpr float secondShare = 0.05F;
constexpr int shortestFrameBits = 96;

/// Gaussian.
std::vector<float> tapsOf(double sigmaBits)
{
    std::vector<float> taps;
    const int reach = static_cast<int>(2.7 * sigmaBits * samplesPerBit);
    for (int i = -reach; i <= reach; ++i)
        taps.push_back(std::exp(-std::pow(i / (sigmaBits * samplesPerBit), 2) / 2));
    return taps;
}

float signOf(float value)
{
    return value < 0 ? -1 : 1;
}

/// A symbol with what its neighbours add.
Sample shapeOf(float before, float own, float after)
{
    return {own, nextShare * (after - before)};
}

struct Start
{
    int symbol = 0; ///< The first after the flag.
    float likeness = 0;
    Sample gain;
    std::array<float, 2> lastSigns{};
};

Start findStart(std::span<const Sample> symbols)
{
    Start best;
    for (const Opening &opening : openings()) {
        for (const float polarity : {1.0F, -1.0F}) {
            std::array<float, openingBits + 2> signs{1};
            for (int i = 0; i < openingBits; ++i)
                signs.at(i + 1) = signs.at(i) * polarity * opening.at(i);
            std::array<Sample, openingBits> shape{};
            float energy = 0;
            for (int i = 0; i < openingBits; ++i)
                energy += std::norm(shape.at(i) = std::conj(
                                        shapeOf(signs.at(i), signs.at(i + 1), signs.at(i + 2))));
            for (int symbol = (dataStart - startReach) / samplesPerBit;
                 symbol <= (dataStart + startReach) / samplesPerBit; ++symbol) {
                Sample sum;
                float power = 1e-30F;
                for (int i = 0; i < openingBits; ++i) {
                    sum += symbols[symbol - openingBits + i] * shape[i];
                    power += std::norm(symbols[symbol - openingBits + i]);
                }
                if (const float likeness = std::sqrt(std::norm(sum) / (energy * power));
                    likeness > best.likeness)
                    best = {symbol,
                            likeness,
                            sum / energy,
                            {signs[openingBits - 1], signs[openingBits]}};
            }
        }
    }
    return best;
}

/// The real parts of the symbols from two before the start, with the phase taken out.
std::vector<float> followPhase(std::span<const Sample> symbols, const Start &start)
{
    constexpr float forwardGain = 1.0F / 14;
    constexpr int smoothedReach = 20;
    const std::span<const Sample> own = symbols.subspan(start.symbol - openingBits);
    const auto count = static_cast<int>(own.size()) - 1;
    std::vector<Sample> sums(count + 1);
    Sample gain = start.gain;
    for (int i = 1; i < count; ++i) {
        const auto signAt = [&](int k) { return signOf((own[k] * std::conj(gain)).real()); };
        const Sample shape = shapeOf(signAt(i - 1), signAt(i), signAt(i + 1));
        const Sample seen = own[i] * std::conj(shape);
        gain += forwardGain * (seen - gain * std::norm(shape));
        sums[i + 1] = sums[i] + seen;
    }
    std::vector<float> values;
    for (int i = openingBits - 2; i < count; ++i) {
        const Sample smoothed =
            sums[std::min(count, i + smoothedReach + 1)] - sums[i - smoothedReach];
        values.push_back((own[i] * std::conj(smoothed)).real() / (std::abs(smoothed) + 1e-30F));
    }
    return values;
}

/// Turns them into log-likelihood ratios, and returns how many of them are of the burst.
int weigh(std::vector<float> &values)
{
    const auto fit = [&](int count) {
        float mean = 0;
        float squares = 0;
        for (int i = 0; i < count; ++i) {
            mean += std::abs(values[i]) / count;
            squares += values[i] * values[i] / count;
        }
        // Wrong signs make the noise look a little smaller than it is.
        return std::pair(mean + 1e-15F,
                         1.06F * std::max(squares - mean * mean, 0.01F * squares + 1e-30F));
    };
    const float level = fit(shortestFrameBits).first;
    for (std::size_t i = 2; i + 2 < values.size(); ++i)
        values[i] += secondShare * level * (signOf(values[i - 2]) + signOf(values[i + 2]));
    int length = shortestFrameBits;
    float best = 0;
    float sum = 0;
    // It ends at the first gap: the next slot may hold a far stronger burst.
    for (int i = length; i < std::ssize(values) && sum > best - 2.5F * level; ++i) {
        sum += std::abs(values[i]) - 0.62F * level;
        if (sum > best) {
            best = sum;
            length = i + 1;
        }
    }
    const auto [mean, noise] = fit(length);
    for (float &value : values)
        value *= 2 * mean / noise;
    return length;
}

} // namespace

SAFET_VECTORISED void Demodulator::filter(std::span<const Sample> input, double offsetHz,
                                          std::span<const float> taps)
{
    m_mixed.assign(input.size() + taps.size(), {});
    const auto stride = Sample(std::polar(1.0, -turnRad * offsetHz / channelRateHz));
    Sample turn = 1;
    for (std::size_t i = 0; i < input.size(); ++i, turn *= stride)
        m_mixed[i + taps.size() / 2] = input[i] * turn;
    m_filtered.assign(input.size(), {});
    for (std::size_t tap = 0; tap < taps.size(); ++tap) {
        for (std::size_t i = 0; i < input.size(); ++i)
            m_filtered[i] += taps[tap] * m_mixed[i + tap];
    }
}

std::optional<Reading> Demodulator::read(std::span<const Sample> input)
{
    const double roughHz = roughFrequencyHz(input.subspan(lead, slot));
    std::optional<Reading> reading = readCoherently(input, roughHz);
    return reading ? reading : readByFrequency(input, roughHz);
}

double Demodulator::roughFrequencyHz(std::span<const Sample> burst)
{
    constexpr double binHz = channelRateHz / slot;
    constexpr int half = static_cast<int>(halfBandHz / binHz);
    constexpr int reach = static_cast<int>(mostOffsetHz / binHz);
    std::ranges::copy(burst, m_spectrum.input().begin());
    const std::span<const Sample> bins = m_spectrum.run();
    // Twice summed, which weighs the band as a triangle.
    std::array<double, 2 * (reach + half) + 2> sums{};
    double sum = 0;
    for (std::size_t i = 1; i < sums.size(); ++i) {
        sums[i] = sums[i - 1] + sum;
        sum += std::norm(bins[(i - reach - half) & (slot - 1)]);
    }
    const auto powerAt = [&](int bin) {
        return sums[bin + reach + 2 * half] - 2 * sums[bin + reach + half] + sums[bin + reach];
    };
    int best = 0;
    for (int bin = -reach; bin <= reach; ++bin)
        best = powerAt(bin) > powerAt(best) ? bin : best;
    return best * binHz;
}

std::optional<Demodulator::Clock> Demodulator::findClock()
{
    constexpr int size = 2 * slot;
    constexpr int apart = size / (2 * samplesPerBit);
    constexpr int reach = static_cast<int>(2 * mostRoughErrorHz / channelRateHz * size);
    for (int i = 0; i < slot; ++i)
        m_squares.input()[i] = m_filtered[lead + i] * m_filtered[lead + i];
    const std::span<const Sample> bins = m_squares.run();
    const auto lineAt = [&](int bin) { return std::complex<double>(bins[bin & (size - 1)]); };
    const auto powerAt = [&](int bin) {
        return std::norm(lineAt(bin + apart)) + std::norm(lineAt(bin - apart));
    };
    int best = 0;
    double sum = 0;
    for (int bin = -reach; bin <= reach; ++bin) {
        sum += powerAt(bin);
        best = powerAt(bin) > powerAt(best) ? bin : best;
    }
    if (powerAt(best) * 2 * (2 * reach + 1) <= leastLineRatio * sum)
        return std::nullopt;
    const double bin = best + peakShift(powerAt(best - 1), powerAt(best), powerAt(best + 1));
    const double bits = -std::arg(lineAt(best + apart) * std::conj(lineAt(best - apart))) / turnRad;
    return Clock{bin * channelRateHz / size / 2, (bits + 1) * samplesPerBit};
}

std::vector<Sample> Demodulator::symbolsOf(const Clock &clock) const
{
    const auto first = static_cast<std::size_t>(clock.first);
    const auto share = static_cast<float>(clock.first - first);
    const auto stride = Sample(std::polar(1.0, -turnRad * (clock.offsetHz / bitRate + 0.25)));
    Sample turn = 1;
    std::vector<Sample> symbols;
    for (std::size_t i = first; i + 1 < m_filtered.size(); i += samplesPerBit, turn *= stride)
        symbols.push_back(turn * ((1 - share) * m_filtered[i] + share * m_filtered[i + 1]));
    return symbols;
}

std::optional<Reading> Demodulator::readCoherently(std::span<const Sample> input, double roughHz)
{
    static const std::vector<float> matched = tapsOf(0.56);
    filter(input, roughHz, matched);
    const std::optional<Clock> clock = findClock();
    if (!clock)
        return std::nullopt;
    const std::vector<Sample> symbols = symbolsOf(*clock);
    const Start start = findStart(symbols);
    if (start.likeness < leastOpeningLikeness)
        return std::nullopt;
    std::vector<float> levels = followPhase(symbols, start);
    const int length = weigh(levels);
    std::ranges::copy(start.lastSigns, levels.begin());
    std::optional<Reading> reading = decodeLevels(levels, 2, length - 2);
    if (reading) {
        reading->start = clock->first + start.symbol * samplesPerBit;
        reading->offsetHz = roughHz + clock->offsetHz;
    }
    return reading;
}

std::optional<Reading> Demodulator::readByFrequency(std::span<const Sample> input, double roughHz)
{
    static const std::vector<float> channel = tapsOf(0.25);
    filter(input, roughHz, channel);
    // Only a signal well above the noise has a steady amplitude.
    constexpr float steadyRatio = 1.2F;
    constexpr int judged = slot / 2;
    float power = 0;
    double squares = 0;
    for (int i = dataStart; i < dataStart + judged; ++i) {
        power += std::norm(m_filtered[i]);
        squares += std::pow(std::norm(m_filtered[i]), 2);
    }
    if (squares * judged >= steadyRatio * std::pow(power, 2))
        return std::nullopt;
    std::vector<float> frequencies(input.size());
    for (std::size_t i = 1; i < frequencies.size(); ++i) {
        const Sample turned = m_filtered[i] * std::conj(m_filtered[i - 1]);
        frequencies[i] = turned.imag() / std::sqrt(std::norm(turned) + 1e-36F);
    }
    std::optional<Reading> reading =
        readFrequencies(frequencies, dataStart - startReach, dataStart + startReach);
    if (reading)
        reading->offsetHz = roughHz;
    return reading;
}

} // namespace safet::dsp::ais
