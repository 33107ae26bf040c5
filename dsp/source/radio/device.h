#pragma once

#include "dsp/source/source.h"

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace safet::dsp {

struct GainRange
{
    double lowestDb = 0;
    double highestDb = 0;
    /// More gain adds distortion and no sensitivity. Absent where that is not known.
    std::optional<double> bestDb{};
};

/// An open radio's driver, for one thread. It only receives. Any call may throw, or never return.
class RadioDevice
{
public:
    /// Short enough for a burst to be noticed early in its bare carrier.
    static constexpr double bufferS = 0.008;

    struct Delivery
    {
        std::span<const Sample> samples; ///< Valid until the next read. Empty if none came.
        bool overflowed = false;         ///< Samples were lost before these.
    };

    virtual ~RadioDevice() = default;

    virtual double rateHz() const = 0;

    /// The driver's library and its version, for the unit's check.
    virtual std::string library() const = 0;

    /// Whether it declares that it can tune there. Some radios echo any request.
    virtual bool covers([[maybe_unused]] double frequencyHz) const { return true; }

    /// Returns the frequency read back. Samples on their way are still of the old tuning.
    virtual double tune(double centerHz) = 0;

    /// What to tell an operator whose radio refuses a frequency, if there is a known remedy.
    virtual Cause refusalOf([[maybe_unused]] double frequencyHz) const { return {}; }

    virtual GainRange gainRange() const = 0;
    virtual void setGain(double gainDb) = 0;
    /// setGain() can fail without a word.
    virtual bool hidesGainFailure() const { return false; }

    /// Powers an amplifier at the antenna through its cable. False if the radio cannot.
    virtual bool setBiasTee([[maybe_unused]] bool on) { return false; }

    virtual void start() = 0;
    virtual Delivery read(double timeoutS) = 0;
};

/// Throws SourceError for a rate that is of no use.
double checkedRateHz(const RadioDevice &device);

/// SoapySDR's `key=value,key=value`.
using RadioArguments = std::map<std::string, std::string>;

RadioArguments parseRadioArguments(const std::string &text);

/// Empty where the key is absent.
std::string argumentOf(const RadioArguments &arguments, const std::string &key);

struct FoundRadio
{
    std::string label;
    RadioArguments arguments; ///< They open it.
    Cause obstacle{};         ///< Why it cannot be used, and the remedy. Empty if it can.

    /// Arguments that tell it from other radios, such as `driver=rtlsdr,serial=1`.
    std::string key() const;
};

/// Used by several threads at once. Any call may throw, or never return.
class RadioFinder
{
public:
    virtual ~RadioFinder() = default;

    /// The radios that match. Without a driver's name, only those attached to this machine.
    virtual std::vector<FoundRadio> find(const RadioArguments &wanted) = 0;
    virtual std::unique_ptr<RadioDevice> open(const FoundRadio &radio) = 0;
};

/// A warning for each serial number that more than one of the radios has.
std::vector<Cause> duplicateSerialWarnings(const std::vector<FoundRadio> &radios);

} // namespace safet::dsp
