#pragma once

#include "core/situation/burst_timing.h"
#include "core/situation/track.h"

namespace safet {

/// What the bursts of one hex id add up to.
class Beacon
{
public:
    /// After this much silence, it counts as switched on anew.
    static constexpr double newActivationS = 1800;

    struct Change
    {
        /// Its purpose has changed, or been verified, or it is back after a long silence.
        bool news = false;
        std::optional<FixAge> fixAge; ///< Of the burst's position.
    };

    /// By default more than a day of a fix a minute. The history keeps them all.
    explicit Beacon(std::size_t fixesKept = 2000) : m_fixesKept(fixesKept) {}

    /// The run gives the time of day.
    Change add(const BurstEvent &burst, const Run &run);
    /// More time than its offsets show may have passed before the next burst.
    void noteUnknownGap();
    void dropFixesBefore(double offsetS) { m_track.dropBefore(offsetS); }

    const std::string &hexId() const { return m_latest.message.hexId; }
    /// Its latest burst that counts. An unverified one does not once it is verified, and only a
    /// cancellation ends a distress.
    const BurstEvent &latest() const { return m_latest; }
    /// False while every burst had integrity `none`: all about it must be marked unverified.
    bool verified() const { return m_track.verified(); }
    Purpose purpose() const { return m_latest.message.purpose; }
    bool inVerifiedDistress() const { return verified() && purpose() == Purpose::Distress; }

    /// Where to steer: the end of the track.
    std::optional<Fix> fix() const;
    const std::deque<Fix> &track() const { return m_track.fixes(); }
    std::optional<Drift> drift() const { return m_track.drift(); }

    int burstCount() const { return m_burstCount; }
    int missedCount() const { return m_missedEarlier + (m_timing ? m_timing->missedCount() : 0); }
    std::optional<double> nextBurstInS(double nowS) const;
    /// Whether more bursts are to be expected, as they are not after a self-test or a cancellation.
    bool repeats() const { return m_timing.has_value(); }
    /// Whether three bursts would have come in this time.
    bool isSilentAfter(double seconds) const;

private:
    void endTiming();

    std::size_t m_fixesKept;
    BurstEvent m_latest;
    Track m_track;
    std::optional<BurstTiming> m_timing;
    int m_missedEarlier = 0;
    int m_burstCount = 0;
};

} // namespace safet
