#pragma once

#include <array>
#include <vector>

namespace safet::dsp {

/// What a burst sent, and when: biphase-L, in half bits counted from 0.
struct Keying
{
    double startS = 0;
    double halfS = 0;
    std::vector<bool> bits;
    /// How late each kind of edge comes, by kindAt().
    std::array<double, 4> lateS{};

    int bitCount() const { return static_cast<int>(bits.size()); }
    int halfCount() const { return 2 * bitCount(); }
    double timeOf(double half) const { return startS + half * halfS; }
    double endS() const { return timeOf(halfCount()); }

    /// +1 in the first half of a 1 and the second of a 0, else -1.
    int signOf(int half) const { return bits[half / 2] == (half % 2 == 0) ? 1 : -1; }
    /// +1 where this half begins with a rise, -1 with a fall, else 0.
    int edgeAt(int half) const { return (signOf(half) - signOf(half - 1)) / 2; }

    static int kindOf(bool midBit, int direction)
    {
        return (midBit ? 2 : 0) + (direction > 0 ? 1 : 0);
    }
    int kindAt(int half) const { return kindOf(half % 2 == 1, edgeAt(half)); }
};

} // namespace safet::dsp
