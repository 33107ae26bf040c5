#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace safet::dsp::homer {

/// Numbers from `first` up to, but without, `end`.
struct Range
{
    std::int64_t first = 0;
    std::int64_t end = 0;

    int size() const { return static_cast<int>(end - first); }
};

/// The latest items of a sequence, each under the number that it got when it came.
template <class Item>
class Ring
{
public:
    explicit Ring(int capacity) : m_items(capacity), m_capacity(capacity) {}

    /// The place of the next item. It still holds an old one.
    Item &push()
    {
        if (m_end - m_lapStart == m_capacity)
            m_lapStart = m_end;
        return m_items[m_end++ - m_lapStart];
    }

    const Item &operator[](std::int64_t number) const { return m_items[placeOf(number)]; }
    const Item &back() const { return (*this)[m_end - 1]; }
    bool empty() const { return m_end == 0; }
    Range all() const { return {std::max<std::int64_t>(0, m_end - m_capacity), m_end}; }

    /// The latest items, back to the first that `belongs` refuses.
    template <class Predicate>
    Range latest(const Predicate &belongs) const
    {
        const std::int64_t oldest = all().first;
        std::int64_t first = m_end;
        while (first > oldest && belongs((*this)[first - 1]))
            --first;
        return {first, m_end};
    }

    /// For items with a FrameTime: those of the last `seconds` of watching.
    Range watched(double seconds) const
    {
        return latest(
            [&](const Item &item) { return back().stamp.watchS - item.stamp.watchS < seconds; });
    }

private:
    /// Without a division, which would outweigh most of what is done with an item.
    std::int64_t placeOf(std::int64_t number) const
    {
        return number - m_lapStart + (number < m_lapStart ? m_capacity : 0);
    }

    std::vector<Item> m_items;
    std::int64_t m_capacity;
    std::int64_t m_lapStart = 0; ///< The number of the item in place 0.
    std::int64_t m_end = 0;
};

/// The part of `within` with the greatest sum of `valueOf`: where a signal began and ended, if the
/// values are positive with it and negative without. Empty if none is positive.
template <class Value>
Range richestRange(Range within, const Value &valueOf)
{
    Range best{within.end, within.end};
    double bestSum = 0;
    double sum = 0;
    for (std::int64_t first = within.first, n = first; n < within.end; ++n) {
        sum += valueOf(n);
        if (sum > bestSum) {
            bestSum = sum;
            best = {first, n + 1};
        } else if (sum <= 0) {
            sum = 0;
            first = n + 1;
        }
    }
    return best;
}

} // namespace safet::dsp::homer
