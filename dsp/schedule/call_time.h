#pragma once

#include <algorithm>
#include <array>
#include <functional>

namespace safet::dsp {

/// How long a call to a radio takes, as measured.
class CallTime
{
public:
    void note(double durationS) { m_durationsS.at(m_count++ % m_durationsS.size()) = durationS; }

    /// The second longest of the last few: one call that the system delayed says nothing.
    double seconds() const
    {
        auto sorted = m_durationsS;
        std::ranges::sort(sorted, std::greater());
        return sorted[m_count > 2 ? 1 : 0];
    }

private:
    std::array<double, 7> m_durationsS{};
    std::size_t m_count = 0;
};

} // namespace safet::dsp
