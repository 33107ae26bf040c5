#pragma once

#include "core/search/burst_timing.h"
#include "core/search/track.h"

namespace safet {

/// A rescue centre may give only the first 15 characters of a second-generation id.
bool namesSameBeacon(const std::string &a, const std::string &b);

/// What one beacon's messages add up to: those on 406 MHz, those by AIS, or both.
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
        bool firstFix = false;        ///< It had been heard with no position.
        bool newFix = false;          ///< Its position was taken later than the one before.
    };

    /// By default more than a day of a fix a minute. The history keeps them all.
    explicit Beacon(std::size_t fixesKept = 2000) : m_fixesKept(fixesKept) {}

    /// The run gives the time of day.
    Change add(const Transmission &burst, const Run &run);
    void add(const HeardEvent &heard);
    /// Whether a message has said that the other, heard only by AIS, is this same beacon.
    bool isTiedTo(const Beacon &other) const;
    void absorb(const Beacon &other);
    /// More time than its offsets show may have passed before the next burst.
    void noteUnknownGap();
    /// It went on sending until then, in messages that are left out.
    void skipTo(double offsetS);
    void dropFixesBefore(double offsetS);

    /// Its hex id, or its MMSI while it has been heard only by AIS.
    const std::string &id() const { return m_hexId.empty() ? m_aisId : m_hexId; }
    const std::string &aisId() const { return m_aisId; }
    bool hasId(const std::string &id) const
    {
        return !id.empty() && (id == m_hexId || id == m_aisId);
    }
    /// Its hex id, also if only its AIS text has told it.
    const std::string &toldHexId() const { return m_hexId.empty() ? m_idInText : m_hexId; }
    /// Whether an alert or a setting with this id means this beacon.
    bool answersTo(const std::string &id) const
    {
        return hasId(id) || namesSameBeacon(toldHexId(), id);
    }
    bool isHeardOn(Band band) const
    {
        return band == Band::Ais ? !m_aisId.empty() : band == Band::Burst && !m_hexId.empty();
    }

    /// Its latest message that counts. An unverified one does not once it is verified, only a
    /// cancellation ends a distress, and AIS takes the place of a burst only with news.
    const Transmission &latest() const { return m_latest; }
    /// When it was last heard in any way.
    double heardS() const { return m_heardS; }
    /// A burst too weak to read, if that came after latest().
    const std::optional<HeardEvent> &faintBurst() const { return m_faint; }
    /// False while every burst had integrity `none`: all about it must be marked unverified.
    bool verified() const { return m_track.verified() || isHeardOn(Band::Ais); }
    Purpose purpose() const { return m_latest.message.purpose; }
    /// A distress, or a test-coded beacon. An AIS test is a self-test: one train, on a button.
    bool isCasualty() const
    {
        return purpose() == Purpose::Distress
            || (purpose() == Purpose::Test && !m_latest.message.ais);
    }
    bool inVerifiedDistress() const { return verified() && purpose() == Purpose::Distress; }

    /// Where to steer: the end of the track.
    std::optional<Fix> fix() const;
    /// Of its two, the one with the freshest fine position.
    const std::deque<Fix> &track() const;
    std::optional<Drift> drift() const;

    int burstCount() const { return m_burstCount; }
    int aisCount() const { return m_aisCount; }
    int missedCount() const { return m_missedEarlier + (m_timing ? m_timing->missedCount() : 0); }
    std::optional<double> nextBurstInS(double nowS) const;
    /// Whether more is to be expected, as it is not after a self-test or a cancellation.
    bool repeats() const;
    /// Whether three bursts, or three trains of AIS messages, would have come in this time.
    bool isSilentAfter(double seconds) const;

private:
    bool passesOver(const Message &message) const;
    void noteSender(const Message &message);
    void endTiming();

    std::size_t m_fixesKept;
    std::string m_hexId;
    std::string m_aisId;
    std::string m_idInText;
    std::optional<int> m_aisIdEnding;
    Transmission m_latest;
    double m_heardS = 0;
    std::optional<HeardEvent> m_faint;
    Track m_track;
    Track m_aisTrack;
    std::optional<BurstTiming> m_timing;
    int m_missedEarlier = 0;
    int m_burstCount = 0;
    int m_aisCount = 0;
};

} // namespace safet
