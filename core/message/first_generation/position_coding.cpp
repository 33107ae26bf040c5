#include "core/message/first_generation/position_coding.h"

#include "core/message/frame.h"

#include <cmath>

namespace safet::t001 {
namespace {

constexpr int latitudeLimit = 90 * arcDegree;
constexpr int longitudeLimit = 180 * arcDegree;
constexpr int fineStep = 4;

constexpr AngleCoding offsetAt(int signBit, int minuteBits, int mostMinutes)
{
    return {signBit, minuteBits, arcMinute, 4, fineStep, (mostMinutes + 1) * arcMinute - fineStep};
}

constexpr AxisCoding halfDegreeLatitude{{67, 8, 30 * arcMinute, 0, 0, latitudeLimit},
                                        offsetAt(115, 4, 15)};
constexpr AxisCoding halfDegreeLongitude{{76, 9, 30 * arcMinute, 0, 0, longitudeLimit},
                                         offsetAt(124, 4, 15)};

std::uint64_t onesOf(int count)
{
    return (std::uint64_t{1} << count) - 1;
}

double signedDegrees(const Bits &frame, const AxisCoding &axis, int angle)
{
    return static_cast<double>(frame.at(axis.coarse.signBit) ? -angle : angle) / arcDegree;
}

std::optional<int> refined(const Bits &frame, const AxisCoding &axis, int coarse)
{
    if (!axis.offset)
        return std::nullopt;
    const std::optional<int> offset = axis.offset->magnitude(frame);
    if (!offset)
        return std::nullopt;
    return frame.at(axis.offset->signBit) ? coarse + *offset : coarse - *offset;
}

void writeAxis(Bits &frame, const AxisCoding &axis, double angleDeg)
{
    const double angle = std::abs(angleDeg) * arcDegree;
    const int coarse = axis.coarse.write(frame, angleDeg < 0, angle);
    const double offset = std::round(angle / fineStep) * fineStep - coarse;
    if (axis.offset)
        axis.offset->write(frame, offset >= 0, std::abs(offset));
}

} // namespace

constexpr PositionCoding userPosition{
    .latitude = {{108, 7, arcDegree, 4, 4 * arcMinute, latitudeLimit}, {}},
    .longitude = {{120, 8, arcDegree, 4, 4 * arcMinute, longitudeLimit}, {}},
    .coarseUncertainty = 2 * arcMinute,
};

constexpr PositionCoding standardPosition{
    .latitude = {{65, 9, 15 * arcMinute, 0, 0, latitudeLimit}, offsetAt(113, 5, 30)},
    .longitude = {{75, 10, 15 * arcMinute, 0, 0, longitudeLimit}, offsetAt(123, 5, 30)},
    .coarseUncertainty = 30 * arcMinute,
    .offsetsWhen = {107, "1101"},
};

constexpr PositionCoding nationalPosition{
    .latitude = {{59, 7, arcDegree, 5, 2 * arcMinute, latitudeLimit}, offsetAt(113, 2, 3)},
    .longitude = {{72, 8, arcDegree, 5, 2 * arcMinute, longitudeLimit}, offsetAt(120, 2, 3)},
    .coarseUncertainty = 4 * arcMinute,
    .offsetsWhen = {107, "1101"},
};

constexpr PositionCoding rlsPosition{
    .latitude = halfDegreeLatitude,
    .longitude = halfDegreeLongitude,
    .coarseUncertainty = 15 * arcMinute,
};

constexpr PositionCoding eltDtPosition{
    .latitude = halfDegreeLatitude,
    .longitude = halfDegreeLongitude,
    .coarseUncertainty = 15 * arcMinute,
    .offsetsUnless = Pattern{113, "00"},
};

std::optional<int> AngleCoding::magnitude(const Bits &frame) const
{
    const int large = static_cast<int>(frame.field(signBit + 1, signBit + largeBits)) * largeStep;
    const int small = static_cast<int>(frame.field(signBit + largeBits + 1, lastBit())) * smallStep;
    if (small >= largeStep || large + small > limit)
        return std::nullopt;
    return large + small;
}

int AngleCoding::write(Bits &frame, bool sign, double angle) const
{
    const int rounded = static_cast<int>(std::lround(angle / step())) * step();
    frame.set(signBit, sign);
    frame.setField(signBit + 1, signBit + largeBits, rounded / largeStep);
    frame.setField(signBit + largeBits + 1, lastBit(), rounded % largeStep / step());
    return rounded;
}

bool AxisCoding::hasDefaultCoarse(const Bits &frame) const
{
    return frame.field(coarse.signBit, coarse.lastBit())
        == onesOf(coarse.largeBits) << coarse.smallBits;
}

bool AxisCoding::hasDefaultOffset(const Bits &frame) const
{
    return offset && frame.at(offset->signBit)
        && frame.field(offset->signBit + 1, offset->lastBit()) == onesOf(offset->smallBits);
}

void AxisCoding::writeDefaultCoarse(Bits &frame) const
{
    frame.setField(coarse.signBit, coarse.lastBit(), onesOf(coarse.largeBits) << coarse.smallBits);
}

bool PositionCoding::carriesOffsets(const Bits &frame) const
{
    return isInPdf1() && frame.size() == longFrameBits && offsetsWhen.matches(frame)
        && !(offsetsUnless && offsetsUnless->matches(frame));
}

std::optional<Position> PositionCoding::read(const Bits &frame) const
{
    if (frame.size() < longitude.coarse.lastBit())
        return std::nullopt;
    const std::optional<int> coarseLatitude = latitude.coarse.magnitude(frame);
    const std::optional<int> coarseLongitude = longitude.coarse.magnitude(frame);
    if (!coarseLatitude || !coarseLongitude)
        return std::nullopt;

    if (carriesOffsets(frame)) {
        const std::optional<int> fineLatitude = refined(frame, latitude, *coarseLatitude);
        const std::optional<int> fineLongitude = refined(frame, longitude, *coarseLongitude);
        if (fineLatitude && fineLongitude && *fineLatitude <= latitudeLimit) {
            // An offset may carry the longitude across 180 degrees.
            return Position{signedDegrees(frame, latitude, *fineLatitude),
                            std::remainder(signedDegrees(frame, longitude, *fineLongitude), 360),
                            PositionQuality::Fine, fineStep / 2.0 / arcDegree};
        }
    }
    return Position{signedDegrees(frame, latitude, *coarseLatitude),
                    signedDegrees(frame, longitude, *coarseLongitude), PositionQuality::Coarse,
                    static_cast<double>(coarseUncertainty) / arcDegree};
}

void PositionCoding::write(Bits &frame, double latitudeDeg, double longitudeDeg) const
{
    offsetsWhen.write(frame);
    writeAxis(frame, latitude, latitudeDeg);
    writeAxis(frame, longitude, longitudeDeg);
}

} // namespace safet::t001
