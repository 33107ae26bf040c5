#include "core/search/search_record.h"

namespace safet {

std::vector<RunPlace> placeRuns(const std::vector<SearchRun> &earlier, const Run &current)
{
    /// A run that begins as another ends can seem to overlap it by the clock's steps.
    constexpr double clockSlackS = 3;
    std::vector<RunPlace> places(earlier.size());
    double nextStartS = 0;
    for (std::size_t i = earlier.size(); i-- > 0;) {
        const Run &run = earlier[i].run;
        const double byClockS = static_cast<double>(current.start.msecsTo(run.start)) / 1000;
        const bool known = run.start.isValid() && current.start.isValid() && !run.clockUnset
                        && !current.clockUnset && byClockS < clockSlackS;
        // Runs of two instances may overlap. Even so, all that is earlier lies before 0.
        places[i] = {known ? std::min(byClockS, -run.durationS) : nextStartS - run.durationS,
                     known};
        nextStartS = places[i].startS;
    }
    return places;
}

Event shifted(Event step, double byS)
{
    std::visit(
        [byS](auto &any) {
            any.offsetS += byS;
            if constexpr (requires { any.reportedS; })
                any.reportedS += byS;
        },
        step);
    return step;
}

} // namespace safet
