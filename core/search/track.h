#pragma once

#include "core/events/events.h"
#include "core/search/run.h"

#include <deque>

namespace safet {

struct FixAge
{
    enum class Kind {
        Stated,    ///< By the beacon.
        AtLeast,   ///< The beacon says that it is old, but not how old.
        Unchanged, ///< Since it was first heard. A beacon repeats a dead fix for four hours.
        Entered,   ///< Since an alert was entered whose own time is not known.
    };

    double seconds = 0;
    Kind kind = Kind::Unchanged;

    bool operator==(const FixAge &) const = default;
};

/// The age that a message gives by itself.
std::optional<FixAge> statedAgeOf(const Message &message);

struct Fix
{
    Position position;
    double offsetS = 0; ///< When it was last received.
    double firstS = 0;  ///< When it was first received: a beacon repeats a fix for minutes.
    double takenS = 0;  ///< What its age counts from.
    FixAge::Kind ageKind = FixAge::Kind::Unchanged;
    bool timed = false; ///< takenS is its true time: it was stated, or its beginning was heard.

    FixAge ageAt(double nowS) const { return {std::max(0.0, nowS - takenS), ageKind}; }

    bool operator==(const Fix &) const = default;
};

/// Whether a fix takes the place of one that the same beacon sent in another way.
bool displaces(const Fix &fix, const Fix &other);

struct Drift
{
    double courseDeg = 0; ///< True.
    double speedMps = 0;
};

/// Where one beacon has been. A coarse position does not displace a recent fine one that lies
/// inside it, and unverified positions count only until a verified burst is heard.
class Track
{
public:
    /// Returns the age of the burst's position. The run gives the time of day.
    std::optional<FixAge> add(const Transmission &burst, const Run &run);
    /// More time than its offsets show may have passed before the next burst.
    void noteUnknownGap();
    void keepLast(std::size_t count);
    void dropBefore(double offsetS);

    /// Oldest first, without repeats.
    const std::deque<Fix> &fixes() const { return m_fixes; }
    bool verified() const { return m_verified; }
    /// Absent until timed fine fixes lie far enough apart to tell.
    std::optional<Drift> drift() const;

private:
    /// The last fix, made or prolonged by this position.
    Fix &place(const Position &position, double offsetS);

    std::deque<Fix> m_fixes;
    bool m_verified = false;
    std::optional<double> m_lastWholeS; ///< The last burst that told a fine position, or none.
};

} // namespace safet
