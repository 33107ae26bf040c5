#include "tests/fakes/usb/dongle.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace safet::test {
namespace {

/// From one public measurement: 52 ms for a retune of 23 transfers.
constexpr double transferS = 0.00226;
constexpr double crystalHz = 28.8e6;

// Where a control transfer goes, by the high byte of its index, and then by its value.
constexpr unsigned systemBlock = 2;
constexpr unsigned i2cBlock = 6;
constexpr unsigned gpioAddress = 0x3001;
constexpr unsigned r820tAddress = 0x34;
constexpr unsigned r828dAddress = 0x74;

// The tuner's registers.
constexpr unsigned lnaRegister = 0x05;
constexpr unsigned mixerRegister = 0x07;
constexpr unsigned dividerRegister = 0x10;
constexpr unsigned wholeRegister = 0x14;
constexpr unsigned fractionRegister = 0x15;

/// Osmocom's measurements of each step, in decibels.
constexpr std::array lnaStepsDb = {0.9, 1.3, 4.0, 3.8, 1.3, 3.1, 2.2, 2.6,
                                   3.1, 2.6, 1.4, 1.9, 0.5, 3.5, 1.3};
constexpr std::array mixerStepsDb = {0.5, 1.0, 1.0, 1.9, 0.9, 1.0, 2.5, 1.7,
                                     1.0, 0.8, 1.6, 1.3, 0.6, 0.3, -0.8};

unsigned char byteOf(float value)
{
    return static_cast<unsigned char>(std::clamp(value * 128 + 128, 0.0F, 255.0F));
}

} // namespace

Dongle::Dongle(const dsp::RadioArguments &line)
    : m_line(line), m_gainFails(line.contains("gain_fails"))
{}

bool Dongle::isBlogV4(const dsp::RadioArguments &line)
{
    return dsp::argumentOf(line, "model") == "v4";
}

bool Dongle::control(bool writes, unsigned value, unsigned index, std::span<unsigned char> data)
{
    // What a sleep overruns is taken off the next, if that follows at once.
    m_busyUntilS = std::max(m_busyUntilS, m_clock.nowS() - transferS / 4) + transferS;
    m_clock.sleep(m_busyUntilS - m_clock.nowS());

    const std::scoped_lock lock(m_mutex);
    if (!writes)
        std::ranges::fill(data, 0);
    if (index >> 8 == i2cBlock) {
        if (value != (isBlogV4(m_line) ? r828dAddress : r820tAddress))
            return false;
        if (writes)
            return writeTuner(data);
        readTuner(data);
    } else if (index >> 8 == systemBlock && value == gpioAddress) {
        if (writes && ((std::exchange(m_gpio, data[0]) ^ data[0]) & 1) != 0)
            logToScene((m_gpio & 1) != 0 ? "bias tee on" : "bias tee off");
        data[0] = m_gpio;
    } else if (writes && index == 0x11) {
        std::ranges::copy(data, m_demodulator.begin() + (value >> 8));
    }
    return true;
}

bool Dongle::writeTuner(std::span<const unsigned char> data)
{
    const auto writes = [&](unsigned address) {
        return data[0] <= address && address + 1 < data[0] + data.size();
    };
    if (writes(wholeRegister) && m_radio) {
        const int failsEvery = modelOf(currentLineOf(m_line)).failsEvery;
        if (failsEvery > 0 && ++m_pllWrites % failsEvery == 0)
            return false;
    }
    if (data.size() == 2 && writes(lnaRegister) && (data[1] & 0x0f) > 8
        && std::exchange(m_gainFails, false))
        return false;
    std::ranges::copy(data.subspan(1), m_tuner.begin() + data[0]);
    applySettings();
    return true;
}

/// The chip's id, a locked PLL, and a VCO in the middle of its range. The bits come in reverse.
void Dongle::readTuner(std::span<unsigned char> data) const
{
    const unsigned char vco = isBlogV4(m_line) ? 0x08 : 0x04;
    const std::array<unsigned char, 5> status = {0x69, 0, 0x02, 0, vco};
    std::copy_n(status.begin(), std::min(status.size(), data.size()), data.begin());
}

unsigned Dongle::demodulatorValue(unsigned first, unsigned count) const
{
    unsigned value = 0;
    for (unsigned i = first; i < first + count; ++i)
        value = value << 8 | m_demodulator.at(i);
    return value;
}

void Dongle::applySettings()
{
    if (!m_radio)
        return;
    const unsigned whole = 13 + 4 * (m_tuner[wholeRegister] & 0x3f) + (m_tuner[wholeRegister] >> 6);
    const unsigned fraction = m_tuner[fractionRegister] | m_tuner[fractionRegister + 1] << 8;
    const double oscillatorHz =
        2 * crystalHz * (whole + fraction / 65536.0) / (2 << (m_tuner[dividerRegister] >> 5));
    const double intermediateHz = (-demodulatorValue(0x19, 3) & 0x3fffff) * crystalHz / 0x1p22;
    const auto sum = [&](const auto &stepsDb, unsigned address) {
        return std::accumulate(stepsDb.begin(), stepsDb.begin() + (m_tuner[address] & 0x0f), 0.0);
    };
    m_radio->setAtOnce(oscillatorHz - intermediateHz,
                       sum(lnaStepsDb, lnaRegister) + sum(mixerStepsDb, mixerRegister));
}

bool Dongle::stream(std::span<unsigned char> bytes, double queueS)
{
    if (const std::scoped_lock lock(m_mutex); !m_radio) {
        RadioModel model = modelOf(m_line);
        model.rateHz = std::round(crystalHz * 0x1p22 / demodulatorValue(0x9f, 4));
        model.queueS = queueS; // What does not fit into the waiting transfers is lost unseen.
        m_radio = playScene(m_line, model);
        applySettings();
        m_radio->start();
    }
    for (; m_filled < bytes.size(); m_unsent = m_unsent.subspan(1)) {
        if (m_unsent.empty())
            m_unsent = m_radio->read(0.05).samples;
        if (m_unsent.empty())
            return false;
        bytes[m_filled++] = byteOf(m_unsent.front().real());
        bytes[m_filled++] = byteOf(m_unsent.front().imag());
    }
    m_filled = 0;
    return true;
}

} // namespace safet::test
