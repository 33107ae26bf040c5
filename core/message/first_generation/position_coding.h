#pragma once

// Where each family of location protocols keeps its position (C/S T.001 A3.3).
// Angles are in seconds of arc, in which every coded value is a whole number.

#include "core/message/message.h"
#include "core/message/pattern.h"

namespace safet::t001 {

inline constexpr int arcMinute = 60;
inline constexpr int arcDegree = 3600;

/// A sign bit, a count of large steps, and a count of small ones.
struct AngleCoding
{
    int signBit = 0;
    int largeBits = 0;
    int largeStep = 0;
    int smallBits = 0;
    int smallStep = 0;
    int limit = 0;

    constexpr int lastBit() const { return signBit + largeBits + smallBits; }
    constexpr int step() const { return smallBits > 0 ? smallStep : largeStep; }

    /// Absent where it is out of range, as the default bits are.
    std::optional<int> magnitude(const Bits &frame) const;
    /// Rounds to the nearest step, and returns what it wrote.
    int write(Bits &frame, bool sign, double angle) const;
};

/// Latitude or longitude.
struct AxisCoding
{
    AngleCoding coarse;                ///< The sign bit is set for south and west.
    std::optional<AngleCoding> offset; ///< The sign bit is set for away from zero.

    bool hasDefaultCoarse(const Bits &frame) const;
    bool hasDefaultOffset(const Bits &frame) const;
    void writeDefaultCoarse(Bits &frame) const;
};

struct PositionCoding
{
    AxisCoding latitude;
    AxisCoding longitude;
    /// The widest offset that the coding allows. Older beacons use all of it, since they do not
    /// choose the nearest coarse position.
    int coarseUncertainty = 0;
    Pattern offsetsWhen = {};
    std::optional<Pattern> offsetsUnless = {};

    bool isInPdf1() const { return latitude.offset.has_value(); }
    /// Whether bits 113-132 are given to offsets in this frame, valid or not.
    bool carriesOffsets(const Bits &frame) const;

    /// Reads as much as the frame holds: cut it after bit 112 to leave PDF-2 out.
    std::optional<Position> read(const Bits &frame) const;
    void write(Bits &frame, double latitudeDeg, double longitudeDeg) const;
};

extern const PositionCoding userPosition;
extern const PositionCoding standardPosition;
extern const PositionCoding nationalPosition;
extern const PositionCoding rlsPosition;
extern const PositionCoding eltDtPosition;

} // namespace safet::t001
